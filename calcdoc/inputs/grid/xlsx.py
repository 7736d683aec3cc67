"""The cells of an Excel workbook, ordinary or strict."""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

from calcdoc.errors import Unreadable
from calcdoc.inputs import limits
from calcdoc.inputs.grid.archive import Archive, attributes
from calcdoc.inputs.grid.cells import (
    HEADER_WITHIN,
    LAST_COLUMN,
    LAST_ROW,
    TOO_MANY_ROWS,
    Features,
    Formula,
    Grid,
    Place,
    Row,
    column_index,
    date_cell,
    error_cell,
    grid_of,
    number_cell,
    tidy,
    valueless_cell,
)

_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}):([A-Z]{1,3}[0-9]{1,7})""")
_TRUE, _FALSE = ("1", "true"), ("0", "false")
_is_date = lru_cache(maxsize=1024)(is_date_format)
_column_index = lru_cache(maxsize=1024)(column_index)


def xlsx_grids(archive: Archive) -> list[Grid]:
    book = _Book(archive)
    return [_Sheet(book, part, is_hidden).grid(name) for name, part, is_hidden in book.sheets]


class _Book:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        main = self._part(self._relations(""), "officeDocument", "xl/workbook.xml")
        relations = self._relations(main)
        self.sheets: list[tuple[str, str, bool]] = []
        self.is_uncalculated = False
        for element in archive.elements(main, ("sheet", "calcPr")):
            found = attributes(element)
            kind, part = relations.get(found.get("id", ""), ("", ""))
            if element.tag == "calcPr":
                self.is_uncalculated = _is_uncalculated(found)
            elif kind != "chartsheet" and part in archive.names:
                self.sheets.append((found["name"], part, found.get("state", "visible") != "visible"))
        if len({part for _name, part, _is_hidden in self.sheets}) < len(self.sheets):
            raise Unreadable("is damaged: two worksheets share their cells")
        self.merges = {part: _scanned(archive.read(part)) for _name, part, _is_hidden in self.sheets}
        self.strings = self._strings(self._part(relations, "sharedStrings", "xl/sharedStrings.xml"))
        self.formats = self._formats(self._part(relations, "styles", "xl/styles.xml"))

    def _elements(self, part: str, *wanted: str) -> Iterator[Element]:
        return self.archive.elements(part, wanted) if part in self.archive.names else iter(())

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and the name of each part that this one refers to."""
        folder, file = posixpath.split(part)
        name = posixpath.join(folder, "_rels", f"{file}.rels")
        return {
            each.get("Id", ""): (
                each.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.get("Target", ""))).lstrip("/"),
            )
            for each in self._elements(name, "Relationship")
        }

    def _part(self, relations: dict[str, tuple[str, str]], wanted: str, usual: str) -> str:
        return next((part for kind, part in relations.values() if kind == wanted and part in self.archive.names), usual)

    def _strings(self, part: str) -> list[str]:
        return [tidy(_text(item).replace("x005F_", "")) for item in self._elements(part, "si")]

    def _formats(self, part: str) -> dict[str, str]:
        """The number format of each style."""
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        used: list[str] = []
        for group in self._elements(part, "numFmts", "cellStyleXfs", "cellXfs", "cellStyles", "font", "fill", "dxf"):
            if group.tag == "numFmts":
                codes |= {each.get("numFmtId", ""): each.get("formatCode", "") for each in group}
            elif group.tag == "cellXfs":
                used = [style.get("numFmtId", "0") for style in group]
        return {str(style): codes.get(number, "") for style, number in enumerate(used)}


