"""Weights and thresholds, carried to the library and back without rounding."""

from __future__ import annotations

import contextlib
import ctypes
import numbers
from collections.abc import Iterable, Mapping, Sequence, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi
from ptg._binding.arguments import brief
from ptg._binding.indices import require_vertex_count
from ptg._binding.memory import address
from ptg._errors import Error, InputError, InputTypeError

Number = int | float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Numbers = Sequence[Number] | NDArray[Any]

_MAX_DIGITS = 4000
_TOO_LONG = 10**_MAX_DIGITS
_NUMBER_TYPES = {np.int64: abi.NUMBER_INT64, np.float64: abi.NUMBER_DOUBLE}


def number_sequence(weights: object) -> Numbers:
    """Weights by vertex, as a list or a one-dimensional array."""
    if isinstance(weights, str | bytes | Set | Mapping) or not isinstance(weights, Iterable):
        raise InputTypeError(f"weights must be numbers in order, not {type(weights).__name__}")
    if not isinstance(weights, np.ndarray | Sequence):
        return list(weights)
    if isinstance(weights, np.ndarray) and weights.ndim != 1:
        raise InputError(f"weights has shape {weights.shape}, but must have one dimension")
    require_vertex_count(len(weights))
    return weights if type(weights) is np.ndarray else list(weights)


def lend_weighting(
    weights: Numbers, sum_threshold: Number, difference_threshold: Number | None
) -> abi.Weighting:
    """Describe a weighting in the cheapest type that holds all its numbers exactly."""
    thresholds = [exact(sum_threshold, "sum_threshold")] * 2
    if difference_threshold is not None:
        thresholds[1] = exact(difference_threshold, "difference_threshold")

    array = _plain_array(weights)
    values = _exact_weights(weights) if array is None else array
    for dtype, number_type in _NUMBER_TYPES.items():
        if (pair := _lossless(thresholds, dtype)) is None:
            continue
        if (column := _lossless(values, dtype)) is not None:
            weighting = abi.Weighting(len(column), number_type, address(column), address(pair))
            weighting.lent = column, pair
            return weighting

    fractions = values if isinstance(values, list) else _exact_weights(values)
    lent = [_texts(fractions), _texts(thresholds)]
    weighting = abi.Weighting(len(fractions), abi.NUMBER_TEXT, *map(ctypes.addressof, lent))
    weighting.lent = lent
    return weighting


def exact(value: object, name: str) -> Fraction:
    """The exact value of a positive number of any kind."""
    if isinstance(value, bool | np.timedelta64) or not isinstance(
        value, numbers.Rational | float | np.floating | Decimal
    ):
        raise InputTypeError(f"{name} is {brief(value)}, but must be a number")
    too_long = f"{name} has a numerator or denominator of more than {_MAX_DIGITS} digits"
    if isinstance(value, Decimal) and abs(value.adjusted()) > _MAX_DIGITS:
        raise InputError(too_long)  # before 1e999999999 is written out
    try:
        if isinstance(value, numbers.Rational):
            fraction = Fraction(int(value.numerator), int(value.denominator))
        else:
            fraction = Fraction(*value.as_integer_ratio())
    except (ValueError, OverflowError):
        raise InputError(f"{name} is {brief(value)}, but must be finite") from None
    if max(abs(fraction.numerator), fraction.denominator) >= _TOO_LONG:
        raise InputError(too_long)
    if fraction.numerator <= 0:
        raise InputError(f"{name} is {brief(value)}, but must be positive")
    return fraction


def to_text(fraction: Fraction) -> bytes:
    # Unlike int, Decimal converts any number of digits.
    return f"{Decimal(fraction.numerator)}/{Decimal(fraction.denominator)}".encode()


def from_texts(start: int, count: int) -> list[Fraction]:
    """Read an array of the library's strings "p" and "p/q"."""
    texts = ctypes.cast(start, ctypes.POINTER(ctypes.c_char_p))
    parts = (texts[i].decode().partition("/") for i in range(count))
    return [Fraction(int(Decimal(p)), int(Decimal(q or 1))) for p, _, q in parts]


def _texts(fractions: list[Fraction]) -> ctypes.Array[ctypes.c_char_p]:
    return (ctypes.c_char_p * len(fractions))(*map(to_text, fractions))


def _plain_array(weights: Numbers) -> NDArray[Any] | None:
    """The weights as an array of machine numbers, if that takes no look at each in Python."""
    if isinstance(weights, np.ndarray):
        return weights if weights.dtype.kind in "iuf" and weights.itemsize <= 8 else None
    kinds = set(map(type, weights))
    if kinds <= {float, np.float64}:
        return np.array(weights, np.float64)
    if kinds <= {int, np.int64}:
        with contextlib.suppress(OverflowError):
            return np.array(weights, np.int64)
    return None


def _exact_weights(weights: Numbers) -> list[Fraction]:
    fractions: list[Fraction] = []
    try:
        for weight in weights:
            fractions.append(exact(weight, f"the weight of vertex {len(fractions)}"))
    except Error as error:
        error.vertices = (len(fractions),)
        raise
    return fractions


def _lossless(values: list[Fraction] | NDArray[Any], dtype: type[Any]) -> NDArray[Any] | None:
    """The same numbers as int64 or as float64, or None if that might change one."""
    if isinstance(values, list):
        convert = int if dtype is np.int64 else float
        with contextlib.suppress(OverflowError):
            if all(convert(value) == value for value in values):
                return np.array([convert(value) for value in values], dtype)
        return None
    if values.dtype.kind == "f":
        fits = dtype is np.float64
    else:
        largest = 2**63 - 1 if dtype is np.int64 else 2**53
        fits = values.dtype == dtype or int(values.max(initial=0)) <= largest
    return np.require(values, dtype, ("C", "A")) if fits else None
