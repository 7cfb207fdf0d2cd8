"""ptg filter, on bytes, pipes and terminals."""

import gzip
import os
import pty
import select
import shutil
import signal
import subprocess
import tracemalloc

import networkx as nx
import pytest
from shell import PTG, run, shown_on, start

PATH, CYCLE = "Ch\n", "Cl\n"  # On four vertices: a member, and not one.
ATLAS = nx.graph_atlas_g()[1:]


def lines_of(graphs, write=nx.to_graph6_bytes):
    return b"".join(write(G, header=False) for G in graphs).decode()


def test_the_atlas_has_the_known_number_of_members():
    assert run("filter", "--count", stdin=lines_of(ATLAS)) == (0, "456\n", "")
    assert run("filter", "--count", "--invert", stdin=lines_of(ATLAS)).out == "796\n"
    assert run("filter", "--count") == (0, "0\n", "")


@pytest.mark.parametrize("block_bytes", [3, 50, 1 << 20])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_lines_are_copied_in_order_wherever_blocks_end(write, block_bytes, monkeypatch):
    monkeypatch.setattr("ptg._tools.cli.graph6_stream._BLOCK_BYTES", block_bytes)
    graphs = ATLAS[::9]
    for flags, wanted in (((), True), (("--invert",), False)):
        outcome = run("filter", "--class", "chordal", *flags, stdin=lines_of(graphs, write))
        assert outcome == (
            0,
            lines_of([G for G in graphs if nx.is_chordal(G) is wanted], write),
            "",
        )


@pytest.mark.parametrize(
    "data",
    [
        ">>graph6<<" + PATH + CYCLE + PATH,
        ">>graph6<<\n\n" + PATH + "\n" + CYCLE + PATH.strip(),
        (PATH + CYCLE + PATH).replace("\n", "\r\n"),
        (PATH + CYCLE + PATH).replace("\n", "\r"),
        (PATH + CYCLE + PATH).encode("utf-8-sig"),
        (PATH + CYCLE + PATH).encode("utf-16"),
        b"".join(gzip.compress(part.encode(), mtime=0) for part in (PATH, CYCLE + PATH)),
    ],
)
def test_a_stream_is_the_same_however_saved(data):
    assert run("filter", stdin=data).out.split() == ["Ch", "Ch"]
    assert run("filter", "--invert", "--count", stdin=data) == (0, "1\n", "")


@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_a_line_end_counts_once_wherever_blocks_end(end, monkeypatch):
    monkeypatch.setattr("ptg._tools.cli.graph6_stream._BLOCK_BYTES", 3)
    status, out, err = run("filter", stdin=end.join(["Ch", "", "Cl", "Ch", "Ch", "C", ""]))
    assert (status, out) == (2, PATH * 3)
    assert "line 6: " in err


@pytest.mark.parametrize("bad", ["C\n", "Chh\n", "a,b\n", "é"])
def test_a_bad_line_is_numbered_across_blocks(bad, monkeypatch, tmp_path):
    monkeypatch.setattr("ptg._tools.cli.graph6_stream._BLOCK_BYTES", 64)
    data = (PATH + "\n" + CYCLE) * 100 + bad + PATH
    status, out, err = run("filter", stdin=data)
    assert (status, out) == (2, PATH * 100)
    assert "standard input: line 301: " in err
    assert run("filter", "--count", stdin=data)[:2] == (2, "")
    assert run("filter", "-o", tmp_path / "out", stdin=data).status == 2
    assert os.listdir(tmp_path) == []


@pytest.mark.parametrize(
    "data", [gzip.compress(PATH.encode() * 99, mtime=0)[:-9], b"\x1f", b"\xff\x00"]
)
def test_a_damaged_stream_gives_no_count(data):
    status, out, err = run("filter", "--count", stdin=data)
    assert (status, out) == (2, "")
    assert "Traceback" not in err


def test_an_endless_bad_line_is_refused():
    assert "/dev/zero: line 1: " in run("filter", "/dev/zero").err


def test_memory_does_not_grow_with_the_stream(tmp_path, monkeypatch):
    monkeypatch.setattr("ptg._tools.cli.graph6_stream._BLOCK_BYTES", 1 << 14)
    source = tmp_path / "in.g6"
    source.write_text(PATH + lines_of([nx.complete_graph(40)]) * 30_000)
    run("filter", stdin=PATH)  # Imports what it needs.
    tracemalloc.start()
    try:
        assert run("filter", source, "-o", tmp_path / "out.g6").status == 0
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert (tmp_path / "out.g6").read_bytes() == source.read_bytes()
    assert peak < source.stat().st_size / 8


def answer_to(process, line):
    process.stdin.write(line.encode())
    process.stdin.flush()
    assert select.select([process.stdout], [], [], 60)[0]
    return process.stdout.readline().decode()


def test_a_slow_pipe_is_answered_line_by_line_until_ctrl_c():
    with start("filter") as process:
        assert answer_to(process, PATH + "C") == PATH
        assert answer_to(process, "l\n" + PATH) == PATH
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_progress_shows_on_a_terminal_and_is_erased():
    screen, terminal = pty.openpty()
    with start("filter", "--count", stderr=terminal) as process:
        out, _ = process.communicate((PATH + CYCLE).encode(), 60)
    line = b"2 graphs read, 1 selected"
    assert (out, shown_on(screen, terminal)) == (b"1\n", b"\r%s\r%s\r" % (line, b" " * len(line)))


@pytest.mark.nauty
@pytest.mark.parametrize(("flags", "count"), [(["10"], 20440), (["-s", "-h", "8"], 1266)])
def test_what_geng_writes(flags, count):
    command = [shutil.which("geng") or "nauty-geng", "-q", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as geng:
        assert int(subprocess.check_output([*PTG, "filter", "--count"], stdin=geng.stdout)) == count
