"""The plates of a waterway, reach by reach, with their mass."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calcdoc.inputs.model import Case
from calcdoc.methods.steel_grades.table import band_of
from calcdoc.running.outcomes import CaseOutcome, Outcome, governing
from calcdoc.running.runs import ElementRun

STEEL_DENSITY = 7850.0
_DIGITS = 12  # "2.2 cm" and "22 mm" are one plate, though they differ in the last bit.


class Plate(NamedTuple):
    """In SI units. `grade` is empty where only the strength is given."""

    radius: float
    thickness: float
    grade: str
    yield_strength: float


class PlateReach(NamedTuple):
    """It runs from the station `first` down to the station `last`, where the next reach begins.

    `rows` holds the places in the table of the stations that have this plate. `governing` is the check with the
    highest utilisation, and None where no check has a verdict. `is_overridden` says that a load case has another plate.
    """

    first: str
    last: str
    start: float
    end: float
    plate: Plate
    rows: range
    governing: Outcome | None
    is_overridden: bool

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def mass(self) -> float:
        return plate_mass(self.plate.radius, self.plate.thickness, self.length)


def plate_mass(radius: float, thickness: float, length: float) -> float:
    """In kilograms, from the mean radius and the nominal thickness. Rings, dowels and welds are not in it."""
    return 2 * math.pi * radius * thickness * length * STEEL_DENSITY


def total_mass(schedule: Sequence[PlateReach]) -> float:
    return math.fsum(reach.mass for reach in schedule)


def plate_schedule(run: ElementRun) -> list[PlateReach]:
    """Neighbouring lined stations with the same plate make one reach. Only an element with a profile has any.

    A station's plate runs down to the next station. So the last station adds no length, and a plate that it alone
    has makes a reach without one.
    """
    if not run.element.kind.has_profile:
        return []
    stations = list(run.by_row())
    plates = [_plates_at(cases) for cases in stations]
    schedule = []
    for plate, group in groupby(range(len(stations)), lambda n: plates[n][0]):
        if plate:
            rows = list(group)
            first, last = (stations[n][0].case for n in (rows[0], min(rows[-1] + 1, len(stations) - 1)))
            worst = governing(check for n in rows for case in stations[n] for check in case.checks)
            is_overridden = any(other != plate for n in rows for other in plates[n])
            ends = first.name, last.name, first.chainage or 0.0, last.chainage or 0.0
            schedule.append(PlateReach(*ends, plate, range(rows[0], rows[-1] + 1), worst, is_overridden))
    return schedule


def _plates_at(cases: Sequence[CaseOutcome]) -> list[Plate | None]:
    """Under each load case. The one that is built comes first: that of the load case which changes least of it."""
    keys = {"lined", "radius", "thickness", "steel_grade", "yield_strength"}
    changes = {tuple((key, case.load.given[key]) for key in sorted(keys & case.load.keys)): case for case, _ in cases}
    return [plate_of(changes[changed]) for changed in sorted(changes, key=len)]


def plate_of(case: Case) -> Plate | None:
    """None where the station has no steel."""
    inputs = case.inputs
    if not inputs["lined"].value:
        return None
    radius, thickness = (round(inputs[key].value, _DIGITS) for key in ("radius", "thickness"))
    grade = inputs["steel_grade"].value if "steel_grade" in inputs else ""
    band = band_of(grade, thickness) if grade else None
    return Plate(radius, thickness, grade, band.f_y if band else round(inputs["yield_strength"].value, 3))
