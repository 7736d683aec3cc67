"""What a check uses and prints, gathered by running its kind's examples. `explain` and the docs show it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

import tomli_w

from calcdoc.elements import KINDS
from calcdoc.elements.declaration import Kind
from calcdoc.elements.toml_table import PROJECT_FILE
from calcdoc.formula.names import read_name
from calcdoc.formula.printing import Printer
from calcdoc.inputs.folder import Folder
from calcdoc.inputs.model import Project
from calcdoc.language import ENGLISH
from calcdoc.running.judging import run_case
from calcdoc.running.loading import read_project
from calcdoc.sheet import Check, Sheet
from calcdoc.sheet.entries import Balance, Branch, Found, Limit, Series, Step, Verdict
from calcdoc.version import FORMAT

_PRINTER = Printer(ENGLISH.style, ENGLISH.plain)


@dataclass
class Description:
    """Each formula is mapped to its words and its source."""

    checks: dict[Check, None] = field(default_factory=dict)
    inputs: set[str] = field(default_factory=set)
    equations: dict[str, tuple[str, str]] = field(default_factory=dict)
    limits: dict[str, tuple[str, str]] = field(default_factory=dict)
    verdicts: dict[str, tuple[str, str]] = field(default_factory=dict)


def project_of(elements: dict[str, dict[str, object]], files: Mapping[str, str] | None = None) -> Project:
    """A project that has no folder. `files` holds its tables."""
    data = {"format": FORMAT, "project": {"title": "Examples"}, "element": elements}
    texts = {PROJECT_FILE: tomli_w.dumps(data), **(files or {})}
    return read_project(Folder("examples", stored={name: text.encode() for name, text in texts.items()}))


@cache
def home_kinds() -> dict[str, Kind]:
    """By the name of a check. One that several kinds have belongs to the first of them."""
    homes: dict[str, Kind] = {}
    for kind in KINDS.values():
        homes |= {check.name: kind for check in kind.checks if check.name not in homes}
    return homes


@cache
def descriptions(kind: Kind) -> dict[str, Description]:
    found = {check.name: Description() for check in kind.checks}
    project = project_of({name: {"kind": kind.name, **inputs} for name, inputs in kind.examples.items()}, kind.files)
    for case in (case for element in project.elements.values() for case in element.cases):
        for name, run in run_case(case, frozenset()).checks.items():
            found[name].checks[run.check] = None
            _gather(found[name], run.sheet)
    return found


def _gather(description: Description, sheet: Sheet) -> None:
    description.inputs |= sheet.used
    for entry in sheet.entries:
        if isinstance(entry, Balance):
            formula = f"{_PRINTER.note(entry.left).text} = {_PRINTER.note(entry.right).text}"
            description.equations[formula] = (
                f"Solved for {read_name(entry.unknown.shown).text}",
                ENGLISH.citation(entry.cite),
            )
        elif isinstance(entry, Step | Series):
            right = _PRINTER.note(entry.expr).text if isinstance(entry, Step) else f"∑ {_PRINTER.note(entry.term).text}"
            formula = f"{read_name(entry.symbol.shown).text} = {right}"
            description.equations.setdefault(formula, (ENGLISH.plain(entry.text), ENGLISH.citation(entry.cite)))
        elif isinstance(entry, Found) and not entry.bounds and not sheet.solved:
            formula = f"{read_name(entry.symbol.shown).text} = a stated value"
            description.equations.setdefault(formula, (ENGLISH.plain(entry.text), ENGLISH.citation(entry.cite)))
        elif isinstance(entry, Limit | Verdict) or (isinstance(entry, Branch) and entry.held):
            kept = {Limit: description.limits, Verdict: description.verdicts, Branch: description.equations}[
                type(entry)
            ]
            formula = ("if " if isinstance(entry, Branch) else "") + _PRINTER.relation(entry.condition).text
            kept.setdefault(formula, (ENGLISH.plain(entry.text), ENGLISH.citation(entry.cite)))
