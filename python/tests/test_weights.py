"""Exact weights, and the generators."""

import random
import re
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from definitions import edge_set, weighted_edges

import ptg

# Each maps small integers to numbers with many pairs on or next to a boundary.
KINDS = {
    "int": int,
    "int near 2^53": lambda k: 2**53 + k,
    "int near 2^63": lambda k: 2**63 - 6 + k,
    "int past 2^64": lambda k: k * 10**30,
    "float": lambda k: k / 10,
    "tiny float": lambda k: k * 5e-324,
    "huge float": lambda k: k * 1.4e307,
    "Fraction": lambda k: Fraction(k, 3),
    "dyadic Fraction": lambda k: Fraction(k, 4),
    "Decimal": lambda k: Decimal(k) / 10,
    "uint8": lambda k: np.uint8(20 * k),
    "uint64": lambda k: np.uint64(k << 60),
    "float32": lambda k: np.float32(k / 10),
    "longdouble": lambda k: np.longdouble(k) / 10,
    "mixed": lambda k: (k / 10, Fraction(k, 10), Decimal(k) / 10)[k % 3],
}
THRESHOLD_KINDS = [int, lambda k: k + 0.5, lambda k: Fraction(k, 10)]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("container", [list, np.array, lambda values: dict(enumerate(values))])
def test_boundary_pairs_are_decided_exactly(kind, container):
    rng, number = random.Random(kind), KINDS[kind]
    for threshold_kind in [number] * 5 + THRESHOLD_KINDS:
        weights = container([number(rng.randint(1, 12)) for _ in range(14)])
        by_vertex = {v: weights[v] for v in range(14)}
        thresholds = threshold_kind(rng.randint(1, 12)), threshold_kind(rng.randint(1, 6))
        G = ptg.graph_from_weights(weights, *thresholds)
        assert edge_set(G) == weighted_edges(by_vertex, *thresholds)
        ptg.verify_weights(G, weights, *thresholds)


def test_a_float_stands_for_its_binary_value():
    assert not ptg.graph_from_weights([0.1, 0.7], 0.8).edges
    assert ptg.graph_from_weights([Decimal("0.1"), Decimal("0.7")], Decimal("0.8")).edges


def test_weights_are_matched_by_label():
    G = nx.path_graph("abc")
    ptg.verify_weights(G, {"b": 3, "c": 6, "a": 1}, 4)
    with pytest.raises(ptg.VerificationError) as caught:
        ptg.verify_weights(G, {"b": 3, "c": 5, "a": 1}, 4)
    assert set(caught.value.vertices) == {"a", "c"}
    with pytest.raises(ptg.VerificationError, match="'c' is in the graph but not in the weights"):
        ptg.verify_weights(G, {"b": 3, "a": 1}, 4)
    with pytest.raises(ptg.VerificationError, match="2 weights for 3 vertices"):
        ptg.verify_weights(G, [1, 3], 4)


@pytest.mark.parametrize("to", [7, (1, 100), (100, 1), (Fraction(1, 3), 0.1), Decimal("1e3000")])
def test_rescaling_keeps_the_graph(to):
    rng = random.Random(1)
    weights = {letter: rng.randint(1, 20) for letter in "abcdefghijkl"}
    rescaled = ptg.rescale_weights(weights, 15, 6, to=to)
    assert rescaled[1:] == (to if isinstance(to, tuple) else (to, to))
    assert {type(weight) for weight in rescaled.weights.values()} == {Fraction}
    assert weighted_edges(*rescaled) == weighted_edges(weights, 15, 6)


def test_published_weights_give_the_graph():
    G = nx.relabel_nodes(ptg.nested_graph(3), str)
    r = ptg.recognize(G)
    published = ptg.published_weights(G, r.ordering, len(r.light))
    assert published.sum_threshold == published.difference_threshold == 2 * 15**2
    assert weighted_edges(*published) == edge_set(G)
    with pytest.raises(ptg.InputError, match=r"1,?000\b"):
        ptg.published_weights(nx.path_graph(1001), range(1001))


@pytest.mark.parametrize(
    ("weight", "error"),
    [
        *((x, ValueError) for x in (0, -1, -0.0, np.nan, np.inf, Fraction(-1, 3), -(2**70))),
        *((Decimal(x), ValueError) for x in ("NaN", "sNaN", "Inf", "1e999999999", "1e-999999999")),
        pytest.param(10**4000, ValueError, id="4001 digits"),
        *((x, TypeError) for x in (True, "1", None, 1j)),
    ],
)
def test_a_bad_number_is_named(weight, error):
    with pytest.raises(error, match="vertex 'b'") as caught:
        ptg.graph_from_weights({"a": 1.0 if isinstance(weight, float) else 1, "b": weight}, 2)
    assert caught.value.vertices == ("b",)
    with pytest.raises(error, match="difference_threshold"):
        ptg.csr.from_weights([1], 2, "none" if weight is None else weight)


