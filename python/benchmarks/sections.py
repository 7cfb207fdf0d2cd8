"""The benchmarks. Each yields rows, and each row names its work and what stands beside it."""

from __future__ import annotations

import importlib
import importlib.util
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import fresh
import graphs
import igraph
import networkx as nx
import numpy as np
import scipy.sparse as sp
from findings import planted_cores, planted_orders
from fitting import fitting, planted_fits
from graphs import MEMBERS, Matrix, edges, member
from measuring import Row, as_grid, as_list, race
from reading import reading
from scipy.sparse.csgraph import breadth_first_order, connected_components
from structure import structure
from weights import models

import ptg

Call = Callable[[], object]

OURS = "`ptg.csr.recognize`"
ONE_THREAD = "the same with `threads=1`"
SEARCH = "SciPy's `breadth_first_order`"
BESIDE, BESIDE_ALONE = "beside the search", "beside the search, with `threads=1`"
IGRAPH = "igraph's `is_chordal`"


def recognition(graph: Matrix, verdict: bool = True, **options: Any) -> Call:
    def call() -> None:
        assert bool(ptg.csr.recognize(graph.indptr, graph.indices, **options)) == verdict

    return call


def traversal(graph: Matrix) -> Call:
    """As a directed graph and without predecessors: the cheapest that SciPy offers."""
    return lambda: breadth_first_order(graph, 0, directed=True, return_predecessors=False)


def components(graph: Matrix) -> Call:
    return partial(connected_components, graph, directed=False)


def _beside_search(name: str, graph: Matrix, target: float = 0.8) -> Iterator[Row]:
    ours, theirs = race(recognition(graph), traversal(graph))
    yield Row(OURS, name, ours)
    yield Row(BESIDE, name, ours, theirs, target)


