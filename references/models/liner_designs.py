"""From the inputs of a steel liner to its plane ring."""

import math
from dataclasses import replace

from references.models.liner_ring import Layer, Ring, collapse_pressure
from references.study import Row

MODULUS, POISSON_RATIO = 210_000.0, 0.3
PLATE_MODULUS = MODULUS / (1 - POISSON_RATIO**2)
PRESSURE = "external_pressure [MPa]"


def number(design: Row, heading: str) -> float:
    return float(design.get(heading) or 0)


def ring_of(design: Row) -> Ring:
    """One millimetre of a smooth pipe, or one bay of a pipe with rings. The water presses on the outer face."""
    r, t = number(design, "radius [mm]"), number(design, "thickness [mm]")
    ring = _bay(design, r, t) if design.get("rings") else _wall(design, r, t)
    shrinks = number(design, "prestress [MPa]") / PLATE_MODULUS
    gap = r * (number(design, "gap [‰]") / 1000 - shrinks)
    dowel_area = number(design, "dowel_spacing_hoop [mm]") * number(design, "dowel_spacing_axial [mm]")
    return replace(
        ring,
        gap=gap if design.get("embedded", True) else None,
        ovality=number(design, "ovality [%]") / 100,
        weld_offset=number(design, "weld_offset [mm]"),
        rigid_dowels=int(number(design, "rigid_dowels")),
        dowel_bedding=dowel_area and number(design, "dowel_stiffness [N/mm]") / dowel_area,
    )


def _wall(design: Row, r: float, t: float) -> Ring:
    """A long pipe is in plane strain, which raises the hoop stress at which von Mises's condition is met."""
    strength = number(design, "yield_strength [MPa]") / math.sqrt(1 - POISSON_RATIO + POISSON_RATIO**2)
    return Ring(r, (Layer(0.0, t, t, PLATE_MODULUS, strength),), 1 + t / (2 * r))


def _bay(design: Row, r: float, t: float) -> Ring:
    """The bar acts with the strip of shell that a long cylinder gives a line load: 2/β, with β its rate of decay.

    The rest of the shell bends about its own middle and carries its own pressure. Since it shares the ring's nodes,
    it gets the modulus at which it takes just that load, and the depth that keeps its bending stiffness.
    """
    width, height, spacing = (number(design, f"ring_{key} [mm]") for key in ("width", "height", "spacing"))
    strength = number(design, "yield_strength [MPa]")
    decay = (3 * (1 - POISSON_RATIO**2)) ** 0.25 / math.sqrt(r * t)
    strip = min(width + 2 / decay, spacing)
    area = strip * t + width * height
    axis = width * height * (t + height) / 2 / area
    layers = [
        Layer(-axis, t, strip * t, MODULUS, strength),
        Layer((t + height) / 2 - axis, height, width * height, MODULUS, strength),
    ]
    if spacing > strip:
        modulus = MODULUS * area / (strip * t)
        layers.append(Layer(0.0, t * math.sqrt(PLATE_MODULUS / modulus), (spacing - strip) * t, modulus, strength))
    return Ring(r + axis, tuple(layers), spacing * (r + t / 2) / (r + axis))


def at_collapse(design: Row) -> Row:
    return {PRESSURE: collapse_pressure(ring_of(design))}


def finer_over_usual(design: Row) -> float:
    """With twice the elements, fibres and steps."""
    ring = ring_of(design)
    return collapse_pressure(replace(ring, fineness=2)) / collapse_pressure(ring)
