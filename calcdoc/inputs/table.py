"""Read a table of cases: one case a row, overriding the element's inputs."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import Number
from calcdoc.errors import Problem, Unreadable, quoted, suggestion
from calcdoc.inputs import limits
from calcdoc.inputs.grid import Exact, Faulty, Row, grids
from calcdoc.inputs.header import CHAINAGE, NAME, NOTE, Column, find_header, plain, read_columns, units_row
from calcdoc.sheet import Given
from calcdoc.text import Text, _
from calcdoc.units.measures import DISTANCE
from calcdoc.units.reading import Notation, is_bare_number, is_doubtful, settled_mark
from calcdoc.units.unit import read_unit

_NO_CASE = re.compile(r"[`=*_-]{3,}|(grand |sub)?totals?:?|(sum|summe|gesamt|average|mean|mittel|mittelwert):?", re.I)
_CHAINAGE = Input(CHAINAGE, "x", "", Number(DISTANCE))


@dataclass(slots=True)
class TableRow:
    """`keys` holds the inputs whose cells are filled, also where they were refused."""

    number: int
    name: str
    note: str = ""
    chainage: float | None = None
    given: dict[str, Given] = field(default_factory=dict)
    keys: list[str] = field(default_factory=list)


class TableReader:
    def __init__(self, file: str, declared: Mapping[str, Input], notation: Notation, problems: list[Problem]) -> None:
        self.file, self.notation, self.problems = file, notation, problems
        self.declared = declared
        self.remarks: list[Text] = []

    def read(self, content: bytes, sheet: str, ignored: Collection[str]) -> list[TableRow]:
        try:
            grid, position = find_header(grids(self.file, content), self.declared, sheet)
            (header_number, header), *body = [*grid.head[position:], *grid.rest]
            columns = read_columns(header, self.declared)
            if body and (units := units_row(body[0][1], columns)):
                units_number = body.pop(0)[0]
                columns = [self._with_unit(column, units.get(column.index, ""), units_number) for column in columns]
            body = [(number, cells) for number, cells in body if not _is_comment(cells)]
            if not body:
                raise Unreadable("has a header but no cases")
            if len(body) > limits.CASES:
                raise Unreadable(f"has {len(body)} cases, more than the limit of {limits.CASES}")
        except Unreadable as cause:
            self._refuse("", str(cause))
            return []
        for number, cells in grid.head[:position]:
            if sum(map(is_bare_number, cells)) > 1:
                self._refuse(f"row {number}", f"holds values above the header, which is in row {header_number}")
        looks_continental = self.notation.german or (grid.has_semicolons and len(header) > 1)
        return self._rows(self._known(columns, header_number, body, ignored), body, looks_continental)

    def _refuse(self, place: str, cause: str) -> None:
        self.problems.append(Problem(self.file, place, cause))

    def _with_unit(self, column: Column, unit: str, number: int) -> Column:
        if column.unit and unit and column.unit != unit:
            self._refuse(f"row {number}, {column.place}", f"the unit {quoted(unit)} contradicts the header")
        return replace(column, unit=column.unit or unit)

    def _known(self, columns: list[Column], number: int, body: Sequence[Row], ignored: Collection[str]) -> list[Column]:
        skipped = {plain(name) for name in ignored}
        width = max(len(cells) for _number, cells in body)
        known: dict[str, Column] = {}
        for column in [*columns, *(Column(index, "", "", "") for index in range(len(columns), width))]:
            place = f"row {number}, {column.place}"
            if skipped & {plain(column.heading), plain(_name_in(column.heading))}:
                continue
            if not column.heading:
                self._check_unheaded(column, body)
            elif not column.key:
                hint = suggestion(_name_in(column.heading), [NAME, CHAINAGE, NOTE, *self.declared])
                self._refuse(place, f"unknown column, and not listed in ignore_columns; {hint}")
            elif column.key in known:
                self._refuse(place, f"{column.key} is in {known[column.key].place} too")
            elif self._has_readable_unit(column, place):
                known[column.key] = column
        return list(known.values())

    def _has_readable_unit(self, column: Column, place: str) -> bool:
        try:
            if column.key not in (NAME, NOTE):
                read_unit(column.unit)
        except Unreadable as cause:
            self._refuse(place, str(cause))
            return False
        return True

    def _check_unheaded(self, column: Column, body: Sequence[Row]) -> None:
        filled = [(number, cells[column.index]) for number, cells in body if cells[column.index : column.index + 1]]
        filled = [(number, cell) for number, cell in filled if cell]
        counted = [cell for _number, cell in filled]
        if column.index == 0 and counted in ([str(n + start) for n in range(len(body))] for start in (0, 1)):
            return  # the row numbers that data tools write
        for number, cell in filled:
            cause = f"{quoted(cell)} stands in a column without a heading; has a decimal comma split a number?"
            self._refuse(f"row {number}, {column.place}", cause)

    def _rows(self, columns: Sequence[Column], body: Sequence[Row], looks_continental: bool) -> list[TableRow]:
        rows = [TableRow(number, str(count)) for count, (number, _cells) in enumerate(body, 1)]
        cells = {
            column: [row[column.index] if column.index < len(row) else "" for _number, row in body]
            for column in columns
        }
        values = [column for column in columns if column.key in self.declared or column.key == CHAINAGE]
        typed = {column: {cell for cell in cells[column] if type(cell) is str} for column in values}
        whole_table = settled_mark(cell for column in values for cell in typed[column])
        for column in columns:
            if column in typed:
                own_mark = settled_mark(typed[column])
                notation = replace(self.notation, settled_mark=own_mark or whole_table)
                if looks_continental and not own_mark and whole_table != ",":
                    self._remark_on_points(column, typed[column])
                self._read_values(column, cells[column], rows, notation)
            else:
                self._read_words(column, cells[column], rows)
        first_rows: dict[str, int] = {}
        for row in rows:
            if _NO_CASE.fullmatch(row.name):
                self._refuse(f"row {row.number}", f"{quoted(row.name)} looks like no case; delete the row or rename it")
            if first_rows.setdefault(row.name, row.number) != row.number:
                self._refuse(f"row {row.number}", f"the name {quoted(row.name)} is that of row {first_rows[row.name]}")
        return rows

    def _remark_on_points(self, column: Column, cells: Collection[str]) -> None:
        if doubtful := [cell for cell in cells if "." in cell and is_doubtful(cell)]:
            text = _(
                "{file}, column “{column}”: the point in {cell} is read as a decimal point. If it parts "
                "thousands, remove it.",
                file=self.file,
                column=column.heading,
                cell=min(doubtful),
            )
            self.remarks.append(text)

    def _read_words(self, column: Column, cells: Sequence[str], rows: Sequence[TableRow]) -> None:
        for cell, row in zip(cells, rows, strict=True):
            if isinstance(cell, Faulty):
                self._refuse(f"row {row.number}, {column.place}", cell)
            elif column.key == NOTE:
                row.note = _unguarded(cell)
            elif len(cell) > limits.TITLE_CHARACTERS:
                self._refuse(
                    f"row {row.number}, {column.place}", f"a name has at most {limits.TITLE_CHARACTERS} characters"
                )
            elif cell:
                row.name = " ".join(_unguarded(cell).split())

    def _read_values(self, column: Column, cells: Sequence[str], rows: Sequence[TableRow], notation: Notation) -> None:
        declared = self.declared.get(column.key, _CHAINAGE)
        read: dict[tuple[type, str], Given | Unreadable] = {}
        for cell, row in zip(cells, rows, strict=True):
            if not cell:
                continue
            if (type(cell), cell) not in read:
                try:
                    read[type(cell), cell] = self._read_cell(declared, column.unit, cell, notation)
                except Unreadable as cause:
                    read[type(cell), cell] = cause
            given = read[type(cell), cell]
            row.keys.append(column.key)
            if isinstance(given, Unreadable):
                self._refuse(f"row {row.number}, {column.place}", str(given))
            elif declared is _CHAINAGE:
                row.chainage = given.value
            else:
                row.given[column.key] = given

    def _read_cell(self, declared: Input, unit: str, cell: str, notation: Notation) -> Given:
        if isinstance(cell, Faulty):
            raise Unreadable(cell)
        if isinstance(cell, Exact):
            notation = Notation(settled_mark=".")
        if unit and isinstance(declared.reader, Number) and is_bare_number(cell) and read_unit(unit).label:
            cell = f"{cell} {unit}"
        return declared.read(cell, notation, source=self.file)


def _name_in(heading: str) -> str:
    return re.split(r"[\[(]", heading)[0].strip()


def _unguarded(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula, and is no part of the text."""
    return cell[1:] if cell[:1] == "'" and cell[1:2] in tuple("=+-@") else str(cell)


def _is_comment(cells: Sequence[str]) -> bool:
    return len(cells) == 1 and cells[0].startswith("# ")
