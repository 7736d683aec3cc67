"""Readers for the names of sections and of their steel."""

import re
from dataclasses import dataclass

from calcdoc.elements.steel import Grade
from calcdoc.errors import Unreadable, quoted
from calcdoc.methods.sections.table import HOLLOW_SERIES, rolled_sections, series_of
from calcdoc.methods.steel_grades.table import grade_named
from calcdoc.units.reading import Notation

_SIZE = r"[0-9]{1,4}(?:[.,][0-9]{1,2})?"
_BY_SIZES = re.compile(rf"(UK?[BC]|HD|[SRC]HS)({_SIZE}(?:X{_SIZE})*)")
_HOLLOW_FORMS = {"SHS": "SHS 200x200x6.3", "RHS": "RHS 200x100x8", "CHS": "CHS 244.5x10"}


@dataclass(frozen=True)
class SectionName:
    expects: str = (
        'a section of the series IPE, HEA, HEB, HEM, UB, UC or HD, such as "HEA 200" or "UC 254x254x73", or a '
        'hot-finished hollow one, such as "SHS 200x200x6.3", "RHS 200x100x8" or "CHS 244.5x10"'
    )

    def read(self, raw: object, notation: Notation) -> str:
        name = _spelt(str(raw))
        if series_of(name) in HOLLOW_SERIES and " " in name:
            return _hollow(name, raw)
        if name not in rolled_sections():
            raise Unreadable(f"{quoted(raw)} is not in the table of sections; {self._hint(name)}")
        return name

    def _hint(self, name: str) -> str:
        series = series_of(name)
        sizes = [known.split()[1] for known in rolled_sections() if series_of(known) == series]
        if alike := [size for size in sizes if "x" in size and f"{series} {size.split('x')[0]}" == name.split("x")[0]]:
            return f"of that height, {series} has the sizes {', '.join(alike)}"
        outlines = dict.fromkeys(re.sub(r"x[^x]+$", "x…", size) for size in sizes)
        return f"{series} has the sizes {', '.join(outlines)}" if sizes else f"expected {self.expects}"


def _spelt(text: str) -> str:
    """As the tables spell it. The series may also follow the sizes, as in "254x254x73 UC"."""
    compact = re.sub(r"[×*/]", "X", re.sub(r"[\s_-]", "", text).upper())
    if found := _BY_SIZES.fullmatch(re.sub(r"^([0-9][0-9.,X]*)(UK?[BC]|[SRC]HS)$", r"\2\1", compact)):
        sizes = (f"{float(size.replace(',', '.')):g}" for size in found[2].split("X"))
        return f"{found[1].replace('K', '')} {'x'.join(sizes)}"
    return re.sub(r"^(IPE|HE[ABM])", r"\1 ", re.sub(r"^HE([0-9]+)([ABM])$", r"HE\2\1", compact))


def _hollow(name: str, raw: object) -> str:
    series, sizes = series_of(name), [float(size) for size in name.split()[1].split("x")]
    if series == "SHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    if len(sizes) != (2 if series == "CHS" else 3) or not all(sizes):
        raise Unreadable(f'{quoted(raw)} needs its outer size and its wall in mm, as in "{_HOLLOW_FORMS[series]}"')
    *sides, wall = sizes
    if series == "SHS" and sides[0] != sides[1]:
        raise Unreadable(f"{quoted(raw)} is not square; name it RHS")
    if sides[0] < sides[-1]:
        raise Unreadable(f"{quoted(raw)} needs its longer side first, and the moments about its own strong axis")
    if 4 * wall > sides[-1]:
        raise Unreadable(f"{quoted(raw)} has a wall of more than a quarter of its width; a decimal mark may be missing")
    series = "SHS" if series == "RHS" and sides[0] == sides[1] else series
    return f"{series} {'x'.join(f'{size:g}' for size in sizes)}"


@dataclass(frozen=True)
class SectionGrade(Grade):
    """The grade of a hollow section ends in H, as in S355J2H."""

    def read(self, raw: object, notation: Notation) -> str:
        hollow = re.fullmatch(r"(S.*)H", str(raw).strip().upper())
        return (hollow and grade_named(hollow[1])) or super().read(raw, notation)
