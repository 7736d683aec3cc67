"""The inputs that every steel element shares."""

from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import positive
from calcdoc.text import _
from calcdoc.units.measures import STRESS

USUAL_YIELD_STRENGTH = ("180 MPa", "1100 MPa")

STEEL_MODULUS = Input(
    "elastic_modulus",
    "E",
    _("Elastic modulus of the steel"),
    positive(STRESS),
    "210 GPa",
    usual=("180 GPa", "220 GPa"),
    more="either",
)


def yield_strength(symbol: str) -> Input:
    meaning = _("Yield strength of the steel")
    return Input("yield_strength", symbol, meaning, positive(STRESS), usual=USUAL_YIELD_STRENGTH, more="helps")
