"""Size each row on its own checks, then for the calculations that quote the element, and say what was found."""

from collections.abc import Callable
from dataclasses import replace

from calcdoc.language import ENGLISH
from calcdoc.running.sizing.model import Sized, Sizing, Task
from calcdoc.running.sizing.quoting import Judged, Quoting
from calcdoc.running.sizing.rows import Choice, Rows, for_each
from calcdoc.running.sizing.together import Choices, Together

_NEXT_FAILS = "the next step does not pass"
_CUT_SHORT = "The table is too long to try every value for the calculations, so a more economical answer may exist."


def size(task: Task, advance: Callable[[int], object] = lambda count: None) -> Sizing:
    """`advance` is told of each row that is done."""
    rows, own, next_fails = Rows(task), dict[int, Choice](), set[int]()

    def alone(place: int) -> tuple[Choice | None, bool]:
        choice = rows.first_passing(place, range(len(task.candidates)))
        return choice, bool(choice and _has_next(task, choice) and not rows.tried(place, choice.step + 1))

    places = range(len(task.element.rows))
    for place, (choice, fails) in enumerate(for_each(alone, places)):
        own.update({place: choice} if choice else {})
        next_fails.update([place] * fails)
        advance(1)
    found = [_sized(rows, place, own.get(place), place in next_fails) for place in places]
    quoting = Quoting(task.project, task.element.name)
    return _with_calculations(rows, quoting, own, found) if own and quoting.names else Sizing(task, found)


def _with_calculations(rows: Rows, quoting: Quoting, own: Choices, found: list[Sized]) -> Sizing:
    task, together = rows.task, Together(rows, quoting, own)
    settled = together.settled()
    judged = {each.name: each for each in together.judged(settled or own)}
    notes = [_CUT_SHORT] * together.is_cut_short
    if len(own) < len(found):
        notes.append("The calculations were judged without the rows for which nothing passes.")
    if settled is None:
        failing = [each for each in judged.values() if not each.passes]
        for place, choice in own.items():
            remark = f"nothing passes {task.span}; its own checks pass with {task.candidates[choice.step].typed}"
            found[place] = Sized(found[place].row, None, (), [remark], failing[0].name)
        return Sizing(task, found, list(judged), [*map(_never_passing, failing), *notes])
    for place, choice in settled.items():
        after = rows.tried(place, choice.step + 1) if _has_next(task, choice) else choice
        fails = not after or (after is not choice and together.fails_with(settled, place, after))
        found[place] = _sized(rows, place, choice, fails)
        if blocker := together.blockers.get(place):
            remark = f"its own checks pass with {task.candidates[own[place].step].typed}"
            quoted = judged[blocker.name].governing
            remarks = [remark, *found[place].remarks]
            found[place] = replace(found[place], remarks=remarks, calculation=blocker.name, quoting=quoted)
    refusals = dict.fromkeys(each.refusal for each in together.blockers.values() if each.refusal)
    notes += [f"The rows' own values would be refused at {refusal}." for refusal in refusals]
    return Sizing(task, found, list(judged), notes)


def _sized(rows: Rows, place: int, choice: Choice | None, next_fails: bool) -> Sized:
    task, row = rows.task, rows.task.element.rows[place]
    if choice is None:
        doubts = dict.fromkeys(map(ENGLISH.plain, (*row.doubts, *(cause for cause, _given in row.other_readings))))
        return Sized(row, None, (), [f"nothing passes {task.span}", *doubts])
    remarks = ["at the end of the range"] * (choice.step == 0) + [_NEXT_FAILS] * next_fails
    return Sized(row, task.candidates[choice.step], rows.outcomes(place, choice), remarks)


def _has_next(task: Task, choice: Choice) -> bool:
    return choice.step + 1 < len(task.candidates)


def _never_passing(judged: Judged) -> str:
    cause = f" It is refused at {judged.refusal}." if judged.refusal else ""
    return f"The calculation {judged.name} does not pass, and no value was found with which all pass.{cause}"
