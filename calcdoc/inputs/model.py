"""A project as it was read."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from calcdoc.elements.declaration import Inputs, Kind, Plan
from calcdoc.inputs.table import TableRow
from calcdoc.sheet import Given
from calcdoc.text import Text
from calcdoc.units.writing import Style

COVER_TEXTS = ("title", "number", "client", "company", "prepared_by", "checked_by", "approved_by")
"""The one-line texts of `Cover`, under their keys in project.toml."""


@dataclass(frozen=True)
class Revision:
    id: str
    date: datetime.date
    note: str


@dataclass(frozen=True)
class Picture:
    file: str
    caption: str


@dataclass(frozen=True)
class Cover:
    """The table [project]. `basis` is plain text, or Markdown where it came from an .md file."""

    title: str = ""
    number: str = ""
    client: str = ""
    company: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    logo: str = ""
    basis: str = ""
    basis_is_markdown: bool = False
    pictures: Sequence[Picture] = ()
    revisions: Sequence[Revision] = ()
    style: Style = Style()  # noqa: RUF009


@dataclass(frozen=True, eq=False)
class LoadCase:
    """`keys` holds its inputs, also where they were refused. `elsewhere` holds those of the other load cases."""

    name: str = ""
    note: str = ""
    given: Inputs = field(default_factory=dict)
    keys: frozenset[str] = frozenset()
    elsewhere: frozenset[str] = frozenset()


NO_LOAD_CASE = LoadCase()


def label_of(name: str, load_case: str) -> str:
    """One word for a case. No load case has a slash in its name, so no two cases share it."""
    return f"{name}/{load_case}" if name and load_case else name or load_case


@dataclass(eq=False, slots=True)
class Case:
    """A row under a load case. Its inputs and its plan are made when they are needed, so a long table stays small."""

    kind: Kind
    common: Inputs
    row: TableRow
    load: LoadCase = NO_LOAD_CASE

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def label(self) -> str:
        return label_of(self.row.name, self.load.name)

    @property
    def inputs(self) -> dict[str, Given]:
        """A load case overrides a row, which overrides the element."""
        return self.kind.completed({**self.common, **self.row.given, **self.load.given})

    @property
    def other_readings(self) -> list[tuple[Text, "Case"]]:
        """The case as its row could also be read, each time with the cause.

        A reading that would be refused, such as a wall that is thicker than the radius, is not what was meant.
        """
        readings = [
            (cause, Case(self.kind, self.common, self.row.read_as(given), self.load))
            for cause, given in self.row.other_readings
        ]
        return [(cause, other) for cause, other in readings if not other.plan().problems]

    def plan(self, refused: Iterable[str] = ()) -> Plan:
        """`refused` are inputs of the element that were given, but could not be read."""
        keys = self.load.keys.union(self.common, self.row.keys, refused)
        plan = Plan(self.kind, self.inputs, keys, self.load.elsewhere)
        self.kind.plan(plan)
        return plan


@dataclass(frozen=True, eq=False)
class Element:
    """Without a table it has one row, and without load cases one of those. Neither then has a name."""

    name: str
    kind: Kind
    title: str
    note: str
    skip: frozenset[str]
    given: Inputs
    rows: Sequence[TableRow]
    load_cases: Sequence[LoadCase] = (NO_LOAD_CASE,)
    table: str = ""
    remarks: Sequence[Text] = ()

    @property
    def has_load_cases(self) -> bool:
        return bool(self.load_cases[0].name)

    @cached_property
    def cases(self) -> list[Case]:
        """Row by row, each under every load case."""
        return [Case(self.kind, self.given, row, load) for row in self.rows for load in self.load_cases]


@dataclass(frozen=True, eq=False)
class Project:
    """`data` is project.toml as it was parsed, and `files` holds every file that was read."""

    name: str
    cover: Cover
    elements: Mapping[str, Element]
    data: Mapping[str, Any]
    files: Mapping[str, bytes]
    fingerprint: str
    path: Path | None = None
