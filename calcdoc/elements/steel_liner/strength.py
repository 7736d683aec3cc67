"""Where a liner's strengths come from: its grade, or its own inputs."""

import math

from calcdoc.elements.declaration import Plan
from calcdoc.formula import symbol
from calcdoc.methods.steel_grades.check import STEEL_GRADE
from calcdoc.methods.steel_grades.table import band_of, span_of
from calcdoc.units.measures import STRESS

_STRENGTHS = {"yield_strength": "f_y", "tensile_strength": "f_u"}


def plan_strengths(plan: Plan) -> float:
    """The yield strength, or NaN. Beyond its grade's table, a plate takes the strengths that are given."""
    grade, t = plan.option("steel_grade"), plan.number("thickness")
    if grade is None or math.isnan(t):
        plan.keys |= frozenset(_STRENGTHS)  # the fault lies elsewhere
        return math.nan
    band = band_of(str(grade), t)
    if band is None:
        if not plan.has("yield_strength"):
            span = span_of(str(grade))
            cure = "give yield_strength and tensile_strength for this plate"
            plan.refuse("thickness", f"{1e3 * t:g} mm is beyond the table of {grade}, which runs {span}; {cure}")
            plan.keys |= frozenset(_STRENGTHS)
        return plan.number("yield_strength")
    plan.not_both(("steel_grade",), tuple(_STRENGTHS))
    for key, name in _STRENGTHS.items():
        plan.derive(key, symbol(plan.kind.declared[key].symbol, STRESS), STEEL_GRADE, name)
    return band.f_y
