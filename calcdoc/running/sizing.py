"""Find the smallest or largest value of one input that passes every check. Every candidate is tried in turn."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import Number, si_value
from calcdoc.errors import CalcdocError, Unreadable, quoted, suggestion
from calcdoc.inputs.model import Case, Element
from calcdoc.inputs.table import TableRow
from calcdoc.methods.sections.table import SERIES, rolled_sections
from calcdoc.methods.sections.values import section_values
from calcdoc.running.judging import worst
from calcdoc.running.outcomes import CaseOutcome
from calcdoc.running.runs import packed_cases
from calcdoc.sheet import Given, Sheet
from calcdoc.units.reading import Notation, read_quantity, unambiguous, unit_for

MOST_CANDIDATES = 5000
LARGEST_BY_DEFAULT = ("ring_spacing", "dowel_spacing_hoop", "dowel_spacing_axial")
_REACH = 10
_ONLY_DECIMAL_POINTS = Notation(settled_mark=".")


@dataclass(frozen=True)
class Sized:
    """`value` is None where nothing passes. `next_fails` warns that the next safer-looking value does not pass."""

    row: TableRow
    value: Given | None
    cases: Sequence[CaseOutcome] = ()
    next_fails: bool = False


def declared_input(element: Element, key: str) -> Input:
    sizable = [
        name for name, known in element.kind.declared.items() if isinstance(known.reader, Number) or name == "section"
    ]
    if key not in sizable:
        raise CalcdocError(f"{element.name} has no input {quoted(key)} that can be sized; {suggestion(key, sizable)}")
    return element.kind.declared[key]


def sections(element: Element, series: str | None) -> list[Given]:
    """The sections of a series, the lightest first. Without a series, that of the element's own section."""
    declared = declared_input(element, "section")
    if not all("section" in case.inputs for case in element.cases):
        raise CalcdocError(f'{element.name} gives its section by dimensions; give any section = "..." to start from')
    series = (series or element.cases[0].inputs["section"].value.split()[0]).upper()
    if series not in (*SERIES, "ALL"):
        raise CalcdocError(f"--series: {quoted(series)} is not known; {suggestion(series, (*SERIES, 'all'))}")
    found = [declared.read(name, Notation()) for name in rolled_sections() if series in (name.split()[0], "ALL")]
    return sorted(found, key=lambda given: Sheet({"section": given}).run(section_values).values["A"])


def steps(element: Element, key: str, step: str, start: str | None, end: str | None, notation: Notation) -> list[Given]:
    """The multiples of `step` from `start` to `end`, rising, without those that the input cannot have."""
    declared = declared_input(element, key)
    assert isinstance(declared.reader, Number)
    any_size = Input(key, declared.symbol, "", Number(declared.reader.measure, instead=declared.reader.instead))
    size, low, high = (
        None if text is None else _option(any_size, name, text, notation)
        for name, text in (("--step", step), ("--from", start), ("--to", end))
    )
    assert size is not None and size.symbol is not None
    if size.value <= 0 or any(bound and bound.symbol is not size.symbol for bound in (low, high)):
        raise CalcdocError("--step must be above 0, and --from and --to must be of its kind")
    first = math.ceil(low.value / size.value - 1e-9) if low else 1
    last = math.floor((high.value if high else _default_end(element, declared, size)) / size.value + 1e-9)
    if not 0 <= last - first < MOST_CANDIDATES:
        count = max(last - first + 1, 0)
        raise CalcdocError(
            f"the range holds {count} steps; expected 1 to {MOST_CANDIDATES}. Change --step, --from or --to"
        )
    number, unit_text = read_quantity(step, notation)
    unit = unit_for(unit_text, [size.symbol.dimension]).label
    candidates = []
    for multiple in range(first, last + 1):
        try:
            candidates.append(declared.read(unambiguous(multiple * number, unit), _ONLY_DECIMAL_POINTS))
        except Unreadable:
            continue
    if not candidates:
        raise CalcdocError(f"no step of the range is a possible {key}; expected {declared.reader.expects}")
    return candidates


def size(element: Element, key: str, candidates: Sequence[Given], advance: Callable[[int], object]) -> list[Sized]:
    """For each row, the first of the candidates that passes under every load case."""
    if overriding := [load.name for load in element.load_cases if key in load.keys]:
        raise CalcdocError(f"the load case {quoted(overriding[0])} sets {key}, so no row's value would count there")
    found = []
    for row in element.rows:
        found.append(_first_passing(element, row, key, candidates))
        advance(1)
    return found


def _first_passing(element: Element, row: TableRow, key: str, candidates: Sequence[Given]) -> Sized:
    def passing(candidate: Given) -> list[CaseOutcome]:
        trial = replace(row, given={**row.given, key: candidate}, keys=[*row.keys, key])
        cases = [Case(element.kind, element.given, trial, load) for load in element.load_cases]
        if any(case.plan().problems for case in cases):
            return []
        outcomes = list(map(CaseOutcome, cases, packed_cases(cases, element.skip)))
        return outcomes if worst(each.form.status for each in outcomes) == "pass" else []

    for index, candidate in enumerate(candidates):
        if cases := passing(candidate):
            return Sized(row, candidate, cases, any(not passing(after) for after in candidates[index + 1 : index + 2]))
    return Sized(row, None)


def _option(declared: Input, name: str, text: str, notation: Notation) -> Given:
    try:
        return declared.read(text, notation)
    except Unreadable as cause:
        raise CalcdocError(f"{name}: {cause}") from None


def _default_end(element: Element, declared: Input, step: Given) -> float:
    """Ten times the present value, or the top of the usual range where the steps reach that far."""
    present = [case.inputs.get(declared.key) for case in element.cases]
    ends = [_REACH * abs(given.value) for given in present if given and given.symbol is step.symbol]
    if declared.usual and si_value(declared.usual[1]) < MOST_CANDIDATES * step.value:
        ends.append(si_value(declared.usual[1]))
    if not any(ends):
        raise CalcdocError(f"{declared.key} has no value to take the range from; give --to")
    return float(max(ends))
