"""The benchmarks of fitting. ``python fitting.py FILE...`` fits networks of your own."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import scipy.sparse as sp
from graphs import Matrix, edges, from_edges, matrix, path, random_graph, star
from measuring import Row, race

import ptg

MILLION = 1_000_000

# Vertices, light vertices, heavy vertices per threshold, and blocks of twins if any.
PLANTED: dict[str, tuple[int, int, int, int | None]] = {
    "thin, 400": (400, 20, 3, None),
    "dense, 400": (400, 100, 80, None),
    "mostly light, 400": (400, 320, 20, None),
    "dense, 2,000": (2_000, 500, 200, None),
    "12 blocks, 1,000": (1_000, 300, 200, 12),
    "mostly light, 4,000": (4_000, 3_200, 100, None),
    "thin, 40,000": (40_000, 100, 4, None),
    "mostly light, 40,000": (40_000, 36_000, 20, None),
}


def planted(
    n: int, light: int, density: float, blocks: int | None = None, *, share: float
) -> tuple[Matrix, Matrix]:
    """A random member with a share of its edges flipped, and the graph of the flips.

    Half of the flips remove an edge, and half add one between any two vertices.
    """
    random, threshold = np.random.default_rng(10), 2**24
    heavy = random.uniform(0.5, 0.5 + (n - light) / density, n - light)
    weights = threshold * np.append(random.uniform(0.001, 0.5, light), heavy)
    if blocks:
        sizes = random.multinomial(n, random.dirichlet(np.ones(blocks)))
        weights = np.repeat(weights[np.arange(blocks) * n // blocks], sizes)
    member = sp.triu(matrix(*ptg.csr.from_weights(weights.astype(np.int64), threshold))).tocoo()
    pairs = member.row.astype(np.int64) * n + member.col
    half = round(share * len(pairs) / 2)
    u, v = random.integers(n, size=(2, 8 * half))
    absent = np.setdiff1d((u * n + v)[u < v], pairs)
    flips = np.append(random.permutation(pairs)[:half], random.choice(absent, half, False))
    edited = np.setxor1d(pairs, flips)
    return from_edges(n, edited // n, edited % n), from_edges(n, flips // n, flips % n)


def strengths(graph: Matrix) -> dict[str, Any]:
    """The option that gives each edge a strength from 0.6 to 1.4."""
    halves = np.random.default_rng(12).uniform(0.3, 0.7, graph.shape[0])
    entries = graph.tocoo()
    return {"weight": halves[entries.row] + halves[entries.col]}


def two_modes(graph: Matrix) -> dict[str, Any]:
    return {"rows": np.arange(0, graph.shape[0], 2)}


def across_modes(graph: Matrix) -> Matrix:
    """Only the edges between an even and an odd vertex."""
    entries = graph.tocoo()
    across = entries.row % 2 != entries.col % 2
    kept = sp.csr_array(
        (entries.data[across], (entries.row[across], entries.col[across])), graph.shape
    )
    return matrix(kept.indptr, kept.indices)


def power_law(n: int, edges_per_vertex: int) -> Matrix:
    """Each end of an edge is drawn with a chance that gives degrees of exponent 2.5."""
    chances = np.arange(1, n + 1) ** (-2 / 3)
    size = 2, n * edges_per_vertex
    tails, heads = np.random.default_rng(11).choice(n, size, p=chances / chances.sum())
    return from_edges(n, tails[tails != heads], heads[tails != heads])


def with_stray_edges(graph: Matrix) -> Matrix:
    """A hundred more edges, since a member costs only its recognition."""
    summed = graph + random_graph(graph.shape[0], 100)
    return matrix(summed.indptr, summed.indices)


def fit(graph: Matrix, **options: Any) -> ptg.csr.FitCertificate:
    return ptg.csr.fit(graph.indptr, graph.indices, progress=False, **options)


def seconds_to_fit(graph: Matrix, **options: Any) -> float:
    began = time.perf_counter()
    fit(graph, **options)
    return time.perf_counter() - began


def small_graphs() -> Iterator[Row]:
    graphs = [nx.to_scipy_sparse_array(nx.gnp_random_graph(8, 0.5, seed)) for seed in range(50)]
    median = np.median([seconds_to_fit(matrix(g.indptr, g.indices)) for g in graphs])
    yield Row("`ptg.csr.fit`", "8 vertices, median", float(median))
    yield Row("`ptg.csr.fit`", "power law, 6,000 edges", seconds_to_fit(power_law(1_200, 5)))
    dense = power_law(200, 17)
    study = partial(ptg.significance, dense, ptg.fit(dense, effort=0.01), progress=False)
    ours, theirs = race(study, partial(fit, dense), most_rounds=1)
    yield Row("`ptg.significance` beside one fit", "99 runs, 200 vertices", ours, theirs, 10)
    member = planted(MILLION // 10, 1_000, 10, share=0)[0]
    recognize = partial(ptg.csr.recognize, member.indptr, member.indices)
    ours, theirs = race(partial(fit, member), recognize)
    yield Row("beside `ptg.csr.recognize`", "a member, a million edges", ours, theirs)


def large_graphs() -> Iterator[Row]:
    work = "beside igraph's `community_leiden` for modularity, at a million edges"
    graphs = {
        "planted, 5% flipped": planted(MILLION // 10, 1_000, 10, share=0.05)[0],
        "star, 100 stray edges": with_stray_edges(star(MILLION)),
        "path, 100 stray edges": with_stray_edges(path(MILLION)),
        "random": random_graph(MILLION // 5, MILLION),
        "power law": power_law(MILLION // 5, 5),
    }
    per_edge = []
    for name, graph in graphs.items():
        same = igraph.Graph(graph.shape[0], edges(graph))
        leiden = partial(same.community_leiden, "modularity")
        ours, theirs = race(partial(fit, graph), leiden, most_rounds=2)
        per_edge.append(ours / same.ecount())
        yield Row(work, name, ours, theirs, 10)
    larger = planted(MILLION, 10_000, 10, share=0.05)[0]
    ours = seconds_to_fit(larger) / (larger.nnz // 2)
    yield Row("time per edge at ten million edges, beside one", "planted", ours, per_edge[0], 1.5)


def other_data() -> Iterator[Row]:
    table = across_modes(planted(MILLION // 10, 1_000, 20, share=0.05)[0])
    graph = planted(MILLION // 10, 1_000, 10, share=0.05)[0]
    for name, same, options in (("strengths", graph, strengths), ("two modes", table, two_modes)):
        ours, plain = race(partial(fit, same, **options(same)), partial(fit, same), most_rounds=2)
        yield Row("beside the plain fit of the same million edges", name, ours, plain, 2)
    for name, timed, limit in (("6,000", power_law(1_200, 5), 1), ("a million", graph, 3)):
        seconds = seconds_to_fit(timed, effort=1_000, time_limit=limit)
        yield Row("beside its `time_limit`", f"{name} edges", seconds, float(limit), 1.1)


def fitting() -> Iterator[Row]:
    yield from small_graphs()
    yield from large_graphs()
    yield from other_data()


def planted_fits() -> Iterator[Row]:
    for percent in (2, 5, 30):
        share = percent / 100
        cases: list[tuple[str, Matrix, Matrix, dict[str, Any]]]
        cases = [(name, *planted(*shape, share=share), {}) for name, shape in PLANTED.items()]
        dense, flips = planted(*PLANTED["dense, 400"], share=share)
        cases += [
            ("strengths, 400", dense, flips, strengths(dense)),
            ("two modes, 400", across_modes(dense), across_modes(flips), two_modes(dense)),
        ]
        for name, graph, flips, options in cases:
            f = fit(graph, **options)
            yield Row(name, f"edits / flips, {percent}%", 2 * f.edit_count / flips.nnz, unit="")
            if percent <= 5:
                yield Row(name, f"bound / cost, {percent}%", f.cost_bound / f.cost, unit="")


def network_row(file: Path) -> str:
    """A line of the manual's table of public networks, and the bound at effort 1."""
    graph = ptg.read_labelled(file)
    counts = [len(graph.labels), len(graph.indices) // 2]
    for effort in (0.1, 1):
        f = ptg.fit(graph, effort=effort)
        ptg.verify(graph, f)
        counts.append(f.edit_count)
    counts.append(round(f.cost_bound))
    return f"| {file.stem} | {' | '.join(f'{count:,}' for count in counts)} |"


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        print(network_row(Path(argument)), flush=True)
