"""The library's functions that make graphs."""

from __future__ import annotations

import ctypes

from ptg._binding import abi
from ptg._binding.arguments import DEFAULT_OPTIONS
from ptg._binding.interrupt import LONG, run
from ptg._binding.loader import library
from ptg._binding.memory import INT32, INT64, copy_out
from ptg._labelled import IndexArray

Arrays = tuple[IndexArray, IndexArray]


def from_weights(weighting: abi.Weighting) -> Arrays:
    return run(
        lambda options: _made_by("ptg_graph_from_weights", weighting, options),
        DEFAULT_OPTIONS,
        weighting.vertex_count**2,
    )


def from_graph6(line: bytes) -> Arrays:
    return run(
        lambda options: _made_by("ptg_graph_from_graph6", line, len(line), options),
        DEFAULT_OPTIONS,
        LONG,  # A few bytes of sparse6 can stand for many vertices.
    )


def from_obstruction(name: str) -> Arrays:
    return run(
        lambda _: _made_by("ptg_graph_from_obstruction", name.encode()),
        DEFAULT_OPTIONS,
        LONG,  # The name may be that of a long cycle.
    )


def obstruction_name(index: int) -> str | None:
    name = ctypes.c_char_p()
    library().ptg_obstruction_name(index, name)
    return None if name.value is None else name.value.decode()


def _made_by(function: str, *arguments: object) -> Arrays:
    loaded, handle, view = library(), ctypes.c_void_p(), abi.Csr()
    try:
        getattr(loaded, function)(*arguments, handle)
        loaded.ptg_graph_view(handle, view)
        indptr = copy_out(view.indptr, view.vertex_count + 1, INT64)
        return indptr, copy_out(view.indices, view.arc_count, INT32)
    finally:
        loaded.ptg_graph_free(handle)
