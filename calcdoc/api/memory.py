"""Turn a lack of memory into an error that a caller expects."""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import ParamSpec, TypeVar

from calcdoc.errors import out_of_memory

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def within_memory(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(function)
    def guarded(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        with suppress(MemoryError):
            return function(*arguments, **keywords)
        # Raised out here, it does not keep the frames alive that hold the memory.
        raise out_of_memory()

    return guarded
