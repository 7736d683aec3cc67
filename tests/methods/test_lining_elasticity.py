"""The verdict's stresses against the exact solution of plane elasticity for a thick ring."""

import numpy as np
import pytest
from support.projects import LINING, checks, values

PRESSURE = 150e3
ORDERS = np.arange(2, 401, 2)
ANGLES = np.radians(np.arange(0, 90.1, 0.5))


def hoop_amplitudes(a, n, pressure, shear):
    """Michell's solution for a ring from a to 1: compression at both faces, for loads on the outer one."""
    m = np.array([n + 2, n, 2 - n, -n])
    inner, outer = np.where(m > 1, a ** abs(m - 2.0), 1), np.where(m > 1, 1, a ** abs(m - 2.0))
    radial, tangential = m - n**2, n * (m - 1)
    edges = [radial * inner, tangential * inner, radial * outer, tangential * outer]
    constants = np.linalg.solve(edges, [0, 0, -pressure, shear])
    return [-(m * (m - 1) * face) @ constants for face in (inner, outer)]


def exact_extremes(zeta, mu, all_round):
    a, n = (1 - zeta / 2) / (1 + zeta / 2), ORDERS
    radial = 0 * n if all_round else 4 / (np.pi * n) * np.sin(n * np.pi / 4)
    friction = 4 * mu / (np.pi * n) * (1 - np.cos(n * np.pi / (2 if all_round else 4)))
    inner, outer = np.transpose([hoop_amplitudes(a, *each) for each in zip(n, radial, friction, strict=True)])
    mean, waves = (1 if all_round else 0.5) / (1 - a**2), np.cos(np.outer(ANGLES, n))
    # A jump of the friction is a singular point of the outer face, which no beam theory has.
    smooth = abs(np.sin(4 * ANGLES)) > 0.3 if all_round else abs(ANGLES - np.pi / 4) > 0.1
    outside = (mean * (1 + a**2) + waves @ (outer * (1 - n / n[-1])))[smooth]
    stresses = PRESSURE * np.concatenate([2 * mean + waves @ inner, outside])
    return stresses.max(), stresses.min()


def lining(zeta, mu, check):
    return values(LINING, check, thickness=f"{2 * zeta} m", friction=mu, rock_modulus=None)


@pytest.mark.parametrize("mu", [0.0, 0.3, 0.6])
@pytest.mark.parametrize("zeta", [0.05, 0.15, 0.3, 0.5])
@pytest.mark.parametrize("check", ["lining_case_1", "lining_case_2"])
def test_the_verdict_is_on_the_safe_side_and_close(check, zeta, mu):
    largest, smallest = exact_extremes(zeta, mu, check == "lining_case_2")
    found = lining(zeta, mu, check)
    assert largest * (1 - 1e-9) <= found["sigma_max_1"] <= 1.03 * largest
    if smallest < 0:
        assert smallest - 0.03 * largest <= found["sigma_min_1"] <= smallest


@pytest.mark.parametrize(("zeta", "shortfall"), [(0.15, 0.05), (0.3, 0.11)])
def test_the_load_on_the_outer_face_alone_is_not_enough(zeta, shortfall):
    stress = lining(zeta, 0.3, "lining_case_1")["sigma_max"] * (1 + zeta / 2)
    assert 1 - stress / exact_extremes(zeta, 0.3, False)[0] == pytest.approx(shortfall, abs=0.005)


def test_a_ring_too_thick_for_these_factors_is_out_of_range():
    assert lining(0.8, 0.3, "lining_case_1")["sigma_max_1"] < exact_extremes(0.8, 0.3, False)[0]
    assert checks(LINING, thickness="1.02 m")["lining_case_1"].status == "out_of_range"
