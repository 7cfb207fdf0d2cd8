"""Graphs that list their edges: igraph's, rustworkx's, and plain lists of pairs."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from itertools import chain, count
from typing import Any, NoReturn

import numpy as np

from ptg._binding.fields import IndexArray
from ptg._errors import InputError, InputTypeError
from ptg._library.convert.strengths import Weight, strengths_in
from ptg._library.direction import directed_error
from ptg._library.graph import LabelledGraph, Labels, from_ends
from ptg._library.indices import require_vertex_count
from ptg._library.labels import errors_in
from ptg._library.scalars import brief

_BATCH = 1 << 14  # Ctrl-C is heard between batches.
_MATRIX_ROWS = ([0, 0], [0, 1], [1, 0], [1, 1])


def from_pairs(edges: Iterable[Any], weight: Weight) -> LabelledGraph:
    """Vertices are numbered as they first appear. With a weight, a third item is data."""
    pairs, data = list(edges), []
    if weight is not None:
        data = [edge[2] if _is_triple(edge) else None for edge in pairs]
        pairs = [edge[:2] if _is_triple(edge) else edge for edge in pairs]
    numbers: defaultdict[Hashable, int] = defaultdict(count().__next__)
    ends = np.empty(2 * len(pairs), np.int32)
    for start in range(0, len(pairs), _BATCH):
        batch = pairs[start : start + _BATCH]
        _require_pairs(batch, start)
        try:
            found = list(map(numbers.__getitem__, chain.from_iterable(batch)))
        except TypeError as cause:
            raise InputTypeError(f"the ends of an edge must be hashable: {cause}") from None
        ends[2 * start : 2 * start + len(found)] = found
    _refuse_small_matrix(pairs)
    for label, number in numbers.items():
        if _is_missing(label):
            raise InputError(
                f"the edge {brief(pairs[np.argmax(ends == number) // 2])} lacks an end"
            )
    return _from_ends(list(numbers), ends, data, weight)


def _is_triple(edge: Any) -> bool:
    return isinstance(edge, tuple | list) and len(edge) == 3


def _from_ends(labels: Labels, ends: IndexArray, data: list[Any], weight: Weight) -> LabelledGraph:
    """``ends`` has the numbers of each edge's two in turn."""
    tails, heads = ends[0::2], ends[1::2]
    if weight is None:
        return from_ends(labels, tails, heads)
    strengths = strengths_in(data, weight, lambda i: (labels[tails[i]], labels[heads[i]]))
    with errors_in(labels):
        return from_ends(labels, tails, heads, strengths)


def from_edge_view(view: Any, weight: Weight) -> LabelledGraph:
    """NetworkX's ``G.edges``. It is a mapping too, and a multigraph's has keys unless called."""
    return from_pairs(view(data=weight is not None), weight)


def _require_pairs(items: list[Any], first_place: int) -> None:
    sequences = all(issubclass(kind, tuple | list) for kind in set(map(type, items)))
    if sequences and set(map(len, items)) == {2}:
        return
    for place, item in enumerate(items, first_place):
        if not isinstance(item, tuple | list) or len(item) != 2:
            raise InputTypeError(
                f"item {place} of the edges is {brief(item)}, but must be a pair; pass "
                "[(u, v) for u, v, *_ in edges] to keep the ends, or numpy.array(rows) for a "
                "matrix. With weight=True, fit and to_labelled take triples"
            )


def _refuse_small_matrix(pairs: list[Any]) -> None:
    """As edges, two rows of zeros and ones would have a loop or a repeat."""
    if len(pairs) == 2 and all(type(row) is list and row in _MATRIX_ROWS for row in pairs):
        raise InputTypeError(
            f"{brief(pairs)} may be two edges or a matrix: "
            "pass the edges as tuples, or the matrix as numpy.array(rows)"
        )


def _is_missing(label: Hashable) -> bool:
    try:
        return label is None or bool(label != label)  # Only NaN differs from itself.
    except TypeError:  # pandas.NA is neither equal to itself nor unequal.
        return True


def from_igraph(G: Any, weight: Weight) -> LabelledGraph:
    require_vertex_count(G.vcount())
    edges = G.get_edgelist()
    if G.is_directed():
        one_way = (arc for arc, mutual in zip(edges, G.is_mutual(), strict=True) if not mutual)
        raise directed_error(one_way, "G.as_undirected()")
    ends = np.fromiter(chain.from_iterable(edges), np.int32, 2 * len(edges))
    data = [] if weight is None else [edge.attributes() for edge in G.es]
    return _from_ends(range(G.vcount()), ends, data, weight)


def from_rustworkx(G: Any, weight: Weight) -> LabelledGraph:
    # Removing a node leaves a gap in the indices.
    labels = np.asarray(G.node_indices(), np.int64)
    numbers = np.zeros(labels.max(initial=-1) + 1, np.int32)
    numbers[labels] = np.arange(len(labels))
    # In one direction, parallel edges of one strength add up too.
    ends = np.sort(np.asarray(G.edge_list(), np.int64).reshape(-1, 2)).ravel()
    return _from_ends(labels.tolist(), numbers[ends], [] if weight is None else G.edges(), weight)


def refuse_rustworkx_digraph(G: Any, _: Weight) -> NoReturn:
    one_way = ((u, v) for u, v in G.edge_list() if not G.has_edge(v, u))
    raise directed_error(one_way, "G.to_undirected()")
