"""The engineer's own table, with the values of one input changed or added."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import Unreadable
from calcdoc.inputs.editing import delimited
from calcdoc.inputs.editing.dependents import Area, dependents, formulas_of
from calcdoc.inputs.editing.workbook import Workbook
from calcdoc.inputs.grid import ZIP, grids
from calcdoc.inputs.grid.archive import Archive
from calcdoc.inputs.grid.cells import Exact, Faulty, address
from calcdoc.inputs.header import CHAINAGE
from calcdoc.inputs.model import Element, Project
from calcdoc.inputs.table import Column, TableReader, TableRow
from calcdoc.sheet import Given
from calcdoc.units.reading import Notation, is_bare_number, read_quantity, typed_unit, unambiguous
from calcdoc.units.unit import read_unit

Cell = str | float
Values = Mapping[int, Given]
"""By the number of their row."""

_POINTS = Notation(settled_mark=".")


class OwnTable:
    """`column` is that of the input `key`. Where the table has none, `is_new` is set, and it is the first free one.

    `copy` is the name and the content of a file with the same rows, which stands in for the element's table.
    """

    def __init__(self, project: Project, element: Element, key: str, copy: tuple[str, bytes] | None = None) -> None:
        self.element, self.key = element, key
        self._name, self.content = copy or (element.table, project.files[element.table])
        toml = TomlTable(project.data["element"][element.name], "", [])
        notation = Notation(german=project.cover.style.language == "de")
        reader = TableReader(self._name, element.kind.declared, notation, [])
        sheet = "" if copy and self._name.lower().endswith(".csv") else toml.text("sheet")
        reader.read(self.content, sheet, toml.texts("ignore_columns"))
        assert reader.layout is not None
        self.layout, self.is_new = reader.layout, key not in reader.layout.columns
        self.has_outdated_formulas = False

    @cached_property
    def column(self) -> Column:
        if not self.is_new:
            return self.layout.columns[self.key]
        last = max(row.number for row in self.element.rows)
        width = max(len(cells) for number, cells in self._cells.items() if self.layout.header_row <= number <= last)
        return Column(width, self.key, self.key, "")

    @property
    def is_text(self) -> bool:
        return bool(self.layout.delimiter)

    @property
    def is_excel(self) -> bool:
        return self.content.startswith(ZIP) and "content.xml" not in Archive(self.content).names

    def changed(self, values: Values, with_units: bool = False) -> bytes:
        """The file. Raises `Unreadable`. `with_units` writes text with its unit, which no cell format can rescale."""
        cells = self._new_cells(values, with_units)
        if self.is_text:
            mark, delimiter = self.layout.decimal_mark, self.layout.delimiter
            if all(len(typed) == 1 and "," not in typed[0] for typed in self._cells.values()):
                mark, delimiter = ".", ","  # a lone column has shown no delimiter yet
            texts = {number: as_text(cell, mark if number in values else ".") for number, cell in cells.items()}
            widen = {*self.layout.rows.values(), self.layout.units_row or 0} if self.is_new else set()
            return delimited.with_cells(self.content, delimiter, self.column.index, texts, widen)
        if not self.is_excel:
            raise Unreadable("calcdoc cannot change an .xls or .ods workbook")
        book = Workbook(self.content)
        self._check_formulas(book, cells)
        try:
            return book.with_cells(self.layout.sheet, self.column.index, cells, self.layout.header_row)
        except UnicodeDecodeError:
            raise Unreadable("its worksheet is not stored in UTF-8") from None

    def plain_rows(self, values: Values) -> list[list[Cell]]:
        """All that the table says, without formats or formulas, for a file of another type."""
        rows: dict[int, list[Cell]] = {number: list(map(_plain, cells)) for number, cells in self._cells.items()}
        for row in self.element.rows:
            if row.number not in values and (row.doubts or row.other_readings):
                raise Unreadable(f"row {row.number} is in doubt, which a copy would hide; mend it first")
            for column in self.layout.columns.values():
                if column.has_values:
                    _put(rows[row.number], column.index, self._as_read(row, column))
        for number, cell in self._new_cells(values, with_units=False).items():
            _put(rows[number], self.column.index, cell)
        width = max(len(cells) for number, cells in rows.items() if number >= self.layout.header_row)
        filled = [rows.get(number, []) for number in range(1, max(rows) + 1)]
        return [cells + [""] * (width - len(cells)) for cells in filled]

    @cached_property
    def _cells(self) -> dict[int, list[str]]:
        wanted = (self.layout.sheet, self.layout.delimiter)
        found = grids(self._name, self.content)
        grid = next(each for each in found if (each.sheet, each.features.delimiter) == wanted)
        return dict((*grid.head, *grid.rest))

    def _new_cells(self, values: Values, with_units: bool) -> dict[int, Cell]:
        column, headings = self.column, dict[int, Cell]()
        if self.is_new:
            unit = next((typed_unit(given.typed).label for given in values.values() if given.symbol), "")
            column = replace(column, unit=unit)
            headings[self.layout.header_row] = f"{self.key} [{unit}]" if unit else self.key
            if unit and self.layout.units_row:
                is_bracketed = any(cell.startswith("[") for cell in self._cells[self.layout.units_row])
                headings[self.layout.header_row] = self.key
                headings[self.layout.units_row] = f"[{unit}]" if is_bracketed else unit
        return headings | {
            number: given.typed if with_units else cell_of(given, column.unit) for number, given in values.items()
        }

    def _as_read(self, row: TableRow, column: Column) -> Cell:
        cells = self._cells[row.number]
        cell, given = cells[column.index] if column.index < len(cells) else "", row.given.get(column.key)
        if column.key == CHAINAGE and row.chainage is not None and is_bare_number(cell):
            unit = read_unit(column.unit)
            return float(f"{row.chainage / unit.factor:.15g}") if unit.label else unambiguous(row.chainage, "m")
        if given is None or given.symbol is None:
            return given.typed if given else str(cell)
        unit, number = typed_unit(given.typed), read_quantity(given.typed, _POINTS)[0]
        # The value that was read shows whether a mark parted thousands.
        other = read_quantity(given.typed, Notation(settled_mark=","))[0]
        if other != number and self._value_of(column, other, unit.label) == given.value:
            number = other
        return cell_of(replace(given, typed=unambiguous(number, unit.label)), column.unit)

    def _value_of(self, column: Column, number: float, unit: str) -> object:
        try:
            return self.element.kind.declared[column.key].read(unambiguous(number, unit), _POINTS).value
        except Unreadable:
            return None

    def _check_formulas(self, book: Workbook, cells: Mapping[int, Cell]) -> None:
        sheet, index, formulas = self.layout.sheet, self.column.index, formulas_of(book)
        for formula in formulas:
            if formula.fills.sheet == sheet and (place := formula.fills.first_of(cells, [index])):
                raise Unreadable(f"cell {address(place)} holds a formula, which is not overwritten")
        outdated = dependents(formulas, Area(sheet, min(cells), index, max(cells), index))
        rows = set(self.layout.rows.values())
        inputs = [column.index for column in self.layout.columns.values() if column.has_values]
        for area in outdated:
            if area.sheet == sheet and (place := area.first_of(rows, inputs)):
                raise Unreadable(f"the formula in cell {address(place)} gives an input that may depend on {self.key}")
        self.has_outdated_formulas = bool(outdated)


def cell_of(given: Given, column_unit: str) -> Cell:
    """A bare number where the heading has its unit."""
    if given.symbol and typed_unit(given.typed) == read_unit(column_unit):
        return read_quantity(given.typed, _POINTS)[0]
    return given.typed


def as_text(cell: Cell, mark: str) -> str:
    text = cell if isinstance(cell, str) else unambiguous(cell)
    number, space, unit = text.partition(" ")
    return number.replace(".", mark) + space + unit


def _plain(cell: str) -> Cell:
    if isinstance(cell, Faulty):
        return ""
    return float(cell) if isinstance(cell, Exact) and is_bare_number(cell) else str(cell)


def _put(cells: list[Cell], index: int, cell: Cell) -> None:
    cells += [""] * (index + 1 - len(cells))
    cells[index] = cell
