"""Read the options for a waterway's plates, and refuse what cannot be sized station by station."""

import math

from calcdoc.elements.declaration import Input, Kind
from calcdoc.elements.readers import Number, not_negative
from calcdoc.elements.steel import GRADE as STEEL_GRADE
from calcdoc.elements.waterway.inputs import OWN_INPUTS
from calcdoc.errors import CalcdocError, Unreadable, quoted
from calcdoc.methods.confinement import COVER
from calcdoc.running.sizing.candidates import read_option
from calcdoc.running.sizing.model import Request, Rules
from calcdoc.units.measures import LENGTH
from calcdoc.units.reading import Notation, read_quantity

_BEYOND_THE_STATION = frozenset(
    (
        *(declared.key for declared in OWN_INPUTS),
        *("internal_pressure", "external_pressure", *COVER, "slope_angle"),
        *("radius", "elastic_modulus", "poisson_ratio", "concrete_radius", "concrete_modulus"),
        *("rock_modulus", "rock_poisson_ratio", "cracked_rock_radius", "cracked_rock_modulus"),
    )
)
"""Inputs that the station above reads for the end of its reach, or that all stations share through the surge."""

_ANY_LENGTH: Number = not_negative(LENGTH)


def read_rules(kind: Kind, request: Request, notation: Notation) -> Rules:
    key, lengths = request.key, {"--least-reach": request.least_reach, "--largest-step": request.largest_step}
    given = [name for name, text in lengths.items() if text is not None] + ["--grade"] * bool(request.grades)
    if given and not (kind.has_profile and key == "thickness"):
        raise CalcdocError(f"{given[0]} is only for the thickness of a waterway, whose plates have a length")
    if kind.has_profile and key in _BEYOND_THE_STATION:
        raise CalcdocError(
            f"{key} also acts on the other stations of a waterway, so it cannot be sized station by station; "
            "change it in the project, and size thickness again"
        )
    if kind.has_profile and key == "thickness" and request.is_largest:
        raise CalcdocError("--largest: the plates of a waterway are sized for the least mass or cost")
    reach, step = (
        default if text is None else read_option(Input("length", "L", "", _ANY_LENGTH), name, text, notation).value
        for (name, text), default in zip(lengths.items(), (0.0, math.inf), strict=True)
    )
    grades = [read_option(STEEL_GRADE, "--grade", name, notation) for name, _price in request.grades]
    names = [grade.value for grade in grades]
    if twice := [name for name in names if names.count(name) > 1]:
        raise CalcdocError(f"--grade: {twice[0]} is given twice")
    return Rules(reach, step, grades, [_price(*each, notation) for each in request.grades] or [1.0])


def _price(grade: str, text: str, notation: Notation) -> float:
    try:
        price, unit = read_quantity(text.strip(), notation) if text.strip() else (0.0, "")
    except Unreadable as cause:
        raise CalcdocError(f"--grade: the price of {quoted(grade)}: {cause}") from None
    if unit or not 1e-12 < price < 1e12:
        raise CalcdocError(f'--grade: {quoted(grade)} needs a price above 0, without a unit, as in "S355=1.15"')
    return price
