"""A project as it was read."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from calcdoc.elements.declaration import Inputs, Kind, Plan
from calcdoc.inputs.table import TableRow
from calcdoc.sheet import Given
from calcdoc.sheet.stations import Place, Profile
from calcdoc.text import Text
from calcdoc.units.writing import Style

COVER_TEXTS = ("title", "number", "client", "company", "prepared_by", "checked_by", "approved_by")
"""The one-line texts of `Cover`, under their keys in project.toml."""
_SHORT_PROFILE = 200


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
    place: Place | None = None

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def label(self) -> str:
        return label_of(self.row.name, self.load.name)

    @property
    def chainage(self) -> float | None:
        return self.row.chainage

    def rank(self, key: str) -> int:
        """Where the input is set: 2 in the load case, 1 in the row and 0 in the element."""
        return 2 if key in self.load.keys else int(key in self.row.keys)

    @property
    def inputs(self) -> dict[str, Given]:
        """A load case overrides a row, which overrides the element."""
        return self.kind.completed({**self.common, **self.row.given, **self.load.given})

    @property
    def other_readings(self) -> list[tuple[Text, "Case"]]:
        """The case as its row could also be read, each time with the cause.

        A reading that would be refused, such as a wall that is thicker than the radius, is not what was meant.
        """
        readings = [(cause, self._with_row(self.row.read_as(given))) for cause, given in self.row.other_readings]
        return [(cause, other) for cause, other in readings if not other.plan().problems]

    def _with_row(self, row: TableRow) -> "Case":
        """In a long profile the other stations see the row as it was read, or the work would grow with its square."""
        other = replace(self, row=row)
        if self.place and len(self.place.profile.stations) <= _SHORT_PROFILE:
            profile, number = self.place
            stations = [*profile.stations[:number], other, *profile.stations[number + 1 :]]
            other.place = Place(Profile(stations, profile.beside), number)
        return other

    def plan(self, refused: Iterable[str] = ()) -> Plan:
        """`refused` are inputs of the element that were given, but could not be read."""
        keys = self.load.keys.union(self.common, self.row.keys, refused)
        plan = Plan(self.kind, self.inputs, keys, self.load.elsewhere, self, self.place)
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
        cases = [Case(self.kind, self.given, row, load) for row in self.rows for load in self.load_cases]
        if self.kind.has_profile:
            profiles, count = list[Profile](), len(self.load_cases)
            profiles += [Profile(cases[start::count], profiles) for start in range(count)]
            for number, case in enumerate(cases):
                case.place = Place(profiles[number % count], number // count)
        return cases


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
