"""For calculations that quote a waterway, a row's step is a floor, above which the cheapest plates are found anew."""

from collections.abc import Mapping

from calcdoc.inputs.model import Case
from calcdoc.methods.waterway.checks import SURGE
from calcdoc.running.judging import run_case
from calcdoc.running.outcomes import CaseOutcome, Packed
from calcdoc.running.runs import ElementRun
from calcdoc.running.sizing.model import Design, Option
from calcdoc.running.sizing.plating.search import Search
from calcdoc.running.sizing.plating.surges import Head, head_of, shared_sheet
from calcdoc.running.sizing.rows import Choice, Rows, without_rows


class Floors(Rows):
    """`own` is the design that the waterway's own checks call for."""

    effort = 8

    def __init__(self, search: Search, own: Design) -> None:
        super().__init__(search.task)
        self._search, self._own = search, own
        self._results: dict[tuple[int, Option | None, str, Head], Packed] = {}

    def tried(self, place: int, step: int) -> Choice | None:
        trials, grades = self._search.trials, range(len(self.task.rules.prices))
        return Choice(step, ()) if any(trials.open(place, n, self._search.lowest) >> step for n in grades) else None

    def design(self, choices: Mapping[int, Choice]) -> Design | None:
        least = {place: choice.step for place, choice in choices.items() if choice.step > self._own[place].step}
        return self._search.cheapest(least) if least else self._own

    def run(self, choices: Mapping[int, Choice]) -> ElementRun | None:
        """Only the cases whose plate or surge is new are calculated."""
        if (design := self.design(choices)) is None:
            return None
        element = self.task.element_with(design)
        heads = {case.load: head_of(shared_sheet(case)) for case in element.cases[: len(element.load_cases)]}
        outcomes = [CaseOutcome(case, self._result(case, design, heads[case.load])) for case in element.cases]
        return without_rows(ElementRun(element, outcomes), set(self.task.places) - set(design))

    def _result(self, case: Case, design: Design, head: Head) -> Packed:
        assert case.place
        key = (case.place.number, design.get(case.place.number), case.load.name, head)
        if key in self._results:
            return self._results[key]
        run = run_case(case, self.task.element.skip)
        packed = self._packer.pack(run)
        if SURGE.name not in run.checks and run.status != "out_of_range":  # that sheet tells of all plates
            self._results[key] = packed
        return packed
