"""The steel without rock: bursting, and concrete that shrinks onto it. Both are free to shorten. Units are N and mm."""

from typing import NamedTuple

from references.models.rock import Material, Sector
from references.study import NotConverged


def burst_pressure(radius: float, thickness: float, steel: Material, fineness: int = 1) -> float:
    """The plateau of a perfectly plastic pipe, followed by its widening to five times that at yield."""
    sector, (E, nu, strength) = Sector("PlaneStress", fineness), steel
    bulk, shear = E / (3 - 6 * nu), E / (2 + 2 * nu)
    sector.ops.nDMaterial("J2Plasticity", material := next(sector.tags), bulk, shear, strength, strength, 0.0, 1e-6 * E)
    wall = sector.zone(material, radius - thickness / 2, radius + thickness / 2, 0.02)
    sector.press(wall, 0, 1.0)
    pressures = []
    for _step in range(25):
        sector.solve("DisplacementControl", wall.stations[0][0], 1, 0.2 * radius * strength / E)
        pressures.append(float(sector.ops.getTime()))
    if pressures[-1] > 1.001 * pressures[-6]:
        raise NotConverged("the pressure does not level off")
    return max(pressures)


class Shrunk(NamedTuple):
    pressure: float
    concrete_tension: float
    steel_compression: float


def shrunk_on(
    radii: tuple[float, float, float], steel: Material, concrete: Material, shrinkage: float, fineness: int = 1
) -> Shrunk:
    """`radii` are those of the steel's two faces and of the concrete's outer one."""
    sector, (inner, face, outer) = Sector("PlaneStress", fineness), radii
    wall = sector.zone(sector.elastic(steel), inner, face, 0.02)
    ring = sector.zone(sector.elastic(concrete), wall, outer, 0.02)
    restraint = concrete.modulus * shrinkage / (1 - concrete.poisson_ratio)
    sector.shorten(ring, restraint)
    sector.solve("LoadControl", 1.0)
    hoop = sum(sector.stress(element).hoop for element in wall.elements) / len(wall.elements)
    return Shrunk(sector.face_pressure(ring) - restraint, sector.face_hoop(ring) + restraint, -hoop)
