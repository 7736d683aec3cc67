"""Look up an input or a result of another element, for a calculation that quotes it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from calcdoc.elements.calculation.givens import Quoted, Reference, not_counting
from calcdoc.elements.calculation.meaning.nature import Nature, Sort, of_given, of_unit
from calcdoc.elements.calculation.method import Calculation
from calcdoc.errors import Unreadable, quoted, suggestion
from calcdoc.inputs.model import Element
from calcdoc.running.runs import CaseRun, run_element
from calcdoc.units.measures import NUMBER, Amount

_run = lru_cache(maxsize=4)(run_element)


def look_up(element: Element, reference: Reference) -> Quoted:
    """One case that is out of range puts the value out of range, whichever case gives it."""
    runs = _cases(element, reference)
    found = [_result(element, run, reference) if reference.check else _input(element, run, reference) for run in runs]
    out_of_range = next((each.case for each in found if each.out_of_range is not None), None)
    try:
        return replace(_chosen(element, found, reference), out_of_range=out_of_range)
    except Unreadable:
        if out_of_range is None:
            raise
        return Quoted(None, "", out_of_range=out_of_range)


def _cases(element: Element, reference: Reference) -> Sequence[CaseRun]:
    runs = _run(element).cases
    if not reference.case:
        return runs
    names = [run.case.name for run in runs]
    if reference.case not in names:
        hint = suggestion(reference.case, names) if element.table else "it has no table"
        raise Unreadable(f"{element.name} has no case {quoted(reference.case)}; {hint}")
    return [runs[names.index(reference.case)]]


def _chosen(element: Element, found: Sequence[Quoted], reference: Reference) -> Quoted:
    if any(candidate.amount is None for candidate in found):
        return Quoted(None, "")
    amounts = {candidate.amount: candidate for candidate in reversed(found) if candidate.amount}
    if len({amount.measure.dimension for amount in amounts}) > 1:
        raise Unreadable(f'the cases of {element.name} give it in units that do not compare; add case = "..."')
    if reference.take:
        return amounts[(min if reference.take == "min" else max)(amounts, key=lambda amount: amount.value)]
    if len(amounts) > 1:
        raise Unreadable(f'differs between the cases of {element.name}; add case = "..." or take = "min" or "max"')
    return replace(found[0], case=reference.case)


def _input(element: Element, run: CaseRun, reference: Reference) -> Quoted:
    name = reference.name
    numbers = {key: Amount(given.value, given.symbol.measure) for key, given in run.case.inputs.items() if given.symbol}
    if name not in numbers:
        raise Unreadable(f"{reference.element} has no numeric input {quoted(name)}; {suggestion(name, numbers)}")
    amount = numbers[name]
    return Quoted(
        amount, run.case.name, _analysed(element, run, name) or of_given(name, amount.value, amount.measure.si)
    )


def _result(element: Element, run: CaseRun, reference: Reference) -> Quoted:
    name, case = reference.name, run.case.name
    if reference.check not in run.checks:
        hint = (
            "it is turned off with skip" if reference.check in element.skip else suggestion(reference.check, run.checks)
        )
        raise Unreadable(f"{reference.element} does not run a check {quoted(reference.check)}; {hint}")
    check = run.checks[reference.check]
    sheet = check.sheet
    if name in sheet.results:
        amount = Amount(sheet.values[name], sheet[name].measure)
    elif name == "utilisation" and sheet.utilisation is not None:
        amount = Amount(sheet.utilisation, NUMBER)
    elif not sheet.in_range:
        return Quoted(None, case, out_of_range=case)
    else:
        raise Unreadable(f"the check {reference.check} has no value {quoted(name)}; {suggestion(name, sheet.results)}")
    stated = of_unit(amount.measure.si)
    nature = _analysed(element, run, name) or (Nature(Sort.RATIO) if stated.sort is Sort.NUMBER else stated)
    caveat = not_counting(check.check.title, reference.check in element.skip) if check.role == "information" else None
    return Quoted(amount, case, nature, None if sheet.in_range else case, caveat)


def _analysed(element: Element, run: CaseRun, name: str) -> Nature | None:
    """Another calculation knows more of its values than their units say."""
    method = element.kind.checks[0].method
    return method.analysis(run.case.inputs).natures.get(name) if isinstance(method, Calculation) else None
