"""ptg fit with strengths, gaps and modes; saved fits, studies, and many files at once."""

import io
import json
import os
import signal
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest
from shell import run

import ptg

QUICK = ("--effort", "0.02")
G = nx.relabel_nodes(nx.karate_club_graph(), lambda v: f"Mr {v}" if v else "=boss")
GAPS = [("Mr 1", "=boss"), ("Mr 5", "Mr 9")]
DATA = ("--strength", "weight", "--unobserved", "gaps.csv")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    nx.to_pandas_edgelist(G).to_csv("club.csv", index=False)
    Path("gaps.csv").write_text("from,to\n" + "".join(f"{u},{v}\n" for u, v in GAPS))
    Path("square.txt").write_text("a b\nb c\nc d\nd a\n")


def club():
    return ptg.read_labelled("club.csv", weight="weight")


def saved(*flags):
    status, out, err = run("fit", "club.csv", *QUICK, *flags, "--json", "-o", "fit.json")
    assert status == 0, err
    return ptg.from_json(club(), Path("fit.json").read_text()), out


@pytest.mark.parametrize(
    ("flags", "search", "options"),
    [
        ((), ptg.fit, {}),
        (("--cutoff", "2.5"), ptg.fit, {"cutoff": 2.5}),
        (("--estimate",), ptg.estimate, {}),
        (("--estimate", "measurements"), ptg.estimate, {"kind": "measurements"}),
    ],
)
def test_the_flags_give_the_librarys_fit_and_verify_needs_its_data(flags, search, options):
    f, out = saved(*DATA, *flags)
    expected = search(club(), weight=True, unobserved=GAPS, effort=0.02, **options)
    assert (f, f.report) == (expected, expected.report)
    heads = [line.split(":")[0].split(" (")[0] for line in out.splitlines()[1:7]]
    assert heads == ["core", "periphery", "components", f.graph_class, "lower bound", "stopped"]
    assert f"\ncore ({len(f.core)}): {', '.join(f.core)}\n" in out
    assert (f"\nestimated as {f.kind}: " in out) == (search is ptg.estimate)
    status, out, _ = run("verify", "club.csv", "fit.json", *DATA)
    assert (status, float(out.split()[-1])) == (0, f.cost)
    for other in (), DATA[:2], (*DATA, "--cutoff", "9"):
        assert run("verify", "club.csv", "fit.json", *other)[:2] == (1, "")


@pytest.mark.parametrize("flags", [(), ("--weight", "weight"), ("--strength",)])
def test_strengths_are_not_ignored_without_a_word(flags):
    status, _, err = run("fit", "club.csv", *QUICK, *flags)
    assert (status, "vary, and only --strength uses them" in err) == (0, flags != ("--strength",))


def test_modes_and_gaps_come_from_the_reader_or_from_a_list():
    Path("rows.txt").write_text("a\nc\n")
    Path("chord.csv").write_text("\ufeffa;c;0,5\r\n", "utf-8")
    Path("events.txt").write_text("a x\na y\nb x\nb y\n")
    for flags, cost in [
        (("square.txt",), 1),
        (("square.txt", "--rows", "rows.txt"), 0),
        (("square.txt", "--unobserved", "chord.csv"), 0),
        (("events.txt", "--two-mode"), 0),
        (("events.txt", "--two-mode", "--one-mode"), 1),
    ]:
        text = run("fit", *flags, "--json").out
        assert json.loads(text)["cost"] == cost
        assert run("verify", flags[0], "-", *flags[1:], stdin=text).status == 0


def test_a_fit_is_resumed_and_its_table_is_an_order():
    first, _ = saved(*DATA, "--table", "table.csv")
    os.rename("fit.json", "first.json")
    resumed, out = saved(*DATA, "--start", "first.json", "--effort", "1e6", "--time-limit", "1e-6")
    assert (resumed.cost <= first.cost, "\nstopped: at the time limit\n" in out) == (True, True)
    ordered, _ = saved(*DATA, "--order", "table.csv")
    assert (ordered.cost <= first.cost, ordered.report.order_given) == (True, True)
    assert ordered.vertex_table()["vertex"] == first.vertex_table()["vertex"]


def test_a_saved_fit_is_checked_and_drawn_with_no_search(monkeypatch):
    _, out = saved(*DATA)
    Path("sides.csv").write_text("".join(f"{v},{side}\n" for v, side in G.nodes(data="club")))
    monkeypatch.setattr(ptg, "fit", None)
    flags = "--saved", "fit.json", "--color", "sides.csv", "--size", "7", "5"
    assert run("fit", "club.csv", *DATA, *flags, "--draw", "one.svg")[:2] == (0, out)
    assert run("draw", "club.csv", *DATA, *flags, "-o", "two.svg").status == 0
    for name in "one.svg", "two.svg":
        assert all(text in Path(name).read_text() for text in ("Officer", 'width="504pt"'))
    assert run("fit", "club.csv", *flags, "--draw", "wrong.svg").status == 2
    assert not Path("wrong.svg").exists()


