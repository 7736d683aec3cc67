"""Try the candidates on a row's own checks. Each is tried in turn, since passing need not be monotonic."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple, TypeVar

from calcdoc.inputs.model import Case
from calcdoc.running.cores import in_batches
from calcdoc.running.judging import run_case, worst
from calcdoc.running.outcomes import CaseOutcome, Packed, Packer
from calcdoc.running.sizing.model import Task

_WORTH_THE_CORES = 100

_Result = TypeVar("_Result")


class Choice(NamedTuple):
    """A candidate with which a row passes, by its place among the candidates, and the results by load case."""

    step: int
    results: Sequence[Packed]


class Rows:
    """A row is named by its place in the element."""

    def __init__(self, task: Task) -> None:
        self.task, self._packer = task, Packer()

    def first_passing(self, place: int, steps: Iterable[int]) -> Choice | None:
        return next(filter(None, (self.tried(place, step) for step in steps)), None)

    def tried(self, place: int, step: int) -> Choice | None:
        """None unless the row passes under every load case."""
        runs = []
        for case in self._cases(place, step):
            if case.plan().problems:
                return None
            runs.append(run_case(case, self.task.element.skip))
            if runs[-1].status not in ("pass", "info"):
                return None
        if worst(run.status for run in runs) != "pass":
            return None
        return Choice(step, [self._packer.pack(run) for run in runs])

    def outcomes(self, place: int, choice: Choice) -> list[CaseOutcome]:
        return list(map(CaseOutcome, self._cases(place, choice.step), choice.results))

    def _cases(self, place: int, step: int) -> list[Case]:
        element = self.task.element
        row = self.task.row_with(element.rows[place], self.task.candidates[step])
        return [Case(element.kind, element.given, row, load) for load in element.load_cases]


def for_each(work: Callable[[int], _Result], places: Sequence[int]) -> Iterator[_Result]:
    """A long table is spread over the cores."""
    if len(places) <= _WORTH_THE_CORES:
        return map(work, places)
    return chain.from_iterable(in_batches(lambda batch: [work(places[n]) for n in batch], len(places)))
