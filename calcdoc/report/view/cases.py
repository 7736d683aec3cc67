"""The table of an element's cases, and the profiles along the chainage.

A row's numbers are painted like the maths. As table cells, thousands of rows would take minutes and gigabytes.
"""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from calcdoc.formula import symbol
from calcdoc.formula.evaluation import evaluate
from calcdoc.formula.lines import measure_of
from calcdoc.report.maths.boxes import Line
from calcdoc.report.maths.layout import upright
from calcdoc.report.view.inputs import value_text
from calcdoc.report.view.page import POINTS_PER_MM, TEXT_WIDTH, Pages, View
from calcdoc.report.view.tables import column_head
from calcdoc.running.runs import CaseRun, CheckRun, ElementRun
from calcdoc.sheet.figures import Axis, Chart, Curve, Mark
from calcdoc.text import _
from calcdoc.units.measures import DISTANCE, NUMBER
from calcdoc.units.writing import number_text, utilisation_text

_SIZE, _BASELINE, _GAP = 8.5, 8.6, 7.0
_NARROWEST, _NAME_WIDTH = 11 * POINTS_PER_MM, 27 * POINTS_PER_MM
_ROWS_TOGETHER = 500  # WeasyPrint's work on a table grows faster than its length.


@dataclass(frozen=True)
class _Column:
    head: View
    cells: Sequence[str]

    @property
    def width(self) -> float:
        return max(
            _NARROWEST, *(upright(cell, _SIZE).width + _GAP for cell in {*self.cells, self.head["unit"]} if cell)
        )


def case_tables(pages: Pages, run: ElementRun, chapters: dict[str, str], changed: Collection[str]) -> list[View]:
    """One table, or several with the same rows where the columns do not fit the page."""
    groups: list[list[tuple[_Column, float]]] = [[]]
    for column in (*_input_columns(pages, run), *_check_columns(pages, run, chapters)):
        width = column.width
        if groups[-1] and _NAME_WIDTH + width + sum(taken for _column, taken in groups[-1]) > TEXT_WIDTH:
            groups.append([])
        groups[-1].append((column, width))
    tables = []
    for group in filter(None, groups):
        spare = min((TEXT_WIDTH - _NAME_WIDTH - sum(width for _column, width in group)) / len(group), 20)
        widths = [width + spare for _column, width in group]
        rows = [
            _row(pages, case, [column.cells[n] for column, _width in group], widths, changed)
            for n, case in enumerate(run.cases)
        ]
        heads = [
            column.head | {"width": round(width, 2)} for (column, _least), width in zip(group, widths, strict=True)
        ]
        tables += [
            {"columns": heads, "numbers_width": round(sum(widths), 2), "rows": rows[start : start + _ROWS_TOGETHER]}
            for start in range(0, len(rows), _ROWS_TOGETHER)
        ]
    return tables


def _row(pages: Pages, run: CaseRun, cells: Sequence[str], widths: Sequence[float], changed: Collection[str]) -> View:
    right, lines = TEXT_WIDTH - sum(widths), []
    for cell, width in zip(cells, widths, strict=True):
        right += width
        box = upright(cell, _SIZE)
        lines.append((_BASELINE, Line(box, cell, right - box.width)))
    case = run.case
    return {
        "id": pages.canvas.reserve(lines),
        "name": case.name,
        "note": case.note,
        "status": run.status,
        "changed": case.name in changed,
    }


def _input_columns(pages: Pages, run: ElementRun) -> list[_Column]:
    style, cases, columns = pages.wording.style, run.element.cases, []
    if any(case.chainage is not None for case in cases):
        cells = ["–" if case.chainage is None else number_text(case.chainage, style, 9) for case in cases]
        columns.append(_Column({"name": pages.html(_("Chainage")), "unit": "m"}, cells))
    in_table = {key for case in cases for key in case.own}
    for key in (key for key in run.element.kind.declared if key in in_table):
        symbols = {case.inputs[key].symbol for case in cases if key in case.inputs}
        shared = symbols.pop() if len(symbols) == 1 else None
        cells = []
        for case in cases:
            given = case.inputs.get(key)
            if given is None:
                cells.append("–")
                continue
            if shared:
                cell = number_text(given.value / shared.measure.unit(style.system).factor, style)
            else:
                cell = value_text(pages, given).replace("\u00a0", " ") or "…"
            cells.append(cell if key in case.own else f"[{cell}]")
        named = next((given.symbol for case in cases if (given := case.own.get(key)) and given.symbol), None)
        head = (
            column_head(pages, shared)
            if shared
            else {"name": pages.html(named or run.element.kind.declared[key].meaning), "unit": ""}
        )
        columns.append(_Column(head, cells))
    return columns


def _check_columns(pages: Pages, run: ElementRun, chapters: dict[str, str]) -> list[_Column]:
    def cell(check: CheckRun | None) -> str:
        if check is None or check.status == "info":
            return "–"
        if check.status == "out_of_range":
            return "× × ×"
        return ("▲" if check.status == "fail" else "") + utilisation_text(check.utilisation, pages.wording.style)

    return [
        _Column(
            {"name": pages.html(symbol("eta", NUMBER)), "unit": chapters[name]},
            [cell(case.checks.get(name)) for case in run.cases],
        )
        for name, worst in run.worst_runs.items()
        if worst.status != "info"
    ]


def profiles(run: ElementRun) -> list[Chart]:
    """For each check, the demand and the resistance of the verdict that governs it."""
    cases = run.element.cases
    has_chainage = all(case.chainage is not None for case in cases)
    places = {case.name: case.chainage or 0.0 if has_chainage else float(n) for n, case in enumerate(cases, 1)}
    x = Axis(_("Chainage"), DISTANCE) if has_chainage else Axis(_("Case, in the order of the table"), NUMBER)
    # Without a chainage the cases are no line, and the table says all that more charts would.
    names = run.by_check if has_chainage else [run.governing.check.name] if run.governing else []
    series = [run.by_check[name] for name in names if len(run.by_check[name]) > 1]
    charts = [_profile(runs, x, lambda check: places[check.case.name]) for runs in series]
    return [chart for chart in charts if chart]


def _profile(runs: Sequence[CheckRun], x: Axis, place: Callable[[CheckRun], float]) -> Chart | None:
    judged = [run for run in runs if run.status in ("pass", "fail")]
    if not judged:
        return None
    worst = max(judged, key=lambda run: run.severity)
    leading = max(worst.sheet.verdicts, key=lambda verdict: (not verdict.held, verdict.utilisation or 0))
    rank = [verdict for verdict in worst.sheet.verdicts if verdict.text == leading.text].index(leading)
    demand, resistance = [], []
    for run in sorted(runs, key=place):
        alike = [v for v in run.sheet.verdicts if v.text == leading.text and run.status in ("pass", "fail")][rank:]
        demand.append((place(run), evaluate(alike[0].demand, run.sheet.values) if alike else math.nan))
        resistance.append((place(run), evaluate(alike[0].resistance, run.sheet.values) if alike else math.nan))
    lowest = min(y for _x, y in demand + resistance if not math.isnan(y))
    return Chart(
        _("{check}: demand and resistance of each case that has a result", check=worst.check.title),
        x,
        Axis(
            _("Demand and resistance"), measure_of(leading.condition.sides), limits=(0 if lowest >= 0 else None, None)
        ),
        [Curve(_("Resistance"), resistance, "bold", dots=True), Curve(_("Demand"), demand, "dashed", dots=True)],
        [Mark(_("Highest utilisation"), (place(worst), evaluate(leading.demand, worst.sheet.values)))],
    )
