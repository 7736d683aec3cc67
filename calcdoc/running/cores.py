"""Spread the cases of a long table over the machine's cores. The results come in order, whatever their number."""

import gc
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from calcdoc.errors import CalcdocError

VARIABLE = "CALCDOC_CORES"
_BATCH = 100
_MOST_CORES = 8

_Result = TypeVar("_Result")
_work: Callable[[range], Any]


def in_batches(work: Callable[[range], _Result], count: int, cheap: bool = False) -> Iterator[_Result]:
    """`work` for each batch of the numbers up to `count`. Its results must be picklable."""
    size = 5 * _BATCH if cheap else _BATCH
    batches = [range(start, min(start + size, count)) for start in range(0, count, size)]
    cores = min(_usable_cores(), len(batches))
    return map(work, batches) if cores < 2 else _in_workers(work, batches, cores)


def _usable_cores() -> int:
    """A worker is a fork, which inherits the project. Forking is safe only on Linux, and only without threads."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    asked = os.environ.get(VARIABLE, "")
    if asked and not (asked.isdecimal() and 0 < int(asked[:4]) <= 64):
        raise CalcdocError(f"{VARIABLE} must be a whole number from 1 to 64")
    import multiprocessing

    if multiprocessing.current_process().daemon:
        return 1
    return int(asked) if asked else min(len(os.sched_getaffinity(0)), _MOST_CORES)


def _in_workers(work: Callable[[range], _Result], batches: list[range], cores: int) -> Iterator[_Result]:
    import multiprocessing
    from concurrent.futures import Future
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(cores, multiprocessing.get_context("fork"), _begin_worker, (work, os.getpid()))
    waiting: deque[Future[_Result]] = deque()
    try:
        for batch in batches:
            waiting.append(pool.submit(_do, batch))
            # Results that nobody has asked for yet would pile up.
            if len(waiting) > 3 * cores:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool:
        raise MemoryError from None  # the system ends a process without a word when its memory runs out
    finally:
        pool.shutdown(cancel_futures=True)


def _begin_worker(work: Callable[[range], Any], parent: int) -> None:
    import signal

    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A worker whose parent was killed would wait for its next batch for ever.
    signal.signal(signal.SIGALRM, lambda *_frame: os.getppid() == parent or os._exit(1))
    signal.setitimer(signal.ITIMER_REAL, 1, 1)


def _do(batch: range) -> Any:
    return _work(batch)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Results and pages pile up and none becomes garbage, so scanning them again and again would only cost time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
