"""Try the candidates on a row's own checks. Each is tried in turn, since passing need not be monotonic."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple, TypeVar

from calcdoc.inputs.model import Case, Element
from calcdoc.running.cores import in_batches
from calcdoc.running.judging import run_case, worst
from calcdoc.running.outcomes import CaseOutcome, Packed, Packer
from calcdoc.running.runs import ElementRun
from calcdoc.running.sizing.model import Task

_WORTH_THE_CORES = 100

_Result = TypeVar("_Result")


class Choice(NamedTuple):
    """A candidate with which a row passes, by its place among the candidates, and the results by load case."""

    step: int
    results: Sequence[Packed]


class Rows:
    """A row is named by its place in the element. `effort` is what `run` costs, against quoting its cases."""

    effort = 1

    def __init__(self, task: Task) -> None:
        self.task, self._packer = task, Packer()
        self._outcomes: dict[int, tuple[int, list[CaseOutcome]]] = {}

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

    def run(self, choices: Mapping[int, Choice]) -> ElementRun | None:
        """The results of these rows, and of those that need no value. None if they cannot stand together."""
        for place, choice in choices.items():
            if place not in self._outcomes or self._outcomes[place][0] != choice.step:
                self._outcomes[place] = choice.step, self.outcomes(place, choice)
        by_place = self._unlined | {place: self._outcomes[place][1] for place in choices}
        return _run_of(self.task.element, [by_place[place] for place in sorted(by_place)])

    @cached_property
    def _unlined(self) -> dict[int, list[CaseOutcome]]:
        task, skip = self.task, self.task.element.skip
        return {
            place: [CaseOutcome(case, self._packer.pack(run_case(case, skip))) for case in task.cases_at(place)]
            for place in set(range(len(task.element.rows))) - set(task.places)
        }

    def _cases(self, place: int, step: int) -> list[Case]:
        """A station sees the others as they were read."""
        row = self.task.row_with(self.task.element.rows[place], self.task.candidates[step])
        return [Case(case.kind, case.common, row, case.load, case.place) for case in self.task.cases_at(place)]


def without_rows(run: ElementRun, places: Collection[int]) -> ElementRun:
    return _run_of(run.element, [cases for place, cases in enumerate(run.by_row()) if place not in places])


def _run_of(element: Element, by_row: Sequence[Sequence[CaseOutcome]]) -> ElementRun:
    rows = [cases[0].case.row for cases in by_row]
    return ElementRun(replace(element, rows=rows), [case for cases in by_row for case in cases])


def for_each(work: Callable[[int], _Result], places: Sequence[int]) -> Iterator[_Result]:
    """A long table is spread over the cores."""
    if len(places) <= _WORTH_THE_CORES:
        return map(work, places)
    return chain.from_iterable(in_batches(lambda batch: [work(places[n]) for n in batch], len(places)))
