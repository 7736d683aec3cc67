"""Write to a terminal. Users' text passes through here, so none of it can move the cursor or change a colour."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

from calcdoc.errors import CalcdocError, InputError

PASSED, FAILED, REFUSED, FAULT = range(4)

_MOST_PROBLEMS = 1000
_WORTH_A_BAR = 100


def harmless(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(
        c if c.isprintable() else " " if c in "\u00a0\u202f\t" else c.encode("unicode_escape").decode() for c in text
    )


def say(*lines: str, to: TextIO | None = None) -> None:
    for line in lines or [""]:
        print(harmless(line), file=to or sys.stdout)


def say_table(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> None:
    """Columns that are empty below their heading are left out; those in `right` are set flush right."""
    cells = [[harmless(cell) for cell in row] for row in rows]
    widths = {n: max(map(len, column)) for n, column in enumerate(zip(*cells, strict=True)) if any(column[1:])}
    for row in cells:
        padded = [row[n].rjust(width) if n in right else row[n].ljust(width) for n, width in widths.items()]
        say(("  " + "  ".join(padded)).rstrip())


def say_refused(error: CalcdocError) -> None:
    if not isinstance(error, InputError):
        say(*f"calcdoc: {error}".split("\n"), to=sys.stderr)
        return
    count = len(error.problems)
    say(*map(str, error.problems[:_MOST_PROBLEMS]), to=sys.stderr)
    shown = f", the first {_MOST_PROBLEMS} shown" if count > _MOST_PROBLEMS else ""
    say(f"The input is refused ({count} problem{'s' * (count > 1)}{shown}). Nothing was written.", to=sys.stderr)


@contextmanager
def progress(doing: str, total: int | None, work: int) -> Iterator[Callable[[int], object]]:
    """A bar, if a person is watching and `work`, in cases, is enough to wait for. Yields the call that moves it."""
    if work < _WORTH_A_BAR or not sys.stderr.isatty():
        yield lambda count: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # Without a thread of its own, which would keep the cases from being spread over the cores.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(doing, total=total)
        bar.refresh()
        yield lambda count: bar.update(task, advance=count, refresh=True)
