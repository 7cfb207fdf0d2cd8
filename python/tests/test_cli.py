"""The commands on one graph: what they print, their statuses, and how they fail."""

import gzip
import json
import os
import re
import subprocess
import sys
import sysconfig
import tracemalloc
from pathlib import Path

import pytest
from shell import PTG, run, start

import ptg

PAW = "José,Ann Lee\nAnn Lee,Zoë\nZoë,José\nZoë,Bob\n"
SQUARE = "a b\nb c\nc d\nd a\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("paw.csv").write_text(PAW, encoding="utf-8")
    Path("square.txt").write_text(SQUARE)


def leftovers():
    return set(os.listdir()) - {"paw.csv", "square.txt"}


@pytest.mark.parametrize("flags", [(), ("--method", "clique-path"), ("--threads", "1")])
def test_a_yes_prints_weights_that_meet_the_definition(flags):
    status, out, err = run("recognize", "paw.csv", *flags)
    size, verdict, proof = out.splitlines()
    assert size == "4 vertices, 4 edges, read as an edge list (split at ',', columns 0 and 1)"
    assert (status, verdict, err) == (0, "paired threshold: yes", "")
    limit, listed = re.fullmatch(r"with threshold (\d+) and weights (.*)", proof).groups()
    w = {name: int(weight) for name, weight in (pair.split(" = ") for pair in listed.split(", "))}
    edges = {
        (u, v) for u in w for v in w if u < v and abs(w[u] - w[v]) <= int(limit) <= w[u] + w[v]
    }
    assert edges == {tuple(sorted(row.split(","))) for row in PAW.splitlines()}


def test_a_no_names_its_obstruction():
    status, out, _ = run("recognize", "-", stdin=gzip.compress(SQUARE.encode()))
    assert status == 1
    assert re.search(r"threshold: no\nobstruction: C4 on ([abcd], ){3}[abcd]\n", out)


@pytest.mark.parametrize(
    ("name", "proof"),
    [
        ("threshold", "with threshold"),
        ("unit-interval", "with threshold"),
        ("interval", "intervals: José ["),
        ("chordal", "elimination ordering: "),
        ("split", "independent set: "),
        ("Proper_Interval", "unit interval: yes"),
        ("trivially_perfect", "Bob under Zoë"),
        ("trivially perfect", "Zoë at a root"),
    ],
)
def test_other_classes(name, proof):
    status, out, _ = run("recognize", "paw.csv", "--class", name)
    assert status == 0
    assert proof in out
    assert run("recognize", "square.txt", "--class", name).status == 1
    assert run("recognize", "-", "--class", name, stdin="p edge 0 0").out.endswith(": yes\n")


def test_the_summary_of_other_classes_is_the_certificates_proof():
    def summary_and_proof(name):
        command = "recognize", "paw.csv", "--class", name
        return run(*command).out.splitlines()[2:], json.loads(run(*command, "--json").out)

    for name in ("threshold", "unit interval"):
        lines, proof = summary_and_proof(name)
        weights = ", ".join(f"{v} = {dict(proof['weights'])[v]}" for v in proof["ordering"])
        assert lines == [f"with threshold {proof['threshold']} and weights {weights}"]
    lines, proof = summary_and_proof("interval")
    spans = (f"{v} [{left}, {dict(proof['right'])[v]}]" for v, left in proof["left"])
    assert lines == [f"intervals: {', '.join(spans)}"]
    lines, proof = summary_and_proof("chordal")
    assert lines == [f"elimination ordering: {', '.join(proof['ordering'])}"]
    lines, proof = summary_and_proof("split")
    clique, independent = (line.partition(": ")[2].split(", ") for line in lines)
    assert independent == proof["independent"]
    assert sorted(clique + independent) == ["Ann Lee", "Bob", "José", "Zoë"]


def test_classify():
    status, out, _ = run("classify", "-", stdin="1 2\n2 3\n3 4\n")
    verdicts = dict(re.findall(r"(?m)^([a-z ]+?)  +(yes|no   P4)", out))
    assert (status, len(verdicts)) == (0, 7)
    assert [name for name in verdicts if verdicts[name] != "yes"] == [
        "threshold",
        "trivially perfect",
    ]


def test_a_large_graph_has_a_short_summary():
    out = run("recognize", "-", stdin="".join(f"{v} {(v + 1) % 5000}\n" for v in range(5000))).out
    assert out.startswith("5,000 vertices, 5,000 edges, ")
    assert " and 4,988 more\n" in out
    assert len(out) < 400


@pytest.mark.parametrize("command", ["recognize", "classify", "fit"])
def test_a_summary_makes_no_labels_but_those_that_it_shows(command):
    n = 200_000
    run(command, "square.txt")  # Imports what it needs.
    tracemalloc.start()
    try:
        assert run(command, "-", stdin=f"p edge {n} 0").status == 0
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 64 * n  # Labels with their weights take twice as much.


@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_what_was_ignored_or_guessed_is_said(flags):
    status, out, err = run("recognize", "-", *flags, stdin="Wer,Wen\n1,2\n2,1\n1,2\n2,2\n")
    assert status == 0
    assert "--no-header" in err
    assert "ignored 1 loop and 2 repeated edges" in err
    assert "note" not in out


