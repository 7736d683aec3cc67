"""The plate schedule."""

from collections.abc import Mapping, Sequence

from calcdoc.report.view.page import Pages, View
from calcdoc.running.plates import STEEL_DENSITY, PlateReach, total_mass
from calcdoc.units.measures import LENGTH, STRESS
from calcdoc.units.writing import number_text

_MOST_REACHES = 150


def schedule_view(pages: Pages, schedule: Sequence[PlateReach], chapters: Mapping[str, str]) -> View:
    style = pages.wording.style
    return {
        "reaches": [_reach(pages, reach, chapters) for reach in schedule[:_MOST_REACHES]],
        "more_reaches": max(len(schedule) - _MOST_REACHES, 0),
        "length_unit": LENGTH.unit(style.system).label,
        "stress_unit": STRESS.unit(style.system).label,
        "length": number_text(sum(reach.length for reach in schedule), style, 9),
        "mass": _tonnes(pages, total_mass(schedule)),
        "density": number_text(STEEL_DENSITY, style),
        "is_overridden": any(reach.is_overridden for reach in schedule),
    }


def _reach(pages: Pages, reach: PlateReach, chapters: Mapping[str, str]) -> View:
    style, plate, worst = pages.wording.style, reach.plate, reach.governing
    length, stress = (measure.unit(style.system).factor for measure in (LENGTH, STRESS))
    return {
        "first": reach.first,
        "last": reach.last,
        **{key: number_text(getattr(reach, key), style, 9) for key in ("start", "end", "length")},
        "radius": number_text(plate.radius / length, style),
        "thickness": number_text(plate.thickness / length, style),
        "is_overridden": reach.is_overridden,
        "grade": plate.grade,
        "yield_strength": number_text(plate.yield_strength / stress, style, 4),
        "mass": _tonnes(pages, reach.mass),
        "result": pages.result(worst.status, worst.utilisation) if worst else pages.result("info", None),
        "check": pages.html(worst.form.title) if worst else "",
        "chapter": chapters[worst.form.name] if worst else "",
        "load_case": worst.case.load.name if worst else "",
    }


def _tonnes(pages: Pages, mass: float) -> str:
    return pages.wording.style.localised(f"{mass / 1000:.2f}")
