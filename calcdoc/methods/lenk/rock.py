"""The rock pressure p* at depth, §I e and §III.1."""

from collections.abc import Mapping

from calcdoc.formula import Expr, Symbol, ln, maximum, sqrt
from calcdoc.methods.lenk.source import LENK, LOAD
from calcdoc.sheet import OURS, Given, Sheet
from calcdoc.sheet.sheet import OutOfRange
from calcdoc.text import _
from calcdoc.units.measures import DISTANCE, NUMBER

_FOR_THE_RING = _("Rock pressure for which the ring is checked")
_NO_ESTIMATE = _("The wall holds, and for that regime Lenk gives no rock pressure. Give rock_pressure.")


def primary_stresses(sheet: Sheet) -> tuple[Symbol, Symbol]:
    """The vertical stress, and the ratio of the horizontal one to it."""
    weight = sheet.given("rock_unit_weight") * sheet.given("depth")
    p_v = sheet.let("p_v", weight, LOAD, _("Vertical stress in the undisturbed rock"), LENK.at("§I e"))
    if sheet.has("lateral_ratio"):
        return p_v, sheet.given("lateral_ratio")
    nu = sheet.given("rock_poisson_ratio")
    return p_v, sheet.let("alpha", nu / (1 - nu), NUMBER, _("Ratio of horizontal to vertical stress"), LENK.at("§I e"))


def rock_pressure(sheet: Sheet) -> None:
    p_v, alpha = primary_stresses(sheet)
    if not _wall_holds(sheet, p_v, alpha):
        _through_rubble(sheet, p_v, alpha)
    elif sheet.has("rock_pressure"):
        sheet.let("p_design", sheet.given("rock_pressure"), LOAD, _FOR_THE_RING, None, shown="p_d_star")
    else:
        sheet.warn(_NO_ESTIMATE, LENK.at("§III.1"))
        return
    _cover_loose_crown(sheet, p_v, alpha)


def wall_is_crushed(inputs: Mapping[str, Given]) -> bool:
    """Whether the estimate will come to the rubble zone, and so needs its inputs."""
    sheet = Sheet(inputs)
    try:
        return not _wall_holds(sheet, *primary_stresses(sheet))
    except OutOfRange:
        return False


def _wall_holds(sheet: Sheet, p_v: Symbol, alpha: Symbol) -> bool:
    p_h = sheet.let("p_h", alpha * p_v, LOAD, _("Horizontal stress in the undisturbed rock"), LENK.at("§I e"))
    crown = sheet.let(
        "sigma_crown", p_v - 3 * p_h, LOAD, _("Hoop tension at the crown, after Kirsch"), LENK.eq(1), shown="sigma_0"
    )
    wall = sheet.let(
        "sigma_wall", 3 * p_v - p_h, LOAD, _("Hoop compression at the wall, after Kirsch"), LENK.eq(1), shown="sigma_90"
    )
    regimes = LENK.at("§III.1")
    if sheet.value(alpha) > 1:
        text = _(
            "The rock at the crown stays intact. It must, since Lenk’s estimate does not apply if the horizontal "
            "stress exceeds the vertical one"
        )
        sheet.require(-crown <= sheet.given("rock_compressive_strength"), text, LENK.eq(2))
    crown_holds = sheet.branch(
        crown <= sheet.given("rock_tensile_strength"),
        _("The crown holds."),
        _("The crown cracks and comes loose."),
        regimes,
    )
    return sheet.branch(
        wall <= sheet.given("rock_compressive_strength"),
        _("The wall holds: the rock stands by itself.")
        if crown_holds
        else _("The wall holds: the lining carries only the loose rock above the crown."),
        _("The wall is crushed, and a zone of rubble forms."),
        regimes,
    )


def assume_given_pressure(sheet: Sheet) -> None:
    if sheet.has("depth") and not sheet.runs("rock_pressure"):
        sheet.assume(
            _("rock_pressure is taken as given. Lenk’s estimate, which may be higher, needs rock_compressive_strength.")
        )


def design_pressure(sheet: Sheet) -> Symbol:
    """p*, for the checks of the ring."""
    if not sheet.runs("rock_pressure"):
        return sheet.let("p_star", sheet.given("rock_pressure"), LOAD, _FOR_THE_RING, None)
    rock = sheet.other("rock_pressure")
    if rock.in_range and "p_design" not in rock.results:
        sheet.stop(_NO_ESTIMATE)
    return sheet.take("rock_pressure", "p_design", "p_star")


