"""ptg fit: its summary, its files, and ptg verify on what it wrote."""

import csv
import io
import json
import os
import pty
import re
import signal
import time
from collections import Counter
from itertools import chain, combinations
from pathlib import Path

import igraph
import networkx as nx
import pandas as pd
import pytest
from shell import run, shown_on, start

import ptg
from ptg._tools.cli.spreadsheets import as_text

KARATE = nx.karate_club_graph()
QUICK = ("--effort", "0.05")
SQUARE = "a b\nb c\nc d\nd a\n"

pytestmark = pytest.mark.filterwarnings(
    "ignore:.* look alike:UserWarning", "ignore:.* read as a vertex and no edge:UserWarning"
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    nx.write_edgelist(KARATE, "karate.txt", data=False)


def leftovers():
    return set(os.listdir()) - {"karate.txt"}


def edge_set(edges):
    return set(map(frozenset, edges))


def as_json(G):
    return json.dumps(nx.node_link_data(G, edges="edges"))


@pytest.mark.parametrize("graph_class", ["PT", "indifference", "Threshold"])
def test_one_run_writes_files_that_agree(graph_class):
    files = "--json", "-o", "fit.json", "--table", "table.csv", "--edited", "edited.csv"
    status, out, err = run("fit", "karate.txt", "--class", graph_class, *QUICK, *files)
    assert (status, err) == (0, "")
    saved = json.loads(Path("fit.json").read_text())
    count, bound, name = saved["edit_count"], saved["cost_bound"], ptg.class_name(graph_class)
    assert (saved["format"], saved["format_version"]) == ("libptg fit", 1)
    assert f"\n{name}: {count} edits away, {count / 78:.1%} of the edges\n" in out
    assert f"\nlower bound: {bound}, " in out
    assert run("verify", "karate.txt", "fit.json")[:2] == (
        0,
        f"the fit holds: the fewest edits to a {name} graph are "
        + (f"exactly {count}\n" if bound == count else f"from {bound} to {count}\n"),
    )

    edited = ptg.read("edited.csv")
    assert set(edited) == set(KARATE)
    assert edge_set(edited.edges) - edge_set(KARATE.edges) == edge_set(saved["added"])
    assert edge_set(KARATE.edges) - edge_set(edited.edges) == edge_set(saved["removed"])
    assert run("recognize", "edited.csv", "--class", graph_class).status == 0

    table = pd.read_csv("table.csv", index_col="vertex")
    assert list(table.position) == list(range(34))
    assert table.weight.is_monotonic_increasing
    assert table.weight.to_dict() == {v: int(w) for v, w in saved["edited"]["weights"]}
    assert Counter(table.edits.to_dict()) == Counter(chain(*saved["added"], *saved["removed"]))
    light = table.index[table.role == "light"]
    assert not any(edited.has_edge(u, v) for u, v in combinations(light, 2))
    for role in "core", "periphery":
        vertices = table.index[table[role]]
        assert f"\n{role} ({len(vertices)}): {', '.join(map(str, vertices[:12]))}" in out
    assert f"\ncomponents ({nx.number_connected_components(edited)}): " in out


def test_the_settings_reach_the_search():
    flags = "--effort", "0.01", "--seed", "7", "--threads", "1"
    G = ptg.read("karate.txt")
    expected = ptg.to_json(G, ptg.fit(G, effort=0.01, seed=7))
    assert run("fit", "karate.txt", "--json", *flags) == (0, expected, "")
    assert expected != ptg.to_json(G, ptg.fit(G, effort=0.01))


@pytest.mark.parametrize(
    ("graph", "said"),
    [
        (SQUARE, "1 edit away, 25.0% of the edges\nlower bound: 1, so this fit is optimal\n"),
        ("a b\nb c\n", "0 edits away, as the graph is a member\n"),
        ("p edge 0 0", "0 edits away, as the graph is a member\n"),
    ],
)
def test_an_optimal_fit_says_so(graph, said):
    status, out, _ = run("fit", "-", "--json", "-o", "fit.json", stdin=graph)
    assert status == 0
    assert said in out
    assert "are exactly" in run("verify", "-", "fit.json", stdin=graph).out


def test_a_no_points_to_the_fit():
    assert "\nhint: ptg fit finds a paired threshold graph" in run("recognize", "karate.txt").out
    assert "\nhint: ptg fit --class unit-interval " in (
        run("recognize", "karate.txt", "--class", "proper interval").out
    )
    assert "\nhint: ptg fit " in run("recognize", "karate.txt", "--class", "split").out
    assert "hint" not in run("recognize", "-", stdin="a b\n").out


@pytest.mark.parametrize(
    ("change", "status", "cause"),
    [
        ({"edit_count": 0}, 1, "edit_count"),
        ({"lower_bound": 2}, 1, "lower_bound"),
        ({"optimal": False}, 1, "optimal"),
        ({"obstructions": [["a", "b", "c"]]}, 1, "obstruction"),
        ({"added": [], "removed": []}, 1, "does not hold"),
        ({"added": 1}, 2, 'in "added", expected a list'),
        ({"edited": None}, 2, '"edited" is missing'),
        ({"format_version": 3}, 2, "format version is 3"),
    ],
    ids=str,
)
def test_a_wrong_fit_is_told_from_a_malformed_one(change, status, cause):
    saved = json.loads(run("fit", "-", "--json", stdin=SQUARE).out)
    Path("fit.json").write_text(json.dumps(saved | change))
    outcome = run("verify", "-", "fit.json", stdin=SQUARE)
    assert outcome[:2] == (status, "")
    assert cause in outcome.err


def test_a_fit_too_large_to_check_has_its_own_status():
    G = nx.disjoint_union(nx.cycle_graph(4), nx.path_graph(66))
    saved = json.loads(run("fit", "-", "--json", *QUICK, stdin=(graph := as_json(G))).out)
    Path("fit.json").write_text(
        json.dumps(saved | {"obstructions": [list(G)], "obstruction_names": [None]})
    )
    status, out, err = run("verify", "-", "fit.json", stdin=graph)
    assert (status, out) == (3, "")
    assert "too large to check" in err


PLAIN = ["Ann", "a,b", 'say "hi"', "two\nlines", "José", "a;b", "<&>", "#tag", "007", "7", "1.0"]
AWKWARD = ["", " ", "=1+1", "a\r\nb", "\x00\x1b", "\ud800", "source", 1, "1", 2**70, 0.5, (1, "a")]


def cycle_with_isolated(labels):
    G = nx.cycle_graph(labels[2:])
    G.add_nodes_from(labels[:2])
    return G


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("out.json", PLAIN + AWKWARD),
        ("out.csv", PLAIN),
        ("out.CSV", [3, -1, 0, 10**30, 5, 6]),
        ("out.graphml", [*PLAIN, "", " ", "=1+1", "a\r\nb"]),
    ],
)
@pytest.mark.filterwarnings("ignore:-1 was read as a vertex")
def test_the_edited_graph_reads_back_the_same(name, labels):
    G = cycle_with_isolated(labels)
    status, out, err = run("fit", "-", "--json", "--edited", name, *QUICK, stdin=as_json(G))
    assert (status, err) == (0, "")
    fit, edited = ptg.from_json(G, out), ptg.read(name)
    assert set(edited) == set(labels)
    assert edge_set(edited.edges) == edge_set(G.edges) ^ edge_set(fit.added + fit.removed)


