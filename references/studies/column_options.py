"""Columns with a transverse load, and with the curves of 6.3.2.3 for lateral-torsional buckling."""

from dataclasses import replace

from references.models.column import Column, SpanLoad, collapse_factor
from references.models.section import Shape
from references.solvers import opensees_version
from references.studies.column import LEAVES_OUT, MODEL
from references.studies.column import STUDIES as END_MOMENT_STUDIES
from references.studies.column_designs import HEADINGS, LOADS, Design, column_of, scaled_loads
from references.studies.column_proofs import CRITICAL_MOMENT
from references.study import Proof, Row, Study, Words
from references.tables import read_rows

_SPANS = ("moment_strong_span [kNm]", "moment_weak_span [kNm]")
_EUROCODE_ALONE = {"skip": "herzog_section herzog_strong herzog_weak herzog_ltb column_safeguards"}


def _span_row(design: Design) -> Row:
    """The design's moments become those at mid-height. Each `psi` is both end moments over that."""
    row = dict(design._replace(psi_strong=0, psi_weak=0).row)
    for span, ends, psi in zip(
        _SPANS, (HEADINGS[1:3], HEADINGS[3:]), (design.psi_strong, design.psi_weak), strict=True
    ):
        if moment := float(row.pop(ends[0], 0) or 0):
            row |= {span: moment, **dict.fromkeys(ends if psi else (), psi * moment)}
    return row


def _analyse_span(row: Row) -> Row:
    """The load is an even one, which gives the fullest moment diagram."""
    column = column_of(row)
    strong, weak = (1e6 * float(row.get(span) or 0) for span in _SPANS)
    loaded = replace(column, span=SpanLoad(strong - column.strong[0], weak - column.weak[0]))
    return scaled_loads(row, collapse_factor(loaded), (*HEADINGS, *_SPANS))


def _plastic_hinge() -> float:
    shape = Shape(h=300, b=150, t_w=7, t_f=10, r=0)
    moment = 235 * (150 * 10 * 290 + 7 * 280**2 / 4)
    return collapse_factor(Column(shape, 1e5, 235, 3000, 0, held="both flanges", span=SpanLoad(moment)))


_SPAN_DESIGNS = (
    Design("HEB 200", 235, 1.0, 0.5, 0.4, 0, held="both flanges"),
    Design("IPE 300", 235, 1.5, 0, 0.6, 0),
    Design("IPE 300", 355, 1.2, 0.4, 0.4, 0),
    Design("HEA 200", 355, 1.2, 0.2, 0.6, 0),
    Design("IPE 600", 235, 2.0, 0.1, 0.3, -1),
    Design("HEB 300", 460, 0.8, 0.6, weak=0.4, psi_weak=0),
    Design("HEA 400", 275, 1.0, 0.4, 0.3, 0.5, 0.3, 0),
)
SPAN = Study(
    name="column_span",
    title=Words("Columns with a transverse load", "Stützen mit Querlast"),
    kind="steel_column",
    solver=opensees_version,
    designs={design.name: _span_row(design) for design in _SPAN_DESIGNS},
    analyse=_analyse_span,
    loads=(*LOADS, "moment_strong_span", "moment_weak_span"),
    checks=("ec3_ltb", "ec3_interaction"),
    bound=1.08,
    model=Words(
        f"{MODEL.en} An even transverse load acts on the flange that it pushes, or about the weak axis on the web. In "
        "a design’s name, ψ is both end moments over the moment at mid-height.",
        f"{MODEL.de} Eine Gleichlast drückt auf den Gurt oder, um die schwache Achse, auf den Steg. Im Namen eines "
        "Entwurfs ist ψ das Verhältnis beider Endmomente zum Moment in halber Höhe.",
    ),
    leaves_out=LEAVES_OUT,
    proofs=(
        CRITICAL_MOMENT,
        Proof(
            Words(
                "A held beam under an even load, against its plastic moment",
                "Gehaltener Träger unter Gleichlast, gegen sein plastisches Moment",
            ),
            _plastic_hinge,
            0.015,
        ),
    ),
    quick=(_SPAN_DESIGNS[0].name,),
)


def _by_rolled_curves(study: Study, title: Words) -> Study:
    """The model is the same whichever curves calcdoc takes, so the limits are those of the study's own table."""

    def analyse(row: Row) -> Row:
        name = next(name for name, design in designs.items() if design == row)
        limit = read_rows(study)[name]
        return {heading: float(limit[heading]) for heading in HEADINGS if heading in row}

    designs = {name: {**row, **_EUROCODE_ALONE, "ltb_method": "rolled"} for name, row in study.designs.items()}
    checks = [check for check in study.checks if check.startswith("ec3")] + ["column_rolled"]
    return replace(study, name=f"{study.name}_rolled", title=title, designs=designs, analyse=analyse, checks=checks)


_BY_NAME = {study.name: study for study in END_MOMENT_STUDIES}
STUDIES = (
    SPAN,
    _by_rolled_curves(
        _BY_NAME["column_beams"],
        Words("Beams by the curves of 6.3.2.3", "Träger nach den Kurven aus 6.3.2.3"),
    ),
    _by_rolled_curves(
        _BY_NAME["column_lateral_torsional"],
        Words("Columns by the curves of 6.3.2.3", "Stützen nach den Kurven aus 6.3.2.3"),
    ),
)
