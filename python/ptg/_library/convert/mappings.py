"""NetworkX graphs and dicts: mappings from each vertex to its neighbours."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._binding.memory import INT32, INT64
from ptg._errors import InputTypeError, warn
from ptg._library.convert.matrices import nan_error
from ptg._library.convert.strengths import Weight, strengths_in
from ptg._library.direction import DICT_REMEDY, directed_error, one_way_error
from ptg._library.graph import LabelledGraph, from_ends, tails_of, unchecked_graph
from ptg._library.labels import errors_in, numbers_of
from ptg._library.scalars import brief

GAPS_AS_NO_EDGE = "the graph has unobserved pairs, which count as no edge unless weight is given"

_NUMBERS = int, float, np.bool_, Number  # The first two are quick to test.
_MANY_VERTICES = 500
_BATCH = 1 << 14  # Small enough to stay in the cache, and for Ctrl-C to be heard in between.


def from_networkx(G: Any, weight: Weight) -> LabelledGraph:
    if G.is_directed():
        one_way = ((u, v) for u, v in G.edges() if not G.has_edge(v, u))
        raise directed_error(one_way, "G.to_undirected()")
    rows = G._adj  # G.adj would wrap each row in a view, at several times the cost.
    by_hash = type(rows) is dict and len(rows) >= _MANY_VERTICES
    graph = (by_hash and _match_by_hash(rows)) or _match_by_label(rows)
    # LabelledGraph.to_networkx leaves these two marks, and a subgraph inherits them.
    gaps = G.graph.get("unobserved")
    gaps = [pair for pair in gaps if all(map(G.has_node, pair))] if type(gaps) is list else []
    if weight is not None:
        graph = _with_strengths(graph, rows, weight, G.is_multigraph(), gaps)
    elif gaps:
        warn(GAPS_AS_NO_EDGE)
    if G.graph.get("two_mode"):
        first_mode = np.flatnonzero([mode == 0 for _, mode in G.nodes(data="bipartite")])
        return unchecked_graph(*graph, graph.strengths, first_mode.astype(INT32))
    return graph


def _with_strengths(
    graph: LabelledGraph,
    rows: Mapping[Hashable, Any],
    weight: Weight,
    parallel: bool = False,
    gaps: Sequence[tuple[Hashable, Hashable]] = (),
) -> LabelledGraph:
    """``graph`` has the neighbours in the order of ``rows``, which map them to their data."""
    labels, tails, heads = graph.labels, tails_of(graph), graph.indices
    data = list(chain.from_iterable(row.values() for row in rows.values()))
    if parallel:
        counts = np.fromiter(map(len, data), INT64, len(data))
        tails, heads = tails.repeat(counts), heads.repeat(counts)
        data = list(chain.from_iterable(by_key.values() for by_key in data))
    strengths = strengths_in(data, weight, lambda i: (labels[tails[i]], labels[heads[i]]))
    if gaps:
        u, v = numbers_of(chain.from_iterable(gaps), labels, "unobserved").reshape(-1, 2).T
        tails, heads = np.concatenate([tails, u, v]), np.concatenate([heads, v, u])
        strengths = np.append(strengths, np.full(2 * len(gaps), np.nan))
    with errors_in(labels):
        return from_ends(labels, tails, heads, strengths, matrix=True)


def from_mapping(rows: Mapping[Hashable, Any], weight: Weight) -> LabelledGraph:
    """Each row lists a vertex's neighbours, unless the rows are a matrix by name."""
    if weight is not None:
        if not all(isinstance(row, Mapping) for row in rows.values()):
            raise InputTypeError("with weight, each vertex must map its neighbours to strengths")
        return _with_strengths(_match_by_label(rows), rows, weight)
    zero = next(_zeros(rows), None)
    if zero and _is_full_table(rows):
        rows = {u: _nonzero(u, row) for u, row in rows.items()}
    elif zero:
        u, v = zero
        warn(
            f"vertex {brief(u)} maps vertex {brief(v)} to {brief(rows[u][v])}, which is read as an "
            "edge of that weight; if it means no edge, pass "
            "{u: [v for v in row if row[v] > 0] for u, row in G.items()}"
        )
    return _match_by_label(rows)


