"""The corrections to results of earlier versions, as data: a TOML file for each kind of element, and one for tables."""

import json
import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any, Literal

TABLE = "table"
"""In place of a kind, for a correction to how tables are read. Its `says` is a pattern in one of today's remarks."""


@dataclass(frozen=True, eq=False)
class Correction:
    """It touches the `checks` of the `versions`, and the `values` in them; "*" stands for any value.

    The later fields narrow that down. At least one input of `given` is there, none of `absent`, and each of `where`
    has one of its values. The check is among those `skipped`. Today's sheet `shows` one of these values, and `says`
    this pattern as a reason for being out of range. A calculation has `typed` this pattern.
    """

    kind: str
    id: str
    versions: Sequence[str]
    title: str
    inputs: str
    text: str
    direction: Literal["stricter", "milder", "either"]
    checks: Sequence[str] = ()
    values: Sequence[str] = ()
    given: Sequence[str] = ()
    absent: Sequence[str] = ()
    where: Mapping[str, Sequence[object]] = field(default_factory=dict)
    shows: Sequence[str] = ()
    says: str = ""
    skipped: Sequence[str] = ()
    typed: str = ""

    def changes(self, value: str) -> bool:
        return value in self.values or "*" in self.values

    def touches(self, element: Mapping[str, Any], inputs: Mapping[str, Any], check: Mapping[str, Any]) -> bool:
        """Takes an element, one case's inputs and one check, each as today's record has them."""
        stated = {key for key, given in inputs.items() if not given["default"]}
        steps = check["steps"]
        return (
            element["kind"] == self.kind
            and check["check"] in self.checks
            and (not self.given or any(inputs[key]["value"] != 0 for key in stated.intersection(self.given)))
            and stated.isdisjoint(self.absent)
            and all(key in inputs and inputs[key]["value"] in values for key, values in self.where.items())
            and (not self.shows or any(step["name"] in self.shows for step in steps))
            and (not self.says or any(re.search(self.says, step.get("reason", "")) for step in steps))
            and (not self.skipped or (check["check"] in self.skipped and check["check"] in element["skip"]))
            and (not self.typed or re.search(self.typed, _as_typed(element, inputs)) is not None)
        )


def _as_typed(element: Mapping[str, Any], inputs: Mapping[str, Any]) -> str:
    return json.dumps([[given["typed"] for given in inputs.values()], element["steps"]], ensure_ascii=False)


@cache
def all_corrections() -> list[Correction]:
    tables = sorted((file for file in files(__package__).iterdir() if re.fullmatch(r"\w+\.toml", file.name)), key=str)
    return [
        Correction(table.name.removesuffix(".toml"), **entry)
        for table in tables
        for entry in tomllib.loads(table.read_text(encoding="utf-8"))["correction"]
    ]


def corrections_to(version: str) -> list[Correction]:
    return [correction for correction in all_corrections() if version in correction.versions]
