"""The Eurocode's checks of a column against another program for them, by values."""

import math
import random
from collections.abc import Iterator

from references.models.column import E
from references.models.eurocode_column import (
    Member,
    buckling,
    cross_section,
    interaction,
    is_class_4,
    tabulated,
    tilting,
)
from references.solvers import steelsnakes_version
from references.studies.column_designs import HEADINGS, member_of, rounded
from references.study import Proof, Row, Study, Words

_SEED = 1993
_SECTIONS = (
    *("UB 203x133x30", "UB 254x146x43", "UB 305x127x48", "UB 305x165x54", "UB 457x191x133", "UB 533x312x219"),
    *("UC 152x152x23", "UC 203x203x60", "UC 254x254x73", "UC 305x305x97", "UC 305x305x198", "UC 356x406x634"),
    *("HD 260x68.2", "HD 320x127", "HD 360x162", "HD 400x287", "HD 400x818"),
    *("HEA 200", "HEA 300", "HEB 160", "HEB 400", "HEM 500", "IPE 160", "IPE 200"),
    *("SHS 100x100x5", "SHS 200x200x8", "SHS 300x300x12.5", "SHS 250x250x10"),
    *("RHS 120x60x5", "RHS 200x100x8", "RHS 250x150x10", "RHS 400x200x16"),
    *("CHS 114.3x5", "CHS 244.5x10", "CHS 323.9x8", "CHS 273x6.3"),
)


def _design(section: str, number: int, draw: random.Random) -> Row:
    """The loads are shares of rough resistances. Every second I section takes the curves of 6.3.2.3.

    No grade makes its section one of class 4, for which steelsnakes has no effective widths.
    """
    values = tabulated(section).get_properties()
    W_st, W_wk = (1e3 * values.get(f"W_el_{axis}", values.get("W_el")) for axis in ("yy", "zz"))
    grades = [f_y for f_y in (235, 275, 355, 460) if not is_class_4(section, f_y)]
    f_y, slenderness = draw.choice(grades), draw.uniform(0.5, 1.8)
    length = slenderness * math.pi * math.sqrt(E / f_y) * 10 * values.get("i_zz", values.get("i"))
    N = draw.uniform(0.15, 0.5) * 100 * values["A"] * f_y / (1 + slenderness**2)
    strong = draw.uniform(0.15, 0.45) * W_st * f_y * (number % 7 != 6)
    weak = draw.uniform(0.1, 0.3) * W_wk * f_y * (number % 3 == 0)
    psi_strong, psi_weak = (draw.choice((1, 0.5, 0, -0.5, -1)) for _ in range(2))
    M_st, M_wk = rounded(strong / 1e6), rounded(weak / 1e6)
    loads = rounded(N / 1e3), M_st, psi_strong * M_st, M_wk, psi_weak * M_wk
    return {
        "section": section,
        "yield_strength [MPa]": f_y,
        "length [m]": rounded(length / 1e3),
        "loads": "design",
        **{heading: load for heading, load in zip(HEADINGS, loads, strict=True) if load},
        **({"ltb_method": "rolled"} if number % 2 and strong and "HS" not in section else {}),
        "gamma_M0": 1,
        "gamma_M1": 1,
    }


def _analyse(design: Row) -> Row:
    """The design is drawn here, because its loads come from the tables of steelsnakes."""
    section = str(design["section"])
    row = _design(section, _SECTIONS.index(section), random.Random(f"{_SEED} {section}"))
    return {**row, **dict(_values(_member(row)))}


def _member(row: Row) -> Member:
    """The Eurocode gives no C1. steelsnakes would take 1/kc², and is given the usual parabola instead."""
    f_y, length, N, *moments = member_of(row)
    (strong, psi_strong), (weak, psi_weak) = ((top, bottom / top if top else 1) for top, bottom in moments)
    C_1, method = min(1.75 - 1.05 * psi_strong + 0.3 * psi_strong**2, 2.5), str(row.get("ltb_method", "general"))
    return Member(str(row["section"]), f_y, length, N, strong, psi_strong, weak, psi_weak, method, C_1)


