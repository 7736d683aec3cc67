"""Find a workbook's formulas, and those whose stored value a change may outdate. In doubt, a formula is one of them."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from calcdoc.inputs.editing.workbook import Workbook
from calcdoc.inputs.grid.cells import LAST_COLUMN, LAST_ROW, Place, column_index

_CORNER = r"\$?[A-Z]{1,3}\$?\d+"
_REFERENCE = re.compile(
    r"(?:'(?P<quoted>(?:[^']|'')+)'!|(?P<sheet>(?<![\w.])[\w.:]+)!|(?<![\w.]))"
    rf"(?P<area>{_CORNER}(?::{_CORNER})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?\d+:\$?\d+)(?![\w(])"
)
_PARTS = re.compile(r"(?:(\$?)([A-Z]+))?(?:(\$?)(\d+))?")
_UNTRACEABLE = re.compile(r"\[|\b(?:INDIRECT|OFFSET)\(")


class Area(NamedTuple):
    """Without a `sheet` it may lie on any."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    def meets(self, other: "Area") -> bool:
        return (
            self.sheet in ("", other.sheet)
            and max(self.top, other.top) <= min(self.bottom, other.bottom)
            and max(self.left, other.left) <= min(self.right, other.right)
        )

    def first_of(self, rows: Collection[int], columns: Collection[int]) -> Place | None:
        column = next((index for index in columns if self.left <= index <= self.right), None)
        hits = (row for row in range(self.top, self.bottom + 1) if row in rows)
        return None if column is None else next(((row, column) for row in hits), None)


class Formula(NamedTuple):
    fills: Area
    takes: list[Area]


_ANYWHERE = Area("", 1, 0, LAST_ROW, LAST_COLUMN)


def formulas_of(book: Workbook) -> list[Formula]:
    return [formula for sheet in book.sheets for formula in _formulas(book, sheet)]


def dependents(formulas: list[Formula], changed: Area) -> list[Area]:
    """In each column, all rows between the first and the last that changed count as changed."""
    outdated, found = {(changed.sheet, changed.left, changed.right): changed}, list[Area]()
    while True:
        waiting = []
        for formula in formulas:
            if not any(area.meets(other) for area in formula.takes for other in outdated.values()):
                waiting.append(formula)
                continue
            own = formula.fills
            found.append(own)
            known = outdated.get(key := (own.sheet, own.left, own.right), own)
            outdated[key] = own._replace(top=min(own.top, known.top), bottom=max(own.bottom, known.bottom))
        if len(waiting) == len(formulas):
            return found
        formulas = waiting


def _formulas(book: Workbook, sheet: str) -> Iterator[Formula]:
    shared: dict[str, tuple[str, Place]] = {}
    number = 0
    for row in book.archive.elements(book.sheets[sheet], ("row",)):
        number, column = int(float(row.get("r", number + 1))), -1
        for cell in row.findall("c"):
            name = cell.get("r")
            column = column_index(name.rstrip("0123456789").strip("$")) if name else column + 1
            if (formula := cell.find("f")) is None:
                continue
            text, origin, fills = formula.text or "", (number, column), Area(sheet, number, column, number, column)
            if formula.get("t") == "shared":
                text, origin = shared.setdefault(formula.get("si", ""), (text, origin))
            elif formula.get("ref"):
                fills = _area(sheet, formula.attrib["ref"], 0, 0)
            yield Formula(fills, list(_taken(book, sheet, text, number - origin[0], column - origin[1])))


def _taken(book: Workbook, sheet: str, text: str, down: int, across: int) -> Iterator[Area]:
    text = re.sub(r'"[^"]*"', "", text)
    if _UNTRACEABLE.search(text):
        yield _ANYWHERE
    for found in _REFERENCE.finditer(text):
        yield _area(_sheet_of(book, found, sheet), found["area"], down, across)
    words = set(re.findall(r"[\w.]+", text.lower()))
    for meaning in (meaning for name, meaning in book.names if name.lower() in words):
        if (fixed := _REFERENCE.fullmatch(meaning)) and re.fullmatch(r"(\$[A-Z]+|\$\d+|:)+", fixed["area"]):
            yield _area(_sheet_of(book, fixed, ""), fixed["area"], 0, 0)
        elif not re.fullmatch(r"[\d.eE+-]*", meaning):
            yield _ANYWHERE


def _sheet_of(book: Workbook, reference: re.Match[str], own: str) -> str:
    named = (reference["quoted"] or "").replace("''", "'") or reference["sheet"] or own
    return named if named in book.sheets else ""


def _area(sheet: str, text: str, down: int, across: int) -> Area:
    rows, columns = [], []
    for corner in filter(None, map(_PARTS.fullmatch, text.split(":"))):
        fixed_column, column, fixed_row, row = corner.groups()
        columns += [column_index(column) + (0 if fixed_column else across)] if column else [0, LAST_COLUMN]
        rows += [int(row) + (0 if fixed_row else down)] if row else [1, LAST_ROW]
    return Area(sheet, min(rows, default=1), min(columns, default=0), max(rows, default=1), max(columns, default=0))
