"""The result of `size`, as a new file that `cases` reads."""

import csv
import io
from collections.abc import Sequence
from pathlib import PurePosixPath

from calcdoc.errors import Unreadable
from calcdoc.inputs.editing.table import Cell, OwnTable, cell_of
from calcdoc.inputs.header import NAME, NOTE
from calcdoc.running.sizing import Sizing
from calcdoc.running.sizing.applying import Applied, changed_table, changes, element_value, with_table
from calcdoc.units.reading import is_quantity, typed_unit, unambiguous


def sized_table(sizing: Sizing, suffix: str) -> Applied:
    """The one file of the result is the engineer's own table with the answer in it. Raises `Unreadable`."""
    task, notes = sizing.task, list[str]()
    name = f"{PurePosixPath(task.element.table or 'cases').with_suffix('')}-sized{suffix}"
    while name in task.project.files:
        name = f"{name.removesuffix(suffix)}-sized{suffix}"

    def applied(content: bytes) -> Applied:
        is_empty = not any(sized.value for sized in sizing.rows)
        return Applied({name: content}, None if is_empty else with_table(sizing, name, content), notes)

    if not task.element.table:
        return applied(_file(sizing, _new_rows(sizing), suffix, "cases"))
    if typed := element_value(sizing):
        notes.append(f'To use it, add {task.key} = "{typed}" under given, since a column needs a given of its name.')
    table = OwnTable(task.project, task.element, task.key)
    if table.is_text if suffix == ".csv" else table.is_excel and task.element.table.lower().endswith(suffix):
        try:
            return applied(changed_table(sizing, (task.element.table, table.content), task.keys)[0])
        except Unreadable as cause:
            notes.append(f"It is a copy of the values alone, because {cause}.")
    elif not table.is_text:
        notes.append("It is a copy of the values alone, without formats, formulas or other worksheets.")
    sheet = task.project.data["element"][task.element.name].get("sheet") or table.layout.sheet or "cases"
    plain = _file(sizing, table.plain_rows(changes(sizing, task.key)), suffix, str(sheet))
    return applied(changed_table(sizing, (name, plain), task.keys[1:])[0])


def _new_rows(sizing: Sizing) -> list[list[Cell]]:
    key, value = sizing.task.key, sizing.rows[0].value
    if value is None:
        return [[NAME, key, NOTE], ["1", "", "nothing passes; the value is as it was"]]
    unit = typed_unit(value.typed).label if value.symbol else ""
    return [[NAME, f"{key} [{unit}]" if unit else key, NOTE], ["1", cell_of(value, unit), ""]]


def _file(sizing: Sizing, rows: Sequence[Sequence[Cell]], suffix: str, sheet: str) -> bytes:
    if suffix == ".xlsx":
        from calcdoc.report.workbook import packed

        return packed([(sheet, [[None if cell == "" and n else cell for cell in row] for n, row in enumerate(rows)])])
    text, is_german = io.StringIO(), sizing.task.project.cover.style.language == "de"
    csv.writer(text, delimiter=";" if is_german else ",").writerows(
        [_text(cell, is_german) for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def _text(cell: Cell, is_german: bool) -> str:
    if not isinstance(cell, str):
        return unambiguous(cell).replace(".", "," if is_german else ".")
    is_harmless = not cell.strip("-") or (is_quantity(cell) and not set(cell) & set("=(|!@"))
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) and not is_harmless else cell
