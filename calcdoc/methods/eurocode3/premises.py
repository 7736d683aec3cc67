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


def compare_sway_with_length(sheet: Sheet, axis: ColumnAxis) -> None:
    """A column that sways has a buckling length of at least its length, and of just that only with fixed ends."""
    if not sheet.has(axis.sway_key):
        return
    keys = {"sway": axis.sway_key, "length": f"buckling_length_{axis.name}"}
    if not sheet.option(axis.sway_key):
        if _excess_length(sheet, axis) > 0:
            sheet.warn(_("{sway} is false, but {length} exceeds the length, as it does under sway.", **keys), OURS)
    elif not sheet.has(keys["length"]):
        sheet.assume(_("The column sways and {length} is not given, so both ends are taken as fixed.", **keys))
    elif _excess_length(sheet, axis) < 0:
        text = _("A column that sways cannot buckle over less than its length. Correct {length} or {sway}.", **keys)
        sheet.doubt(text, OURS)


def _excess_length(sheet: Sheet, axis: ColumnAxis) -> float:
    """Zero where the two lengths differ only by the units that they were typed in."""
    ratio = sheet.value(axis.buckling_length(sheet) / sheet.given("length"))
    return 0 if compare("=", ratio, 1) else ratio - 1
