"""What `size` is asked, and what it answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.inputs.model import Element, Project
from calcdoc.inputs.table import TableRow
from calcdoc.running.outcomes import CaseOutcome, Outcome, governing
from calcdoc.running.runs import ElementRun
from calcdoc.sheet import Given

LARGEST_BY_DEFAULT = ("ring_spacing", "dowel_spacing_hoop", "dowel_spacing_axial")


@dataclass(frozen=True)
class Request:
    element: str
    key: str
    step: str | None = None
    start: str | None = None
    end: str | None = None
    series: str | None = None
    largest: bool | None = None

    @property
    def is_largest(self) -> bool:
        return self.key in LARGEST_BY_DEFAULT if self.largest is None else self.largest


@dataclass(frozen=True)
class Task:
    """`candidates` are in the order in which they are tried.

    Where the project lacks the input, `project` was read with the value `trial`. Its files are the engineer's.
    """

    request: Request
    project: Project
    candidates: Sequence[Given]
    trial: str = ""

    @property
    def key(self) -> str:
        return self.request.key

    @property
    def element(self) -> Element:
        return self.project.elements[self.request.element]

    @property
    def span(self) -> str:
        low, high = (-1, 0) if self.request.is_largest else (0, -1)
        return f"from {self.candidates[low].typed} to {self.candidates[high].typed}"

    def row_with(self, row: TableRow, value: Given) -> TableRow:
        """A reading without any cell stands for another row, which keeps the element's value if there is one."""
        own = {self.key: value}
        readings = [(cause, given | own if given or self.trial else given) for cause, given in row.other_readings]
        return replace(
            row,
            given=row.given | own,
            keys=[*row.keys, self.key],
            other_readings=[(cause, given) for cause, given in readings if given != row.given | own],
        )


@dataclass(frozen=True)
class Sized:
    """`value` is None where nothing passes. `calculation` names a quoting one that governs, and `quoting` its check."""

    row: TableRow
    value: Given | None
    cases: Sequence[CaseOutcome] = ()
    remarks: Sequence[str] = ()
    calculation: str = ""
    quoting: Outcome | None = None

    @property
    def governing(self) -> Outcome | None:
        return self.quoting if self.calculation else governing(check for case in self.cases for check in case.checks)

    @property
    def check(self) -> str:
        return self.calculation or (self.governing.form.name if self.governing else "")

    @property
    def load_case(self) -> str:
        return self.governing.case.load.name if self.governing else ""


@dataclass(frozen=True)
class Sizing:
    """`calculations` are those that quote the element and were counted. `notes` concern the search as a whole."""

    task: Task
    rows: Sequence[Sized]
    calculations: Sequence[str] = ()
    notes: Sequence[str] = ()

    @property
    def is_complete(self) -> bool:
        return all(sized.value for sized in self.rows)

    @property
    def run(self) -> ElementRun:
        """The cases of the rows that have an answer."""
        return ElementRun(self.task.element, [case for sized in self.rows for case in sized.cases])
