"""The public Python API: load, check and build, with pint quantities in and out."""

from __future__ import annotations

import copy
import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from calcdoc.elements.toml_table import PROJECT_FILE
from calcdoc.errors import InputError, Problem, Unreadable, quoted, suggestion
from calcdoc.formula import Symbol
from calcdoc.inputs import model
from calcdoc.inputs.folder import Folder
from calcdoc.running.loading import read_project
from calcdoc.running.outcomes import Outcome, finite
from calcdoc.running.results import remark_entries, result_json
from calcdoc.running.runs import ProjectRun, run_project
from calcdoc.units.quantities import as_typed, is_quantity, to_quantity


class Project:
    """A project whose input has been read and accepted. It never changes; `with_inputs` makes another."""

    def __init__(self, read: model.Project) -> None:
        self._read = read

    @property
    def title(self) -> str:
        return self._read.cover.title

    @property
    def fingerprint(self) -> str:
        return self._read.fingerprint

    @property
    def elements(self) -> tuple[str, ...]:
        return tuple(self._read.elements)

    def inputs(self, element: str, case: str | None = None, load_case: str | None = None) -> dict[str, Any]:
        """The element's inputs with their defaults, or those of one of its cases. Numbers are pint quantities."""
        found = self._read.elements[element]
        own = {} if case is None else {row.name: row.given for row in found.rows}[case]
        loads = {} if load_case is None else {load.name: load.given for load in found.load_cases}[load_case]
        inputs = found.kind.completed({**found.given, **own, **loads})
        return {
            key: _input_quantity(given.symbol, given.value)
            if given.symbol
            else given.value
            if isinstance(given.value, str | bool)
            else given.typed
            for key, given in inputs.items()
        }

    def with_inputs(self, element: str, /, **inputs: Any) -> Project:
        """A copy with these inputs set: each a pint quantity, or anything that project.toml takes. None removes one.

        The folder is not touched. A report of the copy carries a project.toml with the new values.
        """
        import tomli_w

        data = copy.deepcopy(dict(self._read.data))
        if element not in data["element"]:
            raise InputError(
                [Problem("", "", f"there is no element {quoted(element)}; {suggestion(element, data['element'])}")]
            )
        table = data["element"][element]
        table = table.setdefault("given", {}) if table["kind"] == "calculation" else table
        for key, value in inputs.items():
            if value is None:
                table.pop(key, None)
                continue
            try:
                if all(key in case.row.given or key in case.load.given for case in self._read.elements[element].cases):
                    raise Unreadable("would change nothing, since every case of the table overrides it")
                table[key] = (
                    as_typed(value) if is_quantity(value) else value.item() if hasattr(value, "item") else value
                )
                tomli_w.dumps({key: table[key]})
            except (Unreadable, TypeError, ValueError) as cause:
                raise InputError([Problem("", f"element.{element}.{key}", str(cause))]) from None
        files = {**self._read.files, PROJECT_FILE: tomli_w.dumps(data).encode()}
        return Project(replace(read_project(Folder(self._read.name, stored=files)), path=self._read.path))

    def __repr__(self) -> str:
        return f"<Project {self.title!r} {self.fingerprint}>"


class CheckResult:
    """One check of one case. `status` is "pass", "fail", "out_of_range" or "info"."""

    def __init__(self, element: str, run: Outcome) -> None:
        self._run = run
        self.element: str = element
        self.case: str = run.case.name
        self.load_case: str = run.case.load.name
        self.check: str = run.form.name
        self.status: str = run.status
        self.utilisation: float | None = finite(run.utilisation)

    @cached_property
    def values(self) -> Mapping[str, Any]:
        """Each step's value by its name, as a pint quantity in coherent SI units."""
        pairs = zip(self._run.form.symbols, self._run.values, strict=True)
        return {symbol.name: _quantity(symbol, value) for symbol, value in pairs}

    def __repr__(self) -> str:
        return f"<CheckResult {self.element!r} {self._run.case.label!r} {self.check} {self.status} {self.utilisation}>"


@dataclass(frozen=True)
class Remark:
    """`kind` is "warning" or "assumption". `case` is empty where the remark concerns the whole element."""

    element: str
    case: str
    kind: str
    text: str
    load_case: str = ""

    def __getitem__(self, key: str) -> str:
        """So that code written for the remarks of the JSON reads these too."""
        return str(vars(self)[key])


class Result:
    """`status` is the worst of the checks'. `files` are those that `build` wrote, the PDF first."""

    def __init__(self, run: ProjectRun, files: Sequence[Path] = ()) -> None:
        self._run = run
        self.status: str = run.status
        self.checks: tuple[CheckResult, ...] = tuple(
            CheckResult(element.name, check) for element, check in run.outcomes()
        )
        self.remarks: tuple[Remark, ...] = tuple(Remark(**entry) for entry in remark_entries(run))
        self.files: tuple[Path, ...] = tuple(files)

    def get(self, element: str, check: str, case: str = "", load_case: str = "") -> CheckResult:
        """Raises KeyError if that check was not run."""
        if (key := (element, check, case, load_case)) not in self._by_key:
            label = model.label_of(case, load_case)
            raise KeyError(f"{element!r} has no check {check!r} of the case {label!r}; `checks` lists what was run")
        return self._by_key[key]

    def to_json(self) -> str:
        """What `calcdoc check --json` prints."""
        return "".join(result_json(self._run))

    @cached_property
    def _by_key(self) -> dict[tuple[str, ...], CheckResult]:
        return {(each.element, each.check, each.case, each.load_case): each for each in self.checks}

    def __repr__(self) -> str:
        return f"<Result {self.status}, {len(self.checks)} checks>"


def load(dir: str | os.PathLike[str]) -> Project:
    """Read a project's folder. Raises `InputError` with every problem that it has."""
    return Project(read_project(Folder.at(Path(dir))))


def check(project: Project) -> Result:
    """Run every check that applies. A check that fails raises nothing: look at the status."""
    return Result(_run(project))


def build(
    project: Project,
    out: str | os.PathLike[str] = "output",
    *,
    pdfa: str = "2u",
    archive: bool = False,
    workbook: bool = False,
    cases: Sequence[str] = (),
) -> Result:
    """Check, and write the report and its record into `out`. Raises `CalcdocError` if they cannot be written."""
    from calcdoc.report.building import build_files
    from calcdoc.report.options import Options

    run = _run(project)
    built = build_files(
        run, Path(out), Options(pdfa, [cases] if isinstance(cases, str) else list(cases)), archive, workbook
    )
    for warning in built.warnings:
        warnings.warn(warning, stacklevel=2)
    return Result(run, built.files)


def _run(project: Project) -> ProjectRun:
    if not isinstance(project, Project):
        raise TypeError("expected a Project; calcdoc.load(folder) makes one")
    return run_project(project._read)


def _input_quantity(symbol: Symbol, value: float) -> Any:
    """A share keeps its per mille, without which `with_inputs` would not take it back as a gap."""
    quantity = _quantity(symbol, value)
    return quantity.to("permille") if symbol.measure.si.label == "‰" else quantity


def _quantity(symbol: Symbol, value: float) -> Any:
    return to_quantity(value, symbol.dimension, symbol.measure.si.is_angle)
