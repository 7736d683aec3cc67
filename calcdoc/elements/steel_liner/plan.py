"""Which checks a liner's inputs call for."""

from calcdoc.elements.declaration import Plan
from calcdoc.elements.steel_liner.arrangements import ARRANGEMENTS, NEEDS
from calcdoc.methods.amstutz import checks as amstutz
from calcdoc.methods.amstutz import factors
from calcdoc.methods.amstutz.factors import DOWELS, ELASTIC_DOWELS
from calcdoc.methods.assumed_gap import ASSUMED_GAP
from calcdoc.methods.buechi import checks as buechi
from calcdoc.methods.buechi import sharing
from calcdoc.methods.feder import checks as feder
from calcdoc.methods.grouting import GROUTING
from calcdoc.methods.jacobsen import JACOBSEN
from calcdoc.text import Text, _

CHECKS = (
    amstutz.SMOOTH,
    *amstutz.VARIANTS.values(),
    JACOBSEN,
    feder.FREE_PIPE,
    feder.RING_SECTION,
    feder.RING_BY_RULE,
    feder.SHELL_STRESS,
    feder.PRESTRESS_STATE,
    feder.BETWEEN_RINGS,
    feder.DONNELL,
    feder.INSIDE_LOOSE_RINGS,
    feder.INSIDE_PRESTRESSED_RINGS,
    feder.FREE_RING_BUCKLING,
    feder.EMBEDDED_RING_BUCKLING,
    feder.PRESTRESSED_RING_BUCKLING,
    feder.FIXED_RING_STRESS,
    feder.LOOSE_RING_STRESS,
    amstutz.RING_RULE,
    GROUTING,
    buechi.FREE_HOOP,
    buechi.LOAD_SHARING,
    *buechi.STATES.values(),
    feder.RING_TENSION,
    buechi.ROCK_BEARING,
    buechi.CONCRETE_BEARING,
    buechi.SHRINKAGE,
    buechi.TEMPERATURE,
    ASSUMED_GAP,
)
_EXTERNAL_CHECKS = {check.name: check for check in CHECKS if any(check in checks for checks in ARRANGEMENTS.values())}
_ANY_SECTION = ("ring_area", "ring_inertia", "ring_radius", "ring_edge_distance")
_BEARING = ("rock_compressive_strength", "concrete_compressive_strength")

_NO_RINGS = _("The pipe has no rings.")
_OTHER_ARRANGEMENT = _("It does not apply to this arrangement of pipe and rings.")


def plan_liner(plan: Plan) -> None:
    plan.need("a steel_liner", "radius", "thickness", "yield_strength")
    _refuse_impossible(plan)
    external = plan.has("external_pressure", "rings", *DOWELS) and not plan.rests("external_pressure")
    if external:
        plan.need("a check against buckling", "external_pressure", "buckling_safety")
        _plan_external(plan)
    elif plan.has("internal_pressure") and plan.has("rings"):
        _plan_stretched_rings(plan)
    planned = {check.name for check, _role in plan.checks}
    for name, check in _EXTERNAL_CHECKS.items():
        if name in planned:
            continue
        if external:
            plan.omit(check, _why_not(plan, name))
        else:
            plan.lacks(check, "external_pressure")
    _plan_internal(plan)
    if plan.option("embedded") and not plan.has("gap") and (external or _is_in_rock(plan)):
        plan.run(ASSUMED_GAP, role="basis")
    if not plan.checks and not plan.has("shrinkage", "temperature_drop"):
        plan.refuse("external_pressure", "missing; a steel_liner needs it or internal_pressure, or nothing is checked")


def _why_not(plan: Plan, name: str) -> Text:
    if name == "free_pipe" and plan.option("embedded"):
        return _("The pipe is embedded.")
    if name in ("amstutz", "jacobsen") and not plan.option("embedded"):
        return _("The pipe is not embedded.")
    return _OTHER_ARRANGEMENT if plan.has("rings") else _NO_RINGS


def _refuse_impossible(plan: Plan) -> None:
    number = plan.number
    r, t = number("radius"), number("thickness")
    gap = plan.inputs.get("gap")
    gap_limit = 0.05 * r if gap and gap.symbol and gap.symbol.dimension.si_unit else 0.05
    for key, impossible, cause in (
        ("thickness", t >= r, f"{1e3 * t:g} mm is not smaller than the radius of {1e3 * r:g} mm"),
        ("corrosion_allowance", number("corrosion_allowance") >= t, "leaves nothing of the thickness"),
        ("weld_offset", number("weld_offset") >= t, "is not smaller than the thickness"),
        ("gap", number("gap") > gap_limit, "is more than 5 % of the radius; give a length, or a share in ‰"),
        ("prestress", number("prestress") >= number("yield_strength"), "is not below the yield strength"),
        (
            "concrete_radius",
            number("concrete_radius") <= r + t / 2,
            "lies inside the steel; it is a radius, not a thickness",
        ),
        ("cracked_rock_radius", number("cracked_rock_radius") < number("concrete_radius"), "lies inside the concrete"),
        ("ring_width", number("ring_width") > number("ring_spacing"), "is larger than ring_spacing"),
        (
            "ring_radius",
            abs(number("ring_radius") / r - 1) > 0.5,
            "is far from the pipe's; it is measured from the axis",
        ),
        (
            "ring_inertia",
            number("ring_inertia") > number("ring_area") * number("ring_edge_distance") ** 2,
            "is more than any section with this ring_area and ring_edge_distance can have",
        ),
    ):
        if impossible:
            plan.refuse(key, cause)
    plan.not_both(("ovality",), ("radius_deviation",))
    plan.not_both(("rigid_dowels",), ELASTIC_DOWELS)
    if plan.has(*ELASTIC_DOWELS):
        plan.need("a liner with elastic dowels", *ELASTIC_DOWELS)
    if plan.option("embedded") is False:
        for key in (*DOWELS, "rock_modulus", *_BEARING):
            if plan.has(key):
                plan.refuse(key, "needs concrete round the pipe, but embedded = false")