def test_generators_keep_weights_and_thresholds():
    G = ptg.graph_from_weights({"a": Fraction(1, 2), "b": 3}, 2, 2.5)
    assert dict(G.nodes(data="weight")) == {"a": Fraction(1, 2), "b": 3}
    assert G.graph == {"sum_threshold": 2, "difference_threshold": 2.5}
    assert len(ptg.graph_from_weights([], 1)) == len(ptg.random_graph(0)) == 0

    for G in (ptg.random_graph(40, seed=1), ptg.nested_graph(4)):
        weights = dict(G.nodes(data="weight"))
        assert {type(x) for x in [*weights, *weights.values(), *G.graph.values()]} == {int}
        assert weighted_edges(weights, **G.graph) == edge_set(G)


def test_a_random_graph_has_the_light_vertices_asked_for():
    G = ptg.random_graph(50, 7, seed=1)
    assert sum(2 * w < G.graph["sum_threshold"] for _, w in G.nodes(data="weight")) == 7


@pytest.mark.parametrize("seed", [int, random.Random, np.random.default_rng, np.random.RandomState])
def test_a_seed_decides_the_graph(seed):
    first, again, other = (ptg.random_graph(40, seed=seed(number)) for number in (1, 1, 2))
    assert nx.utils.graphs_equal(first, again)
    assert not nx.utils.graphs_equal(first, other)


@pytest.mark.parametrize(
    "generate",
    [
        lambda **options: ptg.graph_from_weights([1, 3, 6], 4, **options),
        lambda **options: ptg.random_graph(9, seed=1, **options),
        lambda **options: ptg.nested_graph(2, **options),
        lambda **options: ptg.obstruction_graph("tent", **options),
    ],
)
def test_create_using(generate):
    G, multigraph, used = generate(), generate(create_using=nx.MultiGraph), nx.path_graph("xy")
    assert multigraph.is_multigraph()
    assert list(multigraph.edges()) == list(G.edges)
    assert generate(create_using=used) is used
    assert nx.utils.graphs_equal(used, G)

    directed = nx.DiGraph([(1, 2)])
    for refused in (directed, nx.DiGraph):
        with pytest.raises(ptg.InputError, match="directed"):
            generate(create_using=refused)
    assert directed.has_edge(1, 2)
    with pytest.raises(ptg.InputTypeError, match="create_using"):
        generate(create_using=dict)


def test_each_named_obstruction_is_recognised_as_itself():
    for name in (*ptg.obstruction_names(), "C4", "C11"):
        G = ptg.obstruction_graph(name)
        obstruction = ptg.recognize(G).obstruction
        assert (obstruction.name, len(obstruction.vertices)) == (G.name, len(G))
    assert nx.is_isomorphic(ptg.obstruction_graph("C7"), nx.cycle_graph(7))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: ptg.graph_from_weights({1, 2}, 1), TypeError, "in order, not set"),
        (lambda: ptg.graph_from_weights(np.ones((2, 2)), 1), ValueError, "shape (2, 2)"),
        (lambda: ptg.csr.from_weights({1: 2}, 1), TypeError, "in order, not dict"),
        (lambda: ptg.csr.from_weights(range(1, 2**40), 1), ValueError, "limit"),
        (lambda: ptg.rescale_weights([1], 1, to=(1, 2, 3)), ValueError, "one threshold or two"),
        (lambda: ptg.rescale_weights([1], 1, to=0), ValueError, "new threshold is 0"),
        (lambda: ptg.random_graph(-1), ValueError, "n is -1"),
        (lambda: ptg.random_graph(2**40), ValueError, "n is 1099511627776"),
        (lambda: ptg.random_graph(5, 6), ValueError, "light_count is 6"),
        (lambda: ptg.random_graph(5, density=float("nan")), ValueError, "density"),
        (lambda: ptg.random_graph(5, density=-(10**400)), ValueError, "density"),
        (lambda: ptg.random_graph(5, density="5"), TypeError, "density is '5'"),
        (lambda: ptg.random_graph(5, seed="x"), TypeError, "seed is 'x'"),
        (lambda: ptg.nested_graph(0), ValueError, "k is 0"),
        (lambda: ptg.obstruction_graph("C3"), ValueError, "C3"),
        (lambda: ptg.obstruction_graph("net\0s"), ValueError, "no obstruction"),
        (lambda: ptg.obstruction_graph(4), TypeError, "name is 4"),
    ],
)
def test_a_bad_argument_is_named(call, error, message):
    with pytest.raises(error, match=re.escape(message)) as caught:
        call()
    assert isinstance(caught.value, ptg.Error)


def test_what_rescale_writes_can_be_printed_and_read():
    weights, outcomes = [1, 3, 6], set()
    for digits in (1000, 1990, 2010, 3999):
        to = Fraction(10**digits + 1, 10**digits + 3), Fraction(10**digits + 9, 10**digits + 7)
        try:
            rescaled = ptg.rescale_weights(weights, 4, to=to)
        except ptg.LimitError as error:
            outcomes.add("4000" in str(error) and "refused")
        else:
            printed = {v: Fraction(str(weight)) for v, weight in rescaled.weights.items()}
            ptg.verify_weights(nx.path_graph(3), printed, *to)
            outcomes.add("read")
    assert outcomes == {"read", "refused"}
