"""Read the tables that the outside solvers have written. The models that write them are in references/."""

import csv
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from calcdoc.running.provenance import package_folder

_HEADING = re.compile(r"([\w.]+)(?: \[(.*)\])?")
_NAME, _FAILURE = "name", "not converged"


@dataclass(frozen=True)
class Design:
    """`inputs` are those at the model's limit, as project.toml would have them. `values` are by "check.name".

    A table's `skip` cell names checks, with spaces between them. Its `cases` cell is a table of stations, with
    semicolons between the lines, and the values are then by "check.name.station".
    """

    name: str
    inputs: Mapping[str, str | list[str]]
    values: Mapping[str, str]
    not_converged: str


@dataclass(frozen=True, eq=False)
class Study:
    """The texts are given by language. references/study.py explains the fields."""

    name: str
    designs: Sequence[Design]
    title: Mapping[str, str]
    kind: str
    solver: str
    loads: Sequence[str]
    checks: Sequence[str]
    bound: float
    model: Mapping[str, str]
    leaves_out: Mapping[str, str]
    proofs: Sequence[Mapping[str, Any]]
    is_envelope: bool = False

    @property
    def stalled(self) -> list[Design]:
        return [design for design in self.designs if design.not_converged]


def proof_holds(proof: Mapping[str, Any]) -> bool:
    """A proof that did not converge has no ratio."""
    return proof["ratio"] is not None and abs(proof["ratio"] - 1) <= proof["within"]


def _folder() -> Path:
    """Inside the package once it is installed, and beside it in a checkout."""
    installed = package_folder() / "_references"
    return installed if installed.is_dir() else package_folder().parent / "references" / "tables"


@cache
def all_studies() -> dict[str, Study]:
    files = sorted(_folder().glob("[!.]*.json"))
    return {
        file.stem: Study(file.stem, _designs(file.with_suffix(".csv")), **json.loads(file.read_bytes()))
        for file in files
    }


def _designs(table: Path) -> list[Design]:
    designs = []
    for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
        name, failure = row.pop(_NAME), row.pop(_FAILURE)
        cells = {
            match[1]: f"{cell} {match[2] or ''}".strip()
            for heading, cell in row.items()
            if cell and (match := _HEADING.fullmatch(heading))
        }
        values = {key: cell for key, cell in cells.items() if "." in key}
        inputs = {key: cell.split() if key == "skip" else cell for key, cell in cells.items() if key not in values}
        designs.append(Design(name, inputs, values, failure))
    return designs
