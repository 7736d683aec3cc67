"""The rules for a verdict that only a profile has."""

import math
from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest
from pytest import approx
from support.sweeps import DESIGNS, design_of, examples_of, is_level, outcome, shaken
from support.waterways import COVER, ROCK, table, waterway

from calcdoc.elements import KINDS
from calcdoc.units.reading import Notation

KIND = "waterway"
EXAMPLES = dict(zip(KINDS[KIND].examples, examples_of(KIND), strict=True))
LOADS = {
    "unlined": {"lined": False, **COVER},
    "capped": {**ROCK, **COVER, "surge": "10 %", "unbedded_safety": 1},
    "fast": {**ROCK, **COVER, "flow_change": "2 m3/s", "closure_time": "0.3 s", "unbedded_safety": 1},
    "slow": {"embedded": False, "flow_change": "12 m3/s", "closure_time": "6 s", "head_loss": "9 m"},
    "sucked": {"embedded": False, "flow_change": "4 m3/s", "closure_time": "0.3 s", "lowest_water_level": "980 m"},
    "emptied": {"water_level": None, "empty": True, "buckling_safety": 1.5, "gap": "0.3 ‰"},
}
_ALONG_THE_REACH = ("chainage", "elevation", "ground_level", "groundwater_level", "soil_depth", "surge", "down_surge")
_ALONG_THE_REACH += ("internal_pressure", "external_pressure")
ROUNDING = 1e-3
WATER = KINDS[KIND].defaults["water_density"]


def variations(name):
    random = Random(name)
    found = (outcome(KIND, shaken(KIND, EXAMPLES[name], random)) for _attempt in range(DESIGNS // 2))
    return [outcome(KIND, EXAMPLES[name]), *filter(None, found)]


def hilly(loads, random):
    """A waterway that mostly falls, below hills and valleys."""
    x, z = [0], [950]
    for _reach in range(3):
        length = random.uniform(100, 500)
        x, z = [*x, x[-1] + length], [*z, min(z[-1] - length * math.sin(random.uniform(-0.3, 0.8)), 950)]
    profile = table(chainage=x, elevation=z, ground_level=[level + random.uniform(20, 250) for level in z])
    return design_of(waterway(profile, **{"water_level": "1100 m", "yield_safety": 1.5} | loads))


def split(given, random):
    """With one more station in each reach. It has the plate of that reach."""
    names = [place.partition("@")[2] for place in given if place.startswith("chainage@")]
    added = {}
    for upper, lower in pairwise(names):
        share = random.uniform(0.05, 0.95)
        for place, each in given.items():
            key, _at, part = place.partition("@")
            if part == upper:
                far = given.get(f"{key}@{lower}", each).value if key in _ALONG_THE_REACH else None
                value = each.value if far is None else each.value + share * (far - each.value)
                added[f"{key}@{upper}+"] = replace(each, value=value)
    return given | added


def highest(found, name):
    return max((run.utilisation or 0 for run in found.verdicts.values() if run.check.name == name), default=0)


def assert_splitting_changes_little(whole, random):
    parts = outcome(KIND, split(whole.given, random))
    for name in {run.check.name for run in parts.verdicts.values()}:
        assert highest(parts, name) <= highest(whole, name) * (1 + ROUNDING), f"{name}:\n{whole}\n{parts}"
    assert parts.utilisation <= whole.utilisation * (1 + ROUNDING), f"{whole}\n{parts}"
    assert parts.status == "pass" or whole.status != "pass"
    lowest = [
        min((run.sheet.values["p_min"] for run in each.verdicts.values() if "p_min" in run.sheet.values), default=0)
        for each in (whole, parts)
    ]
    assert lowest[1] == approx(lowest[0], abs=10)


@pytest.mark.parametrize("name", EXAMPLES)
def test_one_more_station_finds_nothing_new_in_an_example(name):
    for whole in variations(name):
        assert_splitting_changes_little(whole, Random(name))


@pytest.mark.parametrize("loads", LOADS)
def test_one_more_station_finds_nothing_new_below_hills(loads):
    random = Random(loads)
    for _design in range(3 * DESIGNS):
        assert_splitting_changes_little(outcome(KIND, hilly(LOADS[loads], random)), random)


@pytest.mark.parametrize("name", ["shaft", "cracked_rock", "share", "study", "given_pressures", "tested", "drained"])
def test_a_plate_is_a_liner_with_the_higher_pressures_of_its_two_ends(name):
    liner = KINDS["steel_liner"].declared
    for found in variations(name):
        for (label, check), run in found.run.checks.items():
            if check != "pressures":
                continue
            profile, n = run.case.place
            both = [found.run.checks[case.label, check].sheet.values for case in profile.stations[n : n + 2]]
            given = {key: each for key, each in run.case.inputs.items() if key in liner and not each.is_default}
            for key, names in (("internal_pressure", ("p_i", "p_i_b")), ("external_pressure", ("p_e",))):
                if pressure := max(values.get(each, 0) for values in both for each in names):
                    given[key] = replace(liner[key].read("1 MPa", Notation()), value=pressure)
            for each, alone in outcome("steel_liner", given).verdicts.items():
                assert found.run.checks[label, each].utilisation == approx(alone.utilisation), f"{label}: {each}"


@pytest.mark.parametrize("name", EXAMPLES)
def test_shifting_all_levels_together_changes_no_pressure(name):
    def pressures(found):
        return {
            (check, key): value
            for check, run in found.run.checks.items()
            for key, value in run.sheet.values.items()
            if key.startswith(("p_i", "p_e", "p_g", "p_min", "p_s", "p_n", "p_1", "p_3"))
        }

    for found in variations(name):
        keys = {place: place.partition("@")[0] for place in found.given}
        levels = {place: found.given[place] for place, key in keys.items() if key != "chainage" and is_level(KIND, key)}
        shifted = found.given | {place: replace(each, value=each.value - 1600) for place, each in levels.items()}
        assert pressures(outcome(KIND, shifted)) == approx(pressures(found), abs=1)


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(
    "load",
    [
        {"water_level": "1845 m", "surge": "1 m", "yield_safety": 1},
        {"empty": True, "vacuum": True, "external_pressure": "0.01 MPa", "buckling_safety": 1},
        {"test_pressure": "0.1 MPa", "embedded": False, "yield_safety": 1},
    ],
    ids=["filled", "emptied", "tested"],
)
def test_one_more_load_case_never_lowers_the_result(name, load):
    before = outcome(KIND, EXAMPLES[name])
    first = {} if any("@load" in place for place in before.given) else {"water_density@load first": WATER}
    added = {f"{key}@load added": KINDS[KIND].declared[key].read(value, Notation()) for key, value in load.items()}
    after = outcome(KIND, before.given | first | added)
    assert not after.is_kinder_than(before, by=1e-9)
