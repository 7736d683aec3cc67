"""Chainage as surveyors write it."""

import re

from calcdoc.errors import Unreadable, quoted
from calcdoc.units.reading import unambiguous

_DECIMALS = r"(?:[.,][0-9]{1,9})?"
_WITH_PLUS = re.compile(
    rf"(?:(?:(?:bau-?)?km|stat?(?:ion)?|ch|pk|tm)\.? ?)?(?P<sign>[-−]?)(?P<whole>[0-9]{{1,6}}{_DECIMALS}) ?\+ ?"
    rf"(?P<rest>(?P<digits>[0-9]{{1,3}}){_DECIMALS})(?: ?k?m)?",
    re.IGNORECASE,
)
_KILOMETRES = re.compile(rf"((?:bau-?)?km\.? ?)?([-−]?[0-9]{{1,6}}{_DECIMALS})( ?km)?", re.IGNORECASE)


def plain_chainage(cell: str, unit: str) -> str | None:
    """Spell 1+250.00 or km 1,250 as an ordinary length. `unit` is that of the column."""
    cell = " ".join(cell.split())
    if found := _WITH_PLUS.fullmatch(cell):
        sign, whole, rest = -1 if found["sign"] else 1, _number(found["whole"]), _number(found["rest"])
        digits, has_hectometres = len(found["digits"]), not found["whole"].isdigit()
        if unit == "ft" and digits == 2 and not has_hectometres:
            return unambiguous(sign * (whole * 100 + rest), "ft")
        if unit in ("", "m", "km") and (digits == 3 or has_hectometres):
            return unambiguous(sign * (whole * 1000 + rest), "m")
        raise Unreadable(f"{quoted(cell)} is ambiguous; write kilometres + metres with three digits, as in 1+050")
    found = _KILOMETRES.fullmatch(cell)
    # No line is a thousand kilometres long, so the mark is a decimal one.
    return unambiguous(_number(found[2]), "km") if found and (found[1] or found[3] or unit == "km") else None


def _number(digits: str) -> float:
    return float(digits.replace(",", ".").replace("−", "-"))
