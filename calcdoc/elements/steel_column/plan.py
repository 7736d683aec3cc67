"""Which checks a column's inputs call for."""

from calcdoc.elements.declaration import Plan
from calcdoc.elements.steel_column.roles import superseded
from calcdoc.elements.steel_column.sway import SWAY, has_second_reading
from calcdoc.formula.evaluation import compare
from calcdoc.methods.column import AXES
from calcdoc.methods.eurocode3 import checks as ec3
from calcdoc.methods.eurocode3.buckling import THIN_FLANGE
from calcdoc.methods.eurocode3.early_yield import S460, WELDING
from calcdoc.methods.herzog import checks as herzog
from calcdoc.methods.sections.values import DIMENSIONS, SECTION_VALUES, SMALLEST_FILLET
from calcdoc.sheet import Check
from calcdoc.text import Text, _

CHECKS = (SECTION_VALUES, *herzog.HERZOG_VERDICTS, herzog.EARLIER_FORMS, *ec3.EUROCODE_CHECKS, WELDING, S460, SWAY)


def plan_column(plan: Plan) -> None:
    plan.need("a steel_column", "yield_strength", "length", "axial_force", "load_factor", "resistance_factor")
    _check_section(plan)
    strong, weak = (any(plan.option(key) for key in axis.moment_keys) for axis in AXES)
    straight = None if strong or weak else _("The column has no moment.")
    cannot_tilt = None
    if plan.option("lateral_restraint"):
        cannot_tilt = _("The compressed flange is held sideways.")
    elif not strong:
        cannot_tilt = _("The column has no moment about its strong axis.")

    def run_unless(check: Check, reason: Text | None) -> None:
        if reason:
            plan.omit(check, reason)
        else:
            plan.run(check)

    plan.run(SECTION_VALUES, role="basis")
    for check in (herzog.SECTION, herzog.STRONG_AXIS, herzog.WEAK_AXIS):
        plan.run(check)
    run_unless(herzog.LTB, cannot_tilt)
    run_unless(herzog.BIAXIAL, None if strong and weak else _("The column is not bent about both axes."))
    run_unless(herzog.SAFEGUARDS, straight)
    plan.inform(herzog.EARLIER_FORMS)
    plan.run(ec3.SECTION)
    plan.run(ec3.BUCKLING)
    run_unless(ec3.LTB, cannot_tilt)
    run_unless(ec3.INTERACTION, straight)
    _plan_early_yield(plan)
    if has_second_reading(plan):
        plan.run(SWAY, role="basis")
    plan.settle = superseded


def _plan_early_yield(plan: Plan) -> None:
    """Welded sections with thick flanges have lower buckling curves, which need no safeguard."""
    if plan.has("root_radius") and compare("<", plan.number("root_radius"), SMALLEST_FILLET / 1000):
        if plan.has("flange_thickness") and compare("≤", plan.number("flange_thickness"), THIN_FLANGE / 1000):
            plan.run(WELDING)
    elif plan.has("yield_strength") and compare("≥", plan.number("yield_strength"), 460e6):
        plan.run(S460)


def _check_section(plan: Plan) -> None:
    plan.not_both(("section",), tuple(DIMENSIONS))
    if plan.has("section"):
        return
    if not plan.has(*DIMENSIONS):
        plan.refuse("section", 'missing; give a name such as "HEA 200", or height, width and the other dimensions')
        return
    plan.need("a section that is given by its dimensions", *DIMENSIONS)
    h, b, t_w, t_f, r = map(plan.number, DIMENSIONS)
    if 2 * (t_f + r) >= h:
        plan.refuse("height", "leaves no web between the flanges and their fillets")
    if t_w + 2 * r >= b or t_f >= b:
        plan.refuse("width", "leaves no flange beside the web and its fillets")
    if b > 1.25 * h:
        plan.refuse("width", "is so much larger than the height that the axes may be swapped")
