"""Graphs as lines of graph6 or sparse6, which the compiled library decodes."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi, calls
from ptg._errors import InputError, InputTypeError
from ptg._library.choices import GraphClass, class_number, options_for


def classify_graph6(
    data: bytes | bytearray | memoryview,
    graph_class: GraphClass | str = "paired threshold",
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
    verdicts, error = classify_graph6_lines(data, graph_class, threads)
    if error is not None:
        raise type(error)(f"line {len(verdicts) + 1}: {error}")
    members: NDArray[np.bool_] = verdicts[verdicts != abi.LINE_BLANK] == abi.LINE_YES
    return members


def classify_graph6_lines(
    data: bytes | bytearray | memoryview,
    graph_class: GraphClass | str = "paired threshold",
    threads: int | None = None,
) -> tuple[NDArray[np.uint8], InputError | None]:
    r"""Like ``classify_graph6``, for a stream: each line has an entry, and a bad line loses none.

    Returns
    -------
    verdicts : numpy.ndarray
        For each line before the first bad one: 1 for a member, 0 for another graph, and 2 for a
        blank line or a header.
    error : InputError or None
        What is wrong with the next line, if there is one.

    Examples
    --------
    >>> verdicts, error = ptg.classify_graph6_lines(b"Ch\n\nCl\nC\nCh\n")
    >>> verdicts.tolist(), type(error).__name__
    ([1, 2, 0], 'InputError')
    """
    text, number = graph6_bytes(data), class_number(graph_class)
    return calls.classify_graph6(text, _most_lines(text), number, options_for(threads=threads))


def graph6_bytes(data: object) -> bytes:
    if not isinstance(data, bytes | bytearray | memoryview):
        raise InputTypeError(f"expected the bytes of graph6 lines, not {type(data).__name__}")
    return bytes(data)


def _most_lines(text: bytes, step: int = 1 << 22) -> int:
    # In steps, for Ctrl-C, and by NumPy, which counts several times as fast as bytes.count.
    codes = np.frombuffer(text, np.uint8)
    pieces = (codes[start : start + step] for start in range(0, len(codes), step))
    return 1 + sum(int(np.count_nonzero(piece == ord("\n"))) for piece in pieces)
