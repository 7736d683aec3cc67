"""Compare one check of a record with the same check, calculated again."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdoc.review.comparing import by_name, same

_NUMBERS = ("value", "unit", "sides", "holds", "utilisation")
Check = Mapping[str, Any]


@dataclass
class StepDifferences:
    """`unknown` holds the recorded steps that another build no longer has."""

    count: int = 0
    differing: list[tuple[Mapping[str, Any], str]] = field(default_factory=list)
    unknown: list[Mapping[str, Any]] = field(default_factory=list)


def compare_steps(recorded: Check, calculated: Check, is_same_build: bool) -> StepDifferences:
    found, steps = StepDifferences(), by_name(calculated["steps"])
    if is_same_build:
        names = by_name(recorded["steps"])
        found.differing += [
            (step, f"{name}: is missing from the record.") for name, step in steps.items() if name not in names
        ]
    conditions = [step for step in calculated["steps"] if "sides" in step or step["kind"] == "stop"]
    for step in recorded["steps"]:
        is_counted = step["kind"] in ("branch", "limit", "verdict", "stop") and not is_same_build
        again = _same_condition(step, conditions) if is_counted else steps.get(step["name"])
        if again is None and is_same_build:
            found.differing.append((step, f"{step['name']}: is in the record, but is no step of the check."))
        elif again is None:
            found.unknown.append(step)
        else:
            found.count += 1
            found.differing += [(step, line) for line in _differences(step, again, is_same_build)]
    return found


def _same_condition(step: Mapping[str, Any], conditions: list[dict[str, Any]]) -> dict[str, Any] | None:
    """A condition is named by its count, which another build may have changed. So it is found by its formula."""
    for index, again in enumerate(conditions):
        if (again["kind"], again.get("formula")) == (step["kind"], step.get("formula")):
            return conditions.pop(index)
    return None


def _differences(step: Mapping[str, Any], again: Mapping[str, Any], is_same_build: bool) -> Iterator[str]:
    keys = {**step, **again} if is_same_build else _NUMBERS
    for key in keys:
        if not same(step.get(key), again.get(key)):
            what = step["name"] if key == "value" else f"{step['name']}, {key}"
            unit = f" {again['unit']}".rstrip() if key in ("value", "sides") and "unit" in again else ""
            yield f"{what}: recorded {step.get(key)}, calculated {again.get(key)}{unit}."


def is_consistent(check: Check) -> bool:
    """Whether a recorded status and utilisation follow from the recorded conditions, whichever version made them."""
    steps = check["steps"]
    verdicts = [step for step in steps if step["kind"] == "verdict"]
    is_beyond = any(step["kind"] == "stop" or (step["kind"] == "limit" and not step.get("holds")) for step in steps)
    status = "out_of_range" if is_beyond else "pass" if all(step.get("holds") for step in verdicts) else "fail"
    ratios = [step.get("utilisation") for step in verdicts]
    is_endless = any(ratio is None and not step.get("holds") for ratio, step in zip(ratios, verdicts, strict=True))
    highest = None if is_endless else max((ratio for ratio in ratios if ratio is not None), default=None)
    return check["status"] in (status, "info") and same(check["utilisation"], highest) and all(map(_follows, verdicts))


def _follows(verdict: Mapping[str, Any]) -> bool:
    ratio, sides = verdict.get("utilisation"), verdict.get("sides", ())
    if ratio is None or len(sides) != 2:
        return len(sides) == 2
    quotients = [max(a / b, 0.0) for a, b in (sides, sides[::-1]) if b > 0]
    is_ratio = any(math.isclose(ratio, quotient, rel_tol=1e-9) for quotient in quotients)
    return is_ratio and (ratio == 1 or verdict.get("holds") == (ratio < 1))
