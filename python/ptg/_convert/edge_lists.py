"""igraph and rustworkx graphs, whose vertices are labelled by their own indices."""

from __future__ import annotations

from itertools import chain
from typing import Any, NoReturn

import numpy as np

from ptg._binding.indices import require_vertex_count
from ptg._convert.direction import directed_error
from ptg._labelled import LabelledGraph, from_edges


def from_igraph(G: Any) -> LabelledGraph:
    require_vertex_count(G.vcount())
    edges = G.get_edgelist()
    if G.is_directed():
        one_way = (arc for arc, mutual in zip(edges, G.is_mutual(), strict=True) if not mutual)
        raise directed_error(one_way, "G.as_undirected()")
    ends = np.fromiter(chain.from_iterable(edges), np.int32, 2 * len(edges))
    return from_edges(range(G.vcount()), ends.reshape(-1, 2))


def from_rustworkx(G: Any) -> LabelledGraph:
    # Removing a node leaves a gap in the indices.
    labels = np.asarray(G.node_indices(), np.int64)
    numbers = np.zeros(labels.max(initial=-1) + 1, np.int32)
    numbers[labels] = np.arange(len(labels))
    ends = np.asarray(G.edge_list(), np.int64).reshape(-1, 2)
    return from_edges(labels.tolist(), numbers[ends])


def refuse_rustworkx_digraph(G: Any) -> NoReturn:
    one_way = ((u, v) for u, v in G.edge_list() if not G.has_edge(v, u))
    raise directed_error(one_way, "G.to_undirected()")
