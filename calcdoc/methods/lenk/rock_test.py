"""The rock's modulus from a test in the opening, which Lenk asks for in §II f."""

from calcdoc.methods.lenk.source import LENK
from calcdoc.sheet import Check, Sheet
from calcdoc.sheet.sources import MECHANICS
from calcdoc.text import _
from calcdoc.units.measures import STRESS


def rock_test(sheet: Sheet) -> None:
    p, u, a, nu = map(sheet.given, ("test_pressure", "test_displacement", "test_radius", "rock_poisson_ratio"))
    text = _("Modulus of endless rock that widens so far under this pressure")
    sheet.let("E_test", (1 + nu) * p * a / u, STRESS, text, MECHANICS, shown="E_prime")
    text = _(
        "The rock and the backfill round the lining are as stiff as those of the test, under the lining’s pressure."
    )
    sheet.assume(text, LENK.at("§III"))


ROCK_TEST = Check(
    "rock_test",
    _("Modulus of the rock from a test"),
    rock_test,
    [LENK],
    [
        _(
            "Lenk expects a reliable modulus only from a test on site, but gives no formula for one. Here a uniform "
            "pressure acts on the wall of a round opening, and the wall’s whole radial displacement is measured."
        )
    ],
)
