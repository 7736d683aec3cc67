"""Through the surge, every station's plate loads all the others. A trial therefore holds the surge still."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.inputs.model import Case
from calcdoc.methods.waterway.checks import SURGE
from calcdoc.methods.waterway.reaches import reach_steps
from calcdoc.methods.waterway.stations import all_inputs
from calcdoc.running.sizing.model import Design, Task
from calcdoc.sheet import Sheet
from calcdoc.sheet.stations import Place, Profile


class Surge(NamedTuple):
    """Under one load case. `head` is 0 where no plate changes it. A trial takes its place in `profile`."""

    head: float
    profile: Profile


Surges = Sequence[Surge]
"""By load case."""


def shared_sheet(case: Case) -> Sheet | None:
    """That of the surge."""
    sheet = case.plan().shared.get(SURGE.name)
    return sheet() if sheet else None


def head_of(sheet: Sheet | None) -> float:
    return sheet.values.get("Delta_H", 0.0) if sheet and "flow_change" in sheet.inputs else 0.0


class Surging:
    """The surge never falls as a plate gets thicker, and the reach with the highest sudden head decides it."""

    def __init__(self, task: Task) -> None:
        self._task, element = task, task.element
        self._beside = [case.place.profile for case in element.cases[: len(element.load_cases)] if case.place]
        self._known: dict[tuple[int, float], Surge] = {}
        self._sudden: dict[tuple[int, int, int], float] = {}
        self._as_read = [self._surge({}, load) for load in range(len(element.load_cases))]
        self.loads = [load for load, surge in enumerate(self._as_read) if surge.head]

    def under(self, design: Design) -> Surges:
        return [self._surge(design, load) if surge.head else surge for load, surge in enumerate(self._as_read)]

    def _surge(self, design: Design, load: int) -> Surge:
        element = self._task.element_with(design)
        cases = [Case(element.kind, element.given, row, element.load_cases[load]) for row in element.rows]
        cases[0].place = Place(Profile(cases, self._beside), 0)
        if sheet := shared_sheet(cases[0]):
            # These plates are not the answer, so their surge's range says nothing. The last check judges it.
            sheet.in_range = True
        return self._known.setdefault((load, head_of(sheet)), Surge(head_of(sheet), cases[0].place.profile))

    def leading(self, design: Design, load: int) -> int:
        """The station whose plate gives the highest sudden head."""
        return max(design, key=lambda place: self._sudden_head(load, place, design[place].step))

    def calmer(self, design: Design, load: int) -> dict[int, int]:
        """For each station, how many of the first steps give a lower sudden head than the design has."""
        leading, steps = self.leading(design, load), range(len(self._task.candidates))
        highest = self._sudden_head(load, leading, design[leading].step)

        def count(place: int) -> int:
            return bisect_left(steps, highest, key=lambda step: self._sudden_head(load, place, step))

        return {place: count(place) for place in design}

    def _sudden_head(self, load: int, place: int, step: int) -> float:
        """Times g. The last station has no reach."""
        if place + 1 == len(self._task.element.rows):
            return 0.0
        if (load, place, step) not in self._sudden:
            inputs = {**self._beside[load].once(all_inputs)[place], "thickness": self._task.candidates[step]}
            values = Sheet(inputs).run(reach_steps).values
            self._sudden[load, place, step] = values.get("a", 0.0) * values.get("Delta_V", 0.0)
        return self._sudden[load, place, step]