def _through_rubble(sheet: Sheet, p_v: Symbol, alpha: Symbol) -> None:
    if not (sheet.has("rubble_poisson_number") and sheet.has("rubble_radius_ratio")):
        sheet.stop(_("The estimate needs rubble_poisson_number and rubble_radius_ratio."))
    k_d, m, B = map(sheet.given, ("rock_compressive_strength", "rubble_poisson_number", "rubble_radius_ratio"))
    beta = sheet.let("beta", k_d / p_v, NUMBER, _("Strength of the rock over the vertical stress"), LENK.eq(2))
    sheet.require(beta >= 1 - alpha, _("The undisturbed rock has not failed"), LENK.eq(2))
    q = sheet.unknown(
        "q", NUMBER, _("Square of the radius $a$ of the opening over the radius of failure $r_B$"), LENK.eq(2)
    )
    sheet.solve(beta, _strength_ratio(q, alpha), 0, 1, "largest")
    sheet.let(
        "r_over_a", 1 / sqrt(q), NUMBER, _("Radius of failure over that of the opening"), LENK.eq(2), shown="rho_B"
    )

    text = _("Radial stress on the rubble zone")
    if sheet.has("rubble_pressure"):
        p_prime = sheet.let("p_prime", sheet.given("rubble_pressure"), LOAD, text, None)
    else:
        radial = p_v * _radial_ratio(q, alpha)
        p_prime = sheet.let("p_prime", radial, LOAD, text, LENK.eq(1, erratum="chart_pressure"))
    p = sheet.let("p", (m - 1) * p_prime, LOAD, _("Hoop stress in the rubble"), LENK.at("§I e"))
    factor = ((B**2 - 1) * (1 + ln(B)) + (1 + B**2) * ln(B)) / (B**2 - 1 + 2 * ln(B))
    c = sheet.let("c", factor, NUMBER, _("Factor of the rubble zone"), LENK.eq(5))
    p_star = sheet.let(
        "p_star", p - c * (p - p_prime), LOAD, _("Lenk’s estimate of the pressure on the lining"), LENK.eq(5)
    )
    sheet.require(p_star > 0, _("The rubble presses on the lining"), LENK.eq(5))

    weight = sheet.given("rock_unit_weight") * sheet.given("radius") * (B - 1)
    text = _("Weight of the rubble. Lenk’s estimate can fall below it, although the crown is loose.")
    floors = [sheet.let("p_weight", weight, LOAD, text, OURS, shown="p_G")]
    if sheet.has("rock_pressure"):
        floors.append(sheet.given("rock_pressure"))
    sheet.let("p_design", maximum(p_star, *floors), LOAD, _FOR_THE_RING, OURS, shown="p_d_star")
    if not sheet.has("rock_pressure") and sheet.value(floors[0] - p_star) > 0:
        sheet.assume(_("The weight of the rubble is taken as the rock pressure, since Lenk’s estimate is lower."))
    if not sheet.has("rubble_pressure"):
        _cover_lesser_depths(sheet, q, alpha)


def _strength_ratio(q: Symbol, alpha: Symbol) -> Expr:
    """β of (2)."""
    return 1 - alpha - q * (1 - 3 * alpha) + 3 * q**2 * (1 - alpha)


def _radial_ratio(q: Symbol, alpha: Symbol) -> Expr:
    """p′/pv of (1)."""
    return alpha * (1 - q) + 1.5 * (1 - alpha) * (q - q**2)


def _cover_lesser_depths(sheet: Sheet, q: Symbol, alpha: Symbol) -> None:
    """For a given rock, p′ is k_d times the ratio of the two functions above, which has a peak over q."""
    peak = (3 - alpha) / sqrt(3) - 1 - alpha
    if sheet.branch(
        2 * (1 - alpha) * q >= peak,
        _("The estimate rises with the depth."),
        _("The estimate has passed its peak, and falls with more depth."),
        OURS,
    ):
        return
    q_m = sheet.let("q_m", peak / (2 * (1 - alpha)), NUMBER, _("Value of $q$ at the peak"), OURS)
    radial = sheet.given("rock_compressive_strength") * _radial_ratio(q_m, alpha) / _strength_ratio(q_m, alpha)
    p_m_prime = sheet.let("p_m_prime", radial, LOAD, _("Radial stress on the rubble zone at the peak"), LENK.eq(1, 2))
    highest = sheet["p_star"] * p_m_prime / sheet["p_prime"]
    p_m = sheet.let("p_m_star", highest, LOAD, _("Highest estimate, which belongs to a lesser depth"), OURS)
    text = _("The pressure is no less than at a lesser depth. If it is less, give rock_pressure of $p_m_star$ or more")
    sheet.limit(sheet["p_design"] >= p_m, text, OURS)


def _cover_loose_crown(sheet: Sheet, p_v: Symbol, alpha: Symbol) -> None:
    """Neither a token rock_pressure nor a token rubble zone may stand for the rock that cracks above the crown."""
    k_z = sheet.given("rock_tensile_strength")
    if sheet.value(sheet["sigma_crown"] - k_z) <= 0:
        return
    root = sqrt((1 + alpha) ** 2 + 24 * (1 - alpha) * (alpha + k_z / p_v))
    text = _("Square of $a$ over the radius up to which Kirsch’s hoop tension above the crown exceeds $k_z$")
    q_z = sheet.let("q_z", (1 + alpha + root) / (6 * (1 - alpha)), NUMBER, text, LENK.eq(1))
    height = sheet.given("radius") * (1 / sqrt(q_z) - 1)
    h_z = sheet.let("h_z", height, DISTANCE, _("Height of the cracked rock above the crown"), OURS)
    text = _("The pressure covers the weight of the cracked rock. If it does not, give a higher rock_pressure")
    sheet.limit(sheet["p_design"] >= sheet.given("rock_unit_weight") * h_z, text, OURS)
