"""From the graph types of other libraries to labelled CSR arrays.

A library that has not been imported cannot have made the caller's object, so none is imported.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from ptg._convert import adjacency, edge_lists, matrices
from ptg._errors import InputTypeError
from ptg._labelled import LabelledGraph

GraphLike: TypeAlias = Any
"""A NetworkX, igraph or rustworkx graph, a SciPy or NumPy matrix, or a dict of neighbours."""

_FOREIGN_TYPES = (
    ("networkx", "Graph", adjacency.from_networkx),
    ("scipy.sparse", "sparray", matrices.from_sparse),
    ("scipy.sparse", "spmatrix", matrices.from_sparse),
    ("igraph", "Graph", edge_lists.from_igraph),
    ("rustworkx", "PyGraph", edge_lists.from_rustworkx),
    ("rustworkx", "PyDiGraph", edge_lists.refuse_rustworkx_digraph),
)


def to_labelled(G: GraphLike) -> LabelledGraph:
    """Translate a graph of any supported type. The library checks ranges and symmetry."""
    for module, name, convert in _FOREIGN_TYPES:
        if isinstance(G, getattr(sys.modules.get(module), name, ())):
            return convert(G)
    if isinstance(G, LabelledGraph):
        return G
    if isinstance(G, np.ndarray):
        return matrices.from_dense(G)
    if isinstance(G, Mapping):
        return adjacency.from_mapping(G)
    message = (
        "expected a NetworkX, igraph or rustworkx graph, a SciPy or NumPy adjacency matrix, "
        f"or a dict of neighbours, not {type(G).__name__}"
    )
    if isinstance(G, list | tuple):
        message += "; use networkx.Graph(edges) for edges, or numpy.array(rows) for a matrix"
    raise InputTypeError(message)
