"""Which checks a station of a waterway calls for."""

from functools import partial

from calcdoc.elements.declaration import Inputs, Plan, Role
from calcdoc.elements.steel_liner import plan as liner
from calcdoc.elements.steel_liner.impossible import IN_CONCRETE
from calcdoc.elements.waterway.impossible import (
    ONLY_WHEN_FILLED,
    has_a_water_level,
    is_a_line,
    refuse_loads,
    refuse_profile,
)
from calcdoc.formula import symbol
from calcdoc.methods.amstutz.factors import ELASTIC_DOWELS
from calcdoc.methods.buechi.checks import LOAD_SHARING
from calcdoc.methods.confinement import COVER
from calcdoc.methods.waterway import checks
from calcdoc.methods.waterway.cover import KNOWS_THE_COVER
from calcdoc.methods.waterway.stations import FILLING, SURGES, acting, all_inputs, is_on
from calcdoc.methods.waterway.surge import surge_sheet
from calcdoc.sheet import Check
from calcdoc.sheet.stations import Place, Profile
from calcdoc.units.measures import PRESSURE

_OWN_CHECKS = (checks.SURGE, checks.PRESSURES, checks.LOWEST_PRESSURE, checks.ROCK_COVER, checks.CONFINEMENT)
CHECKS = (*_OWN_CHECKS, *liner.CHECKS, checks.ASSUMED_COVER)

_LOADS = frozenset(("internal_pressure", "external_pressure"))
_ONLY_IN_CONCRETE = frozenset(
    (*IN_CONCRETE, *ELASTIC_DOWELS, "prestress", "shrinkage", "gap", "concrete_radius", "concrete_modulus")
)
_GROUND_WATER = ("groundwater_level", "ground_level")


def plan_waterway(plan: Plan) -> None:
    place = plan.place
    assert place and plan.station
    inputs = acting(plan.station, place)
    plan.overridden = [key for key in plan.inputs if key not in inputs]
    _keep(plan, inputs)
    refuse_profile(plan, place)
    if not place.profile.once(is_a_line):
        return  # further faults would only follow from that one
    refuse_loads(plan, place)
    if "water_level" in plan.problems:
        return
    if not plan.has("water_level"):
        _keep(plan, {key: given for key, given in plan.inputs.items() if key not in ONLY_WHEN_FILLED})
    plan.consulted.update(("elevation", "ground_level"))  # the longitudinal section shows them
    if plan.option("lined") is False:
        _plan_unlined(plan, place)
    else:
        _plan_lined(plan, place)
    _need_ground_water(plan, place)
    _plan_surge(plan, place)


def _keep(plan: Plan, inputs: Inputs) -> None:
    """The other inputs do not act on this case."""
    plan.keys -= plan.inputs.keys() - inputs.keys()
    plan.inputs = inputs


def _plan_surge(plan: Plan, place: Place) -> None:
    """One station prints the sheet that all share."""
    if not plan.has(*SURGES):
        return
    plan.shared[checks.SURGE] = partial(place.profile.once, surge_sheet)
    if place.number == place.profile.once(_home_of_the_surge):
        plan.checks = [(checks.SURGE, "basis"), *plan.checks]


def _home_of_the_surge(profile: Profile) -> int:
    """The lowest station that has steel."""
    inputs = profile.once(all_inputs)
    return next((n for n in reversed(range(len(inputs))) if is_on(inputs[n], "lined")), len(inputs) - 1)


def _plan_unlined(plan: Plan, place: Place) -> None:
    plan.consulted.update(plan.inputs)  # they serve the stations that have steel
    if plan.number("concrete_radius") <= plan.number("radius"):
        plan.refuse("concrete_radius", "lies inside the bore; it is a radius, not a thickness")
    if plan.number("cracked_rock_radius") < plan.number("concrete_radius"):
        plan.refuse("cracked_rock_radius", "lies inside the concrete")
    if plan.has("water_level"):
        plan.run(checks.ROCK_COVER, "cover_safety")
        if not plan.has(*KNOWS_THE_COVER):
            plan.need("a reach without steel (or give rock_cover or least_principal_stress)", "ground_level")
        _need_at_both_ends(plan, place, "the check rock_cover")
    elif not place.profile.once(has_a_water_level):
        plan.refuse("water_level", "missing; a reach without steel needs a load case that has it, for its cover")


