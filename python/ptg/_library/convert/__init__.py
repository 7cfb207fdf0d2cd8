"""From the graph types of other libraries to labelled CSR arrays.

A library that has not been imported cannot have made the caller's object, so none is imported.
"""

from __future__ import annotations

import io
import os
import sys
import warnings
from collections.abc import Callable, Iterator, Mapping, Set
from typing import Any, TypeAlias

import numpy as np

import ptg
from ptg._errors import InputTypeError
from ptg._library.convert import mappings, matrices, pairs
from ptg._library.graph import LabelledGraph, from_ends
from ptg._library.scalars import brief

GraphLike: TypeAlias = Any
"""Any graph that ``to_labelled`` takes."""

_FOREIGN_TYPES: tuple[tuple[str, str, Callable[[Any], LabelledGraph]], ...] = (
    ("networkx", "Graph", mappings.from_networkx),
    ("scipy.sparse", "sparray", matrices.from_sparse),
    ("scipy.sparse", "spmatrix", matrices.from_sparse),
    # A table is read by the rules of files. The public name loads the readers only when needed.
    ("pandas", "DataFrame", lambda frame: ptg.read_labelled(frame)),
    ("igraph", "Graph", pairs.from_igraph),
    ("rustworkx", "PyGraph", pairs.from_rustworkx),
    ("rustworkx", "PyDiGraph", pairs.refuse_rustworkx_digraph),
    ("networkx.classes.reportviews", "OutEdgeView", pairs.from_edge_view),  # the base of them all
    ("networkx.classes.reportviews", "OutEdgeDataView", pairs.from_pairs),
)


def to_labelled(G: GraphLike) -> LabelledGraph:
    """Convert a graph, as every function does first. Do it once to call many on a large graph.

    Ranges and symmetry are checked later, by the function that is given the result.

    Parameters
    ----------
    G
        A NetworkX, igraph or rustworkx graph; a SciPy or NumPy adjacency matrix; a pandas
        DataFrame that lists edges or is an adjacency table; a dict from each vertex to its
        neighbours; or a list of pairs.

    Examples
    --------
    >>> graph = ptg.to_labelled([("a", "b"), ("b", "c")])
    >>> graph.labels, graph.indptr.tolist(), graph.indices.tolist()
    (['a', 'b', 'c'], [0, 1, 3, 4], [1, 0, 2, 1])
    """
    if isinstance(G, LabelledGraph):
        return _without_gaps(G)
    for module, name, convert in _FOREIGN_TYPES:
        if isinstance(G, getattr(sys.modules.get(module), name, ())):
            return convert(G)
    if isinstance(G, np.ndarray):
        return matrices.from_dense(G)
    if isinstance(G, Mapping):
        return mappings.from_mapping(G)
    if isinstance(G, str | os.PathLike | io.IOBase):
        source = "file" if isinstance(G, io.IOBase) else brief(os.fspath(G))
        raise InputTypeError(
            f"expected a graph, not {type(G).__name__}; to read a file, pass ptg.read({source})"
        )
    if isinstance(G, list | tuple | Set | Iterator):
        return pairs.from_pairs(G)
    raise InputTypeError(
        "expected a NetworkX, igraph or rustworkx graph, a SciPy or NumPy adjacency matrix, "
        f"a pandas DataFrame, a dict of neighbours or a list of pairs, not {type(G).__name__}"
    )


def _without_gaps(graph: LabelledGraph) -> LabelledGraph:
    if graph.strengths is None or (np.abs(graph.strengths) > 0).all():
        return graph
    if np.isnan(graph.strengths).any():
        warnings.warn("the graph has unobserved pairs, which are taken as no edge", stacklevel=4)
    return ptg.LabelledGraph(*from_ends(graph.labels, *graph.edges()), rows=graph.rows)
