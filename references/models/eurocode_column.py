"""A column by the Eurocode 3 checks of steelsnakes, with its own tables of sections. Units are N and mm."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any


@dataclass(frozen=True)
class Member:
    """The moments are those at the top, and each `psi` is the moment at the bottom over that at the top."""

    section: str
    f_y: float
    length: float
    N: float
    strong: float = 0
    psi_strong: float = 1
    weak: float = 0
    psi_weak: float = 1
    ltb_method: str = "general"
    C_1: float | None = None


def tabulated(name: str) -> Any:
    EU, UK = import_module("steelsnakes.EU"), import_module("steelsnakes.UK")
    series, size = name.split()
    if series in ("SHS", "RHS", "CHS"):
        outline, _, wall = size.rpartition("x")
        outline = f"{float(outline):.1f}" if series == "CHS" else outline
        return getattr(UK, f"HF{series}")(f"{outline}x{float(wall):.1f}")
    if series in ("UB", "UC"):
        return getattr(UK, series)(size)
    if series.startswith("HE"):
        return EU.HE(f"HE-{size}-{series[2]}")
    return getattr(EU, series)(f"{series}-{size}")


def checks() -> Any:
    return import_module("steelsnakes.EU.checks.uls")


def is_class_4(section: str, f_y: float) -> bool:
    """In compression."""
    try:
        checks().check_compression(tabulated(section), f_y)
    except checks().SectionClass4Error:
        return True
    return False


def interaction(member: Member) -> Any:
    """By Annex B. The class is the one that steelsnakes finds under these loads."""
    return checks().check_bending_and_axial_compression(
        tabulated(member.section),
        member.f_y,
        member.N,
        member.strong,
        member.weak,
        L_cr_y=member.length,
        L_cr_z=member.length,
        psi_y=member.psi_strong,
        psi_z=member.psi_weak,
        ltb_method=member.ltb_method,
        C_1=member.C_1,
    )


def buckling(member: Member, section_class: Any = None) -> Any:
    lengths = {"L_cr_y": member.length, "L_cr_z": member.length}
    twists = {} if "HS" in member.section else {"L_cr_T": member.length}
    section = tabulated(member.section)
    return checks().check_buckling_resistance(section, member.f_y, section_class=section_class, **lengths, **twists)


def tilting(member: Member, section_class: Any = None) -> Any:
    return checks().check_lateral_torsional_buckling(
        tabulated(member.section),
        member.f_y,
        member.length,
        psi=member.psi_strong,
        C_1=member.C_1,
        method=member.ltb_method,
        section_class=section_class,
    )


def cross_section(member: Member) -> Any:
    return checks().check_cross_section(tabulated(member.section), member.f_y, member.N, member.strong, member.weak)
