"""Where a column's yield strength comes from: its grade and thickest plate, or its own input."""

import math

from calcdoc.elements.declaration import Plan
from calcdoc.formula import symbol
from calcdoc.methods.sections.table import thickest_plate
from calcdoc.methods.sections.values import SECTION_VALUES
from calcdoc.methods.steel_grades.check import STEEL_GRADE
from calcdoc.methods.steel_grades.table import band_of, span_of
from calcdoc.units.measures import LENGTH, STRESS


def plan_strength(plan: Plan) -> None:
    """Beyond its grade's table, a section takes the yield strength that is given."""
    if not plan.has("steel_grade"):
        if not plan.has("yield_strength"):
            plan.refuse("yield_strength", "missing; a steel_column needs it, or a steel_grade")
        return
    grade, t = plan.option("steel_grade"), _thickest_plate(plan)
    if grade is None or math.isnan(t):
        return  # the fault lies elsewhere
    if band_of(str(grade), t):
        plan.not_both(("steel_grade",), ("yield_strength",))
        plan.derive("thickness", symbol("t_max", LENGTH), SECTION_VALUES, "t_max")
        plan.derive("yield_strength", symbol("f_y", STRESS), STEEL_GRADE, "f_y")
        plan.run(STEEL_GRADE, role="basis")
    elif not plan.has("yield_strength"):
        span = span_of(str(grade))
        cause = f"the thickest plate, of {1e3 * t:g} mm, is beyond the table of {grade}, which runs {span}"
        plan.refuse("steel_grade", f"{cause}; give yield_strength for this section")


def _thickest_plate(plan: Plan) -> float:
    if name := plan.option("section"):
        return thickest_plate(str(name))
    return max(plan.number("flange_thickness"), plan.number("web_thickness"))
