"""The command validate."""

from argparse import Namespace

from calcdoc.cli.terminal import FAILED, PASSED, say
from calcdoc.output import write_files
from calcdoc.validation.comparing import compare, reference_cases
from calcdoc.validation.coverage import ORIGINS, coverage
from calcdoc.validation.ratios import OVERALL, Spread, beyond_bound, ratios_for
from calcdoc.validation.report import file_name, validation_pdf
from calcdoc.validation.studies import all_studies, proof_holds


def validate(options: Namespace) -> int:
    comparisons = [each for case in reference_cases() for each in compare(case)]
    for part, origins in ORIGINS.items():
        own = [each for each in comparisons if each.origin in origins]
        corrected = sum(each.stated != each.target for each in own)
        note = f" ({corrected} of them against a corrected value)" if corrected else ""
        say(f"{part}: {sum(each.holds for each in own)} of {len(own)} values hold{note}")
    failing = [each for each in comparisons if not each.holds]
    for each in failing:
        say(f"DOES NOT HOLD: {each.case.id}, {each.check}.{each.name}: expected {each.target}, got {each.ours}")
    studies_hold = _say_studies()
    without = [row.name for row in coverage(comparisons) if not row.has_outside_reference]
    say(f"No outside reference: {', '.join(without) or 'none'}")
    file = options.out / file_name(options.language)
    write_files({file: validation_pdf(comparisons, options.pdfa, options.language)})
    say(f"Wrote {file}")
    return PASSED if studies_hold and not failing else FAILED


def _say_studies() -> bool:
    """Whether all of them hold."""
    studies = all_studies().values()
    stalled = sum(len(study.stalled) for study in studies)
    beyond = [f"{study.name}, {each.design.name}" for study in studies for each in beyond_bound(study)]
    solved = sum(len(study.designs) for study in studies) - stalled
    say(f"outside solver: {solved - len(beyond)} of {solved} designs hold, and {stalled} more did not converge")
    for study in studies:
        if ratios := ratios_for(study, OVERALL):
            spread = Spread.of(ratios)
            say(
                f"  {study.name}: passes up to {spread.mean:.2f} of the limit on average, {spread.highest:.2f} at worst"
            )
    unproven = [
        f"{study.name}, {proof['what']['en']}" for study in studies for proof in study.proofs if not proof_holds(proof)
    ]
    for place in (*beyond, *unproven):
        say(f"DOES NOT HOLD: {place}")
    return not beyond and not unproven
