"""How far concrete and rock give way under the pressure that the steel passes on."""

from calcdoc.formula import Expr, Symbol, ln, maximum, sqrt, where
from calcdoc.methods.buechi.source import BUECHI, LAME
from calcdoc.methods.usace import USACE
from calcdoc.sheet import Sheet
from calcdoc.text import _
from calcdoc.units.measures import LENGTH, PRESSURE, STRESS

_CRITERION = BUECHI.at(_("after (6)"))
STANDARD_MODEL = USACE.at("Box\u00a09-3")


def cracked_zone(sheet: Sheet, load: Expr, inner: Symbol, outer: Symbol, modulus: Symbol) -> Expr:
    """Its shortening, where `load` is the radial pressure times the radius, which is the same throughout it."""
    if sheet.option("cracked_zone_rule") == "mean":
        return load / (2 * modulus) * (1 / inner + 1 / outer) * (outer - inner)
    return load / modulus * ln(outer / inner)


def crack_reach(sheet: Sheet, p_3: Symbol, r_3: Symbol, known: Symbol) -> Expr:
    """The cracks' radius times the tensile strength is fixed by the load. Given either, this is the other."""
    return (1 + sheet.given("rock_poisson_ratio")) * p_3 * r_3 / known


def rock_displacement(sheet: Sheet, p_3: Symbol, r_3: Symbol) -> Symbol:
    E_f, nu_f = sheet.given("rock_modulus"), sheet.given("rock_poisson_ratio")
    radii: list[Expr] = [r_3, *([sheet.given("cracked_rock_radius")] if sheet.has("cracked_rock_radius") else [])]
    text, cite = _("Radius to which the rock is cracked"), None
    if sheet.has("rock_tensile_strength"):
        radii.append(crack_reach(sheet, p_3, r_3, sheet.given("rock_tensile_strength")))
        text, cite = (
            _(
                "Radius to which the rock cracks: there its hoop strain times the modulus has dropped to the "
                "tensile strength"
            ),
            _CRITERION,
        )
    r_4 = sheet.let("r_crack", maximum(*radii), LENGTH, text, cite, shown="r_4")
    cracked = cracked_zone(sheet, p_3 * r_3, r_3, r_4, E_f)
    u_c = sheet.let("u_f_c", cracked, LENGTH, _("Shortening of the cracked rock"), STANDARD_MODEL)
    u_s = sheet.let("u_f_s", (1 + nu_f) * p_3 * r_3 / E_f, LENGTH, _("Widening of the sound rock"), STANDARD_MODEL)
    return sheet.let("u_3", u_c + u_s, LENGTH, _("Displacement of the rock face"), STANDARD_MODEL)


def cracked_concrete(sheet: Sheet, p_1: Symbol, outer: Symbol) -> Symbol:
    r, E_b = sheet.given("radius"), sheet.given("concrete_modulus")
    shortening = cracked_zone(sheet, p_1 * r, r, outer, E_b)
    return sheet.let("u_b", shortening, LENGTH, _("Shortening of the cracked concrete"), STANDARD_MODEL)


def partly_sound_concrete(sheet: Sheet, p_3: Symbol) -> tuple[Symbol, Expr]:
    """The pressure p₁ and the displacement at the steel, worked inwards from the rock face."""
    r, r_3, E_b, nu_b, K_b = map(
        sheet.given,
        ("radius", "concrete_radius", "concrete_modulus", "concrete_poisson_ratio", "concrete_tensile_strength"),
    )
    u_3 = rock_displacement(sheet, p_3, r_3)
    text = _("Hoop strain of the concrete at the rock face, times its modulus")
    sigma_3 = sheet.let("sigma_3", E_b * u_3 / r_3, STRESS, text, _CRITERION)
    text = _("Constant of the sound ring, in which the radial pressure at the radius x is b (r₃/x)² − a")
    a = sheet.let("a", (sigma_3 - (1 + nu_b) * p_3) / 2, STRESS, text, LAME.at())
    b = sheet.let("b", a + p_3, STRESS, _("Second constant of the sound ring"), LAME.at())
    reach = where(sigma_3 < K_b, maximum(r, r_3 * sqrt((1 + nu_b) * b / (K_b - (1 - nu_b) * a))), r_3)
    r_2 = sheet.let("r_2", reach, LENGTH, _("Radius to which the concrete cracks"), _CRITERION)
    p_2 = sheet.let("p_2", b * (r_3 / r_2) ** 2 - a, PRESSURE, _("Pressure at the end of the cracks"), LAME.at())
    widening = r_2 / E_b * ((1 - nu_b) * a + (1 + nu_b) * b * (r_3 / r_2) ** 2)
    u_2 = sheet.let("u_2", widening, LENGTH, _("Displacement at the end of the cracks"), LAME.at())
    p_1 = sheet.let("p_1", p_2 * r_2 / r, PRESSURE, _("Pressure that the steel passes to the concrete"), STANDARD_MODEL)
    return p_1, cracked_concrete(sheet, p_1, r_2) + u_2
