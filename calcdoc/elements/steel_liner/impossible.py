"""Inputs of a liner that cannot hold together."""

from collections.abc import Callable

from calcdoc.elements.declaration import Plan
from calcdoc.methods.amstutz.factors import DOWELS, ELASTIC_DOWELS

BEARING = ("rock_compressive_strength", "concrete_compressive_strength")
IN_CONCRETE = (*DOWELS, "rock_modulus", *BEARING)

_IMPOSSIBLE: dict[str, tuple[Callable[[float, Callable[[str], float]], bool], str]] = {
    "corrosion_allowance": (lambda c, other: c >= other("thickness"), "leaves nothing of the thickness"),
    "weld_offset": (lambda s, other: s >= other("thickness"), "is not smaller than the thickness"),
    "plate_tolerance": (
        lambda c, other: c + other("corrosion_allowance") >= other("thickness"),
        "leaves nothing of the thickness",
    ),
    "tensile_strength": (lambda f_u, other: f_u < other("yield_strength"), "is below the yield strength"),
    "cracked_rock_modulus": (lambda E_d, other: E_d > other("rock_modulus"), "is above rock_modulus"),
    "concrete_radius": (
        lambda r_3, other: r_3 <= other("radius") + other("thickness") / 2,
        "lies inside the steel; it is a radius, not a thickness",
    ),
    "cracked_rock_radius": (lambda r_4, other: r_4 < other("concrete_radius"), "lies inside the concrete"),
    "ring_width": (lambda t_V, other: t_V > other("ring_spacing"), "is larger than ring_spacing"),
    "ring_radius": (
        lambda r_V, other: abs(r_V / other("radius") - 1) > 0.5,
        "is far from the pipe's; it is measured from the axis",
    ),
    "ring_inertia": (
        lambda J, other: J > other("ring_area") * other("ring_edge_distance") ** 2,
        "is more than any section with this ring_area and ring_edge_distance can have",
    ),
}


def refuse_impossible(plan: Plan, yield_strength: float) -> None:
    number = plan.number
    r, t = number("radius"), number("thickness")
    gap = plan.inputs.get("gap")
    gap_limit = 0.05 * r if gap and gap.symbol and gap.symbol.dimension.si_unit else 0.05
    if t >= r:
        plan.refuse("thickness", f"{1e3 * t:g} mm is not smaller than the radius of {1e3 * r:g} mm")
    if number("gap") > gap_limit:
        plan.refuse("gap", "is more than 5 % of the radius; give a length, or a share in ‰")
    if number("prestress") >= yield_strength:
        plan.refuse("prestress", "is not below the yield strength")
    for key, (is_impossible, cause) in _IMPOSSIBLE.items():
        if key in plan.keys and is_impossible(number(key), number):
            plan.refuse(key, cause)
    if plan.option("embedded") is False:
        for key in IN_CONCRETE:
            if plan.has(key):
                plan.refuse(key, "needs concrete round the pipe, but embedded = false")


def refuse_combinations(plan: Plan) -> None:
    """These go by the keys alone."""
    plan.not_both(("ovality",), ("radius_deviation",))
    plan.not_both(("rigid_dowels",), ELASTIC_DOWELS)
    if plan.has(*ELASTIC_DOWELS):
        plan.need("a liner with elastic dowels", *ELASTIC_DOWELS)
    if plan.has("tensile_safety"):
        plan.need("tensile_safety (or give steel_grade)", "tensile_strength")
    if plan.has("temperature_rise", "axial_stress", "shear_stress"):
        plan.need("the check equivalent_stress", "support")
    if plan.has("slope_cover", "slope_angle"):
        plan.need("the cover towards a slope", "slope_cover", "slope_angle")
