"""Read the inner zones of the rubble."""

from dataclasses import dataclass
from itertools import pairwise

from calcdoc.elements.readers import Number
from calcdoc.errors import Unreadable, quoted
from calcdoc.units.measures import NUMBER, Amount
from calcdoc.units.reading import Notation

RADIUS_RATIO, POISSON_NUMBER = Number(NUMBER, above=1), Number(NUMBER, at_least=2, at_most=3)
_MOST_ZONES = 9


@dataclass(frozen=True)
class ZoneReader:
    expects: str = "for each zone from the lining outwards, its outer radius over a and its m: [[1.5, 2.0], [3, 2.1]]"

    def read(self, raw: object, notation: Notation) -> tuple[tuple[float, float], ...]:
        if not isinstance(raw, list) or not 0 < len(raw) <= _MOST_ZONES:
            raise Unreadable(f"found {quoted(raw)}; expected at most {_MOST_ZONES} zones, and {self.expects}")
        zones = tuple(_zone(number, pair, notation) for number, pair in enumerate(raw, 1))
        if any(inner[0] >= outer[0] for inner, outer in pairwise(zones)):
            raise Unreadable("the radii must grow from one zone to the next")
        return zones


def _zone(number: int, pair: object, notation: Notation) -> tuple[float, float]:
    if not isinstance(pair, list) or len(pair) != 2:
        raise Unreadable(f"zone {number} is {quoted(pair)}; expected a ratio of radii and a Poisson's number")
    try:
        ratio, m = RADIUS_RATIO.read(pair[0], notation), POISSON_NUMBER.read(pair[1], notation)
    except Unreadable as cause:
        raise Unreadable(f"zone {number}: {cause}") from None
    assert isinstance(ratio, Amount) and isinstance(m, Amount)
    return ratio.value, m.value
