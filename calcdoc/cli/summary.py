"""A project's results as a readable table."""

from collections.abc import Iterable

from calcdoc.cli.terminal import say, say_table
from calcdoc.language import ENGLISH
from calcdoc.language.statuses import OVERALL_WORDS, STATUS_WORDS, marked_utilisation
from calcdoc.running.remarks import Group
from calcdoc.running.runs import CheckRun, ElementRun, ProjectRun
from calcdoc.sheet.entries import Limit, Stop

_NAMED_CASES = 8


def say_summary(run: ProjectRun) -> None:
    say(f"{run.project.cover.title}  (inputs {run.project.fingerprint})")
    for element in run.elements:
        _say_element(element)
    say("", ENGLISH.plain(OVERALL_WORDS[run.status]))


def utilisation_of(run: CheckRun) -> str:
    return "" if run.utilisation is None else marked_utilisation(run.status, run.utilisation, ENGLISH.style)


def _say_element(run: ElementRun) -> None:
    element = run.element
    say(
        "",
        f"{element.name}: {element.kind.name}"
        + (f", {len(run.cases)} cases from {element.table}" if element.table else ""),
    )
    rows = [("check", "governing case", "utilisation", "result")]
    for name, worst in run.worst_runs.items():
        result = ENGLISH.plain(STATUS_WORDS[worst.status]) + (", governs" if worst is run.governing else "")
        not_passing = [check.case.name for check in run.by_check[name] if check.status in ("fail", "out_of_range")]
        if element.table and not_passing:
            result += f"; {len(not_passing)} not passing: {_names(not_passing)}"
        rows.append((name, worst.case.name, utilisation_of(worst), result))
    say_table(rows, right=[2])
    for name, worst in run.worst_runs.items():
        for entry in worst.sheet.entries if worst.status == "out_of_range" else ():
            if isinstance(entry, Stop):
                say(f"  {name} is out of range: {ENGLISH.plain(entry.text)}")
            elif isinstance(entry, Limit) and not entry.held:
                say(f"  {name} is out of range; not met: {ENGLISH.plain(entry.text) or 'see the sheet'}")
    omitted = dict.fromkeys(check.name for check in run.omitted if check.name not in element.skip)
    for label, is_run_at_all in (("not run", False), ("not run in some cases", True)):
        if names := [name for name in omitted if (name in run.by_check) is is_run_at_all]:
            say(f"  {label}: {', '.join(names)}")
    if element.skip:
        say(f"  turned off: {', '.join(sorted(element.skip))}")
    say_remarks(run.remarks, len(run.cases))


def say_remarks(groups: Iterable[Group], case_count: int) -> None:
    for group in groups:
        cases = f" ({_names(group.cases)})" if 0 < len(group.cases) < case_count else ""
        leading = f" (The numbers are those of {group.leading}.)" if group.varies and group.leading else ""
        label = "assumption" if group.remark.kind == "assumption" else "remark"
        say(f"  {label}: {ENGLISH.plain(group.remark.text)}{cases}{leading}")


def _names(names: list[str]) -> str:
    return ", ".join(names[:_NAMED_CASES]) + (", ..." if names[_NAMED_CASES:] else "")
