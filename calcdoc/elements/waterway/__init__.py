"""A steel-lined waterway, from its longitudinal profile and its water levels."""

from calcdoc.elements.declaration import Kind
from calcdoc.elements.steel_liner import STEEL_LINER
from calcdoc.elements.waterway.examples import EXAMPLES, FILES, STARTER
from calcdoc.elements.waterway.inputs import INPUTS
from calcdoc.elements.waterway.plan import CHECKS, plan_waterway
from calcdoc.text import _

_NOT_COVERED = _(
    "Fatigue; bending at supports, bends and branches; the dowels’ strength; the rings’ connection; the concrete and "
    "the leakage of a reach without steel. Stresses along the pipe, welds and the rock cover count only where their "
    "inputs are given."
)

WATERWAY = Kind(
    "waterway",
    _("Waterway"),
    INPUTS,
    CHECKS,
    plan_waterway,
    STARTER,
    EXAMPLES,
    sketch=lambda inputs: STEEL_LINER.sketch(inputs) if inputs["lined"].value else None,
    comparison=STEEL_LINER.comparison,
    not_covered=_NOT_COVERED,
    compared_check=STEEL_LINER.compared_check,
    has_profile=True,
    files=FILES,
)
