"""Fits in Python to strengths, gaps and two modes; starts, early stops, estimates and roles."""

import dataclasses
import json
import pickle
import random
import threading
import time
from html.parser import HTMLParser
from itertools import combinations

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest

import ptg

pytestmark = pytest.mark.filterwarnings("error")

QUICK = {"effort": 0.02}
HARD = nx.gnp_random_graph(40, 0.25, seed=1)


def network(two_modes):
    G = (
        nx.bipartite.random_graph(7, 9, 0.45, seed=2)
        if two_modes
        else nx.gnm_random_graph(16, 45, 2)
    )
    chance = random.Random(3)
    for u, v in G.edges:
        G[u][v]["w"] = chance.choice([-1, 0.5, 1, 2, 4.5])
    return nx.relabel_nodes(G, lambda v: f"v{v}")


GAPS, ROWS = [("v0", f"v{v}") for v in range(8, 14)], [f"v{v}" for v in range(7)]
CASES = {
    "strengths": (network(False), {"weight": "w"}),
    "gaps": (network(False), {"weight": False, "unobserved": GAPS}),
    "two modes": (network(True), {"weight": False, "rows": True}),
    "all": (network(True), {"weight": "w", "unobserved": GAPS, "rows": ROWS}),
}


@pytest.fixture(
    scope="module",
    params=[(c, f) for c in CASES for f in (ptg.fit, ptg.estimate)],
    ids=lambda p: f"{p[0]}-{p[1].__name__}",
)
def case(request):
    (G, data), search = CASES[request.param[0]], request.param[1]
    return G, data, search(G, **data, **QUICK)


def observed(G, data):
    """The strength of each pair that counts."""
    for u, v in combinations(G, 2):
        hidden = {(u, v), (v, u)} & {*data.get("unobserved", ())}
        if not hidden and not ("rows" in data and (u in ROWS) == (v in ROWS)):
            yield u, v, G[u][v].get(data["weight"], 1) if G.has_edge(u, v) else 0


def joins(f, u, v):
    a, b = f.result.weights[u], f.result.weights[v]
    return abs(a - b) <= f.result.threshold <= a + b


def test_the_figures_follow_their_definitions(case):
    G, data, f = case
    pairs = list(observed(G, data))
    scores = [(s / f.cutoff - 1) * (-1 if joins(f, u, v) else 1) for u, v, s in pairs]
    assert 0 <= f.cost_bound <= f.cost == pytest.approx(sum(max(0, x) for x in scores), abs=1e-4)
    assert f.proved == (f.cost == f.cost_bound) == (f.stopped == "proved")
    table = f.vertex_table()
    assert table["degree"] == [
        sum(s > 0 and x in (u, v) for u, v, s in pairs) for x in table["vertex"]
    ]
    if f.kind is None:
        assert f.cutoff == pytest.approx(np.mean([s for *_, s in pairs if s > 0]) / 2)
        assert (f.inside, f.outside, f.bits_saved) == (None, None, None)
    else:
        for mean, inside in (f.inside, True), (f.outside, False):
            assert mean == pytest.approx(
                np.mean([s for u, v, s in pairs if joins(f, u, v) == inside])
            )
        assert "edit" not in repr(f) or f.cutoff == 0.5
        assert f.kind == ("measurements" if data["weight"] else "presence")
        assert (f.bits_saved is None) == bool(data["weight"])


def test_a_fit_holds_in_any_order_and_only_for_its_own_data(case):
    G, data, f = case
    backwards = nx.Graph()
    backwards.add_nodes_from(reversed(list(G.nodes(data=True))))
    backwards.add_edges_from(G.edges(data=True))
    ptg.verify(backwards, f, cutoff=f.cutoff, **data)
    for other in {}, data | {"cutoff": 7}, data | {"unobserved": G.edges}:
        with pytest.raises(ptg.VerificationError):
            ptg.verify(G, f, **other)


def test_a_fit_is_saved_whole_as_version_2(case):
    G, data, f = case
    text = ptg.to_json(G, f, **data)
    saved = json.loads(text)
    assert (saved["format_version"], saved["cost"], saved["cost_bound"]) == (
        2,
        f.cost,
        f.cost_bound,
    )
    assert (saved["report"]["library"], saved["report"]["effort"]) == (ptg.__version__, 0.02)
    pickled = pickle.dumps(f)
    assert b"ptg._" not in pickled
    for copy in ptg.from_json(G, text), pickle.loads(pickled):
        assert (copy, copy.report, copy.summary()) == (f, f.report, f.summary())
        ptg.verify(G, copy, **data)
    with pytest.raises(ptg.InputError, match='"costs" is missing'):
        ptg.from_json(G, json.dumps({k: v for k, v in saved.items() if k != "costs"}))


def test_the_proof_of_the_bound_is_saved_and_checked():
    G, data = CASES["strengths"]
    saved = json.loads(ptg.to_json(G, ptg.fit(G, **data, **QUICK), **data))
    for lost in "proof_numbers", "proof_vertices":
        costs = {key: value for key, value in saved["costs"].items() if key != lost}
        with pytest.raises(ptg.VerificationError):
            ptg.verify(G, ptg.from_json(G, json.dumps(saved | {"costs": costs})), **data)


