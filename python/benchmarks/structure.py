"""The benchmarks of the canonical form, and of listing."""

from __future__ import annotations

import shutil
import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import igraph
from graphs import edges, member
from measuring import Row, race

import ptg

GENERATE = [sys.executable, "-m", "ptg", "generate"]
GRAPHS_ON_10_VERTICES = 12_005_168  # OEIS A000088

# Shares of ten million edges. BLISS takes about quadratic time on the sparse graph.
BLISS_SCALES = {"sparse": 0.03, "dense": 0.1}


def beside_recognition() -> Iterator[Row]:
    for name in BLISS_SCALES:
        arrays = member(name).indptr, member(name).indices
        ours, theirs = race(
            partial(ptg.csr.canonical_form, *arrays), partial(ptg.csr.recognize, *arrays)
        )
        yield Row("`ptg.csr.canonical_form` beside `ptg.csr.recognize`", name, ours, theirs, 1.5)


def beside_bliss() -> Iterator[Row]:
    work = "`ptg.csr.canonical_form` beside igraph's BLISS, `canonical_permutation`"
    for name, scale in BLISS_SCALES.items():
        graph = member(name, scale)
        same = igraph.Graph(graph.shape[0], edges(graph))
        ours, theirs = race(
            partial(ptg.csr.canonical_form, graph.indptr, graph.indices),
            same.canonical_permutation,
        )
        yield Row(work, f"{name}, {same.ecount():,} edges", ours, theirs)


def read_lines(command: list[str], expected: int) -> None:
    """Read all that a command writes, as the next one in a pipeline would."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, bufsize=0) as process:
        assert process.stdout is not None
        blocks = iter(partial(process.stdout.read, 1 << 20), b"")
        lines = sum(block.count(b"\n") for block in blocks)
    assert (process.returncode, lines) == (0, expected)


def beside_geng() -> Iterator[Row]:
    geng = shutil.which("geng") or shutil.which("nauty-geng")
    if geng is None:
        print("Not measured: ptg generate beside nauty's geng.", file=sys.stderr)
        return
    members = ptg.count_members(15)
    ours, theirs = race(
        partial(read_lines, [*GENERATE, "15"], members),
        partial(read_lines, [geng, "-q", "10"], GRAPHS_ON_10_VERTICES),
    )
    ours, theirs = ours / members, theirs / GRAPHS_ON_10_VERTICES
    rates = f"{1e-6 / ours:.3g} and {1e-6 / theirs:.3g} million graphs a second"
    yield Row("Time per graph of `ptg generate 15` beside `geng 10`", rates, ours, theirs, 1)


def structure() -> Iterator[Row]:
    for part in (beside_recognition, beside_bliss, beside_geng):
        yield from part()