def _zeros(rows: Mapping[Hashable, Any]) -> Iterator[tuple[Hashable, Hashable]]:
    """The pairs of distinct vertices whose value is zero or NaN."""
    if any(issubclass(kind, Mapping) for kind in set(map(type, rows.values()))):
        for u, row in rows.items():
            for v, x in row.items() if isinstance(row, Mapping) else ():
                if isinstance(x, _NUMBERS) and (not x or x != x) and u != v:
                    yield u, v


def _is_full_table(rows: Mapping[Hashable, Any]) -> bool:
    """Whether each vertex has a number for every other, as from ``DataFrame.to_dict()``."""
    return all(
        isinstance(row, Mapping)
        and row.keys() | {u} == rows.keys()
        and all(isinstance(x, _NUMBERS) for x in row.values())
        for u, row in rows.items()
    )


def _nonzero(u: Hashable, row: Mapping[Hashable, Any]) -> list[Hashable]:
    for v, x in row.items():
        if x != x and u != v:
            raise nan_error(u, v)
    return [v for v, x in row.items() if x]


def _match_by_label(rows: Mapping[Hashable, Iterable[Hashable]]) -> LabelledGraph:
    numbers = {label: number for number, label in enumerate(rows)}
    number_of = numbers.__getitem__
    indptr, indices = [0], list[int]()
    for label, row in rows.items():
        try:
            indices += map(number_of, row)
        except KeyError as cause:
            raise one_way_error("not symmetric", label, cause.args[0], DICT_REMEDY) from None
        except TypeError:
            raise InputTypeError(
                f"the neighbours of vertex {brief(label)} are {brief(row)}, "
                "but must be a collection of vertices",
                vertices=(label,),
            ) from None
        indptr.append(len(indices))
    return unchecked_graph(list(numbers), np.array(indptr, INT64), np.array(indices, INT32))


def _match_by_hash(rows: dict[Hashable, Any]) -> LabelledGraph | None:
    """Number the neighbours in NumPy, or give up if two labels share a hash.

    Looking each up in a large dict waits on several cache misses in turn. But NetworkX sees
    to it that every neighbour equals some vertex, so its hash is enough to tell which.
    """
    labels = list(rows)
    hashes = np.concatenate(list(_hashes_in_batches(iter(labels))))
    by_hash = np.argsort(hashes)
    ascending = hashes[by_hash]
    if (ascending[1:] == ascending[:-1]).any():
        return None
    mask = (4 << len(labels).bit_length()) - 1
    table = np.zeros(mask + 1, INT32)
    table[hashes & mask] = np.arange(len(labels))

    indptr = np.zeros(len(labels) + 1, INT64)
    np.cumsum(np.fromiter(map(len, rows.values()), INT64, len(labels)), out=indptr[1:])
    indices = np.empty(indptr[-1], INT32)
    filled = 0
    for wanted in _hashes_in_batches(chain.from_iterable(rows.values())):
        found = table.take(wanted & mask)
        displaced = np.flatnonzero(hashes.take(found) != wanted)
        found[displaced] = by_hash.take(ascending.searchsorted(wanted[displaced]), mode="clip")
        if (hashes[found[displaced]] != wanted[displaced]).any():
            return None
        indices[filled : filled + len(found)] = found
        filled += len(found)
    return unchecked_graph(labels, indptr, indices[:filled])


def _hashes_in_batches(labels: Iterator[Hashable]) -> Iterator[NDArray[np.int64]]:
    # Making the list first fetches the objects with their cache misses overlapping.
    while batch := list(islice(labels, _BATCH)):
        yield np.fromiter(map(hash, batch), INT64, len(batch))
