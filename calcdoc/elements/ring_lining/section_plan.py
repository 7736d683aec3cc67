"""Which checks of the concrete section a lining's inputs call for."""

from calcdoc.elements.concrete import CONCRETE_KEYS, has_bars, plan_concrete
from calcdoc.elements.declaration import Plan
from calcdoc.methods.concrete.resistances import PLAIN, REINFORCED
from calcdoc.methods.lenk.sections import LEAST_BARS, SECTION_CHECKS

SECTIONS = (*SECTION_CHECKS.values(), LEAST_BARS)


def plan_section(plan: Plan) -> None:
    if not plan.has(*CONCRETE_KEYS, "load_factor"):
        return
    is_reinforced = plan_concrete(plan)
    for resistance in REINFORCED if is_reinforced else PLAIN:
        plan.run(SECTION_CHECKS[resistance], "load_factor")
    if has_bars(plan):
        plan.run(LEAST_BARS, role="verdict" if is_reinforced else "information")
