"""The graphs that the benchmarks run on: with shuffled labels and sorted rows, unless said."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray

import ptg

Matrix: TypeAlias = "sp.csr_array[Any, tuple[int, int]]"
Vertices: TypeAlias = NDArray[np.signedinteger[Any]]

THRESHOLD = 2**24

# Heavy vertices, light vertices and heavy vertices per threshold, for ten million edges.
MEMBERS = {
    "sparse": (2_000_000, 8, 5),
    "medium": (200_000, 100, 50),
    "dense": (5_500, 2_000, 1_800),
    "threshold": (3_200, 3_200, 3_200),
}


def matrix(indptr: Vertices, indices: Vertices) -> Matrix:
    """With 32-bit indices and float64 entries, which SciPy's searches take without a copy."""
    n = len(indptr) - 1
    narrow = indices.astype(np.int32, copy=False), indptr.astype(np.int32, copy=False)
    return sp.csr_array((np.ones(len(indices)), *narrow), shape=(n, n))


def edges(graph: Matrix) -> list[tuple[int, int]]:
    upper = sp.triu(graph, format="coo")
    return list(zip(upper.row.tolist(), upper.col.tolist(), strict=True))


def member_arrays(
    name: str, scale: float = 1, *, places_off: int | None = None
) -> tuple[Vertices, Vertices]:
    """A connected member with about ``scale`` times ten million edges.

    If ``places_off`` is given, the labels follow the weights to within so many places.
    """
    heavy, light, density = MEMBERS[name]
    if name in ("sparse", "medium"):
        heavy = round(heavy * scale)
    else:
        heavy, light, density = (round(x * math.sqrt(scale)) for x in (heavy, light, density))
    random = np.random.default_rng(1)
    grid = 0.5 + (np.arange(heavy) + random.random(heavy)) / density
    # A light vertex below one step of the grid could be isolated.
    weights = np.concatenate((random.uniform(1 / density, 0.5, light), grid))
    if places_off is None:
        return _of_weights(random.permutation(weights))
    places = np.arange(len(weights)) + random.uniform(0, places_off + 1, len(weights))
    return _of_weights(np.sort(weights)[np.argsort(places)])


def _of_weights(weights: NDArray[np.float64]) -> tuple[Vertices, Vertices]:
    """The weights are in units of the threshold."""
    return ptg.csr.from_weights((weights * THRESHOLD).astype(np.int64), THRESHOLD)


@lru_cache(maxsize=len(MEMBERS))
def member(name: str, scale: float = 1) -> Matrix:
    return matrix(*member_arrays(name, scale))


def uniform_weights() -> Matrix:
    """Half a million weights drawn uniformly, 20 to a threshold."""
    return matrix(*_of_weights(np.random.default_rng(7).uniform(0.1, 25_000, 500_000)))


def many_twins() -> Matrix:
    """A path of cliques, each of 50 twins."""
    weights = 0.6 * (1 + np.arange(134_000) // 50)
    return matrix(*_of_weights(np.random.default_rng(8).permutation(weights)))


def many_components() -> Matrix:
    """17,000 components of 40 vertices, each two thresholds wide."""
    random = np.random.default_rng(9)
    weights = 4 * (np.arange(680_000) // 40) + random.uniform(1, 3, 680_000)
    return matrix(*_of_weights(random.permutation(weights)))


def from_edges(n: int, tails: Vertices, heads: Vertices) -> Matrix:
    names = np.random.default_rng(2).permutation(n).astype(np.int32)
    ends = names[np.concatenate((tails, heads))], names[np.concatenate((heads, tails))]
    summed = sp.coo_array((np.ones(len(ends[0])), ends), shape=(n, n)).tocsr()
    return matrix(summed.indptr, summed.indices)


def path(n: int) -> Matrix:
    return from_edges(n, np.arange(n - 1), np.arange(1, n))


def cycle(n: int) -> Matrix:
    return from_edges(n, np.arange(n), np.arange(1, n + 1) % n)


def star(n: int) -> Matrix:
    return from_edges(n, np.zeros(n - 1, dtype=np.int64), np.arange(1, n))


def small_components(n: int) -> Matrix:
    """Paths on four vertices."""
    tails = np.flatnonzero(np.arange(n - 1) % 4 != 3)
    return from_edges(n, tails, tails + 1)


def two_claws(n: int) -> Matrix:
    """A path with a leaf at a third of its length, and another at two thirds."""
    tails = np.append(np.arange(n - 3), [n // 3, 2 * n // 3])
    return from_edges(n, tails, np.arange(1, n))


def random_graph(n: int, edges: int) -> Matrix:
    tails, heads = np.random.default_rng(3).integers(n, size=(2, edges))
    return from_edges(n, tails[tails != heads], heads[tails != heads])


def with_unsorted_rows(graph: Matrix) -> Matrix:
    """The same graph with its labels shuffled again, and each row left in its old order."""
    old = np.random.default_rng(4).permutation(graph.shape[0])
    moved = graph[old]
    return matrix(moved.indptr, np.argsort(old)[moved.indices])


def with_diagonal(graph: Matrix) -> Matrix:
    summed = graph + sp.eye_array(graph.shape[0], format="csr")
    return matrix(summed.indptr, summed.indices)


def _toggled(graph: Matrix, u: int, v: int) -> tuple[Vertices, Vertices]:
    indptr, indices = graph.indptr.copy(), graph.indices
    for tail, head in ((u, v), (v, u)):
        row = indices[indptr[tail] : indptr[tail + 1]]
        at, adjacent = indptr[tail] + np.searchsorted(row, head), head in row
        before, after = indices[:at], indices[at + adjacent :]
        indices = np.concatenate((before, np.full(1 - adjacent, head, indices.dtype), after))
        indptr[tail + 1 :] += -1 if adjacent else 1
    return indptr, indices


def near_misses(graph: Matrix) -> Iterator[tuple[Vertices, Vertices]]:
    """Graphs that differ from a member in one pair. Most are no members.

    One end is light, next to the light vertices, in the middle or last. The other is a
    neighbour, two places beyond its neighbours, or any vertex.
    """
    proof = ptg.csr.recognize(graph.indptr, graph.indices)
    assert proof.ordering is not None
    assert proof.light_count is not None
    order, light, n = proof.ordering, proof.light_count, graph.shape[0]
    position, random = np.argsort(order), np.random.default_rng(5)
    for u in order[[light // 2, light + 1, (light + n) // 2, n - 1]]:
        row = position[graph.indices[graph.indptr[u] : graph.indptr[u + 1]]]
        for at in (random.choice(row), row.min() - 2, row.max() + 2, random.integers(n)):
            if 0 <= at < n and order[at] != u:
                yield _toggled(graph, u, order[at])
