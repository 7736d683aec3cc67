"""Search, check the whole waterway with the plates that were found, and say what holds."""

from dataclasses import replace

from calcdoc.running.runs import ElementRun, run_element
from calcdoc.running.sizing.causes import cause_of
from calcdoc.running.sizing.model import Design, Option, Sized, Sizing, Task
from calcdoc.running.sizing.plating.floors import Floors
from calcdoc.running.sizing.plating.search import Search
from calcdoc.running.sizing.plating.surges import Surges, is_within
from calcdoc.running.sizing.quoting import Quoting
from calcdoc.running.sizing.remarks import AT_THE_END, NEXT_FAILS, blocked, doubts_of, notes_on
from calcdoc.running.sizing.rows import Choice
from calcdoc.running.sizing.together import Together
from calcdoc.running.sizing.whole import checked

_CUT_SHORT = "Not every way to lower the surge with other plates was tried, so a more economical answer may exist."
_NO_DESIGN = (
    "The search found no plates together that bear the surge which they cause, within the least reach and the largest "
    "step. Allow more plates, a shorter reach or a larger step, or lower the surge."
)
_OWN_PLATE = "it has no length, but the plate above does not pass here"


def size_plates(task: Task) -> Sizing:
    search, quoting = Search(task), Quoting(task.project, task.element.name)
    while True:
        search.survey()
        design, answer = _proposed(search, quoting)
        element = task.element_with(design)
        if any([search.rule_out(design, case, None) for case in element.cases if case.plan().problems]):  # noqa: C419
            continue
        run = run_element(element)
        if not _has_missed(search, design, run):
            return checked(answer, run, quoting)


def _has_missed(search: Search, design: Design, run: ElementRun) -> bool:
    failing = [each for each in run.cases if each.form.status not in ("pass", "info")]
    missed = [search.rule_out(design, case, [each.status for each in packed.form.checks]) for case, packed in failing]
    return any(missed)


def _proposed(search: Search, quoting: Quoting) -> tuple[Design, Sizing]:
    task, own = search.task, search.cheapest({})
    if not own or not quoting.names:
        notes = [_NO_DESIGN] * (own is None) + [_CUT_SHORT] * search.is_cut_short
        if own is None and search.obstacle:
            name = task.element.rows[search.obstacle[0]].name
            notes += [f"At {name}, {cause}." for cause in _nearest_miss(search, *search.obstacle)]
        return own or {}, Sizing(task, _rows(search, own or {}), notes=notes)
    floors, choices = Floors(search, own), {place: Choice(option.step, ()) for place, option in own.items()}
    together = Together(floors, quoting, choices)
    settled = together.settled()
    judged = together.judged(settled or choices)
    design = (settled and floors.design(settled)) or {}
    rows = blocked(task, _rows(search, design), together, judged, settled is not None)
    notes = notes_on(together, judged, settled is not None) + [_CUT_SHORT] * search.is_cut_short
    return design, Sizing(task, rows, [each.name for each in judged], notes)


def _rows(search: Search, design: Design) -> list[Sized]:
    task = search.task
    rows = [Sized(row, None, needs_value=False) for row in task.element.rows]
    next_fails = _next_failing(search, design)
    for place in task.places:
        if option := design.get(place):
            grade = task.rules.grades[option.grade] if task.rules.grades else None
            is_apart = place + 1 == len(rows) and design.get(place - 1, option) != option
            remarks = [AT_THE_END] * (option.step == 0) + [NEXT_FAILS] * (place in next_fails) + [_OWN_PLATE] * is_apart
            rows[place] = Sized(rows[place].row, task.candidates[option.step], (), remarks, grade=grade)
        else:
            causes = (
                []
                if place in search.places
                else doubts_of(rows[place].row) or _nearest_miss(search, place, search.lowest)
            )
            rows[place] = replace(rows[place], remarks=[f"nothing passes {task.span}", *causes], needs_value=True)
    return rows


def _next_failing(search: Search, design: Design) -> set[int]:
    last = len(search.task.candidates) - 1
    after = {place: Option(grade, step + 1) for place, (grade, step) in design.items() if step < last}
    search.trials.confirm(after, search.lowest)
    return {place for place, option in after.items() if not search.trials.holds(place, option, search.lowest)}


def _nearest_miss(search: Search, place: int, surges: Surges) -> list[str]:
    """What stands against the thickest of the plates with the fewest faults."""
    misses = [each for each in search.trials.found[place].misses if is_within(each.head, surges[each.load].head)]
    miss = min(misses, key=lambda each: (each.faults, -each.option.step))
    case = search.trials.case(place, miss.option, miss.load, surges)
    plate = search.task.candidates[miss.option.step].typed
    return [f"with {plate}, {cause}" for cause in cause_of(case, search.task.element.skip)]
