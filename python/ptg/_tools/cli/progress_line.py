"""How far a long command has come, on a terminal."""

import sys
import time
from contextlib import AbstractContextManager, suppress

_SECONDS_BETWEEN_UPDATES = 0.2


class ProgressLine(AbstractContextManager["ProgressLine"]):
    """A line on standard error, if that is a terminal: rewritten in place, and at last erased."""

    def __init__(self, quiet_seconds: float = 0) -> None:
        self._enabled = sys.stderr is not None and sys.stderr.isatty()
        self._due = time.monotonic() + quiet_seconds
        self._width = 0

    def __exit__(self, *_: object) -> None:
        self.erase()

    def show(self, text: str) -> None:
        if self._enabled and time.monotonic() >= self._due:
            self._due = time.monotonic() + _SECONDS_BETWEEN_UPDATES
            self._width = max(self._width, len(text))
            _write(f"\r{text:{self._width}}")

    def erase(self) -> None:
        """Make room for other text. The next ``show`` brings the line back."""
        if self._width:
            _write(f"\r{' ' * self._width}\r")
            self._width = 0


def _write(text: str) -> None:
    with suppress(OSError):  # A terminal that has gone must not cost the work.
        print(text, end="", file=sys.stderr, flush=True)
