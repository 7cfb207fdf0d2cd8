"""Graphs as lines of graph6 or sparse6, which the core decodes."""

from __future__ import annotations

import ctypes

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi, arguments
from ptg._binding.graphs import from_graph6 as decode
from ptg._binding.interrupt import LONG, run
from ptg._binding.loader import library
from ptg._binding.memory import address
from ptg._errors import InputError, InputTypeError

__all__ = ["classify_graph6", "decode", "line_verdicts"]

_Verdicts = tuple[NDArray[np.uint8], InputError | None]


def classify_graph6(
    data: bytes | bytearray | memoryview,
    graph_class: str = "paired threshold",
    threads: int | None = None,
) -> NDArray[np.bool_]:
    r"""Decide, for each graph in a text of graph6 or sparse6 lines, whether it is in a class.

    Blank lines and headers get no entry. One call decides them all, each in time linear in
    its line and its number of vertices.

    Raises
    ------
    InputError
        With the number of the first bad line, counted from 1.

    Examples
    --------
    A path and a cycle, on four vertices each:

    >>> ptg.classify_graph6(b"Ch\nCl\n").tolist()
    [True, False]
    """
    verdicts, error = line_verdicts(data, graph_class, threads)
    if error is not None:
        raise InputError(f"line {len(verdicts) + 1}: {error}")
    members: NDArray[np.bool_] = verdicts[verdicts != abi.LINE_BLANK] == abi.LINE_YES
    return members


def line_verdicts(
    data: bytes | bytearray | memoryview, graph_class: str, threads: int | None
) -> _Verdicts:
    """An ``abi.LINE_*`` for each line before the first bad one, and what is wrong with that."""
    if not isinstance(data, bytes | bytearray | memoryview):
        raise InputTypeError(f"expected the bytes of graph6 lines, not {type(data).__name__}")
    text, number = bytes(data), arguments.class_number(graph_class)
    verdicts = np.empty(_most_lines(text), np.uint8)

    def call(options: abi.Options) -> _Verdicts:
        decided = ctypes.c_int64()
        try:
            library().ptg_classify_graph6(
                text, len(text), number, options, address(verdicts), len(verdicts), decided
            )
        except InputError as error:
            return verdicts[: decided.value], error
        return verdicts[: decided.value], None

    return run(call, arguments.options(threads=threads), LONG)


def _most_lines(text: bytes, step: int = 1 << 22) -> int:
    # In steps, for Ctrl-C, and by NumPy, which counts several times as fast as bytes.count.
    codes = np.frombuffer(text, np.uint8)
    pieces = (codes[start : start + step] for start in range(0, len(codes), step))
    return 1 + sum(int(np.count_nonzero(piece == ord("\n"))) for piece in pieces)