def _values(member: Member) -> Iterator[tuple[str, float]]:
    section = cross_section(member)
    if section.method == "plastic":
        for axis, moment, resistance in (("y", member.strong, section.M_y_Rd), ("z", member.weak, section.M_z_Rd)):
            yield from [(f"ec3_section.M_N_{axis}_Rd [kNm]", resistance / 1e6)] if moment else []
    compressed = buckling(member, section.section_class)
    yield from ((f"ec3_buckling.chi_{mode.axis}", mode.chi) for mode in compressed.modes[:2])
    yield "ec3_buckling.N_b_Rd [kN]", compressed.N_b_Rd / 1e3
    if member.strong and (bent := tilting(member, section.section_class)).susceptible:
        yield "ec3_ltb.M_cr [kNm]", bent.M_cr / 1e6
        yield "ec3_ltb.M_b_Rd [kNm]", bent.M_b_Rd / 1e6
    if member.strong or member.weak:
        both = interaction(member)
        yield "ec3_interaction.s_y", both.utilisation_y
        yield "ec3_interaction.s_z", both.utilisation_z


def _euler() -> float:
    length, I = 5000, math.pi * (244.5**4 - 224.5**4) / 64
    return float(buckling(Member("CHS 244.5x10", 355, length, 1)).modes[0].N_cr / (math.pi**2 * E * I / length**2))


def _first_yield() -> float:
    """Curve a is the load at which a column with a bow of 0.21 (λ − 0.2) W/A first yields."""
    mode = buckling(Member("SHS 200x200x8", 355, 6000, 1)).modes[0]
    return float(mode.chi * (1 + 0.21 * (mode.lambda_bar - 0.2) / (1 - mode.chi * mode.lambda_bar**2)))


STEELSNAKES = Study(
    name="column_steelsnakes",
    title=Words("Columns by another program for the Eurocode", "Stützen nach einem anderen Programm für den Eurocode"),
    kind="steel_column",
    solver=steelsnakes_version,
    designs={section: {"section": section} for section in _SECTIONS},
    analyse=_analyse,
    loads=(),
    checks=("ec3_section", "ec3_buckling", "ec3_ltb", "ec3_interaction"),
    bound=1.02,
    model=Words(
        "steelsnakes is a library for EN 1993-1-1 by another author. Each section gets a grade, a length and loads by "
        "seeded chance. Compared are the plastic moments under the normal force, the reduction factors and "
        "resistances for buckling, the critical moment, the resistance to lateral-torsional buckling by 6.3.2.2 or "
        "6.3.2.3, and the left sides of (6.61) and (6.62) by Annex B. steelsnakes classifies each section itself, and "
        "takes its values from tables with three digits.",
        "steelsnakes ist eine Bibliothek eines anderen Autors für EN 1993-1-1. Stahlsorte, Länge und Lasten jedes "
        "Querschnitts sind wiederholbar ausgelost. Verglichen werden die plastischen Momente unter der Normalkraft, "
        "die Abminderungsfaktoren und Widerstände für Biegeknicken, das ideale Biegedrillknickmoment, der Widerstand "
        "gegen Biegedrillknicken nach 6.3.2.2 oder 6.3.2.3 und die linken Seiten von (6.61) und (6.62) nach Anhang B. "
        "steelsnakes stuft jeden Querschnitt selbst ein und entnimmt seine Werte Tabellen mit drei Stellen.",
    ),
    leaves_out=Words(
        "This compares two readings of the standard, and says nothing about the mechanics. C1 is given to steelsnakes "
        "by the formula that calcdoc uses. There is no class 4, no shear, no transverse load and no sway. calcdoc’s "
        "dimensions of the sections are not independent of those in steelsnakes.",
        "Verglichen werden zwei Lesarten der Norm, nicht die Mechanik. C1 wird steelsnakes nach der Formel von calcdoc "
        "vorgegeben. Es fehlen Klasse 4, Querkraft, Querlasten und verschiebliche Stützen. Die Profilabmessungen von "
        "calcdoc sind von denen in steelsnakes nicht unabhängig.",
    ),
    proofs=(
        Proof(
            Words(
                "Critical load of a tube, against Euler’s load from its dimensions",
                "Ideale Knicklast eines Rundrohrs, gegen die Eulerlast aus seinen Abmessungen",
            ),
            _euler,
            0.005,
        ),
        Proof(
            Words(
                "Stress in a bowed column at its buckling resistance, against the yield strength",
                "Spannung der vorgekrümmten Stütze beim Knickwiderstand, gegen die Streckgrenze",
            ),
            _first_yield,
            0.001,
        ),
    ),
    quick=(_SECTIONS[1], _SECTIONS[-6]),
)
STUDIES = (STEELSNAKES,)
