"""A strip of plain or reinforced concrete under design forces per metre."""

from calcdoc.elements.concrete_section.examples import EXAMPLES, STARTER
from calcdoc.elements.concrete_section.inputs import INPUTS
from calcdoc.elements.concrete_section.plan import CHECKS, plan_section
from calcdoc.elements.concrete_section.sketch import sketch
from calcdoc.elements.declaration import Kind
from calcdoc.text import _

_NOT_COVERED = _(
    "Buckling and second-order effects, crack width, shear links, anchorage, fibres, joints and fire. The forces are "
    "taken as design values, which hold all load factors."
)

CONCRETE_SECTION = Kind(
    "concrete_section",
    _("Concrete section"),
    INPUTS,
    CHECKS,
    plan_section,
    STARTER,
    EXAMPLES,
    sketch,
    not_covered=_NOT_COVERED,
)
