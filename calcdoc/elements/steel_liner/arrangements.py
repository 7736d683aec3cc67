"""Which checks against external pressure each arrangement of pipe and rings has, and in which role."""

from collections.abc import Mapping

from calcdoc.elements.declaration import Role
from calcdoc.methods.amstutz.checks import RING_RULE, SMOOTH
from calcdoc.methods.feder import checks as feder
from calcdoc.methods.jacobsen import JACOBSEN
from calcdoc.methods.liner_collapse import LINER_COLLAPSE
from calcdoc.sheet import Check

_SMOOTH_LINER: dict[Check, Role] = {SMOOTH: "verdict", JACOBSEN: "verdict", LINER_COLLAPSE: "verdict"}
_FALL_BACK: dict[Check, Role] = dict.fromkeys(_SMOOTH_LINER, "information")
_SECTION: dict[Check, Role] = {feder.RING_SECTION: "basis"}
_BAY: dict[Check, Role] = {feder.BETWEEN_RINGS: "verdict", feder.DONNELL: "information"}
_WELDED_ON: dict[Check, Role] = {feder.BENDING_WIDTH: "information", feder.RING_CONNECTION: "information"}
_SHRUNK_ON: dict[Check, Role] = {
    feder.SHELL_STRESS: "verdict",
    feder.PRESTRESS_STATE: "verdict",
    **_BAY,
    feder.INSIDE_PRESTRESSED_RINGS: "verdict",
    feder.PRESTRESS_LOSS: "information",
}

ARRANGEMENTS: Mapping[tuple[bool, str | None], Mapping[Check, Role]] = {
    (True, None): _SMOOTH_LINER,
    (True, "loose"): _SMOOTH_LINER,
    (True, "fixed"): {
        **_FALL_BACK,
        **_SECTION,
        **_BAY,
        feder.EMBEDDED_RING_BUCKLING: "verdict",
        **_WELDED_ON,
        RING_RULE: "information",
    },
    (True, "prestressed"): {**_FALL_BACK, **_SECTION, **_SHRUNK_ON, feder.PRESTRESSED_RING_BUCKLING: "verdict"},
    (False, None): {feder.FREE_PIPE: "verdict"},
    (False, "loose"): {
        **_SECTION,
        feder.INSIDE_LOOSE_RINGS: "verdict",
        feder.FREE_RING_BUCKLING: "verdict",
        feder.LOOSE_RING_STRESS: "verdict",
    },
    (False, "fixed"): {
        **_SECTION,
        **_BAY,
        feder.FREE_RING_BUCKLING: "verdict",
        feder.FIXED_RING_STRESS: "verdict",
        **_WELDED_ON,
    },
    (False, "prestressed"): {**_SECTION, **_SHRUNK_ON, feder.FREE_RING_BUCKLING: "verdict"},
}
"""By `embedded` and `rings`."""

NEEDS: Mapping[Check, tuple[str, ...]] = {
    feder.RING_SECTION: ("ring_spacing",),
    feder.INSIDE_LOOSE_RINGS: ("ring_play",),
    feder.SHELL_STRESS: ("ring_shrink_fit", "yield_safety"),
    feder.FIXED_RING_STRESS: ("yield_safety",),
}
