"""When two values of a record are the same."""

import math
from collections.abc import Mapping
from typing import Any

from calcdoc.inputs.model import label_of

TOLERANCE = 1e-9
"""Relative. Roots and sums differ in their last digits between machines."""

CheckKey = tuple[str, str, str]


def same(first: object, second: object) -> bool:
    if first == second and isinstance(first, bool) == isinstance(second, bool):
        return True
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(value, second[key]) for key, value in first.items())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    return type(first) is float and type(second) is float and math.isclose(first, second, rel_tol=TOLERANCE)


def by_name(entries: list[dict[str, Any]]) -> dict[str, dict[str, Any]]:
    return {entry["name"]: entry for entry in entries}


def checks_of(record: Mapping[str, Any]) -> dict[CheckKey, dict[str, Any]]:
    return {
        (check["element"], label_of(check["case"], check.get("load_case", "")), check["check"]): check
        for check in record["checks"]
    }


def place_of(element: str, case: str, *rest: str) -> str:
    return ", ".join(part for part in (element, case and f"case {case}", *rest) if part)
