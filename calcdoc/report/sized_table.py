"""The result of `size`, as a table that `cases` reads."""

import csv
import io
from collections.abc import Sequence

from calcdoc.inputs.header import CHAINAGE, NAME, NOTE
from calcdoc.running.sizing import Sized
from calcdoc.sheet import Given
from calcdoc.units.reading import unambiguous
from calcdoc.units.writing import Style

_NOTHING_PASSES = "nothing passes; the value is as it was"


def sized_table(results: Sequence[Sized], key: str, style: Style, worksheet: str | None) -> bytes:
    """A CSV file, or a workbook with this worksheet. It keeps the element's own columns, to take that table's place."""
    inputs = [{**sized.row.given, **({key: sized.value} if sized.value else {})} for sized in results]
    columns: dict[str, Sequence[object]] = {NAME: [sized.row.name or "1" for sized in results]}
    if any(sized.row.chainage is not None for sized in results):
        columns[f"{CHAINAGE} [m]"] = [sized.row.chainage for sized in results]
    for name in dict.fromkeys([*(name for given in inputs for name in given), key]):
        heading, cells = _column(name, [given.get(name) for given in inputs], style)
        columns[heading] = cells
    columns[NOTE] = [
        "; ".join(filter(None, (sized.row.note, "" if sized.value else _NOTHING_PASSES))) for sized in results
    ]
    rows = [list(columns), *zip(*columns.values(), strict=True)]
    if worksheet:
        from calcdoc.report.workbook import packed

        return packed([(worksheet, rows)])
    text = io.StringIO()
    is_german = style.language == "de"
    csv.writer(text, delimiter=";" if is_german else ",").writerows(
        [_text(cell, is_german) for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def _column(name: str, givens: Sequence[Given | None], style: Style) -> tuple[str, Sequence[object]]:
    units = {given.symbol.measure.unit(style.system) for given in givens if given and given.symbol}

    def cell(given: Given | None) -> object:
        if given is None or given.symbol is None:
            return given and str(given.value)
        unit = given.symbol.measure.unit(style.system)
        number = float(f"{given.value / unit.factor:.14g}")
        return number if len(units) == 1 else unambiguous(number, unit.label)

    label = next(iter(units)).label if len(units) == 1 else ""
    return (f"{name} [{label}]" if label else name), [cell(given) for given in givens]


def _text(cell: object, is_german: bool) -> str:
    if isinstance(cell, float):
        return unambiguous(cell).replace(".", "," if is_german else ".")
    text = "" if cell is None else str(cell)
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
