"""How far calcdoc's results lie from an outside solver's: python -m calcdoc.validation.ratios [STUDY ...]

A ratio is the load at which a check is fully used, over the model's limit. Above 1 is unsafe.
"""

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from calcdoc.elements.readers import si_value
from calcdoc.inputs.model import Element
from calcdoc.running.cores import in_batches
from calcdoc.running.describing import project_of
from calcdoc.running.judging import CaseRun, run_case
from calcdoc.validation.studies import Design, Study, all_studies

OVERALL = "overall"
_STATIONS = "stations.csv"
_PRECISION = 1e-3
_LOWEST, _HIGHEST = 0.01, 20.0
_Runs = Callable[[float], CaseRun]


@dataclass(frozen=True)
class Ratios:
    """By check, for those that are in range. `OVERALL` is missing where the design passes under no load."""

    design: Design
    by_check: dict[str, float]


@dataclass(frozen=True)
class Spread:
    count: int
    lowest: float
    mean: float
    highest: float

    @classmethod
    def of(cls, ratios: Sequence[float]) -> "Spread":
        return cls(len(ratios), min(ratios), math.fsum(ratios) / len(ratios), max(ratios))


@cache
def ratios_of(study: Study) -> list[Ratios]:
    """Of each design that converged."""
    designs = [design for design in study.designs if not design.not_converged]
    batches = in_batches(lambda places: [_ratios(study, designs[n]) for n in places], len(designs), size=4)
    return list(map(Ratios, designs, (ratios for batch in batches for ratios in batch)))


def ratios_for(study: Study, check: str) -> list[float]:
    """A study of values has one for each value of the check: calcdoc's over the solver's."""
    return [ratio for each in ratios_of(study) for name, ratio in each.by_check.items() if name.split(".")[0] == check]


def beyond_bound(study: Study) -> list[Ratios]:
    """The designs that pass above the study's bound, or that have a value further from the solver's than that."""
    if study.loads:
        return [each for each in ratios_of(study) if each.by_check.get(OVERALL, 0) > study.bound]
    highest = math.inf if study.is_envelope else study.bound
    return [
        each
        for each in ratios_of(study)
        if not all(1 / study.bound <= ratio <= highest for ratio in each.by_check.values())
    ]


def _ratios(study: Study, design: Design) -> dict[str, float]:
    element = _element(study, design)
    if not study.loads:
        cases = {case.name: run_case(case, element.skip) for case in element.cases}
        return {name: _value(cases, name) / si_value(cell) for name, cell in design.values.items()}
    runs = cache(lambda factor: _scaled(element, study.loads, factor))
    found = {check: factor for check in study.checks if (factor := _fully_used(runs, check))}
    overall = _highest_pass(runs, list(found.values()))
    return found | ({OVERALL: overall} if overall else {})


def _element(study: Study, design: Design) -> Element:
    inputs: dict[str, object] = {"kind": study.kind, **design.inputs}
    files = {}
    if "cases" in inputs:
        files[_STATIONS], inputs["cases"] = str(inputs["cases"]).replace(";", "\n"), _STATIONS
    return project_of({"design": inputs}, files).elements["design"]


def _scaled(element: Element, loads: Sequence[str], factor: float) -> CaseRun:
    given = {
        key: replace(each, value=each.value * factor) if key in loads else each for key, each in element.given.items()
    }
    return run_case(replace(element.cases[0], common=given), element.skip)


def _value(cases: Mapping[str, CaseRun], name: str) -> float:
    check, value, *station = name.split(".")
    run = cases[station[0]] if station else next(iter(cases.values()))
    return run.checks[check].sheet.values[value]


def _fully_used(runs: _Runs, check: str) -> float | None:
    """Most utilisations grow about as the load does, so each trial's gives the next. Else the bracket is halved."""
    low, high, factor, is_bracketed = 0.0, _HIGHEST, 1.0, False
    for trial in range(40):
        if (run := runs(factor).checks.get(check)) is None:
            return None
        utilisation = run.utilisation if run.sheet.in_range and run.utilisation else math.inf
        if abs(utilisation - 1) < _PRECISION:
            return factor / utilisation
        low, high = (factor, high) if utilisation < 1 else (low, factor)
        is_bracketed = is_bracketed if utilisation < 1 else run.sheet.in_range
        if high < _LOWEST or high - low < _PRECISION * high:
            break
        guess = round(factor / utilisation, 4)
        factor = guess if low < guess < high and trial < 6 else (low + high) / 2 if low else high / 3
    return low if low and is_bracketed else None


def _highest_pass(runs: _Runs, guesses: Sequence[float]) -> float | None:
    """It mostly lies where the first check is fully used, so the search begins on both sides of each."""

    def passes(factor: float) -> bool:
        return runs(factor).status == "pass"

    low, high = 0.0, _HIGHEST
    for factor in [guess * share for guess in sorted(guesses) for share in (1 - 2 * _PRECISION, 1 + 2 * _PRECISION)]:
        if low < factor < high:
            low, high = (factor, high) if passes(factor) else (low, factor)
    while high > _LOWEST and high - low > 5 * _PRECISION * high:
        factor = math.sqrt(low * high) if low else min(high / 3, 1.0)
        low, high = (factor, high) if passes(factor) else (low, factor)
    return (low + high) / 2 if low else None


def _say(study: Study) -> None:
    for each in ratios_of(study):
        print(study.name, each.design.name, *(f"{name}={ratio:.3f}" for name, ratio in each.by_check.items()))
    for check in (*study.checks, OVERALL):
        if ratios := ratios_for(study, check):
            print(study.name, check, Spread.of([round(ratio, 3) for ratio in ratios]))


if __name__ == "__main__":
    for name in sys.argv[1:] or all_studies():
        _say(all_studies()[name])
