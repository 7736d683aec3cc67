"""The interaction diagram."""

from collections.abc import Sequence

from calcdoc.methods.concrete import plain
from calcdoc.methods.concrete import reinforced as with_bars
from calcdoc.methods.concrete.source import BENDING, THRUST
from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import Axis, Chart, Curve, Mark, Point
from calcdoc.text import Words, _

_CAPTION = _("Interaction diagram. The section resists the forces within the curve.")
_POINTS = _("Design forces")


def interaction_chart(
    sheet: Sheet,
    reinforced: bool,
    points: Sequence[Point],
    governing: Point | None = None,
    label: Words = _POINTS,
    caption: Words = _CAPTION,
) -> Chart:
    """`points` and `governing` are pairs (N, M) in SI units. The sheet must be in range."""
    outline = (with_bars if reinforced else plain).outline(sheet.blank())
    curves = [Curve(_("Resistance"), outline)]
    if points:
        curves.append(Curve(label, [(M, N) for N, M in points], "none", dots=True))
    marks = [Mark(_("Governing forces"), (governing[1], governing[0]))] if governing else []
    x, y = Axis(_("Moment $M$, positive with tension inside"), BENDING), Axis(_("Axial force $N$"), THRUST)
    return Chart(caption, x, y, curves, marks)
