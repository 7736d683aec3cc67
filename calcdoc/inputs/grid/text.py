"""The cells of a text file, such as CSV."""

import csv
import re
from collections.abc import Iterator

from calcdoc.errors import Unreadable
from calcdoc.inputs.grid.cells import Features, Grid, Row, grid_of, tidy

_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def text_grids(text: str) -> list[Grid]:
    # A lone column with decimal commas must not be split, so the comma comes last.
    readings = [Features(delimiter) for delimiter in ";\t|,"]
    return [grid_of("", _rows(text, features), features) for features in readings]


def _rows(text: str, features: Features) -> Iterator[Row]:
    # Spaces between a closing quotation mark and the delimiter are harmless, but the strict reader refuses them.
    text = re.sub(f'" +(?=[{features.delimiter}\n])', '"', text)
    lines = (line[0] for line in _LINE.finditer(text))
    reader = csv.reader(lines, delimiter=features.delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            cells = [tidy(cell) for cell in fields]
            if any(cells):
                if not cells[-1]:
                    features.padded[number] = len(cells)
                yield number, cells
    except csv.Error as error:
        raise Unreadable(f"row {number + 1} cannot be split into cells ({error}); check its quotation marks") from None
