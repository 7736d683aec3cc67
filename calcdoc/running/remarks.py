"""What needs the engineer's attention, and what a pass rests on."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from calcdoc.elements.declaration import Plan
from calcdoc.sheet import Check, Sheet, entries
from calcdoc.text import Text, _
from calcdoc.units.measures import NUMBER, Amount


@dataclass(frozen=True, slots=True)
class Remark:
    text: Text
    kind: Literal["warning", "assumption"] = "warning"
    on_cover: bool = False


@dataclass(slots=True)
class Group:
    """Remarks that differ only in their numbers. `remark` has the largest, and is that of the case `leading`."""

    remark: Remark
    leading: str = ""
    cases: list[str] = field(default_factory=list)
    varies: bool = False


def of_sheet(check: Check, sheet: Sheet, counts: bool) -> Iterator[Remark]:
    """No verdict rests on a sheet that is only shown, so its assumptions stay on it."""
    for entry in sheet.entries:
        if type(entry) is entries.Remark and entry.kind != "note" and (counts or entry.kind == "warning"):
            text = _("{check}: {remark}", check=check.title, remark=entry.text)
            yield Remark(text, entry.kind, on_cover=entry.kind == "assumption")
    if not counts and not all(verdict.held for verdict in sheet.verdicts):
        utilisation = Amount(max(sheet.utilisation or 0, 1.001), NUMBER, digits=4)
        text = _(
            "{check} is exceeded, with a utilisation of {value}. It is shown for information and does not count.",
            check=check.title,
            value=utilisation,
        )
        yield Remark(text, on_cover=True)


def turned_off(check: Check) -> Remark:
    return Remark(_("{check}: the engineer turned this check off.", check=check.title), on_cover=True)


def of_inputs(plan: Plan, sheets: Iterable[Sheet], is_complete: bool) -> Iterator[Remark]:
    """A calculation that ended early, and so is not complete, may not have come to an input."""
    declared, inputs = plan.kind.declared, plan.inputs
    used = plan.consulted.union(*(sheet.used for sheet in sheets))
    for key in list(used):
        while key in inputs and inputs[key].is_default and (key := declared[key].like):
            used.add(key)
    for key, given in inputs.items():
        if given.is_default:
            continue
        if doubt := declared[key].doubt(given):
            yield Remark(doubt)
        if key not in used and is_complete:
            yield Remark(_("No check uses the input {key}, so its value changes no result.", key=key))


def grouped(remarks: Iterable[tuple[str | None, Remark]]) -> list[Group]:
    """Takes each remark with its case, or with None where it concerns the whole element."""
    groups: dict[object, Group] = {}
    for case, remark in remarks:
        group = groups.setdefault(_wording(remark.text), Group(remark, case or ""))
        if case is not None and group.cases[-1:] != [case]:
            group.cases.append(case)
        if remark != group.remark:
            group.varies = True
            if list(_numbers(remark.text.fields)) > list(_numbers(group.remark.text.fields)):
                group.remark, group.leading = remark, case or ""
    return list(groups.values())


def _wording(words: object) -> object:
    if isinstance(words, Text):
        return words.message, *map(_wording, words.fields.values())
    return None if isinstance(words, Amount) else words


def _numbers(fields: Mapping[str, object]) -> Iterator[float]:
    for value in fields.values():
        if isinstance(value, Amount):
            yield value.value
        elif isinstance(value, Text):
            yield from _numbers(value.fields)
