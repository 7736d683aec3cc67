"""Write the range of each check for its sheet: python -m calcdoc.validation.spreads"""

import csv
from dataclasses import astuple, fields

from calcdoc.report.view.solver_ranges import TABLE, SolverRange
from calcdoc.validation.ratios import OVERALL, Spread, ratios_for
from calcdoc.validation.studies import all_studies


def measured_ranges() -> list[SolverRange]:
    """Where a check has been compared by limit loads and by values, the limit loads say more."""
    ranges = []
    for check in sorted({check for study in all_studies().values() for check in study.checks}):
        studies = [study for study in all_studies().values() if check in study.checks and ratios_for(study, check)]
        studies = [study for study in studies if study.loads] or studies
        if not studies:
            continue
        spread = Spread.of([ratio for study in studies for ratio in ratios_for(study, check)])
        overall = [ratio for study in studies for ratio in ratios_for(study, OVERALL)]
        solvers = ", ".join(dict.fromkeys(study.solver.split()[0] for study in studies))
        highest = max(overall, default=0.0) if studies[0].loads else None
        ranges.append(SolverRange(check, solvers, spread.count, spread.lowest, spread.mean, spread.highest, highest))
    return ranges


def _write() -> None:
    rows = [[f"{cell:.3f}" if isinstance(cell, float) else cell for cell in astuple(row)] for row in measured_ranges()]
    with TABLE.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([[field.name for field in fields(SolverRange)], *rows])


if __name__ == "__main__":
    _write()