@pytest.mark.parametrize("command", [("recognize",), ("recognize", "--json"), ("classify",)])
def test_control_characters_stay_text(command):
    names = ["&#27;[2J", "a\x9b31m", "b\u202e", "c\nd\x7f"]
    nodes = "".join(f'node [ id {i} label "{name}" ]' for i, name in enumerate(names))
    edges = "".join(f"edge [ source {i} target {(i + 1) % 4} ]" for i in range(4))
    status, out, _ = run(*command, "-", stdin=f"graph [ {nodes} {edges} ]")
    assert status == (command[0] == "recognize")  # The graph is a hole.
    assert out.replace("\n", "").isprintable()
    assert r"c\nd" in out


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ((), "COMMAND"),
        (("recognize", "missing\x1b.csv"), r"missing\x1b.csv: No such file"),
        (("recognize", "paw.csv", "\x1b[2J"), r"\x1b[2J"),
        (("recognize", "."), ".: Is a directory"),
        (("recognize", "-"), "standard input: the file is empty"),
        (("recognize", "paw.csv", "--format", "mtx"), "paw.csv: line 1: expected a banner"),
        (("recognize", "paw.csv", "--class", "planar"), "planar"),
        (("recognize", "paw.csv", "--threads", "0"), "1 or more"),
        (("recognize", "paw.csv", "--threads", "9" * 30), "threads"),
        (("recognize", "paw.csv", "-o", "nowhere/x"), "nowhere/x: No such file"),
        (("recognize", "paw.csv", "-o", "./paw.csv"), "would replace this file"),
        (("filter", "paw.csv", "-o", "./paw.csv"), "would replace this file"),
        (("recognize", "paw.csv", "-o", "/dev/full"), "No space left"),
        (("verify", "-", "-"), "both"),
        (("draw", "paw.csv", "-o", "out.doc"), ".png"),
        (("draw", "missing.csv", "-o", "out.png"), "No such file"),
    ],
)
def test_an_error_has_status_2_and_names_its_cause(args, cause):
    status, out, err = run(*args)
    assert (status, out, leftovers()) == (2, "", set())
    assert cause in err
    assert "Traceback" not in err


@pytest.mark.parametrize(
    ("failure", "status", "message"),
    [
        (MemoryError, 2, "out of memory"),
        (KeyError, 2, "please report"),
        (KeyboardInterrupt, 130, ""),
    ],
)
def test_a_failure_halfway_keeps_the_old_output(failure, status, message, monkeypatch):
    def fail(*_):
        yield "the first line"
        raise failure

    monkeypatch.setattr("ptg._tools.cli.summary.of_verdict", fail)
    Path("out").write_text("old")
    outcome = run("recognize", "paw.csv", "-o", "out")
    assert (outcome.status, Path("out").read_text(), leftovers()) == (status, "old", {"out"})
    assert message in outcome.err


@pytest.mark.parametrize(
    ("name", "signature"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_draw_takes_the_format_from_the_name(name, signature):
    assert run("draw", "square.txt", "-o", name) == (0, "", "")
    assert Path(name).read_bytes().startswith(signature)


def test_draw_refuses_a_format_that_needs_tex():
    status, _, err = run("draw", "square.txt", "-o", "out.pgf")
    assert (status, leftovers()) == (2, set())
    assert "must end in one of" in err


def test_draw_to_standard_output():
    with open("piped", "w") as pipe:
        assert run("draw", "paw.csv", "--class", "split", "-o", "-", stdout=pipe).status == 0
    run("draw", "paw.csv", "--class", "split", "-o", "named.png")
    assert Path("piped").read_bytes() == Path("named.png").read_bytes()
    run("draw", "paw.csv", "--class", "split", "-o", "named.svg")
    assert "No two orange vertices are adjacent" in Path("named.svg").read_text(encoding="utf-8")


def test_the_installed_script():
    script = Path(sysconfig.get_path("scripts"), "ptg")
    assert subprocess.check_output([script, "--version"], text=True) == f"ptg {ptg.__version__}\n"
    assert subprocess.run([script, "recognize", "square.txt"], check=False).returncode == 1


def test_numpy_is_enough_for_all_but_draw():
    program = (
        "import sys; sys.modules.update(dict.fromkeys(['networkx', 'scipy', 'matplotlib']));"
        "from ptg._tools.cli import main;"
        "print([main(line.split()) for line in sys.argv[1:]])"
    )
    lines = ["recognize paw.csv --json -o c", "verify paw.csv c", "classify paw.csv", "filter"]
    lines += [
        "fit paw.csv --table t --edited e.graphml -o s",
        "generate 3 --random 1 -o g",
        "canonical paw.csv -o c",
    ]
    command = [sys.executable, "-c", program, *lines, "draw paw.csv -o a.png"]
    done = subprocess.run(command, input="Ch", capture_output=True, text=True, check=True)
    assert done.stdout.endswith("Ch\n[0, 0, 0, 0, 0, 0, 0, 2]\n")
    assert "'draw' extra" in done.stderr


def test_a_closed_pipe_ends_quietly():
    with start("recognize", "-") as process:
        process.stdout.close()
        process.stdin.write(SQUARE.encode())
        process.stdin.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 141)


@pytest.mark.parametrize(
    ("tail", "status"),
    [
        ("paw.csv >/dev/full", 2),
        ("paw.csv >&-", 2),
        ("- <&-", 2),
        ("missing 2>/dev/full", 2),
        ("missing 2>&-", 2),
        ("paw.csv", 0),
    ],
)
def test_statuses_with_awkward_streams(tail, status):
    command = ["bash", "-c", f'PYTHONIOENCODING=ascii "$@" recognize {tail}', "-", *PTG]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == status
    assert not re.search("Traceback|Exception", done.stderr)
    assert (r"Jos\xe9" in done.stdout) == (status == 0)
