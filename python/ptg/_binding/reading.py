"""The core's reader and splitter of text. ``ptg.h`` states their grammar."""

import ctypes
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi
from ptg._binding.ffi import Handle, library
from ptg._binding.interrupt import WORTH_A_THREAD, interruptible, on_helper_thread
from ptg._binding.memory import INT32, INT64, borrow, copy_out, frozen_copy
from ptg._errors import InputError

_BYTES_PER_ARC = 8
_LAYOUT_FIELDS = {name for name, *_ in abi.Layout._fields_} - {"progress"}


class ListedPairs(NamedTuple):
    """What a text lists, as in ``ptg_network_fields``. A tally is a count and a line."""

    vertex_count: int
    row_count: int
    names: list[str] | NDArray[np.int64] | None  # Integers if each is a plain one.
    pairs: str  # "edges", "arcs", "entries" or "half entries"
    sources: NDArray[np.int32]
    targets: NDArray[np.int32]
    strengths: NDArray[np.float64] | None
    lines: NDArray[np.int32] | None
    strengths_vary: bool
    tallies: dict[str, tuple[int, int]]


def read_pairs(
    text: bytes, progress: Callable[[float], object] | None = None, **layout: int | str
) -> ListedPairs:
    """The pairs in a text of a stated layout, whose keywords are the fields of ``ptg_layout``.

    Nothing is guessed, and nothing is dropped. ``ptg.read_labelled`` does both.

    >>> found = ptg.csr.read_pairs(b"a,b,2", delimiter=",", strength_column=3, strengths="keep")
    >>> found.names, found.sources.tolist(), found.targets.tolist()
    (['a', 'b'], [0], [1])
    """
    raw, offset, view = _layout(text, layout), ctypes.c_int64(), abi.NetworkFields()
    raw.progress = ctypes.pointer(offset)
    handle = Handle(library().ptg_network_free).kept_by(view)  # The pairs are too many to copy.

    def read() -> None:
        library().ptg_read(text, len(text), raw, abi.DEFAULTS, handle)
        library().ptg_network_view(handle, view)

    def column(start: int | None, dtype: np.dtype[Any]) -> Any:
        return borrow(view, start, view.edges.edge_count, dtype) if start else None

    if len(text) // _BYTES_PER_ARC < WORTH_A_THREAD:
        read()
    else:
        on_helper_thread(read, progress and (lambda: progress(offset.value / len(text))))
    n, edges = view.edges.vertex_count, view.edges
    names: Any = copy_out(view.integers, n, INT64) if view.integers else _words(view.names) or None
    tallies = {name: getattr(view, name) for name, kind, *_ in view._fields_ if kind is abi.Tally}
    return ListedPairs(
        n, view.row_count, names, list(abi.PAIRS)[view.pairs],
        column(edges.sources, INT32), column(edges.targets, INT32),
        column(view.strengths, abi.Doubles.dtype), column(view.lines, INT32),
        bool(view.strengths_vary),
        {name: (tally.count, tally.first_line) for name, tally in tallies.items()},
    )  # fmt: skip


@interruptible(lambda text, *_, **__: len(text) // _BYTES_PER_ARC)
def split_text(
    text: bytes, most_rows: int = 0, most_columns: int = 0, **layout: int | str
) -> tuple[list[str], NDArray[Any], NDArray[Any], NDArray[Any], NDArray[Any]]:
    """A text's words, their values, the word in each cell, and each row's first cell and line."""
    raw, view = _layout(text, layout), abi.TableFields()
    with Handle(library().ptg_table_free) as table:
        library().ptg_split(text, len(text), raw, most_rows, most_columns, abi.DEFAULTS, table)
        library().ptg_table_view(table, view)
        numbers = copy_out(view.numbers, view.words.count, abi.Doubles.dtype)
        cells, starts, lines = map(frozen_copy, (view.cells, view.starts, view.lines))
        return _words(view.words), numbers, cells, starts, lines


def _layout(text: bytes, given: dict[str, Any]) -> abi.Layout:
    if not isinstance(text, bytes) or not given.keys() <= _LAYOUT_FIELDS:
        raise InputError(f"expected bytes, and keywords among {', '.join(sorted(_LAYOUT_FIELDS))}")
    coded = {
        "format": abi.FORMATS.get(given.get("format", "edge list"), -1),
        "strengths": abi.STRENGTHS.get(given.get("strengths", "ignore"), -1),
        "delimiter": ord(given.get("delimiter", " ")),
        "comments": given.get("comments", "").encode(errors="replace"),
    }
    return abi.Layout(**given | coded)


def _words(words: abi.Words) -> list[str]:
    if not words.count:
        return []
    size = ctypes.c_int64.from_address(words.starts + 8 * words.count).value
    text = borrow(None, words.text, size - 1, abi.Bytes.dtype)
    return str(text.data, errors="replace").split("\0")
