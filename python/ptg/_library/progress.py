"""How far a long fit has come, on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeAlias

from ptg._errors import InputTypeError
from ptg._library.scalars import brief

Report: TypeAlias = Callable[[float, int], object]
Progress: TypeAlias = bool | Report

_QUIET_SECONDS = 1.0
_SECONDS_BETWEEN_UPDATES = 0.2


@contextmanager
def reporting(progress: Progress, so_far: str) -> Iterator[Report | None]:
    """The function, if any, to tell the share of the work done, and a count for ``so_far``."""
    if callable(progress):
        yield progress
    elif not isinstance(progress, bool):
        raise InputTypeError(f"progress is {brief(progress)}, but must be a bool or a function")
    elif progress and _is_terminal():
        line = _Line(so_far)
        try:
            yield line.show
        finally:
            line.erase()
    else:
        yield None


def _is_terminal() -> bool:
    try:
        return sys.stderr.isatty()
    except (AttributeError, ValueError):  # It is missing or closed.
        return False


class _Line:
    """A line on standard error that is rewritten in place."""

    def __init__(self, so_far: str) -> None:
        self._so_far = so_far
        self._due = time.monotonic() + _QUIET_SECONDS
        self._width = 0

    def show(self, done: float, count: int) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + _SECONDS_BETWEEN_UPDATES
            text = f"fitting: {done:.0%} done, {self._so_far.format(count)} so far"
            self._width = max(self._width, len(text))
            _write(f"\r{text:{self._width}}")

    def erase(self) -> None:
        if self._width:
            _write(f"\r{' ' * self._width}\r")


def _write(text: str) -> None:
    with suppress(OSError):  # A terminal that has gone must not cost the fit.
        print(text, end="", file=sys.stderr, flush=True)
