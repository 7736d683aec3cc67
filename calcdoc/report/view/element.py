"""An element's chapter: its inputs, its cases, and its sheets."""

from collections.abc import Collection, Mapping, Sequence
from itertools import count
from typing import Any

from markupsafe import Markup

from calcdoc.elements.declaration import Omitted
from calcdoc.report.view.cases import case_tables, profiles
from calcdoc.report.view.inputs import case_inputs, input_rows, taken_values
from calcdoc.report.view.page import Pages, View, numbered
from calcdoc.report.view.steps import SheetBlocks
from calcdoc.report.view.tables import table_view
from calcdoc.running.remarks import Group
from calcdoc.running.runs import CheckRun, ElementRun
from calcdoc.sheet.entries import Taken
from calcdoc.text import Text, _

_NAMED_CASES = 6
_MOST_REMARKS = 40


def element_view(pages: Pages, run: ElementRun, number: int, wanted: Collection[str], marks: Mapping[str, Any]) -> View:
    """`marks` holds the inputs, cases and steps that have changed."""
    element = run.element
    printed = _printed_runs(run, wanted)
    numbers = (f"{number}.{n}" for n in count(3 if element.table else 2))
    chapters = {(check.case.name, check.check.name): next(numbers) for check in printed}
    leading = {name: chapters[worst.case.name, name] for name, worst in run.worst_runs.items()}
    governing = run.governing
    shown = governing.case if governing else element.cases[0]
    sketch = element.kind.sketch(shown.inputs)
    compared = (
        run.worst_runs[element.kind.compared_check].case if element.kind.compared_check in run.worst_runs else shown
    )
    sheets = next(
        {name: check.sheet for name, check in case.checks.items()} for case in run.cases if case.case is compared
    )
    comparison = element.kind.comparison(sheets)
    remarks = sorted(run.remarks, key=lambda group: not group.remark.on_cover)
    return {
        "number": number,
        "name": element.name,
        "title": element.title or element.name,
        "kind": pages.html(element.kind.title),
        "note": element.note,
        "table": element.table,
        "case_count": len(element.cases),
        "result": pages.result(run.status, governing.utilisation if governing else None),
        "governing": _summary_row(pages, governing, leading, run) if governing else None,
        "summary": [_summary_row(pages, worst, leading, run) for worst in run.worst_runs.values()],
        "remarks": [_remark(pages, group, run) for group in remarks[:_MOST_REMARKS]],
        "reservations": [_remark(pages, group, run) for group in remarks if group.remark.on_cover],
        "more_remarks": max(len(remarks) - _MOST_REMARKS, 0),
        "not_covered": element.kind.not_covered and pages.html(element.kind.not_covered),
        "omitted": _omitted(pages, run),
        "sketch": sketch and pages.figure(sketch) | {"case": shown.name},
        "inputs": input_rows(pages, run, marks.get("inputs", ())),
        "comparison": comparison and table_view(pages, comparison) | {"case": compared.name},
        "case_tables": case_tables(pages, run, leading, marks.get("cases", ())) if element.table else [],
        "profiles": [pages.figure(chart) for chart in profiles(run)],
        "sheets": [_sheet(pages, check, run, chapters, marks.get("steps", {})) for check in printed],
    }


def _printed_runs(run: ElementRun, wanted: Collection[str]) -> list[CheckRun]:
    """The governing case of each check, the cases asked for, and every sheet from which these take a value."""
    cases = {case.case.name: case for case in run.cases}
    waiting = [
        *run.worst_runs.values(),
        *(check for name in wanted if name in cases for check in cases[name].checks.values()),
    ]
    printed = set()
    while waiting:
        check = waiting.pop()
        if (check.case.name, check.check.name) not in printed:
            printed.add((check.case.name, check.check.name))
            waiting += [cases[check.case.name].checks[e.check] for e in check.sheet.entries if isinstance(e, Taken)]
    return [check for name, runs in run.by_check.items() for check in runs if (check.case.name, name) in printed]


def _summary_row(pages: Pages, check: CheckRun, chapters: Mapping[str, str], run: ElementRun) -> View:
    not_passing = sum(other.status in ("fail", "out_of_range") for other in run.by_check[check.check.name])
    return {
        **numbered(chapters[check.check.name]),
        "title": pages.html(check.check.title),
        "case": check.case.name,
        "not_passing": not_passing if run.element.table else 0,
        "result": pages.result(check.status, check.utilisation),
        "in_range": check.sheet.in_range,
    }


def _remark(pages: Pages, group: Group, run: ElementRun) -> Markup:
    text = group.remark.text
    line = pages.html(_("Assumption. {remark}", remark=text) if group.remark.kind == "assumption" else text)
    line += _cases(pages, group.cases, run)
    if group.varies and group.leading:
        line += " " + pages.html(_("The numbers are those of case {name}.", name=group.leading))
    return line


def _cases(pages: Pages, names: Sequence[str], run: ElementRun) -> Markup:
    if len(names) in (0, len(run.cases)):
        return Markup("")
    listed = ", ".join(names[:_NAMED_CASES])
    if len(names) > _NAMED_CASES:
        return " " + pages.html(_("(Cases {names} and {count} more.)", names=listed, count=len(names) - _NAMED_CASES))
    return " " + pages.html(_("(Cases {names}.)", names=listed) if names[1:] else _("(Case {name}.)", name=listed))


def _omitted(pages: Pages, run: ElementRun) -> list[View]:
    """Checks that were left out for the same reason share a row."""
    groups: dict[tuple[Text, Markup], list[Omitted]] = {}
    for omitted, cases in run.omitted.items():
        groups.setdefault((omitted.reason, _cases(pages, cases, run)), []).append(omitted)
    return [
        {
            "titles": [pages.html(check.title) for check in checks],
            "reason": pages.html(reason) + cases,
            "is_skipped": any(check.name in run.element.skip for check in checks),
        }
        for (reason, cases), checks in groups.items()
    ]


def _sheet(
    pages: Pages, run: CheckRun, element: ElementRun, chapters: Mapping[tuple[str, str], str], steps: Mapping[str, Any]
) -> View:
    case, check = run.case.name, run.check
    chapter = chapters[case, check.name]
    pages.sources.update(dict.fromkeys(check.sources))
    return {
        **numbered(chapter),
        "name": check.name,
        "title": pages.html(check.title),
        "case": case,
        "is_governing": element.worst_runs[check.name] is run and run.status != "info",
        "about": [pages.html(paragraph) for paragraph in check.about],
        "inputs": case_inputs(pages, run) if element.element.table else "",
        "taken": taken_values(
            pages, run, {name: number for (other, name), number in chapters.items() if other == case}
        ),
        "blocks": SheetBlocks(pages, run, chapter, steps.get(case, {}).get(check.name, ())).all(),
        "figures": [pages.figure(figure) for figure in (check.figures(run.sheet) if run.sheet.values else ())],
        "result": pages.result(run.status, run.utilisation),
        "in_range": run.sheet.in_range,
    }
