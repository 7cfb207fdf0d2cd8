"""Writing a graph to a file that reads back as the same graph."""

from __future__ import annotations

import io
import json
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import PurePath
from typing import Any
from xml.sax.saxutils import quoteattr

import numpy as np

from ptg import InputError, LabelledGraph, csr
from ptg._tools.cli.outputs import STANDARD, put_data
from ptg._tools.cli.spreadsheets import csv_lines, is_formula
from ptg._tools.read import load

# Columns with a row for each vertex. "vertex" has its label, and the others are its attributes.
VertexTable = Mapping[str, Sequence[Any]]
_Writer = Callable[[LabelledGraph, VertexTable], Iterable[str]]


def require_known_format(path: str) -> None:
    _writer_for(path)


def require_room_for_labels(path: str, graph: LabelledGraph) -> None:
    """Refuse a format that would change a label, whatever edges the graph ends up with."""
    write, labels = _writer_for(path), graph.labels
    if write is _node_link or isinstance(labels, range):
        return
    if write is _edge_list and (formula := next(filter(is_formula, map(str, labels)), None)):
        raise _unsuitable(path, f"a spreadsheet would run the label {formula[:40]!r} as a formula")
    numbers = np.arange(len(labels))
    chain_of_all = csr.from_edges(len(labels), numbers[:-1], numbers[1:])
    _require_round_trip(path, LabelledGraph(labels, *chain_of_all))


def lines_of(path: str, graph: LabelledGraph, table: VertexTable) -> Iterable[str]:
    """The file, in the format that its name asks for. The graph has no loops or repeats."""
    write = _writer_for(path)
    if write is _edge_list:  # How a table is read depends on its rows, and not only on the labels.
        _require_round_trip(path, graph)
    return write(graph, table)


def graph6_line(graph: LabelledGraph) -> bytes:
    """The number of vertices, and then the upper triangle by columns, in 6 bits to a byte."""
    n = len(graph.labels)
    size = [n] if n < 63 else [63, *_digits(n, 3)] if n < 63 << 12 else [63, 63, *_digits(n, 6)]
    rows, columns = (ends.astype(np.int64) for ends in graph.edges())
    bits = columns * (columns - 1) // 2 + rows
    line = np.zeros(len(size) + (n * (n - 1) // 2 + 5) // 6, np.uint8)
    line[: len(size)] = size
    np.add.at(line, len(size) + bits // 6, (32 >> bits % 6).astype(np.uint8))
    line += ord("?")
    return line.tobytes() + b"\n"


def _digits(number: int, count: int) -> list[int]:
    return [number >> 6 * place & 63 for place in reversed(range(count))]


def _writer_for(path: str) -> _Writer:
    suffix = ".json" if path == STANDARD else PurePath(path).suffix.lower()
    if suffix not in _WRITERS:
        raise InputError(f"{path}: a graph's name must end in one of {' '.join(_WRITERS)}")
    return _WRITERS[suffix]


def _require_round_trip(path: str, graph: LabelledGraph) -> None:
    """Write a graph and read it back, with its labels compared as text."""
    file = io.BytesIO()
    put_data(file, _writer_for(path)(graph, {"vertex": graph.labels}))
    file.seek(0)
    try:
        found = load(file).graph
    except InputError:
        raise _unsuitable(path, "this format cannot hold the graph's labels") from None
    lost = Counter(map(str, graph.labels)) - Counter(map(str, found.labels))
    if lost or (len(found.labels), len(found.indices)) != (len(graph.labels), len(graph.indices)):
        what = f"the label {next(iter(lost))[:40]!r}" if lost else "an edge"
        raise _unsuitable(path, f"in this format, {what} would be misread")


def _unsuitable(path: str, cause: str) -> InputError:
    return InputError(f"{path}: {cause}; a name that ends in .json keeps every label")


def _edges(graph: LabelledGraph, names: Sequence[Any]) -> Iterator[tuple[Any, Any]]:
    return zip(*(map(names.__getitem__, ends.tolist()) for ends in graph.edges()), strict=True)


def _vertices(table: VertexTable) -> Iterator[tuple[Hashable, dict[str, Any]]]:
    for row in zip(*table.values(), strict=True):
        attributes = dict(zip(table, row, strict=True))
        yield attributes.pop("vertex"), attributes


def _edge_list(graph: LabelledGraph, _: VertexTable) -> Iterator[str]:
    isolated = np.flatnonzero(np.diff(graph.indptr) == 0).tolist()
    rows = chain(_edges(graph, graph.labels), ((graph.labels[v], None) for v in isolated))
    return csv_lines(("source", "target"), rows, graph.labels)


def _graphml(graph: LabelledGraph, table: VertexTable) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key, column in table.items():
        if key != "vertex" and column:
            kind = "string" if isinstance(column[0], str) else "long"
            yield f'<key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>'
    yield '<graph edgedefault="undirected">'
    for label, attributes in _vertices(table):
        data = "".join(f'<data key="{key}">{value}</data>' for key, value in attributes.items())
        yield f"<node id={quoteattr(str(label))}>{data}</node>"
    for source, target in _edges(graph, [quoteattr(str(label)) for label in graph.labels]):
        yield f"<edge source={source} target={target}/>"
    yield "</graph></graphml>"


def _node_link(graph: LabelledGraph, table: VertexTable) -> Iterator[str]:
    nodes = (json.dumps({"id": label, **attributes}) for label, attributes in _vertices(table))
    ends = _edges(graph, list(map(json.dumps, graph.labels)))
    yield '{"directed": false, "multigraph": false, "graph": {}, "nodes": ['
    yield from _with_commas(nodes)
    yield '], "edges": ['
    yield from _with_commas(f'{{"source": {u}, "target": {v}}}' for u, v in ends)
    yield "]}"


def _with_commas(items: Iterator[str]) -> Iterator[str]:
    if (last := next(items, None)) is not None:
        for item in items:
            yield f"{last},"
            last = item
        yield last


_WRITERS: dict[str, _Writer] = {".csv": _edge_list, ".graphml": _graphml, ".json": _node_link}