def test_a_fit_of_version_1_ignores_the_modes_that_a_graph_brings():
    graph = ptg.to_labelled(nx.cycle_graph(6), rows=[0, 2, 4])
    old = ptg.Fit(
        graph.labels, dataclasses.replace(ptg.csr.fit(*graph[1:]), costs=None, report=None)
    )
    assert (old.cost, old.cost_bound, old.proved, old.cutoff, old.stopped) == (
        1,
        1,
        True,
        0.5,
        None,
    )
    ptg.verify(graph, old)
    assert json.loads(ptg.to_json(graph, old))["format_version"] == 1
    assert ptg.fit(graph, rows=False).removed == old.removed
    with pytest.raises(ptg.VerificationError):
        ptg.verify(graph, old, rows=True)


def test_arrays_give_the_same_fit_as_labels():
    G, data = CASES["all"]
    graph, number = ptg.to_labelled(G, weight="w", rows=ROWS), list(G).index
    arrays = {"weight": graph.strengths, "rows": graph.rows}
    arrays["unobserved"] = [(number(u), number(v)) for u, v in GAPS]
    for numbered, labelled in (ptg.csr.fit, ptg.fit), (ptg.csr.estimate, ptg.estimate):
        proof = numbered(*graph[1:], **arrays, **QUICK)
        ptg.csr.verify(*graph[1:], proof, **arrays)
        assert ptg.Fit(graph.labels, proof) == labelled(G, **data, **QUICK)
        assert numbered(*graph[1:], start=proof, **arrays, **QUICK).report.start_given


def test_nan_in_a_matrix_is_an_unobserved_pair():
    A = nx.to_numpy_array(nx.cycle_graph(4))
    A[0, 2] = A[2, 0] = np.nan
    f = ptg.fit(A, weight=True)
    assert f == ptg.fit(nx.cycle_graph(4), unobserved=np.array([[2, 0]]))
    assert (f.cost, f.added, f.edited_graph().has_edge(0, 2)) == (0, (), True)


def test_ignored_strengths_are_named_at_the_callers_line():
    G = nx.Graph([(0, 1, {"weight": 2}), (1, 2, {"weight": 3})])
    for search in ptg.fit, ptg.estimate:
        with pytest.warns(UserWarning, match="pass weight='weight'") as caught:
            f = search(G)
        assert (caught[0].filename, f) == (__file__, search(G, weight=False))


SQUARE = nx.cycle_graph("abcd")


@pytest.mark.parametrize(
    ("G", "options", "error", "words"),
    [
        *(
            (SQUARE, {"cutoff": x}, ptg.InputError, "cutoff is .* positive")
            for x in (0, -1, np.nan, np.inf)
        ),
        (SQUARE, {"cutoff": 1e-300}, ptg.LimitError, "overflow"),
        ([("a", "b", np.inf)], {"weight": True}, ptg.InputError, "infinite"),
        (np.array([[0, 1], [2, 0]]), {"weight": True}, ptg.InputError, "not symmetric"),
        (SQUARE, {"rows": ["a", "b"]}, ptg.InputError, "'a' and vertex 'b' .* within a mode"),
        (SQUARE, {"rows": []}, ptg.InputError, "within a mode"),
        (SQUARE, {"unobserved": [("a", "z")]}, ptg.InputError, "'z' is in unobserved"),
        (SQUARE, {"unobserved": ["a", "c"]}, ptg.InputTypeError, "must list pairs"),
        (nx.path_graph(2), {"unobserved": np.eye(2, dtype=bool)}, ptg.InputTypeError, "argwhere"),
        (SQUARE, {"order": "abc"}, ptg.InputError, "'d' is in the graph but not in order"),
        (SQUARE, {"order": "abcda"}, ptg.InputError, "'a' is in order twice"),
        (SQUARE, {"start": "fit.json"}, ptg.InputTypeError, "must be a ptg.Fit"),
        (SQUARE, {"start": ptg.recognize(SQUARE)}, ptg.InputError, "no yes"),
        (
            SQUARE,
            {"start": ptg.fit([("a", "b")])},
            ptg.InputError,
            "'c' is in the graph but not in start",
        ),
        (SQUARE, {"start": ptg.fit(SQUARE), "order": "abcd"}, ptg.InputError, "not both"),
        (SQUARE, {"time_limit": 0}, ptg.InputError, "time_limit is 0"),
        (SQUARE, {"stop": True}, ptg.InputTypeError, "Event or a function"),
    ],
)
def test_a_refusal_names_its_cause(G, options, error, words):
    with pytest.raises(error, match=words):
        ptg.fit(G, **options)


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
def test_unobserved_pairs_may_be_a_frame(frame):
    assert ptg.fit(SQUARE, unobserved=frame({"u": ["a"], "v": ["c"]})).cost == 0


