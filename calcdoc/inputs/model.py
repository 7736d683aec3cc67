"""A project as it was read."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcdoc.elements.declaration import Inputs, Kind, Plan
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


@dataclass(frozen=True, slots=True)
class Case:
    """One set of inputs. `own` holds those that its row of the table gives."""

    name: str
    inputs: Inputs
    plan: Plan
    own: Inputs
    chainage: float | None = None
    note: str = ""
    doubts: Sequence[Text] = ()
    other_readings: Sequence[tuple[Text, "Case"]] = ()


@dataclass(frozen=True, eq=False)
class Element:
    name: str
    kind: Kind
    title: str
    note: str
    skip: frozenset[str]
    given: Inputs
    cases: Sequence[Case]
    table: str = ""
    remarks: Sequence[Text] = ()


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
