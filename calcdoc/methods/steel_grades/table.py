"""The table of grades."""

import csv
import re
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from calcdoc.formula.evaluation import compare

_FILLERS = re.compile(r"ASTM|GRADE|GR\.?|CLASS|CL\.?|[\s-]")
_TOUGHNESS = re.compile(r"(?:JR|J0|J2|K2)(?:\+N|\+AR)?$|(?<=[NMQ])L1?$")
"""Endings that say how tough a steel is, and leave its strength as it is."""


class Band(NamedTuple):
    """A range of thicknesses in metres, which includes `high`, with its strengths in pascals."""

    standard: str
    low: float
    high: float
    f_y: float
    f_u: float
    is_worked_back: bool


@cache
def grades() -> dict[str, list[Band]]:
    lines = (files(__package__) / "grades.csv").read_text(encoding="utf-8").splitlines()
    found: dict[str, list[Band]] = {}
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        bands = found.setdefault(row["grade"], [])
        low = bands[-1].high if bands else float(row["least"]) / 1000
        strengths = 1e6 * float(row["f_y"]), 1e6 * float(row["f_u"])
        bands.append(Band(row["standard"], low, float(row["to"]) / 1000, *strengths, bool(row["f_u worked back"])))
    return found


def grade_named(text: str) -> str | None:
    """The table's name for a grade such as "S355J2+N" or "A537 class 1"."""
    plain = _TOUGHNESS.sub("", _FILLERS.sub("", text.upper()))
    return next((name for name in grades() if name.replace("-", "") == plain), None)


def band_of(grade: str, thickness: float) -> Band | None:
    """None beyond the table."""
    return next((band for band in grades()[grade] if compare("≤≤", band.low, thickness, band.high)), None)


def span_of(grade: str) -> str:
    """The thicknesses that the table has, for a refusal."""
    bands = grades()[grade]
    return f"from {1e3 * bands[0].low:g} to {1e3 * bands[-1].high:g} mm"
