"""Elastic stresses in a pipe with flat bar rings, as an axisymmetric solid in CalculiX. Units are N and mm.

The model is half a bay: x is the radius, and y runs along the pipe from the middle of a ring. The pipe is free to
change its length.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from references.solvers import calculix
from references.study import NotConverged

E, NU = 210_000.0, 0.3
_QUAD = ((0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1))
_ROW, _RING = 100, 50_000


@dataclass(frozen=True)
class RingedPipe:
    """`shrink_fit` is None for a welded ring. `fineness` multiplies the number of elements each way."""

    radius: float
    thickness: float
    spacing: float
    ring_width: float
    ring_height: float
    shrink_fit: float | None = None
    outer_pressure: float = 0.0
    inner_pressure: float = 0.0
    fineness: int = 1


class Stresses(NamedTuple):
    """Equivalent stresses after von Mises.

    `ring` is the highest in the ring's middle plane, above the weld if there is one. `mid_bay` is in the middle of the
    wall, halfway between two rings. `shell` is the highest on the wall's faces, but for the notch at the ring's edge.
    """

    ring: float
    mid_bay: float
    shell: float


class _Block(NamedTuple):
    """A rectangle of elements, by the coordinates of its nodes. Its node (i, j) has the number first + 100 j + i."""

    first: int
    xs: list[float]
    ys: list[float]

    def node(self, i: int, j: int) -> int:
        return self.first + _ROW * j + i

    def nodes(self) -> Iterator[tuple[int, int]]:
        return (at for at in product(range(len(self.xs)), range(len(self.ys))) if not at[0] % 2 or not at[1] % 2)

    def elements(self) -> Iterator[tuple[int, int]]:
        return product(range(0, len(self.xs) - 1, 2), range(0, len(self.ys) - 1, 2))


def stresses(pipe: RingedPipe) -> Stresses:
    shell, ring = _blocks(pipe)
    cards = [*_mesh(shell, ring), *_contact(pipe, shell, ring), *_step(pipe, shell, ring), ""]
    results = calculix("\n".join(cards))
    if "*ERROR" in results["log"]:
        raise NotConverged("the contact did not settle")
    at, outer = _equivalent_stresses(results["frd"]), len(shell.xs) - 1
    above_weld = 4 * pipe.fineness if pipe.shrink_fit is None else 0
    clear_of_notch = pipe.ring_width / 2 + pipe.thickness
    faces = [(i, j) for j, y in enumerate(shell.ys) for i in (0, outer) if i == 0 or y > clear_of_notch]
    return Stresses(
        max(at[ring.node(i, 0)] for i in range(above_weld, len(ring.xs))),
        at[shell.node(outer // 2, len(shell.ys) - 1)],
        max(at[shell.node(*place)] for place in faces),
    )


def _blocks(pipe: RingedPipe) -> tuple[_Block, _Block]:
    """A welded ring carries on the wall's numbers, and so shares its nodes."""

    def divided(start: float, end: float, elements: int, grading: float = 1.0) -> list[float]:
        count = elements * pipe.fineness
        corners = [start + (end - start) * math.pow(n / count, grading) for n in range(count + 1)]
        return [start, *(at for a, b in pairwise(corners) for at in ((a + b) / 2, b))]

    outer, edge = pipe.radius + pipe.thickness / 2, pipe.ring_width / 2
    under_ring = divided(0, edge, 4)
    along = under_ring + divided(edge, pipe.spacing / 2, 18, 2)[1:]
    shell, foot = _Block(1, divided(outer - pipe.thickness, outer, 2), along), outer - (pipe.shrink_fit or 0)
    first = shell.node(len(shell.xs) - 1, 0) if pipe.shrink_fit is None else _RING
    return shell, _Block(
        first, divided(foot, foot + pipe.ring_height, 12 if pipe.shrink_fit is None else 6), under_ring
    )


def _mesh(shell: _Block, ring: _Block) -> Iterator[str]:
    points = {block.node(i, j): (block.xs[i], block.ys[j]) for block in (shell, ring) for i, j in block.nodes()}
    yield "*NODE,NSET=ALL"
    yield from (f"{node},{x:.12e},{y:.12e}" for node, (x, y) in points.items())
    yield "*ELEMENT,TYPE=CAX8,ELSET=ALL"
    for block in (shell, ring):
        for i, j in block.elements():
            yield ",".join(str(block.node(i + di, j + dj)) for di, dj in ((0, 0), *_QUAD))
    yield f"*MATERIAL,NAME=STEEL\n*ELASTIC\n{E},{NU}\n*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL\n*BOUNDARY"
    yield from (f"{node},2,2" for node, (_, y) in points.items() if y == 0)
    first, *others = (shell.node(i, len(shell.ys) - 1) for i in range(len(shell.xs)))
    yield "*EQUATION"
    yield from (f"2\n{node},2,1,{first},2,-1" for node in others)


def _contact(pipe: RingedPipe, shell: _Block, ring: _Block) -> Iterator[str]:
    """The ring starts too small by the shrink fit. It presses on the shell without friction, and can lift off."""
    if pipe.shrink_fit is None:
        return
    rows = range(0, len(ring.ys) - 1, 2)
    yield "*SURFACE,NAME=RING"
    yield from (f"{ring.node(0, j)},S4" for j in rows)
    yield "*SURFACE,NAME=SHELL"
    yield from (f"{shell.node(len(shell.xs) - 3, j)},S2" for j in (*rows, len(ring.ys) - 1))
    yield f"*SURFACE INTERACTION,NAME=FIT\n*SURFACE BEHAVIOR,PRESSURE-OVERCLOSURE=LINEAR\n{E / pipe.thickness}"
    yield "*CONTACT PAIR,INTERACTION=FIT,TYPE=SURFACE TO SURFACE\nRING,SHELL"


def _step(pipe: RingedPipe, shell: _Block, ring: _Block) -> Iterator[str]:
    """Water gets under a ring that is not welded on. Its pressure on the sides of a ring is left out."""
    covered = len(ring.ys) - 1 if pipe.shrink_fit is None else 0
    yield "*STEP\n*STATIC\n*DLOAD"
    for j in range(0, len(shell.ys) - 1, 2):
        outermost = ring.node(len(ring.xs) - 3, j) if j < covered else shell.node(len(shell.xs) - 3, j)
        yield f"{shell.node(0, j)},P4,{pipe.inner_pressure:.9e}\n{outermost},P2,{pipe.outer_pressure:.9e}"
    yield "*EL FILE\nS\n*NODE PRINT,NSET=ALL\nU\n*END STEP"


def _equivalent_stresses(frd: str) -> dict[int, float]:
    """By node, from the last block of stresses. The file has columns of fixed width."""
    found = {}
    for line in frd.rpartition(" -4  STRESS")[2].partition("\n -3")[0].splitlines():
        if line.startswith(" -1"):
            xx, yy, zz, *shears = (float(line[start : start + 12]) for start in range(13, 85, 12))
            normal = ((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2
            found[int(line[3:13])] = math.sqrt(normal + 3 * sum(shear**2 for shear in shears))
    return found
