"""Inputs that take every branch of the waterway's methods."""

PROFILE = """\
name,chainage [m],elevation [m],ground_level [m],groundwater_level [m],thickness [mm]
top,0,1780,1880,1810,20
upper,200,1650,1790,1720,28
lower,400,1520,1690,1620,38
bend,600,1390,1560,1500,40
gate,700,1385,1500,1460,40
"""
FILES = {
    "profile.csv": PROFILE,
    "tunnel.csv": """\
name,chainage [m],elevation [m],ground_level [m],lined,thickness [mm],soil_depth [m]
intake,100,1800,1890,no,,
portal,500,1790,1950,no,,5
steel,800,1700,1900,yes,24,5
siphon,900,1730,1800,yes,24,5
gate,1200,1560,1620,yes,30,5
""",
    "valley.csv": """\
name,chainage [m],elevation [m],ground_level [m],lined,thickness [mm]
intake,0,1790,1970,no,
brook,300,1610,1730,no,
steel,600,1605,1730,yes,24
gorge,1100,1400,1480,yes,36
gate,1300,1395,1480,yes,36
""",
    "study.csv": """\
name,chainage [m],elevation [m],surge [m],down_surge [m]
top,0,1780,0,0
gate,700,1385,70,45
""",
    "pressures.csv": """\
name,chainage [m],elevation [m],internal_pressure [MPa],external_pressure [MPa]
top,0,1780,0.8,0.2
gate,700,1385,5.2,0.6
""",
}

_STEEL = {"radius": "1.6 m", "steel_grade": "S460N", "gap": "0.4 ‰"}
_FACTORS = {"yield_safety": 1.5, "tensile_safety": 2.4}
_OPERATION = {
    "water_level": "1850 m",
    "flow_change": "32 m3/s",
    "closure_time": "10 s",
    "lowest_water_level": "1800 m",
    **_FACTORS,
}
STARTER = {
    "cases": "profile.csv",
    **_STEEL,
    "corrosion_allowance": "1 mm",
    "plate_tolerance": "0.3 mm",
    "joint_factor": 1.0,
    "handling_rule": "em",
    "support": "restrained",
    "temperature_drop": "10 K",
    "temperature_rise": "5 K",
    "load_case": {"operation": _OPERATION, "emptied": {"empty": True, "vacuum": True, "buckling_safety": 1.5}},
}

_SHAFT = {"cases": "profile.csv", **_STEEL}
_ROCK = {
    "concrete_radius": "2.2 m",
    "concrete_modulus": "30 GPa",
    "rock_modulus": "8 GPa",
    "rock_tensile_strength": "0.5 MPa",
    "unbedded_safety": 1.1,
}
_COVER = {"rock_unit_weight": "26 kN/m3", "cover_safety": 1.3}
_STUDY = {**_STEEL, "cases": "study.csv", "thickness": "40 mm"}

EXAMPLES: dict[str, dict[str, object]] = {
    "shaft": STARTER,
    "in_rock": {**_SHAFT, **_OPERATION, **_ROCK, **_COVER, "head_loss": "6 m"},
    "cracked_rock": {
        **_SHAFT,
        **_OPERATION,
        **_ROCK,
        "cracked_rock_radius": "3 m",
        "cracked_rock_modulus": "4 GPa",
        "water_density": "998 kg/m3",
        "bulk_modulus": "2.1 GPa",
    },
    "fast_closure": {**_SHAFT, **_OPERATION, "embedded": False, "flow_change": "1 m3/s", "closure_time": "0.5 s"},
    "sudden_closure": {**_SHAFT, **_OPERATION, "closure_time": "0 s"},
    "given_speed": {**_SHAFT, **_OPERATION, "wave_speed": "1200 m/s", "flow_change": "70 m3/s", "closure_time": "30 s"},
    "share": {**_SHAFT, **_FACTORS, "water_level": "1850 m", "surge": "15 %", "down_surge": "40 m"},
    "static": {**_SHAFT, **_FACTORS, "water_level": "1850 m", "head_loss": "8 m"},
    "suction": {
        **_SHAFT,
        **_OPERATION,
        "embedded": False,
        "support": "expansion_joint",
        "lowest_water_level": "1780 m",
    },
    "study": {**_STUDY, **_FACTORS, "water_level": "1850 m"},
    "given_pressures": {**_STUDY, **_FACTORS, "cases": "pressures.csv", "buckling_safety": 1.5},
    "tested": {**_SHAFT, "embedded": False, "support": "closed_end", "test_pressure": "2 MPa", "yield_safety": 1.05},
    "tested_from_below": {**_SHAFT, "test_pressure": "6 MPa", "gauge_level": "1385 m", "yield_safety": 1.05},
    "drained": {**_SHAFT, "empty": True, "buckling_safety": 1.5, "drainage_factor": "50 %", "leakage_level": "1700 m"},
    "tunnel": {
        **_STEEL,
        **_ROCK,
        **_COVER,
        "cases": "tunnel.csv",
        "load_case": {
            "operation": {**_OPERATION, "lowest_water_level": "1840 m", "closure_time": "20 s"},
            "emptied": {"empty": True, "buckling_safety": 1.5},
        },
    },
    "valleys": {**_STEEL, **_ROCK, **_COVER, **_OPERATION, "cases": "valley.csv", "closure_time": "20 s"},
    "measured_stress": {
        **_STEEL,
        **_COVER,
        **_OPERATION,
        "cases": "tunnel.csv",
        "lowest_water_level": "1840 m",
        "closure_time": "20 s",
        "least_principal_stress": "2.5 MPa",
        "rock_cover": "150 m",
        "slope_cover": "120 m",
        "slope_angle": "35 deg",
    },
}
