"""What is said beside an answer."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.inputs.table import TableRow
from calcdoc.language import ENGLISH
from calcdoc.running.sizing.model import Sized, Task
from calcdoc.running.sizing.quoting import Judged
from calcdoc.running.sizing.together import Together

AT_THE_END = "at the end of the range"
NEXT_FAILS = "the next step does not pass"
_CUT_SHORT = "The table is too long to try every value for the calculations, so a more economical answer may exist."


def doubts_of(row: TableRow) -> list[str]:
    return list(dict.fromkeys(map(ENGLISH.plain, (*row.doubts, *(cause for cause, _given in row.other_readings)))))


def blocked(
    task: Task, rows: Sequence[Sized], together: Together, judged: Sequence[Judged], is_settled: bool
) -> list[Sized]:
    """The rows, each with the calculation that keeps it from the value with which its own checks pass."""
    found, by_name = list(rows), {each.name: each for each in judged}
    for place, choice in together.own.items():
        remark = f"its own checks pass with {task.candidates[choice.step].typed}"
        if not is_settled:
            name = next(each.name for each in judged if not each.passes)
            found[place] = Sized(rows[place].row, None, (), [f"nothing passes {task.span}; {remark}"], name)
        elif (blocker := together.blockers.get(place)) and blocker.name in by_name:
            remarks, quoted = [remark, *rows[place].remarks], by_name[blocker.name].governing
            found[place] = replace(rows[place], remarks=remarks, calculation=blocker.name, quoting=quoted)
    return found


def notes_on(together: Together, judged: Sequence[Judged], is_settled: bool) -> list[str]:
    notes = [_CUT_SHORT] * together.is_cut_short
    if together.lacks_rows:
        notes.append("The calculations were judged without the rows for which nothing passes.")
    if not is_settled:
        return [*(never_passing(each) for each in judged if not each.passes), *notes]
    refusals = dict.fromkeys(each.refusal for each in together.blockers.values() if each.refusal)
    return notes + [f"The rows' own values would be refused at {refusal}." for refusal in refusals]


def never_passing(judged: Judged) -> str:
    cause = f" It is refused at {judged.refusal}." if judged.refusal else ""
    return f"The calculation {judged.name} does not pass, and no value was found with which all pass.{cause}"
