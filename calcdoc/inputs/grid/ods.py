"""The cells of an OpenDocument spreadsheet, as LibreOffice saves it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from calcdoc.errors import Unreadable
from calcdoc.inputs import limits
from calcdoc.inputs.grid.archive import Archive, attributes
from calcdoc.inputs.grid.cells import (
    LAST_ROW,
    TOO_MANY_ROWS,
    Faulty,
    Features,
    Formula,
    Grid,
    Place,
    Row,
    date_cell,
    error_cell,
    grid_of,
    number_cell,
    tidy,
    valueless_cell,
)
from calcdoc.inputs.grid.formats import unit_in

_STYLES = ("style", "number-style", "currency-style")
_MOST_CELLS = limits.CASES * limits.COLUMNS
_MOST_FORMULAS = 1_000_000
_SPREADSHEET_PROGRAM = re.compile("office|excel|gnumeric|calligra|google", re.IGNORECASE)
_AFTER_NUMBER = re.compile(r"[-−]?[0-9][0-9.,'’\s]*(.*)")


def ods_grids(archive: Archive) -> list[Grid]:
    styles = _Styles()
    for element in archive.elements("styles.xml", _STYLES) if "styles.xml" in archive.names else ():
        styles.add(element)
    found: list[Grid] = []
    sheet, size, is_calculated = _Sheet(styles), 0, _is_calculated(archive)
    for element in archive.elements("content.xml", (*_STYLES, "table-column", "table-row", "table")):
        if element.tag == "table-row":
            size += sheet.add_row(element)
        elif element.tag == "table-column":
            sheet.add_column(attributes(element))
        elif element.tag == "table":
            named = attributes(element)
            sheet.features.is_hidden = named.get("style-name") in styles.hidden
            sheet.features.is_uncalculated = not is_calculated
            found.append(grid_of(named.get("name") or f"Sheet{len(found) + 1}", sheet.rows(), sheet.features))
            sheet = _Sheet(styles)
        else:
            styles.add(element)
        if size > _MOST_CELLS:
            raise Unreadable(f"has more cells than {limits.CASES} cases of {limits.COLUMNS} columns, the limit")
    return found


def _is_calculated(archive: Archive) -> bool:
    """The format has no mark for that, so the program that wrote the file must tell."""
    writers = archive.elements("meta.xml", ("generator",)) if "meta.xml" in archive.names else ()
    return any(_SPREADSHEET_PROGRAM.search(writer.text or "") for writer in writers)


class _Styles:
    """Gives each style's number format as Excel would write it."""

    def __init__(self) -> None:
        self.codes: dict[str, str] = {}
        self.follows: dict[str, str] = {}
        self.hidden: set[str] = set()

    def add(self, style: Element) -> None:
        found = attributes(style)
        name = found.get("name", "")
        if style.tag == "style":
            self.follows[name] = found.get("data-style-name") or found.get("parent-style-name", "")
            if any(attributes(part).get("display") == "false" for part in style):
                self.hidden.add(name)
            return
        sections = []
        for rule in map(attributes, style.findall("map")[:3]):
            condition = rule.get("condition", "").removeprefix("value()")
            code = self.codes.get(rule.get("apply-style-name", ""), "")[:255]
            sections.append(code if condition in (">=0", ">0", "<0") else f"[{condition}]{code}")
        self.codes[name] = ";".join([*sections, "".join(map(_code_of, style))])

    def code(self, name: str) -> str:
        for _generation in range(10):
            if name in self.codes or name not in self.follows:
                break
            name = self.follows[name]
        return self.codes.get(name, "")


def _code_of(part: Element) -> str:
    if part.tag in ("text", "currency-symbol"):
        return '"' + (part.text or "").replace('"', "") + '"'
    if part.tag not in ("number", "scientific-number", "fraction"):
        return ""
    inner = '"+"0' if "+" in "".join(part.itertext()) else ""
    thousands = len(f"{float(attributes(part).get('display-factor', 1)):.0f}") // 3
    return "0" + inner + "," * thousands


