"""Which sheets of an element are printed."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from calcdoc.inputs.model import Case
from calcdoc.methods.steel_grades.check import STEEL_GRADE
from calcdoc.methods.waterway.checks import LOWEST_PRESSURE, ROCK_COVER, SURGE
from calcdoc.report.view.waterway.cover import cover_line
from calcdoc.running.judging import CaseRun, CheckRun, severity
from calcdoc.running.outcomes import Outcome
from calcdoc.running.runs import ElementRun
from calcdoc.sheet.entries import Taken

_Key = tuple[Case, str]


class Printed(NamedTuple):
    """`leading` holds, for each check, the case that stands for it in the summary."""

    sheets: list[CheckRun]
    leading: dict[str, Outcome]


def printed_runs(run: ElementRun, wanted: Collection[str], calculated: Callable[[Case], CaseRun]) -> Printed:
    """The governing case of each check, the cases asked for, and every sheet from which these take a value."""
    leading, printed = dict(run.worst_runs), set[_Key]()

    def add(keys: Iterable[_Key]) -> None:
        waiting = list(keys)
        while waiting:
            case, name = key = waiting.pop()
            if key not in printed:
                printed.add(key)
                taken = [
                    entry.check for entry in calculated(case).checks[name].sheet.entries if isinstance(entry, Taken)
                ]
                waiting += [(home(run, case, check), check) for check in taken]

    if (calm := leading.get(LOWEST_PRESSURE.name)) and calm.severity == severity("pass", 0):
        leading[LOWEST_PRESSURE.name] = min(run.by_check[LOWEST_PRESSURE.name], key=_lowest_pressure)
    # No station governs a sheet without a verdict, so it goes with the stations that are printed anyway.
    following = [name for name, worst in leading.items() if run.element.kind.has_profile and worst.status == "info"]
    add((worst.case, name) for name, worst in leading.items() if name not in following)
    if (cover := cover_line(run)) and ROCK_COVER.name in calculated(cover.case).checks:
        add([(cover.case, ROCK_COVER.name)])
    for name in reversed(following):
        leading[name] = _companion(run, name, printed)
        add([(leading[name].case, name)])
    add((each.case, SURGE.name) for each in run.by_check.get(SURGE.name, ()))
    for case in run.element.cases if wanted else ():
        if case.name in wanted or case.label in wanted:
            add((case, name) for name in calculated(case).checks)
    keys = [(each.case, name) for name, outcomes in run.by_check.items() for each in outcomes]
    return Printed([calculated(case).checks[name] for case, name in keys if (case, name) in printed], leading)


def _lowest_pressure(outcome: Outcome) -> float:
    """Without suction every utilisation is 0, so the pressure itself says which station matters."""
    return outcome.values[[symbol.name for symbol in outcome.form.symbols].index("p_min")]


def _companion(run: ElementRun, name: str, printed: Collection[_Key]) -> Outcome:
    cases, governing = {case for case, _name in printed}, run.governing and run.governing.case

    def rank(each: Outcome) -> tuple[object, ...]:
        return (each.case, name) in printed, each.case in cases, each.case is governing, each.severity

    return max(run.by_check[name], key=rank)


def home(run: ElementRun, case: Case, check: str) -> Case:
    """The case that prints a sheet. One that the stations of a profile share stands with one of them."""
    if check == STEEL_GRADE.name and "thickness" in case.inputs:
        return next(each.case for each in run.by_check[check] if _plate(each.case) == _plate(case))
    owners = [each.case for each in run.by_check[check] if each.case.load is case.load] if case.place else [case]
    return case if case in owners else owners[0]


def _plate(case: Case) -> tuple[object, object]:
    inputs = case.inputs
    return inputs["steel_grade"].value, inputs["thickness"].value
