from support.exceptions import Excuse


def _smooth_liner_changes_range(before, after):
    def is_in_range(outcome):
        return all(outcome.run.checks[name].sheet.in_range for name in ("amstutz", "jacobsen", "liner_collapse"))

    return before.value("embedded") and "amstutz" in before.run.checks and is_in_range(before) != is_in_range(after)


def _lobe_comes_into_range(before, after):
    def counts_the_lobe(outcome):
        return "p_u" in outcome.run.checks["shell_inside_rings"].sheet.values

    return before.governing == "shell_inside_rings" and not counts_the_lobe(before) and counts_the_lobe(after)


EXCEPTIONS = [
    Excuse(
        "verdict",
        "embedded rings",
        "The pipe then buckles in another way, and the checks of that arrangement take the place of the others.",
    ),
    Excuse(
        "harm branch",
        "dowel_spacing_hoop dowel_spacing_axial dowel_stiffness rigid_dowels thickness radius",
        "Very close dowels and very thick walls are beyond the range of the smooth liner. A design that enters that "
        "range can pass, and its rings can then fall back on it.",
        _smooth_liner_changes_range,
    ),
    Excuse(
        "branch",
        "radius ring_spacing",
        "Feder's lobe inside the rings is in range only up to a spacing of half the radius. Beyond that, tight rings "
        "resist only with the pressure that loosens them, which is a lower bound.",
        _lobe_comes_into_range,
    ),
    Excuse(
        "harm",
        "buckling_safety",
        "Feder's (34) raises the stress allowed under prestressed rings with this factor, up to the yield strength. "
        "The stress from the shrink fit does not grow with it.",
        lambda before, after: before.governing == "shell_stress",
    ),
    Excuse(
        "token",
        "external_pressure",
        "Any external pressure turns the checks against buckling on, that of the grouting among them.",
        lambda before, after: before.is_kinder_than(after, by=0),
    ),
]
