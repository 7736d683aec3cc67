"""Half the length of an I section in bricks of 20 nodes, with a bow and with waves in its web. Units are N and mm.

x runs from the end to the middle, y along the web, and z along the flanges. A place (i, j, k) counts half elements
in these directions.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from references.models.section import Shape

Place = tuple[int, int, int]
_RING = ((0, 0), (2, 0), (2, 2), (0, 2))
_SIDES = ((1, 0), (2, 1), (1, 2), (0, 1))
_BRICK = [(i, *at) for i, ring in ((0, _RING), (2, _RING), (0, _SIDES), (2, _SIDES), (1, _RING)) for at in ring]
_GAUSS = (-1 / math.sqrt(3), 1 / math.sqrt(3))
GAUSS_POINTS = [(p, q) for q in _GAUSS for p in _GAUSS]
"""Those of a brick's face, along y and z, in the order of CalculiX."""
WELD_ZONE = 0.2
"""The share of a welded plate that is left in tension. An element ends there."""


@dataclass(frozen=True)
class Mesh:
    """`bow` is the deflection of the middle along y and z, and `ripple` the depth of the web's `waves` half waves."""

    shape: Shape
    length: float
    waves: int
    bow: tuple[float, float]
    ripple: float
    fineness: int = 1

    @property
    def slices(self) -> int:
        return max(math.ceil(self.waves * (2 + self.fineness) / 2), 4)

    @cached_property
    def ys(self) -> list[float]:
        """The flange, the fillet or the weld's zone, and the flat of the web, from the bottom up."""
        inner, count = self.shape.h / 2 - self.shape.t_f, 2 + 2 * self.fineness
        flat = inner - (self.shape.r or WELD_ZONE * inner)
        web = [flat * (2 * n / count - 1) for n in range(count + 1)]
        return _with_middles([-self.shape.h / 2, -inner, *web, inner, self.shape.h / 2])

    @cached_property
    def zs(self) -> list[float]:
        """The web has `fineness` layers. It widens evenly towards a flange, by the area of the fillets."""
        root, tip = self.shape.t_w / 2 + (2 - math.pi / 2) * self.shape.r, self.shape.b / 2
        first = (root + tip) / 2 if self.shape.r else WELD_ZONE * tip
        outstand = [first + (tip - first) * n / self.fineness for n in range(self.fineness + 1)]
        web = [root * (2 * n / self.fineness - 1) for n in range(self.fineness + 1)]
        return _with_middles([*(-z for z in reversed(outstand)), *web, *outstand])

    @cached_property
    def cells(self) -> list[tuple[int, int]]:
        """The section's elements, each by its lowest j and k."""
        rows, columns = range(0, len(self.ys) - 1, 2), range(0, len(self.zs) - 1, 2)
        web = columns[self.fineness + 1 : -self.fineness - 1]
        return [(j, k) for j in rows for k in (columns if self.is_flange(j) else web)]

    def is_flange(self, j: int) -> bool:
        return j in (0, len(self.ys) - 3)

    def node(self, i: int, j: int, k: int) -> int:
        return (i * len(self.ys) + j) * len(self.zs) + k + 1

    def bricks(self) -> Iterator[tuple[int, Place]]:
        return enumerate(((2 * n, *cell) for n in range(self.slices) for cell in self.cells), start=1)

    @cached_property
    def places(self) -> list[Place]:
        return sorted({place for _, first in self.bricks() for place in _places_of(first)})

    def in_section(self, j: int, k: int) -> tuple[float, float]:
        from_flange = min(max(min(j, len(self.ys) - 1 - j) - 2, 0), 2) / 2
        root = self.shape.t_w / 2 + (2 - math.pi / 2) * self.shape.r
        return self.ys[j], self.zs[k] * (1 + from_flange * (self.shape.t_w / 2 / root - 1))

    def point(self, i: int, j: int, k: int) -> tuple[float, float, float]:
        (y, z), share = self.in_section(j, k), i / (4 * self.slices)
        across = math.cos(math.pi * max(min(y / (self.shape.h - 2 * self.shape.t_f), 0.5), -0.5))
        wave, bow = math.sin(self.waves * math.pi * share), math.sin(math.pi * share)
        return share * self.length, y + self.bow[0] * bow, z + self.bow[1] * bow + self.ripple * across * wave

    def cards(self) -> Iterator[str]:
        yield "*NODE"
        for place in self.places:
            yield f"{self.node(*place)}," + ",".join(f"{each:.8f}" for each in self.point(*place))
        for number, first in self.bricks():
            nodes = [str(self.node(*place)) for place in _places_of(first)]
            yield f"*ELEMENT,TYPE=C3D20R,ELSET={'MEMBER' if first[0] else 'END'}"
            yield f"{number},{','.join(nodes[:15])},\n{','.join(nodes[15:])}"

    def gauss_point(self, j: int, k: int, p: float, q: float) -> tuple[float, float, float]:
        """y, z and the area that belongs to the point."""
        corners = [self.in_section(j + dj, k + dk) for dj, dk in _RING]
        low, high = (((1 - p) * corners[a][1] + (1 + p) * corners[b][1]) / 2 for a, b in ((0, 1), (3, 2)))
        depth = self.ys[j + 2] - self.ys[j]
        return self.ys[j + 1] + p * depth / 2, ((1 - q) * low + (1 + q) * high) / 2, depth * (high - low) / 4

    def end_forces(self, stress: Callable[[float, float], float]) -> dict[int, float]:
        """The forces at the end's nodes that stand for a stress over y and z."""
        forces: dict[int, float] = {}
        for (j, k), (p, q) in product(self.cells, GAUSS_POINTS):
            y, z, area = self.gauss_point(j, k, p, q)
            for dj, dk in (*_RING, *_SIDES):
                node = self.node(0, j + dj, k + dk)
                forces[node] = forces.get(node, 0) + stress(y, z) * area * _weight(dj - 1, dk - 1, p, q)
        return forces

    def integral(self, of: Callable[[float, float], float]) -> float:
        return math.fsum(self.end_forces(of).values())


def _places_of(first: Place) -> list[Place]:
    return [(first[0] + i, first[1] + j, first[2] + k) for i, j, k in _BRICK]


def _with_middles(edges: list[float]) -> list[float]:
    return [edges[0], *(each for low, high in pairwise(edges) for each in ((low + high) / 2, high))]


def _weight(a: int, b: int, p: float, q: float) -> float:
    """The shape function of a face's node (a, b) at (p, q)."""
    if a and b:
        return (1 + a * p) * (1 + b * q) * (a * p + b * q - 1) / 4
    return (1 + a * p) * (1 - q**2) / 2 if a else (1 - p**2) * (1 + b * q) / 2
