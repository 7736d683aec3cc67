"""Inputs that take every branch of the column's methods."""

_LOADED = {
    "yield_strength": "235 MPa",
    "length": "4 m",
    "axial_force": "300 kN",
    "load_factor": 1.4,
    "resistance_factor": 1.1,
}
_EUROCODE = {**_LOADED, "gamma_M0": 1.0, "gamma_M1": 1.0}
STARTER = {"section": "HEA 200", **_EUROCODE, "moment_strong_top": "20 kNm", "moment_strong_bottom": "-10 kNm"}

_PLATES = {"height": "500 mm", "width": "340 mm", "web_thickness": "35 mm", "flange_thickness": "55 mm"}
_THIN_PLATES = {**_PLATES, "web_thickness": "15 mm", "flange_thickness": "20 mm", "root_radius": 0}
_BOTH_AXES = {**STARTER, "moment_weak_top": "5 kNm", "moment_weak_bottom": "5 kNm"}
_CLASS_3 = {**_BOTH_AXES, "section": "HEA 300", "yield_strength": "355 MPa"}
_DESIGN = {
    "steel_grade": "S355",
    "length": "4 m",
    "loads": "design",
    "axial_force": "600 kN",
    "gamma_M0": 1.0,
    "gamma_M1": 1.1,
}
_END_MOMENTS = {key: value for key, value in _BOTH_AXES.items() if key.startswith("moment")}
_HOLLOW = {**_DESIGN, **_END_MOMENTS, "section": "RHS 200x100x8", "axial_force": "300 kN"}
_WIND = {**STARTER, "moment_strong_span": "30 kNm"}
_HELD_SIDEWAYS = {"buckling_length_weak": "2 m", "torsional_restraint_spacing": "2 m"}

EXAMPLES: dict[str, dict[str, object]] = {
    "biaxial": _BOTH_AXES,
    "concentric": {"section": "HEB 200", **_EUROCODE, "yield_strength": "460 MPa", "buckling_length_weak": "2 m"},
    "s460_and_bent": {**STARTER, "yield_strength": "460 MPa"},
    "restrained": {**STARTER, "section": "IPE 300", "lateral_restraint": True, "imperfections": "large"},
    "sways": {**STARTER, "section": "IPE 360", "buckling_length_strong": "8 m", "buckling_length_weak": "4.2 m"},
    "welded": {**_PLATES, "root_radius": 0, **_EUROCODE, "moment_strong_top": "900 kNm", "buckling_length_weak": "1 m"},
    "welded_thin": {**_THIN_PLATES, **_EUROCODE},
    "welded_thin_and_bent": {**_THIN_PLATES, **_EUROCODE, **_HELD_SIDEWAYS, "moment_strong_top": "90 kNm"},
    "class_3": _CLASS_3,
    "class_4": {"section": "IPE 600", **_EUROCODE, "yield_strength": "355 MPa"},
    "high_shear": {**_BOTH_AXES, "length": "0.2 m", "axial_force": "500 kN", "moment_weak_bottom": "-45 kNm"},
    "class_3_in_shear": {**_CLASS_3, "length": "0.08 m"},
    "sheared_through": {**STARTER, "length": "0.1 m"},
    "thick_flanges": {**_PLATES, "flange_thickness": "110 mm", "root_radius": "27 mm", **_EUROCODE},
    "one_resistance_factor": {key: value for key, value in _BOTH_AXES.items() if not key.startswith("gamma")},
    "amplified_too_much": {**_BOTH_AXES, "length": "8 m", "axial_force": "180 kN"},
    "amplified_in_plane": {**_BOTH_AXES, **_HELD_SIDEWAYS, "length": "13 m", "axial_force": "190 kN"},
    "too_slender_to_tilt": {**STARTER, "section": "IPE 300", "length": "10 m", "axial_force": "20 kN"},
    "held_in_between": {**_BOTH_AXES, **_HELD_SIDEWAYS, "buckling_length_strong": "2 m", "sway_weak": False},
    "sways_with_fixed_ends": {**_BOTH_AXES, "sway_strong": True, "sway_weak": True},
    "sways_with_ends_unknown": {**STARTER, "sway_strong": True, "length": "6 m", "buckling_length_weak": "3 m"},
    "braced_but_long": {**STARTER, "sway_strong": False, "buckling_length_strong": "5 m"},
    "held_beyond_its_ends": {**STARTER, "torsional_restraint_spacing": "6 m", "sway_strong": False},
    "given_moment_factor": {**STARTER, "section": "IPE 270", "axial_force": "150 kN", "C1": 2.2},
    "overloaded_section": {**_BOTH_AXES, "length": "1 m", "axial_force": "850 kN"},
    "small_moment": {**STARTER, "section": "IPE 400", "axial_force": "400 kN"},
    "beyond_euler": {**_BOTH_AXES, "length": "20 m", "axial_force": "400 kN"},
    "class_4_and_bent": {**_DESIGN, **_END_MOMENTS, "section": "UB 457x191x67"},
    "class_4_of_s460": {**_DESIGN, "section": "UB 406x140x39", "steel_grade": "S460M", "length": "2 m"},
    "class_4_and_welded": {**_THIN_PLATES, **_EUROCODE, "web_thickness": "8 mm"},
    "class_4_flanges": {**_THIN_PLATES, **_EUROCODE, "flange_thickness": "10 mm"},
    "from_a_frame_program": {
        **_DESIGN,
        **_END_MOMENTS,
        "section": "UC 203x203x60",
        "compression": "negative",
        "axial_force": "-600 kN",
    },
    "thick_s460": {**_DESIGN, "section": "HD 400x347", "steel_grade": "S460M", "axial_force": "9000 kN"},
    "separate_load_factors": {
        **STARTER,
        "axial_force": "100 kN",
        "permanent_force": "150 kN",
        "permanent_factor": 1.3,
        "accompanying_force": "50 kN",
        "accompanying_factor": 0.8,
    },
    "rectangular": _HOLLOW,
    "rectangular_in_shear": {**_HOLLOW, "length": "0.08 m", "ltb_method": "rolled"},
    "square": {**_DESIGN, "section": "SHS 200x200x6.3", "steel_grade": "S460NH"},
    "square_and_bent": {**_HOLLOW, "section": "SHS 150x150x8", "moment_weak_span": "12 kNm"},
    "circular": {**_HOLLOW, "section": "CHS 244.5x10", "moment_weak_bottom": "0 kNm"},
    "circular_of_class_3": {**_HOLLOW, "section": "CHS 273x5"},
    "transverse_load": _WIND,
    "point_loads": {
        **_WIND,
        "moment_weak_span": "4 kNm",
        "shear_strong": "150 kN",
        "shear_weak": "20 kN",
        "transverse_load_at": "centre",
        "ltb_method": "rolled",
    },
    "rolled_curves": {**STARTER, "section": "IPE 330", "moment_strong_top": "70 kNm", "ltb_method": "rolled"},
    "rolled_curves_with_given_factor": {**STARTER, "ltb_method": "rolled", "C1": 1.5},
    "in_tension": {"section": "HEA 200", **_LOADED, "axial_force": "-50 kN"},
}
