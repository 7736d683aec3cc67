"""Cells, rows and grids, which are the same for every type of file."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple, TypeAlias

from calcdoc.errors import Unreadable
from calcdoc.inputs import limits
from calcdoc.inputs.grid.formats import Display, displays
from calcdoc.units.reading import unambiguous

HEADER_WITHIN = 30
"""The header is looked for in this many filled rows."""

TOO_MANY_ROWS = f"has more than the limit of {limits.CASES} cases"
LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")

Row: TypeAlias = tuple[int, list[str]]
Place: TypeAlias = tuple[int, int]
"""A row's number, counted from 1, and a column's index, counted from 0."""


class Exact(str):
    """A number that a workbook stores as one, so that its decimal mark is not in doubt."""

    __slots__ = ()


class Formatted(Exact):
    """A stored number whose format adds a unit or scales it."""

    __slots__ = ("display",)
    display: Display


class Faulty(str):
    """Why a cell has no value that can be used."""


class Date(Faulty):
    """A date is no input, but it may stand in a footer."""


class Formula(NamedTuple):
    """A shared formula has the text of another cell, which lies `down` rows above and `across` columns to the left."""

    text: str
    down: int = 0
    across: int = 0


@dataclass
class Features:
    """What a file says beside its values. It is complete once every row has been read."""

    delimiter: str = ""
    padded: dict[int, int] = field(default_factory=dict)
    """The number of cells in each line of text that ends in empty ones."""
    merges: dict[Place, Place] = field(default_factory=dict)
    """The last cell of each merged range, by its first."""
    spans: dict[int, list[tuple[int, int]]] = field(default_factory=dict)
    """For each row, the first and last column of the cells that are merged across."""
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    is_hidden: bool = False
    is_uncalculated: bool = False
    formulas: dict[Place, Formula] = field(default_factory=dict)
    """Those whose stored value may be a placeholder: those that give 0, and all in a sheet marked as uncalculated."""


@dataclass(frozen=True)
class Grid:
    """One way to read the file: a worksheet, or the text with one delimiter. Empty rows are left out."""

    sheet: str
    head: list[Row]
    rest: Iterator[Row]
    features: Features


def grid_of(sheet: str, rows: Iterable[Row], features: Features) -> Grid:
    filled = _filled(_unmerged(rows, features) if features.merges else rows)
    head: list[Row] = []
    try:
        head.extend(islice(filled, HEADER_WITHIN))
    except Unreadable as cause:
        # This may be the wrong delimiter or a sheet of no interest: the fault counts once the grid is chosen.
        return Grid(sheet, head, _failing(cause), features)
    return Grid(sheet, head, filled, features)


def letters(column: int) -> str:
    name, number = "", column + 1
    while number:
        number, letter = divmod(number - 1, 26)
        name = chr(ord("A") + letter) + name
    return name


def column_index(name: str) -> int:
    number = 0
    for letter in name.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def address(place: Place) -> str:
    return f"{letters(place[1])}{place[0]}"


def tidy(text: str) -> str:
    return text.strip() if text.isascii() else _INVISIBLE.sub("", text).strip()


def number_cell(value: float, number_format: str) -> Exact:
    positive, negative = displays(number_format)
    display = negative if value < 0 else positive
    if display is None:
        return Exact(f"{value:.15g}")
    if display.is_percent:
        return Exact(unambiguous(value * 100, "%"))
    cell = Formatted(f"{value:.15g}")
    cell.display = display
    return cell


def date_cell(place: Place) -> Date:
    return Date(f"cell {address(place)} holds a date or a time; format it as a number or as text")


def error_cell(place: Place, error: str) -> Faulty:
    return Faulty(f"cell {address(place)} holds the error {error}")


def valueless_cell(place: Place) -> Faulty:
    return Faulty(
        f"the formula in cell {address(place)} has no stored value; "
        "open the workbook in a spreadsheet program and save it"
    )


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
                raise Unreadable(TOO_MANY_ROWS)
            yield number, cells


def _unmerged(rows: Iterable[Row], features: Features) -> Iterator[Row]:
    """A cell that is merged over several rows shows in each of them, but is stored only in the first."""
    merges, formulas = features.merges, features.formulas
    reaching: dict[int, tuple[int, str]] = {}
    for number, cells in rows:
        if any(cells):
            reaching = {left: first for left, first in reaching.items() if merges[first[0], left][0] >= number}
            for left, (top, cell) in reaching.items():
                cells += [""] * (left + 1 - len(cells))
                cells[left] = cell
                if (top, left) in formulas:
                    formulas[number, left] = formulas[top, left]
            reaching |= {left: (number, cell) for left, cell in enumerate(cells) if (number, left) in merges}
            spans = [(left, merges[top, left][1]) for left, (top, _cell) in reaching.items()]
            if across := [(left, right) for left, right in spans if right > left]:
                features.spans[number] = across
        yield number, cells
