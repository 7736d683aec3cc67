"""Try plates on a station, and keep what each trial proves.

A check that fails would also fail with a thinner plate of the same strength, and under a higher surge. A trial that
is refused or out of range proves nothing about other plates, since a plate can also be too thick for a method.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby
from typing import NamedTuple

from calcdoc.inputs.model import Case
from calcdoc.methods.steel_grades.table import band_of
from calcdoc.running.cores import in_batches
from calcdoc.running.judging import Status, run_case
from calcdoc.running.sizing.model import GRADE, Option, Task
from calcdoc.running.sizing.plating.surges import Head, Surges, is_within
from calcdoc.sheet import Given
from calcdoc.sheet.stations import Place

_BATCH = 25
_REFUSED = 1000


class Trial(NamedTuple):
    """`steps` has a bit for each step of the grade for which it speaks. `faults` counts checks that did not pass."""

    option: Option
    load: int
    head: Head
    steps: int
    faults: int


@dataclass
class Findings:
    """Of one station. `thinnest` is a lower bound for each grade, and `load` the load case that last decided.

    `closed` joins the steps of the `misses`, by grade, load case and head.
    """

    passes: list[Trial] = field(default_factory=list)
    misses: list[Trial] = field(default_factory=list)
    closed: dict[tuple[int, int, Head], int] = field(default_factory=dict)
    thinnest: dict[int, int | None] = field(default_factory=dict)
    load: int | None = None


class Trials:
    """While `presumes` is set, a pass also speaks for the thicker plates of its band, until they are checked."""

    def __init__(self, task: Task) -> None:
        self._task, self._loads = task, range(len(task.element.load_cases))
        self._bands: dict[str, list[range]] = {}
        self._leading_load = 0
        self.found = {place: Findings() for place in task.places}
        self.presumes = True

    def open(self, place: int, grade: int, surges: Surges) -> int:
        """A bit for each step that is not ruled out."""
        steps = 0 if self._task.element.rows[place].doubts else (1 << len(self._task.candidates)) - 1
        for (of_grade, load, head), closed in self.found[place].closed.items():
            if of_grade == grade and is_within(head, surges[load].head):
                steps &= ~closed
        return steps

    def holds(self, place: int, option: Option, surges: Surges) -> bool:
        """Whether it is known, or presumed, to pass under all load cases."""
        is_open = self.open(place, option.grade, surges) >> option.step & 1
        return bool(is_open) and all(self._has_passed(place, option, load, surges) for load in self._loads)

    def case(self, place: int, option: Option, load: int, surges: Surges) -> Case:
        element, row = self._task.element, self._task.row_for(place, option)
        return Case(element.kind, element.given, row, element.load_cases[load], Place(surges[load].profile, place))

    def note(self, place: int, option: Option, load: int, head: Head, statuses: Sequence[Status] | None) -> bool:
        """Keep a trial, and say whether it passed. `statuses` are those of the checks, and None for a refusal."""
        band, found = self._band(place, option, load), self.found[place]
        faults = _REFUSED if statuses is None else sum(status not in ("pass", "info") for status in statuses)
        if faults:
            first = band.start if statuses and "fail" in statuses else option.step
            is_unknown = statuses is None and self._lacks_strength(place, option, load)
            steps = _bits(band.start, band.stop) if is_unknown else _bits(first, option.step + 1)
            found.misses.append(Trial(option, load, head, steps, faults))
            found.closed[option.grade, load, head] = found.closed.get((option.grade, load, head), 0) | steps
        else:
            found.passes.append(Trial(option, load, head, _bits(option.step, band.stop), 0))
        return not faults

    def survey(self, places: Sequence[int], surges: Surges) -> None:
        """Find, for each grade, a plate below which none passes. Each station starts from its neighbour's."""
        self._for_each(places, lambda place: self._survey(place, surges))

    def confirm(self, design: Mapping[int, Option], surges: Surges) -> bool:
        """Whether all these plates hold. Where one does not, the next thicker one that does is looked for."""
        places = [place for place, option in design.items() if not self.holds(place, option, surges)]
        self._for_each(places, lambda place: self._thinnest(place, design[place], surges, design[place].step))
        return all(self.holds(place, design[place], surges) for place in places)

    def _for_each(self, places: Sequence[int], work: Callable[[int], object]) -> None:
        """Spread over the cores, whose findings come back."""

        def findings(batch: range) -> list[Findings]:
            for n in batch:
                work(places[n])
            return [self.found[places[n]] for n in batch]

        self.found.update(zip(places, chain.from_iterable(in_batches(findings, len(places), _BATCH)), strict=True))

    def _survey(self, place: int, surges: Surges) -> None:
        """Only the grade that looks cheapest is tried under all load cases, as long as it has a plate that passes."""
        task, own = self._task, self.found[place].thinnest
        for grade in range(len(task.rules.prices)):
            own[grade] = self._thinnest_under(
                place, Option(grade, self._guess(place, grade)), self._load(place), surges
            )
        options = [Option(grade, step) for grade, step in own.items() if step is not None]
        for option in sorted(
            options, key=lambda each: task.rules.prices[each.grade] * task.candidates[each.step].value
        ):
            own[option.grade] = self._thinnest(place, option, surges)
            if own[option.grade] is not None:
                break

    def _load(self, place: int) -> int:
        """The load case that is most likely to decide."""
        own = self.found[place].load
        return self._leading_load if own is None else own

    def _thinnest(self, place: int, guess: Option, surges: Surges, least: int = 0) -> int | None:
        """One load case finds its own thinnest plate, and the others are tried only on that one."""
        load = self._load(place)
        while (step := self._thinnest_under(place, guess, load, surges, least)) is not None:
            guess = guess._replace(step=step)
            failing = next((other for other in self._loads if not self._passes(place, guess, other, surges)), None)
            if failing is None:
                break
            load = failing
        self.found[place].load = self._leading_load = load
        return step

    def _thinnest_under(self, place: int, guess: Option, load: int, surges: Surges, least: int = 0) -> int | None:
        """It strides up until a plate passes, and down until one fails. A lower band is tried at its top."""
        best, aim, stride = None, guess.step, 1
        while steps := _members(self.open(place, guess.grade, surges), least, best):
            if best is None:
                step = next((each for each in steps if each >= aim), steps[-1])
            else:
                alike = [each for each in steps if each in self._band(place, guess._replace(step=best), load)]
                step = alike[max(len(alike) - stride // 2, len(alike) // 2)] if alike else steps[-1]
            if self._passes(place, guess._replace(step=step), load, surges):
                best = step
            else:
                self._look_for_a_failure(place, guess._replace(step=step), load, surges)
            aim, stride = step + stride, 2 * stride
        return best

    def _look_for_a_failure(self, place: int, option: Option, load: int, surges: Surges) -> None:
        """Where a load case is out of range, another one that fails spares the trials on the rest of the band."""
        band, misses = self._band(place, option, load), self.found[place].misses
        earlier = (each.option for each in reversed(misses[:-1]))
        is_first = not any(each.grade == option.grade and each.step in band for each in earlier)
        for other in self._loads if is_first else ():
            if other != load and self.open(place, option.grade, surges) & _bits(band.start, option.step):
                self._passes(place, option, other, surges)

    def _passes(self, place: int, option: Option, load: int, surges: Surges) -> bool:
        if self._has_passed(place, option, load, surges):
            return True
        case, statuses = self.case(place, option, load, surges), None
        if not case.plan().problems:
            checks = run_case(case, self._task.element.skip).checks.values()
            statuses = [check.status for check in checks]
            for check in list(checks)[:1]:
                check.sheet.case.calculated.clear()  # the sheets refer to each other, and are freed by this
        return self.note(place, option, load, surges[load].head, statuses)

    def _has_passed(self, place: int, option: Option, load: int, surges: Surges) -> bool:
        return any(
            (each.steps >> option.step & 1 if self.presumes else each.option == option)
            for each in self.found[place].passes
            if each.load == load and each.option.grade == option.grade and is_within(surges[load].head, each.head)
        )

    def _guess(self, place: int, grade: int) -> int:
        near = (self.found[n].thinnest.get(grade) for n in (place, place - 1, place + 1) if n in self.found)
        return next((step for step in near if step is not None), len(self._task.candidates) // 4)

    def _given(self, place: int, load: int) -> Mapping[str, Given]:
        element = self._task.element
        return {**element.given, **element.rows[place].given, **element.load_cases[load].given}

    def _grade(self, place: int, option: Option, load: int) -> str:
        grades = self._task.rules.grades
        steel = grades[option.grade] if grades else self._given(place, load).get(GRADE)
        return str(steel.value) if steel else ""

    def _lacks_strength(self, place: int, option: Option, load: int) -> bool:
        """Then so do all plates on this side of the grade's table."""
        if "yield_strength" in self._given(place, load) or not (name := self._grade(place, option, load)):
            return False
        return band_of(name, self._task.candidates[option.step].value) is None

    def _band(self, place: int, option: Option, load: int) -> range:
        """The steps that have the same strength."""
        task, name = self._task, self._grade(place, option, load)
        if name not in self._bands:
            bands = [band_of(name, each.value) if name else None for each in task.candidates]
            groups = [list(group) for _band, group in groupby(range(len(bands)), bands.__getitem__)]
            self._bands[name] = [range(group[0], group[-1] + 1) for group in groups for _step in group]
        return self._bands[name][option.step]


def _bits(start: int, stop: int) -> int:
    return (1 << stop) - (1 << start)


def _members(bits: int, start: int, stop: int | None) -> list[int]:
    return [step for step in range(start, bits.bit_length() if stop is None else stop) if bits >> step & 1]
