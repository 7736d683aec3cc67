"""The stations of a waterway load each other, so only a check of all of them together can confirm an answer."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.methods.waterway.checks import SURGE
from calcdoc.running.judging import worst
from calcdoc.running.outcomes import CaseOutcome
from calcdoc.running.plates import plate_schedule
from calcdoc.running.runs import ElementRun, run_element
from calcdoc.running.sizing.causes import cause_of
from calcdoc.running.sizing.model import Sized, Sizing
from calcdoc.running.sizing.quoting import Quoting
from calcdoc.running.sizing.remarks import never_passing
from calcdoc.running.sizing.rows import without_rows


def checked(answer: Sizing, run: ElementRun, quoting: Quoting) -> Sizing:
    """The answer with the results of `run`. A row that does not pass loses its value, and all are checked again."""
    rows = [_judged(sized, cases, run) for sized, cases in zip(answer.rows, run.by_row(), strict=True)]
    notes = [*answer.notes, *_void_surges(run)]
    lacking = {place for place, sized in enumerate(rows) if sized.needs_value and not sized.value}
    if any(sized.value for sized in rows):
        for judged in quoting.judged(without_rows(run, lacking)):
            if not judged.passes:
                rows = [_dropped(sized, f"{judged.name} does not pass") if sized.value else sized for sized in rows]
                notes.append(never_passing(judged))
    found = replace(answer, rows=rows, notes=list(dict.fromkeys(notes)))
    if sum(bool(sized.value) for sized in answer.rows) > sum(bool(sized.value) for sized in rows) > 0:
        return checked(found, run_element(found.element), quoting)
    has_plates = answer.task.key == "thickness" and all(sized.value or not sized.needs_value for sized in rows)
    return replace(found, schedule=plate_schedule(run) if has_plates else ())


def _judged(sized: Sized, cases: Sequence[CaseOutcome], run: ElementRun) -> Sized:
    if sized.needs_value and not sized.value:
        return sized
    failing = [case.case for case in cases if case.form.status not in ("pass", "info")]
    causes = cause_of(failing[0], run.element.skip) if failing else []
    if not sized.needs_value:
        return replace(sized, cases=cases, remarks=["no steel", *causes])
    if worst(case.form.status for case in cases) == "pass":
        return replace(sized, cases=cases)
    return _dropped(sized, *causes or ["no check with a verdict was run"])


def _dropped(sized: Sized, *causes: str) -> Sized:
    return Sized(sized.row, None, (), ["nothing passes", *causes])


def _void_surges(run: ElementRun) -> list[str]:
    void = [each.case for each in run.by_check.get(SURGE.name, ()) if each.status == "out_of_range"]
    return [f"The check {cause}." for case in void for cause in cause_of(case, run.element.skip)]
