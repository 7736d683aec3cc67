"""Traceable PDF calculation sheets. The names in `__all__` are the public API; every submodule is private."""

from calcdoc.api.checking import build, check
from calcdoc.api.projects import Project, load
from calcdoc.api.results import CheckResult, Remark, Result
from calcdoc.api.sizing import SizedCase, SizeResult, size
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
    "SizeResult",
    "SizedCase",
    "__version__",
    "build",
    "check",
    "load",
    "size",
]
