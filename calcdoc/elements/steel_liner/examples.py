"""Inputs that take every branch of the liner's methods."""

_PIPE = {"radius": "1.6 m", "thickness": "22 mm", "yield_strength": "355 N/mm2"}
_BUCKLING = {"external_pressure": "110 mWS", "buckling_safety": 1.5}
STARTER = {**_PIPE, "gap": "0.3 ‰", **_BUCKLING}

_RINGED = {**_PIPE, **_BUCKLING, "yield_safety": 1.8, "ring_spacing": "0.7 m"}
_FLAT_BAR = {**_RINGED, "ring_width": "30 mm", "ring_height": "180 mm"}
_PROFILE = {
    **_RINGED,
    "ring_area": "110 cm2",
    "ring_inertia": "4200 cm4",
    "ring_radius": "1.65 m",
    "ring_edge_distance": "15 cm",
}
_BANDS = {**_RINGED, "rings": "prestressed", "ring_width": "80 mm", "ring_height": "90 mm", "ring_shrink_fit": "1.2 mm"}
_IN_ROCK = {
    **_PIPE,
    "internal_pressure": "4 MPa",
    "yield_safety": 1.6,
    "unbedded_safety": 1.1,
    "concrete_radius": "2.2 m",
    "concrete_modulus": "30 GPa",
    "rock_modulus": "10 GPa",
}
_GRADED = {"radius": "1.6 m", "thickness": "22 mm", "steel_grade": "S460N", "plate_tolerance": "0.3 mm"}
_PRESSED = {"internal_pressure": "2.5 MPa", "yield_safety": 1.5, "tensile_safety": 2.4, "joint_factor": 0.85}
_CONFINED = {**_IN_ROCK, "rock_tensile_strength": "0.5 MPa", "cover_safety": 1.3}

