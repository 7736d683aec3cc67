"""The results as the JSON that `check --json` prints."""

import json
import math
from collections.abc import Iterator
from typing import Any

from calcdoc.formula import Symbol
from calcdoc.inputs.model import Element
from calcdoc.language import ENGLISH
from calcdoc.running.runs import CheckRun, ProjectRun
from calcdoc.version import FORMAT


def finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def si_unit(symbol: Symbol) -> str:
    return "rad" if symbol.measure.si.is_angle else symbol.dimension.si_unit


def identity(element: Element, run: CheckRun) -> dict[str, Any]:
    return {
        "element": element.name,
        "case": run.case.name,
        "check": run.check.name,
        "status": run.status,
        "utilisation": finite(run.utilisation),
    }


def check_entry(element: Element, run: CheckRun) -> dict[str, Any]:
    values = run.sheet.values
    return identity(element, run) | {
        "values": {name: {"value": values[name], "unit": si_unit(symbol)} for name, symbol in run.sheet.results.items()}
    }


def remark_entries(run: ProjectRun) -> Iterator[dict[str, str]]:
    """The case is empty where a remark concerns the whole element."""
    for element in run.elements:
        for case, remark in element.each_remark():
            text = ENGLISH.plain(remark.text)
            yield {"element": element.element.name, "case": case or "", "kind": remark.kind, "text": text}


def result_json(run: ProjectRun) -> Iterator[str]:
    """In pieces, a check a line, so that a long table is never in memory as text."""
    yield f'{{"format": {FORMAT}, "status": "{run.status}", "fingerprint": "{run.project.fingerprint}", "checks": ['
    encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
    for count, (element, check) in enumerate(run.checks()):
        yield (",\n" if count else "\n") + encode(check_entry(element, check))
    yield '\n], "remarks": ['
    for count, remark in enumerate(remark_entries(run)):
        yield (",\n" if count else "\n") + encode(remark)
    yield "\n]}\n"
