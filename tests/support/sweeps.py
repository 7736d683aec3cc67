"""Vary any declared input of any kind, starting from the kind's examples. CALCDOC_DESIGNS sets how many.

A design maps keys to inputs. A waterway's has "thickness@row 2" and "surge@load operation" too, and all places of an
input vary together.
"""

import math
import os
from dataclasses import dataclass, replace
from functools import cache
from random import Random

from calcdoc.elements import KINDS
from calcdoc.elements.readers import Number
from calcdoc.elements.waterway.inputs import OWN_INPUTS
from calcdoc.formula.evaluation import compare
from calcdoc.inputs.model import NO_LOAD_CASE, Case, Element, LoadCase
from calcdoc.inputs.table import TableRow
from calcdoc.running.describing import project_of
from calcdoc.running.judging import CaseRun, run_case, severity
from calcdoc.sheet import Given
from calcdoc.sheet.entries import Branch, Limit

DESIGNS = int(os.environ.get("CALCDOC_DESIGNS", "4"))
_OF_A_WATERWAY = {
    *(declared.key for declared in OWN_INPUTS),
    *("thickness", "radius", "embedded", "support", "internal_pressure", "external_pressure"),
    *("concrete_radius", "rock_modulus", "cracked_rock_modulus"),
    *("rock_cover", "slope_cover", "slope_angle", "least_principal_stress", "rock_unit_weight", "cover_safety"),
}
"""The other inputs act on its plates as they do on a liner."""
INPUTS = [
    (kind.name, declared.key)
    for kind in KINDS.values()
    for declared in kind.inputs
    if not kind.has_profile or declared.key in _OF_A_WATERWAY
]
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


def _key(place):
    return place.partition("@")[0]


def places(given, key):
    return [place for place in given if _key(place) == key]


def is_level(kind, key):
    """A level has no natural zero, so it is shifted where other numbers are scaled."""
    reader = KINDS[kind].declared[key].reader
    return KINDS[kind].has_profile and isinstance(reader, Number) and (reader.above or 0) < 0


def cases_of(kind, given):
    if not KINDS[kind].has_profile:
        return [Case(KINDS[kind], given, TableRow(0, ""))]
    parts = {}
    for place, value in given.items():
        key, _at, part = place.partition("@")
        parts.setdefault(part, {})[key] = value
    rows = [
        TableRow(0, part[4:], "", inputs.pop("chainage").value, inputs, ["chainage", *inputs])
        for part, inputs in parts.items()
        if part.startswith("row ")
    ]
    loads = {part[5:]: inputs for part, inputs in parts.items() if part.startswith("load ")}
    anywhere = frozenset().union(*loads.values())
    loads = [LoadCase(name, "", each, frozenset(each), anywhere - set(each)) for name, each in sorted(loads.items())]
    rows.sort(key=lambda row: row.chainage)
    return Element("e", KINDS[kind], "", "", frozenset(), parts[""], rows, loads or [NO_LOAD_CASE]).cases


def _problems(kind, given):
    return list(dict.fromkeys(key for case in cases_of(kind, given) for key in case.plan().problems))


def outcome(kind, given):
    """None where these inputs are refused. That of a waterway has the checks of all its cases."""
    cases = cases_of(kind, given)
    if any(case.plan().problems for case in cases):
        return None
    runs = [run_case(case, frozenset()) for case in cases]
    if not KINDS[kind].has_profile:
        return Outcome(given, runs[0])
    checks = {(run.case.label, name): check for run in runs for name, check in run.checks.items()}
    used = frozenset().union(*(run.used for run in runs))
    unused = tuple(key for key in runs[0].unused if all(key in run.unused for run in runs))
    return Outcome(given, CaseRun(cases[0], checks, (), (), used, unused))


def without(given, key):
    return {place: value for place, value in given.items() if _key(place) != key}


def chosen(given, key, choice):
    return given | {place: replace(given[place], value=choice) for place in places(given, key)}


def scaled(kind, given, key, factor):
    """The inputs with one number scaled. It stays as it is where its declaration would refuse the new one."""
    reader, changed = KINDS[kind].declared[key].reader, {}
    for place in places(given, key):
        value = given[place].value
        value = value + 20 * math.log2(factor) if is_level(kind, key) else value * factor
        value = float(round(value)) if reader.whole else value
        if not all(compare(sign, value, bound) for sign, _word, bound in reader._bounds):
            return given
        changed[place] = replace(given[place], value=value)
    return given | changed


def design_of(element):
    given = dict(element.given)
    for row in element.rows if element.kind.has_profile else ():
        given |= {f"{key}@row {row.name}": each for key, each in row.given.items()}
        given[f"chainage@row {row.name}"] = Given(row.chainage, "")
    for load in element.load_cases:
        given |= {f"{key}@load {load.name}": each for key, each in load.given.items()}
    return given


@cache
def examples_of(kind):
    elements = {name: {"kind": kind, **inputs} for name, inputs in KINDS[kind].examples.items()}
    return [design_of(element) for element in project_of(elements, KINDS[kind].files).elements.values()]


def _lent(kind, given, key, donor):
    """`given` with the donor's input, and with what that input needs. Of a column it takes the first cell."""
    lacking = [key]
    while lacking:
        for name in lacking:
            if name in given or not places(given, name):
                given = given | {name: donor[places(donor, name)[0]]}
        lacking = [name for name in _problems(kind, given) if places(donor, name) and not places(given, name)]
    return given


def shaken(kind, given, random):
    for key in sorted({_key(place) for place in given} - {"chainage"}):
        if isinstance(given[places(given, key)[0]].value, float) and random.random() < 0.5:
            given = scaled(kind, given, key, math.exp(random.uniform(-0.5, 0.5)))
    return given


def designs(kind, key):
    """Random designs in range that have this input. Half are examples that have it, and half borrow it."""
    declared, random, examples = KINDS[kind].declared[key], Random(f"{kind}.{key}"), examples_of(kind)
    is_number = isinstance(declared.reader, Number)
    donors = [given for given in examples if any(given[each].symbol or not is_number for each in places(given, key))]
    if not donors and declared.default:
        donors = [given | {key: replace(declared.default_given, is_default=False)} for given in examples]
    assert donors, f"no example of {kind} has the input {key}"
    found, count = [], math.ceil(DESIGNS / 2) if KINDS[kind].has_profile else DESIGNS
    for attempt in range(40 * DESIGNS):
        donor = random.choice(donors)
        given = _lent(kind, random.choice(examples), key, donor) if attempt % 2 else donor
        start = outcome(kind, shaken(kind, given, random))
        if start and start.status in ("pass", "fail"):
            found.append(start)
        if len(found) == count:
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
