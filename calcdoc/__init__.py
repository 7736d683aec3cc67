"""Traceable PDF calculation sheets. The names in `__all__` are the public API; every submodule is private."""

from calcdoc.api import CheckResult, Project, Remark, Result, build, check, load
from calcdoc.errors import CalcdocError, InputError, Problem
from calcdoc.version import __version__

__all__ = [
    "CalcdocError",
    "CheckResult",
    "InputError",
    "Problem",
    "Project",
    "Remark",
    "Result",
    "__version__",
    "build",
    "check",
    "load",
]
