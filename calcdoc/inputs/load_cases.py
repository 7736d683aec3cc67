"""Read an element's load cases, [element.NAME.load_case.CASE]."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcdoc.elements.declaration import Kind
from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import quoted
from calcdoc.inputs import limits
from calcdoc.inputs.model import NO_LOAD_CASE, LoadCase
from calcdoc.sheet import Given
from calcdoc.units.reading import Notation

KEY = "load_case"


def read_inputs(toml: TomlTable, kind: Kind, notation: Notation) -> tuple[dict[str, Given], frozenset[str]]:
    """The inputs that could be read, and the keys of all that are there."""
    keys = [key for key in toml.data if key in kind.declared]
    given = {}
    for key in keys:
        with toml.reading(key):
            raw, source = toml.sourced(key)
            given[key] = kind.declared[key].read(raw, notation, source)
    return given, frozenset(keys)


def read_load_cases(element: TomlTable, kind: Kind, notation: Notation) -> list[LoadCase]:
    if KEY not in element.data:
        return [NO_LOAD_CASE]
    tables = element.table(KEY)
    if not 0 < len(tables.data) <= limits.LOAD_CASES:
        tables.refuse("", f"expected 1 to {limits.LOAD_CASES} tables such as [{tables.place}.operation]")
        return [NO_LOAD_CASE]
    found = [_load_case(name, tables, kind, notation) for name in tables.data]
    anywhere = frozenset().union(*(load.keys for load in found))
    return [replace(load, elsewhere=anywhere - load.keys) for load in found]


def _load_case(name: str, tables: TomlTable, kind: Kind, notation: Notation) -> LoadCase:
    if "/" in name or not 0 < len(name.strip()) <= limits.TITLE_CHARACTERS:
        tables.refuse("", f"{quoted(name)} is no name of 1 to {limits.TITLE_CHARACTERS} characters without a slash")
    toml = tables.table(name)
    toml.data = _flattened(toml.data, kind)
    toml.only(("note", *kind.declared))
    return LoadCase(name, "" if "note" in kind.declared else toml.text("note"), *read_inputs(toml, kind, notation))


def _flattened(data: Mapping[str, Any], kind: Kind) -> Mapping[str, Any]:
    """A calculation's load case may hold its values under `given`, as the element does."""
    if kind.name == "calculation" and isinstance(data.get("given"), dict):
        return {**{key: value for key, value in data.items() if key != "given"}, **data["given"]}
    return data


def givens_of_load_cases(element: TomlTable, kind: Kind) -> dict[str, Any]:
    """The values that only a calculation's load cases give, each as the first of them has it."""
    tables, own = element.data.get(KEY), element.data.get("given", {})
    found: dict[str, Any] = {}
    for table in tables.values() if isinstance(tables, dict) and isinstance(own, dict) else ():
        for key, value in _flattened(table, kind).items() if isinstance(table, dict) else ():
            if key not in own and key != "note":
                found.setdefault(key, value)
    return found
