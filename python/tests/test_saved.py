"""What each release first stored opens whole. The files in ``data`` must never be written again."""

import json
import pickle
from pathlib import Path

import networkx as nx
import pytest

import ptg

DATA = Path(__file__).parent / "data"
CLASSES = ["paired threshold", "unit interval", "threshold"]

# An octahedron, a hole and a net, with every kind of label that JSON holds.
G = nx.complete_multipartite_graph(2, 2, 2)
nx.add_cycle(G, ["a", "é", "0", 2.5, 2**70])
nx.add_cycle(G, [("in", i) for i in range(3)])
G.add_edges_from((("in", i), ("out", i)) for i in range(3))
WEIGHTED = nx.Graph((u, v, {"w": 1 + i * i % 5}) for i, (u, v) in enumerate(G.edges))
KEYWORDS = {"weight": "w", "unobserved": [(0, 1), ("a", 2.5)]}


@pytest.fixture(scope="module")
def saved():
    return pickle.loads((DATA / "fit_1.pickle").read_bytes())


def test_fits_open_from_json_and_pickle(saved):
    text = (DATA / "fit_1.json").read_text()
    fits = ptg.from_json(G, text)
    assert fits == saved["fits"]
    assert [f.graph_class for f in fits] == CLASSES
    for f, attributes in zip(fits, saved["attributes of the fits"], strict=True):
        ptg.verify(G, f)
        assert {name: getattr(f, name) for name in attributes} == attributes
    for old, new in zip(json.loads(text), json.loads(ptg.to_json(G, fits)), strict=True):
        assert old.items() <= new.items()


def test_fits_of_version_2_open_and_their_bounds_hold():
    saved, text = (
        pickle.loads((DATA / "fit_2.pickle").read_bytes()),
        (DATA / "fit_2.json").read_text(),
    )
    fits = ptg.from_json(WEIGHTED, text)
    assert [(f, f.report) for f in fits] == [(f, f.report) for f in saved["fits"]]
    for f, summary in zip(fits, saved["summaries"], strict=True):
        ptg.verify(WEIGHTED, f, **KEYWORDS)
        assert summary.items() <= f.summary().items()
    for old, new in zip(
        json.loads(text), json.loads(ptg.to_json(WEIGHTED, fits, **KEYWORDS)), strict=True
    ):
        assert old.items() <= new.items()


def test_the_other_pickles_open(saved):
    assert saved["graph"].to_networkx().adj == G.adj
    ptg.csr.verify(*saved["graph"][1:], saved["certificate"])
    assert (saved["form"].code.hex(), set(saved["form"].ordering)) == ("01000002", set("abc"))
    not_a_member, too_large = saved["errors"]
    assert (type(not_a_member), type(too_large)) == (ptg.NonMemberError, ptg.LimitError)
    assert not_a_member.obstruction.name == "C4"
    ptg.verify(nx.cycle_graph(4), not_a_member.result)


def test_pickles_open_without_the_library(run_python):
    script = f"""
import pickle
f = pickle.load(open({str(DATA / "fit_1.pickle")!r}, "rb"))["fits"][0]
print(len(f.result.ordering), "libptg.so" in open("/proc/self/maps").read())
"""
    assert run_python("-c", script) == f"{len(G)} False\n"


def test_stored_codes_are_todays():
    lines = (DATA / "codes_1.txt").read_text().splitlines()
    assert len(lines) == 40
    for graph6, code in map(str.split, lines):
        H = nx.from_graph6_bytes(graph6.encode())
        assert ptg.canonical_form(H).code.hex() == code, graph6
