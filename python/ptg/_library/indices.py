"""Turning what a caller offers as indices into arrays that the library can read."""

import contextlib
from collections.abc import Sequence, Sized
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ptg._binding.fields import IndexArray
from ptg._binding.memory import INT32, INT64
from ptg._errors import InputError, InputTypeError, LimitError
from ptg._library.scalars import brief, integer

MAX_VERTICES = 2**30


def require_vertex_count(count: int) -> None:
    if count > MAX_VERTICES:
        raise LimitError(f"{count} vertices are more than the limit of 2^30 = {MAX_VERTICES}")


def csr_arrays(indptr: ArrayLike, indices: ArrayLike) -> tuple[IndexArray, IndexArray]:
    """Both arrays as the library takes them. It checks their values itself."""
    if isinstance(indptr, Sized) and getattr(indptr, "ndim", 1) == 1:
        if not len(indptr):
            raise InputError("indptr is empty: it needs one entry more than there are vertices")
        require_vertex_count(len(indptr) - 1)
    return index_array(indptr, "indptr"), index_array(indices, "indices")


def index_array(values: ArrayLike, name: str, dtype: np.dtype[Any] | None = None) -> IndexArray:
    """The same numbers, contiguous and as ``dtype``, or else as int32 or int64.

    An array that is already so is neither copied nor read.
    """
    if isinstance(values, list | tuple):
        return _from_objects(values, name, dtype or INT64)
    array = np.asarray(values)
    if array.ndim == 0:
        raise InputTypeError(f"{name} must be an array of integers, not {type(values).__name__}")
    if array.ndim != 1:
        raise InputError(f"{name} has shape {array.shape}, but must have one dimension")
    dtype = dtype or (INT32 if np.can_cast(array.dtype, INT32) else INT64)
    if array.dtype.kind in "mM":
        raise InputTypeError(f"{name} must hold integers, not {array.dtype}")
    if array.dtype.kind not in "iuf":
        return _from_objects(array.tolist(), name, dtype)
    if not np.can_cast(array.dtype, dtype):
        _require_lossless(array, name, dtype)
    array = np.ascontiguousarray(array, dtype)
    return array if array.flags.aligned else array.copy()


def strength_array(values: ArrayLike, count: int) -> NDArray[np.float64]:
    """So many real numbers, contiguous and as float64."""
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise InputTypeError(f"strengths must be real numbers, not {array.dtype}")
    if array.shape != (count,):
        raise InputError(f"strengths has shape {array.shape}, but there are {count} pairs")
    return np.require(array, np.float64, ["C", "A"])


def _require_lossless(array: NDArray[Any], name: str, dtype: np.dtype[Any]) -> None:
    limits = np.iinfo(dtype)
    if array.dtype.kind == "f":
        bound = np.float64(-limits.min)  # exact, unlike limits.max
        fits = (array == np.floor(array)) & (array >= -bound) & (array < bound)
    else:
        fits = (array >= limits.min) & (array <= limits.max)
    if not fits.all():
        place = int(fits.argmin())
        _index(array[place], f"{name}[{place}]", limits.max)


def _from_objects(values: Sequence[Any], name: str, dtype: np.dtype[Any]) -> IndexArray:
    if set(map(type, values)) <= {int}:
        with contextlib.suppress(OverflowError):
            # By way of int64, since NumPy 1 wraps a number that is too large for int32.
            return index_array(np.array(values, INT64), name, dtype)
    largest = np.iinfo(dtype).max
    return np.array([_index(x, f"{name}[{i}]", largest) for i, x in enumerate(values)], dtype)


def _index(value: Any, place: str, largest: int) -> int:
    if isinstance(value, float | np.floating):
        if not value.is_integer():
            raise InputError(f"{place} is {brief(value)}, but must be a whole number")
        value = int(value)
    return integer(value, place, -largest - 1, largest)
