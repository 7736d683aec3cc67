"""The estimate of a waterway's surge against TSNet."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from references.models.water_hammer import GRAVITY, Line, Pipe, envelope, swings
from references.solvers import tsnet_version
from references.study import Proof, Row, Study, Words

_STEP, _STEPS = 0.05, 24
"""A wave runs down each line in that many steps."""
_COMPARED = {6: "quarter", 12: "middle", 24: "gate"}
"""Stations, by the steps that a wave takes to reach them."""
_AREA = 4.0

# From the top: the steps that a wave takes through a part, its area in units of _AREA, and its speed in m/s.
_SHAPES: dict[str, Sequence[tuple[int, float, float]]] = {
    "uniform": [(24, 1, 1000)],
    "speed +2 %": [(12, 1, 1000), (12, 1, 1020)],
    "speed +6 %": [(6, 1, 1160), (6, 1, 1180), (6, 1, 1200), (6, 1, 1230)],
    "speed 900 to 1300": [(6, 1, 900), (6, 1, 1040), (4, 1, 1140), (4, 1, 1220), (4, 1, 1300)],
    "areas 2:1": [(12, 2, 1000), (12, 1, 1000)],
    "tunnel 3:1": [(18, 3, 1300), (6, 1, 1100)],
    "areas 1:2": [(12, 1, 1000), (12, 2, 1000)],
    "areas 1:3": [(8, 1, 1000), (16, 3, 1000)],
    "areas 2:1.4:1": [(8, 2, 950), (8, 1.4, 1050), (8, 1, 1200)],
    "areas 1:2:1": [(8, 1, 1000), (8, 2, 1000), (8, 1, 1000)],
    "narrow gate": [(22, 2, 1000), (2, 1, 1100)],
    "narrow top": [(2, 1, 1000), (22, 2, 1000)],
}
# The static head in m, the stroke over the wave's return time, and the velocity in m/s where the area is _AREA.
_CLOSURES: dict[str, Sequence[tuple[float, float, float]]] = {
    "uniform": [(1000, 0, 4), (600, 0.3, 4), (300, 1, 2.5), (600, 5, 4), (100, 5, 4), (30, 20, 4)],
    "speed +2 %": [(1000, 0, 4), (300, 3, 4)],
    "speed +6 %": [(1000, 0.3, 4), (600, 2, 5), (60, 10, 4)],
    "speed 900 to 1300": [(1000, 0.3, 4), (600, 0.7, 3), (1000, 1.5, 5), (300, 5, 5), (30, 20, 4)],
    "areas 2:1": [(1000, 0.3, 5), (300, 2, 5), (50, 10, 5)],
    "tunnel 3:1": [(1000, 0.5, 5), (600, 1.5, 6), (100, 10, 6)],
    "areas 1:2": [(600, 0.5, 4), (100, 5, 5)],
    "areas 1:3": [(300, 1, 4), (30, 10, 4)],
    "areas 2:1.4:1": [(1000, 0.3, 4), (300, 4, 5)],
    "areas 1:2:1": [(1000, 0.3, 4), (100, 6, 5)],
    "narrow gate": [(600, 0.3, 4), (300, 3, 7)],
    "narrow top": [(600, 0.7, 6), (60, 8, 6)],
}
_PLATES = {"thickness [mm]": 40, "yield_strength [MPa]": 690, "yield_safety": 1, "embedded": False}


def _stations(shape: str) -> str:
    """Each part begins with a station. The last station repeats the last part."""
    parts = _SHAPES[shape]
    starts = [0, *accumulate(steps for steps, _area, _speed in parts)]
    lines, chainage = ["name,chainage [m],radius [m],wave_speed [m/s]"], 0.0
    for here, following in pairwise([*sorted({*starts, *_COMPARED}), _STEPS]):
        _steps, area, speed = parts[sum(start <= here for start in starts[1:-1])]
        radius = math.sqrt(area * _AREA / math.pi)
        lines.append(f"{_COMPARED.get(here, f's{here}')},{chainage:g},{radius:.4f},{speed}")
        chainage += (following - here) * _STEP * speed
    return ";".join(lines)


def _design(shape: str, head: float, stroke: float, velocity: float) -> Row:
    return {
        "cases": _stations(shape),
        "elevation [m]": 0,
        "water_level [m]": head,
        "flow_change [m3/s]": velocity * _AREA,
        "closure_time [s]": round(stroke * 2 * _STEPS * _STEP, 6),
        **_PLATES,
    }


_DESIGNS = {
    f"{shape}, {head} m, {stroke} Tr": _design(shape, head, stroke, velocity)
    for shape, closures in _CLOSURES.items()
    for head, stroke, velocity in closures
}


def _line(design: Row) -> tuple[Line, list[str]]:
    """With the names of its stations."""
    rows = [line.split(",") for line in str(design["cases"]).split(";")[1:]]
    pipes = [Pipe(float(end[1]) - float(start[1]), float(start[2]), float(start[3])) for start, end in pairwise(rows)]
    head, flow, stroke = (
        float(str(design[key])) for key in ("water_level [m]", "flow_change [m3/s]", "closure_time [s]")
    )
    return Line(pipes, head, flow, stroke, _STEP), [row[0] for row in rows]


def _analyse(design: Row) -> Row:
    """In a level pipe the pressure is lowest at the end of a reach, and a reach has the name of its upper station."""
    line, names = _line(design)
    found = envelope(line)
    cells = {"surge.Delta_H_d.gate [m]": max(found.rise[-1], found.fall[-1])}
    for (above, name), rise, fall in zip(pairwise(names), *found, strict=True):
        if name in _COMPARED.values():
            cells |= {f"pressures.Delta_H_d.{name} [m]": rise, f"lowest_pressure.h.{above} [m]": fall}
    return cells


def _plain_line(head: float, stroke: float) -> Line:
    """1000 m long, with 1000 m/s for the wave and 4 m/s for the water."""
    return Line([Pipe(500, 1, 1000)] * 2, head, 4 * math.pi, stroke, _STEP)


def _joukowsky() -> float:
    return float(swings(_plain_line(600, 0), 1)[-1].max()) / (1000 * 4 / GRAVITY)


def _michaud() -> float:
    return envelope(_plain_line(100, 10)).rise[-1] / (2 * 1000 * 4 / (GRAVITY * 10))


def _allievi() -> float:
    """ζ² is the head over the static one after each return of the wave, and η the opening. Of the worst of five."""
    line, rho = _plain_line(100, 10), 1000 * 4 / (2 * GRAVITY * 100)
    rises, zeta, ratios = swings(line, 1)[-1], 1.0, []
    for n, (before, eta) in enumerate(pairwise([1, 0.8, 0.6, 0.4, 0.2, 0]), start=1):
        zeta = -rho * eta + math.sqrt((rho * eta) ** 2 + 2 - zeta**2 + 2 * rho * before * zeta)
        ratios.append(float(rises[round(n * line.return_time / _STEP)]) / (100 * (zeta**2 - 1)))
    return max(ratios, key=lambda ratio: abs(ratio - 1))


def _junction() -> float:
    """A wave that enters a pipe of twice the area goes on with two thirds of its head."""
    line = Line([Pipe(500, 2**0.5, 1000), Pipe(500, 1, 1000)], 1000, 4 * math.pi, 0, _STEP)
    return float(swings(line, 1)[0][round(1 / _STEP)]) / (2 / 3 * 1000 * 4 / GRAVITY)


def _finer_grid() -> float:
    line, _names = _line(_DESIGNS["areas 2:1, 300 m, 2 Tr"])
    usual, fine = ([*found.rise, *found.fall] for found in (envelope(line), envelope(line, 2)))
    return max((a / b for a, b in zip(usual, fine, strict=True)), key=lambda ratio: abs(ratio - 1))


WATER_HAMMER = Study(
    name="water_hammer",
    title=Words("Surge from a closing gate", "Druckstoß beim Schließen"),
    kind="waterway",
    solver=tsnet_version,
    designs=_DESIGNS,
    analyse=_analyse,
    loads=(),
    checks=("surge", "pressures", "lowest_pressure"),
    bound=1.05,
    is_envelope=True,
    model=Words(
        "A line of level pipes runs from a reservoir to a gate whose area closes evenly. The method of characteristics "
        "follows the waves without friction, until five periods after the closure. The gate starts from up to eleven "
        "openings, and the highest rise and the deepest fall of all these runs count. They are compared at the gate, "
        "and at a quarter and half of the wave’s way from the reservoir. calcdoc’s values are meant as upper bounds: "
        "here a ratio below 1 is unsafe, and the bound holds on that side only. A design’s name gives its reaches from "
        "the top, its static head, and its stroke as a multiple of the time in which a wave returns.",
        "Ein Strang waagrechter Rohre führt vom Speicher zu einem Verschluss, dessen Fläche gleichmäßig abnimmt. Das "
        "Charakteristikenverfahren verfolgt die Wellen reibungsfrei bis fünf Perioden nach dem Schließen. Der "
        "Verschluss schließt aus bis zu elf Öffnungen; es zählen der höchste Anstieg und der tiefste Abfall aller "
        "Läufe. Verglichen wird am Verschluss sowie nach einem Viertel und der Hälfte der Laufzeit ab dem Speicher. "
        "Die Werte von calcdoc sind als obere Schranken gedacht: Hier ist ein Verhältnis unter 1 unsicher, und die "
        "Schranke gilt nur auf dieser Seite. Der Name eines Entwurfs nennt die Abschnitte von oben, die statische "
        "Druckhöhe und die Schließzeit als Vielfaches der Reflexionszeit.",
    ),
    leaves_out=Words(
        "The wave speeds are given to both programs, so their formulas are not compared. There is no damping, no "
        "parting of the water column, no surge tank, no branch and no turbine. The gate never opens.",
        "Die Wellengeschwindigkeiten sind beiden Programmen vorgegeben; ihre Formeln werden also nicht verglichen. Es "
        "fehlen Dämpfung, Abreißen der Wassersäule, Wasserschloss, Abzweige und Turbine. Der Verschluss öffnet nie.",
    ),
    proofs=(
        Proof(Words("Sudden closure, against Joukowsky", "Plötzliches Schließen, gegen Joukowsky"), _joukowsky, 0.002),
        Proof(
            Words(
                "Slow closure from the worst opening, against Michaud",
                "Langsames Schließen aus der ungünstigsten Öffnung, gegen Michaud",
            ),
            _michaud,
            0.002,
        ),
        Proof(
            Words(
                "Slow closure from full load, against Allievi’s chain equations",
                "Langsames Schließen aus Volllast, gegen Allievis Kettengleichungen",
            ),
            _allievi,
            0.002,
        ),
        Proof(
            Words(
                "Wave that passes a change of section, against its closed form",
                "Welle nach einem Querschnittswechsel, gegen die geschlossene Lösung",
            ),
            _junction,
            0.002,
        ),
        Proof(
            Words(
                "Two diameters: the value that changes most with half the step and twice the openings",
                "Zwei Durchmesser: der Wert, der sich bei halbem Zeitschritt und doppelt so vielen Öffnungen am "
                "meisten ändert",
            ),
            _finer_grid,
            0.02,
        ),
    ),
    quick=("areas 2:1, 1000 m, 0.3 Tr", "speed +6 %, 600 m, 2 Tr"),
)
STUDIES = (WATER_HAMMER,)
