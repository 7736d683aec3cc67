"""Through the surge, every station's plate loads all the others. A trial therefore holds the surge still."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from calcdoc.inputs.model import Case
from calcdoc.methods.waterway.checks import SURGE
from calcdoc.methods.waterway.reaches import reach_steps
from calcdoc.methods.waterway.stations import all_inputs
from calcdoc.running.sizing.model import Design, Task
from calcdoc.sheet import Sheet
from calcdoc.sheet.stations import Place, Profile

Head = tuple[float, ...]
"""The surge at the lower end, and the two factors for its reflections. No pressure falls as one of them rises."""

NO_HEAD: Head = (0.0, 0.0, 0.0)


class Surge(NamedTuple):
    """Under one load case. A trial takes its place in `profile`."""

    head: Head
    profile: Profile


Surges = Sequence[Surge]
"""By load case."""


def shared_sheet(case: Case) -> Sheet | None:
    """That of the surge."""
    sheet = case.plan().shared.get(SURGE)
    return sheet() if sheet else None


def head_of(sheet: Sheet | None) -> Head:
    """It is NO_HEAD where no plate changes it."""
    if not sheet or "flow_change" not in sheet.inputs:
        return NO_HEAD
    return tuple(sheet.values[name] if name in sheet.results else 0.0 for name in ("Delta_H", "k_r", "kappa_r"))


def is_within(head: Head, other: Head) -> bool:
    return all(map(float.__le__, head, other))


class Surging:
    """A reach's sudden head rises with its plate. The highest decides the surge, and the lowest its reflections."""

    def __init__(self, task: Task) -> None:
        self._task, element = task, task.element
        self._beside = [case.place.profile for case in element.cases[: len(element.load_cases)] if case.place]
        self._known: dict[tuple[int, Head], Surge] = {}
        self._sudden: dict[tuple[int, int, int], float] = {}
        self._as_read = [self._surge({}, load, True) for load in range(len(element.load_cases))]
        self.loads = [load for load, surge in enumerate(self._as_read) if surge.head != NO_HEAD]

    def under(self, design: Design, reflects: bool = True) -> Surges:
        """Without reflections, it is a lower bound for all designs whose plates are at least as thick."""
        return [self._surge(design, n, reflects) if n in self.loads else each for n, each in enumerate(self._as_read)]

    def _surge(self, design: Design, load: int, reflects: bool) -> Surge:
        element = self._task.element_with(design)
        cases = [Case(element.kind, element.given, row, element.load_cases[load]) for row in element.rows]
        cases[0].place = Place(Profile(cases, self._beside), 0)
        if sheet := shared_sheet(cases[0]):
            # These plates are not the answer, so their surge's range says nothing. The last check judges it.
            sheet.in_range = True
            for name in () if reflects else ("k_r", "kappa_r"):
                sheet.results.pop(name, None)
        return self._known.setdefault((load, head_of(sheet)), Surge(head_of(sheet), cases[0].place.profile))

    def extremes(self, design: Design, load: int) -> list[int]:
        """The reaches whose plates give the lowest and the highest sudden head."""
        places = [place for place in design if place + 1 < len(self._task.element.rows)] or list(design)
        places.sort(key=lambda place: self._sudden_head(load, place, design[place].step))
        return [places[0], places[-1]]

    def widened(self, design: Design, other: Design, load: int) -> Design:
        """`design`, with those plates of `other` whose sudden heads lie beyond its own."""
        low, high = self._span(design, load)
        places = self.extremes(other, load) if other else []
        beyond = (n for n in places if not low <= self._sudden_head(load, n, other[n].step) <= high)
        return {**design, **{place: other[place] for place in beyond}}

    def narrower(self, design: Design, load: int) -> tuple[dict[int, range], dict[int, range]]:
        """For each reach, the steps with a sudden head below the design's highest, and those above its lowest."""
        (low, high), steps = self._span(design, load), range(len(self._task.candidates))
        below, above = {}, {}
        for place in (place for place in design if place + 1 < len(self._task.element.rows)):
            head = partial(self._sudden_head, load, place)
            below[place] = steps[: bisect_left(steps, high, key=head)]
            above[place] = steps[bisect_right(steps, low, key=head) :]
        return below, above

    def _span(self, design: Design, load: int) -> list[float]:
        return [self._sudden_head(load, place, design[place].step) for place in self.extremes(design, load)]

    def _sudden_head(self, load: int, place: int, step: int) -> float:
        """Times g. The last station has no reach."""
        if place + 1 == len(self._task.element.rows):
            return 0.0
        if (load, place, step) not in self._sudden:
            inputs = {**self._beside[load].once(all_inputs)[place], "thickness": self._task.candidates[step]}
            values = Sheet(inputs).run(reach_steps).values
            self._sudden[load, place, step] = values.get("a", 0.0) * values.get("Delta_V", 0.0)
        return self._sudden[load, place, step]
