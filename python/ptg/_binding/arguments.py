"""Checking scalar arguments, which ctypes would wrap or misread without a word."""

from __future__ import annotations

import ctypes
import operator
import reprlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from ptg._binding import abi
from ptg._errors import InputError, InputTypeError

DEFAULT_OPTIONS = abi.Options(ctypes.sizeof(abi.Options))

_SHORTENER = reprlib.Repr()
_SHORTENER.maxstring = _SHORTENER.maxother = 60


def brief(value: object) -> str:
    """A value's ``repr``, short enough for a message."""
    if isinstance(value, int) and value.bit_length() > 1000:
        return f"an integer of {value.bit_length()} bits"  # Python refuses to print the largest.
    return _SHORTENER.repr(value.item() if isinstance(value, np.number | np.bool_) else value)


def integer(value: Any, name: str, low: int, high: int) -> int:
    """The value as an int from ``low`` to ``high``."""
    if isinstance(value, bool | np.bool_) or not hasattr(value, "__index__"):
        raise InputTypeError(f"{name} is {brief(value)}, but must be an integer")
    number = operator.index(value)
    if not low <= number <= high:
        raise InputError(f"{name} is {brief(number)}, but must be from {low} to {high}")
    return number


def class_number(graph_class: str) -> int:
    return _choice(graph_class, "graph_class", abi.CLASSES)


def options(method: str = "layers", threads: int | None = None) -> abi.Options:
    number = _choice(method, "method", abi.METHODS)
    if threads is None and number == DEFAULT_OPTIONS.method:
        return DEFAULT_OPTIONS
    count = 0 if threads is None else integer(threads, "threads", 1, 2**31 - 1)
    return abi.Options(DEFAULT_OPTIONS.size, count, number)


def _choice(value: str, name: str, numbers: Mapping[str, int]) -> int:
    try:
        return numbers[value]
    except (KeyError, TypeError):
        kind = InputError if isinstance(value, str) else InputTypeError
        choices = ", ".join(map(repr, numbers))
        raise kind(f"{name} is {brief(value)}, but must be one of {choices}") from None