def headline() -> Iterator[Row]:
    ratios: dict[str, list[float]] = {BESIDE: [], BESIDE_ALONE: []}
    for name in MEMBERS:
        graph = member(name)
        calls = recognition(graph), recognition(graph, threads=1), traversal(graph)
        ours, alone, theirs = race(*calls)
        yield Row("vertices", name, graph.shape[0], unit="")
        yield Row("edges", name, graph.nnz // 2, unit="")
        yield Row(OURS, name, ours)
        yield Row(ONE_THREAD, name, alone)
        yield Row(SEARCH, name, theirs)
        for work, seconds, target in ((BESIDE, ours, 0.8), (BESIDE_ALONE, alone, 1.25)):
            ratios[work].append(seconds / theirs)
            yield Row(work, name, seconds, theirs, target)
    for work, mean_target in ((BESIDE, 0.5), (BESIDE_ALONE, None)):
        yield Row(work, "geometric mean", statistics.geometric_mean(ratios[work]), 1, mean_target)


def beside_igraph() -> Iterator[Row]:
    for name in MEMBERS:
        graph = member(name)
        upper = sp.triu(graph, format="coo")
        same = igraph.Graph(graph.shape[0], np.column_stack((upper.row, upper.col)))
        theirs, paired, chordal, interval = race(
            same.is_chordal,
            recognition(graph),
            recognition(graph, graph_class="chordal"),
            recognition(graph, graph_class="interval"),
        )
        yield Row(IGRAPH, name, theirs)
        yield Row("paired threshold beside it", name, paired, theirs, 0.1)
        yield Row("chordal beside it", name, chordal, theirs, 0.3)
        yield Row("interval beside it", name, interval, theirs, 0.5)


def variations() -> Iterator[Row]:
    for name in MEMBERS:
        graph = member(name)
        wide_arrays = graph.indptr.astype(np.int64), graph.indices.astype(np.int64)
        clean, wide, unsorted, diagonal = race(
            recognition(graph),
            partial(ptg.csr.recognize, *wide_arrays),
            recognition(graphs.with_unsorted_rows(graph)),
            recognition(graphs.with_diagonal(graph)),
        )
        yield Row("64-bit indices", name, wide, clean, 1.5)
        yield Row("unsorted rows", name, unsorted, clean, 1.3)
        yield Row("a stored diagonal", name, diagonal, clean, 2)


def published_method() -> Iterator[Row]:
    times = [
        race(recognition(graph, method="clique-path"), recognition(graph), most_rounds=3)
        for graph in map(member, MEMBERS)
    ]
    published, default = map(statistics.geometric_mean, zip(*times, strict=True))
    work = "The published method beside the default"
    yield Row(work, "the four graphs, geometric mean", published, default)


def near_misses() -> Iterator[Row]:
    for name in MEMBERS:
        ratios, yes = [], recognition(member(name))
        for arrays in graphs.near_misses(member(name)):
            if not ptg.csr.is_member(*arrays):
                rounds = 2 if name == "sparse" else 4
                ours, theirs = race(partial(ptg.csr.recognize, *arrays), yes, most_rounds=rounds)
                ratios.append(ours / theirs)
        yield Row("changes that give a no", name, len(ratios), unit="")
        yield Row("the median, beside the yes", name, statistics.median(ratios), 1)
        yield Row("the worst, beside the yes", name, max(ratios), 1, 2.5)


def other_members() -> Iterator[Row]:
    yield from _beside_search("uniform weights", graphs.uniform_weights())
    yield from _beside_search("many twins", graphs.many_twins())


def ordered_labels() -> Iterator[Row]:
    for name, target in (("sparse", 3), ("medium", 1.5)):
        for places, labels in ((0, "in order"), (2, "2 places off"), (20, "20 places off")):
            graph = graphs.matrix(*graphs.member_arrays(name, places_off=places))
            yield from _beside_search(f"{name}, {labels}", graph, target)


def shapes() -> Iterator[Row]:
    work = "A yes beside SciPy's `connected_components`"
    for name, make, target in (
        ("a path on 4 million vertices", partial(graphs.path, 4_000_000), 1),
        ("a star on 4 million vertices", partial(graphs.star, 4_000_000), 1),
        ("a million paths on 4 vertices", partial(graphs.small_components, 4_000_000), 1),
        ("17,000 components, ten million edges", graphs.many_components, 1),
    ):
        graph = make()
        ours, theirs = race(recognition(graph), components(graph))
        yield Row(work, name, ours, theirs, target)

    work, yes = "A no beside the yes on a path", recognition(graphs.path(10**6))
    for name, shape in (("two claws far apart", graphs.two_claws), ("a cycle", graphs.cycle)):
        ours, theirs = race(recognition(shape(10**6), False), yes)
        yield Row(work, f"{name}, a million vertices", ours, theirs, 3)

    work = "A no on ten million random edges beside SciPy's search"
    for n in (2_000_000, 200_000, 10_000):
        graph = graphs.random_graph(n, 10**7)
        ours, theirs = race(recognition(graph, False), traversal(graph))
        yield Row(work, f"{n:,} vertices", ours, theirs, 1)


def networkx() -> Iterator[Row]:
    large = nx.Graph(edges(member("medium", 0.1)))
    ours, theirs = race(lambda: ptg.recognize(large), lambda: nx.to_scipy_sparse_array(large))
    work = "`ptg.recognize` on a NetworkX graph beside `nx.to_scipy_sparse_array`"
    yield Row(work, "a million edges", ours, theirs, 0.25)

    small, calls = ptg.nested_graph(2), 500

    def repeated(function: Callable[[Any], object]) -> Call:
        return lambda: [function(small) for _ in range(calls)]

    for function in (ptg.is_paired_threshold, ptg.recognize):
        ours, theirs = race(repeated(function), repeated(nx.is_chordal))
        work = "One call on a 10-vertex NetworkX graph beside `nx.is_chordal`"
        yield Row(work, f"`{function.__name__}`", ours / calls, theirs / calls, 1 / 3)


def filtering() -> Iterator[Row]:
    geng = shutil.which("geng") or shutil.which("nauty-geng")
    if geng is None:
        print("Not measured: ptg filter, which needs nauty's geng.", file=sys.stderr)
        return
    with tempfile.NamedTemporaryFile(suffix=".g6") as file:

        def count() -> None:
            command = [sys.executable, "-m", "ptg", "filter", "--count", file.name]
            assert subprocess.check_output(command) == b"20440\n"

        theirs, ours = race(lambda: subprocess.check_call([geng, "-q", "10", file.name]), count)
    yield Row("`ptg filter --count` beside `geng` writing the file", "10 vertices", ours, theirs, 1)


def memory() -> Iterator[Row]:
    for name in MEMBERS:
        used = fresh.peak_memory(name) / member(name).shape[0]
        yield Row("peak memory for each vertex", name, used, unit="bytes")


def scaling() -> Iterator[Row]:
    for name in MEMBERS:
        yield from _beside_search(name, graphs.matrix(*graphs.member_arrays(name, 10)))


def slower_libraries() -> Iterator[Row]:
    """The graphs are small, since both libraries take far more than linear time."""
    graph = nx.Graph(edges(member("dense", 0.002)))
    ours, theirs = race(partial(ptg.is_chordal, graph), partial(nx.is_chordal, graph))
    size = f"dense, {graph.number_of_edges():,} edges"
    yield Row("`ptg.is_chordal` beside NetworkX's `is_chordal`", size, ours, theirs)

    if importlib.util.find_spec("sage") is None:
        print("Not measured: SageMath, which needs passagemath-graphs.", file=sys.stderr)
        return
    sage = importlib.import_module("sage.all__sagemath_graphs")
    pairs = edges(member("dense", 0.00005))
    ours, theirs = race(partial(ptg.is_interval, nx.Graph(pairs)), sage.Graph(pairs).is_interval)
    size = f"dense, {len(pairs):,} edges"
    yield Row("`ptg.is_interval` beside SageMath's `is_interval`", size, ours, theirs)


def other_libraries() -> Iterator[Row]:
    for part in (networkx, slower_libraries, filtering):
        yield from part()


# Each section with the form of its table, in the order of docs/reference/performance.md.
ALL = {
    section.__name__: (section, table)
    for section, table in (
        (headline, as_grid),
        (memory, as_grid),
        (scaling, as_grid),
        (other_members, as_grid),
        (ordered_labels, as_grid),
        (variations, as_grid),
        (published_method, as_list),
        (near_misses, as_grid),
        (shapes, as_list),
        (beside_igraph, as_grid),
        (other_libraries, as_list),
        (fitting, as_list),
        (planted_fits, as_grid),
        (planted_orders, as_grid),
        (planted_cores, as_grid),
        (reading, as_list),
        (structure, as_list),
        (models, as_list),
    )
}
