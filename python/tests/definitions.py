"""Each kind of proof held to its definition, pair by pair and without the library."""

from fractions import Fraction
from itertools import combinations, pairwise

import networkx as nx

import ptg


def edge_set(G):
    return {frozenset((u, v)) for u, v in G.edges() if u != v}


def pairs_where(adjacent, vertices):
    return {frozenset(pair) for pair in combinations(vertices, 2) if adjacent(*pair)}


def weighted_edges(weights, sum_threshold, difference_threshold=None):
    def exact(x):
        return Fraction(*x.as_integer_ratio()) if hasattr(x, "as_integer_ratio") else int(x)

    w = {vertex: exact(weight) for vertex, weight in weights.items()}
    assert all(weight > 0 for weight in w.values())
    least, most = exact(sum_threshold), exact(difference_threshold or sum_threshold)
    return pairs_where(lambda u, v: w[u] + w[v] >= least and abs(w[u] - w[v]) <= most, w)


def assert_proves(G, r):
    """Hold a result to a simple NetworkX graph."""
    if r:
        _YES[r.graph_class](G, r)
    elif r.obstruction.name == "asteroidal triple":
        _asteroidal_triple(G, r.obstruction)
    else:
        vertices, named = r.obstruction.vertices, ptg.obstruction_graph(r.obstruction.name)
        expected = {frozenset((vertices[u], vertices[v])) for u, v in named.edges}
        assert len(set(vertices)) == len(named)
        assert edge_set(G.subgraph(vertices)) == expected


def assert_interval_model(G, r):
    spans = r.intervals
    assert edge_set(G) == pairs_where(
        lambda u, v: spans[u][0] <= spans[v][1] and spans[v][0] <= spans[u][1], G
    )
    if r.cliques is not None:
        _maximal_cliques(G, r)
        for place, clique in enumerate(r.cliques):
            assert set(clique) == {v for v in G if spans[v][0] <= place <= spans[v][1]}


def _paired_threshold(G, r):
    assert len(r.ordering) == len(G)
    assert set(r.ordering) == set(r.weights) == set(G)
    assert weighted_edges(r.weights, r.threshold) == edge_set(G)
    assert r.light + r.heavy == r.ordering
    assert set(r.light) == {v for v in G if 2 * r.weights[v] < r.threshold}
    assert all(r.weights[u] <= r.weights[v] for u, v in pairwise(r.ordering))


def _threshold(G, r):
    assert edge_set(G) == pairs_where(lambda u, v: r.weights[u] + r.weights[v] >= r.threshold, G)
    steps = r.creation_sequence
    assert {vertex for vertex, _ in steps} == set(G)
    joined = {frozenset((u, v)) for (u, _), (v, kind) in combinations(steps, 2) if kind == "d"}
    assert joined == edge_set(G)


def _unit_interval(G, r):
    assert_interval_model(G, r)
    assert {right - left for left, right in r.intervals.values()} <= {r.threshold}
    for u, v, w in combinations(r.ordering, 3):
        assert not G.has_edge(u, w) or (G.has_edge(u, v) and G.has_edge(v, w))


def _chordal(G, r):
    for u, v, w in combinations(r.ordering, 3):
        assert G.has_edge(v, w) or not (G.has_edge(u, v) and G.has_edge(u, w))
    _maximal_cliques(G, r)
    assert all(r.colors[u] != r.colors[v] for u, v in G.edges)
    assert set(r.colors.values()) == set(range(max(map(len, r.cliques), default=0)))
    assert not pairs_where(G.has_edge, r.independent_set)
    assert len(r.independent_set) == max(map(len, nx.find_cliques(nx.complement(G))), default=0)


def _split(G, r):
    assert len(r.clique + r.independent_set) == len(G)
    assert set(r.clique + r.independent_set) == set(G)
    assert not pairs_where(G.has_edge, r.independent_set)
    assert all(G.has_edge(u, v) for u, v in combinations(r.clique, 2))


def _trivially_perfect(G, r):
    forest = nx.DiGraph((v, parent) for v, parent in r.parents.items() if parent is not None)
    assert edge_set(nx.transitive_closure_dag(forest)) == edge_set(G)


def _maximal_cliques(G, r):
    assert len(r.cliques) == len(set(map(frozenset, r.cliques)))
    assert set(map(frozenset, r.cliques)) == set(map(frozenset, nx.find_cliques(G)))


def _asteroidal_triple(G, obstruction):
    assert len(obstruction.paths) == 3
    for i, path in enumerate(obstruction.paths):
        start, end, third = (obstruction.vertices[(i + step) % 3] for step in range(3))
        assert (path[0], path[-1]) == (start, end)
        assert nx.is_path(G, path)
        assert not {third, *G[third]} & set(path)


_YES = {
    "paired threshold": _paired_threshold,
    "threshold": _threshold,
    "unit interval": _unit_interval,
    "interval": assert_interval_model,
    "chordal": _chordal,
    "split": _split,
    "trivially perfect": _trivially_perfect,
}
