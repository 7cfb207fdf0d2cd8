"""The benchmarks of ``Model``."""

from __future__ import annotations

import time
from collections.abc import Iterator
from functools import partial

import numpy as np
from measuring import Row, race
from numpy.typing import NDArray
from plain_smallest import least_threshold

import ptg

MANY, FEW = 1_000_000, 3_000
RANGE = 10**12  # of the weights


def clique_and_coloring(weights: NDArray[np.int64] | NDArray[np.float64], threshold: int) -> None:
    model = ptg.Model(weights, threshold)
    model.max_clique()
    model.coloring()


def beside_argsort() -> Iterator[Row]:
    integers = np.random.default_rng(1).integers(1, RANGE, MANY)
    for kind, weights in (("integers", integers), ("floats", integers / 1.1)):
        for threshold in (RANGE // MANY, RANGE // 100, RANGE // 2):
            ours, theirs = race(
                partial(clique_and_coloring, weights, threshold), partial(np.argsort, weights)
            )
            graph = f"{kind}, {ptg.Model(weights, threshold).edge_count:,} edges"
            yield Row("A clique and a colouring beside `np.argsort`", graph, ours, theirs, 5)


def beside_plain_python() -> Iterator[Row]:
    weights = np.random.default_rng(2).integers(1, RANGE, FEW)
    for name, G in {
        "a uniform member": ptg.uniform_random_graph(FEW, seed=1),
        "random weights, sparse": ptg.graph_from_weights(weights, RANGE // 300),
        "random weights, dense": ptg.graph_from_weights(weights, RANGE // 10),
    }.items():
        place = {v: i for i, v in enumerate(ptg.canonical_form(G).ordering)}
        sequence = [min(place[u] for u in (v, *G[v])) for v in place]
        began, least = time.perf_counter(), least_threshold(sequence)
        theirs, model = time.perf_counter() - began, ptg.recognize(G).model
        assert model.smallest().threshold == least
        (ours,) = race(model.smallest)
        yield Row("`smallest()` beside plain Python", name, ours, theirs, 1 / 20)


def models() -> Iterator[Row]:
    yield from beside_argsort()
    yield from beside_plain_python()
