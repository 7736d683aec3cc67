"""The section to scale, and the column with its moment diagrams."""

import math

from calcdoc.elements.declaration import Inputs
from calcdoc.elements.sketching import dimension
from calcdoc.formula import symbol
from calcdoc.methods.column import AXES
from calcdoc.methods.sections.hollow import OUTER_RADIUS
from calcdoc.methods.sections.table import HOLLOW_SERIES, hollow_dimensions, rolled_sections, series_of
from calcdoc.methods.sections.values import DIMENSIONS
from calcdoc.sheet import Given
from calcdoc.sheet.figures import Area, Arrow, Drawing, Extent, Label, Line, Point, Shape
from calcdoc.sheet.shapes import polar, spaced
from calcdoc.text import _
from calcdoc.units.measures import LENGTH, MOMENT, Amount


def sketch(inputs: Inputs) -> Drawing:
    name = inputs["section"].value if "section" in inputs else ""
    if series_of(name) in HOLLOW_SERIES:
        section = _hollow(name)
    elif name:
        listed = rolled_sections()[name]
        section = _section({key: _length(listed[key], mark) for key, (mark, _text) in DIMENSIONS.items()})
    else:
        section = _section(inputs)
    caption = _("The section to scale, and the column with its service loads")
    if "loads" in inputs and inputs["loads"].value == "design":
        caption = _("The section to scale, and the column with its design loads")
    return Drawing(caption, section + _column(inputs), 56)


def _length(value: float, mark: str) -> Given:
    return Given(value, "", symbol(mark, LENGTH))


def _hollow(name: str) -> list[Shape]:
    sizes, is_round = hollow_dimensions(name), series_of(name) == "CHS"
    listed = {mark: _length(size, mark) for mark, size in zip("dt" if is_round else "hbt", sizes, strict=True)}
    x, t = sizes[-2] / sizes[0], 2 * sizes[-1] / sizes[0]
    outer, inner = (1.0, 1 - t) if is_round else (OUTER_RADIUS * t, t)
    shapes: list[Shape] = [
        Area(_rounded(x, 1, outer), "steel"),
        Area(_rounded(x - t, 1 - t, inner), "void"),
        Extent((-x, -1), (-x, 1), dimension(listed, "d" if is_round else "h"), 0.2),
        Label(dimension(listed, "t"), (0.25, -1.3), "left", towards=(0, t / 2 - 1)),
    ]
    return shapes if is_round else [*shapes, Extent((-x, 1), (x, 1), dimension(listed, "b"), 0.2)]


def _rounded(x: float, y: float, r: float) -> list[Point]:
    """The outline of a rectangle with these half sides and round corners."""
    quarter = [polar(r, angle, (x - r, y - r)) for angle in spaced(0, math.pi / 2, 16)]
    half = [*quarter, *((u, -v) for u, v in reversed(quarter))]
    return [*half, *((-u, -v) for u, v in half)]


def _section(inputs: Inputs) -> list[Shape]:
    scale = 2 / max(inputs["height"].value, inputs["width"].value)
    h, b, t_w, t_f, r = (inputs[key].value * scale for key in DIMENSIONS)
    fillet = [polar(r, angle, (t_w / 2 + r, h / 2 - t_f - r)) for angle in spaced(0, -math.pi / 2, 8)]
    quarter = [(b / 2, h / 2), (b / 2, h / 2 - t_f), *fillet]
    half = [*quarter, *((x, -y) for x, y in reversed(quarter))]
    return [
        Area([*half, *((-x, -y) for x, y in half)], "steel"),
        Extent((-b / 2, h / 2), (b / 2, h / 2), dimension(inputs, "width"), 0.2),
        Extent((-b / 2, -h / 2), (-b / 2, h / 2), dimension(inputs, "height"), 0.2),
        Label(dimension(inputs, "web_thickness"), (0.35, 0), "left", towards=(t_w / 2, 0)),
        Label(dimension(inputs, "root_radius"), (0.35, 0.45), "left", towards=fillet[4]),
        Label(dimension(inputs, "flange_thickness"), (0.35, -0.45), "left", towards=(min(0.28, 0.45 * b), t_f - h / 2)),
    ]


def _column(inputs: Inputs) -> list[Shape]:
    x = 2.7
    shapes: list[Shape] = [
        Line([(x, -1), (x, 1)], "bold"),
        Line([(x, -1), (x - 0.1, -1.15), (x + 0.1, -1.15), (x, -1)]),
        Arrow((x, 1.4), (x, 1.02)),
        Label(dimension(inputs, "axial_force"), (x, 1.55)),
        Extent((x - 0.22, -1), (x - 0.22, 1), dimension(inputs, "length"), 0.2),
    ]
    if all(inputs[f"buckling_length_{axis.name}"].value <= inputs["length"].value for axis in AXES):
        shapes += [Line([(x, 1), (x + 0.15, 1.1), (x + 0.15, 0.9), (x, 1)]), Line([(x + 0.2, 0.88), (x + 0.2, 1.12)])]
    for axis, title in zip(AXES, (_("Strong axis"), _("Weak axis")), strict=True):
        top, bottom = (inputs[key].value for key in axis.moment_keys)
        span = inputs[axis.span_key].value if axis.span_key in inputs else 0
        if top or bottom or span:
            x += 1.5
            stretch = 0.45 / max(abs(top), abs(bottom), abs(span))
            mean = (top + bottom) / 2
            bulge = span - mean if span else 0
            curve = [
                (x + (mean + (top - mean) * y + bulge * (1 - y**2)) * stretch, y)
                for y in spaced(1, -1, 21 if span else 2)
            ]
            shapes += [
                Area([(x, 1), *curve, (x, -1)], "load"),
                Line([(x, -1), (x, 1)], "bold"),
                Label(title, (x, 1.55)),
                Label(_("{value}", value=Amount(top, MOMENT)), (x, 1.17)),
                Label(_("{value}", value=Amount(bottom, MOMENT)), (x, -1.2)),
            ]
            if span:
                value = _("{value}", value=Amount(span, MOMENT))
                shapes.append(Label(value, (x - math.copysign(0.06, span), 0), "right" if span > 0 else "left"))
    return shapes
