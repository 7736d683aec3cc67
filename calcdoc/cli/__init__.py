"""The command line. Each command's module is imported only when it is called."""

import atexit
import gc
import importlib
import io
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress

from calcdoc.cli.arguments import parser
from calcdoc.cli.terminal import FAULT, REFUSED, say_refused
from calcdoc.errors import CalcdocError, out_of_memory
from calcdoc.running import memory


def run() -> None:
    """The program's entry. Most commands make little garbage and soon end; the others turn the collector on."""
    gc.disable()
    # No matrix here is large, and each of OpenBLAS's threads reserves memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    memory.guard()
    status = FAULT
    # Registered first, this runs after every library's own clean-up, and spares freeing the heap object by object.
    atexit.register(lambda: _leave(status))
    try:
        status = main()
    except SystemExit as request:  # from --help, or from arguments that are refused
        status = int(request.code or 0)


def _leave(status: int) -> None:
    with suppress(OSError):
        sys.stdout.flush()
        sys.stderr.flush()
    os._exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe would get the system's code page, which lacks Greek letters.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    options = parser().parse_args(arguments)
    module, function = options.handler.split(".")
    try:
        status: int = getattr(importlib.import_module(f"calcdoc.cli.{module}"), function)(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        return 141  # the reader has left, as `head` does
    except Exception as error:
        return _say_why(error)
    return status


def _say_why(error: Exception) -> int:
    if memory.is_the_cause(error):
        error = out_of_memory()
    if isinstance(error, CalcdocError):
        say_refused(error)
        return REFUSED
    # Python's own status for this is 1, which here means that a check fails.
    traceback.print_exception(error)
    print("This is a fault in calcdoc, not in the design. Please report it with the project.", file=sys.stderr)
    return FAULT
