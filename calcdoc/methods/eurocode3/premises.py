"""What the Eurocode's checks assume where an input is missing, and inputs that contradict each other."""

from calcdoc.formula.evaluation import compare
from calcdoc.methods.column import STRONG, ColumnAxis
from calcdoc.sheet import OURS, Sheet
from calcdoc.text import _


def note_missing_factor(sheet: Sheet, key: str) -> None:
    if not sheet.has(key):
        sheet.assume(_("{key} is not given, so resistance_factor is used for it.", key=key))


def note_missing_sway(sheet: Sheet, axis: ColumnAxis) -> None:
    """For an axis that has a moment."""
    if sheet.has(axis.sway_key) or _excess_length(sheet, axis) > 0:
        return
    if axis is STRONG:
        sheet.assume(_("The column is taken as braced against sway about its strong axis; sway_strong is not given."))
    else:
        sheet.assume(_("The column is taken as braced against sway about its weak axis; sway_weak is not given."))


def note_both_flanges_held(sheet: Sheet) -> None:
    """For a column with lateral_restraint."""
    top, bottom = STRONG.end_moments(sheet)
    if sheet.value(top * bottom) < 0:
        text = _("In double curvature each flange is compressed over part of the length, so both are taken as held.")
        sheet.assume(text)


def compare_sway_with_length(sheet: Sheet, axis: ColumnAxis) -> None:
    """A column that sways buckles over its length if both ends are fixed, and over twice that if one is pinned."""
    keys, excess = {"sway": axis.sway_key, "length": axis.length_key}, _excess_length(sheet, axis)
    if not (sheet.option(axis.sway_key) if sheet.has(axis.sway_key) else excess > 0):
        if excess > 0:
            sheet.warn(_("{sway} is false, but {length} exceeds the length, as it does under sway.", **keys), OURS)
    elif not sheet.has(axis.length_key):
        text = _(
            "The column sways and {length} is not given, so both ends are taken as fixed. A pass must also hold with "
            "one end pinned and the other fixed.",
            **keys,
        )
        sheet.assume(text)
    elif excess < 0:
        text = _("A column that sways cannot buckle over less than its length. Correct {length} or {sway}.", **keys)
        sheet.doubt(text, OURS)
    elif compare("<", excess, 1):
        text = _("The column sways and {length} is less than twice its length, so neither end may be pinned.", **keys)
        sheet.assume(text)


def _excess_length(sheet: Sheet, axis: ColumnAxis) -> float:
    """Zero where the two lengths differ only by the units that they were typed in."""
    ratio = sheet.value(axis.buckling_length(sheet) / sheet.given("length"))
    return 0 if compare("=", ratio, 1) else ratio - 1
