"""The listed sections: rolled I sections with their dimensions, and the usual sizes of hollow ones."""

import csv
from functools import cache
from importlib.resources import files

from calcdoc.sheet import Source
from calcdoc.text import _

EURONORM_SERIES = ("IPE", "HEA", "HEB", "HEM")
HOLLOW_SERIES = ("SHS", "RHS", "CHS")
SERIES = (*EURONORM_SERIES, "UB", "UC", "HD", *HOLLOW_SERIES)
_EURONORM = Source(
    "Euronorm",
    _(
        "Euronorm 19-57 (IPE) and 53-62 (HE): nominal dimensions, as the Python package "
        "structuralcodes 0.7.2 lists them."
    ),
)
_STEELSNAKES = Source(
    "steelsnakes",
    _("Nominal dimensions of UB, UC and HD sections, as the Python package steelsnakes 0.0.1a11 lists them."),
)


def series_of(name: str) -> str:
    return name.partition(" ")[0]


def source_of(name: str) -> Source:
    return _EURONORM if series_of(name) in EURONORM_SERIES else _STEELSNAKES


@cache
def rolled_sections() -> dict[str, dict[str, float]]:
    """The dimensions in metres by input name, for names such as "HEA 200"."""
    rows = _rows("rolled.csv")
    return {row.pop("section"): {key: float(value) / 1000 for key, value in row.items()} for row in rows}


@cache
def hollow_sections() -> tuple[str, ...]:
    """Names such as "SHS 200x200x6.3"."""
    return tuple(f"{row['outline']}x{wall}" for row in _rows("hollow.csv") for wall in row["walls"].split())


def hollow_dimensions(name: str) -> list[float]:
    """In metres, in the order of the name: the wall comes last."""
    return [float(size) / 1000 for size in name.partition(" ")[2].split("x")]


def thickest_plate(name: str) -> float:
    if series_of(name) in HOLLOW_SERIES:
        return hollow_dimensions(name)[-1]
    return max(rolled_sections()[name][key] for key in ("web_thickness", "flange_thickness"))


def _rows(file: str) -> list[dict[str, str]]:
    lines = (files(__package__) / file).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
