"""A steel column with an I section or a hollow one, under compression and bending."""

from calcdoc.elements.declaration import Kind
from calcdoc.elements.steel_column.comparison import side_by_side
from calcdoc.elements.steel_column.examples import EXAMPLES, STARTER
from calcdoc.elements.steel_column.inputs import INPUTS
from calcdoc.elements.steel_column.plan import CHECKS, plan_column
from calcdoc.elements.steel_column.sketch import sketch
from calcdoc.text import _

_NOT_COVERED = _(
    "Loads between the ends, unless their moment is given; torsion, the bearing of point loads, connections and fire; "
    "the rules of any national annex. The buckling lengths are taken as given."
)

STEEL_COLUMN = Kind(
    "steel_column",
    _("Steel column"),
    INPUTS,
    CHECKS,
    plan_column,
    STARTER,
    EXAMPLES,
    sketch,
    side_by_side,
    _NOT_COVERED,
)
