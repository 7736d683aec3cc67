"""The two axes of a column, its end moments about them, and how it is held."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Symbol, absolute, maximum, where
from calcdoc.sheet import OURS, STATICS, Citation, Sheet
from calcdoc.text import _
from calcdoc.units.measures import DISTANCE, MOMENT


@dataclass(frozen=True)
class ColumnAxis:
    name: str
    mark: str
    eurocode: str

    @property
    def moment_keys(self) -> tuple[str, str]:
        return f"moment_{self.name}_top", f"moment_{self.name}_bottom"

    @property
    def sway_key(self) -> str:
        return f"sway_{self.name}"

    @property
    def length_key(self) -> str:
        return f"buckling_length_{self.name}"

    def end_moments(self, sheet: Sheet) -> tuple[Symbol, Symbol]:
        top, bottom = map(sheet.given, self.moment_keys)
        return top, bottom

    def is_bent(self, sheet: Sheet) -> bool:
        return any(sheet.option(key) for key in self.moment_keys)

    def buckling_length(self, sheet: Sheet) -> Symbol:
        return sheet.given(self.length_key)

    def has_shear(self, sheet: Sheet) -> bool:
        top, bottom = self.end_moments(sheet)
        return bool(sheet.value(top - bottom))

    def shear(self, sheet: Sheet, factor: Symbol) -> Expr:
        top, bottom = self.end_moments(sheet)
        return factor * absolute(top - bottom) / sheet.given("length")

    def larger_moment(self, sheet: Sheet, name: str) -> Symbol:
        size = maximum(*map(absolute, self.end_moments(sheet)))
        return sheet.let(name, size, MOMENT, _("Size of the larger end moment"), STATICS)

    def sways(self, sheet: Sheet, cite: Citation) -> bool:
        """As the engineer states it, or else as the buckling length suggests."""
        if not sheet.has(self.sway_key):
            return sheet.branch(
                self.buckling_length(sheet) > sheet.given("length"),
                _("The buckling length exceeds the length: the column sways."),
                _("The buckling length does not exceed the length, so the column is taken as braced against sway."),
                cite,
            )
        sways = bool(sheet.option(self.sway_key))
        if sways:
            sheet.remark(_("The column sways, as {key} states.", key=self.sway_key), cite)
        else:
            sheet.remark(_("The column is braced against sway, as {key} states.", key=self.sway_key), cite)
        return sways


def tilting_length(sheet: Sheet) -> Symbol:
    """The length for lateral-torsional buckling. Supports that only shorten the buckling length hold no flange."""
    spacing, L_wk = sheet.given("torsional_restraint_spacing"), WEAK.buckling_length(sheet)
    length = where(L_wk > sheet.given("length"), maximum(spacing, L_wk), spacing)
    return sheet.let("L_LT", length, DISTANCE, _("Length for lateral-torsional buckling"), OURS)


STRONG, WEAK = ColumnAxis("strong", "st", "y"), ColumnAxis("weak", "wk", "z")
AXES = (STRONG, WEAK)
ENDS = (("A", _("Top end A")), ("B", _("Bottom end B")))
