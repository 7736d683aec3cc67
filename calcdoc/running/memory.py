"""Notice a cap on memory before it is reached.

At the cap itself nothing can be relied on: Python may spin for ever while it unwinds, and Pango aborts.
"""

import signal
import sys
from pathlib import Path

_MARGIN = 40 * 10**6
_INTERVAL = 0.02


def room() -> float:
    """The bytes that are left below the process's caps. It is infinite without one, and on other systems than Linux."""
    if sys.platform != "linux":
        return float("inf")
    import resource

    fields = {resource.RLIMIT_AS: 0, resource.RLIMIT_DATA: 5}
    caps = {
        field: cap for limit, field in fields.items() if (cap := resource.getrlimit(limit)[0]) != resource.RLIM_INFINITY
    }
    pages = Path("/proc/self/statm").read_bytes().split() if caps else []
    return min((cap - int(pages[field]) * resource.getpagesize() for field, cap in caps.items()), default=float("inf"))


def guard() -> None:
    """From now on, raise MemoryError once when the process comes close to a cap."""

    def look(*_signal_and_frame: object) -> None:
        if room() < _MARGIN:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            raise MemoryError

    if room() < float("inf"):
        signal.signal(signal.SIGVTALRM, look)
        signal.setitimer(signal.ITIMER_VIRTUAL, _INTERVAL, _INTERVAL)


def require(amount: float) -> None:
    """For work that loads libraries which end the process when they find no room."""
    if room() < amount:
        raise MemoryError


def is_the_cause(error: BaseException) -> bool:
    """A library that finds no room reports it in its own way, or another one catches and rewords the error."""
    cause: BaseException | None = error
    while cause and not isinstance(cause, MemoryError):
        cause = cause.__context__
    return cause is not None or (isinstance(error, ImportError | OSError | SystemError) and room() < 5 * _MARGIN)
