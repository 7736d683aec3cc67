"""The resistance of the end sections, 6.2.9, with the shear that the end moments bring."""

from calcdoc.formula import Expr, Symbol, absolute, literal, maximum, minimum, sqrt, where
from calcdoc.formula.evaluation import compare
from calcdoc.methods.column import AXES, ENDS, STRONG, WEAK, ColumnAxis
from calcdoc.methods.eurocode3.classification import classify, is_plastic_by_custom
from calcdoc.methods.eurocode3.overload import verify_exhausted, verify_section
from calcdoc.methods.eurocode3.premises import note_missing_factor
from calcdoc.methods.eurocode3.source import EC3
from calcdoc.methods.sections.values import AREA, MODULUS, is_rolled, section_value
from calcdoc.sheet import OURS, STATICS, Sheet
from calcdoc.text import _
from calcdoc.units.measures import FORCE, MOMENT, NUMBER, STRESS


def ec3_section(sheet: Sheet) -> None:
    gamma_F, f_y = sheet.given("load_factor"), sheet.given("yield_strength")
    N_Ed = sheet.let("N_Ed", gamma_F * sheet.given("axial_force"), FORCE, _("Design normal force"), None)
    sheet.require(N_Ed >= 0, _("The normal force must be a compression"), None)
    sheet.limit(
        f_y <= literal(460, "N/mm2"),
        _("The yield strength must not exceed 460 N/mm². A stronger steel may be given with that value"),
        EC3.at("3.2.1"),
    )
    for axis in AXES:
        if axis.is_bent(sheet):
            size = gamma_F * maximum(*map(absolute, axis.end_moments(sheet)))
            sheet.let(f"M_{axis.eurocode}_Ed", size, MOMENT, _("Largest design moment"), None)
    sheet.heading(_("Class of the section"))
    section_class = classify(sheet, N_Ed, sheet.results.get("M_y_Ed"))
    sheet.limit(
        section_class <= 3,
        _("The section must be of class 1, 2 or 3. Class 4 calls for thicker plates"),
        EC3.at("5.5.2"),
    )

    sheet.heading(_("Resistance"))
    note_missing_factor(sheet, "gamma_M0")
    f_d = sheet.let("f_d", f_y / sheet.given("gamma_M0"), STRESS, _("Design yield strength"), EC3.at("6.1"))
    rho = {axis: reduction for axis in AXES if (reduction := _shear(sheet, axis, f_d))}
    if not all(verdict.held for verdict in sheet.verdicts):
        verify_exhausted(sheet)
    elif is_plastic(sheet, section_class):
        _plastic(sheet, N_Ed, f_d, rho)
    else:
        _elastic(sheet, N_Ed, f_d, rho)
        if is_plastic_by_custom(sheet):
            sheet.heading(_("For comparison: the plastic resistances"))
            sheet.remark(_("They would count if the normal force alone set the class of the web."), OURS)
            _plastic_resistances(sheet, N_Ed, f_d, rho)


def is_plastic(sheet: Sheet, section_class: Symbol) -> bool:
    yes, no = _("Class 1 or 2: the plastic resistance counts."), _("Beyond class 2: the elastic resistance counts.")
    return sheet.branch(section_class <= 2, yes, no, EC3.at("5.5.2"))


def _shear(sheet: Sheet, axis: ColumnAxis, f_d: Symbol) -> Symbol | None:
    """Verify the shear that goes with bending about `axis`, and return ρ where it lowers the other resistances."""
    if not axis.has_shear(sheet):
        return None
    A, b, t_w, t_f, r, h_w = (section_value(sheet, name) for name in ("A", "b", "t_w", "t_f", "r", "h_w"))
    mark, area = "y", 2 * b * t_f
    if axis is STRONG:
        mark, area = "z", A - 2 * b * t_f + (t_w + 2 * r) * t_f if is_rolled(sheet, EC3.at("6.2.6")) else h_w * t_w
    shear = axis.shear(sheet, sheet.given("load_factor"))
    text = _("Shear in the web") if axis is STRONG else _("Shear in the flanges")
    V_Ed = sheet.let(f"V_{mark}_Ed", shear, FORCE, text, STATICS)
    if axis is STRONG:
        sheet.limit(
            h_w / t_w <= 72 * sheet["epsilon"],
            _("The web must be too stocky to buckle in shear, with η = 1"),
            EC3.at("6.2.6 (6.22)"),
        )
    A_v = sheet.let(f"A_v_{mark}", area, AREA, _("Shear area"), EC3.at("6.2.6"))
    V_Rd = sheet.let(f"V_{mark}_Rd", A_v * f_d / sqrt(3), FORCE, _("Plastic shear resistance"), EC3.at("6.2.6 (6.18)"))
    sheet.verify(V_Ed <= V_Rd, text, EC3.at("6.2.6 (6.17)"))
    yes, no = _("The shear lowers no other resistance."), _("The shear lowers the yield strength of its area.")
    if sheet.branch(V_Ed <= V_Rd / 2, yes, no, EC3.at("6.2.10")):
        return None
    return sheet.let(f"rho_{mark}", (2 * V_Ed / V_Rd - 1) ** 2, NUMBER, _("Share of it that is lost"), EC3.at("6.2.10"))