def test_other_libraries_read_the_edited_graph():
    run("fit", "karate.txt", *QUICK, "--edited", "out.graphml")
    G = nx.read_graphml("out.graphml", node_type=int)
    H = nx.node_link_graph(
        json.loads(run("fit", "karate.txt", *QUICK, "--edited", "-").out), edges="edges"
    )
    assert (G.nodes(data=True), edge_set(G.edges)) == (H.nodes(data=True), edge_set(H.edges))
    assert set(G.nodes[0]) == ptg.fit({}).vertex_table().keys() - {"vertex"}
    assert G.graph["threshold"] == H.graph["threshold"] > 0
    assert igraph.Graph.Read_GraphML("out.graphml").ecount() == G.number_of_edges()


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("out.csv", "=1+1"),
        ("out.csv", ""),
        ("out.csv", 7),
        ("out.csv", "\ud800"),
        ("out.graphml", "\x00"),
        ("out.graphml", 7),
    ],
)
def test_a_format_that_would_change_a_label_is_refused_before_the_search(name, label, monkeypatch):
    monkeypatch.setattr(ptg, "fit", None)
    graph = as_json(nx.cycle_graph(["a", "b", "7", label]))
    status, out, err = run("fit", "-", "--edited", name, stdin=graph)
    assert (status, out, leftovers()) == (2, "", set())
    assert ".json keeps every label" in err


