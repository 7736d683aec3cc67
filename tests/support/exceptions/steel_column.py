from calcdoc.formula.evaluation import NOISE
from support.exceptions import Excuse

DIMENSIONS = "height width web_thickness flange_thickness root_radius"
LENGTHS = "length buckling_length_strong buckling_length_weak torsional_restraint_spacing"
STRONG_MOMENTS, WEAK_MOMENTS = "moment_strong_top moment_strong_bottom", "moment_weak_top moment_weak_bottom"
SPAN_MOMENTS = "moment_strong_span moment_weak_span"
LATERAL_TORSIONAL = {"herzog_ltb", "ec3_ltb", "column_rolled"}
FORCE = "axial_force permanent_force accompanying_force"
FORCE += " load_factor permanent_factor accompanying_factor resistance_factor"


def found(outcome, name):
    check, _, value = name.partition(".")
    return outcome.run.checks[check].sheet.values.get(value) if check in outcome.run.checks else None


def pairs(names, before, after):
    both = [(found(before, name), found(after, name)) for name in names.split()]
    return [pair for pair in both if None not in pair]


def falls(names):
    return lambda before, after: any(new < old for old, new in pairs(names, before, after))


def differs(names):
    return lambda before, after: any(new != old for old, new in pairs(names, before, after))


def smaller_end_moment_grows(before, after):
    def grows(key, other):
        old, new, far = before.value(key), after.value(key), before.value(other)
        return new != old and new * far < 0 and abs(old) < abs(far)

    return any(grows(*keys) or grows(*keys[::-1]) for keys in (STRONG_MOMENTS.split(), WEAK_MOMENTS.split()))


def transverse_load_falls(before, after):
    def free_moment(outcome, axis):
        top, bottom, span = (outcome.value(f"moment_{axis}_{place}") for place in ("top", "bottom", "span"))
        return abs(span - (top + bottom) / 2) if span else 0

    return any(free_moment(after, axis) < free_moment(before, axis) for axis in ("strong", "weak"))


def governing_verdict_is_lost(before, after):
    return before.governing in after.run.checks and before.governing not in after.verdicts


def web_leaves_class_2(before, after):
    classes = pairs("herzog_section.class_w", before, after)
    is_no_new_pass = before.status == "pass" or after.status != "pass"
    return is_no_new_pass and any(old <= 2 < new for old, new in classes)


def line_ends(before, after):
    return any(new <= 0 < old for old, new in pairs("column_safeguards.M_K", before, after))


def lost_verdicts_are_out_of_range(before, after):
    lost = before.verdicts.keys() - after.verdicts.keys()
    return all(name in after.run.checks and not after.run.checks[name].sheet.in_range for name in lost)


def shear_governs(before, after):
    return before.governing == "ec3_section" and any(found(before, f"ec3_section.V_{mark}_Ed") for mark in "yz")


def shear_exhausts_the_section(before, after):
    return shear_governs(before, after) and not before.run.checks["ec3_section"].sheet.verdicts[0].held


def curve_changes(before, after):
    def herzogs_curves(outcome):
        h, b, t_w, t_f, _r = map(outcome.value, DIMENSIONS.split())
        return h / b <= 1.2 * (1 + NOISE), max(t_w, t_f) <= 0.05 * (1 + NOISE)

    eurocodes_differ = differs("ec3_buckling.alpha_y ec3_buckling.alpha_z ec3_ltb.alpha_LT")
    return eurocodes_differ(before, after) or herzogs_curves(before) != herzogs_curves(after)


def length_overtakes(before, after):
    keys = [key for key in LENGTHS.split()[1:] if key in before.given]
    return any(before.value(key) > before.value("length") for key in keys)


def sway_becomes_possible(before, after):
    return before.status == "out_of_range" and any(
        before.value(f"sway_{axis}") and before.value(f"buckling_length_{axis}") < before.value("length")
        for axis in ("strong", "weak")
    )


def eurocode_fails_in_class_3(before, after):
    is_class_3 = found(before, "herzog_section.class_w") == 3 and before.status == "out_of_range"
    return is_class_3 and after.status == "fail" and lost_verdicts_are_out_of_range(before, after)


def in_interaction(condition):
    return lambda before, after: before.governing == "ec3_interaction" and condition(before, after)


