"""Strengths, unobserved pairs and two modes, from every kind of graph."""

import copy
import math
import pickle
import random
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
import scipy.sparse as sp

import ptg
from ptg._library.convert.strengths import unused_strengths

pytestmark = pytest.mark.filterwarnings("error")


def ties_of(graph):
    """Each arc's strength by its ends' labels, with None for an unobserved one."""
    labels, indptr, indices = graph
    return {
        (labels[u], labels[indices[k]]): None if math.isnan(x := graph.strengths[k]) else x
        for u in range(len(labels))
        for k in range(indptr[u], indptr[u + 1])
    }


def both_ways(ties):
    return ties | {(v, u): x for (u, v), x in ties.items()}


def rows_of(graph):
    return None if graph.rows is None else [graph.labels[v] for v in graph.rows]


def triples(G):
    return list(G.edges(data="w"))


def halved(G):
    """Each edge as two parallel ones, in opposite directions."""
    return [(*ends, x / 2) for u, v, x in triples(G) for ends in ((u, v), (v, u))]


def as_multigraph(G):
    M = nx.MultiGraph()
    M.add_weighted_edges_from(halved(G), "w")
    return M


def as_igraph(G):
    ties = halved(G)
    return igraph.Graph(len(G), [t[:2] for t in ties], edge_attrs={"w": [t[2] for t in ties]})


def as_rustworkx(G, payload):
    H = rustworkx.PyGraph()
    H.add_nodes_from(list(G))
    H.add_edges_from([(u, v, payload(x)) for u, v, x in halved(G)])
    return H


def dense(G):
    return nx.to_numpy_array(G, weight="w")


KINDS = {
    "networkx": (lambda G: G, "w"),
    "view": (lambda G: G.subgraph(G), "w"),
    "multigraph": (as_multigraph, "w"),
    "edge view": (lambda G: as_multigraph(G).edges, "w"),
    "edge data": (lambda G: G.edges(data=True), "w"),
    "igraph": (as_igraph, "w"),
    "rustworkx": (lambda G: as_rustworkx(G, float), True),
    "rustworkx with dicts": (lambda G: as_rustworkx(G, lambda x: {"w": x}), "w"),
    "triples": (triples, True),
    "triples both ways": (lambda G: triples(G.to_directed()), True),
    "dict of attributes": (nx.to_dict_of_dicts, "w"),
    "dict of numbers": (lambda G: pd.DataFrame(dense(G)).to_dict(), True),
    "dense": (dense, True),
    "numpy.matrix": (lambda G: sp.csr_matrix(dense(G)).todense(), True),
    "labelled": (lambda G: ptg.to_labelled(G, weight="w"), True),
    "through NetworkX": (lambda G: ptg.to_labelled(G, weight="w").to_networkx(weight="x"), "x"),
    **{
        format: (lambda G, format=format: sp.coo_array(dense(G)).asformat(format), True)
        for format in ("csr", "csc", "coo", "bsr", "lil", "dok", "dia")
    },
}


def random_graph(seed, values):
    rng, G = random.Random(seed), nx.gnp_random_graph(8, 0.6, seed)
    G.add_edge(0, 0)
    nx.set_edge_attributes(G, {edge: rng.choice(values) for edge in G.edges}, "w")
    return G


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_gives_the_same_strengths(kind):
    convert, weight = KINDS[kind]
    for seed in range(3):
        G = random_graph(seed, [-1.5, 0, 0.25, 1, 3, math.nan])
        wanted = {(u, v): None if x != x else x for u, v, x in triples(G) if x and u != v}
        assert ties_of(ptg.to_labelled(convert(G), weight=weight)) == both_ways(wanted)


@pytest.mark.parametrize("kind", [k for k in KINDS if not k.startswith(("edge", "triples", "thr"))])
def test_unused_strengths_are_found_if_they_vary(kind):
    convert, weight = KINDS[kind]
    for values, option in ([1, 2], f"weight={weight!r}"), ([2], None):
        G = convert(random_graph(1, values))
        assert unused_strengths(G, ptg.to_labelled(G)) == option


