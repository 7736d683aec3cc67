"""Random designs of each kind."""

import tomllib
from pathlib import Path

from calcdoc.elements import KINDS
from calcdoc.units.reading import Notation, read_quantity
from support.projects import example

_SCALED = {
    "thickness", "external_pressure", "internal_pressure", "gap", "ring_spacing", "ring_height", "ring_shrink_fit",
    "rock_modulus", "rock_pressure", "depth", "axial_force", "length", "moment_strong_top", "moment_weak_top",
}  # fmt: skip

EXAMPLES = [(kind, name) for kind in KINDS if kind != "calculation" for name in KINDS[kind].examples]


def random_design(kind, name, random):
    """An example, with each of its main inputs scaled by a factor from 0.5 to 2."""
    design = example(kind, name)
    for key in sorted(_SCALED & design.keys()):
        number, unit = read_quantity(design[key], Notation())
        design[key] = f"{number * 2 ** random.uniform(-1, 1):.9f} {unit}"
    return design


KNOWN_FAULTS = tomllib.loads(Path(__file__).with_name("known_faults.toml").read_text(encoding="utf-8"))
