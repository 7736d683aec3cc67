"""Flexural and torsional buckling, 6.3.1, and lateral-torsional buckling, 6.3.2.2."""

from calcdoc.formula import PI, Expr, Symbol, literal, minimum, sqrt
from calcdoc.methods.column import AXES, STRONG, WEAK, ColumnAxis, tilting_length
from calcdoc.methods.eurocode3.classification import is_plastic_by_custom
from calcdoc.methods.eurocode3.gradient import moment_factor
from calcdoc.methods.eurocode3.premises import compare_sway_with_length, note_missing_factor
from calcdoc.methods.eurocode3.section import is_plastic
from calcdoc.methods.eurocode3.source import EC3, ELASTIC_THEORY
from calcdoc.methods.sections.values import is_rolled, section_value
from calcdoc.sheet import Citation, Sheet
from calcdoc.text import _
from calcdoc.units.measures import FORCE, MOMENT, NUMBER, STRESS

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
THIN_FLANGE = 40
"""In mm. Thicker flanges have lower buckling curves."""


def ec3_buckling(sheet: Sheet) -> None:
    N_Ed, A, E = sheet.take("ec3_section", "N_Ed"), section_value(sheet, "A"), sheet.given("elastic_modulus")
    N_Rk = sheet.let("N_Rk", A * sheet.given("yield_strength"), FORCE, _("Squash load"), EC3.at(_("Table 6.7")))
    curves = dict(zip(AXES, _flexural_curves(sheet), strict=True))
    factors = []
    for axis, title in zip(AXES, (_("Strong axis"), _("Weak axis")), strict=True):
        sheet.heading(title)
        compare_sway_with_length(sheet, axis)
        euler = PI**2 * E * section_value(sheet, f"I_{axis.mark}") / axis.buckling_length(sheet) ** 2
        N_cr = sheet.let(f"N_cr_{axis.eurocode}", euler, FORCE, _("Elastic critical load"), ELASTIC_THEORY)
        factors.append(
            reduction_factor(sheet, axis.eurocode, N_Rk / N_cr, curves[axis], EC3.at("6.3.1.2 (6.49), (6.50)"))
        )
    sheet.heading(_("Torsional buckling"))
    polar = (section_value(sheet, "I_st") + section_value(sheet, "I_wk")) / A
    critical = _torsional_stiffness(sheet, _shear_modulus(sheet), sheet.given("torsional_restraint_spacing")) / polar
    N_cr = sheet.let("N_cr_T", critical, FORCE, _("Elastic critical load"), ELASTIC_THEORY)
    yes, no = _("Torsional buckling may govern."), _("Buckling about the weak axis comes first.")
    is_held = sheet.value(WEAK.buckling_length(sheet) - sheet.given("length")) < 0
    if is_held or sheet.branch(N_cr < sheet["N_cr_z"], yes, no, EC3.at("6.3.1.4")):
        factors.append(reduction_factor(sheet, "T", N_Rk / N_cr, curves[WEAK], EC3.at("6.3.1.4")))
    sheet.heading(_("Resistance"))
    note_missing_factor(sheet, "gamma_M1")
    resistance = minimum(*factors) * N_Rk / sheet.given("gamma_M1")
    N_b_Rd = sheet.let("N_b_Rd", resistance, FORCE, _("Buckling resistance"), EC3.at("6.3.1.1 (6.47)"))
    sheet.verify(N_Ed <= N_b_Rd, _("Compression against buckling"), EC3.at("6.3.1.1 (6.46)"))


def ec3_ltb(sheet: Sheet) -> None:
    M_Ed, E = sheet.take("ec3_section", "M_y_Ed"), sheet.given("elastic_modulus")
    M_Rk = bending_resistance(sheet, STRONG, is_plastic(sheet, taken_class(sheet)))
    L_LT, G = tilting_length(sheet), _shear_modulus(sheet)
    C_1 = moment_factor(sheet, L_LT, G)
    critical = C_1 * PI / L_LT * sqrt(E * section_value(sheet, "I_wk") * _torsional_stiffness(sheet, G, L_LT))
    M_cr = sheet.let("M_cr", critical, MOMENT, _("Elastic critical moment"), ELASTIC_THEORY)
    chi = reduction_factor(sheet, "LT", M_Rk / M_cr, _torsional_curve(sheet), EC3.at("6.3.2.2 (6.56)"))
    resistance = chi * M_Rk / sheet.given("gamma_M1")
    M_b_Rd = sheet.let("M_b_Rd", resistance, MOMENT, _("Buckling resistance"), EC3.at("6.3.2.1 (6.55)"))
    sheet.verify(M_Ed <= M_b_Rd, _("Moment against lateral-torsional buckling"), EC3.at("6.3.2.1 (6.54)"))


