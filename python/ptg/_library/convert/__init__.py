"""From the graph types of other libraries to labelled CSR arrays."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Set
from typing import Any, TypeAlias

import numpy as np

import ptg
from ptg._binding.fields import IndexArray
from ptg._errors import InputError, InputTypeError, warn
from ptg._library.convert import mappings, matrices, pairs
from ptg._library.convert.strengths import Weight, is_a, is_frame
from ptg._library.graph import LabelledGraph, from_ends, unchecked_graph
from ptg._library.labels import numbers_of
from ptg._library.scalars import brief

GraphLike: TypeAlias = Any
"""Any graph that ``to_labelled`` takes."""

Rows: TypeAlias = Iterable[Hashable] | bool | None

_FOREIGN_TYPES: tuple[tuple[str, str, Callable[[Any, Weight], LabelledGraph]], ...] = (
    ("networkx", "Graph", mappings.from_networkx),
    ("igraph", "Graph", pairs.from_igraph),
    ("rustworkx", "PyGraph", pairs.from_rustworkx),
    ("rustworkx", "PyDiGraph", pairs.refuse_rustworkx_digraph),
    ("networkx.classes.reportviews", "OutEdgeView", pairs.from_edge_view),  # the base of them all
    ("networkx.classes.reportviews", "OutEdgeDataView", pairs.from_pairs),
)


def to_labelled(G: GraphLike, *, weight: Weight = None, rows: Rows = None) -> LabelledGraph:
    """Convert a graph, as every function does first. Do it once to call many on a large graph.

    Ranges and symmetry may be checked only later, by the function that is given the result.

    Parameters
    ----------
    G
        A NetworkX, igraph or rustworkx graph; a SciPy or NumPy adjacency matrix; a pandas or
        Polars DataFrame that lists edges or is a table of ties; a dict from each vertex to its
        neighbours; or a list of pairs.
    weight
        Keep strengths: the name of an edge attribute or of a frame's column, or ``True`` for a
        matrix's entries, the third items of triples or the attribute "weight". Parallel edges
        add up, zero is no edge, and NaN marks a pair as unobserved.
    rows
        The vertices of the first mode of a two-mode graph. ``True`` takes a matrix's or frame's
        rows, or the vertices whose "bipartite" (in igraph, "type") is 0. By default only a graph
        that was read as two-mode has rows, and with ``False`` none has.

    Examples
    --------
    >>> graph = ptg.to_labelled([("a", "b"), ("b", "c")])
    >>> graph.labels, graph.indptr.tolist(), graph.indices.tolist()
    (['a', 'b', 'c'], [0, 1, 3, 4], [1, 0, 2, 1])
    >>> ptg.to_labelled([("a", "b", 2), ("b", "c", 5)], weight=True).strengths
    array([2., 2., 5., 5.])
    """
    weight = None if weight is False else weight
    if weight is not None and not isinstance(weight, str | int):
        raise InputTypeError(f"weight is {brief(weight)}, but must be a name or True")
    if rows is None or isinstance(rows, bool):
        graph = _convert(G, weight, rows)
        if rows is None or (graph.rows is not None) == rows:
            return graph
        numbers = _marked_rows(G) if rows else None
    else:
        if isinstance(rows, str) or not isinstance(rows, Iterable):
            raise InputTypeError(f"rows is {brief(rows)}, but must list vertices or be True")
        if _are_its_rows(G, rows := list(rows)):
            return _convert(G, weight, True)
        graph = _convert(G, weight, None)
        numbers = np.unique(numbers_of(rows, graph.labels, "rows", InputError))
    return unchecked_graph(graph.labels, graph.indptr, graph.indices, graph.strengths, numbers)


def _is_matrix(G: object) -> bool:
    return isinstance(G, np.ndarray) or is_a(G, "scipy.sparse", "sparray", "spmatrix")


def _are_its_rows(G: Any, rows: list[Hashable]) -> bool:
    """Whether G is a table, and ``rows`` names just the rows that it has."""
    is_table = (_is_matrix(G) or is_frame(G)) and len(G.shape) == 2
    return is_table and rows == list(getattr(G, "index", range(G.shape[0])))


def _marked_rows(G: Any) -> IndexArray:
    modes: list[Any] = [None]
    if is_a(G, "networkx", "Graph"):
        modes = [mode for _, mode in G.nodes(data="bipartite")]
    elif is_a(G, "igraph", "Graph") and "type" in G.vs.attributes():
        modes = G.vs["type"]
    if not all(mode in (0, 1) for mode in modes):
        raise InputError("the graph does not mark each vertex's mode with 0 or 1; list the rows")
    return np.flatnonzero(np.equal(modes, 0)).astype(np.int32)


def _from_labelled(graph: LabelledGraph, weight: Weight) -> LabelledGraph:
    if graph.strengths is None:
        if weight is not None:
            raise InputError("the LabelledGraph has no strengths; pass weight when you make it")
    elif weight is None and not (np.abs(graph.strengths) > 0).all():
        if np.isnan(graph.strengths).any():
            warn(mappings.GAPS_AS_NO_EDGE)
        return unchecked_graph(*from_ends(graph.labels, *graph.edges()), rows=graph.rows)
    return graph


def _convert(G: Any, weight: Weight, two_mode: bool | None) -> LabelledGraph:
    if isinstance(G, LabelledGraph):
        return _from_labelled(G, weight)
    for module, name, convert in _FOREIGN_TYPES:
        if is_a(G, module, name):
            return convert(G, weight)
    if _is_matrix(G):
        return matrices.from_matrix(G, weight is not None, bool(two_mode))
    if is_frame(G):  # The public name loads the readers only when they are needed.
        return ptg.read_labelled(G, weight=weight, two_mode=two_mode or None)
    if isinstance(G, Mapping):
        return mappings.from_mapping(G, weight)
    if isinstance(G, str | os.PathLike | io.IOBase):
        source = "file" if isinstance(G, io.IOBase) else brief(os.fspath(G))
        raise InputTypeError(
            f"expected a graph, not {type(G).__name__}; to read a file, pass ptg.read({source})"
        )
    if isinstance(G, list | tuple | Set | Iterator):
        return pairs.from_pairs(G, weight)
    raise InputTypeError(
        "expected a NetworkX, igraph or rustworkx graph, a SciPy or NumPy adjacency matrix, "
        f"a DataFrame, a dict of neighbours or a list of pairs, not {type(G).__name__}"
    )
