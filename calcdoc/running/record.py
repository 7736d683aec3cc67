"""The record: a project's input files and every step of its calculation, as JSON. See record.schema.json."""

import base64
import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from calcdoc.formula import Expr, Relation
from calcdoc.formula.evaluation import evaluate
from calcdoc.formula.lines import measure_of
from calcdoc.formula.printing import Printer
from calcdoc.inputs.model import COVER_TEXTS, Case, Element, Project
from calcdoc.language import ENGLISH
from calcdoc.running.provenance import program
from calcdoc.running.results import finite, identity, remark_entries, si_unit
from calcdoc.running.runs import CheckRun, ProjectRun
from calcdoc.sheet import Given, Sheet
from calcdoc.sheet.entries import Balance, Branch, Entry, Found, Limit, Series, Step, Stop, Taken, Verdict
from calcdoc.version import FORMAT

KIND = "calcdoc-record"

_PRINTER = Printer(ENGLISH.style, ENGLISH.plain)
_source = lru_cache(maxsize=4096)(ENGLISH.citation)


def record_bytes(run: ProjectRun, options: Mapping[str, Any]) -> bytes:
    """One line for each file, element and check, so that long tables stay small and can be searched by line."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
    content = bytearray(b"{")
    for key, value in record_parts(run, options).items():
        content += f"{',' if len(content) > 1 else ''}\n{encode(key)}: ".encode()
        if isinstance(value, Iterator):
            content += b"["
            for count, item in enumerate(value):
                content += f"{',' if count else ''}\n  {encode(item)}".encode()
            content += b"\n]"
        else:
            content += encode(value).encode()
    return bytes(content + b"\n}\n")


def record_of(run: ProjectRun) -> dict[str, Any]:
    return {key: list(value) if isinstance(value, Iterator) else value for key, value in record_parts(run, {}).items()}


def record_parts(run: ProjectRun, options: Mapping[str, Any]) -> dict[str, Any]:
    project = run.project
    return {
        "kind": KIND,
        "format": FORMAT,
        "program": program(),
        "name": project.name,
        "fingerprint": project.fingerprint,
        "project": _cover(project),
        "status": run.status,
        "report": dict(options),
        "files": (_file(name, content) for name, content in project.files.items()),
        "elements": (_element(element, project.data["element"][name]) for name, element in project.elements.items()),
        "checks": (_check(element, check) for element, check in run.checks()),
        "remarks": remark_entries(run),
    }


def step_names(sheet: Sheet) -> list[str]:
    """A name for each entry, by which two records are compared; empty for an entry that is not recorded."""
    counts: Counter[str] = Counter()
    names = []
    for entry in sheet.entries:
        if isinstance(entry, Step | Found | Series | Taken):
            names.append(entry.symbol.name)
        elif isinstance(entry, Balance):
            names.append(f"equation for {entry.unknown.name}")
        elif isinstance(entry, Branch | Limit | Verdict | Stop):
            counts[_kind(entry)] += 1
            names.append(f"{_kind(entry)} {counts[_kind(entry)]}")
        else:
            names.append("")
    return names


def file_content(entry: Mapping[str, str]) -> bytes:
    return entry["text"].encode() if "text" in entry else base64.b64decode(entry["base64"], validate=True)


def _kind(entry: Entry) -> str:
    return type(entry).__name__.lower()


def _cover(project: Project) -> dict[str, Any]:
    cover = project.cover
    return {
        **{name: getattr(cover, name) for name in (*COVER_TEXTS, "logo", "basis")},
        "pictures": [{"file": picture.file, "caption": picture.caption} for picture in cover.pictures],
        "language": cover.style.language,
        "units": cover.style.system,
        "revisions": [{"id": each.id, "date": each.date.isoformat(), "note": each.note} for each in cover.revisions],
    }


def _file(name: str, content: bytes) -> dict[str, str]:
    entry = {"name": name, "sha256": hashlib.sha256(content).hexdigest()}
    try:
        return entry | {"text": content.decode()}
    except UnicodeDecodeError:
        return entry | {"base64": base64.b64encode(content).decode()}


def _element(element: Element, table: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "name": element.name,
        "kind": element.kind.name,
        "title": element.title,
        "note": element.note,
        "skip": sorted(element.skip),
        "inputs": {key: _input(given) for key, given in element.kind.completed(element.given).items()},
        "table": element.table,
        "steps": table.get("step", []),
        "cases": [_case(case) for case in element.cases],
    }


def _case(case: Case) -> dict[str, Any]:
    inputs = {key: _input(given) for key, given in case.own.items()}
    return {"name": case.name, "chainage": case.chainage, "note": case.note, "inputs": inputs}


def _input(given: Given) -> dict[str, Any]:
    value = given.value if isinstance(given.value, float | str | bool) else given.typed
    unit = si_unit(given.symbol) if given.symbol else None
    return {"typed": given.typed, "value": value, "unit": unit, "source": given.source, "default": given.is_default}


def _check(element: Element, run: CheckRun) -> dict[str, Any]:
    sheet = run.sheet
    steps = [_step(name, entry, sheet) for name, entry in zip(step_names(sheet), sheet.entries, strict=True) if name]
    return identity(element, run) | {"steps": steps}


def _step(name: str, entry: Entry, sheet: Sheet) -> dict[str, Any]:
    step: dict[str, Any] = {"name": name, "kind": _kind(entry)}
    if isinstance(entry, Step | Found | Series | Taken):
        step |= {"value": sheet.values.get(name), "unit": si_unit(entry.symbol)}
    if isinstance(entry, Step | Series):
        step["formula"] = _formula(entry.expr if isinstance(entry, Step) else entry.term)
    elif isinstance(entry, Balance):
        step["formula"] = f"{_formula(entry.left)} = {_formula(entry.right)}"
    elif isinstance(entry, Branch | Limit | Verdict):
        sides = [evaluate(side, sheet.values) for side in entry.condition.sides]
        formula, unit = _condition(entry.condition)
        step |= {"formula": formula, "sides": sides, "unit": unit, "holds": entry.held}
    if isinstance(entry, Verdict):
        step["utilisation"] = finite(entry.utilisation)
    if isinstance(entry, Stop) or (isinstance(entry, Limit) and not entry.held):
        step["reason"] = ENGLISH.plain(entry.text)
    step["source"] = entry.check if isinstance(entry, Taken) else _source(getattr(entry, "cite", None))
    return step


@lru_cache(maxsize=8192)
def _formula(expr: Expr) -> str:
    return _PRINTER.note(expr).text


@lru_cache(maxsize=8192)
def _condition(condition: Relation) -> tuple[str, str]:
    return _PRINTER.relation(condition).text, measure_of(condition.sides).dimension.si_unit
