"""Inputs that take every branch of the lining's methods."""

_RING = {
    "radius": "2 m",
    "thickness": "0.3 m",
    "elastic_modulus": "25 GPa",
    "compressive_strength": "20 MPa",
    "tensile_strength": "6 MPa",
    "buckling_safety": 2.0,
}
_ROUGH = {**_RING, "friction": 0.3}
STARTER = {**_ROUGH, "rock_pressure": "150 kN/m2", "rock_modulus": "800 MPa"}

_DEEP = {
    **_ROUGH,
    "depth": "800 m",
    "rock_unit_weight": "25 kN/m3",
    "rock_poisson_ratio": 0.1,
    "rock_compressive_strength": "35 MPa",
    "rubble_poisson_number": 2.2,
    "rubble_radius_ratio": 2,
}
_PLAIN = {
    **{key: value for key, value in STARTER.items() if not key.endswith("_strength")},
    "concrete_strength": "30 MPa",
    "gamma_C": 1.5,
    "alpha_cc": 0.8,
    "alpha_ct": 0.8,
    "load_factor": 1.35,
}
_REINFORCED = {
    **_PLAIN,
    "bars_inside": "1500 mm2/m",
    "bars_outside": "1000 mm2/m",
    "bar_distance": "50 mm",
    "bar_strength": "500 MPa",
    "gamma_S": 1.15,
}
_ADDED_LOADS = {"water_pressure": "200 kPa", "unit_weight": "25 kN/m3"}

EXAMPLES: dict[str, dict[str, object]] = {
    "bedded": STARTER,
    "band": {**_ROUGH, "rock_pressure": "80 kN/m2", "load_shape": "band", "load_width": 0.9, "surface_moments": False},
    "jointed": {
        **STARTER,
        "tensile_strength": 0,
        "bedding": "infinite",
        "rock_poisson_ratio": 0.3,
        "load_shape": "wave",
    },
    "finite_zone": {**STARTER, "bedding_zone_ratio": 3, "rock_poisson_ratio": 0.3, "load_shape": "cosine"},
    "repeated": {**STARTER, "friction": 0.4, "friction_repeat": True, "load_shape": "parabola"},
    "barely_bedded": {**STARTER, "thickness": "0.8 m", "rock_modulus": "5 MPa"},
    "moments_chosen": {
        **STARTER,
        "surface_moments": True,
        "bedding": "finite",
        "bedding_zone_ratio": 5,
        "rock_poisson_ratio": 0.2,
    },
    "no_load_left": {**STARTER, "friction": 1.6, "surface_moments": False},
    "tested_rock": {
        **_ROUGH,
        "rock_pressure": "150 kN/m2",
        "rock_poisson_ratio": 0.25,
        "test_pressure": "1 MPa",
        "test_displacement": "2 mm",
        "test_radius": "1.2 m",
    },
    "several_zones": {**_DEEP, "thickness": "0.8 m", "inner_rubble_zones": [[1.2, 2.0], [1.5, 2.1]]},
    "crushed_wall": {**_DEEP, "rock_modulus": "2 GPa", "thickness": "0.8 m"},
    "given_rubble_pressure": {**_DEEP, "lateral_ratio": 0.4, "rubble_pressure": "1 MPa", "rock_pressure": "0.5 MPa"},
    "past_the_peak": {**_DEEP, "depth": "1500 m", "rock_pressure": "11 MPa", "rock_tensile_strength": "2 MPa"},
    "wall_holds": {**_DEEP, "depth": "100 m"},
    "rock_stands": {**_DEEP, "depth": "100 m", "lateral_ratio": 0.5, "rock_pressure": "50 kPa"},
    "pressed_sideways": {**_DEEP, "depth": "100 m", "lateral_ratio": 2, "rock_pressure": "50 kPa"},
    "depth_without_estimate": {
        **STARTER,
        "depth": "50 m",
        "poisson_ratio": 0.2,
        "rock_unit_weight": "25 kN/m3",
        "rock_poisson_ratio": 0.3,
    },
    "own_terms": {
        **_RING,
        "radial_load": {"A0": "200 kPa", "A1": "20 kPa", "A2": "40 kPa", "B3": "10 kPa"},
        "tangential_load": {"B1": "-20 kPa", "B2": "15 kPa"},
        "moment_load": {"A2": "3 kNm/m2"},
    },
    "own_table": {
        **_RING,
        "rock_modulus": "200 MPa",
        "radial_load": [["0 deg", "200 kPa"], ["90 deg", "80 kPa"], ["180 deg", "200 kPa"], ["270 deg", "80 kPa"]],
    },
    "under_water": {**STARTER, **_ADDED_LOADS},
    "own_under_water": {
        **_RING,
        **_ADDED_LOADS,
        "rock_modulus": "200 MPa",
        "radial_load": {"A0": "200 kPa", "A2": "40 kPa", "B3": "10 kPa"},
    },
    "plain": {**_PLAIN, "rock_modulus": "8 GPa", "thickness": "0.25 m", "friction": 0.1},
    "reinforced": {**_REINFORCED, **_ADDED_LOADS},
    "few_bars": {**_REINFORCED, "bars_outside": "200 mm2/m", "surface_moments": True},
}
