"""The check of a pipe's stresses in both directions together."""

from calcdoc.methods.buechi.sharing import held_hoop_stress, verified_steel_stress
from calcdoc.methods.longitudinal import State, stress_state
from calcdoc.methods.plate import allowed_stress
from calcdoc.sheet import OURS, Check, Sheet
from calcdoc.text import _


def equivalent_stress(sheet: Sheet) -> None:
    t, support = sheet.take("free_hoop", "t"), sheet.option("support")
    is_in_rock = sheet.runs("load_sharing")
    hoop = verified_steel_stress(sheet) if is_in_rock else sheet.take("free_hoop", "sigma_e")
    if sheet.value(sheet.given("radius") / t) < 10:
        sheet.warn(_("The wall is thick, with r/t below 10. The equivalent stress leaves out the radial stress."), OURS)
    state, allowed = stress_state(sheet, support, hoop), allowed_stress(sheet)
    sheet.verify(hoop <= allowed, _("Hoop stress in the steel"), OURS)
    _verify(sheet, state)
    if is_in_rock and not _is_covered_as_held(sheet, support):
        sheet.heading(_("The steel as the concrete holds it along the pipe"))
        _verify(sheet, stress_state(sheet, "restrained", held_hoop_stress(sheet, hoop), "_h"))


def _is_covered_as_held(sheet: Sheet, support: str) -> bool:
    """A liner that bears on the concrete is held, whatever its support, and cooling then adds to its hoop stress.

    Without given stresses, `load_sharing` has checked that addition.
    """
    has_given_stress = sheet.has("axial_stress") or sheet.has("shear_stress")
    return support == "restrained" and not (sheet.has("temperature_drop") and has_given_stress)


def _verify(sheet: Sheet, state: State) -> None:
    allowed = allowed_stress(sheet)
    sheet.verify(state.largest_along <= allowed, _("Stress along the pipe"), OURS)
    sheet.verify(state.sigma_v <= allowed, _("Equivalent stress"), OURS)


EQUIVALENT_STRESS = Check(
    "equivalent_stress",
    _("Stress along the pipe and equivalent stress"),
    equivalent_stress,
    about=[
        _(
            "Tension is positive. The hoop stress is that after load sharing, where the rock has a share. A held "
            "pipe is tried at its coldest and at its warmest. The equivalent stress is often below the hoop stress, "
            "so each stress is checked by itself too. Bending at rings, supports, bends and branches is not included."
        )
    ],
)
