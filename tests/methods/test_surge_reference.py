"""The estimate of the surge against TSNet's table, and against the waves of random lines."""

from dataclasses import replace
from itertools import accumulate

import numpy as np
import pytest

from calcdoc.running.describing import project_of
from calcdoc.running.judging import run_case
from calcdoc.validation.ratios import beyond_bound, ratios_for, ratios_of
from calcdoc.validation.studies import all_studies

STUDY = all_studies()["water_hammer"]
STEP, GRAVITY = 0.05, 9.81


def stations(areas, speeds, head, flow, stroke):
    """The checks of each station of a level line, whose reaches a wave crosses in one step each."""
    chainages = [0, *accumulate(STEP * speed for speed in speeds)]
    rows = zip(chainages, [*areas, areas[-1]], [*speeds, speeds[-1]], strict=True)
    lines = [f"s{n},{x:.6f},{(area / np.pi) ** 0.5:.6f},{speed:.3f}" for n, (x, area, speed) in enumerate(rows)]
    table = "\n".join(["name,chainage [m],radius [m],wave_speed [m/s]", *lines])
    loads = {"water_level": f"{head:.3f} m", "flow_change": f"{flow:.4f} m3/s", "closure_time": f"{stroke:.4f} s"}
    plates = {"thickness": "40 mm", "yield_strength": "690 MPa", "yield_safety": 1, "embedded": False}
    inputs = {"kind": "waterway", "cases": "line.csv", "elevation": "0 m", **loads, **plates}
    element = project_of({"e": inputs}, {"line.csv": table}).elements["e"]
    return [run_case(case, element.skip).checks for case in element.cases]


def waves(areas, speeds, head, flow, stroke):
    """The highest rise and the deepest fall at each station, by characteristics, over five periods and 40 openings."""
    count, B = len(areas), (speeds / (GRAVITY * areas))[:, None]
    openings = np.minimum(np.r_[np.arange(1, 21) / 20, np.arange(1, 21) * count * STEP / (4 * stroke)], 1)
    H, Q = np.zeros((count + 1, 40)), np.tile(flow * openings, (count + 1, 1))
    rise, fall = np.zeros((2, count + 1))
    for time in np.arange(STEP, stroke + 20 * count * STEP, STEP):
        down, up = H[:-1] + B * Q[:-1], H[1:] - B * Q[1:]
        gate = (flow * np.maximum(openings - time / stroke, 0)) ** 2 / (2 * head)
        Q[0], Q[1:-1] = -up[0] / B[0], (down[:-1] - up[1:]) / (B[:-1] + B[1:])
        Q[-1] = np.sqrt((B[-1] * gate) ** 2 + 2 * gate * np.maximum(head + down[-1], 0)) - B[-1] * gate
        H[1:] = down - B * Q[1:]
        rise, fall = np.maximum(rise, H.max(axis=1)), np.maximum(fall, -H.min(axis=1))
    return rise, fall


def test_no_value_lies_below_tsnets_by_more_than_the_bound():
    assert (STUDY.bound, STUDY.stalled) == (1.05, [])
    for check in ("surge", "pressures", "lowest_pressure"):
        assert len(ratios_for(STUDY, check)) >= len(STUDY.designs) >= 25
        assert min(ratios_for(STUDY, check)) >= 1 / 1.05


def test_a_uniform_pipe_is_not_given_much_more_than_tsnet_finds():
    uniform = [each.by_check for each in ratios_of(STUDY) if each.design.name.startswith("uniform")]
    assert [each["surge.Delta_H_d.gate"] for each in uniform] == pytest.approx([1] * 6, rel=0.005)
    assert max(ratio for each in uniform for ratio in each.values()) < 1.15


@pytest.mark.parametrize(("solvers", "is_beyond"), [("440 m", True), ("420 m", False), ("200 m", False)])
def test_an_envelope_is_bound_on_its_low_side_only(solvers, is_beyond):
    # Joukowsky's head is 1000 m/s · 4 m/s / g = 408 m.
    sudden = next(design for design in STUDY.designs if design.name == "uniform, 1000 m, 0 Tr")
    study = replace(STUDY, designs=[replace(sudden, values={"surge.Delta_H_d.gate": solvers})])
    assert bool(beyond_bound(study)) == is_beyond


@pytest.mark.parametrize("seed", range(24))
def test_the_estimate_covers_the_waves_of_a_random_line(seed):
    random = np.random.default_rng(seed)
    parts = np.diff([0, *sorted(random.choice(range(1, 12), random.integers(1, 4), replace=False)), 12])
    areas = np.repeat(4 * random.choice([1, 1.2, 3]) ** random.random(len(parts)), parts)
    speeds = np.repeat(random.uniform(random.choice([900, 1250]), 1300, len(parts)), parts)
    stroke = 24 * STEP * 0.3 * (20 / 0.3) ** random.random()
    michaud = 2 * 12 * np.sum(STEP * speeds / areas) / (GRAVITY * stroke)
    line = areas, speeds, min(michaud, 600) * random.uniform(1.2, 6), 12, stroke
    (rise, fall), found = waves(*line), stations(*line)
    allowed = 0.05 * rise[-1]
    assert min([each["pressures"].sheet.values["Delta_H_d"] for each in found] - rise) > -allowed
    assert min([each["lowest_pressure"].sheet.values["h"] for each in found[:-1]] - fall[1:]) > -allowed


def test_reflections_leave_joukowskys_head_as_it_is_and_raise_the_plates():
    gate = stations([4] * 4, [900, 1000, 1150, 1300], 1000, 8, 0.1)[-1]
    joukowsky = 1300 * 2 / GRAVITY
    assert not gate["surge"].sheet.in_range  # so fast a closure needs a study
    assert gate["surge"].sheet.values["Delta_H"] == pytest.approx(joukowsky, rel=1e-5)
    assert gate["pressures"].sheet.values["p_i"] == pytest.approx(9810 * (1000 + joukowsky), rel=1e-5)
    assert gate["pressures"].sheet.values["p_i_d"] > 9810 * (1000 + 1.3 * joukowsky)


@pytest.mark.parametrize(("areas", "flow", "in_range"), [([8, 4], 2, False), ([4.2, 4], 2, True), ([8, 4], 0, True)])
def test_a_sudden_closure_is_estimated_only_where_the_reaches_differ_little(areas, flow, in_range):
    assert stations(areas, [1000, 1000], 1000, flow, 0)[-1]["surge"].sheet.in_range == in_range
