"""The cells of a CSV or XLSX file, before they have a meaning."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, TypeAlias

from calcdoc.errors import Unreadable
from calcdoc.inputs import limits
from calcdoc.inputs.folder import decoded
from calcdoc.units.reading import unambiguous

HEADER_WITHIN = 30
"""The header is looked for in this many filled rows."""

_TOO_MANY_ROWS = f"has more than the limit of {limits.CASES} cases"
_LAST_ROW = 1_048_576
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})""")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")


class Exact(str):
    """A number that a workbook stores as one, so that its decimal mark is not in doubt."""


class Faulty(str):
    """Why a cell has no value that can be used."""


Row: TypeAlias = tuple[int, list[str]]


@dataclass(frozen=True)
class Grid:
    """One way to read the file: a worksheet, or the text with one delimiter. Empty rows are left out."""

    sheet: str
    head: list[Row]
    rest: Iterator[Row]
    has_semicolons: bool = False


def grids(name: str, content: bytes) -> list[Grid]:
    if content.startswith(b"PK"):
        return _worksheets(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise Unreadable("is an old .xls workbook, or is locked by a password; save it as .xlsx or .csv")
    if name.lower().endswith((".xlsx", ".xlsm")):
        raise Unreadable("is no Excel workbook")
    text = decoded(content)
    # A lone column with decimal commas must not be split, so the comma comes last.
    return [replace(_grid("", _text_rows(text, delimiter)), has_semicolons=delimiter == ";") for delimiter in ";\t|,"]


def _grid(sheet: str, rows: Iterable[Row]) -> Grid:
    filled = _filled(rows)
    head: list[Row] = []
    try:
        head.extend(islice(filled, HEADER_WITHIN))
    except Unreadable as cause:
        # This may be the wrong delimiter or a sheet of no interest: the fault counts once the grid is chosen.
        return Grid(sheet, head, _failing(cause))
    return Grid(sheet, head, filled)


def _failing(cause: Unreadable) -> Iterator[Row]:
    yield from ()
    raise cause


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    count = 0
    for number, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > limits.COLUMNS:
            raise Unreadable(f"row {number} has more than the limit of {limits.COLUMNS} columns")
        if cells:
            count += 1
            if count > limits.CASES + HEADER_WITHIN:
                raise Unreadable(_TOO_MANY_ROWS)
            yield number, cells


def _tidy(text: str) -> str:
    return text.strip() if text.isascii() else _INVISIBLE.sub("", text).strip()


def _text_rows(text: str, delimiter: str) -> Iterator[Row]:
    # Spaces between a closing quotation mark and the delimiter are harmless, but the strict reader refuses them.
    text = re.sub(f'" +(?=[{delimiter}\n])', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if cells:
                yield number, [_tidy(cell) for cell in cells]
    except csv.Error as error:
        raise Unreadable(f"row {number + 1} cannot be split into cells ({error}); check its quotation marks") from None


def _worksheets(content: bytes) -> list[Grid]:
    try:
        _check_size(content)
        from openpyxl import load_workbook

        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=stored, keep_links=False)
                for stored in (True, False)
            )
            return [
                _grid(sheet.title, _unmerged(_sheet_rows(sheet, formulas[sheet.title]), _merges(sheet)))
                for sheet in values.worksheets
            ]
    except Unreadable:
        raise
    except Exception as error:  # openpyxl meets a damaged file with errors of every type
        raise Unreadable(f"is no Excel workbook, or is damaged ({type(error).__name__})") from None


def _check_size(content: bytes) -> None:
    """Count in the raw XML, since parsing a sheet that is too large takes many seconds."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            raise Unreadable(f"unpacks to more than the limit of {limits.UNPACKED_BYTES // 10**6} MB")
        for member in archive.infolist():
            if "worksheets/" in member.filename and member.filename.endswith(".xml"):
                rows = archive.read(member).split(b"</row>", _LAST_ROW)
                if sum(b"</v>" in row or b"</is>" in row for row in rows) > limits.CASES + HEADER_WITHIN:
                    raise Unreadable(_TOO_MANY_ROWS)
                if len(rows) > limits.CASES and _numeric_rows(rows) > limits.CASES:
                    raise Unreadable(_TOO_MANY_ROWS)


def _numeric_rows(rows: list[bytes]) -> int:
    """Rows with a stored number, which neither a title nor a header is."""
    return sum(row.count(b"</v>") > row.count(b't="s"') + row.count(b't="str"') for row in rows)


def _merges(sheet: Any) -> dict[tuple[int, int], int]:
    """The last row of each merged range, by its first row and column. openpyxl skips them when it only reads."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        ranges = [range_boundaries(found.decode()) for found in _MERGED.findall(source.read())]
    return {(top, left - 1): bottom for left, top, _right, bottom in ranges}


def _unmerged(rows: Iterable[Row], merges: Mapping[tuple[int, int], int]) -> Iterator[Row]:
    """A cell that is merged over several rows shows in each of them, but is stored only in the first."""
    reaching: dict[int, tuple[int, str]] = {}
    for number, cells in rows:
        if merges and any(cells):
            reaching = {column: merge for column, merge in reaching.items() if merge[0] >= number}
            for column, (_bottom, cell) in reaching.items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = cell
            reaching |= {n: (merges[number, n], cell) for n, cell in enumerate(cells) if (number, n) in merges}
        yield number, cells


def _sheet_rows(values: Any, formulas: Any) -> Iterator[Row]:
    # Some programs state a wrong size for the sheet, and openpyxl would stop there.
    values.reset_dimensions()
    formulas.reset_dimensions()
    try:
        for number, (stored, written) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
            if number > _LAST_ROW:
                raise Unreadable(_TOO_MANY_ROWS)
            yield number, [_cell(*pair) for pair in zip(stored, written, strict=True)]
    except Unreadable:
        raise
    except Exception as error:
        raise Unreadable(f"is damaged ({type(error).__name__})") from None


def _cell(stored: Any, written: Any) -> str:
    value = stored.value
    if value is None:
        if written.data_type == "f" and stored.data_type != "str":
            return Faulty(
                f"the formula in cell {written.coordinate} has no stored value; "
                "open the workbook in a spreadsheet program and save it"
            )
        return ""
    if stored.data_type == "e":
        return Faulty(f"cell {stored.coordinate} holds the error {value}")
    if isinstance(value, datetime.datetime | datetime.date | datetime.time | datetime.timedelta):
        return Faulty(f"cell {stored.coordinate} holds a date or a time ({value}); format it as a number or as text")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", stored.number_format or "")
        return Exact(unambiguous(value * 100, "%") if is_percent else f"{value:.15g}")
    return _tidy(str(value))