def test_forgotten_strengths_are_named_even_if_the_cost_is_the_same():
    G = nx.Graph([(0, 1, {"w": 2}), (1, 2, {"w": 3})])
    f = ptg.fit(G, weight="w", cutoff=0.5)
    for use in ptg.verify, ptg.significance, ptg.stability:
        with pytest.raises(ptg.VerificationError, match="made with strengths"):
            use(G, f)


def test_an_option_that_would_be_ignored_is_refused():
    with pytest.raises(ptg.InputTypeError, match="no cutoff: it chooses its own"):
        ptg.estimate(SQUARE, cutoff=1)
    with pytest.raises(ptg.InputError, match="'presence', 'counts', 'measurements'"):
        ptg.estimate(SQUARE, kind="ratings")
    with pytest.raises(ptg.InputError, match="a verdict is about a plain graph"):
        ptg.verify(SQUARE, ptg.recognize(SQUARE), unobserved=["ac"])


def test_a_stopped_search_keeps_its_saved_start():
    first, asked = ptg.fit(HARD, **QUICK), threading.Event()
    asked.set()
    backwards = {v: list(HARD[v]) for v in reversed(list(HARD))}
    start = ptg.from_json(HARD, ptg.to_json(HARD, first))
    for why, how in [("request", {"stop": asked}), ("time limit", {"time_limit": 1e-6})]:
        f = ptg.fit(backwards, start=start, effort=1e6, **how)
        ptg.verify(HARD, f)
        assert (f.stopped, f.cost <= first.cost) == (why, True)


def test_a_function_stops_a_search_that_is_under_way():
    told = []
    f = ptg.fit(HARD, effort=1e6, progress=lambda _, cost: told.append(cost), stop=lambda: told)
    assert (f.stopped, f.cost) == ("request", told[-1])


def test_conversion_counts_against_the_time_limit():
    def slowly():
        time.sleep(0.3)
        yield from HARD.edges

    assert ptg.fit(HARD, time_limit=60, **QUICK).stopped == "effort"
    assert ptg.fit(slowly(), time_limit=0.3, **QUICK).stopped == "time limit"


def test_an_order_is_kept():
    order = random.Random(4).sample(list(HARD), len(HARD))
    f = ptg.fit(HARD, order=iter(order), **QUICK)
    weights = [f.result.weights[v] for v in order]
    assert (weights, f.report.order_given) == (sorted(weights), True)


def test_the_roles_are_those_of_the_member():
    G = nx.Graph([("hub", "x"), ("hub", "y"), ("hub", "z"), ("z", "far"), ("p", "q")])
    G.add_node("alone")
    f = ptg.fit(G)
    assert (f.core, set(f.periphery)) == (("hub",), {"x", "y"})
    assert list(map(set, f.components)) == sorted(nx.connected_components(G), key=len)[::-1]
    table = f.vertex_table()
    columns = (table[name] for name in ("vertex", "core", "periphery", "component"))
    for v, core, periphery, component in zip(*columns, strict=True):
        assert (core, periphery) == (v in f.core, v in f.periphery)
        assert v in f.components[component]
    sizes = {"core": 1, "periphery": 2, "components": 3, "largest_component": 5, "isolated": 1}
    assert sizes.items() <= f.summary().items()


@pytest.mark.parametrize("create_using", [nx.Graph, nx.MultiGraph])
def test_the_edited_graph_keeps_the_attributes_that_the_input_had(create_using):
    G = nx.Graph(title="ring", threshold="mine")
    G.add_edges_from(SQUARE.edges, hours=2)
    G.add_node("a", role="chair", age=3)
    f = ptg.fit(G)
    expected = pickle.loads(pickle.dumps(f)).edited_graph(G, create_using=create_using)
    G.nodes["a"]["age"] = 4
    H = f.edited_graph(create_using=create_using)
    assert nx.utils.graphs_equal(H, expected)
    assert H.graph == {"threshold": f.result.threshold, "title": "ring", "input_threshold": "mine"}
    assert {"age": 3, "input_role": "chair"}.items() <= H.nodes["a"].items()
    assert all(x == ({"hours": 2} if G.has_edge(u, v) else {}) for u, v, x in H.edges(data=True))


def test_the_attributes_of_an_igraph_graph_are_kept_too():
    G = igraph.Graph(
        [(0, 1)], vertex_attrs={"name": ["a", "b"], "age": [3, 4]}, edge_attrs={"k": [5]}
    )
    H = ptg.fit(G).edited_graph()
    assert ([age for _, age in H.nodes(data="age")], [k for *_, k in H.edges(data="k")]) == (
        [3, 4],
        [5],
    )


def test_a_label_stays_text_in_a_notebook():
    tags, texts = set(), []

    class Page(HTMLParser):
        def handle_starttag(self, tag, _):
            tags.add(tag)

        def handle_data(self, data):
            texts.append(data)

    Page().feed(ptg.fit([("<b>&amp;</b>", v) for v in range(1000)])._repr_html_())
    assert tags == {"table", "caption", "tr", "th", "td", "code"}
    assert "1: '<b>&amp;</b>'" in texts
    assert len("".join(texts)) < 500
