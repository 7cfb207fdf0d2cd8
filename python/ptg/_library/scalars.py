"""Checking scalar arguments, which C would wrap or misread without a word."""

import math
import numbers
import operator
import reprlib
from typing import Any

import numpy as np

from ptg._errors import InputError, InputTypeError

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


def real(value: object, name: str) -> float:
    """The value as a float, which is infinite if none is so large."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputTypeError(f"{name} is {brief(value)}, but must be a number")
    try:
        return float(value)
    except OverflowError:
        return -math.inf if value < 0 else math.inf


def positive(value: object, name: str, *, infinite: bool = False) -> float:
    number = real(value, name)
    if not (number > 0 and (infinite or number < math.inf)):
        raise InputError(
            f"{name} is {brief(value)}, but must be positive{'' if infinite else ' and finite'}"
        )
    return number


def truth(value: object, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InputTypeError(f"{name} is {brief(value)}, but must be True or False")
    return bool(value)
