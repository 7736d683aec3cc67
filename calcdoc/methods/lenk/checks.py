from collections.abc import Callable
from functools import partial

from calcdoc.methods.lenk.figures import ring_figures, rubble_figures
from calcdoc.methods.lenk.full_load import FullLoad
from calcdoc.methods.lenk.own_load import own_load, solve_own_load
from calcdoc.methods.lenk.ring import LoadedRing
from calcdoc.methods.lenk.rock import rock_pressure
from calcdoc.methods.lenk.source import LENK
from calcdoc.methods.lenk.states import full_load_check, under_water_check
from calcdoc.methods.lenk.worst_cases import WorstCase, ring_stability
from calcdoc.sheet import Check, Sheet
from calcdoc.text import _

_SIGNS = _(
    "The angle $phi$ runs clockwise from the crown. Radial load is positive inwards and tangential "
    "load clockwise. $N$ and $sigma$ are positive in compression, $M$ with tension inside, and "
    "$delta$ outwards. The ring is elastic and uncracked. Where allowed stresses are given, "
    "the stresses are checked against them with no further safety factor."
)
_CASE_1, _CASE_2 = WorstCase(all_round=False), WorstCase(all_round=True)

ROCK_PRESSURE = Check(
    "rock_pressure",
    _("Rock pressure (Lenk)"),
    rock_pressure,
    [LENK],
    [
        _(
            "Kirsch’s stresses round a circular opening show whether crown and wall hold. Where the wall is crushed, "
            "a ring of rubble carries part of the stress at the radius of failure, and the rest reaches the lining. "
            "Lenk calls the result a rough estimate, to be weighed against experience."
        )
    ],
    rubble_figures,
)
CASE_1 = Check(
    "lining_case_1",
    _("Lining, worst case I (Lenk)"),
    _CASE_1,
    [LENK],
    [_("The full rock pressure acts on 90° at the crown and at the invert, with friction towards the walls."), _SIGNS],
    ring_figures(_CASE_1, _CASE_1.solve),
)
CASE_2 = Check(
    "lining_case_2",
    _("Lining, worst case II (Lenk)"),
    _CASE_2,
    [LENK],
    [_("The full rock pressure acts all round, with friction from crown and invert towards the walls."), _SIGNS],
    ring_figures(_CASE_2, _CASE_2.solve),
)
_SECOND_READING = _(
    "The same load case with the friction on the ring’s axis, as in Lenk’s examples with passive pressure. The surface "
    "moments shrink his scale factor, so they can make the ring look safer than it is. Unless surface_moments is "
    "given, the verdict of the load case takes the worse of the two readings."
)
CASE_1_NO_MOMENTS = Check(
    _CASE_1.second_reading,
    _("Lining, case I without surface moments (Lenk)"),
    _CASE_1.without_moments,
    [LENK],
    [_SECOND_READING],
)
CASE_2_NO_MOMENTS = Check(
    _CASE_2.second_reading,
    _("Lining, case II without surface moments (Lenk)"),
    _CASE_2.without_moments,
    [LENK],
    [_SECOND_READING],
)
OWN_LOAD = Check(
    "lining_own_load",
    _("Lining under a chosen load (Lenk)"),
    own_load,
    [LENK],
    [_("The load is one of Lenk’s radial shapes, or the engineer’s own. No friction is added to it."), _SIGNS],
    ring_figures(own_load, solve_own_load),
)
_FULL_LOAD = _(
    "The same load case, but the load stays in full where the ring moves away from the rock, as the weight of loose "
    "rock does. The rock resists only where the ring presses into it. It is endless and elastic, whatever the "
    "rule for the bedding number, and its reaction has no friction. The verdict of the load case takes the worse of "
    "these stresses and Lenk’s."
)
_FREE: dict[Check, Callable[[Sheet], LoadedRing]] = {
    CASE_1: _CASE_1.solve_free,
    CASE_2: _CASE_2.solve_free,
    OWN_LOAD: partial(solve_own_load, is_free=True),
}
FULL_LOADS = {
    check: Check(full_load_check(check.name), title, method, [LENK], [_FULL_LOAD], ring_figures(None, method.solve))
    for check, title in (
        (CASE_1, _("Lining, case I with the load staying in full")),
        (CASE_2, _("Lining, case II with the load staying in full")),
        (OWN_LOAD, _("Lining, with the chosen load staying in full")),
    )
    for method in [FullLoad(_FREE[check])]
}
_UNDER_WATER = _(
    "The load stays in full, and the water shortens the ring. The ring then presses less on the rock, and bends more. "
    "This sheet gives the forces from the load and the rock’s reaction. The checks that use them add the normal force "
    "of the water."
)
UNDER_WATER = {
    check: Check(under_water_check(check.name), title, FullLoad(_FREE[check], True), [LENK], [_UNDER_WATER])
    for check, title in (
        (CASE_1, _("Lining, case I under water")),
        (CASE_2, _("Lining, case II under water")),
        (OWN_LOAD, _("Lining, with the chosen load under water")),
    )
}
STABILITY = Check(
    "ring_stability",
    _("Buckling of the lining"),
    ring_stability,
    [LENK],
    [_("The ring is taken as free, with the largest rock pressure all round. The support of the rock is not counted.")],
)
