"""Read a project that is to be sized. It may still lack the input."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcdoc.elements import KINDS
from calcdoc.elements.readers import Number
from calcdoc.elements.toml_table import PROJECT_FILE
from calcdoc.errors import CalcdocError, InputError, Unreadable, quoted, suggestion
from calcdoc.inputs.editing.draft import Draft
from calcdoc.inputs.editing.project_file import data_with, dumped, inputs_of
from calcdoc.inputs.editing.table import OwnTable
from calcdoc.inputs.folder import Folder
from calcdoc.inputs.model import Element, Project
from calcdoc.running.loading import read_project
from calcdoc.running.sizing.candidates import declared_input, sections, steps
from calcdoc.running.sizing.model import Request, Task
from calcdoc.sheet import Given
from calcdoc.units.reading import Notation, read_quantity, typed_unit, unambiguous
from calcdoc.units.unit import Unit, read_unit

_TRIAL_MULTIPLES = (20, 1, 5, 100, 500, 2000)
_TRIAL_SECTION = "HEB 300"


def open_task(source: Folder | Project, request: Request) -> Task:
    project, trial = (source, "") if isinstance(source, Project) else _read(source, request)
    if request.element not in project.elements:
        raise _no_element(request.element, project.elements)
    element, key = project.elements[request.element], request.key
    declared = declared_input(element.kind.declared, request)
    if overriding := [load.name for load in element.load_cases if key in load.keys]:
        raise CalcdocError(f"the load case {quoted(overriding[0])} sets {key}, so no row's value would count there")
    own = [row.given if trial else element.kind.completed({**element.given, **row.given}) for row in element.rows]
    present = [given[key] for given in own if key in given]
    if isinstance(declared.reader, Number):
        notation = Notation(german=project.cover.style.language == "de")
        candidates = steps(declared, request, present, _units(project, element, key, present), notation)
    else:
        candidates = sections(element, declared, request.series, present)
    return Task(request, project, candidates[::-1] if request.is_largest else candidates, trial)


def _no_element(name: str, known: Iterable[str]) -> CalcdocError:
    return CalcdocError(f"there is no element {quoted(name)}; {suggestion(name, known)}")


def _read(folder: Folder, request: Request) -> tuple[Project, str]:
    """The project, and the trial value without which it cannot be read."""
    try:
        return read_project(folder), ""
    except InputError as error:
        refusal = error
    data = _data_without_the_input(folder, request)
    for trial in _trials(data, request) if data else ():
        changed = {PROJECT_FILE: dumped(data_with(data, request.element, request.key, trial))}
        try:
            project = read_project(Draft(folder.name, folder.path, folder.files | changed))
        except InputError as error:
            # What remains with a value is the real fault.
            refusal = error if set(error.problems) < set(refusal.problems) else refusal
            continue
        files = {**project.files, PROJECT_FILE: folder.files[PROJECT_FILE]}
        return replace(project, data=data, files=files, path=folder.path), trial
    raise refusal


def _data_without_the_input(folder: Folder, request: Request) -> dict[str, Any]:
    """Empty where the input is there, or project.toml is too faulty to tell."""
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        data = tomllib.loads(folder.text(PROJECT_FILE))
        if isinstance(data["element"], dict) and data["element"] and request.element not in data["element"]:
            raise _no_element(request.element, data["element"])
        inputs = inputs_of(data, request.element)
        if isinstance(inputs, dict) and request.key not in inputs and data["element"][request.element]["kind"] in KINDS:
            return data
    return {}


def _trials(data: Mapping[str, Any], request: Request) -> list[str]:
    kind = data["element"][request.element]["kind"]
    if kind != "calculation":
        declared = declared_input(KINDS[kind].declared, request)
        if not isinstance(declared.reader, Number):
            return [_TRIAL_SECTION]
        steps(declared, request, (), (), Notation())  # names a faulty option, with which no trial could be read
    trials = [bound for bound in (request.start, request.end) if bound]
    with suppress(Unreadable):
        number, unit = read_quantity(request.step or "", Notation())
        trials += [unambiguous(multiple * number, unit) for multiple in _TRIAL_MULTIPLES]
    return trials


def _units(project: Project, element: Element, key: str, present: list[Given]) -> Iterator[Unit]:
    """That of the column, then those of the cells, then that of the element's input."""
    if element.table and not (table := OwnTable(project, element, key)).is_new and table.column.unit:
        yield read_unit(table.column.unit)
    cells = [row.given[key] for row in element.rows if key in row.given]
    for given in (*cells, *present):
        if given.symbol and not given.is_default:
            with suppress(Unreadable):  # a quoted value has no unit of its own
                if (unit := typed_unit(given.typed)).label or given.typed[:1].isdigit():
                    yield unit
