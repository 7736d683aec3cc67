"""Run each analysis in a process of its own, since a solver may crash or never end."""

import multiprocessing
import os
import time
from collections.abc import Callable, Iterator, Mapping
from multiprocessing.connection import Connection, wait
from typing import Any

from references.study import NotConverged


def run_all(jobs: Mapping[str, Callable[[], Any]], most_seconds: float, cores: int) -> Iterator[tuple[str, Any]]:
    """Each job's name and result as it ends. The result is a `NotConverged` where there is none."""
    context, waiting = multiprocessing.get_context("fork"), list(jobs)
    running: dict[Connection, tuple[str, Any, float]] = {}
    while waiting or running:
        while waiting and len(running) < cores:
            name, (reading, writing) = waiting.pop(0), context.Pipe(duplex=False)
            process = context.Process(target=_run, args=(jobs[name], writing), daemon=True)
            process.start()
            writing.close()
            running[reading] = name, process, time.monotonic() + most_seconds
        ready = wait(list(running), timeout=1)
        for pipe, (name, process, deadline) in list(running.items()):
            if pipe in ready or time.monotonic() > deadline:
                result = _result(pipe) if pipe in ready else NotConverged("the analysis took too long")
                process.kill()
                process.join()
                del running[pipe]
                yield name, result


def _run(job: Callable[[], Any], pipe: Connection) -> None:
    """The solvers print on every step that they repeat, so their output is dropped."""
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    try:
        pipe.send(job())
    except Exception as error:
        pipe.send(error if isinstance(error, NotConverged) else RuntimeError(repr(error)))


def _result(pipe: Connection) -> Any:
    try:
        result = pipe.recv()
    except EOFError:
        return NotConverged("the solver crashed")
    if isinstance(result, RuntimeError):
        raise result
    return result
