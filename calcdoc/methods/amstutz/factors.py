"""What dowels, prestress and faults of shape do to Amstutz's pressure, as a factor for methods that lack them."""

from collections.abc import Mapping

from calcdoc.formula import Expr, Symbol
from calcdoc.methods.variants import Variants
from calcdoc.sheet import Given, Sheet

FAULTS = ("ovality", "radius_deviation", "weld_offset")
ELASTIC_DOWELS = ("dowel_stiffness", "dowel_spacing_hoop", "dowel_spacing_axial")
DOWELS = ("rigid_dowels", *ELASTIC_DOWELS)

UNSUPPORTED, UNSTRESSED, FAULTS_ONLY, PLAIN = "amstutz_mu_1", "amstutz_no_prestress", "amstutz_faults", "amstutz_plain"
VARIANTS = Variants(
    {
        "amstutz": (),
        UNSUPPORTED: ("support_factor",),
        UNSTRESSED: ("support_factor", "prestress"),
        FAULTS_ONLY: ("support_factor", "prestress", *DOWELS),
        PLAIN: ("support_factor", "prestress", *DOWELS, *FAULTS),
    },
    {"support_factor": 1, "rigid_dowels": 2, **dict.fromkeys(("prestress", *FAULTS), 0)},
)


def sheets_for_factor(variant: str, inputs: Mapping[str, Given]) -> tuple[str, ...]:
    """The two checks whose pressures give the factor of this variant, or none where that is 1."""
    changed, plain = (VARIANTS.serving(name, inputs) for name in (variant, PLAIN))
    return () if changed == plain else (changed, plain)


def pressure_of(sheet: Sheet, variant: str) -> Symbol:
    return sheet.take(VARIANTS.serving(variant, sheet.case.inputs), "p_cr", "p_changed", shown="p_A_1")


def factor_of(sheet: Sheet, variant: str) -> Expr | None:
    """The variant's pressure over that of the plain liner, both with a support factor of 1."""
    if not (names := sheets_for_factor(variant, sheet.case.inputs)):
        return None
    return pressure_of(sheet, variant) / sheet.take(names[1], "p_cr", "p_plain", shown="p_A_0")