EXCEPTIONS = [
    Excuse(
        "harm",
        f"{STRONG_MOMENTS} {WEAK_MOMENTS}",
        "In double curvature, the smaller end moment bends the column back. As it grows, less moment is left at "
        "mid-height, where the column buckles.",
        smaller_end_moment_grows,
    ),
    Excuse(
        "harm branch",
        f"{STRONG_MOMENTS} {WEAK_MOMENTS} {SPAN_MOMENTS}",
        "The transverse load is what sets the span moment apart from the line between the end moments. A larger moment "
        "that comes closer to that line means less of this load, and so less shear and less twisting.",
        transverse_load_falls,
    ),
    Excuse(
        "harm branch",
        f"{STRONG_MOMENTS} moment_strong_span",
        "A larger moment about the strong axis takes part of the web out of compression. The web then buckles later, "
        "and the section can move to a better class.",
        falls("ec3_section.class_w"),
    ),
    Excuse(
        "harm branch",
        FORCE,
        "More normal force can move the web to class 3. Herzog's plastic equations then no longer apply, and the "
        "Eurocode's utilisation may be lower than his. A column that he fails still does not pass.",
        web_leaves_class_2,
    ),
    Excuse(
        "harm branch",
        f"{LENGTHS} {DIMENSIONS} yield_strength",
        "Herzog's straight line for the lateral-torsional buckling moment falls to zero at a slenderness of about 290 "
        "to 345 in S235, while the real moment does not. Beyond that the Eurocode alone checks this kind of buckling.",
        line_ends,
    ),
    Excuse(
        "harm branch",
        LENGTHS,
        "The moment falls off more along a longer segment between supports, so its equivalent uniform moment is lower.",
        in_interaction(falls("ec3_interaction.C_my ec3_interaction.C_mz ec3_interaction.C_mLT")),
    ),
    Excuse(
        "harm",
        LENGTHS,
        "Table B.2 of the Eurocode lowers the factor k_zy as the column gets more slender about its weak axis. Under "
        "a large moment this can slightly outweigh the loss of buckling resistance.",
        in_interaction(falls("ec3_interaction.k_zy")),
    ),
    Excuse("harm branch", "length", "The same end moments cause less shear in a longer column.", shear_governs),
    Excuse(
        "harm branch",
        "length",
        "A buckling length or a spacing of restraints above the column's length means sway, or ends that are not "
        "held. A longer column with the same given value is no longer in that state.",
        length_overtakes,
    ),
    Excuse(
        "harm branch",
        "buckling_length_strong buckling_length_weak",
        "A column that sways cannot buckle over less than its length. Such an input is out of range until the "
        "buckling length reaches the length.",
        sway_becomes_possible,
    ),
    Excuse(
        "branch",
        f"{DIMENSIONS} yield_strength",
        "The classes of a section are steps. A stronger steel needs stockier plates for the same class.",
        differs("ec3_section.section_class herzog_section.section_class"),
    ),
    Excuse(
        "branch",
        DIMENSIONS,
        "The buckling curves change in steps with the ratio of height to width and with the thickness of the plates, "
        "because the residual stresses do.",
        curve_changes,
    ),
    Excuse(
        "branch",
        f"{DIMENSIONS} yield_strength",
        "Where a section leaves the range of Herzog's equations, the Eurocode decides alone, and may be the milder.",
        governing_verdict_is_lost,
    ),
    Excuse(
        "branch",
        DIMENSIONS,
        "Thicker flanges at the same height leave less web. Once the shear exceeds its resistance the section fails, "
        "and its utilisation jumps to the linear sum of all shares.",
        shear_exhausts_the_section,
    ),
    Excuse(
        "verdict",
        "lateral_restraint",
        "A column whose compressed flange is held along its length cannot buckle by twisting sideways.",
        lambda before, after: before.verdicts.keys() - after.verdicts.keys() <= LATERAL_TORSIONAL,
    ),
    Excuse(
        "verdict",
        f"{STRONG_MOMENTS} {WEAK_MOMENTS} {LENGTHS} elastic_modulus",
        "Beyond an amplification of 2.5, or beyond the end of his line for lateral-torsional buckling, Herzog's check "
        "is information. The safeguards keep his verdict on the normal force, and the Eurocode checks the rest.",
        lambda before, after: "column_safeguards" in after.verdicts and lost_verdicts_are_out_of_range(before, after),
    ),
    Excuse(
        "verdict",
        f"{STRONG_MOMENTS} {WEAK_MOMENTS}",
        "A column with a web of class 3 that exceeds Herzog's equations is out of range while the Eurocode passes it. "
        "Once a moment makes it fail the Eurocode too, that is the verdict, and his checks are information.",
        eurocode_fails_in_class_3,
    ),
]
