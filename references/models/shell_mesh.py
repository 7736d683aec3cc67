"""A sector of half a bay as bricks with 20 nodes, in the words of CalculiX. Units are N and mm.

It runs from the trough of a buckle round to a crest, and from the ring to the middle of the bay. A place (i, j, k)
counts half bricks outward, round the pipe and along it. The pipe's axis is z.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import TypeAlias

Place: TypeAlias = tuple[int, int, int]

_CORNERS = ((0, 0), (2, 0), (2, 2), (0, 2))
_SIDES = ((1, 0), (2, 1), (1, 2), (0, 1))
_BRICK = [
    (*at, k) for face, k in ((_CORNERS, 0), (_CORNERS, 2), (_SIDES, 0), (_SIDES, 2), (_CORNERS, 1)) for at in face
]


@dataclass(frozen=True)
class Sector:
    """`depth` is the amplitude of the initial waves.

    `layers`, `around` and `along` count the bricks through the wall, over half a wave and over half a bay.
    """

    radius: float
    thickness: float
    length: float
    waves: int
    depth: float
    layers: int = 2
    around: int = 3
    along: int = 4

    @property
    def last(self) -> Place:
        return 2 * self.layers, 2 * self.around, 2 * self.along

    def places(self) -> Iterator[Place]:
        for i, j, k in product(*(range(last + 1) for last in self.last)):
            if i % 2 + j % 2 + k % 2 <= 1:
                yield i, j, k

    def node(self, i: int, j: int, k: int) -> int:
        return (i * (self.last[1] + 1) + j) * (self.last[2] + 1) + k + 1

    def z(self, k: int) -> float:
        """The bricks are shorter at the ring, where the shell bends along the pipe."""
        if k % 2:
            return (self.z(k - 1) + self.z(k + 1)) / 2
        return self.length / 2 * math.pow(k / self.last[2], 1.4)

    def angle(self, j: int) -> float:
        return math.pi * j / (2 * self.around * self.waves)

    def point(self, i: int, j: int, k: int) -> tuple[float, float, float]:
        angle, z = self.angle(j), self.z(k)
        wave = math.cos(self.waves * angle) * math.sin(math.pi * z / self.length)
        radius = self.radius + self.thickness * (i / self.last[0] - 0.5) - self.depth * wave
        return radius * math.cos(angle), radius * math.sin(angle), z

    def outer_areas(self) -> dict[Place, float]:
        """The force on each node of the outer face under a unit pressure."""
        areas: dict[Place, float] = defaultdict(float)
        for j, k in product(range(0, self.last[1], 2), range(0, self.last[2], 2)):
            area = (self.radius + self.thickness / 2) * self.angle(2) * (self.z(k + 2) - self.z(k))
            for face, share in ((_CORNERS, -1 / 12), (_SIDES, 1 / 3)):
                for dj, dk in face:
                    areas[self.last[0], j + dj, k + dk] += share * area
        return areas

    def cards(self) -> Iterator[str]:
        """The node set WALL, which moves outward, round and along, and the element sets WALL and OUTER."""
        yield "*NODE,NSET=WALL"
        for place in self.places():
            yield "{},{:.12e},{:.12e},{:.12e}".format(self.node(*place), *self.point(*place))
        yield "*TRANSFORM,NSET=WALL,TYPE=C\n0,0,0,0,0,1\n*ELEMENT,TYPE=C3D20R,ELSET=WALL"
        bricks = list(product(*(range(0, last, 2) for last in self.last)))
        for i, j, k in bricks:
            nodes = [str(self.node(i + di, j + dj, k + dk)) for di, dj, dk in _BRICK]
            yield f"{nodes[0]},{','.join(nodes[:10])},\n{','.join(nodes[10:])}"
        yield "*ELSET,ELSET=OUTER"
        yield from (str(self.node(i, j, k)) for i, j, k in bricks if i == self.last[0] - 2)

    def supports(self) -> Iterator[str]:
        """The ring holds the shell round, and lets it turn and warp, as where the next bay buckles the other way."""
        yield "*BOUNDARY"
        for i, j, k in self.places():
            held = {1: k == 0, 2: k == 0 or j in (0, self.last[1]), 3: k == self.last[2]}
            yield from (f"{self.node(i, j, k)},{way},{way}" for way, is_held in held.items() if is_held)
