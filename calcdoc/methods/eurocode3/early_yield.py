"""Safeguards for columns that the European curves overrate near their squash load. They are not the Eurocode's."""

from collections.abc import Sequence

from calcdoc.formula import Symbol, absolute, maximum, minimum
from calcdoc.methods.column import AXES, STRONG, WEAK, ColumnAxis
from calcdoc.sheet import OURS, Check, Sheet
from calcdoc.text import _
from calcdoc.units.measures import NUMBER


def _lowered_buckling(sheet: Sheet, axes: Sequence[ColumnAxis]) -> None:
    N_Ed, N_Rk = sheet.take("ec3_section", "N_Ed"), sheet.take("ec3_buckling", "N_Rk")
    for axis in axes:
        mark = axis.eurocode
        sheet.heading(_("Strong axis") if axis is STRONG else _("Weak axis"))
        chi = _reduction_factor(sheet, axis)
        lowered = chi - 0.2 * maximum(0.2 - absolute(chi - 0.8), 0)
        chi_w = sheet.let(f"chi_{mark}_w", lowered, NUMBER, _("Reduction factor, with flanges that yield early"), OURS)
        text = _("Share of the buckling resistance that the normal force takes")
        left = sheet.let(f"n_{mark}_w", N_Ed * sheet.given("gamma_M1") / (chi_w * N_Rk), NUMBER, text, OURS)
        if sheet.runs("ec3_interaction"):
            s, n = (sheet.take("ec3_interaction", f"{name}_{mark}") for name in "sn")
            text = _("Left side, with this share in place of the Eurocode’s")
            left = sheet.let(f"s_{mark}_w", s - n + left, NUMBER, text, OURS)
        text = _("Buckling about the strong axis") if axis is STRONG else _("Buckling about the weak axis")
        sheet.verify(left <= 1, text, OURS)


def _reduction_factor(sheet: Sheet, axis: ColumnAxis) -> Symbol:
    chi = sheet.take("ec3_buckling", f"chi_{axis.eurocode}")
    if axis is WEAK and "chi_T" in sheet.other("ec3_buckling").results:
        lower = minimum(chi, sheet.take("ec3_buckling", "chi_T"))
        return sheet.let("chi_z_T", lower, NUMBER, _("Reduction factor"), OURS)
    return chi


WELDING = Check(
    "column_welding",
    _("Safeguard for a welded column"),
    lambda sheet: _lowered_buckling(sheet, AXES),
    about=[
        _(
            "This check is not the Eurocode’s. Welding leaves most of each flange in compression, so the flanges "
            "yield at about three quarters of the squash load. Where a column buckles near that load, the European "
            "curves lie above computed collapse loads. The reduction factor is therefore lowered by 0.04 where it is "
            "0.8, and by less towards 0.6 and 1."
        )
    ],
)
S460 = Check(
    "column_s460",
    _("Safeguard for a rolled column of S460"),
    lambda sheet: _lowered_buckling(sheet, [WEAK]),
    about=[
        _(
            "This check is not the Eurocode’s. About the weak axis, its higher curves for S460 lie up to 9 % above "
            "computed collapse loads. The reduction factor is therefore lowered by 0.04 where it is 0.8, and by less "
            "towards 0.6 and 1."
        )
    ],
)
