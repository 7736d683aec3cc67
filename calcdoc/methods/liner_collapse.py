"""Two upper limits on a smooth liner's resistance. Their constants are fitted to the analyses in references/."""

from calcdoc.formula import Expr, Symbol, literal, maximum, minimum
from calcdoc.methods.amstutz.factors import UNSTRESSED, UNSUPPORTED, VARIANTS, pressure_of
from calcdoc.methods.amstutz.modifiers import ovality
from calcdoc.methods.liner import gap, plate_modulus, verify_buckling, wall
from calcdoc.sheet import OURS, Check, Sheet
from calcdoc.text import _
from calcdoc.units.measures import NUMBER, PRESSURE

_ELASTIC = _("Elastic snap-through of a tight, round liner, after Glock")
_GAP = _("Gap, less the prestress if there is one, relative to the slenderness")
_FREE_LENGTH = _("Gain from the dowels, which shorten the arc that feeds the lobe")
_SNAP_THROUGH = _("Limit by snap-through, with the gap and the faults of shape")
_BENDING = _("Loss by the bending of a thick or oval wall while it settles into the concrete")
_YIELD = _("Limit by yield, from Amstutz’s pressure with a support factor of 1")
_LESSER = _("The lesser limit")


def liner_collapse(sheet: Sheet) -> None:
    wall(sheet)
    verify_buckling(sheet, collapse_limit(sheet, UNSUPPORTED))


def collapse_limit(sheet: Sheet, variant: str) -> Symbol:
    """For the liner of that variant of Amstutz's check, on a sheet that has the wall."""
    r, t, k, u = sheet.given("radius"), sheet["t"], gap(sheet), ovality(sheet)
    limit_ovality(sheet)
    p_snap = _snap_through(sheet, variant, k, u)
    p_A = pressure_of(sheet, variant)
    thick = 1.3 + 800 * k / r
    loss = 1 + thick * (t / r) if u is None else 1 + 2 * u + (thick + 50 * u) * (t / r)
    c_b = sheet.let("c_b", loss, NUMBER, _BENDING, OURS)
    p_yield = sheet.let("p_yield", 1.07 * p_A / c_b, PRESSURE, _YIELD, OURS, shown="p_C_2")
    return sheet.let("p_C", minimum(p_snap, p_yield), PRESSURE, _LESSER, OURS)


def limit_ovality(sheet: Sheet) -> None:
    """A flatter side collapses ever sooner than these formulas say."""
    if u := ovality(sheet):
        text = _("The liner is no more oval than those that were analysed. If it is, it must be made rounder")
        sheet.limit(u <= literal(4, "%"), text, OURS)


def _snap_through(sheet: Sheet, variant: str, k: Symbol, u: Symbol | None) -> Symbol:
    r, t, E_star = sheet.given("radius"), sheet["t"], plate_modulus(sheet)
    p_G = sheet.let("p_G", E_star * (t / (2 * r)) ** 2.2, PRESSURE, _ELASTIC, OURS)
    is_prestressed = variant != UNSTRESSED and sheet.has("prestress")
    slack = (k / r - sheet.given("prestress") / E_star if is_prestressed else k / r) * (r / t) ** 1.2
    tight = 0.97 * p_G
    if g_D := _gain_from_dowels(sheet, variant):
        tight, slack = tight * g_D, slack / g_D
    # Grout that gave more prestress than this would be close to buckling the liner itself.
    delta = sheet.let("delta", maximum(slack, -0.15) if is_prestressed else slack, NUMBER, _GAP, OURS)
    loss, faults = (1 + 2 * delta) ** 0.85, _faults(sheet, u)
    return sheet.let(
        "p_snap", tight / (loss if faults is None else loss * faults), PRESSURE, _SNAP_THROUGH, OURS, shown="p_C_1"
    )


def _gain_from_dowels(sheet: Sheet, variant: str) -> Symbol | None:
    """Glock's pressure grows with the 0.4th power of the wall's stiffness against shortening."""
    if sheet.has("rigid_dowels"):
        stiffer = sheet.given("rigid_dowels") / 2
    elif sheet.has("dowel_stiffness"):
        stiffer = 1 / sheet.take(VARIANTS.serving(variant, sheet.case.inputs), "kappa")
    else:
        return None
    return sheet.let("g_D", stiffer**0.4, NUMBER, _FREE_LENGTH, OURS)


def _faults(sheet: Sheet, u: Symbol | None) -> Expr | None:
    oval = None if u is None else (1 + 4 * u) ** 2
    if not sheet.has("weld_offset"):
        return oval
    return (1 if oval is None else oval) + 0.8 * sheet.given("weld_offset") / sheet["t"]


LINER_COLLAPSE = Check(
    "liner_collapse",
    _("Collapse limit of the smooth liner"),
    liner_collapse,
    about=[
        _(
            "Amstutz and Jacobsen overrate a slender liner, which snaps through almost elastically, and a thick "
            "one that is oval or has a gap. A support factor adds to that. These two limits are fitted to "
            "nonlinear analyses of a ring in a rigid cavity, made with the same model as the validation. They may "
            "lie up to 5 % above it, which the safety factor has to cover."
        )
    ],
)
