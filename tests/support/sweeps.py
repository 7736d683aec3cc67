"""Vary any declared input of any kind, starting from the kind's examples. CALCDOC_DESIGNS sets how many."""

import math
import os
from dataclasses import dataclass, replace
from functools import cache
from random import Random

from calcdoc.elements import KINDS
from calcdoc.elements.readers import Number
from calcdoc.formula.evaluation import compare
from calcdoc.inputs.model import Case
from calcdoc.inputs.table import TableRow
from calcdoc.running.describing import project_of
from calcdoc.running.judging import CaseRun, run_case, severity
from calcdoc.sheet.entries import Branch, Limit

DESIGNS = int(os.environ.get("CALCDOC_DESIGNS", "4"))
INPUTS = [(kind.name, declared.key) for kind in KINDS.values() for declared in kind.inputs]
NUMBERS = [(kind, key) for kind, key in INPUTS if isinstance(KINDS[kind].declared[key].reader, Number)]


@dataclass(frozen=True)
class Outcome:
    given: dict
    run: CaseRun

    @property
    def status(self):
        return self.run.status

    @property
    def verdicts(self):
        return {name: check for name, check in self.run.checks.items() if check.role == "verdict"}

    @property
    def utilisation(self):
        return max((check.utilisation or 0 for check in self.verdicts.values()), default=0)

    @property
    def governing(self):
        judged = [check for check in self.run.checks.values() if check.status != "info"]
        return max(judged, key=lambda check: severity(check.status, check.utilisation)).check.name if judged else None

    @property
    def path(self):
        """Which checks count, and which way each of their decisions went."""
        return [
            (name, check.role, [entry.held for entry in check.sheet.entries if isinstance(entry, Branch | Limit)])
            for name, check in self.run.checks.items()
        ]

    def value(self, key):
        return self.run.case.inputs[key].value if key in self.run.case.inputs else None

    def is_kinder_than(self, other, by):
        """Out of range counts as worse than any pass, and as no better or worse than a failure."""
        if "out_of_range" in (self.status, other.status):
            return self.status in ("pass", "info")
        return self.utilisation < other.utilisation * (1 - by) - 1e-9

    def __repr__(self):
        inputs = " ".join(f"{key}={_short(given.value)}" for key, given in self.given.items())
        return f"{self.status}, {self.utilisation:.5g} by {self.governing}, for {inputs}"


def _short(value):
    return f"{value:.6g}" if isinstance(value, float) else value


def _case(kind, given):
    return Case(KINDS[kind], given, TableRow(0, ""))


def outcome(kind, given):
    """None where these inputs are refused."""
    case = _case(kind, given)
    return None if case.plan().problems else Outcome(given, run_case(case, frozenset()))


def without(given, key):
    return {other: value for other, value in given.items() if other != key}


def scaled(kind, given, key, factor):
    """The inputs with one number scaled. It stays as it is where its declaration would refuse the new one."""
    reader, value = KINDS[kind].declared[key].reader, given[key].value * factor
    value = float(round(value)) if reader.whole else value
    is_possible = all(compare(sign, value, bound) for sign, _word, bound in reader._bounds)
    return given | {key: replace(given[key], value=value)} if is_possible else given


@cache
def _examples(kind):
    elements = {name: {"kind": kind, **inputs} for name, inputs in KINDS[kind].examples.items()}
    return [dict(element.given) for element in project_of(elements).elements.values()]


def _lent(kind, given, key, donor):
    """`given` with the donor's input, and with what that input needs."""
    lacking = [key]
    while lacking:
        given = given | {name: donor[name] for name in lacking}
        lacking = [name for name in _case(kind, given).plan().problems if name in donor and name not in given]
    return given


def _shaken(kind, given, random):
    for key in sorted(given):
        if isinstance(given[key].value, float) and random.random() < 0.5:
            given = scaled(kind, given, key, math.exp(random.uniform(-0.5, 0.5)))
    return given


def designs(kind, key):
    """Random designs in range that have this input. Half are examples that have it, and half borrow it."""
    declared, random, examples = KINDS[kind].declared[key], Random(f"{kind}.{key}"), _examples(kind)
    is_number = isinstance(declared.reader, Number)
    donors = [given for given in examples if key in given and (given[key].symbol or not is_number)]
    if not donors and declared.default:
        donors = [given | {key: replace(declared.default_given, is_default=False)} for given in examples]
    assert donors, f"no example of {kind} has the input {key}"
    found = []
    for attempt in range(40 * DESIGNS):
        donor = random.choice(donors)
        given = _lent(kind, random.choice(examples), key, donor) if attempt % 2 else donor
        start = outcome(kind, _shaken(kind, given, random))
        if start and start.status in ("pass", "fail"):
            found.append(start)
        if len(found) == DESIGNS:
            break
    assert found, f"no design of {kind} with {key} is in range"
    return found


def sweep(kind, start, key):
    """The outcomes for a sixteenth to eight times the input, with their factors."""
    tried = [(2.0**power, outcome(kind, scaled(kind, start.given, key, 2.0**power))) for power in _POWERS]
    return [(f, each) for f, each in tried if each and (f == 1 or each.given is not start.given)]


_POWERS = (-4, -2, -1, -0.3, 0, 0.3, 1, 2, 3)


def across_branch(kind, start, key, low, high):
    """Two outcomes a hair apart that take different paths, between the (factor, outcome) pairs `low` and `high`."""
    for _halving in range(22):
        factor = math.sqrt(low[0] * high[0])
        middle = outcome(kind, scaled(kind, start.given, key, factor))
        if middle is None:
            break
        low, high = ((factor, middle), high) if middle.path == low[1].path else (low, (factor, middle))
    return low[1], high[1]
