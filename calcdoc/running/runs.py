"""Run the checks that were planned, and judge them."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from calcdoc.elements.declaration import Omitted, Role
from calcdoc.inputs.model import Case, Element, Project
from calcdoc.running import remarks
from calcdoc.running.readings import TABLE_READING, weigh_readings
from calcdoc.running.remarks import Group, Remark
from calcdoc.sheet import Check, Sheet
from calcdoc.sheet.sheets import Sheets
from calcdoc.text import _

Status: TypeAlias = Literal["pass", "fail", "out_of_range", "info"]
_SEVERITY: dict[Status, int] = {"info": 0, "pass": 1, "fail": 2, "out_of_range": 3}
_TURNED_OFF = _("Turned off by the engineer, with skip.")


@dataclass(frozen=True, slots=True)
class CheckRun:
    case: Case
    check: Check
    sheet: Sheet
    status: Status
    utilisation: float | None
    role: Role

    @property
    def severity(self) -> tuple[int, float]:
        return _SEVERITY[self.status], -1.0 if self.utilisation is None else self.utilisation


@dataclass(frozen=True, slots=True)
class CaseRun:
    case: Case
    checks: Mapping[str, CheckRun]
    omitted: Sequence[Omitted]
    remarks: Sequence[Remark]

    @property
    def status(self) -> Status:
        return worst(run.status for run in self.checks.values())

    @property
    def governing(self) -> CheckRun | None:
        return governing(self.checks.values())


@dataclass(frozen=True)
class ElementRun:
    element: Element
    cases: Sequence[CaseRun]

    @cached_property
    def by_check(self) -> dict[str, list[CheckRun]]:
        order = [check.name for check in (TABLE_READING, *self.element.kind.checks)]
        runs: dict[str, list[CheckRun]] = {name: [] for name in order}
        for case in self.cases:
            for name, run in case.checks.items():
                runs[name].append(run)
        return {name: found for name, found in runs.items() if found}

    @cached_property
    def worst_runs(self) -> dict[str, CheckRun]:
        """For each check, the case that governs it. Among equals it is the one that governs the element."""
        leading = self.governing and self.governing.case
        return {
            name: max(runs, key=lambda run: (run.severity, run.case is leading)) for name, runs in self.by_check.items()
        }

    @cached_property
    def governing(self) -> CheckRun | None:
        return governing(run for runs in self.by_check.values() for run in runs)

    @property
    def status(self) -> Status:
        return self.governing.status if self.governing else "info"

    @cached_property
    def omitted(self) -> dict[Omitted, list[str]]:
        """The checks that were not run, each with its cases."""
        omitted: dict[Omitted, list[str]] = {}
        for run in self.cases:
            for check in run.omitted:
                omitted.setdefault(check, []).append(run.case.name)
        return omitted

    @cached_property
    def remarks(self) -> list[Group]:
        return remarks.grouped(self.each_remark())

    def each_remark(self) -> Iterator[tuple[str | None, Remark]]:
        """Each remark with its case, or with None where it concerns the whole element."""
        yield from ((None, Remark(text)) for text in self.element.remarks)
        for run in self.cases:
            for remark in (*run.remarks, *self._beside_other_cases(run)):
                yield run.case.name, remark

    def _beside_other_cases(self, run: CaseRun) -> Iterator[Remark]:
        for omitted in run.omitted:
            elsewhere = omitted.lacks_input and self.worst_runs.get(omitted.name)
            if elsewhere and elsewhere.status != "info":
                text = _(
                    "{check}: run in other cases, but not here. {reason}", check=omitted.title, reason=omitted.reason
                )
                yield Remark(text)
        if run.status == "info" and self.status != "info":
            yield Remark(_("No check with a verdict was run."))


@dataclass(frozen=True)
class ProjectRun:
    project: Project
    elements: Sequence[ElementRun]

    @property
    def status(self) -> Status:
        return worst(element.status for element in self.elements)

    def checks(self) -> Iterator[tuple[Element, CheckRun]]:
        for run in self.elements:
            for case in run.cases:
                for check in case.checks.values():
                    yield run.element, check


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_SEVERITY.__getitem__, default="info")


def governing(runs: Iterable[CheckRun]) -> CheckRun | None:
    return max((run for run in runs if run.status != "info"), key=lambda run: run.severity, default=None)


def run_project(project: Project, advance: Callable[[], object] = lambda: None) -> ProjectRun:
    """`advance` is called after each case."""
    with collector_paused():
        return ProjectRun(project, [run_element(element, advance) for element in project.elements.values()])


def run_element(element: Element, advance: Callable[[], object] = lambda: None) -> ElementRun:
    cases = []
    for case in element.cases:
        cases.append(run_case(case, element.skip))
        advance()
    return ElementRun(element, cases)


def run_case(case: Case, skip: frozenset[str]) -> CaseRun:
    plan = case.plan
    counting = [check.name for check, role in plan.checks if role == "verdict" and check.name not in skip]
    sheets = Sheets(case.inputs, plan.kind.defaults, {check.name: check for check, _role in plan.checks}, counting)
    wanted = {name: sheets[name] for name in sheets if name not in skip}
    superseded = plan.settle({name: sheets[name] for name in counting})
    runs = {}
    # A check that is turned off is still shown, without a verdict, where another one takes its values.
    for check, role in plan.checks:
        if check.name in sheets.calculated:
            counts = check.name in wanted and check.name not in superseded
            runs[check.name] = _judged(case, check, sheets[check.name], role if counts else "information")
    skipped = [check for name, check in sheets.planned.items() if name in skip]
    is_complete = not skipped and all(run.sheet.in_range for run in runs.values())
    found = [
        *map(remarks.turned_off, skipped),
        *remarks.of_inputs(plan, sheets.calculated.values(), is_complete),
        *(each for run in runs.values() for each in remarks.of_sheet(run.check, run.sheet, run.role != "information")),
    ]
    if case.doubts or case.other_readings:
        status = worst(run.status for run in runs.values())
        reading = weigh_readings(case, status, lambda other: run_case(other, skip).status)
        found += reading.remarks
        if reading.sheet:
            runs[TABLE_READING.name] = _judged(case, TABLE_READING, reading.sheet, "basis")
    omitted = [*(Omitted(check.name, check.title, _TURNED_OFF) for check in skipped), *plan.omitted]
    return CaseRun(case, runs, omitted, list(dict.fromkeys(found)))


def _judged(case: Case, check: Check, sheet: Sheet, role: Role) -> CheckRun:
    verdicts = sheet.verdicts
    status: Status
    if role != "information" and not sheet.in_range:
        status = "out_of_range"
    elif role != "verdict" or not verdicts:
        status = "info"
    else:
        status = "pass" if all(verdict.held for verdict in verdicts) else "fail"
    return CheckRun(case, check, sheet, status, sheet.utilisation, role)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Sheets and pages pile up and none becomes garbage, so scanning them again and again would only cost time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
