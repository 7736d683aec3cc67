"""Raise rows that pass on their own until the calculations that quote them pass too.

To raise a row is to take a later candidate, which is a smaller value where the largest is sought.
"""

import math
from collections.abc import Mapping, Sequence

from calcdoc.running.sizing.quoting import Judged, Quoting
from calcdoc.running.sizing.rows import Choice, Rows, for_each

MOST_RAISED_CASES = 100_000
MOST_QUOTED_CASES = 1_000_000
_LEAST_FLOORS = 8
_COST_OF_READING = 100
"""Reading a calculation takes about as long as quoting this many cases."""

Choices = Mapping[int, Choice]
"""By the place of their row."""


class Together:
    """`blockers` has the calculation that keeps each raised row up. `is_cut_short` says that a bound was reached."""

    def __init__(self, rows: Rows, quoting: Quoting, own: Choices) -> None:
        self._rows, self._quoting, self.own = rows, quoting, own
        self._count = len(rows.task.candidates)
        self._work_left = MOST_QUOTED_CASES
        self._tops: dict[int, int] = {}
        self.blockers: dict[int, Judged] = {}
        self.is_cut_short = False
        self.lacks_rows = len(own) < len(rows.task.places)

    def settled(self) -> Choices | None:
        """None if no floor was found on which all pass."""
        if not self.failing(self.own):
            return self.own
        rows = self._rows.task.element.rows
        named = [place for place in self.own if rows[place].name in self._quoting.cases]
        groups = dict.fromkeys([tuple(self.own), tuple(named), *((place,) for place in named)])
        raised = next(filter(None, (self._on_lowest_floor(group) for group in groups if group)), None)
        return raised and self._lowered(dict(raised))

    def judged(self, choices: Choices) -> list[Judged]:
        cases = len(choices) * len(self._rows.task.element.load_cases)
        self._work_left -= self._rows.effort * len(self._quoting.names) * (cases + _COST_OF_READING)
        if (run := self._rows.run(choices)) is None:
            return [Judged(self._rows.task.element.name, False)]
        return list(self._quoting.judged(run))

    def failing(self, choices: Choices) -> Judged | None:
        return next((each for each in self.judged(choices) if not each.passes), None)

    def fails_with(self, choices: Choices, place: int, other: Choice) -> bool:
        """Whether this change to one row is known to fail. It is not tried once the work is used up."""
        return self._work_left > 0 and self.failing({**choices, place: other}) is not None

    # Up

    def _on_lowest_floor(self, places: Sequence[int]) -> Choices | None:
        """A long table tries only some floors, and then halves the gap below the first that passes."""
        low, state = min(self.own[place].step for place in places), self.own
        floors = max(MOST_RAISED_CASES // (len(places) * len(self._rows.task.element.load_cases)), _LEAST_FLOORS)
        stride = math.ceil((self._count - low) / floors)
        self.is_cut_short |= stride > 1
        while low < self._count - 1:
            high = min(low + stride, self._count - 1)
            raised = self._raised(state, places, high)
            if not self.failing(raised):
                return self._halved(state, raised, places, low, high)
            if all(raised[place].step < high for place in places):
                break
            low, state = high, raised
        return None

    def _halved(self, failing: Choices, passing: Choices, places: Sequence[int], low: int, high: int) -> Choices:
        while high - low > 1:
            middle = (low + high) // 2
            raised = self._raised(failing, places, middle)
            if self.failing(raised):
                low, failing = middle, raised
            else:
                high, passing = middle, raised
        return passing

    def _raised(self, state: Choices, places: Sequence[int], floor: int) -> Choices:
        """A row that passes nowhere above the floor stays where it is."""
        below = [place for place in places if state[place].step < floor <= self._tops.get(place, floor)]
        found = for_each(lambda place: self._rows.first_passing(place, range(floor, self._count)), below)
        raised = dict(state)
        for place, choice in zip(below, found, strict=True):
            if choice:
                raised[place] = choice
            else:
                self._tops[place] = floor - 1
        return raised

    # Down

    def _lowered(self, state: dict[int, Choice]) -> Choices:
        """The rows that need least on their own come first. It ends when no single row can be lowered."""
        order = sorted(state, key=lambda place: self.own[place].step)
        self._release(state, [place for place in order if state[place].step > self.own[place].step])
        while any([self._lower(state, place) for place in order]):  # noqa: C419  (every row gets its turn)
            pass
        if blocker := self.failing(self.own):
            self.blockers = {
                place: self.blockers.get(place, blocker) for place in state if state[place].step > self.own[place].step
            }
        return state

    def _release(self, state: dict[int, Choice], places: Sequence[int]) -> None:
        """Whole runs of rows go back to their own values at once, which spares a long table most trials."""
        if not places or self._work_left < MOST_QUOTED_CASES // 2:
            return
        own = {place: self.own[place] for place in places}
        if not self.failing(state | own):
            state.update(own)
        elif len(places) > 1:
            self._release(state, places[: len(places) // 2])
            self._release(state, places[len(places) // 2 :])

    def _lower(self, state: dict[int, Choice], place: int) -> bool:
        for step in range(self.own[place].step, state[place].step):
            if self._work_left <= 0:
                self.is_cut_short = True
                break
            if choice := self._rows.tried(place, step):
                if not (blocker := self.failing(state | {place: choice})):
                    state[place] = choice
                    return True
                self.blockers[place] = blocker
        return False
