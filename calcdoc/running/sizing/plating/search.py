"""The cheapest plates that pass under their own surge.

Under a surge that is too low, the cheapest plates cost no more than the answer. If they fail under their own surge,
the search splits in three: the reaches' sudden heads span at least as much as theirs, or all lie below their highest,
or all lie above their lowest. Each split widens the span or forbids plates, and their number is limited.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

from calcdoc.inputs.model import Case
from calcdoc.running.judging import Status
from calcdoc.running.plates import plate_mass, plate_of
from calcdoc.running.sizing.model import Design, Option, Task
from calcdoc.running.sizing.plating.cheapest import Station, Stock
from calcdoc.running.sizing.plating.surges import NO_HEAD, Surges, Surging, head_of, is_within, shared_sheet
from calcdoc.running.sizing.plating.trials import Trials

MOST_SPLIT_STATIONS = 400
"""Once there is an answer, the splits times the stations stay below this."""
_MOST_SPLITS = 200

Allowed = Mapping[int, range]
"""The steps that each station may take, by its place."""


class Search:
    """`lowest` are surges that no answer stays below. `places` are the stations at which some plate passes.

    `obstacle` is a station at which none passes under the surge of a design that was tried.
    """

    def __init__(self, task: Task) -> None:
        self.task, self.trials, self._surging = task, Trials(task), Surging(task)
        rules, rows = task.rules, task.element.rows
        thicknesses = [each.value for each in task.candidates]
        self._stock = Stock(thicknesses, rules.prices, rules.least_reach, rules.largest_step)
        self._lengths = [(below.chainage or 0) - (row.chainage or 0) for row, below in pairwise(rows)] + [0.0]
        self._masses = {place: plate_mass(self._radius(place), 1, self._lengths[place]) for place in task.places}
        self.lowest = self._surging.under(self._thinnest(), reflects=False)
        self.places = list(task.places)
        self.is_cut_short = False
        self.obstacle: tuple[int, Surges] | None = None

    def survey(self) -> None:
        """Thicken the plates until they bear their own surge. The few stations that decide it go first."""
        places = self.task.places[-2:]
        while True:
            self.trials.survey(places, self.lowest)
            thinnest, before = self._thinnest(), self.lowest
            self.lowest = [
                max(pair, key=lambda surge: surge.head)
                for pair in zip(before, self._surging.under(thinnest, reflects=False), strict=True)
            ]
            if self.lowest != before and thinnest:
                places = sorted({self._surging.extremes(thinnest, load)[1] for load in self._surging.loads})
            elif self.lowest == before and places == self.task.places:
                break
            else:
                places = self.task.places
        self.places = list(thinnest)

    def cheapest(self, least: Mapping[int, int]) -> Design | None:
        """`least` has the first step that some stations may take."""
        allowed = {place: range(least.get(place, 0), len(self.task.candidates)) for place in self.places}
        best, lowest_cost, splits = None, math.inf, 0
        waiting: list[tuple[Surges, Design, Allowed]] = [(self.lowest, {}, allowed)]
        while waiting:
            surges, spanning, steps = waiting.pop()
            is_spent = splits * len(self.task.places) >= MOST_SPLIT_STATIONS and best is not None
            if is_spent or splits > _MOST_SPLITS:
                self.is_cut_short = True
                break
            if (design := self._cheapest_under(surges, steps, lowest_cost)) is None:
                shut = (n for n in self.places if not any(self._station(n, surges, allowed[n]).open))
                self.obstacle = self.obstacle or next(((place, surges) for place in shut), None)
                continue
            own = self._surging.under(design)
            load = next((n for n, surge in enumerate(own) if not is_within(surge.head, surges[n].head)), None)
            if load is None or self.trials.confirm(design, own):
                best, lowest_cost = design, self._cost(design)
                continue
            splits += 1
            waiting += [(surges, spanning, _both(steps, each)) for each in self._surging.narrower(design, load) if each]
            wider = self._surging.widened(design, spanning, load)
            if (higher := own if wider == design else self._surging.under(wider)) != surges:
                waiting.append((higher, wider, steps))
        return best

    def rule_out(self, design: Design, case: Case, statuses: Sequence[Status] | None) -> bool:
        """Learn from a case of the whole waterway that did not pass. Says whether the search had missed it."""
        assert case.place
        place, load, surge = case.place.number, self.task.element.load_cases.index(case.load), shared_sheet(case)
        if place not in design or (surge and not surge.in_range and statuses is not None):
            return False
        option, head = design[place], head_of(surge) if statuses else NO_HEAD
        if any(miss[:3] == (option, load, head) for miss in self.trials.found[place].misses):
            return False
        self.trials.presumes = False
        return not self.trials.note(place, option, load, head, statuses)

    def _cheapest_under(self, surges: Surges, allowed: Allowed, limit: float) -> Design | None:
        """A plate counts as passing until a trial rules it out, so only those that are chosen need one."""
        while (design := self._cheapest_open(surges, allowed)) is not None and self._cost(design) < limit:
            if self.trials.confirm(design, surges):
                return design
        return None

    def _cheapest_open(self, surges: Surges, allowed: Allowed) -> Design | None:
        design: dict[int, Option] = {}
        for _gaps, stretch in groupby(enumerate(self.places), lambda pair: pair[1] - pair[0]):
            places = [place for _number, place in stretch]
            plates = self._stock.cheapest([self._station(place, surges, allowed[place]) for place in places])
            if plates is None:
                return None
            design.update(zip(places, plates, strict=True))
        return design

    def _station(self, place: int, surges: Surges, steps: range) -> Station:
        allowed = ((1 << len(steps)) - 1) << steps.start
        by_grade = [self.trials.open(place, grade, surges) & allowed for grade in range(len(self.task.rules.prices))]
        return Station(self._lengths[place], self._masses[place], by_grade)

    def _cost(self, design: Design) -> float:
        return math.fsum(self._masses[place] * self._stock.rate(option) for place, option in design.items())

    def _thinnest(self) -> Design:
        """A station that is not yet surveyed has the first step. One at which nothing passes is left out."""
        design = {}
        for place, found in self.trials.found.items():
            by_grade = (found.thinnest or {0: 0}).items()
            if options := [Option(grade, step) for grade, step in by_grade if step is not None]:
                design[place] = min(options, key=lambda option: option.step)
        return design

    def _radius(self, place: int) -> float:
        """That of the load case which changes least, as in the schedule."""
        cases = sorted(self.task.cases_at(place), key=lambda case: len(case.load.keys & {"lined", "radius"}))
        return next(plate.radius for plate in map(plate_of, cases) if plate)


def _both(allowed: Allowed, limits: Allowed) -> Allowed:
    pairs = ((place, steps, limits.get(place, steps)) for place, steps in allowed.items())
    return {place: range(max(one.start, other.start), min(one.stop, other.stop)) for place, one, other in pairs}