def test_unused_strengths_are_found_in_frames_and_not_in_plain_graphs():
    G = nx.les_miserables_graph()
    calls = pd.DataFrame({"from": [1, 2, 3], "to": [2, 3, 4], "calls": [1, 2, 2]})
    for given, option in [
        (calls, "weight='calls'"),
        (calls.groupby(["from", "to"]).sum(), "weight='calls'"),
        (calls[["calls", "from", "to"]], None),
        (nx.from_pandas_edgelist(calls, "from", "to", "calls"), "weight='calls'"),
        (nx.to_pandas_edgelist(G), "weight='weight'"),
        (nx.to_pandas_adjacency(G), "weight=True"),
        (nx.to_pandas_adjacency(G, weight=None), None),
        (nx.to_pandas_edgelist(nx.path_graph(5)), None),
        (list(G.edges), None),
        (G.edges, None),
        (nx.to_dict_of_lists(G), None),
        (nx.path_graph(5), None),
    ]:
        assert unused_strengths(given, ptg.to_labelled(given)) == option


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_the_rounding_of_a_correlation_matrix_is_no_asymmetry(dtype):
    A = np.corrcoef(np.random.default_rng(1).normal(size=(40, 9)), dtype=dtype)
    assert (A != A.T).any()
    np.fill_diagonal(A, np.inf)
    graph = ptg.to_labelled(A, weight=True)
    assert graph.strengths == pytest.approx(A[~np.eye(40, dtype=bool)], rel=1e-6)


def test_an_edge_without_the_attribute_has_strength_one_with_a_warning():
    G = nx.Graph([(0, 1, {"w": Fraction(1, 2)}), (1, 2)])
    with pytest.warns(UserWarning, match=r"without 'w', such as \(1, 2\)") as caught:
        assert ties_of(ptg.to_labelled(G, weight="w")) == both_ways({(0, 1): 0.5, (1, 2): 1})
    assert caught[0].filename == __file__


def edge(**data):
    return nx.Graph([("a", "b", data)])


@pytest.mark.parametrize(
    ("G", "options", "message"),
    [
        (edge(weight=2), {"weight": "wieght"}, r"no edge has .*'wieght'; they have \['weight'\]"),
        (igraph.Graph([(0, 1)]), {"weight": "w"}, "no edge has the attribute 'w'"),
        ([(0, 1)], {"weight": True}, "no edge has"),
        (edge(w="3"), {"weight": "w"}, r"strength of \('a', 'b'\) is '3'"),
        (edge(w=10**400), {"weight": "w"}, "a float can hold"),
        (edge(w=math.inf), {"weight": "w"}, "between vertex 'a' and vertex 'b' is infinite"),
        ([("a", "b", 1e308)] * 2, {"weight": True}, "vertex 'a' and vertex 'b' add up"),
        (np.array([[0, 1], [2, 0]]), {"weight": True}, "not symmetric: it has 1 from .* 2 back"),
        (np.array([[0, np.nan], [0, 0]]), {"weight": True}, "not symmetric"),
        ({"a": {"b": 1}, "b": {"a": 2}}, {"weight": True}, "1 from vertex 'a' to vertex 'b'"),
        ({"a": ["b"], "b": ["a"]}, {"weight": True}, "map its neighbours to strengths"),
        (np.eye(2) * 1j, {"weight": True}, "real numbers"),
        (ptg.to_labelled([(0, 1)]), {"weight": True}, "has no strengths"),
        (edge(), {"weight": 0.5}, "a name or True"),
        (np.ones((2, 3)), {}, "rows=True"),
        (np.array([[1, np.nan]]), {"rows": True}, r"entry \[0, 1\] .* is nan"),
        (edge(), {"rows": ["c"]}, "'c' is in rows but not in the graph"),
        (edge(), {"rows": "a"}, "must list vertices"),
        (edge(), {"rows": True}, "list the rows"),
    ],
)
def test_a_refusal_names_its_cause(G, options, message):
    with pytest.raises((ptg.InputError, ptg.InputTypeError), match=message):
        ptg.to_labelled(G, **options)


