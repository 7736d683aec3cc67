"""Size each row on its own checks, then for the calculations that quote the element, and say what was found."""

from collections.abc import Callable

from calcdoc.running.runs import run_element
from calcdoc.running.sizing.model import Sized, Sizing, Task
from calcdoc.running.sizing.plating.answer import size_plates
from calcdoc.running.sizing.quoting import Quoting
from calcdoc.running.sizing.remarks import AT_THE_END, NEXT_FAILS, blocked, doubts_of, notes_on
from calcdoc.running.sizing.rows import Choice, Rows, for_each
from calcdoc.running.sizing.together import Choices, Together
from calcdoc.running.sizing.whole import checked


def size(task: Task, advance: Callable[[int], object] = lambda count: None) -> Sizing:
    """`advance` is told of each row that is done, unless the rows are sized all at once."""
    if task.is_for_plates:
        return size_plates(task)
    rows, own = Rows(task), dict[int, Choice]()

    def alone(place: int) -> tuple[Choice | None, bool]:
        choice = rows.first_passing(place, range(len(task.candidates)))
        return choice, bool(choice and _has_next(task, choice) and not rows.tried(place, choice.step + 1))

    found = [Sized(row, None, needs_value=False) for row in task.element.rows]
    for place, (choice, next_fails) in zip(task.places, for_each(alone, task.places), strict=True):
        own.update({place: choice} if choice else {})
        found[place] = _sized(rows, place, choice, next_fails)
        advance(1)
    quoting = Quoting(task.project, task.element.name)
    answer = _with_calculations(rows, quoting, own, found) if own and quoting.names else Sizing(task, found)
    return checked(answer, run_element(answer.element), quoting) if task.element.kind.has_profile else answer


def _with_calculations(rows: Rows, quoting: Quoting, own: Choices, found: list[Sized]) -> Sizing:
    task, together = rows.task, Together(rows, quoting, own)
    settled = together.settled()
    judged = together.judged(settled or own)
    for place, choice in (settled or {}).items():
        after = rows.tried(place, choice.step + 1) if _has_next(task, choice) else choice
        fails = not after or (after is not choice and together.fails_with(settled or {}, place, after))
        found[place] = _sized(rows, place, choice, fails)
    is_settled, names = settled is not None, [each.name for each in judged]
    return Sizing(
        task, blocked(task, found, together, judged, is_settled), names, notes_on(together, judged, is_settled)
    )


def _sized(rows: Rows, place: int, choice: Choice | None, next_fails: bool) -> Sized:
    task, row = rows.task, rows.task.element.rows[place]
    if choice is None:
        return Sized(row, None, (), [f"nothing passes {task.span}", *doubts_of(row)])
    remarks = [AT_THE_END] * (choice.step == 0) + [NEXT_FAILS] * next_fails
    return Sized(row, task.candidates[choice.step], rows.outcomes(place, choice), remarks)


def _has_next(task: Task, choice: Choice) -> bool:
    return choice.step + 1 < len(task.candidates)
