"""Set one input in project.toml."""

import copy
import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calcdoc.errors import Unreadable
from calcdoc.inputs.editing.text_file import edited
from calcdoc.inputs.folder import decoded

SOURCE = "calcdoc size"
"""Takes the place of a source that gave the earlier value."""


def inputs_of(data: Any, element: str) -> Any:
    """The table that holds an element's inputs. A calculation without one gets it."""
    table = data["element"][element]
    return table.setdefault("given", {}) if table["kind"] == "calculation" else table


def data_with(data: Mapping[str, Any], element: str, key: str, typed: str) -> dict[str, Any]:
    return data_with_all(data, element, {key: typed})


def data_with_all(data: Mapping[str, Any], element: str, values: Mapping[str, str]) -> dict[str, Any]:
    changed = copy.deepcopy(dict(data))
    for key, typed in values.items():
        _set(inputs_of(changed, element), key, typed)
    return changed


def dumped(data: Mapping[str, Any]) -> bytes:
    import tomli_w

    return tomli_w.dumps(data).encode()


def file_with(content: bytes, element: str, key: str, typed: str) -> bytes:
    """Comments, layout, line ends and encoding stay."""
    import tomlkit
    from tomlkit.exceptions import TOMLKitError

    def edit(text: str) -> str:
        is_windows = text.count("\r\n") == text.count("\n") > 0
        text = text.replace("\r\n", "\n") if is_windows else text
        document = tomlkit.parse(text)
        _set(inputs_of(document, element), key, typed)
        return _above_comments(text, document.as_string()).replace("\n", "\r\n" if is_windows else "\n")

    with suppress(TOMLKitError, tomllib.TOMLDecodeError):
        changed = edited(content, edit)
        if tomllib.loads(decoded(changed)) == data_with(tomllib.loads(decoded(content)), element, key, typed):
            return changed
    raise Unreadable("its layout cannot be kept")


def _above_comments(old: str, new: str) -> str:
    """tomlkit adds a line below a table's last comments, which mostly head the next table. It moves above them."""
    before, lines = old.split("\n"), new.split("\n")
    place = next((n for n, (was, now) in enumerate(zip(before, lines, strict=False)) if was != now), 0)
    end = place + len(lines) - len(before)
    added = list(filter(None, lines[place:end]))
    if len(added) != 1 or lines[:place] + lines[end:] != before:
        return new
    while place and before[place - 1].strip()[:1] in ("", "#"):
        place -= 1
    return "\n".join(before[:place] + added + before[place:])


def _set(table: Any, key: str, typed: str) -> None:
    entry = table.get(key)
    if not isinstance(entry, dict):
        table[key] = _spelled_like(entry, typed)
        return
    for quoting in ("from", "case", "load_case", "take"):
        entry.pop(quoting, None)
    entry["value"] = _spelled_like(entry.get("value"), typed)
    if "source" in entry:
        entry["source"] = SOURCE


def _spelled_like(earlier: object, typed: str) -> object:
    if isinstance(earlier, str):
        return typed.replace(".", ",", 1) if re.fullmatch(r"-?\d+,\d+[^.,]*", earlier) else typed
    if re.fullmatch(r"-?\d+(\.\d+)?", typed):
        return float(typed) if "." in typed else int(typed)
    return typed
