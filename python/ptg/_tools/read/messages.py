"""What the readers tell the user, and the wording that they share."""

from __future__ import annotations

import shlex
from collections.abc import Callable

from ptg import InputError, LimitError

TABLE_ADVICE = "a table of ties must open with the rows' names, and have no other columns but ties"

_LONGEST_SHOWN = 40

Progress = Callable[[float], object]


class Notes:
    """How a file was read: plain facts, decisions, and those decisions that could be wrong."""

    def __init__(self) -> None:
        self.facts: list[str] = []
        self.all: list[str] = []
        self.guesses: list[str] = []
        self.strengths: str | None = None  # Where the file has strengths that vary, and are unread.

    def add(self, note: str, *, evident: bool = False) -> None:
        if note not in self.all:
            self.all.append(note)
            if not evident:
                self.guesses.append(note)

    def adopt(self, trial: Notes) -> None:
        """Take over the notes of a reading that has proved right."""
        self.facts += trial.facts
        self.strengths = trial.strengths
        for note in trial.all:
            self.add(note, evident=note not in trial.guesses)


def shown(value: object) -> str:
    """Quote a value from a file so that it can neither flood nor control a terminal."""
    if isinstance(value, str) and len(value) > _LONGEST_SHOWN:
        return f"{value[:_LONGEST_SHOWN]!r}..."
    text = repr(value)
    return text if isinstance(value, str) else text[: 2 * _LONGEST_SHOWN]


def setting(name: str, value: object = ...) -> str:
    """Spell an option both as a flag and as a keyword."""
    flag = name.replace("_", "-")
    if value is ...:
        return f"--{flag} ({name}=...)"
    if isinstance(value, bool):
        flag = f"--{flag}" if value else f"--no-{flag}"
    else:
        words = value if isinstance(value, tuple) else (value,)
        flag = shlex.join([f"--{flag}", *map(str, words)])
    return f"{flag} ({name}={value!r})"


def error_at(line: int, cause: str) -> InputError:
    """An error at a line, or at none if that is 0, as in a binary file."""
    return InputError(f"line {line}: {cause}" if line else cause)


def limit_at(line: int, cause: str) -> LimitError:
    return LimitError(*error_at(line, cause).args)


def cut_short(line: int, declared: int, found: int, things: str) -> InputError:
    return InputError(
        f"the file is cut short: line {line} declares {declared:,} {things}, and {found:,} follow"
    )
