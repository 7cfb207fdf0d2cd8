"""The NetworkX backend, through the entry points of the installed package."""

import os
import random
import re
import subprocess
import sys
from collections import Counter
from itertools import product

import networkx as nx
import pytest
from networkx.algorithms.threshold import is_threshold_graph

import ptg
from ptg._tools.backend import interface
from ptg._tools.backend_info import get_info

FUNCTIONS = {"is_chordal", "chordal_graph_cliques", "chordal_graph_treewidth", "is_threshold_graph"}
FUNCTIONS |= {"connected_components", "shortest_path_length"}

# NetworkX warns whenever it reuses a converted graph.
pytestmark = pytest.mark.filterwarnings("ignore:Note. conversions to backend graphs")


@pytest.mark.slow
def test_networkx_passes_its_own_tests_on_the_backend(tmp_path):
    log = tmp_path / "calls.log"
    suites = [f"networkx.algorithms.tests.test_{name}" for name in ("chordal", "threshold")]
    suites += ["networkx.algorithms.components.tests.test_connected"]
    suites += ["networkx.algorithms.shortest_paths.tests.test_generic"]
    options = ["-q", "-p", "no:cacheprovider", f"--log-file={log}", "--log-file-level=DEBUG"]
    run = subprocess.run(
        [sys.executable, "-m", "pytest", *options, "--pyargs", *suites],
        cwd=tmp_path,
        env=os.environ | {"NETWORKX_TEST_BACKEND": "ptg", "NETWORKX_FALLBACK_TO_NX": "True"},
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert not re.search("skipped|xfailed", run.stdout.splitlines()[-1])
    # NetworkX logs this as it makes the call, and logs again if it then falls back.
    calls = Counter(re.findall(r"Using backend 'ptg' for call to '(\w+)'", log.read_text()))
    assert set(calls) == FUNCTIONS
    declined = re.findall(r"Backend 'ptg' raised when calling '(\w+)'", log.read_text())
    assert set(declined) == {"connected_components", "shortest_path_length"}
    print(f"{run.stdout.splitlines()[-1]}; calls that reached the backend: {dict(calls)}")


def treewidth(G, backend):
    try:
        return nx.chordal_graph_treewidth(G, backend=backend)
    except ValueError as error:  # NetworkX 3.7, on the null graph
        return str(error)


def test_answers_are_those_of_networkx():
    for atlas_graph in nx.graph_atlas_g()[:209]:
        G = nx.relabel_nodes(atlas_graph, {0: "a", 1: (1, 2), 2: 2.5})
        assert is_threshold_graph(G, backend="ptg") is is_threshold_graph(G)
        assert nx.is_chordal(G, backend="ptg") is nx.is_chordal(G)
        if nx.is_chordal(G):
            cliques = Counter(nx.chordal_graph_cliques(G, backend="ptg"))
            assert cliques == Counter(map(frozenset, nx.find_cliques(G)))
            assert treewidth(G, "ptg") == treewidth(G, "networkx")


def distance_or_error(*args, **backend):
    try:
        return nx.shortest_path_length(*args, **backend)
    except nx.NetworkXException as error:
        return type(error), str(error)


def test_components_and_distances_of_members_are_those_of_networkx():
    for member in [nx.Graph(), *ptg.members(5)]:
        G = nx.Graph()
        G.add_nodes_from(random.Random(member.size()).sample(list(member), len(member)))
        G.add_edges_from(member.edges)
        assert list(nx.connected_components(G, backend="ptg")) == list(nx.connected_components(G))
        for ends in product([0, 1, 4, 2.0, "absent"], repeat=2):
            assert distance_or_error(G, *ends, backend="ptg") == distance_or_error(G, *ends)


def test_what_a_model_cannot_answer_is_left_to_networkx():
    with pytest.raises(NotImplementedError):
        nx.connected_components(nx.cycle_graph(4), backend="ptg")
    for rest in ({}, {"target": 1, "weight": "weight"}, {"target": 1, "method": "unknown"}):
        with pytest.raises(NotImplementedError):
            nx.shortest_path_length(nx.path_graph(3), 0, **rest, backend="ptg")
    G = nx.cycle_graph(4)
    with nx.config.backend_priority(algos=["ptg"]):
        assert nx.shortest_path_length(G, 0, 2) == 2
    assert not G.__networkx_cache__  # It was not even converted.


def test_a_hole_is_refused_where_networkx_refuses():
    cliques = nx.chordal_graph_cliques(nx.cycle_graph(4), backend="ptg")
    with pytest.raises(nx.NetworkXError, match="not chordal"):
        next(cliques)
    with pytest.raises(nx.NetworkXError, match="not chordal"):
        nx.chordal_graph_treewidth(G=nx.cycle_graph(4), backend="ptg")


@pytest.mark.parametrize(
    ("G", "reason"),
    [
        (nx.Graph([(1, 0), (0, 0)]), "node 0 has a self-loop"),
        (nx.DiGraph([(0, 1)]), "directed"),
        (nx.MultiGraph([(0, 1), (0, 1)]), "multigraph"),
    ],
)
def test_other_than_simple_graphs_are_left_to_networkx(G, reason):
    with pytest.raises(NotImplementedError, match=reason):
        is_threshold_graph(G, backend="ptg")
    expected = is_threshold_graph(G)
    with nx.config.backend_priority(algos=["ptg"]):
        assert is_threshold_graph(G) is expected


def test_a_changed_graph_is_converted_again():
    G = nx.cycle_graph(4)
    view = G.subgraph(range(4))
    assert not nx.is_chordal(G, backend="ptg")
    assert not nx.is_chordal(view, backend="ptg")
    G.add_edge(0, 2)
    assert nx.is_chordal(G, backend="ptg")
    assert nx.is_chordal(view, backend="ptg")


def test_the_advertised_functions_exist():
    assert set(get_info()["functions"]) == FUNCTIONS <= set(dir(interface))
    assert "ptg" in nx.is_chordal.backends


def test_importing_networkx_loads_neither_numpy_nor_the_library():
    check = "import sys, networkx; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", check], text=True).split()
    assert "ptg._tools.backend_info" in loaded
    heavy = "numpy", "ctypes", "ptg._binding", "ptg._library"
    assert [name for name in loaded if name.startswith(heavy)] == []
