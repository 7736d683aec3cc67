"""Set cells of an Excel workbook by changing its XML. A library that saves it would drop the formulas' values."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from xml.sax.saxutils import escape

from calcdoc.inputs.grid.archive import Archive, attributes
from calcdoc.inputs.grid.cells import column_index, letters

_ROW = re.compile(r"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.DOTALL)
_CELL = re.compile(r"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.DOTALL)
_DIMENSION = re.compile(r"""(<(?:\w+:)?dimension\s+ref=["'])(([A-Z]+\d+)(?::([A-Z]+)(\d+))?)""")


class Workbook:
    """`sheets` holds the name of each worksheet's part, and `names` each defined name with what it stands for."""

    def __init__(self, content: bytes) -> None:
        self._content, self.archive = content, Archive(content)
        self._main = next((part for _id, kind, part in self._relations("") if kind == "officeDocument"), "")
        self._main = self._main or "xl/workbook.xml"
        parts = {key: part for key, _kind, part in self._relations(self._main) if part in self.archive.names}
        self.sheets: dict[str, str] = {}
        self.names: list[tuple[str, str]] = []
        for element in self.archive.elements(self._main, ("sheet", "definedName")):
            found = attributes(element)
            if element.tag == "definedName":
                self.names.append((found.get("name", ""), element.text or ""))
            elif found.get("id") in parts:
                self.sheets[found["name"]] = parts[found["id"]]

    def with_cells(self, sheet: str, index: int, cells: Mapping[int, str | float], header_row: int) -> bytes:
        """`cells` are by their row's number. A new heading looks like the one to its left."""
        changed = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(self._content)) as old, zipfile.ZipFile(changed, "w") as new:
            for member in old.infolist():
                part = old.read(member)
                if member.filename == self.sheets[sheet]:
                    part = _sheet_with(part.decode(), index, cells, header_row).encode()
                elif member.filename == self._main:
                    # Excel recalculates a workbook that claims to come from an older version.
                    part = re.sub(rb"""(\scalcId=["'])\d+""", rb"\g<1>0", part)
                new.writestr(member, part)
        return changed.getvalue()

    def _relations(self, part: str) -> Iterator[tuple[str, str, str]]:
        folder, file = posixpath.split(part)
        name = posixpath.join(folder, "_rels", f"{file}.rels")
        for each in self.archive.elements(name, ("Relationship",)) if name in self.archive.names else ():
            target = posixpath.normpath(posixpath.join(folder, each.get("Target", ""))).lstrip("/")
            yield each.get("Id", ""), each.get("Type", "").rpartition("/")[2], target


def _sheet_with(xml: str, index: int, cells: Mapping[int, str | float], header_row: int) -> str:
    number = 0

    def row(found: re.Match[str]) -> str:
        nonlocal number
        prefix, settings, inner = found.groups("")
        number = int(float(_attribute(settings, "r") or number + 1))
        if number not in cells:
            return found[0]
        start, end, own_style, left_style = _place_in(inner, index)
        style = own_style or (left_style if number == header_row else "")
        cell = _cell(prefix, f"{letters(index)}{number}", style, cells[number])
        settings = re.sub(r"""\sspans=["'][^"']*["']""", "", settings)
        return f"<{prefix}row{settings}>{inner[:start]}{cell}{inner[end:]}</{prefix}row>"

    def widened(found: re.Match[str]) -> str:
        is_wide_enough = not found[4] or column_index(found[4]) >= index
        return found[0] if is_wide_enough else f"{found[1]}{found[3]}:{letters(index)}{found[5]}"

    return _DIMENSION.sub(widened, _ROW.sub(row, xml), 1)


def _place_in(row: str, index: int) -> tuple[int, int, str, str]:
    """Where the cell begins and ends, or would. Then its style, and that of the cell before it."""
    column, end, left_style = -1, 0, ""
    for cell in _CELL.finditer(row):
        name, style = _attribute(cell[2], "r"), _attribute(cell[2], "s")
        column = column_index(name.rstrip("0123456789").strip("$")) if name else column + 1
        if column == index:
            return cell.start(), cell.end(), style, left_style
        if column > index:
            break
        end, left_style = cell.end(), style
    return end, end, "", left_style


def _cell(prefix: str, address: str, style: str, value: str | float) -> str:
    start = f'<{prefix}c r="{address}"' + (f' s="{style}"' if style else "")
    if isinstance(value, str):
        text = f"<{prefix}is><{prefix}t>{escape(value)}</{prefix}t></{prefix}is>"
        return f'{start} t="inlineStr">{text}</{prefix}c>'
    return f"{start}><{prefix}v>{value:.15g}</{prefix}v></{prefix}c>"


def _attribute(settings: str, name: str) -> str:
    found = re.search(rf"""\s{name}\s*=\s*["']([^"']*)""", settings)
    return found[1] if found else ""
