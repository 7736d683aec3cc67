"""The unit in which a user's step is printed when it names none."""

from collections.abc import Mapping

from calcdoc.elements.calculation.meaning.nature import SCALES, Nature
from calcdoc.formula import Expr, Symbol
from calcdoc.formula.evaluation import FAILURES, evaluate
from calcdoc.formula.tree import Call, Literal, Negative, Product, Quotient, Sum
from calcdoc.units.dimension import NONE, RATE
from calcdoc.units.measures import DEGREES, NUMBER, TEMPERATURE, Measure, measure, usual_measure

_SMALL_AND_LARGE = [
    (measure("mm", "cm"), measure("m")),
    (measure("mm2", "cm2"), measure("m2")),
    (measure("cm3"), measure("m3")),
    (measure("cm4"), measure("m4")),
    (measure("N", "kp"), measure("kN", "Mp")),
    (measure("Nm", "kpm"), measure("kNm", "Mpm")),
    (measure("kN/m2", "Mp/m2"), measure("N/mm2", "kp/cm2")),
]
_BY_DIMENSION = {pair[0].dimension: pair for pair in _SMALL_AND_LARGE}


def fitting_measure(expr: Expr, nature: Nature, values: Mapping[str, float]) -> Measure:
    """A unit that suits the value's size and says what it is: 2π·f is not in Hz, and T + 273.15 K not in °C."""
    found = _by_size(expr, values)
    if expr.dimension is RATE and nature.radians:
        return found if found.si.angle else measure("rad/s")
    if expr.dimension is RATE and nature.cycles:
        return found if found.si.cycles else measure("Hz")
    if expr.dimension is RATE and (found.si.angle or found.si.cycles):
        return usual_measure(RATE)
    return TEMPERATURE if found.si.label in SCALES and nature.is_absolute else found


def _by_size(expr: Expr, values: Mapping[str, float]) -> Measure:
    """The unit of an operand of the same dimension if it suits the value's size, else a usual one that does."""
    if expr.dimension is NONE:
        return DEGREES if is_angle(expr) else NUMBER
    try:
        size = abs(evaluate(expr, values))
    except (*FAILURES, KeyError):
        size = 0.0
    alike = [operand.measure for operand in expr.symbols() if operand.dimension is expr.dimension]
    for candidate in alike:
        if not size or 0.01 <= size / candidate.si.factor < 1e6:
            return candidate
    if expr.dimension not in _BY_DIMENSION:
        return alike[0] if alike else usual_measure(expr.dimension)
    small, large = _BY_DIMENSION[expr.dimension]
    return small if 0 < size < 0.1 * large.si.factor else large


def is_angle(expr: Expr) -> bool:
    return expr.dimension is NONE and _angle_power(expr) == 1


def _angle_power(expr: Expr) -> int:
    """1 for what is plainly an angle, such as θ/2 or an arc tangent, but not for a ratio of two."""
    powers = [_angle_power(child) for child in expr.children]
    match expr:
        case Symbol():
            return int(expr.measure.si.is_angle)
        case Literal():
            return int(expr.unit.is_angle)
        case Call() if expr.function.name.startswith("arc"):
            return 1
        case Call() if expr.function.power == 1:
            return max(powers)
        case Sum() | Negative():
            return min(powers)
        case Product():
            return sum(powers)
        case Quotient():
            return powers[0] - powers[1]
    return 0
