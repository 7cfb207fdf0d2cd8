"""Fits in Python: what they hold, forged ones, their files, and their progress."""

import dataclasses
import io
import json
import pickle
import re
import sys
import threading
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from definitions import assert_proves

import ptg

CLASSES = ["paired threshold", "unit interval", "threshold"]
QUICK = 0.05


def club():
    """It needs both kinds of edit in every class."""
    G = nx.Graph(nx.to_dict_of_lists(nx.karate_club_graph()))
    G.add_edges_from(set(combinations(range(40, 48), 2)) - {(40, 41), (42, 43)})
    G.add_edges_from((u, v) for u in range(40, 48) for v in (0, 33))
    return nx.relabel_nodes(G, lambda v: f"m{v}")


CLUB = club()


@pytest.fixture(scope="module", params=CLASSES)
def f(request):
    return ptg.fit(CLUB, graph_class=request.param, effort=QUICK)


def edge_set(pairs):
    return set(map(frozenset, pairs))


def test_both_bounds_hold_by_the_definitions(f):
    assert f.added
    assert not edge_set(f.added) & edge_set(CLUB.edges)
    assert edge_set(f.removed) < edge_set(CLUB.edges)
    H = CLUB.copy()
    H.add_edges_from(f.added)
    H.remove_edges_from(f.removed)
    assert_proves(H, f.result)
    assert (f.result.graph_class, bool(f.result)) == (f.graph_class, True)
    assert edge_set(f.edited_graph().edges) == edge_set(H.edges)

    assert 0 < len(f.obstructions) == f.lower_bound <= f.edit_count == len(f.added + f.removed)
    assert f.optimal == (f.lower_bound == f.edit_count)
    assert all(len({*a.vertices} & {*b.vertices}) < 2 for a, b in combinations(f.obstructions, 2))
    for each in f.obstructions:
        assert nx.is_isomorphic(CLUB.subgraph(each.vertices), ptg.obstruction_graph(each.name))


def test_the_table_has_a_row_for_each_vertex(f):
    table = pd.DataFrame(f.vertex_table()).set_index("vertex")
    assert list(table.position) == [*range(len(CLUB))]
    assert table.weight.is_monotonic_increasing
    assert tuple(table.index) == f.result.ordering or f.graph_class == "threshold"
    assert table.weight.to_dict() == f.result.weights
    for column, pairs in {
        "added": f.added,
        "removed": f.removed,
        "edits": f.added + f.removed,
    }.items():
        assert +Counter(table[column].to_dict()) == Counter(v for pair in pairs for v in pair)
    light = tuple(table.index[table.role == "light"])
    assert bool(light) == (f.graph_class != "unit interval")
    assert f.result.light in (light, None)
    assert not f.edited_graph().subgraph(light).edges
    assert table.degree.to_dict() == dict(CLUB.degree)
    assert dict(f.edited_graph().nodes) == table.to_dict("index")


@pytest.mark.parametrize("graph_class", CLASSES)
@pytest.mark.parametrize("G", [nx.Graph(), nx.empty_graph(2), nx.path_graph(3)])
def test_a_member_needs_no_edit(G, graph_class):
    f = ptg.fit(G, graph_class=graph_class)
    assert (f.edit_count, f.added, f.removed, f.obstructions, f.optimal) == (0, (), (), (), True)
    assert list(f.edited_graph().edges) == list(G.edges)
    assert ptg.from_json(G, ptg.to_json(G, f)) == pickle.loads(pickle.dumps(f)) == f


def test_the_settings_alone_decide_the_fit():
    fits = [
        ptg.fit(CLUB, effort=QUICK, seed=seed, threads=t) for seed, t in [(1, 1), (1, 3), (-2, 1)]
    ]
    assert fits[0] == fits[1] != fits[2]
    labels, *arrays = ptg.to_labelled(CLUB)
    assert ptg.Fit(labels, ptg.csr.fit(*arrays, effort=QUICK, seed=1)) == fits[0]


@pytest.mark.parametrize(
    ("settings", "error", "message"),
    [
        (
            {"graph_class": "chordal"},
            ptg.InputError,
            "'paired threshold', 'unit interval', 'threshold'",
        ),
        *(({"effort": x}, ptg.InputError, "must be positive") for x in (0, -1, np.nan, -(10**400))),
        *(({"effort": x}, ptg.LimitError, "at most 1,000,000") for x in (np.inf, 10**400)),
        ({"effort": "high"}, ptg.InputTypeError, "must be a number"),
        ({"seed": 0.5}, ptg.InputTypeError, "seed is 0.5"),
        ({"seed": 2**64}, ptg.InputError, "seed is"),
        ({"threads": 0}, ptg.InputError, "threads is 0"),
        ({"progress": "yes"}, ptg.InputTypeError, "progress is 'yes'"),
    ],
)
def test_bad_settings_are_named(settings, error, message):
    with pytest.raises(error, match=message):
        ptg.fit(CLUB, **settings)