def _design_moments(sheet: Sheet, end: int) -> dict[ColumnAxis, Expr]:
    moments = {axis: axis.end_moments(sheet)[end] for axis in AXES}
    return {axis: sheet.given("load_factor") * absolute(M) for axis, M in moments.items() if sheet.value(M)}


def _elastic(sheet: Sheet, N_Ed: Symbol, f_d: Symbol, rho: dict[ColumnAxis, Symbol]) -> None:
    allowed: Expr = f_d
    for lost in rho.values():
        allowed *= 1 - lost
    for end, (mark, title) in enumerate(ENDS):
        stress: Expr = N_Ed / section_value(sheet, "A")
        for axis, M in _design_moments(sheet, end).items():
            stress += M / section_value(sheet, f"W_el_{axis.mark}")
        sigma = sheet.let(f"sigma_{mark}", stress, STRESS, _("Largest stress along the column"), EC3.at("6.2.9.2"))
        verify_section(sheet, sigma, allowed, title, EC3.at("6.2.9.2"))


def _plastic(sheet: Sheet, N_Ed: Symbol, f_d: Symbol, rho: dict[ColumnAxis, Symbol]) -> None:
    resistances = _plastic_resistances(sheet, N_Ed, f_d, rho)
    verify_section(sheet, N_Ed, sheet["N_pl_Rd"], _("Compression"), EC3.at("6.2.4 (6.9)"))
    if not resistances and any(axis.is_bent(sheet) for axis in AXES):
        verify_exhausted(sheet)
        return
    for axis, resistance in resistances.items():
        verify_section(sheet, sheet[f"M_{axis.eurocode}_Ed"], resistance, _("Bending"), EC3.at("6.2.9.1 (6.31)"))
    for end, (_mark, title) in enumerate(ENDS):
        moments = _design_moments(sheet, end)
        if len(moments) == 2 and all(sheet.value(resistance) > 0 for resistance in resistances.values()):
            strong, weak = (moments[axis] / resistances[axis] for axis in AXES)
            text = _("{end}: bending about both axes", end=title)
            verify_section(sheet, strong**2 + weak ** maximum(5 * sheet["n"], 1), 1, text, EC3.at("6.2.9.1 (6.41)"))


def _plastic_resistances(
    sheet: Sheet, N_Ed: Symbol, f_d: Symbol, rho: dict[ColumnAxis, Symbol]
) -> dict[ColumnAxis, Symbol]:
    """Writes N_pl_Rd, and returns the plastic moments of the bent axes, unless the normal force leaves none."""
    A, flanges, moduli = _after_shear(sheet, rho)
    N_Rd = sheet.let("N_pl_Rd", A * f_d, FORCE, _("Plastic resistance to compression"), EC3.at("6.2.4"))
    if not moduli or compare(">", sheet.value(N_Ed), sheet.value(N_Rd)):
        return {}
    n = sheet.let("n", N_Ed / N_Rd, NUMBER, _("Share of the normal force"), EC3.at("6.2.9.1"))
    a = sheet.let("a", minimum((A - flanges) / A, 0.5), NUMBER, _("Share of the web"), EC3.at("6.2.9.1"))
    reductions = {
        STRONG: (minimum((1 - n) / (1 - 0.5 * a), 1), "6.2.9.1 (6.36)"),
        WEAK: (where(n <= a, 1, 1 - ((n - a) / (1 - a)) ** 2), "6.2.9.1 (6.37), (6.38)"),
    }
    resistances = {}
    for axis, W in moduli.items():
        reduction, clause = reductions[axis]
        text = _("Plastic moment, lowered by the normal force")
        resistances[axis] = sheet.let(f"M_N_{axis.eurocode}_Rd", W * f_d * reduction, MOMENT, text, EC3.at(clause))
    return resistances


def _after_shear(sheet: Sheet, rho: dict[ColumnAxis, Symbol]) -> tuple[Expr, Expr, dict[ColumnAxis, Expr]]:
    """The area, that of the flanges, and the plastic moduli of the bent axes, less what the shear takes."""
    h, b, t_w, t_f, h_w = (section_value(sheet, name) for name in ("h", "b", "t_w", "t_f", "h_w"))
    # What the web and the flanges add to the area and to the two moduli; shear about the strong axis takes the web's.
    shares = {
        STRONG: (h_w * t_w, t_w * h_w**2 / 4, h_w * t_w**2 / 4),
        WEAK: (2 * b * t_f, b * t_f * (h - t_f), t_f * b**2 / 2),
    }

    def left(name: str, index: int) -> Expr:
        value: Expr = section_value(sheet, name)
        for axis, lost in rho.items():
            value -= lost * shares[axis][index]
        text = _("What the shear leaves of it")
        return sheet.let(f"{name}_V", value, MODULUS if index else AREA, text, EC3.at("6.2.10")) if rho else value

    flanges = (1 - rho[WEAK]) * shares[WEAK][0] if WEAK in rho else shares[WEAK][0]
    area = left("A", 0)
    return area, flanges, {axis: left(f"W_pl_{axis.mark}", i) for i, axis in enumerate(AXES, 1) if axis.is_bent(sheet)}