def test_the_error_for_an_unknown_row_has_its_vertex():
    with pytest.raises(ptg.InputError) as caught:
        ptg.to_labelled(edge(), rows=["c"])
    assert caught.value.vertices == ("c",)


@pytest.mark.parametrize("convert", [np.array, sp.csr_array, sp.csc_matrix, sp.coo_array])
@pytest.mark.parametrize("table", [[[1, 0, 2], [0, 3, 4]], [[5, 0], [1, 1]]])
@pytest.mark.parametrize("rows", [True, range(2)])
def test_a_matrix_is_a_table_of_two_modes_when_asked(convert, table, rows):
    G = nx.bipartite.from_biadjacency_matrix(sp.coo_array(table))
    graph = ptg.to_labelled(convert(table), weight=True, rows=rows)
    assert rows_of(graph) == [0, 1]
    assert ties_of(graph) == both_ways({(u, v): x for u, v, x in G.edges(data="weight")})
    plain = ptg.to_labelled(convert(table), rows=rows)
    assert (plain.strengths, plain.indices.tolist()) == (None, graph.indices.tolist())


def test_only_a_graph_that_was_given_rows_brings_them():
    G = nx.davis_southern_women_graph()
    women = G.graph["top"]
    assert ptg.to_labelled(G).rows is None
    assert rows_of(ptg.to_labelled(G, rows=True)) == women
    graph = ptg.to_labelled(G, rows=reversed(women))
    H = graph.to_networkx()
    assert dict(H.nodes(data=True)) == dict(G.nodes(data=True))
    assert rows_of(ptg.to_labelled(graph)) == rows_of(ptg.to_labelled(H)) == women
    assert rows_of(ptg.to_labelled(H.subgraph(set(H) - {women[0]}).copy())) == women[1:]
    assert ptg.to_labelled(H, rows=False).rows is ptg.to_labelled(graph, rows=False).rows is None
    assert rows_of(ptg.to_labelled(igraph.Graph.Full_Bipartite(2, 3), rows=True)) == [0, 1]


@pytest.mark.parametrize("convert", [lambda graph: graph, ptg.LabelledGraph.to_networkx])
def test_an_unobserved_pair_is_no_edge_and_a_verdict_says_so(convert):
    graph = ptg.to_labelled([(0, 1, 1), (1, 2, 2), (2, 3, 1), (3, 0, math.nan)], weight=True)
    assert [side.tolist() for side in graph.edges()] == [[0, 1, 2], [1, 2, 3]]
    with pytest.warns(UserWarning, match="unobserved pairs") as caught:
        assert ptg.recognize(convert(graph))
    assert caught[0].filename == __file__


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_pickle_and_a_copy_keep_strengths_and_rows(protocol):
    graph = ptg.LabelledGraph("ab", [0, 1, 2], [1, 0], strengths=[3, 3], rows=[1])
    for again in (pickle.loads(pickle.dumps(graph, protocol)), copy.deepcopy(graph)):
        assert (len(again), ties_of(again), rows_of(again)) == (3, ties_of(graph), ["b"])
    with pytest.raises(AttributeError):
        graph.rows = None


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ({"strengths": [1]}, "2 pairs"),
        ({"strengths": [1j, 1j]}, "real"),
        ({"rows": [2]}, "0 to 1"),
    ],
)
def test_the_constructor_checks_strengths_and_rows(extra, message):
    with pytest.raises(ptg.Error, match=message):
        ptg.LabelledGraph("ab", [0, 1, 2], [1, 0], **extra)


def test_labels_of_one_hash_are_refused_before_they_take_quadratic_time():
    alike = [k * (2**61 - 1) for k in range(200)]
    assert len(ptg.LabelledGraph(alike[:50], [0] * 51, []).labels) == 50
    with pytest.raises(ptg.LimitError, match="have the hash of 0"):
        ptg.LabelledGraph(alike, [0] * 201, [])
    with pytest.raises(ptg.InputError, match="two vertices have the label 7"):
        ptg.LabelledGraph([7] * 200, [0] * 201, [])