class _Sheet:
    def __init__(self, book: _Book, part: str, is_hidden: bool) -> None:
        self.book, self.part = book, part
        self.features = Features(merges=book.merges[part], is_hidden=is_hidden, is_uncalculated=book.is_uncalculated)
        self.shared: dict[str, tuple[str, Place]] = {}
        self.array_ends: dict[int, int] = {}
        """For each column, the last row that an array formula fills. Only its first cell holds the formula."""

    def grid(self, name: str) -> Grid:
        return grid_of(name, self._rows(), self.features)

    def _rows(self) -> Iterator[Row]:
        number = 0
        try:
            for element in self.book.archive.elements(self.part, ("row", "col", "mergeCell", "hyperlink")):
                is_hidden = element.get("hidden") in _TRUE or float(element.get("width") or element.get("ht") or 1) == 0
                if element.tag == "row":
                    number = int(float(element.get("r", number + 1)))
                    if number > LAST_ROW:
                        raise Unreadable(TOO_MANY_ROWS)
                    if is_hidden:
                        self.features.hidden_rows.append(range(number, number + 1))
                    yield number, self._cells(number, element)
                elif element.tag == "col" and is_hidden:
                    first = int(element.attrib["min"])
                    self.features.hidden_columns.append(range(first - 1, int(element.get("max", first))))
        except (Unreadable, MemoryError):
            raise
        except Exception as error:  # a damaged file causes errors of every type
            raise Unreadable(f"is damaged ({type(error).__name__})") from None

    def _cells(self, number: int, row: Element) -> list[str]:
        cells: list[str] = []
        column = -1
        for element in row.findall("c"):
            name = element.get("r")
            column = _column_index(name.rstrip("0123456789").strip("$")) if name else column + 1
            if not 0 <= column < LAST_COLUMN:
                raise Unreadable(f"is damaged: row {number} has a cell beyond the last column")
            cell = self._cell((number, column), element)
            if cell or column < limits.COLUMNS:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = cell
        return cells

    def _cell(self, place: Place, element: Element) -> str:
        kind, value, formula = element.get("t", "n"), element.findtext("v"), element.find("f")
        if formula is not None:
            self._note_formula(place, formula, value)
        elif self.array_ends and place[0] <= self.array_ends.get(place[1], 0):
            self.features.formulas[place] = Formula("")
        if kind == "inlineStr" and (inline := element.find("is")) is not None:
            return tidy(_text(inline))
        if not value or kind == "inlineStr":
            return valueless_cell(place) if formula is not None and kind != "str" else ""
        if kind == "n":
            code = self.book.formats.get(element.get("s", "0"), "")
            return date_cell(place) if _is_date(code) else number_cell(float(value), code)
        if kind == "s":
            return self.book.strings[int(value)]
        if kind == "b":
            return "false" if value in _FALSE else "true"
        if kind == "e":
            return error_cell(place, value)
        return date_cell(place) if kind == "d" else tidy(value)

    def _note_formula(self, place: Place, formula: Element, value: str | None) -> None:
        text, origin = formula.text or "", place
        if formula.get("t") == "shared":
            text, origin = self.shared.setdefault(formula.get("si", ""), (text, place))
        if self.book.is_uncalculated or value in ("0", "0.0", ""):
            self.features.formulas[place] = Formula(text, place[0] - origin[0], place[1] - origin[1])
        if self.book.is_uncalculated and formula.get("t") == "array" and ":" in formula.get("ref", ""):
            bottom, right = _place(formula.attrib["ref"].partition(":")[2])
            self.array_ends |= dict.fromkeys(range(place[1], min(right + 1, limits.COLUMNS)), bottom)


def _is_uncalculated(settings: dict[str, str]) -> bool:
    is_left_stale = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in _FALSE
    return settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted") in _FALSE or is_left_stale


def _text(item: Element) -> str:
    """Plain or in formatted runs, without the phonetic hints."""
    return "".join(holder.findtext("t") or "" for holder in (item, *item.findall("r")))


def _place(name: str) -> Place:
    column = name.rstrip("0123456789")
    return int(name[len(column) :]), column_index(column)


def _scanned(xml: bytes) -> dict[Place, Place]:
    """A sheet's merged ranges, which follow its rows. Rows are counted here too, since parsing takes many seconds."""
    rows = xml.split(b"</row>", LAST_ROW)
    if sum(b"</v>" in row or b"</is>" in row for row in rows) > limits.CASES + HEADER_WITHIN:
        raise Unreadable(TOO_MANY_ROWS)
    if len(rows) > limits.CASES and _numeric_rows(rows) > limits.CASES:
        raise Unreadable(TOO_MANY_ROWS)
    return {_place(found[1].decode()): _place(found[2].decode()) for found in _MERGED.finditer(rows[-1])}


def _numeric_rows(rows: list[bytes]) -> int:
    """Rows with a stored number, which neither a title nor a header is."""
    return sum(row.count(b"</v>") > row.count(b't="s"') + row.count(b't="str"') for row in rows)
