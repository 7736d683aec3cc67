"""The rock round a lining, as a quarter of an elastic continuum in plane strain. Units are N and mm."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from references.solvers import opensees

_FIRST_TAG = 10_000
_REACH = 60
"""The rock is held at this many radii of the opening."""


class Rock(NamedTuple):
    modulus: float
    poisson_ratio: float


def build_rock(rock: Rock, radius: float, angles: Sequence[float]) -> list[int]:
    """Mesh the rock round an opening, and give the nodes of its face. The angles run from the crown to the wall."""
    ops = opensees()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("ElasticIsotropic", _FIRST_TAG, *rock)
    radii = _graded(radius, angles[1] - angles[0])
    layers = [[_FIRST_TAG + i * len(angles) + j for j in range(len(angles))] for i in range(len(radii))]
    for rho, layer in zip(radii, layers, strict=True):
        for phi, node in zip(angles, layer, strict=True):
            ops.node(node, rho * math.sin(phi), rho * math.cos(phi))
    for layer in layers[:-1]:
        ops.fix(layer[0], 1, 0)
        ops.fix(layer[-1], 0, 1)
    for node in layers[-1]:
        ops.fix(node, 1, 1)
    for inner, outer in pairwise(layers):
        for (a, b), (d, c) in zip(pairwise(inner), pairwise(outer), strict=True):
            ops.element("SSPquad", a, a, b, c, d, _FIRST_TAG, "PlaneStrain", 1.0)
    return layers[0]


def _graded(radius: float, step: float) -> list[float]:
    """The elements are square at the face, and grow longer where the stresses have died away."""
    radii = [radius]
    while radii[-1] < _REACH * radius:
        radii.append(radii[-1] * (1 + step * (radii[-1] / radius) ** 0.8))
    return radii


def face_displacement(rock: Rock, order: int, sectors: int) -> float:
    """Of the crown of an opening with the radius 1, under the pressure cos(order · φ)."""
    ops, step = opensees(), math.pi / 2 / sectors
    angles = [j * step for j in range(sectors + 1)]
    ops.wipe()
    face = build_rock(rock, 1.0, angles)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for phi, node in zip(angles, face, strict=True):
        force = math.cos(order * phi) * step / (2 if node in (face[0], face[-1]) else 1)
        ops.load(node, force * math.sin(phi), force * math.cos(phi))
    ops.system("BandSPD")
    ops.analysis("Static", "-noWarnings")
    ops.analyze(1)
    return float(ops.nodeDisp(face[0], 2))
