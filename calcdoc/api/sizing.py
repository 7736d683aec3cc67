"""Size one input of an element."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcdoc.api.memory import within_memory
from calcdoc.api.projects import Project, input_quantity
from calcdoc.api.results import Remark
from calcdoc.elements.toml_table import PROJECT_FILE
from calcdoc.errors import CalcdocError, Unreadable
from calcdoc.inputs import model
from calcdoc.inputs.editing.project_file import data_with, dumped
from calcdoc.inputs.folder import Folder
from calcdoc.running.outcomes import finite
from calcdoc.running.results import remark_entries
from calcdoc.running.runs import ProjectRun
from calcdoc.units.quantities import as_typed, is_quantity
from calcdoc.units.reading import unambiguous

if TYPE_CHECKING:
    from calcdoc.running.sizing import Sized, Sizing


@dataclass(frozen=True)
class SizedCase:
    """`value` is a pint quantity or a section's name, and None where nothing passes.

    `check` names the check that governs, or the calculation if one that quotes the element does.
    """

    case: str
    value: Any
    check: str
    load_case: str
    utilisation: float | None


@dataclass(frozen=True)
class SizeResult:
    """`project` has the answer applied. It is None if a case has no answer and had no value before."""

    cases: tuple[SizedCase, ...]
    remarks: tuple[Remark, ...]
    project: Project | None


@within_memory
def size(
    project: Project | str | os.PathLike[str],
    element: str,
    input: str,
    *,
    step: Any = None,
    start: Any = None,
    end: Any = None,
    series: str | None = None,
    largest: bool | None = None,
) -> SizeResult:
    """Find the smallest value that passes, case by case. A folder may still lack the input. Nothing is written.

    `step`, `start` and `end` are pint quantities or text. By default only spacings are searched from the largest down.
    """
    from calcdoc.running import sizing

    bounds = _text("step", step), _text("start", start), _text("end", end)
    source = project._read if isinstance(project, Project) else Folder.at(Path(project))
    answer = sizing.size(sizing.open_task(source, sizing.Request(element, input, *bounds, series, largest)))
    remarks = [Remark(**entry) for entry in remark_entries(ProjectRun(answer.task.project, [answer.run]))]
    remarks += [Remark(element, sized.row.name, "warning", text) for sized in answer.rows for text in sized.remarks]
    remarks += [Remark(element, "", "warning", text) for text in answer.notes]
    try:
        applied = _applied(answer)
    except Unreadable as cause:
        applied = None
        remarks.append(Remark(element, "", "warning", f"The answer cannot be applied: {cause}."))
    return SizeResult(tuple(map(_case, answer.rows)), tuple(remarks), Project(applied) if applied else None)


def _text(name: str, value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value
    try:
        return as_typed(value) if is_quantity(value) else unambiguous(float(value))
    except (TypeError, ValueError) as cause:
        raise CalcdocError(f"{name}: {cause}") from None


def _case(sized: Sized) -> SizedCase:
    given, leading = sized.value, sized.governing
    value = given and (input_quantity(given.symbol, given.value) if given.symbol else given.value)
    return SizedCase(
        sized.row.name, value, sized.check, sized.load_case, finite(leading.utilisation) if leading else None
    )


def _applied(answer: Sizing) -> model.Project | None:
    """In the engineer's own files where that can be done, and otherwise in new ones."""
    from calcdoc.report.sized_table import sized_table
    from calcdoc.running.sizing.applying import element_value, in_place, read_back

    task = answer.task
    if not any(sized.value for sized in answer.rows):
        return None if task.trial else task.project
    with suppress(Unreadable):
        return in_place(answer).project
    if task.element.table:
        return sized_table(answer, ".csv").project
    data = data_with(task.project.data, task.element.name, task.key, element_value(answer))
    return read_back(answer, {PROJECT_FILE: dumped(data)}, data)
