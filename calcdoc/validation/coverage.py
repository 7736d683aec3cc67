"""What each check rests on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.elements import KINDS
from calcdoc.elements.calculation import CALCULATION
from calcdoc.text import Text
from calcdoc.validation.comparing import Comparison
from calcdoc.validation.ratios import ratios_for
from calcdoc.validation.studies import all_studies

ORIGINS = {"printed": ("printed",), "measured": ("measured",), "recomputed": ("recomputed", "rule")}
REPEATS = {
    "amstutz_mu_1": "amstutz",
    "amstutz_no_prestress": "amstutz",
    "amstutz_faults": "amstutz",
    "amstutz_plain": "amstutz",
    "ring_with_strip_45": "ring_section",
    "sharing_cracked": "load_sharing",
    "sharing_shrunk": "load_sharing",
    "sharing_no_gap": "load_sharing",
    "sharing_no_gap_sound": "load_sharing",
    "lining_case_1_no_moments": "lining_case_1",
    "lining_case_2_no_moments": "lining_case_2",
    "lining_case_1_full_load": "lining_case_1",
    "lining_case_2_full_load": "lining_case_2",
    "lining_own_load_full_load": "lining_own_load",
    "lining_case_1_under_water": "lining_case_1",
    "lining_case_2_under_water": "lining_case_2",
    "lining_own_load_under_water": "lining_own_load",
    "column_sway": "ec3_interaction",
}
"""Sheets that run the formulas of another check with other inputs, and so rest on what that one rests on."""


@dataclass(frozen=True)
class Coverage:
    """`counts` are by origin, and `solved` counts the comparisons with an outside solver."""

    name: str
    title: Text
    counts: Mapping[str, int]
    solved: int
    has_outside_reference: bool


def coverage(comparisons: Sequence[Comparison]) -> list[Coverage]:
    """Circular cases are no outside reference."""
    rows = []
    checks = (check for kind in KINDS.values() if kind is not CALCULATION for check in kind.checks)
    for name, title in {check.name: check.title for check in checks if check.name not in REPEATS}.items():
        own = [each for each in comparisons if REPEATS.get(each.check, each.check) == name]
        counts = {part: sum(each.origin in origins for each in own) for part, origins in ORIGINS.items()}
        solved = sum(len(ratios_for(study, name)) for study in all_studies().values() if name in study.checks)
        published = any(each.origin in ("printed", "measured") and not each.case.circular for each in own)
        rows.append(Coverage(name, title, counts, solved, published or solved > 0))
    return rows