EXAMPLES: dict[str, dict[str, object]] = {
    "smooth": STARTER,
    "simplified": {**STARTER, "amstutz_form": "simplified", "support_factor": "amstutz", "yield_strength": "235 MPa"},
    "imperfect": {
        **STARTER,
        "ovality": "0.5 %",
        "weld_offset": "3 mm",
        "prestress": "20 MPa",
        "temperature_drop": "15 K",
    },
    "rigid_dowels": {**STARTER, "rigid_dowels": 6, "radius_deviation": "1 %", "support_factor": 1.2},
    "elastic_dowels": {
        **STARTER,
        "dowel_stiffness": "50 kN/mm",
        "dowel_spacing_hoop": "300 mm",
        "dowel_spacing_axial": "300 mm",
    },
    "stocky": {**STARTER, "thickness": "60 mm"},
    "too_thick_for_a_lobe": {**STARTER, "thickness": "200 mm"},
    "snaps_through": {**STARTER, "thickness": "4 mm", "yield_strength": "960 MPa"},
    "free_pipe": {**_PIPE, **_BUCKLING, "embedded": False},
    "free_fixed": {**_FLAT_BAR, "embedded": False, "rings": "fixed", "ovality": "0.5 %"},
    "free_loose": {**_PROFILE, "embedded": False, "rings": "loose", "ring_play": "0.3 mm"},
    "free_tight": {**_BANDS, "embedded": False},
    "free_loosened": {**_BANDS, "embedded": False, "ring_shrink_fit": "0.3 mm"},
    "embedded_loose": {**STARTER, "rings": "loose"},
    "embedded_fixed": {**_FLAT_BAR, "rings": "fixed", "gap": "1 mm", "ring_height": "120 mm"},
    "embedded_weak_rings": {**_PROFILE, "rings": "fixed", "effective_width": "30 cm", "ring_spacing": "8 m"},
    "embedded_stiff_rings": {**_FLAT_BAR, "rings": "fixed", "ring_height": "400 mm", "thickness": "160 mm"},
    "embedded_loosened": {**_BANDS, "gap": "1 mm", "ring_shrink_fit": "0.3 mm"},
    "embedded_stiff_bands": {**_BANDS, "ring_height": "250 mm", "ring_shrink_fit": "0.6 mm"},
    "bands_too_tight": {**_BANDS, "ring_shrink_fit": "3 mm", "external_pressure": "4 MPa"},
    "bands_lose_prestress": {**_BANDS, "ring_shrink_fit": "2.8 mm", "gap": "0.3 ‰"},
    "grouted_rings": {
        **_FLAT_BAR,
        "rings": "fixed",
        "effective_width": "20 cm",
        "prestress": "30 MPa",
        "gap": "0.1 mm",
    },
    "free_oval": {**_PIPE, **_BUCKLING, "embedded": False, "thickness": "70 mm", "radius_deviation": "1 %"},
    "free_narrow_strip": {**_FLAT_BAR, "embedded": False, "rings": "fixed", "effective_width": "15 cm"},
    "stretched_bands": {
        **_BANDS,
        "embedded": False,
        "internal_pressure": "1 MPa",
        "corrosion_allowance": "1 mm",
        "ring_yield_strength": "690 MPa",
        "weld_offset": "1 mm",
    },
    "steel_alone": {**_PIPE, "internal_pressure": "2 MPa", "yield_safety": 1.6},
    "cracked_concrete": {
        **_IN_ROCK,
        "rock_tensile_strength": "0.5 MPa",
        "rock_compressive_strength": "1.5 MPa",
        "concrete_compressive_strength": "10 MPa",
        "temperature_drop": "10 K",
        "shrinkage": "0.15 ‰",
    },
    "sound_concrete": {
        **_IN_ROCK,
        "concrete_radius": "5 m",
        "concrete_tensile_strength": "2.5 MPa",
        "concrete_compressive_strength": "10 MPa",
        "cracked_rock_radius": "6 m",
        "cracked_zone_rule": "mean",
        "rock_compressive_strength": "20 MPa",
    },
    "about_to_crack": {
        **_IN_ROCK,
        "thickness": "10 mm",
        "internal_pressure": "1.75 MPa",
        "yield_safety": 1.8,
        "concrete_radius": "3.2 m",
        "concrete_tensile_strength": "3 MPa",
        "rock_modulus": "1 GPa",
        "rock_tensile_strength": "0.1 MPa",
    },
    "open_gap": {**_IN_ROCK, "rock_tensile_strength": "0.5 MPa", "gap": "3 mm"},
    "open_void": {**_IN_ROCK, "rock_tensile_strength": "0.5 MPa", "gap": "0.3 ‰", "backfill_void": "5 mm"},
    "yields_into_void": {
        **_IN_ROCK,
        "thickness": "16 mm",
        "rock_tensile_strength": "0.5 MPa",
        "rock_compressive_strength": "3 MPa",
        "concrete_compressive_strength": "10 MPa",
        "rock_share_limit": "50 %",
        "shrinkage": "0.1 ‰",
        "backfill_void": "5 mm",
    },
    "graded": {**_GRADED, **_BUCKLING, "gap": "0.3 ‰", "handling_rule": "em"},
    "held_and_warmed": {
        **_GRADED,
        **_PRESSED,
        "support": "restrained",
        "temperature_drop": "15 K",
        "temperature_rise": "30 K",
        "handling_rule": 350,
    },
    "held_and_cooled": {
        **_CONFINED,
        "support": "restrained",
        "temperature_drop": "45 K",
        "axial_stress": "60 MPa",
        "cracked_rock_modulus": "4 GPa",
        "least_principal_stress": "1 MPa",
    },
    "held": {**_GRADED, **_PRESSED, "steel_grade": "A537-2", "support": "restrained", "thickness": "45 mm"},
    "closed_end": {**_PIPE, **_PRESSED, "tensile_strength": "470 MPa", "support": "closed_end", "embedded": False},
    "expansion_joint": {
        **_GRADED,
        **_PRESSED,
        "embedded": False,
        "support": "expansion_joint",
        "axial_stress": "-40 MPa",
        "shear_stress": "25 MPa",
        "handling_rule": 288,
    },
    "welded_bands": {**_BANDS, **_PRESSED, "embedded": False, "tensile_strength": "470 MPa"},
    "shallow_cover": {
        **_CONFINED,
        "support": "closed_end",
        "rock_cover": "60 m",
        "slope_cover": "45 m",
        "slope_angle": "40 deg",
        "rock_unit_weight": "26 kN/m3",
        "rock_share_limit": "20 %",
    },
}
