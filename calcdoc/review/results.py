"""Compare a record's results with today's, and tell the corrections since its version from signs of tampering."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcdoc.language import ENGLISH
from calcdoc.review.comparing import CheckKey, by_name, checks_of, place_of, same
from calcdoc.review.corrections import Correction, corrections_to
from calcdoc.review.opening import Record
from calcdoc.review.steps import Check, compare_steps, is_consistent
from calcdoc.running.judging import worst
from calcdoc.units.writing import utilisation_text

_LONGEST_CHAIN = 50
_WITHOUT_VERDICT = ("out_of_range", "info")


class ResultComparison:
    """`differences` are what no correction explains. `corrected` holds each correction with the results it changes."""

    def __init__(self, old: Record, new: Record) -> None:
        self.is_same_build = old["program"]["build"] == new["program"]["build"]
        self.corrections = [] if self.is_same_build else corrections_to(old["program"]["version"])
        self.recorded, self.calculated = checks_of(old), checks_of(new)
        self.elements = by_name(new["elements"])
        self.cases = {name: by_name(element["cases"]) for name, element in self.elements.items()}
        self.old_inputs = {element["name"]: element["inputs"] for element in old["elements"]}
        self.count = 0
        self.differences: list[str] = []
        self.unknown: list[str] = []
        self.corrected: dict[Correction, list[str]] = {}
        self.by_element: dict[str, dict[Correction, None]] = {}
        if len(self.recorded) < len(old["checks"]):
            self.differences.append("The record holds a check twice.")
        for key in sorted({**self.recorded, **self.calculated}, key=lambda key: self._depth(key[0])):
            self._compare(key)
        is_explained = self.corrected and old["status"] == worst(check["status"] for check in old["checks"])
        if old["status"] != new["status"] and not is_explained:
            self.differences.append(f"The overall result is recorded as {old['status']}, but is {new['status']}.")

    def turned_cases(self) -> list[str]:
        """The cases whose overall result is another today."""
        statuses: dict[tuple[str, str], tuple[list[Any], list[Any]]] = {}
        for side, checks in enumerate((self.recorded, self.calculated)):
            for (element, case, _check), check in checks.items():
                statuses.setdefault((element, case), ([], []))[side].append(check["status"])
        return [
            f"{place_of(*key)}: {worst(was)} -> {worst(now)}".replace("out_of_range", "out of range")
            for key, (was, now) in statuses.items()
            if worst(was) != worst(now)
        ]

    def _compare(self, key: CheckKey) -> None:
        place, was, now = place_of(*key), self.recorded.get(key), self.calculated.get(key)
        if now is None:
            self.differences.append(f"{place}: is in the record, but is not run.")
            return
        inherited, own = self._inherited(key[0]), self._touching(key, now)
        named = [*inherited, *own]
        if was is None:
            if now["status"] != "info" and named:
                self._name(key, named, f"not run -> {_result(now)}")
            elif self.is_same_build or now["status"] in ("fail", "out_of_range"):
                self.differences.append(f"{place}: is missing from the record; its result is {now['status']}.")
            return
        if not self._is_same_result(was, now):
            fitting = [*inherited, *(each for each in own if each.direction in ("either", _direction(was, now)))]
            if fitting and is_consistent(was):
                self._name(key, fitting, f"{_result(was)} -> {_result(now)}")
            else:
                self.differences += [
                    f"{place}, {part}: recorded {was[part]}, calculated {now[part]}."
                    for part in ("status", "utilisation")
                    if not same(was[part], now[part])
                ]
        self._compare_steps(key, was, now, named)

    def _compare_steps(self, key: CheckKey, was: Check, now: Check, named: Sequence[Correction]) -> None:
        place, steps = place_of(*key), compare_steps(was, now, self.is_same_build)
        self.count += steps.count
        self.unknown += [f"{place}, {step['name']}" for step in steps.unknown if "value" in step or not named]
        # A calculation's values are the engineer's to name, and all follow from its inputs.
        changing: dict[Correction, None] = dict.fromkeys(named if self.has_other_inputs(key[0]) else ())
        follow_inputs = bool(changing)
        for step, line in steps.differing:
            changing |= dict.fromkeys(causes := [each for each in named if each.changes(step["name"])])
            if not (causes or follow_inputs or (changing and "sides" in step)):
                self.differences.append(f"{place}, {line}")
        if steps.differing and self._is_same_result(was, now):
            self._name(key, list(changing), "some values change, but not the result")

    def _is_same_result(self, was: Check, now: Check) -> bool:
        """Another build may calculate further beyond a method's range, and so come to a utilisation."""
        goes_further = not self.is_same_build and was["utilisation"] is None and was["status"] in _WITHOUT_VERDICT
        return was["status"] == now["status"] and (goes_further or same(was["utilisation"], now["utilisation"]))

    def has_other_inputs(self, element: str) -> bool:
        """Whether a calculation's given, typed as it was, has another value today."""
        was, now = self.old_inputs.get(element, {}), self.elements[element]["inputs"]
        return self.elements[element]["kind"] == "calculation" and any(
            key in was and was[key]["typed"] == given["typed"] and not same(was[key]["value"], given["value"])
            for key, given in now.items()
        )

    def _name(self, key: CheckKey, corrections: Sequence[Correction], change: str) -> None:
        for correction in dict.fromkeys(corrections):
            self.corrected.setdefault(correction, []).append(f"{place_of(*key)}: {change}")
            self.by_element.setdefault(key[0], {})[correction] = None

    def _touching(self, key: CheckKey, check: Check) -> list[Correction]:
        if not self.corrections:
            return []
        element = self.elements[key[0]]
        inputs = element["inputs"] | self.cases[key[0]][check["case"]]["inputs"]
        return [correction for correction in self.corrections if correction.touches(element, inputs, check)]

    def _quoted(self, element: str) -> list[tuple[str, str]]:
        """The elements and checks from which a calculation takes its givens."""
        givens: Mapping[str, Any] = self.old_inputs.get(element, {}) if self.corrections else {}
        paths = [given["typed"].split(".") for given in givens.values()]
        return [(path[0], path[1]) for path in paths if path[1:] and path[0] in self.elements]

    def _inherited(self, element: str) -> list[Correction]:
        quoted = self._quoted(element)
        return [
            correction
            for other, check in quoted
            for correction in self.by_element.get(other, ())
            if check in correction.checks or self.elements[other]["kind"] == "calculation"
        ]

    def _depth(self, element: str) -> int:
        """A calculation is compared after the elements that it quotes."""
        level, depth = {element}, 0
        while depth < _LONGEST_CHAIN and (level := {other for name in level for other, _check in self._quoted(name)}):
            depth += 1
        return depth


def _result(check: Check) -> str:
    number = "" if check["utilisation"] is None else utilisation_text(check["utilisation"], ENGLISH.style)
    return f"{check['status'].replace('_', ' ')} {number}".strip()


def _direction(was: Check, now: Check) -> str:
    def severity(check: Check) -> tuple[int, float]:
        endless = float("inf") if check["status"] == "fail" else 0.0
        rank = {"info": 0, "pass": 1, "fail": 1, "out_of_range": 2}[check["status"]]
        return rank, endless if check["utilisation"] is None else check["utilisation"]

    return "stricter" if severity(now) >= severity(was) else "milder"
