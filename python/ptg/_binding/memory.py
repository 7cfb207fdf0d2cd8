"""Lending arrays to the library, and copying the library's arrays out."""

import ctypes
from types import SimpleNamespace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi
from ptg._binding.fields import Groups, IndexArray

S = TypeVar("S", bound=abi.Struct)

INT32 = np.dtype(np.int32)
INT64 = np.dtype(np.int64)

_SMALL_BYTES = 1 << 16
_SPANS = {span.dtype: span for span in (abi.Int32s, abi.Int64s, abi.Doubles)}


def address(array: Any) -> int:
    """Where a contiguous NumPy array starts."""
    try:
        # A quarter of the cost of ndarray.ctypes, but only for a writable, nonempty array.
        return ctypes.addressof(ctypes.c_char.from_buffer(array))
    except (TypeError, ValueError):
        return int(array.ctypes.data)


def lend_graph(indptr: IndexArray, indices: IndexArray) -> abi.Csr:
    """Describe contiguous int32 or int64 arrays, without reading them."""
    bits = 8 * indptr.itemsize, 8 * indices.itemsize
    graph = abi.Csr(len(indptr) - 1, len(indices), address(indptr), address(indices), *bits)
    graph.lent = indptr, indices
    return graph


def graph_size(graph: abi.Csr, *_: object) -> int:
    """The ``size``, for ``interruptible``, of a call that is linear in its first argument."""
    return int(graph.vertex_count + graph.arc_count)


def lend_list(array: NDArray[Any]) -> abi.Span:
    """Describe a contiguous array of any shape as a flat one."""
    span = _SPANS[array.dtype](address(array), array.size)
    span.lent = array
    return span


def lend(struct: type[S], **fields: object) -> S:
    """A struct that keeps alive what it points into. A field that is ``None`` stays zero."""
    lent = {name: _in_c(value) for name, value in fields.items() if value is not None}
    view = struct(**lent)
    view.lent = fields, lent
    return view


def _in_c(value: Any) -> object:
    if isinstance(value, np.ndarray):
        return lend_list(value)
    if isinstance(value, Groups):
        return abi.Groups(*map(lend_list, value))
    if isinstance(value, tuple):
        return _lend_strings([(name or "").encode() for name in value])
    return value.encode() if isinstance(value, str) else value


def lend_edges(vertex_count: int, sources: IndexArray, targets: IndexArray) -> abi.Edges:
    """Describe two contiguous arrays of one length and one type."""
    bits = 8 * sources.itemsize
    edges = abi.Edges(vertex_count, len(sources), address(sources), address(targets), bits)
    edges.lent = sources, targets
    return edges


def lend_weighting(weights: NDArray[Any], thresholds: NDArray[Any]) -> abi.Weighting:
    """Describe contiguous arrays that are both int64 or both float64."""
    number_type = abi.NUMBER_INT64 if weights.dtype == INT64 else abi.NUMBER_DOUBLE
    weighting = abi.Weighting(len(weights), number_type, address(weights), address(thresholds))
    weighting.lent = weights, thresholds
    return weighting


def lend_numerals(weights: list[bytes], thresholds: list[bytes]) -> abi.Weighting:
    lent = _lend_strings(weights), _lend_strings(thresholds)
    weighting = abi.Weighting(len(weights), abi.NUMBER_TEXT, *(each.data for each in lent))
    weighting.lent = lent
    return weighting


def _lend_strings(texts: list[bytes]) -> abi.Strings:
    pointers = (ctypes.c_char_p * len(texts))(*texts)
    strings = abi.Strings(ctypes.addressof(pointers), len(texts))
    strings.lent = pointers
    return strings


def copy_strings(start: int, length: int) -> list[bytes]:
    return ctypes.cast(start, ctypes.POINTER(ctypes.c_char_p))[:length]


def borrow(owner: object, start: int, length: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    """An array in the library's own memory, which keeps ``owner`` alive."""
    layout = {"data": (start, False), "shape": (length,), "typestr": dtype.str}
    return np.asarray(SimpleNamespace(owner=owner, __array_interface__=layout))


def copy_out(start: int, length: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    """A new, writable array. ``memmove`` releases the GIL."""
    array = np.empty(length, dtype)
    if length:
        ctypes.memmove(address(array), start, array.nbytes)
    return array


def frozen_copy(span: abi.Span) -> IndexArray:
    """A new, read-only array."""
    if (size := span.length * span.dtype.itemsize) < _SMALL_BYTES:
        return np.frombuffer(ctypes.string_at(span.data, size), span.dtype)
    array = copy_out(span.data, span.length, span.dtype)
    array.flags.writeable = False
    return array
