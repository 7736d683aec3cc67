"""Draw figures with matplotlib, as SVG. Greys and strokes tell things apart, and nothing is transparent."""

import io
import math
import re
import sys
from collections.abc import Sequence
from contextlib import chdir
from typing import Any

from calcdoc.formula.names import Name
from calcdoc.language import Wording
from calcdoc.report.fonts import matplotlib_folder
from calcdoc.sheet.figures import Area, Arrow, Axis, Chart, Drawing, Extent, Figure, Label, Line, Point, Shape
from calcdoc.text import Words
from calcdoc.units.writing import number_text

_MM = 1 / 25.4
_SETTINGS = {
    "font.family": "STIXGeneral",
    "font.size": 9,
    "mathtext.fontset": "stix",
    "svg.fonttype": "none",
    "svg.hashsalt": "calcdoc",
    "axes.linewidth": 0.6,
    "legend.frameon": False,
}
_STROKES: dict[str, dict[str, Any]] = {
    "solid": {"lw": 1.0},
    "bold": {"lw": 1.6},
    "thin": {"lw": 0.45},
    "none": {"ls": ""},
    "dashed": {"lw": 0.9, "ls": (0, (5, 2.5))},
    "dotted": {"lw": 1.0, "ls": (0, (1, 2))},
    "dashdot": {"lw": 0.5, "ls": (0, (10, 3, 1.5, 3))},
}
_GREYS = {"steel": "0.2", "cracked": "0.66", "concrete": "0.8", "load": "0.82", "rock": "0.92", "void": "white"}
_ARROW = {"lw": 0.5, "color": "black", "shrinkA": 0, "shrinkB": 0, "mutation_scale": 6}
_MOST_DOTS = 80
_SUPERSCRIPT = re.compile("[¹²³]*[⁻⁰⁴-⁹][⁰¹²³⁴-⁹]*")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def draw(figure: Figure, wording: Wording) -> bytes:
    if "matplotlib" not in sys.modules:
        # On import it reads a matplotlibrc in the working folder, which may be a stranger's project.
        with chdir(matplotlib_folder()):
            import matplotlib
    import matplotlib
    import matplotlib.figure

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)  # type: ignore[arg-type]
        page = matplotlib.figure.Figure()
        if isinstance(figure, Chart):
            _chart(page, figure, wording)
        else:
            _drawing(page, figure, wording)
        crop = None if isinstance(figure, Chart) else "tight"
        svg = io.BytesIO()
        page.savefig(svg, format="svg", metadata={"Date": None}, bbox_inches=crop, pad_inches=0.03)
    # That is how matplotlib leaves a marker empty, and PDF/A-1 allows no opacity.
    return svg.getvalue().replace(b"fill-opacity: 0;", b"fill: none;")


def _text(words: Words, wording: Wording) -> str:
    return "".join(_symbol(piece) if isinstance(piece, Name) else _raised(piece) for piece in wording.pieces(words))


def _raised(text: str) -> str:
    """The font has no superscript digits beyond ³."""
    return _SUPERSCRIPT.sub(lambda power: f"$^{{{power[0].translate(_LOWERED)}}}$", text.replace("$", r"\$"))


def _symbol(name: Name) -> str:
    subscript = rf"_{{\mathrm{{{name.subscript}}}}}" if name.subscript else ""
    return f"${name.base}^*{subscript}$" if name.mark == "*" else f"${name.base}{subscript}${name.mark}"


def _chart(page: Any, chart: Chart, wording: Wording) -> None:
    page.set_size_inches(165 * _MM, 56 * _MM)
    axes = page.add_axes((0.095, 0.19, 0.56, 0.78))
    x_factor, y_factor = (axis.measure.unit(wording.style.system).factor for axis in (chart.x, chart.y))

    def shown(points: Sequence[Point]) -> tuple[list[float], list[float]]:
        return [x / x_factor for x, _y in points], [
            math.nan if chart.y.log and y <= 0 else y / y_factor for _x, y in points
        ]

    for zone in chart.zones:
        label = _text(zone.label, wording)
        axes.axvspan(
            zone.start / x_factor, zone.end / x_factor, fc=_GREYS[zone.material], ec="0.4", lw=0.4, label=label
        )
    for curve in chart.curves:
        has_dots = curve.dots and (len(curve.points) <= _MOST_DOTS or curve.stroke == "none")
        dots = {"marker": "o", "ms": 2.2} if has_dots else {}
        axes.plot(
            *shown(curve.points), color="black", label=_text(curve.label, wording), **_STROKES[curve.stroke], **dots
        )
    for mark in chart.marks:
        look = {"marker": "D", "mfc": "black", "ms": 3.8} if mark.filled else {"marker": "o", "mfc": "none", "ms": 7}
        axes.plot(
            *shown([mark.point]),
            ls="",
            color="black",
            clip_on=False,
            zorder=5,
            label=_text(mark.label, wording),
            **look,
        )
    _axis(axes, "x", chart.x, x_factor, wording)
    if not chart.x.log and all(x % 1 == 0 for curve in chart.curves for x in shown(curve.points)[0]):
        axes.locator_params("x", integer=True)
    _axis(axes, "y", chart.y, y_factor, wording)
    axes.grid(not chart.zones, **({} if chart.zones else {"color": "0.87", "lw": 0.4}))
    axes.set_axisbelow(True)
    axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1), borderaxespad=0, handlelength=2.2)


