"""Results as Python objects: their attributes, immutability, text and pickles."""

import json
import pickle
from fractions import Fraction
from operator import attrgetter
from pathlib import Path

import networkx as nx
import pytest

import ptg

ATTRIBUTES = {name for name in vars(ptg.Result) if not name.startswith("_")} - {"graph_class"}
ATTRIBUTES_OF_YES = {
    "paired threshold": {"ordering", "light", "heavy", "weights", "threshold", "model"},
    "threshold": {"ordering", "creation_sequence", "weights", "threshold", "model"},
    "unit interval": {"ordering", "intervals", "weights", "threshold", "model"},
    "interval": {"intervals", "cliques"},
    "chordal": {"ordering", "cliques", "colors", "independent_set"},
    "split": {"independent_set", "clique"},
    "trivially perfect": {"parents"},
}
SPIDER = nx.Graph(["oa", "aA", "ob", "bB", "oc", "cC"])


def present(r):
    return {name for name in ATTRIBUTES if getattr(r, name) is not None}


@pytest.mark.parametrize("n", [0, 3])
def test_a_yes_has_the_attributes_of_its_class_and_no_others(n):
    G = nx.path_graph(n)
    assert {name: present(r) for name, r in ptg.classify(G).items()} == ATTRIBUTES_OF_YES
    more = present(ptg.decompose(G)) - ATTRIBUTES_OF_YES["paired threshold"]
    assert more == {"cliques", "intervals", "layers"}


def test_a_no_has_only_its_obstruction():
    for r in ptg.classify(nx.cycle_graph(4)).values():
        assert present(r) == {"obstruction"}
        assert (r.obstruction.name, r.obstruction.paths) == ("C4", None)


def test_views_are_built_on_first_use_and_once():
    r = ptg.recognize(nx.path_graph(3))
    assert not ATTRIBUTES & vars(r).keys()
    assert r.weights is r.weights
    assert ATTRIBUTES & vars(r).keys() == {"weights"}


@pytest.mark.parametrize(
    "change",
    [
        "r.weights = {}",
        "del r.ordering",
        "r.other = 1",
        "r.weights[0] = 9",
        "del r.weights[0]",
        "r.weights.update({0: 9})",
        "r.weights.clear()",
        "w = r.weights; w |= {0: 9}",
        "no.obstruction.name = 'net'",
    ],
)
def test_a_result_cannot_be_changed(change):
    r, no = ptg.recognize(nx.path_graph(3)), ptg.recognize(nx.cycle_graph(4))
    before = dict(r.weights)
    with pytest.raises((AttributeError, TypeError), match="cannot"):
        exec(change, {"r": r, "no": no})
    assert r.weights == before


def test_a_result_does_not_follow_its_graph():
    G = nx.path_graph("abc")
    r = ptg.recognize(G)
    G.clear()
    assert sorted(r.ordering) == ["a", "b", "c"]


def test_weights_go_into_networkx_json_and_pickle():
    G = nx.path_graph("abc")
    r = ptg.recognize(G)
    nx.set_node_attributes(G, r.weights, "w")
    assert dict(G.nodes(data="w")) == r.weights
    assert json.loads(json.dumps(r.weights)) == pickle.loads(pickle.dumps(r.weights)) == r.weights


def test_reprs_are_short():
    no, yes = ptg.recognize(nx.cycle_graph(5000)), ptg.recognize(nx.path_graph(5000))
    assert repr(no) == "<Result for 5,000 vertices: not paired threshold, C5000 on 5000 vertices>"
    assert repr(yes) == f"<Result for 5,000 vertices: paired threshold, T = {yes.threshold}>"
    assert repr(no.obstruction).startswith("<Obstruction: C5000 on ")
    assert len(repr(no.obstruction)) < 100
    assert repr(ptg.csr.recognize([0], [], graph_class="split")) == "<Certificate: split>"


@pytest.mark.parametrize("protocol", [0, pickle.HIGHEST_PROTOCOL])
def test_results_survive_pickling(protocol):
    G = nx.path_graph("abc")
    results = [*ptg.classify(G).values(), *ptg.classify(SPIDER).values(), ptg.decompose(G)]
    copies = pickle.loads(pickle.dumps(results, protocol))
    for r, copy in zip(results, copies, strict=True):
        assert [other == copy for other in results] == [other is r for other in results]
        assert all(getattr(copy, name) == getattr(r, name) for name in ATTRIBUTES - {"model"})
        assert repr(copy.model) == repr(r.model)


def test_a_pickle_names_only_public_classes():
    r = ptg.decompose(nx.path_graph(3).adj)
    assert r.layers
    data = pickle.dumps(r)
    assert b"ptg._" not in data
    assert b"numpy" not in data


def test_a_pickle_of_format_1_opens():
    """The file was written by libptg 0.1.0, and must never be written again."""
    saved = pickle.loads((Path(__file__).parent / "data/format_1.pickle").read_bytes())
    assert saved["path"].weights == {"a": 1, "b": 3, "c": 6}
    assert (saved["path"].light, saved["path"].threshold) == (("a",), 4)
    assert saved["obstruction"] == ptg.Obstruction("C4", (0, 1, 2, 3))
    assert saved["weighting"].weights == {"a": Fraction(1, 3)}
    assert len(saved["spider"]) == len(saved["star"]) - 1 == 7
    for r in saved["spider"]:
        ptg.verify(SPIDER, r)
    for r in saved["star"]:
        assert present(r) >= ATTRIBUTES_OF_YES[r.graph_class]
        ptg.verify(nx.star_graph(2), r)


@pytest.mark.parametrize("value", [lambda: ptg.recognize({}), lambda: ptg.csr.recognize([0], [])])
def test_a_pickle_from_the_future_says_so(value):
    data = pickle.dumps(value(), 0).replace(b"\nI1\n", b"\nI3\n", 1)
    with pytest.raises(ptg.InputError, match="format 3: it needs a later version"):
        pickle.loads(data)


def test_an_error_crosses_between_processes_with_its_vertices():
    with pytest.raises(ptg.InputError) as caught:
        ptg.recognize({"a": ["b"], "b": []})
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), str(copy), copy.vertices) == (ptg.InputError, str(caught.value), ("a", "b"))


def test_the_other_pickles_of_version_0_1_0_open(run_python):
    """The file was written by libptg 0.1.0, and must never be written again."""
    path = Path(__file__).parent / "data/format_1_other_types.pickle"
    run_python("-c", f"import pickle; pickle.load(open({str(path)!r}, 'rb'))")  # before any import
    saved = pickle.loads(path.read_bytes())
    for name, G in (("star", nx.star_graph(2)), ("spider", SPIDER)):
        certificates = saved[f"certificates of a {name}"]
        assert [bool(c) for c in certificates] == [bool(r) for r in ptg.classify(G).values()]
        for certificate in certificates:
            ptg.csr.verify(*ptg.to_labelled(G)[1:], certificate)
    assert saved["groups"] == ptg.csr.Groups([0, 1], [2])
    assert saved["weights"] == {"a": 1, "b": 5, "c": 3}
    assert [type(error) for error in saved["errors"]] == [
        ptg.InputError,
        ptg.InputTypeError,
        ptg.VerificationError,
        ptg.LibraryError,
        ptg.MissingExtraError,
        ptg.Error,
    ]
    assert saved["errors"][0].vertices == ("a", "b")
    assert len(saved["functions"]) == 39
    assert all(value is attrgetter(name)(ptg) for name, value in saved["functions"].items())
    assert list(saved["cached by the backend"].to_networkx().edges) == [("a", "b"), ("b", "c")]
