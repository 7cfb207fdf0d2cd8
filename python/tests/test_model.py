"""``Model`` against NetworkX, igraph and the definition."""

import json
import math
import multiprocessing
import pickle
import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import chain, combinations

import igraph
import networkx as nx
import numpy as np
import pytest
from shell import run

import ptg


def by_definition(weights, threshold):
    exact, threshold = {v: Fraction(w) for v, w in weights.items()}, Fraction(threshold)
    G = nx.empty_graph(list(exact))
    for (u, a), (v, b) in combinations(exact.items(), 2):
        if a + b >= threshold >= abs(a - b):
            G.add_edge(u, v)
    return G


def check_weights(m, G):
    assert nx.utils.graphs_equal(by_definition(m.weights, m.threshold), bare(G))


def bare(G):
    H = nx.empty_graph(list(G))
    H.add_edges_from(G.edges)
    return H


def check_answers(m, G):
    check_weights(m, G)
    assert m.edge_count == G.number_of_edges()
    assert Counter(map(frozenset, m.components())) == Counter(
        map(frozenset, nx.connected_components(G))
    )
    for u, distances in nx.all_pairs_shortest_path_length(G):
        assert m.degree(u) == G.degree(u)
        assert Counter(m.neighbors(u)) == Counter(iter(G[u]))
        assert [m.distance(u, v) for v in G] == [distances.get(v, math.inf) for v in G]

    same = igraph.Graph.from_networkx(bare(G))
    clique, colors = m.max_clique(), m.coloring()
    independent, cover = m.max_independent_set(), m.clique_cover()
    assert all(G.has_edge(*pair) for part in (clique, *cover) for pair in combinations(part, 2))
    assert not any(G.has_edge(*pair) for pair in combinations(independent, 2))
    assert all(colors[u] != colors[v] for u, v in G.edges)
    assert Counter(chain(*cover)) == Counter(iter(G)) == Counter(iter(colors))
    assert set(colors.values()) == set(range(len(clique))) == set(range(same.clique_number()))
    assert len(set(independent)) == len(cover) == same.independence_number()
    assert m.automorphism_count() == same.count_automorphisms()


@pytest.mark.parametrize("n", range(9))
def test_every_small_member(n):
    names = random.Random(n)
    for member in ptg.members(n):
        G = nx.relabel_nodes(member, dict(enumerate(names.sample("abcdefgh", n))))
        m = ptg.recognize(G).model
        check_answers(m, G)
        check_weights(m.smallest(), G)


def test_the_automorphisms_of_larger_members_with_many_ties():
    numbers = np.random.default_rng(1)
    for _ in range(300):
        threshold, n = numbers.integers(1, 40, 2).tolist()
        weights = numbers.integers(1, 2 + threshold * numbers.integers(1, 4), n)
        if numbers.random() < 0.3:  # a mirror image
            weights = threshold + np.concatenate([weights, 2 * weights.max() - weights])
        same = igraph.Graph.from_networkx(ptg.graph_from_weights(weights, threshold))
        assert ptg.Model(weights, threshold).automorphism_count() == same.count_automorphisms()


def test_the_least_thresholds_on_seven_vertices():
    least = Counter(ptg.recognize(G).model.smallest().threshold for G in ptg.members(7))
    assert least == {1: 95, 2: 52, 3: 95, 4: 53, 5: 25, 6: 3}


@pytest.mark.parametrize("graph_class", ["threshold", "unit interval"])
def test_the_model_of_a_yes_with_one_condition_is_the_same_graph(graph_class):
    for G in ptg.members(5):
        if result := ptg.recognize(G, graph_class=graph_class):
            check_answers(result.model, G)
        else:
            assert result.model is None
    # These are right for the class, but miss an edge under both conditions.
    weights = {"threshold": [1, 100], "unit interval": [1, 2]}[graph_class]
    yes = ptg.csr.Certificate(
        graph_class=graph_class, member=True, ordering=[0, 1], weights=weights, threshold=10
    )
    result, G = ptg.Result("ab", yes), nx.path_graph("ab")
    ptg.verify(G, result)
    check_answers(result.model, G)