def _axis(axes: Any, name: str, axis: Axis, factor: float, wording: Wording) -> None:
    from matplotlib import ticker

    unit, line = axis.measure.unit(wording.style.system).label, getattr(axes, f"{name}axis")
    line.set_label_text(_text(axis.label, wording) + (f" [{_raised(unit)}]" if unit else ""))
    if axis.log and math.isfinite(line.get_minpos()):
        axes.set(**{f"{name}scale": "log"})
        low, high = line.get_view_interval()
        line.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if high < 400 * low else (1,)))
        line.set_minor_locator(ticker.NullLocator())
    else:
        line.set_major_locator(ticker.MaxNLocator(6, steps=(1, 2, 5, 10)))
    if axis.limits != (None, None):
        axes.set(**{f"{name}lim": [None if limit is None else limit / factor for limit in axis.limits]})
    line.set_major_formatter(lambda value, _position: _raised(number_text(round(value, 12), wording.style, 8)))


def _drawing(page: Any, drawing: Drawing, wording: Wording) -> None:
    axes = page.add_axes((0, 0, 1, 1), frameon=False, xticks=(), yticks=())
    for order, shape in enumerate(drawing.shapes):
        axes.update_datalim(_shape(axes, shape, wording, {"zorder": order, "clip_on": False}))
    limits = axes.dataLim
    axes.set(xlim=limits.intervalx, ylim=limits.intervaly)
    page.set_size_inches(drawing.height_mm * _MM * limits.width / limits.height, drawing.height_mm * _MM)


def _shape(axes: Any, shape: Shape, wording: Wording, layer: dict[str, Any]) -> Sequence[Point]:
    """Draw it, and return the points that it covers."""
    match shape:
        case Area():
            edge = "black" if shape.outlined else "none"
            axes.fill(*zip(*shape.outline, strict=True), fc=_GREYS[shape.material], ec=edge, lw=0.4, **layer)
            return shape.outline
        case Line():
            axes.plot(*zip(*shape.points, strict=True), color="black", **_STROKES[shape.stroke], **layer)
            return shape.points
        case Arrow():
            axes.annotate(
                "", shape.head, shape.tail, arrowprops={"arrowstyle": "-|>", **_ARROW}, annotation_clip=False, **layer
            )
            return shape.head, shape.tail
        case Label():
            axes.text(*shape.at, _text(shape.text, wording), ha=shape.align, va="center", **layer)
            if shape.towards:
                start = (shape.at[0] + {"left": -0.04, "center": 0, "right": 0.04}[shape.align], shape.at[1])
                axes.plot(
                    *zip(start, shape.towards, strict=True),
                    color="black",
                    lw=0.4,
                    marker="o",
                    ms=1.6,
                    markevery=[1],
                    **layer,
                )
            return [shape.at]
        case Extent():
            return _extent(axes, shape, wording, layer)


def _extent(axes: Any, extent: Extent, wording: Wording, layer: dict[str, Any]) -> Sequence[Point]:
    start, end = complex(*extent.start), complex(*extent.end)
    left = 1j * (end - start) / abs(end - start)
    ends = [(moved.real, moved.imag) for moved in (start + left * extent.offset, end + left * extent.offset)]
    for foot, tip in zip((extent.start, extent.end), ends, strict=True):
        axes.plot(*zip(foot, tip, strict=True), color="black", lw=0.35, **layer)
    axes.annotate("", ends[1], ends[0], arrowprops={"arrowstyle": "<|-|>", **_ARROW}, annotation_clip=False, **layer)
    middle = (start + end) / 2 + left * (extent.offset + math.copysign(0.14, extent.offset))
    angle = math.degrees(math.atan2((end - start).imag, (end - start).real))
    axes.text(middle.real, middle.imag, _text(extent.label, wording), ha="center", va="center", rotation=angle, **layer)
    return [*ends, (middle.real, middle.imag)]