@dataclass
class _Sheet:
    """A repeated row is kept once, and a repeated cell only up to the limit, so that a small file stays small."""

    styles: _Styles
    features: Features = field(default_factory=Features)
    column_styles: list[str] = field(default_factory=list)
    stored: list[tuple[range, list[str]]] = field(default_factory=list)
    next_row: int = 1
    formula_count: int = 0

    def add_column(self, found: dict[str, str]) -> None:
        first = len(self.column_styles)
        count = min(_count(found, "number-columns-repeated"), limits.COLUMNS + 1 - first)
        self.column_styles += [found.get("default-cell-style-name", "")] * count
        if count and found.get("visibility", "visible") != "visible":
            self.features.hidden_columns.append(range(first, first + count))

    def add_row(self, row: Element) -> int:
        """Returns the number of cells that are kept for it."""
        found = attributes(row)
        numbers = range(self.next_row, self.next_row + _count(found, "number-rows-repeated"))
        self.next_row = numbers.stop
        cells: list[str] = []
        before = len(self.features.formulas)
        for element in row:
            if len(cells) <= limits.COLUMNS:
                cells += self._cells((numbers.start, len(cells)), element, found.get("default-cell-style-name", ""))
            elif not cells[-1]:  # whatever stands beyond the limit must still be noticed
                cells[-1] = _text(element) or attributes(element).get("value", "")
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            self.stored.append((numbers, cells))
            if found.get("visibility", "visible") != "visible":
                self.features.hidden_rows.append(numbers)
        self.formula_count += len(numbers) * (len(self.features.formulas) - before)
        if self.formula_count > _MOST_FORMULAS:
            raise Unreadable(f"has more than the limit of {_MOST_FORMULAS} formulas that give 0")
        return len(cells)

    def rows(self) -> Iterator[Row]:
        formulas = self.features.formulas
        for numbers, cells in self.stored:
            if numbers.stop > LAST_ROW + 1:
                raise Unreadable(TOO_MANY_ROWS)
            yield numbers.start, list(cells)
            repeated = [column for column in range(len(cells)) if (numbers.start, column) in formulas]
            for number in numbers[1:]:
                formulas |= {(number, column): formulas[numbers.start, column] for column in repeated}
                yield number, list(cells)

    def _cells(self, place: Place, element: Element, row_style: str) -> list[str]:
        found, (row, first) = attributes(element), place
        columns = range(first, min(first + _count(found, "number-columns-repeated"), limits.COLUMNS + 1))
        down, across = _count(found, "number-rows-spanned"), _count(found, "number-columns-spanned")
        if down > 1 or across > 1:
            self.features.merges[place] = row + down - 1, first + across - 1
        if not len(element) and "value-type" not in found and "formula" not in found:
            return [""] * len(columns)
        cells: list[str] = []
        last_code = None
        for column in columns:
            column_style = self.column_styles[column] if column < len(self.column_styles) else ""
            code = self.styles.code(found.get("style-name") or row_style or column_style)
            is_repeat = code == last_code and not isinstance(cells[-1], Faulty)
            cells.append(cells[-1] if is_repeat else _cell((row, column), element, found, code))
            last_code = code
            if "formula" in found and cells[-1] == "0":
                text = re.sub(r"^\w*:?=|(?<=[\[:])\.", "", found["formula"])
                self.features.formulas[row, column] = Formula(re.sub(r"[\[\]]", "", text).replace(";", ","))
        return cells


def _count(found: dict[str, str], name: str) -> int:
    return max(int(found[name]), 1) if name in found else 1


def _cell(place: Place, element: Element, found: dict[str, str], code: str) -> str:
    kind = found.get("value-type")
    if "formula" in found and "error" in element.attrib.values():
        return error_cell(place, _text(element))
    if kind in ("float", "currency", "percentage") and "value" in found:
        if kind == "percentage":
            code = "0%"
        elif not code and (shown := _AFTER_NUMBER.fullmatch(_text(element))) and (unit := unit_in(shown[1])):
            code = f'0"{unit}"'
        return number_cell(float(found["value"]), code)
    if kind in ("date", "time"):
        return date_cell(place)
    if kind == "boolean":
        return found.get("boolean-value", "")
    text = tidy(found.get("string-value", "")) or _text(element)
    is_valueless = "formula" in found and not text and kind != "string" and element.find("p") is None
    return valueless_cell(place) if is_valueless else text


def _text(cell: Element) -> str:
    """Only the cell's own paragraphs, since a comment has some too."""
    return tidy("\n".join(map(_paragraph, cell.findall("p"))))


def _paragraph(element: Element) -> str:
    own = {"s": " ", "tab": " ", "line-break": "\n"}.get(element.tag, element.text or "")
    return own + "".join(_paragraph(part) + (part.tail or "") for part in element)
