"""Significance and stability, in the caller's labels."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import ptg

QUICK = {"effort": 0.02}
STUDIES = ptg.significance, ptg.stability


@pytest.fixture(scope="module")
def cliques():
    G = nx.relabel_nodes(nx.ring_of_cliques(4, 5), "v{}".format)
    return G, ptg.fit(G, **QUICK)


def test_the_p_value_counts_the_network_itself_and_ties():
    assert ptg.Significance("degrees", "cost", 3, (2, 3, 4, 5)).p_value == 3 / 5


@pytest.mark.parametrize("null", ["degrees", "density"])
def test_cliques_beat_chance(cliques, null):
    s = ptg.significance(*cliques, null=null, runs=9, **QUICK)
    assert (s.p_value, s.runs, s.null, s.observed) == (0.1, 9, null, cliques[1].cost)
    assert "p = 0.1;" in repr(s)


def test_only_density_finds_a_pure_core_and_periphery():
    G = nx.complete_multipartite_graph(1, 1, 1, 9)
    by = {n: ptg.significance(G, ptg.fit(G), null=n, runs=9) for n in ("degrees", "density")}
    assert (by["degrees"].p_value, by["density"].p_value) == (1, 0.1)


def test_every_kind_of_fit_is_repeated_as_it_was_made():
    band = np.maximum(0, 4 - abs(np.subtract.outer(range(14), range(14))))
    noisy = np.triu(band + np.random.default_rng(0).poisson(0.2, band.shape), 1)
    for G, data, search in (
        (noisy + noisy.T, {"weight": True}, {"cutoff": 1.25}),
        (noisy + noisy.T, {"weight": True, "unobserved": [(0, 13), (3, 4)]}, {}),
        (noisy + noisy.T, {"weight": True}, {"order": range(14), "graph_class": "unit interval"}),
        (np.triu(band, -1)[:10] > 0, {"rows": True}, {}),
    ):
        f = ptg.fit(G, **data, **search, effort=0.1)
        s = ptg.significance(G, f, runs=4, **data)
        assert (s.measure, s.observed, s.p_value) == ("cost", f.cost, 0.2)
        assert max(ptg.stability(G, f, runs=3, **data, **QUICK).pair_table()["share"]) == 1


def test_a_given_order_is_tested_and_not_the_best_one(cliques):
    G, best = cliques
    f = ptg.fit(G, order=np.random.default_rng(0).permutation(list(G)).tolist())
    s = ptg.significance(G, f, runs=19)
    assert s.observed == f.cost > 3 * best.cost
    assert s.p_value > 0.05


def test_an_estimate_is_tested_by_its_likelihood(cliques):
    G = cliques[0]
    e = ptg.estimate(G, **QUICK)
    s = ptg.significance(G, e, runs=4, **QUICK)
    # Four cliques, and 4 edges among the 150 pairs between them.
    nats = -4 * np.log(4 / 150) - 146 * np.log(146 / 150)
    assert (s.measure, s.p_value) == ("negative log-likelihood", 0.2)
    assert s.observed <= nats + 1e-6


def test_stability_tables_are_in_the_callers_labels():
    G = nx.relabel_nodes(nx.complete_multipartite_graph(1, 1, 1, 1, 12), "v{}".format)
    f = ptg.fit(G)
    s = ptg.stability(nx.Graph(reversed(list(G.edges))), f, runs=10, **QUICK)
    vertices, pairs = pd.DataFrame(s.vertex_table()), pd.DataFrame(s.pair_table())
    assert list(vertices.vertex) == f.vertex_table()["vertex"]
    assert set(vertices.vertex[vertices.core_share > 0.8]) == {"v0", "v1", "v2", "v3"}
    assert (vertices.periphery_share > 0.5).sum() == 12
    assert (vertices.first_position <= vertices.last_position).all()
    assert nx.utils.edges_equal(nx.from_pandas_edgelist(pairs[pairs.share > 0.5]).edges, G.edges)
    assert pickle.loads(pickle.dumps(s)) == s


@pytest.mark.parametrize("study", STUDIES)
def test_the_seed_alone_decides(cliques, study):
    alone, told = study(*cliques, runs=5, threads=1, **QUICK), []
    with ThreadPoolExecutor(3) as executor:
        assert study(*cliques, runs=5, executor=executor, **QUICK) == alone
    assert study(*cliques, runs=5, progress=lambda *now: told.append(now), **QUICK) == alone
    assert told == sorted(set(told))
    assert told[-1][0] == 1
    assert study(*cliques, runs=5, seed=1, **QUICK) != alone


def test_processes_need_no_labels_and_may_take_many_runs_each():
    G = nx.relabel_nodes(nx.cycle_graph(6), lambda _: lambda: "a label that does not pickle")
    f, settings = ptg.fit(G), {"runs": 203, "null": "density", "effort": 0.001}
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as executor:
        there = ptg.significance(G, f, executor=executor, **settings)
    assert there == ptg.significance(G, f, **settings)


@pytest.mark.parametrize("study", STUDIES)
def test_other_data_than_the_fits_are_refused(study):
    G = nx.les_miserables_graph()
    with pytest.raises(ptg.VerificationError, match="made with strengths"):
        study(G, ptg.fit(G, weight="weight", effort=0.001))


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"null": "degree"}, "must be one of 'degrees', 'density'"),
        ({"runs": 0}, "runs is 0"),
        ({"runs": 2**20}, "runs is"),
        ({"effort": 0}, "effort is 0"),
        ({"executor": 4}, "must be an Executor"),
        ({"progress": "yes"}, "must be a bool or a function"),
    ],
)
def test_bad_options_are_named(cliques, option, message):
    with pytest.raises(ptg.Error, match=message):
        ptg.significance(*cliques, **option)


def test_a_failing_callback_cancels_the_runs(cliques):
    def fail(*_):
        raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        ptg.significance(*cliques, runs=2**19, progress=fail)
