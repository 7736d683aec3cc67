"""Inputs that take every branch of the concrete section's methods."""

_CONCRETE = {"thickness": "300 mm", "concrete_strength": "30 MPa", "gamma_C": 1.5, "alpha_ct": 0.8}
_PLAIN = {**_CONCRETE, "alpha_cc": 0.8, "axial_force": "1500 kN/m", "moment": "60 kNm/m", "shear": "120 kN/m"}
STARTER = {
    "thickness": "300 mm",
    "axial_force": "1000 kN/m",
    "moment": "150 kNm/m",
    "shear": "120 kN/m",
    "concrete_strength": "30 MPa",
    "gamma_C": 1.5,
    "alpha_cc": 1.0,
    "bars_inside": "1005 mm2/m",
    "bars_outside": "1005 mm2/m",
    "bar_distance": "50 mm",
    "bar_strength": "500 MPa",
    "gamma_S": 1.15,
}
_BARS = {**STARTER, "alpha_ct": 0.8}
_UNEQUAL = {**_BARS, "bars_inside": "2500 mm2/m", "bars_outside": "500 mm2/m"}

EXAMPLES: dict[str, dict[str, object]] = {
    "reinforced": STARTER,
    "tension_outside": {**_UNEQUAL, "moment": "-90 kNm/m", "concrete_strength": "60 MPa", "bar_modulus": "195 GPa"},
    "nearly_centred": {**_UNEQUAL, "axial_force": "5000 kN/m", "moment": "10 kNm/m"},
    "pulled": {**_UNEQUAL, "axial_force": "-900 kN/m", "moment": "60 kNm/m", "shear": "10 kN/m"},
    "pulled_apart": {**_BARS, "axial_force": "-1000 kN/m", "moment": "5 kNm/m", "shear": "10 kN/m"},
    "too_few_bars": {**_BARS, "bars_outside": "150 mm2/m", "moment": "60 kNm/m"},
    "plain": _PLAIN,
    "plain_high_strength": {**_PLAIN, "concrete_strength": "60 MPa", "axial_force": "6000 kN/m"},
    "plain_thrust_outside": {**_PLAIN, "axial_force": "300 kN/m"},
    "plain_pulled": {**_PLAIN, "axial_force": "-50 kN/m"},
}