def test_both_studies_are_those_of_the_library():
    files = (
        "--stability",
        "vertices.csv",
        "--pair-stability",
        "pairs.csv",
        "--draw-stability",
        "s.svg",
        "--draw-significance",
        "p.svg",
    )
    f, out = saved(*DATA, "--significance", "density", "--runs", "4", "--seed", "3", *files)
    options = {"weight": True, "unobserved": GAPS, "runs": 4, "seed": 3}
    test = ptg.significance(club(), f, null="density", **options)
    assert f"\np-value: {test.p_value:.3g}, from cost {test.observed:.7g} against " in out
    study = ptg.stability(club(), f, **options)
    for name, table in ("vertices.csv", study.vertex_table()), ("pairs.csv", study.pair_table()):
        assert pd.read_csv(name).replace("'=boss", "=boss").to_dict("list") == table
        assert '"=boss' not in Path(name).read_text()
    assert all("<svg" in Path(name).read_text() for name in ("s.svg", "p.svg"))
    assert "p-value: " in run("fit", "square.txt", "--json", "--significance").err


def test_a_bad_file_among_many_is_reported_and_stops_no_other():
    Path("=bad.gml").write_text("graph [ node [")
    names = ["square.txt", "=bad.gml", "missing", "club.csv"]
    status, out, err = run("fit", *names, *QUICK, "--significance", "--runs", "3")
    table = pd.read_csv(io.StringIO(out))
    assert (status, list(table.file)) == (2, ["square.txt", "'=bad.gml", "missing", "club.csv"])
    assert list(table.error.isna()) == list(table.p_value.notna()) == [True, False, False, True]
    assert all(f"ptg: error: {name}: " in err for name in names[1:3])
    assert "warning: club.csv: " in err
    expected = ptg.fit(club(), weight=False, effort=0.02).summary()
    assert {k: v for k, v in expected.items() if v is not None}.items() <= dict(
        table.loc[3]
    ).items()
    alone = run("fit", "square.txt", "--csv")
    assert run("fit", "square.txt", "square.txt")[:2] == (
        0,
        alone.out + alone.out.splitlines(True)[1],
    )


@pytest.mark.parametrize(
    ("flags", "given", "cause"),
    [
        (("--cutoff", "0"), "", "cutoff is 0.0, but must be positive"),
        (("--time-limit", "-1"), "", "must be positive"),
        (("--estimate", "--cutoff", "1"), "", "--cutoff cannot go with --estimate"),
        (("--saved", "-", "--effort", "1"), "", "--effort cannot go with --saved"),
        (("--runs", "5"), "", "--runs has no effect without --significance or"),
        (("--color", "gaps.csv"), "", "--color has no effect without --draw"),
        (("--size", "3", "3"), "", "--size has no effect without --draw"),
        (("--strength", "--weight", "2"), "", "takes the place of --weight"),
        (("--rows", "-"), "a\nb\n", "within a mode"),
        (("--rows", "-"), "a\nz\n", "standard input: line 2: 'z' does not name one vertex"),
        (("--unobserved", "-"), "a z\nb d\n", "line 1: 'z' does not name"),
        (("--unobserved", "-"), "a c\nb\n", "line 2: expected 2 cells"),
        (("--order", "-"), "a\nb\nc\n", "'d' is in the graph but not in order"),
        (("--order", "-", "--rows", "-"), "", "cannot both come from standard input"),
        (("--unobserved", "gaps.csv", "-o", "gaps.csv"), "", "would replace this file"),
        (("club.csv", "--table", "t.csv"), "", "--table cannot go with several graphs"),
        (("club.csv", "-o", "club.csv"), "", "would replace this file"),
        (("club.csv", "--rows", "gaps.csv", "-o", "gaps.csv"), "", "would replace this file"),
    ],
    ids=str,
)
def test_an_error_names_its_cause_and_changes_no_file(flags, given, cause):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    status, out, err = run("fit", "square.txt", *flags, stdin=given)
    assert (status, out, cause in err) == (2, "", True), err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(("presses", "status"), [(1, 0), (2, 130)])
def test_with_keep_only_a_second_ctrl_c_loses_the_fit(presses, status, monkeypatch):
    def interrupted(*graph, real=ptg.fit, **options):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)
        return real(*graph, **options)

    monkeypatch.setattr(ptg, "fit", interrupted)
    outcome = run("fit", "club.csv", "--effort", "1e6", "--keep", "--json", "-o", "fit.json")
    kept = "\nstopped: on request\n" in outcome.out, Path("fit.json").exists()
    assert (outcome.status, kept) == (status, (presses == 1,) * 2)
