"""Read one table of project.toml, collecting every problem instead of stopping at the first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from calcdoc.errors import Problem, Unreadable, quoted, suggestion

PROJECT_FILE = "project.toml"


class TomlTable:
    def __init__(self, data: object, place: str, problems: list[Problem]) -> None:
        self.place, self.problems = place, problems
        self.data: Mapping[str, Any] = data if isinstance(data, dict) else {}
        if not isinstance(data, dict):
            self.refuse("", f"found {quoted(data)}; expected a table of keys and values")

    def place_of(self, key: str) -> str:
        return ".".join(part for part in (self.place, key) if part)

    def refuse(self, key: str, cause: str) -> None:
        self.problems.append(Problem(PROJECT_FILE, self.place_of(key), cause))

    @contextmanager
    def reading(self, key: str) -> Iterator[None]:
        try:
            yield
        except Unreadable as cause:
            self.refuse(key, str(cause))

    def only(self, known: Iterable[str]) -> None:
        known = list(known)
        for count, key in enumerate(key for key in self.data if key not in known):
            # Looking for the nearest word is slow, and a file with hundreds of unknown keys is the wrong file.
            self.refuse(key, f"unknown key; {suggestion(key, known)}" if count < 50 else "unknown key")

    def text(self, key: str, required: bool = False, longest: int | None = None) -> str:
        value = self.data.get(key, "")
        if isinstance(value, int) and not isinstance(value, bool):
            value = str(value)
        if not isinstance(value, str):
            self.refuse(key, f"found {quoted(value)}; expected text in quotation marks")
            return ""
        if required and not value.strip():
            self.refuse(key, "missing; expected text in quotation marks")
        if longest and len(value) > longest:
            self.refuse(key, f"has {len(value)} characters; expected at most {longest}")
        return value.strip()

    def texts(self, key: str) -> list[str]:
        value = self.data.get(key, [])
        values = [value] if isinstance(value, str) else value
        if not isinstance(values, list) or not all(isinstance(item, str) for item in values):
            self.refuse(key, f'found {quoted(value)}; expected a list of names, such as ["one", "two"]')
            return []
        return values

    def table(self, key: str) -> TomlTable:
        return TomlTable(self.data.get(key, {}), self.place_of(key), self.problems)

    def tables(self, key: str) -> list[TomlTable]:
        """An array of tables, counted from 1."""
        value = self.data.get(key, [])
        if not isinstance(value, list):
            self.refuse(key, f"expected a list of tables, each headed [[{self.place_of(key)}]]")
            return []
        return [TomlTable(item, f"{self.place_of(key)}[{n}]", self.problems) for n, item in enumerate(value, 1)]

    def sourced(self, key: str) -> tuple[object, str]:
        """A value, which may be written as { value = ..., source = "..." }."""
        if not isinstance(self.data[key], dict) or not {"value", "source"} & self.data[key].keys():
            return self.data[key], ""
        inner = self.table(key)
        inner.only(("value", "source"))
        if "value" not in inner.data:
            raise Unreadable('has no value; expected { value = "22 mm", source = "drawing 410-C" }')
        return inner.data["value"], inner.text("source")