def test_a_one_way_arc_is_named():
    with pytest.raises(ptg.InputError, match="from vertex 'a' to vertex 'b' but none back"):
        ptg.fit({"a": ["b"], "b": []})


def test_a_fit_holds_for_its_graph_in_any_order_and_for_no_other(f):
    ptg.verify({v: list(CLUB[v]) for v in reversed(list(CLUB))}, f)
    H = CLUB.copy()
    H.remove_edge(*f.removed[0])
    with pytest.raises(ptg.VerificationError, match=r"^removed holds vertex 'm") as caught:
        ptg.verify(H, f)
    assert set(caught.value.vertices) == set(f.removed[0])


def test_no_false_field_verifies():
    arrays = ptg.to_labelled(CLUB)[1:]
    true = ptg.csr.fit(*arrays, effort=QUICK)
    ptg.csr.verify(*arrays, dataclasses.replace(true, added=true.added.tolist()))
    starts, vertices = true.obstructions
    forgeries = [
        ("optimal", not true.optimal, "optimal"),
        ("edit_count", true.edit_count - 1, "edit_count"),
        ("added", true.removed[:1], "added"),
        ("removed", [(0, 0)], "removed"),
        ("lower_bound", true.lower_bound + 1, "lower_bound"),
        ("obstructions", (starts, np.resize(vertices[: starts[1]], len(vertices))), "obstructions"),
        ("obstruction_names", ["C9"] * true.lower_bound, "C9"),
        ("edited", dataclasses.replace(true.edited, colors=[0] * len(CLUB)), "colors"),
        ("edited", dataclasses.replace(true.edited, independent=[]), "independent"),
        ("costs", dataclasses.replace(true.costs, cost=true.cost - 1), "cost is"),
    ]
    assert {name for name, *_ in forgeries} == vars(true).keys() - {"report"}
    for name, value, words in forgeries:
        with pytest.raises(ptg.VerificationError, match=words):
            ptg.csr.verify(*arrays, dataclasses.replace(true, **{name: value}))


def test_a_fit_goes_to_json_and_pickle_and_back(f):
    assert ptg.from_json(CLUB, ptg.to_json(CLUB, [f, f])) == [f, f]
    data = pickle.dumps(f)
    assert b"ptg._" not in data
    assert b"numpy" not in data
    copy = pickle.loads(data)
    assert (copy, copy.added, copy.obstructions) == (f, f.added, f.obstructions)
    with pytest.raises(AttributeError, match="cannot be changed"):
        f.optimal = True


def test_no_key_of_a_document_can_be_lost_or_forged(f):
    true = json.loads(ptg.to_json(CLUB, f))
    for key in true.keys() - {"cost", "cost_bound", "costs", "report"}:  # which version 1 may lack
        with pytest.raises(ptg.InputError):
            ptg.from_json(CLUB, json.dumps({k: v for k, v in true.items() if k != key}))
    for change in (
        {"lower_bound": f.edit_count + 1},
        {"added": []},
        {"cost": f.cost - 1},
        {"cost_bound": f.cost_bound + 1},
        {"costs": true["costs"] | {"proved": not f.proved}},
        {"member": True},
        {"edge_count": 1},
        {"edited": true["edited"] | {"obstruction_name": "C4"}},
        {"edited": true["edited"] | {"member": False}},
        {"edited": true["edited"] | {"graph_class": "split"}},
    ):
        with pytest.raises(ptg.VerificationError):
            ptg.verify(CLUB, ptg.from_json(CLUB, json.dumps(true | change)))


class Enough(Exception):
    pass


def test_progress_is_told_on_the_calling_thread_up_to_the_end():
    told = []
    f = ptg.fit(
        CLUB, effort=QUICK, progress=lambda *now: told.append((*now, threading.get_ident()))
    )
    shares, edit_counts, threads = map(list, zip(*told, strict=True))
    assert (shares, shares[-1]) == (sorted(shares), 1)
    assert (edit_counts, edit_counts[-1]) == (sorted(edit_counts, reverse=True), f.edit_count)
    assert set(threads) == {threading.get_ident()}


def test_a_terminal_shows_the_best_count_and_is_left_clean(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            super().write(text)
            if "edits so far" in text:
                raise Enough

    monkeypatch.setattr(sys, "stderr", Terminal())
    monkeypatch.setattr("ptg._library.progress._QUIET_SECONDS", 0)
    ptg.fit(CLUB, effort=QUICK, progress=False)
    with pytest.raises(Enough):
        ptg.fit(CLUB, effort=QUICK)
    _, line, blank, end = sys.stderr.getvalue().split("\r")
    assert re.fullmatch(r"fitting: \d+% done, \d+ edits so far", line)
    assert (blank, end) == (" " * len(line), "")
