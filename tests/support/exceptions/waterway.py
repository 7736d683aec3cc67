from support.exceptions import Excuse

EXCEPTIONS = [
    Excuse(
        "verdict",
        "lined",
        "A reach without steel has no plate to check. The rock cover then has the verdict.",
        lambda before, after: any(run.check.name == "rock_cover" for run in after.verdicts.values()),
    ),
    Excuse(
        "verdict",
        "embedded",
        "A free pipe buckles in another way and passes nothing on to the rock, so it has other checks.",
    ),
]
