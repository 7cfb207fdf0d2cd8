"""ptg generate, ptg canonical and ptg isomorphic."""

import json
import os
import pty
import random
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest
from shell import PTG, run, shown_on, start

import ptg


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def graphs(*args):
    status, out, err = run("generate", *args)
    assert (status, err) == (0, "")
    return [nx.from_graph6_bytes(line.encode()) for line in out.splitlines()]


@pytest.mark.parametrize("flags", [(), ("-c",), ("-cq",), ("--connected", "--quiet")])
def test_the_list_is_that_of_the_atlas(flags):
    atlas = [G for G in nx.graph_atlas_g()[19:53] if not flags or nx.is_connected(G)]
    listed = graphs(*flags, 5)
    for G in atlas:
        assert sum(nx.is_isomorphic(G, H) for H in listed) == ptg.is_paired_threshold(G)
    assert run("generate", 5, *flags, "-u").out == f"{len(listed)}\n"


def test_shards_are_disjoint_and_cover_all():
    whole = run("generate", 9, "-c").out.splitlines()
    shards = [run("generate", 9, "-c", f"{res}/3").out.splitlines() for res in range(3)]
    assert all(shards)
    assert sorted(line for shard in shards for line in shard) == sorted(set(whole))
    assert run("generate", "--count", "-c", 9, "1/3").out == f"{len(shards[1])}\n"


def test_twelve_vertices():
    assert run("generate", 12, "-o", "all.g6") == (0, "", "")
    lines = Path("all.g6").read_bytes().splitlines()
    assert len(lines) == len(set(lines)) == int(run("generate", 12, "--count").out) == 326_333


def test_a_large_count_is_exact():
    assert run("generate", 200, "-u").out == f"{ptg.count_members(200)}\n"


def test_a_sample_is_seeded_and_reaches_every_member():
    sample = graphs(4, "-c", "--random", 300, "--seed", 1)
    counts = Counter(tuple(sorted(degree for _, degree in G.degree)) for G in sample)
    assert len(counts) == 5
    assert all(35 < count < 85 for count in counts.values())
    one, again, two = (run("generate", 30, "--random", 3, "--seed", s).out for s in (1, 1, 2))
    assert one == again
    assert len({*one.split(), *two.split(), run("generate", 30, "--random", 1).out}) == 7


@pytest.mark.parametrize("n", [0, 1, 2, 5, 62, 63, 130])
def test_graph6_is_that_of_networkx(n):
    G = ptg.uniform_random_graph(n, seed=n)
    assert ptg.uniform_graph6(n, seed=n) == nx.to_graph6_bytes(G, header=False)


def test_a_seed_gives_the_sample_that_it_always_gave():
    assert run("generate", 9, "-c", "--random", 3, "--seed", 5).out.split() == [
        "H^CGGK@",
        "HF|wwK@",
        "H^CWwCB",
    ]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ((), "N"),
        (("-1",), "0 or more"),
        (("5", "3/3"), "RES less than MOD"),
        (("5", "4:6"), "RES/MOD"),
        (("20000",), "10000"),
        (("9" * 30, "-u"), "n is"),
        (("6000", "-u"), "5000"),
        (("5", "--seed", "1"), "--seed needs --random"),
        (("5", "0/2", "--random", "1"), "cannot go with --random"),
        (("5", "-u", "--random", "1"), "not allowed with"),
        (("1000000000", "--random", "1"), "258047"),
    ],
    ids=str,
)
def test_a_refusal_names_its_cause(args, cause):
    status, out, err = run("generate", "-o", "out", *args)
    assert (status, out, os.listdir()) == (2, "", [])
    assert cause in err.replace(",", "")
    assert "Traceback" not in err


def test_an_endless_list_shows_progress_and_ends_quietly_on_a_closed_pipe():
    screen, terminal = pty.openpty()
    with start("generate", "40", stderr=terminal) as process:
        assert len(process.stdout.read(2 << 20)) == 2 << 20
        process.stdout.close()
        assert process.wait(60) == 141
    *updates, blank, end = shown_on(screen, terminal).split(b"\r")[1:]
    assert {update.split(b" ", 1)[1] for update in updates} == {b"graphs written"}
    assert (blank.strip(), end) == (b"", b"")


@pytest.mark.nauty
def test_nauty_finds_the_same_graphs():
    def canonical(lines):
        labelg = [shutil.which("labelg") or "nauty-labelg", "-q"]
        return sorted(subprocess.check_output(labelg, input=lines).splitlines())

    everything = subprocess.check_output([shutil.which("geng") or "nauty-geng", "-qc", "8"])
    filtered = subprocess.check_output([*PTG, "filter"], input=everything)
    assert canonical(subprocess.check_output([*PTG, "generate", "-c", "8"])) == canonical(filtered)


def saved(name, G):
    Path(name).write_text(json.dumps(nx.node_link_data(G, edges="edges")))
    return name


def test_an_isomorphism_comes_with_its_mapping():
    G = ptg.random_graph(30, seed=1)
    names = random.Random(1).sample([f"v{v}" for v in G], len(G))
    H = nx.Graph()
    H.add_nodes_from(sorted(names))
    H.add_edges_from((names[u], names[v]) for u, v in G.edges)
    files = saved("G.json", G), saved("H.json", H)
    status, out, _ = run("isomorphic", *files, "--json")
    mapping = dict(json.loads(out)["mapping"])
    assert (status, json.loads(out)["isomorphic"]) == (0, True)
    assert nx.relabel_nodes(G, mapping).edges == H.edges
    assert f"isomorphic: yes\nmapping: 0 -> {mapping[0]}, " in run("isomorphic", *files).out

    first, second = (json.loads(run("canonical", file, "--json").out) for file in files)
    assert first["code"] == second["code"] == ptg.canonical_form(G).code.hex()
    mapping = dict(zip(first["ordering"], second["ordering"], strict=True))
    assert nx.relabel_nodes(G, mapping).edges == H.edges
    assert f"\ncode: {first['code']}\nordering: " in run("canonical", "G.json").out


def test_other_graphs_are_not_isomorphic():
    star = saved("star.json", nx.star_graph(3))
    status, out, _ = run("isomorphic", star, "-", stdin="Ch")
    assert (status, out.splitlines()[-1]) == (1, "isomorphic: no")
    assert run("isomorphic", star, "-", "--json", stdin="Ch")[:2] == (
        1,
        '{"isomorphic": false, "mapping": null}\n',
    )
    assert run("isomorphic", "-", "-").status == 2


def test_a_large_label_is_not_rounded():
    out = run("canonical", "-", "--json", stdin=f"1 {2**53}\n").out
    assert {"integer": str(2**53)} in json.loads(out)["ordering"]


def test_a_non_member_is_an_error_that_names_its_obstruction():
    square = saved("square.json", nx.cycle_graph("abcd"))
    for args in (("canonical", square), ("isomorphic", "-", square)):
        status, out, err = run(*args, stdin="Ch")
        assert (status, out) == (2, "")
        assert "square.json: the graph is not paired threshold: it has C4 on " in err
