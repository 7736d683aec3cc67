"""Profiles and loads that cannot be."""

import math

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
    for key in profile.once(_columns):
        if profile.stations[n].rank(key) != 1 and (key.endswith("surge") or key not in plan.keys):
            plan.refuse(key, "is empty, but other stations have it; a waterway needs this column filled throughout")


def refuse_loads(plan: Plan, place: Place) -> None:
    profile = place.profile
    for n, key in enumerate(FILLING):
        plan.not_both((key,), FILLING[n + 1 :])
    if plan.has("water_level"):
        plan.not_both(SURGES[:1], (*SURGES[1:], "down_surge"))
        if plan.has("flow_change"):
            plan.need("the estimate of the surge", "closure_time")
        if plan.has("down_surge"):
            plan.need("down_surge", "surge")
    else:
        is_for_others = profile.once(has_a_water_level)
        for key in filter(plan.has, ONLY_WHEN_FILLED):
            if profile.stations[place.number].rank(key) == 2 or not is_for_others:
                plan.need(key, "water_level")
    top, level = profile.once(highest), plan.number("water_level")
    if level < (z := profile.once(levels)[top]) and not math.isclose(level, z):
        name = quoted(profile.stations[top].name)
        plan.refuse("water_level", f"{level:g} m lies below the pipe, whose axis is at {z:g} m at station {name}")
    if plan.number("lowest_water_level") > level:
        plan.refuse("lowest_water_level", "lies above water_level")
    if not (plan.has(*FILLING, "external_pressure") or plan.option("empty") or plan.option("vacuum")):
        cause = "missing; a waterway needs it, or empty = true, test_pressure, internal_pressure or external_pressure"
        plan.refuse("water_level", cause)
    if not profile.once(_has_steel) and not plan.has("water_level"):
        plan.refuse("water_level", "missing; without steel, only a load case with a water level has anything to check")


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