def test_labels_stay_text_in_a_spreadsheet():
    safe = ["Ann", "José", "Mayor 2", "a;=1", 'a",=1', "12", 34, -5]
    risky = [
        "=1+1",
        "+1",
        "-A1",
        "@x",
        "\t=1",
        " =1",
        "007",
        "1e5",
        "1/2",
        "3.10",
        "'x",
        "",
        10**15,
    ]
    risky += ["SEPT2", "Mar-1", "true"]
    assert list(map(as_text, safe)) == safe
    run("fit", "-", "--table", "out.csv", *QUICK, stdin=as_json(nx.cycle_graph(safe + risky)))
    data = Path("out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbfvertex,position,weight,role,added,removed,edits,")
    assert b'\n"a;=1",' in data
    cells = {row["vertex"] for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig")))}
    assert cells == {*map(str, safe), *(f"'{label}" for label in risky)}


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--class", "chordal"), "'paired threshold', 'unit interval', 'threshold'"),
        (("--effort", "0"), "effort"),
        (("--effort", "nan"), "effort"),
        (("--effort", "1e7"), "at most 1,000,000"),
        (("--seed", "-1"), "0 or more"),
        (("--table", "nowhere/t.csv", "--edited", "e.csv"), "nowhere/t.csv: No such file"),
        (("--table", "t.csv", "--edited", "./t.csv"), "--table and --edited cannot both go to"),
        (("--table", "-", "--json"), "cannot both go to standard output"),
        (("--table", "karate.txt"), "would replace this file"),
        (("--table", ""), "No such file"),
        (("--table", "/dev/full", "--edited", "e.csv"), "No space left"),
        (("--edited", "e.xlsx"), ".csv .graphml .json"),
        (("--draw", "p.doc", "--table", "t.csv"), ".png"),
    ],
    ids=str,
)
def test_an_error_names_its_cause_and_leaves_no_file(flags, cause):
    status, out, err = run("fit", "karate.txt", *QUICK, *flags)
    assert (status, out, leftovers()) == (2, "", set())
    assert cause in err
    assert "Traceback" not in err


def test_the_summary_gives_way_to_data_on_standard_output():
    assert run("fit", "-", "--table", "-", stdin=SQUARE).out.count("\n") == 5
    assert run("fit", "-", "-o", "summary", "--draw", "fit.svg", stdin=SQUARE) == (0, "", "")
    assert "1 edit away" in Path("summary").read_text()
    assert "1 edit from a paired threshold graph" in Path("fit.svg").read_text()


def test_a_terminal_sees_the_best_count_so_far(monkeypatch):
    monkeypatch.setattr("ptg._library.progress._is_terminal", lambda: True)
    monkeypatch.setattr("ptg._library.progress._QUIET_SECONDS", 0)
    status, _, err = run("fit", "karate.txt", *QUICK)
    assert status == 0
    assert re.search(r"% done, \d+ edits so far *\r +\r$", err)


def test_ctrl_c_ends_quietly_and_leaves_no_file():
    with start("fit", "karate.txt", "--effort", "1e6", "--threads", "1", "--table", "t") as process:
        while not leftovers() and process.poll() is None:
            time.sleep(0.02)
        time.sleep(0.1)  # The draft of the table is open, and the search is about to start.
        process.send_signal(signal.SIGINT)
        try:
            assert process.communicate(timeout=60) == (b"", b"")
        finally:
            process.kill()
    assert (process.returncode, leftovers()) == (130, set())


def test_a_table_cannot_control_a_terminal():
    screen, terminal = pty.openpty()
    run("fit", "-", "--table", os.ttyname(terminal), stdin=as_json(nx.Graph([("a\x1b[2J", "b")])))
    shown = shown_on(screen, terminal)
    assert rb"a\x1b[2J" in shown
    assert b"\x1b" not in shown
