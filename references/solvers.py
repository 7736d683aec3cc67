"""The outside programs."""

import ctypes
import re
import subprocess
import tempfile
from functools import cache
from importlib.metadata import distribution, version
from pathlib import Path
from typing import Any

from references.study import NotConverged


@cache
def opensees() -> Any:
    """OpenSeesPy brings its own BLAS and Fortran libraries, but does not tell the loader where they are."""
    folder = Path(str(distribution("openseespylinux").locate_file("openseespylinux/lib")))
    for library in ("libquadmath.so.0", "libgfortran.so.4", "libblas.so.3", "liblapack.so.3"):
        ctypes.CDLL(str(folder / library), ctypes.RTLD_GLOBAL)
    import openseespy.opensees

    return openseespy.opensees


def opensees_version() -> str:
    return f"OpenSeesPy {version('openseespy')}"


def calculix(deck: str) -> dict[str, str]:
    """Run an input deck, and give the text of its result files by their endings, such as "dat"."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text(deck, encoding="ascii")
        done = subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, text=True, check=False)
        results = {file.suffix[1:]: file.read_text(errors="replace") for file in Path(folder).glob("job.*")}
    if not results.get("dat"):
        raise NotConverged(next((line.strip() for line in done.stdout.splitlines() if "ERROR" in line), "no results"))
    return results | {"log": done.stdout}


def calculix_version() -> str:
    said = subprocess.run(["ccx", "-v"], capture_output=True, text=True, check=False).stdout
    return "CalculiX " + "".join(re.findall(r"Version ([\d.]+)", said))


def sectionproperties_version() -> str:
    return f"sectionproperties {version('sectionproperties')}"


def tsnet_version() -> str:
    return f"TSNet {version('tsnet')}"


def structuralcodes_version() -> str:
    return f"structuralcodes {version('structuralcodes')}"
