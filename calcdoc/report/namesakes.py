"""Two projects whose folders have the same name write the same files. Neither report may be lost to the other."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count, islice
from pathlib import Path
from typing import Any

from calcdoc.errors import quoted
from calcdoc.inputs.model import Project

_MOST_LINES, _LONGEST_LINE = 5000, 1_000_000
_ELEMENT = re.compile(rb'  \{"name": ("(?:[^"\\]|\\.)*"), "kind": ')
_IDENTIFYING = ("title", "number", "client")


def set_aside(project: Project, record: Path, files: Sequence[Path]) -> tuple[dict[Path, Iterator[bytes]], list[str]]:
    """Copies to make of these files if they are another project's, and the warning that says so."""
    cover, elements = _head_of(record)
    has_same_cover = all(cover.get(key, "") == getattr(project.cover, key) for key in _IDENTIFYING)
    if not cover or (has_same_cover and not elements.isdisjoint(project.elements)):
        return {}, []
    folders = (record.parent / f"{record.stem}-replaced-{number}" for number in count(1))
    folder = next(folder for folder in folders if not os.path.lexists(folder))
    warning = (
        f"{record.parent} held the report {record.stem} of what seems to be another project, "
        f"{quoted(cover.get('title'))}. It is kept in {folder}. Use -o to keep projects apart."
    )
    return {folder / file.name: _pieces(file) for file in files if file.is_file()}, [warning]


def _head_of(record: Path) -> tuple[dict[str, Any], set[str]]:
    """The cover and the elements' names. They stand before the checks, so a long record need not be read."""
    cover, names = {}, set()
    if record.is_file():
        with suppress(OSError, ValueError, RecursionError), record.open("rb") as file:
            for line in islice(iter(lambda: file.readline(_LONGEST_LINE), b""), _MOST_LINES):
                if line.startswith(b'"project": {'):
                    cover = json.loads(line.removeprefix(b'"project": ').rstrip(b",\r\n"))
                elif element := _ELEMENT.match(line):
                    names.add(json.loads(element[1]))
                elif line.startswith(b'"checks"'):
                    break
    return cover, names


def _pieces(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        yield from iter(lambda: file.read(1 << 20), b"")
