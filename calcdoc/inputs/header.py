"""Find a table's header, and what its columns mean."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calcdoc.errors import Unreadable, quoted
from calcdoc.inputs.grid import Grid
from calcdoc.units.unit import read_unit

NAME, CHAINAGE, NOTE = "name", "chainage", "note"
_WITH_UNIT = re.compile(r"([^\[(]*)(?:\[([^\]]*)\]|\((.*)\))")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    key: str
    unit: str

    @property
    def place(self) -> str:
        letters, number = "", self.index + 1
        while number:
            number, letter = divmod(number - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"column {letters} ({self.heading})" if self.heading else f"column {letters}"


def plain(heading: str) -> str:
    """ "Yield strength" and "yieldStrength" are both yield_strength."""
    return re.sub(r"[\s_-]+", "", heading).lower()


def read_columns(cells: Sequence[str], keys: Collection[str]) -> list[Column]:
    """A column that is not known has no key."""
    known = [*keys, NAME, CHAINAGE, NOTE]
    spellings = [plain(key) for key in known]
    # In a calculation D and d are two symbols, so only words may be spelled freely.
    words = [key for key in known if len(key.split("_")[0]) > 1]
    by_spelling = {plain(key): key for key in words if spellings.count(plain(key)) == 1}
    columns = []
    for index, cell in enumerate(cells):
        heading = " ".join(cell[:200].split())
        match = _WITH_UNIT.fullmatch(heading)
        name, unit = (match[1].strip(), (match[2] or match[3] or "").strip()) if match else (heading, "")
        name = name.lstrip("# ") or name
        columns.append(Column(index, heading, name if name in known else by_spelling.get(plain(name), ""), unit))
    return columns


def find_header(grids: Sequence[Grid], keys: Collection[str], sheet: str) -> tuple[Grid, int]:
    """The grid, and the row of its head, in which most columns are known."""
    if sheet:
        names = [grid.sheet for grid in grids if grid.sheet]
        grids = [grid for grid in grids if grid.sheet == sheet]
        if not grids:
            raise Unreadable(f"has no worksheet {quoted(sheet)}; it has {', '.join(map(quoted, names)) or 'none'}")
    found = []
    for grid in grids:
        scores = [sum(bool(column.key) for column in read_columns(cells, keys)) for _, cells in grid.head]
        if any(scores):
            found.append((max(scores), grid, scores.index(max(scores))))
    if not found:
        for grid in grids[-1:]:
            next(grid.rest, None)
        raise Unreadable(
            f'has no header; expected a row of input names, such as "{NAME}" and "{next(iter(keys), NOTE)}"'
        )
    best = max(found, key=lambda candidate: candidate[0])
    rivals = [grid.sheet for score, grid, _ in found if grid.sheet and score >= min(best[0], 2)]
    if len(rivals) > 1:
        raise Unreadable(f'has cases on the worksheets {", ".join(map(quoted, rivals))}; choose one with sheet = "..."')
    return best[1], best[2]


def units_row(cells: Sequence[str], columns: Sequence[Column]) -> dict[int, str] | None:
    """The units by column, if this row holds units and no values."""
    units = {}
    for column in columns:
        if column.key not in ("", NAME, NOTE) and column.index < len(cells) and cells[column.index]:
            cell = cells[column.index]
            if " ".join(cell.split()) != column.heading:  # else the heading is merged over both rows
                units[column.index] = cell[1:-1].strip() if cell[0] + cell[-1] in ("[]", "()") else cell
    try:
        labels = [read_unit(unit).label for unit in units.values()]
    except Unreadable:
        return None
    return {index: unit for (index, unit), label in zip(units.items(), labels, strict=True) if label} or None
