"""Profiles and loads that cannot be."""

import math
from itertools import pairwise

from calcdoc.elements.declaration import Plan
from calcdoc.errors import quoted
from calcdoc.methods.waterway.stations import FILLING, SURGES, all_inputs, distances, highest, is_on, levels
from calcdoc.sheet.stations import Place, Profile

_FOR_ALL_STATIONS = (
    *("water_level", "lowest_water_level", "flow_change", "closure_time", "head_loss", "test_pressure", "gauge_level"),
    *("water_density", "bulk_modulus", "empty", "vacuum"),
)
ONLY_WHEN_FILLED = (*SURGES, "closure_time", "down_surge", "lowest_water_level", "head_loss")
_AT_EVERY_STATION = ("surge", "down_surge", "internal_pressure", "external_pressure")
_OF_THE_PLACE = ("elevation", "lined", "ground_level", "soil_depth")
_UPSIDE_DOWN = 3
"""With this many times the lower end's static head at the upper end, a profile is taken to be reversed."""
_ROUNDING = 0.1
"""By this many metres, and by a thousandth, rounded levels may fall more than the axis is long."""


def refuse_profile(plan: Plan, place: Place) -> None:
    profile, n = place
    if len(profile.stations) < 2 or not profile.once(_has_chainage):
        plan.refuse(
            "cases", "a waterway needs a table of at least two stations, with the columns chainage and elevation"
        )
        return
    if profile.stations[n].chainage is None:
        plan.need("a station of a waterway", "chainage")
    plan.need("a station of a waterway", "elevation", "radius")
    x, z = profile.once(distances), profile.once(levels)
    if n > 0:
        length, fall, before = x[n] - x[n - 1], abs(z[n] - z[n - 1]), quoted(profile.stations[n - 1].name)
        if length <= 0:
            cause = f"is not beyond that of {before}; the profile must run from the water surface down to the gate"
            plan.refuse("chainage", cause)
        elif fall > 1.001 * length + _ROUNDING:
            cause = f"differs by {fall:g} m from that of {before}, in {length:g} m; the chainage runs along the axis"
            plan.refuse("elevation", cause)
    for key in _FOR_ALL_STATIONS:
        if profile.stations[n].rank(key) == 1:
            plan.refuse(key, "holds for the whole waterway; give it in a load case or in the element, not as a column")
    for key in _OF_THE_PLACE:
        if profile.stations[n].rank(key) == 2:
            plan.refuse(key, "belongs to the profile; give it as a column or in the element, not in a load case")
    for key in profile.once(_columns):
        if profile.stations[n].rank(key) != 1 and (key.endswith("surge") or key not in plan.keys):
            plan.refuse(key, "is empty, but other stations have it; a waterway needs this column filled throughout")


def is_a_line(profile: Profile) -> bool:
    """Whether there are stations, each with its level and beyond the one before it."""
    x, z = profile.once(distances), profile.once(levels)
    return len(x) > 1 and all(start < end for start, end in pairwise(x)) and not any(map(math.isnan, z))


def refuse_loads(plan: Plan, place: Place) -> None:
    profile = place.profile
    for n, key in enumerate(FILLING):
        plan.not_both((key,), FILLING[n + 1 :])
    if plan.has("water_level"):
        plan.not_both(SURGES[:1], (*SURGES[1:], "down_surge"))
        if plan.has("flow_change"):
            plan.need("the estimate of the surge", "closure_time")
        elif plan.has("closure_time") and not plan.has("surge") and _is_meant_here(place, "closure_time", *SURGES):
            plan.need("closure_time", "flow_change")
        if plan.has("down_surge"):
            plan.need("down_surge", "surge")
    else:
        for key in filter(plan.has, ONLY_WHEN_FILLED):
            if _is_meant_here(place, key, "water_level"):
                plan.need(key, "water_level")
    _refuse_hidden_loads(plan, place)
    top, level = profile.once(highest), plan.number("water_level")
    if level < (z := profile.once(levels)[top]) and not math.isclose(level, z):
        name = quoted(profile.stations[top].name)
        plan.refuse("water_level", f"{level:g} m lies below the pipe, whose axis is at {z:g} m at station {name}")
    elif plan.has(*SURGES, "head_loss") and "surge" not in profile.once(_columns):
        _refuse_upside_down(plan, profile, level)
    if plan.number("lowest_water_level") > level and "water_level" not in plan.problems:
        plan.refuse("lowest_water_level", "lies above water_level")
    if not (plan.has(*FILLING, "external_pressure") or plan.option("empty") or plan.option("vacuum")):
        cause = "missing; a waterway needs it, or empty = true, test_pressure, internal_pressure or external_pressure"
        plan.refuse("water_level", cause)
    if not profile.once(_has_steel) and not plan.has("water_level"):
        plan.refuse("water_level", "missing; without steel, only a load case with a water level has anything to check")


def _is_meant_here(place: Place, key: str, *partners: str) -> bool:
    """Whether this load case sets the input, or no load case has a partner for it."""
    profile, n = place
    loads = (other.once(all_inputs)[n] for other in profile.beside)
    return profile.stations[n].rank(key) == 2 or not any(each in inputs for inputs in loads for each in partners)


def _refuse_hidden_loads(plan: Plan, place: Place) -> None:
    """A load that every load case replaces would never be checked."""
    profile, n = place
    for key in plan.overridden:
        kept = (other.once(all_inputs)[n] for other in profile.beside if other.stations[n].rank(key) < 2)
        acts = any(key in inputs and (key in FILLING or "water_level" in inputs) for inputs in kept)
        if not acts and (key in FILLING or profile.stations[n].rank(key) == 1):
            cause = "would never be checked, since another load replaces it; give it a load case of its own"
            plan.refuse(key, cause)


def _refuse_upside_down(plan: Plan, profile: Profile, level: float) -> None:
    """The surge would then be put at the wrong end."""
    z = profile.once(levels)
    if profile.once(highest) == len(z) - 1 and level - z[0] > _UPSIDE_DOWN * (level - z[-1]) and z[-1] > z[0]:
        cause = (
            f"rises from {z[0]:g} m to {z[-1]:g} m; the profile must run from the water surface down to the gate. "
            "If it truly rises, give surge as a column"
        )
        plan.refuse("elevation", cause)


def has_a_water_level(profile: Profile) -> bool:
    """In any load case."""
    return any("water_level" in other.once(all_inputs)[0] for other in profile.beside)


def _has_chainage(profile: Profile) -> bool:
    return any(station.chainage is not None for station in profile.stations)


def _has_steel(profile: Profile) -> bool:
    return any(is_on(inputs, "lined") for inputs in profile.once(all_inputs))


def _columns(profile: Profile) -> list[str]:
    """A blank cell in these would fall back on a value that means something else, or on no load at all."""
    return [key for key in _AT_EVERY_STATION if any(station.rank(key) == 1 for station in profile.stations)]
