"""Run the cases in cases/*.toml, and set each expected value beside ours."""

import math
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from calcdoc.elements.readers import si_value
from calcdoc.methods.amstutz.source import AMSTUTZ
from calcdoc.methods.buechi.source import BUECHI
from calcdoc.methods.concrete.source import EC2
from calcdoc.methods.einstein_schwartz import SOURCE as EINSTEIN_SCHWARTZ
from calcdoc.methods.eurocode3.source import EC3
from calcdoc.methods.feder.source import FEDER
from calcdoc.methods.herzog.source import HERZOG
from calcdoc.methods.lenk.source import LENK
from calcdoc.methods.usace import USACE
from calcdoc.running.describing import project_of
from calcdoc.running.judging import run_case
from calcdoc.sheet import Erratum, Sheet, Source
from calcdoc.text import _
from calcdoc.units.reading import Notation, read_quantity
from calcdoc.units.unit import Unit, read_unit
from calcdoc.validation.probes import PROBES, at_trial_value

GROUPS = {
    "amstutz": AMSTUTZ,
    "feder": FEDER,
    "usace": USACE,
    "buechi": BUECHI,
    "lenk": LENK,
    "einstein_schwartz": EINSTEIN_SCHWARTZ,
    "concrete": EC2,
    "herzog": HERZOG,
    "ec3": EC3,
    "waterway": Source(
        "Subramanya",
        _(
            "Subramanya, K.: 1000 Solved Problems in Fluid Mechanics; and Beer and Johnston: Mechanics of Materials. "
            "Both as the FOSSEE project’s textbook companions work them."
        ),
    ),
}
_ZERO = 1e-9
_PROFILE = "profile.csv"


@dataclass(frozen=True)
class ReferenceCase:
    """A `circular` case took some of its inputs from the results that it is compared with.

    `profile` is a waterway's table. The values are those of its `station`, or else of its last one.
    """

    group: str
    id: str
    source: str
    input: Mapping[str, Any]
    expect: list[Mapping[str, Any]]
    probe: str = ""
    trial: Mapping[str, Any] | None = None
    circular: bool = False
    profile: str = ""
    station: str = ""


@dataclass(frozen=True)
class Comparison:
    """Numbers are in SI units, and `unit` is the one in which they are shown. A status is a word."""

    case: ReferenceCase
    check: str
    name: str
    origin: str
    stated: float | str
    target: float | str
    ours: float | str | None
    within: float
    unit: Unit
    erratum: Erratum | None
    reason: str

    @property
    def source(self) -> Source:
        return GROUPS[self.case.group]

    @property
    def holds(self) -> bool:
        if isinstance(self.target, str) or not isinstance(self.ours, float):
            return self.ours == self.target
        return abs(self.ours - self.target) <= (self.within * abs(self.target) or _ZERO)

    @property
    def deviation(self) -> float | None:
        """From the value as the source states it, right or wrong."""
        if isinstance(self.stated, float) and isinstance(self.ours, float):
            return self.ours / self.stated - 1 if self.stated else 0.0 if abs(self.ours) < _ZERO else math.inf
        return None


def reference_cases() -> list[ReferenceCase]:
    folder = files(__package__) / "cases"
    return [
        ReferenceCase(group, **case)
        for group in GROUPS
        for case in tomllib.loads((folder / f"{group}.toml").read_text(encoding="utf-8"))["case"]
    ]


def compare(case: ReferenceCase) -> Iterator[Comparison]:
    sheets, statuses = _calculated(case)
    for expected in case.expect:
        check, name = expected["name"].split(".")
        sheet, stated = sheets.get(check, Sheet({})), expected["value"]
        if case.trial:
            sheet = at_trial_value(sheet, *next(iter(case.trial.items())))
        ours = {"status": statuses.get(check), "utilisation": sheet.utilisation}.get(name, sheet.values.get(name))
        unit = sheet[name].measure.si if name in sheet.results else read_unit("")
        if name != "status" and isinstance(stated, str):
            unit = read_unit(read_quantity(stated, Notation())[1])
        numbers = [
            value if name == "status" else si_value(str(value)) for value in (stated, expected.get("corrected", stated))
        ]
        erratum = GROUPS[case.group].erratum(expected["erratum"]) if "erratum" in expected else None
        yield Comparison(
            case,
            check,
            name,
            expected["origin"],
            numbers[0],
            numbers[1],
            ours,
            expected.get("within", 0),
            unit,
            erratum,
            expected.get("reason", ""),
        )


def _calculated(case: ReferenceCase) -> tuple[dict[str, Sheet], dict[str, str]]:
    if case.probe:
        return PROBES[case.probe](case.input), {}
    inputs = {**case.input, "cases": _PROFILE} if case.profile else dict(case.input)
    element = project_of({case.id: inputs}, {_PROFILE: case.profile}).elements[case.id]
    own = next((each for each in element.cases if each.name == case.station), element.cases[-1])
    runs = run_case(own, element.skip).checks
    return {name: run.sheet for name, run in runs.items()}, {name: run.status for name, run in runs.items()}