def _plan_external(plan: Plan) -> None:
    embedded, rings = bool(plan.option("embedded")), plan.option("rings")
    checks = ARRANGEMENTS[embedded, None if rings is None else str(rings)]
    for check, role in checks.items():
        plan.run(check, *NEEDS.get(check, ()), role=role)
    has_rings = feder.RING_SECTION in checks
    if has_rings:
        _need_ring_section(plan)
    if rings == "fixed" and plan.has("effective_width"):
        plan.inform(feder.RING_BY_RULE)
    if has_rings and rings != "fixed" and plan.has("internal_pressure"):
        plan.run(feder.RING_TENSION)
    if embedded:
        _plan_factors(plan, has_rings)


def _plan_stretched_rings(plan: Plan) -> None:
    """For a load case that has internal pressure alone."""
    if plan.option("rings") == "prestressed":
        _need_ring_section(plan)
        plan.run(feder.RING_SECTION, "ring_spacing", role="basis")
        plan.run(feder.PRESTRESS_STATE, "ring_shrink_fit")
        plan.run(feder.RING_TENSION)
    elif plan.option("rings") == "loose" and not plan.option("embedded"):
        plan.run(feder.RING_TENSION, "ring_play")


def _plan_factors(plan: Plan, has_rings: bool) -> None:
    """Amstutz's variants, for the checks that take a factor from them."""
    wanted = [factors.UNSUPPORTED, *[factors.FAULTS_ONLY] * has_rings]
    names = set()
    if plan.number("prestress") > 0:
        plan.run(GROUTING)
        wanted.append(factors.UNSTRESSED)
        names.add(factors.VARIANTS.serving(factors.UNSTRESSED, plan.inputs))
    names.update(name for variant in wanted for name in factors.sheets_for_factor(variant, plan.inputs))
    for name, check in amstutz.VARIANTS.items():
        if name in names:
            plan.inform(check)


def _plan_states(plan: Plan) -> None:
    """The other states of load sharing, for the checks that rest on them."""
    wanted = [sharing.CRACKED, *[sharing.TIGHT] * plan.has(*_BEARING)]
    if plan.has("concrete_compressive_strength"):
        wanted.append(sharing.TIGHT_SOUND)
    names = {sharing.STATES.serving(state, plan.inputs) for state in wanted}
    for name, check in buechi.STATES.items():
        if name in names:
            plan.inform(check)


def _need_ring_section(plan: Plan) -> None:
    plan.not_both(("ring_height",), _ANY_SECTION)
    if not plan.has(*_ANY_SECTION):
        plan.need("a flat bar ring (or give ring_area and its companions)", "ring_width", "ring_height")
        return
    plan.need("a ring that is given by its section values", *_ANY_SECTION)
    if plan.option("rings") == "fixed" and not plan.has("effective_width", "ring_width"):
        plan.refuse("effective_width", "missing; give the strip of shell in ring_area, or ring_width for Feder's (45)")


def _is_in_rock(plan: Plan) -> bool:
    return plan.has("rock_modulus", *_BEARING) and not plan.rests("internal_pressure")


def _plan_internal(plan: Plan) -> None:
    in_rock = _is_in_rock(plan)
    if in_rock:
        plan.run(buechi.FREE_HOOP, "internal_pressure", "unbedded_safety")
        plan.run(buechi.LOAD_SHARING, "yield_safety", "concrete_radius", "concrete_modulus", "rock_modulus")
        _plan_states(plan)
        if not plan.has("cracked_rock_radius"):
            plan.need("the check load_sharing (or give cracked_rock_radius)", "rock_tensile_strength")
    else:
        if plan.has("internal_pressure"):
            plan.run(buechi.FREE_HOOP, "yield_safety")
        else:
            plan.lacks(buechi.FREE_HOOP, "internal_pressure")
        plan.lacks(buechi.LOAD_SHARING, "internal_pressure" if plan.has("rock_modulus") else "rock_modulus")
    for check, key in zip((buechi.ROCK_BEARING, buechi.CONCRETE_BEARING), _BEARING, strict=True):
        if plan.has(key) and in_rock:
            plan.run(check)
        else:
            plan.lacks(check, "internal_pressure" if plan.has(key) else key)
    plan.inform(buechi.SHRINKAGE, "shrinkage", "concrete_radius", "concrete_modulus")
    plan.inform(buechi.TEMPERATURE, "temperature_drop", "internal_pressure", "rock_modulus")
