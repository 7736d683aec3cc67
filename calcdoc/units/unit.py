"""Units, read from a closed list. pint's parser misreads engineers' spellings, so no user's text reaches it.

The list carries its own factors, which saves loading pint on every run; a test holds each one against pint.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from calcdoc.errors import Unreadable, quoted, suggestion
from calcdoc.units.dimension import FORCE, LENGTH, MASS, MAX_ROOT, NONE, RATE, STRESS, TEMPERATURE, TIME, Dimension

GRAVITY = 9.80665
_INCH = 0.0254
_POUND_FORCE = 0.45359237 * GRAVITY

_LENGTHS = {"µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "km": 1e3, "in": _INCH, "ft": 12 * _INCH}
_FORCES = {
    "N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "GN": 1e9,
    "kp": GRAVITY, "kgf": GRAVITY, "Mp": 1e3 * GRAVITY, "tf": 1e3 * GRAVITY,
    "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE,
}  # fmt: skip
_STRESSES = {
    "Pa": 1.0, "hPa": 1e2, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mbar": 1e2, "bar": 1e5,
    "at": 1e4 * GRAVITY, "atü": 1e4 * GRAVITY, "mWS": 1e3 * GRAVITY,
    "psi": _POUND_FORCE / _INCH**2, "ksi": 1e3 * _POUND_FORCE / _INCH**2,
    "psf": _POUND_FORCE / (12 * _INCH) ** 2, "ksf": 1e3 * _POUND_FORCE / (12 * _INCH) ** 2,
}  # fmt: skip
_MASSES = {"kg": 1.0, "t": 1e3, "lb": 0.45359237}
_ANGLES = {"°": math.pi / 180, "gon": math.pi / 200, "rad": 1.0, "mrad": 1e-3}
# A cycle counts as 1, so 60 rpm is 1 Hz, and the 2π of an angular velocity is written in the formula.
_FREQUENCIES = {"Hz": 1.0, "kHz": 1e3, "rpm": 1 / 60}

ATOMS: dict[str, tuple[float, Dimension]] = {
    name: (factor, of)
    for of, factors in (
        (LENGTH, _LENGTHS),
        (FORCE, _FORCES),
        (STRESS, _STRESSES),
        (MASS, _MASSES),
        (NONE, {"%": 1e-2, "‰": 1e-3, **_ANGLES}),
        (TIME, {"s": 1.0, "min": 60.0, "h": 3600.0}),
        (RATE, _FREQUENCIES),
        # Only differences of temperature occur, so no scale has an offset.
        (TEMPERATURE, {"K": 1.0, "°C": 1.0, "°F": 5 / 9}),
        (LENGTH**3, {"l": 1e-3}),
        (FORCE * LENGTH, {"J": 1.0, "kJ": 1e3}),
        (FORCE * LENGTH / TIME, {"W": 1.0, "kW": 1e3, "MW": 1e6}),
        (FORCE / LENGTH**3, {"pcf": _POUND_FORCE / (12 * _INCH) ** 3}),
    )
    for name, factor in factors.items()
}
_SPELLINGS = {
    "um": "µm", "inch": "in", "kips": "kip", "lbs": "lb", "atu": "atü", "atue": "atü", "mWs": "mWS", "mWC": "mWS",
    "deg": "°", "degree": "°", "degrees": "°", "Grad": "°", "degC": "°C", "degF": "°F",
    "percent": "%", "permille": "‰", "promille": "‰", "Promille": "‰", "Prozent": "%", "L": "l",
    "Upm": "rpm", "UpM": "rpm", "rps": "Hz",
}  # fmt: skip
_MOMENTS = {
    force + length: (force, length)
    for force in ("N", "kN", "MN", "kp", "kgf", "kg", "Mp", "tf", "t")
    for length in ("mm", "cm", "m")
}
_BY_LOWER_CASE = {name.lower(): name for name in (*_MOMENTS, *ATOMS)}
_OTHER_UNITS = re.compile("m[NPWn].*|Mm|nm|[Mm]?T|S|H|k|n|Mt.*")
"""Spellings in which the case of a letter may mean another unit, as in mN. Otherwise MPA and Mpa are MPa."""
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−μº⋅•×", "0123456789--µ°···")
_FACTOR = re.compile(r"([A-Za-zµü%‰°]+)(?:(?:\^|\*\*)?(-?[1-9])|(?:\^|\*\*)(-?\d\.\d{1,15}))?(?:\s*[*·.-]\s*|\s+|$)")
_REVOLUTIONS = re.compile(r"^(?:U|r|rev|tr) ?/ ?(min|s)$")
_DEGREES = re.compile(r"\b(?:[Dd]eg(?:rees?|\.)?|Grad)[ _]?(?:(C)(?:elsius)?|(F)(?:ahrenheit)?)\b")
_FRACTION = re.compile(r"\^\((-?[1-9])/([1-9])\)")


@dataclass(frozen=True)
class Unit:
    """`angle` and `cycles` are the powers of an angle and of a cycle in it, which its dimension does not show."""

    label: str
    factor: float
    dimension: Dimension
    is_angle: bool = False
    has_mass: bool = False
    angle: float = 0
    cycles: float = 0


@lru_cache(maxsize=1024)
def read_unit(text: str, weight: bool = False) -> Unit:
    """Read "N/mm2", "kNm/m" or "1/K". With `weight`, kg and t stand for their weight."""
    if len(text) > 40:
        raise Unreadable(f"{quoted(text)} is too long for a unit")
    spelling = re.sub(r"m ?H2O|m WS", "mWS", text.strip().translate(_PLAIN).replace("° ", "°").replace("℃", "°C"))
    spelling = _DEGREES.sub(r"°\1\2", spelling)
    spelling = _REVOLUTIONS.sub(lambda per: "Hz" if per[1] == "s" else "rpm", spelling)
    spelling = _FRACTION.sub(lambda power: f"^{int(power[1]) / int(power[2]):.15f}", spelling)
    if spelling in ("", "-", "–", "1"):
        return Unit("", 1.0, NONE)
    above, *below = (part.strip() for part in spelling.split("/"))
    groups = [[] if above in ("", "1") and below else _factors(above, text)]
    for part in below:
        groups.append(_factors(part[1:-1] if part[:1] + part[-1:] == "()" else part, text))
        if len(groups[-1]) > 1 and not part.startswith("("):
            raise Unreadable(f"the unit {quoted(text)} can be read in two ways; put its denominator in brackets")

    factor, of, names, angle, cycles = 1.0, NONE, [], 0.0, 0.0
    for position, group in enumerate(groups):
        for name, power in group:
            for atom, atom_power in _atoms(name, -power if position else power):
                atom_factor, atom_dimension = ATOMS[atom]
                if weight and atom in _MASSES:
                    atom_factor, atom_dimension = atom_factor * GRAVITY, FORCE
                factor *= atom_factor**atom_power
                of *= atom_dimension ** _exact(atom_power)
                names.append(atom)
                angle += atom_power * (atom in _ANGLES)
                cycles += atom_power * (atom in _FREQUENCIES)
    is_angle = len(names) == 1 and names[0] in _ANGLES
    has_mass = not weight and any(name in _MASSES for name in names)
    if names == ["min"] and of is RATE:
        cycles = 1  # 1/min is how a speed of rotation is written
    return Unit(_label(groups), factor, of, is_angle, has_mass, angle, cycles)


def _factors(part: str, whole: str) -> list[tuple[str, float]]:
    factors: list[tuple[str, float]] = []
    position = 0
    while position < len(part) or not factors:
        match = _FACTOR.match(part, position)
        if match is None:
            raise Unreadable(f"{quoted(whole)} is no unit that calcdoc knows")
        name = _SPELLINGS.get(match[1], match[1])
        if not _OTHER_UNITS.fullmatch(name):
            name = _BY_LOWER_CASE.get(name.lower(), name)
        if name not in ATOMS and name not in _MOMENTS:
            raise Unreadable(f"unknown unit {quoted(name)}; {suggestion(name, [*_MOMENTS, *ATOMS])}")
        factors.append((name, float(match[2] or match[3] or 1)))
        position = match.end()
    return factors


def _atoms(name: str, power: float) -> list[tuple[str, float]]:
    """In kNm² the power belongs to the metre alone."""
    if name in ATOMS:
        return [(name, power)]
    force, length = _MOMENTS[name]
    return [(force, math.copysign(1, power)), (length, power)]


def _exact(power: float) -> Fraction:
    return Fraction(power).limit_denominator(MAX_ROOT)


def _label(groups: list[list[tuple[str, float]]]) -> str:
    def raised(name: str, power: float) -> str:
        if power == 1:
            return name
        return name + (f"{power:g}".translate(_SUPERSCRIPTS) if power.is_integer() else f"^({_exact(power)})")

    above, *below = ("·".join(raised(*factor) for factor in group) for group in groups)
    return "/".join([above or "1", *(f"({part})" if "·" in part else part for part in below)])