def _at_either_end(place: Place, *keys: str) -> bool:
    both = place.profile.once(all_inputs)[place.number : place.number + 2]
    return any(key in inputs for inputs in both for key in keys)


def _need_at_both_ends(plan: Plan, place: Place, needed_by: str) -> None:
    if _at_either_end(place, "ground_level", "rock_cover", "slope_cover"):
        plan.need(needed_by, "rock_unit_weight")
    if plan.has("slope_cover", "slope_angle"):
        plan.need("the cover towards a slope", "slope_cover", "slope_angle")


def _plan_lined(plan: Plan, place: Place) -> None:
    is_embedded = plan.option("embedded")
    if not is_embedded:
        _keep(plan, {key: each for key, each in plan.inputs.items() if key not in _ONLY_IN_CONCRETE or each.is_default})
    _derive_pressures(plan)
    liner.plan_liner(plan)
    own: list[tuple[Check, Role]] = [(checks.PRESSURES, "basis")]
    if plan.has("water_level") and plan.has("lowest_water_level", "head_loss", *SURGES):
        own.append((checks.LOWEST_PRESSURE, "verdict"))
    if is_embedded and plan.has(*KNOWS_THE_COVER) and plan.has("cover_safety") and plan.has("water_level"):
        _need_at_both_ends(plan, place, "cover_safety")
        own.append((checks.ROCK_COVER, "information"))
    after: list[tuple[Check, Role]] = []
    if (LOAD_SHARING, "verdict") in plan.checks:
        if plan.has("test_pressure"):
            plan.need("a pressure test in rock, to say whether the concrete is in place by then,", "embedded")
        if _at_either_end(place, *COVER):
            plan.need("the cap that the cover puts on the rock's share", "cover_safety")
        if plan.has("cover_safety"):
            if not place.profile.once(_knows_any_cover):
                plan.need("cover_safety (or give rock_cover or least_principal_stress)", "ground_level")
            _need_at_both_ends(plan, place, "cover_safety")
            own.append((checks.CONFINEMENT, "basis"))
        else:
            after.append((checks.ASSUMED_COVER, "basis"))
    plan.checks = [*own, *plan.checks, *after]


def _knows_any_cover(profile: Profile) -> bool:
    return any(key in inputs for inputs in profile.once(all_inputs) for key in KNOWS_THE_COVER)


def _derive_pressures(plan: Plan) -> None:
    """The liner's checks take them from the sheet of the pressures. A load that does not act here rests."""
    plan.in_other_load_cases = _LOADS
    if plan.has(*FILLING):
        plan.derive("internal_pressure", symbol("p_i", PRESSURE), checks.PRESSURES, "p_i_d")
    if plan.option("empty") or plan.option("vacuum") or plan.has("external_pressure"):
        plan.derive("external_pressure", symbol("p_e", PRESSURE), checks.PRESSURES, "p_e_d")


def _need_ground_water(plan: Plan, place: Place) -> None:
    """At both ends of an embedded plate. A given pressure stands in only where the profile has no ground water."""
    profile, n = place
    if plan.has(*_GROUND_WATER) or not (is_on(plan.inputs, "empty") or is_on(plan.inputs, "vacuum")):
        return
    if "external_pressure" in plan.inputs and not profile.once(_knows_any_ground_water):
        return
    adjoining = profile.once(all_inputs)[max(n - 1, 0) : n + 1]
    if any(is_on(inputs, "lined") and is_on(inputs, "embedded") for inputs in adjoining):
        plan.need("each end of an empty pipe in concrete (or give ground_level)", "groundwater_level")


def _knows_any_ground_water(profile: Profile) -> bool:
    return any(key in inputs for inputs in profile.once(all_inputs) for key in _GROUND_WATER)
