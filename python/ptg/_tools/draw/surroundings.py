"""Which vertices to show of an obstruction and around it, and where those around it stand."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence

import networkx as nx
import numpy as np

from ptg import LabelledGraph, csr
from ptg._tools.draw.layout import Points, on_circle
from ptg.csr import IndexArray

_RADIUS = 1.65  # Of the ring, where the obstruction's is 1.
_FARTHEST = 2  # In edges from the obstruction.
_MOST_ON_A_WALK = 96  # So many make a hole look round.


def shortened(
    graph: LabelledGraph, walks: Sequence[Sequence[Hashable]]
) -> tuple[LabelledGraph, list[list[int]]]:
    """Keep a sample of each long path or hole, and merge the rest into the last one kept.

    Return the graph that is left, and the walks in it by vertex number.
    """
    n, number = len(graph.labels), {label: v for v, label in enumerate(graph.labels)}
    numbered = [np.array([number[label] for label in walk]) for walk in walks]
    if max(map(len, walks)) <= _MOST_ON_A_WALK:
        return graph, [walk.tolist() for walk in numbered]
    kept, merged_into = np.zeros(n, bool), np.arange(n)
    for walk in numbered:
        kept[walk[np.linspace(0, len(walk) - 1, _MOST_ON_A_WALK).round().astype(int)]] = True
    for walk in numbered:
        merged_into[walk] = walk[kept[walk]][kept[walk].cumsum() - 1]
    left, renumbered = np.unique(merged_into, return_inverse=True)
    tails, heads = graph.edges()
    arrays = csr.from_edges(len(left), renumbered[tails], renumbered[heads])
    smaller = LabelledGraph([graph.labels[v] for v in left.tolist()], *arrays)
    return smaller, [renumbered[walk[kept[walk]]].tolist() for walk in numbered]


def induced(graph: LabelledGraph, vertices: Iterable[int]) -> nx.Graph[int]:
    """The simple graph on some vertices, which keep their order."""
    part: nx.Graph[int] = nx.Graph()
    part.add_nodes_from(vertices)
    chosen = np.zeros(len(graph.labels), bool)
    chosen[list(part)] = True
    for u in list(part):
        row = _row(graph, u)
        part.add_edges_from((u, v) for v in row[chosen[row] & (row > u)].tolist())
    return part


def ring(graph: LabelledGraph, inner: dict[int, Points], seats: int) -> dict[int, Points]:
    """Seat the nearest other vertices on a ring, each close to its neighbours."""
    nearest = _nearest(graph, list(inner), seats)
    seats = min(seats, len(nearest) + 8)  # Spare seats let each sit near its neighbours.
    free = list(on_circle((np.arange(seats) + 0.5) / seats) * _RADIUS)
    placed = dict(inner)
    for v in nearest:
        neighbours = np.array([placed[u] for u in _row(graph, v).tolist() if u in placed])
        if len(neighbours):
            costs = [np.hypot(*(neighbours - seat).T).sum() for seat in free]
        else:
            others = np.array(list(placed.values()))
            costs = [-np.hypot(*(others - seat).T).min() for seat in free]
        placed[v] = free.pop(int(np.argmin(costs)))
    return {v: place for v, place in placed.items() if v not in inner}


def _nearest(graph: LabelledGraph, start: list[int], most: int) -> list[int]:
    """Up to ``most`` other vertices, nearest first: all if they fit, or else only close ones."""
    unseen = np.ones(len(graph.labels), bool)
    unseen[start] = False
    all_fit = len(unseen) - len(start) <= most
    found: list[int] = []
    layer = start
    for _ in range(most if all_fit else _FARTHEST):
        if not layer:
            break
        reached = np.concatenate([_row(graph, u) for u in layer])
        reached = reached[unseen[reached]]
        reached = reached[np.sort(np.unique(reached, return_index=True)[1])]
        # Sample evenly, so that one vertex's neighbours do not fill the ring.
        count = min(len(reached), most - len(found))
        layer = reached[np.arange(count) * len(reached) // max(count, 1)].tolist()
        unseen[layer] = False
        found += layer
    return [*found, *np.flatnonzero(unseen).tolist()] if all_fit else found


def _row(graph: LabelledGraph, v: int) -> IndexArray:
    return graph.indices[graph.indptr[v] : graph.indptr[v + 1]]