def test_which_results_have_a_model():
    assert ptg.recognize(nx.path_graph(3), graph_class="chordal").model is None
    fit = ptg.fit(nx.cycle_graph(5))
    check_answers(fit.result.model, fit.edited_graph())


@pytest.mark.parametrize(
    ("weights", "threshold"),
    [
        ([0.1, 0.2, 0.1 + 0.2, 0.4], 0.1 + 0.2),
        ([Decimal("0.1"), Decimal("0.2"), Decimal("0.5")], Decimal("0.3")),
        ([Fraction(1, 3), Fraction(2, 3), 1.5, 2], 1),
        ([2**70, 2**71, 2**71 + 1, 1], 2**70),
        (np.array([2**63 - 1, 2**63 - 2, 1]), 2**63 - 1),
        (np.arange(1, 20, dtype=np.uint8)[::-2], 6.5),
    ],
)
def test_numbers_are_taken_at_their_exact_value(weights, threshold):
    m = ptg.Model(weights, threshold)
    assert (list(m.weights.values()), m.threshold) == (list(weights), threshold)
    check_answers(m, ptg.graph_from_weights(weights, threshold))


@pytest.mark.parametrize("bad", [0, -1.5, math.nan, math.inf, Fraction(-1, 2)])
def test_a_bad_number_is_named(bad):
    with pytest.raises(ptg.InputError, match=r"weight of vertex 'b' is .* (positive|finite)"):
        ptg.Model({"a": 1, "b": bad}, 1)
    with pytest.raises(ptg.InputError, match=r"^threshold is .* (positive|finite)"):
        ptg.Model([1], bad)


@pytest.mark.parametrize("weights", [[1, 2], {0: 1, "b": 2}])
@pytest.mark.parametrize("absent", [-1, 2, 2**64, "a", None, []])
def test_an_absent_vertex_is_refused(weights, absent):
    m = ptg.Model(weights, 1)
    for ask in (m.degree, m.neighbors, lambda v: m.distance(0, v)):
        with pytest.raises(ptg.InputError, match="is not in the model"):
            ask(absent)
    assert absent not in m.coloring()


@pytest.mark.parametrize("weights", [np.array([1, 3, 6]), {"a": 1, "b": 3, "c": Fraction(6)}])
def test_a_model_keeps_its_own_weights_and_pickles(weights):
    given = weights.copy()
    m = ptg.Model(given, 4)
    given[0] = 100
    check_answers(pickle.loads(pickle.dumps(m)), ptg.graph_from_weights(weights, 4))
    assert repr(m) == "<Model: n = 3, m = 2, T = 4>"
    with pytest.raises(AttributeError):
        m.threshold = 5


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_model_answers_in_the_child_of_a_fork():
    m = ptg.recognize(nx.path_graph(5)).model
    child = multiprocessing.get_context("fork").Process(
        target=lambda: check_answers(m, nx.path_graph(5))
    )
    child.start()
    child.join(60)
    assert child.exitcode == 0


def test_a_dense_graph_needs_no_edges():
    n = 200_000
    m = ptg.Model(np.arange(n, 2 * n), n)
    assert m.edge_count == math.comb(n, 2)
    assert len(m.max_clique()) == len(m.neighbors(np.int64(7))) + 1 == n
    with pytest.raises(ptg.LimitError, match="limit of 50000"):
        m.smallest()
    assert ptg.Model([1] * 3000, 1).automorphism_count() == math.factorial(3000)


def test_recognize_gives_the_smallest_threshold_with_a_certificate(tmp_path):
    graph = tmp_path / "claw.txt"
    graph.write_text("a b\na c\na d\ne f\n")
    assert "with threshold 3 and" in run("recognize", graph, "--smallest").out
    saved = run("recognize", graph, "--smallest", "--json").out
    assert json.loads(saved)["threshold"] == "3"
    assert run("verify", graph, "-", stdin=saved).status == 0

    refusal = run("recognize", graph, "--smallest", "--class", "split")
    assert (refusal.status, refusal.out) == (2, "")
    assert "--smallest is for paired threshold" in refusal.err
    graph.write_text("a b\nb c\nc d\nd a\n")
    assert run("recognize", graph, "--smallest").status == 1
