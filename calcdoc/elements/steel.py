"""The inputs that every steel element shares."""

from dataclasses import dataclass

from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import positive
from calcdoc.errors import Unreadable, quoted, suggestion
from calcdoc.methods.steel_grades.table import grade_named, grades
from calcdoc.text import _
from calcdoc.units.measures import STRESS
from calcdoc.units.reading import Notation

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


@dataclass(frozen=True)
class Grade:
    expects: str = 'a grade, such as "S355" or "S460N"'

    def read(self, raw: object, notation: Notation) -> str:
        if name := isinstance(raw, str) and grade_named(raw):
            return name
        raise Unreadable(f"{quoted(raw)} is not in the table of grades; {suggestion(str(raw).upper(), grades())}")


GRADE = Input("steel_grade", "", _("Grade of the steel"), Grade())
