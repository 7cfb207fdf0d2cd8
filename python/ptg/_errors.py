"""The exceptions that the package raises."""

from __future__ import annotations

import importlib
import sys
import warnings
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import ptg

Label: TypeAlias = Any
"""A vertex handed back to its owner, who knows its type. As ``Hashable`` it could not be sorted."""


class Error(Exception):
    """Base of the package's exceptions. Exhausted memory is a plain ``MemoryError``."""

    __module__ = "ptg"

    vertices: tuple[Label, ...] = ()
    """The vertices that the message names, in the caller's labels."""

    # An error from the C ABI has its status, and its message cut at each of the vertices.
    _status: int = 0
    _pieces: tuple[str, ...] = ()

    def __init__(self, *args: object, vertices: tuple[Label, ...] = ()) -> None:
        super().__init__(*args)
        self.vertices = vertices


class InputError(Error, ValueError):
    """A graph, file or argument cannot be used."""

    __module__ = "ptg"


class LimitError(InputError):
    """The input is past a stated limit. A proof that is too large to check may yet be true."""

    __module__ = "ptg"


class InputTypeError(Error, TypeError):
    """An argument has the wrong type."""

    __module__ = "ptg"


class VerificationError(Error, ValueError):
    """A certificate, ordering, partition or weighting does not hold for the graph."""

    __module__ = "ptg"


class NonMemberError(InputError):
    """A function that takes only paired threshold graphs was given another graph."""

    __module__ = "ptg"

    obstruction: ptg.Obstruction
    """The part of the graph that no member can have."""

    result: ptg.Result
    """The no that holds the obstruction, for ``verify`` or ``draw``."""


class LibraryError(Error, RuntimeError):
    """The compiled library cannot be loaded here, or has a bug."""

    __module__ = "ptg"


class MissingExtraError(Error, ImportError):
    """An optional dependency is not installed."""

    __module__ = "ptg"


def warn(message: str) -> None:
    """Warn at the line that called the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("ptg."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def require(module: str, extra: str) -> ModuleType:
    """Import an optional dependency, or say which extra supplies it."""
    try:
        return importlib.import_module(module)
    except ImportError as cause:
        raise MissingExtraError(
            f"this needs {module.partition('.')[0]}, from libptg's {extra!r} extra: "
            f'run pip install ".[{extra}]" in a clone of libptg'
        ) from cause