def taken_class(sheet: Sheet) -> Symbol:
    """The section's class, with the web's share in compression where our safeguard set it."""
    if "alpha_c" in sheet.other("ec3_section").results:
        sheet.take("ec3_section", "alpha_c")
    return sheet.take("ec3_section", "section_class")


def bending_resistance(sheet: Sheet, axis: ColumnAxis, plastic: bool) -> Symbol:
    if is_plastic_by_custom(sheet.other("ec3_section")):
        section_value(sheet, f"W_pl_{axis.mark}")  # shown for comparison, as on the sheet of the section
    W = section_value(sheet, f"W_{'pl' if plastic else 'el'}_{axis.mark}")
    name, cite = f"M_{axis.eurocode}_Rk", EC3.at(_("Table 6.7"))
    return sheet.let(name, W * sheet.given("yield_strength"), MOMENT, _("Resistance of the section to bending"), cite)


def reduction_factor(sheet: Sheet, mark: str, load_ratio: Expr, curve: str, cite: Citation) -> Symbol:
    slenderness = sheet.let(f"lambda_bar_{mark}", sqrt(load_ratio), NUMBER, _("Relative slenderness"), cite)
    text, table = (
        _("Imperfection factor of curve {curve}", curve=curve),
        _("Table 6.3") if mark == "LT" else _("Table 6.1"),
    )
    alpha = sheet.let(f"alpha_{mark}", IMPERFECTION_FACTORS[curve], NUMBER, text, EC3.at(table))
    Phi = sheet.let(
        f"Phi_{mark}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2), NUMBER, _("Auxiliary value"), cite
    )
    chi = minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1)
    return sheet.let(f"chi_{mark}", chi, NUMBER, _("Reduction factor"), cite)


def european_curve(curve: str, slenderness: float) -> float:
    sheet = Sheet({})
    stated = sheet.state("lambda", slenderness, NUMBER, "", None)
    return sheet.value(reduction_factor(sheet, "y", stated**2, curve, EC3.at()))


def _shear_modulus(sheet: Sheet) -> Symbol:
    text = _("Shear modulus, with Poisson’s ratio 0.3")
    return sheet.let("G", sheet.given("elastic_modulus") / 2.6, STRESS, text, EC3.at("3.2.6"))


def _torsional_stiffness(sheet: Sheet, G: Symbol, L: Symbol) -> Expr:
    E = sheet.given("elastic_modulus")
    return G * section_value(sheet, "I_t") + PI**2 * E * section_value(sheet, "I_w") / L**2


def _is_narrow(sheet: Sheet, limit: float, cite: Citation) -> bool:
    ratio = section_value(sheet, "h") / section_value(sheet, "b")
    return sheet.branch(
        ratio > limit,
        _("The ratio of height to width exceeds this limit."),
        _("The ratio of height to width is within this limit."),
        cite,
    )


def _flexural_curves(sheet: Sheet) -> tuple[str, str]:
    table = EC3.at(_("Table 6.2"))

    def is_thin(limit: int) -> bool:
        condition = section_value(sheet, "t_f") <= literal(limit, "mm")
        return sheet.branch(
            condition, _("The flanges are within this thickness."), _("The flanges are thicker."), table
        )

    if not is_rolled(sheet, table):
        return ("b", "c") if is_thin(THIN_FLANGE) else ("c", "d")
    if not sheet.has("section"):
        sheet.assume(_("The section is taken as rolled. For a welded one, give root_radius = 0."))
    grade = sheet.given("yield_strength") >= literal(460, "N/mm2")
    is_s460 = sheet.branch(grade, _("The curves of S460 apply."), _("The curves of S235 to S420 apply."), table)
    if _is_narrow(sheet, 1.2, table) and is_thin(THIN_FLANGE):
        return ("a0", "a0") if is_s460 else ("a", "b")
    if is_thin(100):
        return ("a", "a") if is_s460 else ("b", "c")
    return ("c", "c") if is_s460 else ("d", "d")


def _torsional_curve(sheet: Sheet) -> str:
    table = EC3.at(_("Table 6.4"))
    wide, narrow = ("a", "b") if is_rolled(sheet, table) else ("c", "d")
    return narrow if _is_narrow(sheet, 2, table) else wide
