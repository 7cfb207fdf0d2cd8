"""Writing a graph to a file that reads back as the same graph."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, pairwise
from pathlib import PurePath
from typing import Any
from xml.sax.saxutils import quoteattr

import numpy as np

from ptg import InputError, LabelledGraph
from ptg._tools.cli.outputs import STANDARD
from ptg._tools.cli.spreadsheets import csv_lines, is_formula
from ptg._tools.read.values import MISSING

# Columns with a row for each vertex. "vertex" has its label, and the others are its attributes.
VertexTable = Mapping[str, Sequence[Any]]
_Writer = Callable[[LabelledGraph, VertexTable, int], Iterable[str]]

_HEADER = "source", "target"
# What XML forbids, and the no-break space and byte order mark, which reading does not keep.
_LOST_IN_TEXT = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\xa0\ud800-\udfff\ufeff\ufffe\uffff]")
_INTEGER_PART = re.compile(r"^(-(?=0*[1-9]))?[0-9]+")


def writer_for(path: str) -> _Writer:
    """What gives the lines of the format that a name asks for. It takes only simple graphs."""
    suffix = ".json" if path == STANDARD else PurePath(path).suffix.lower()
    if suffix not in _WRITERS:
        raise InputError(f"{path}: a graph's name must end in one of {' '.join(_WRITERS)}")
    return _WRITERS[suffix]


def check_labels_survive(path: str, labels: Sequence[Hashable]) -> None:
    """Refuse a format in which a label would not read back as the same text."""
    write = writer_for(path)
    if write is _node_link or isinstance(labels, range):
        return
    names = Counter(map(str, labels))
    misread = [name for name, count in names.items() if count > 1 or _changed_in_text(name)]
    advice = "a name that ends in .json keeps every label"
    if write is _edge_list:
        if name := next(filter(is_formula, names), None):
            raise InputError(f"{path}: a spreadsheet would run the label {name[:40]!r}; {advice}")
        misread += _changed_in_table(names)
    if misread:
        raise InputError(f"{path}: the label {misread[0][:40]!r} would be misread; {advice}")


def _changed_in_text(name: str) -> bool:
    return bool(_LOST_IN_TEXT.search(name)) or not unicodedata.is_normalized("NFC", name)


def _changed_in_table(names: Collection[str]) -> Iterator[str]:
    """Cells are trimmed, and among numbers NA is a gap and 1.0 may be the vertex 1."""
    yield from (n for n in names if n != n.strip() or n in ("", "NaN") or "\r" in n)
    if all(word in names for word in _HEADER):  # The header would be an edge.
        yield from _HEADER
    try:
        numbers = [float(name.replace(",", ".")) for name in names if name not in MISSING]
    except ValueError:
        return
    yield from (name for name in names if name in MISSING)
    by_ending = {_INTEGER_PART.sub("", name): name for name in names}  # Such as "" and ".0".
    if len(by_ending) > 1 and all(number.is_integer() for number in numbers):
        yield by_ending[max(by_ending)]


def _edges(graph: LabelledGraph, names: Sequence[Any]) -> Iterator[tuple[Any, Any]]:
    return zip(*(map(names.__getitem__, ends.tolist()) for ends in graph.edges()), strict=True)


def _vertices(table: VertexTable) -> Iterator[tuple[Hashable, dict[str, Any]]]:
    for row in zip(*table.values(), strict=True):
        attributes = dict(zip(table, row, strict=True))
        yield attributes.pop("vertex"), attributes


def _edge_list(graph: LabelledGraph, *_: object) -> Iterator[str]:
    isolated = np.flatnonzero(np.diff(graph.indptr) == 0).tolist()
    rows = chain(_edges(graph, graph.labels), ((graph.labels[v], "") for v in isolated))
    return csv_lines(_HEADER, rows, graph.labels)


def _graphml(graph: LabelledGraph, table: VertexTable, threshold: int) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key, column in table.items():
        if key != "vertex" and column:
            kind = {str: "string", bool: "boolean", int: "long"}[type(column[0])]
            yield f'<key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>'
    yield '<key id="threshold" for="graph" attr.name="threshold" attr.type="long"/>'
    yield f'<graph edgedefault="undirected"><data key="threshold">{threshold}</data>'
    for label, attributes in _vertices(table):
        data = "".join(
            f'<data key="{key}">{str(x).lower()}</data>' for key, x in attributes.items()
        )
        yield f"<node id={quoteattr(str(label))}>{data}</node>"
    for source, target in _edges(graph, [quoteattr(str(label)) for label in graph.labels]):
        yield f"<edge source={source} target={target}/>"
    yield "</graph></graphml>"


def _node_link(graph: LabelledGraph, table: VertexTable, threshold: int) -> Iterator[str]:
    nodes = (json.dumps({"id": label, **attributes}) for label, attributes in _vertices(table))
    ends = _edges(graph, list(map(json.dumps, graph.labels)))
    yield f'{{"directed": false, "multigraph": false, "graph": {{"threshold": {threshold}}},'
    yield '"nodes": ['
    yield from _with_commas(nodes)
    yield '], "edges": ['
    yield from _with_commas(f'{{"source": {u}, "target": {v}}}' for u, v in ends)
    yield "]}"


def _with_commas(items: Iterator[str]) -> Iterator[str]:
    return (f"{item}," if following else item for item, following in pairwise(chain(items, [""])))


_WRITERS: dict[str, _Writer] = {".csv": _edge_list, ".graphml": _graphml, ".json": _node_link}
