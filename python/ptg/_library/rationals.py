"""Weights and thresholds, carried to the library and back without rounding."""

import contextlib
import numbers
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi, memory
from ptg._errors import Error, InputError, InputTypeError, LimitError
from ptg._library.indices import require_vertex_count
from ptg._library.scalars import brief

Number = int | float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Numbers = Sequence[Number] | NDArray[Any]

_MAX_DIGITS = 4000
_TOO_LONG = 10**_MAX_DIGITS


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
    labels: Sequence[Hashable],
    weights: Numbers,
    sum_threshold: Number,
    difference_threshold: Number | None,
) -> abi.Weighting:
    """Describe a weighting in the cheapest type that holds all its numbers exactly."""
    thresholds = [exact(sum_threshold, "sum_threshold")] * 2
    if difference_threshold is not None:
        thresholds[1] = exact(difference_threshold, "difference_threshold")

    array = _plain_array(weights)
    values = _exact_weights(labels, weights) if array is None else array
    for dtype in (np.int64, np.float64):
        if (pair := _lossless(thresholds, dtype)) is None:
            continue
        if (column := _lossless(values, dtype)) is not None:
            return memory.lend_weighting(column, pair)

    fractions = values if isinstance(values, list) else _exact_weights(labels, values)
    return memory.lend_numerals(to_numerals(fractions), to_numerals(thresholds))


def exact(value: object, name: str) -> Fraction:
    """The exact value of a positive number of any kind."""
    if isinstance(value, bool | np.timedelta64) or not isinstance(
        value, numbers.Rational | float | np.floating | Decimal
    ):
        raise InputTypeError(f"{name} is {brief(value)}, but must be a number")
    too_long = f"{name} has a numerator or denominator of more than {_MAX_DIGITS} digits"
    if isinstance(value, Decimal) and abs(value.adjusted()) > _MAX_DIGITS:
        raise LimitError(too_long)  # before 1e999999999 is written out
    try:
        if isinstance(value, numbers.Rational):
            fraction = Fraction(int(value.numerator), int(value.denominator))
        else:
            fraction = Fraction(*value.as_integer_ratio())
    except (ValueError, OverflowError):
        raise InputError(f"{name} is {brief(value)}, but must be finite") from None
    if max(abs(fraction.numerator), fraction.denominator) >= _TOO_LONG:
        raise LimitError(too_long)
    if fraction.numerator <= 0:
        raise InputError(f"{name} is {brief(value)}, but must be positive")
    return fraction


def to_numerals(fractions: list[Fraction]) -> list[bytes]:
    # Unlike int, Decimal converts any number of digits, whatever sys.set_int_max_str_digits says.
    return [f"{Decimal(x.numerator)}/{Decimal(x.denominator)}".encode() for x in fractions]


def from_numerals(numerals: list[bytes]) -> list[Fraction]:
    parts = (numeral.decode().partition("/") for numeral in numerals)
    return [Fraction(int(Decimal(p)), int(Decimal(q or 1))) for p, _, q in parts]


def _plain_array(weights: Numbers) -> NDArray[Any] | None:
    """The weights as an array of machine numbers, or None if each needs converting in Python."""
    if isinstance(weights, np.ndarray):
        return weights if weights.dtype.kind in "iuf" and weights.itemsize <= 8 else None
    kinds = set(map(type, weights))
    if kinds <= {float, np.float64}:
        return np.array(weights, np.float64)
    if kinds <= {int, np.int64}:
        with contextlib.suppress(OverflowError):
            return np.array(weights, np.int64)
    return None


def _exact_weights(labels: Sequence[Hashable], weights: Numbers) -> list[Fraction]:
    fractions: list[Fraction] = []
    try:
        for weight in weights:
            fractions.append(exact(weight, ""))
    except Error as error:
        label = labels[len(fractions)]
        error.args, error.vertices = (f"the weight of vertex {brief(label)}{error}",), (label,)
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
