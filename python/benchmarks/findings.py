"""Estimates beside other methods. ``python findings.py FILE...`` tries networks of your own."""

from __future__ import annotations

import importlib
import importlib.util
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

import networkx as nx
import numpy as np
import scipy.linalg
from measuring import Row
from numpy.typing import NDArray
from scipy.stats import rankdata, spearmanr

import ptg

Dense: TypeAlias = NDArray[Any]
T = TypeVar("T")

SEEDS = range(5)

# Vertices, light vertices, and the rates of edges inside and outside the member.
ORDERS = (
    (300, 60, 0.8, 0.02),
    (300, 60, 0.4, 0.02),
    (300, 60, 0.25, 0.01),
    (300, 150, 0.4, 0.03),
    (600, 100, 0.3, 0.005),
)
HEAVY_PER_THRESHOLD = 60

# Of 200 vertices, a fifth are in a core. The number of cores, and the rates of edges
# within a core, from it to its own periphery, and elsewhere.
CORES = {
    "tight core": (1, 0.9, 0.3, 0.02),
    "loose core": (1, 0.4, 0.1, 0.02),
    "two cores": (2, 0.9, 0.3, 0.02),
}


def timed(call: Callable[[], T]) -> tuple[T, float]:
    began = time.perf_counter()
    return call(), time.perf_counter() - began


def symmetric(square: Dense) -> Dense:
    upper = np.triu(square, 1)
    return upper + upper.T


def jaccard(a: Dense, b: Dense) -> float:
    return float((a & b).sum() / (a | b).sum())


def weights_of(f: ptg.Fit) -> tuple[Dense, int]:
    weights, threshold = f.result.weights, f.result.threshold
    assert weights is not None
    assert threshold is not None
    return np.array([weights[v] for v in range(len(weights))]), threshold


def margins(weights: Dense, threshold: float) -> Dense:
    """By how much each pair meets the tighter of the two conditions. It is joined from 0 up."""
    column = weights[:, None]
    return np.array(np.minimum(column + weights - threshold, threshold - abs(column - weights)))


def fiedler_vector(strengths: Dense) -> Dense:
    """Of the normalised Laplacian, which does better here than the plain one."""
    degrees = np.diag(strengths.sum(1) + 1e-9)
    _, vectors = scipy.linalg.eigh(degrees - strengths, degrees, subset_by_index=(1, 1))
    return np.ravel(vectors)


def agreement(a: Dense, b: Dense) -> float:
    return abs(float(spearmanr(a, b).statistic))


def medians(graph: str, trials: list[dict[str, float]]) -> Iterator[Row]:
    for work in trials[0]:
        figure = float(np.median([trial[work] for trial in trials]))
        yield Row(work, graph, figure, unit="s" if work.endswith("time") else "")


def order_trial(data: Dense, truth: Dense, member: Dense | None) -> dict[str, float]:
    weight = member is None
    e, ours = timed(partial(ptg.estimate, data, weight=weight, progress=False))
    plain = timed(partial(ptg.fit, data, weight=weight, progress=False))[1]
    vector, theirs = timed(partial(fiedler_vector, data.clip(0)))
    figures = {
        "`estimate`, Spearman": agreement(weights_of(e)[0], truth),
        "Fiedler vector, Spearman": agreement(vector, truth),
        "`estimate`, time": ours,
        "the same over that of `fit`": ours / plain,
        "Fiedler vector, time": theirs,
    }
    if member is not None:
        figures["`estimate`, Jaccard"] = jaccard(symmetric(margins(*weights_of(e)) >= 0), member)
    return figures


def planted_orders() -> Iterator[Row]:
    for n, light, inside, outside in ORDERS:
        trials = []
        for random in map(np.random.default_rng, SEEDS):
            heavy = random.uniform(0.5, 0.5 + (n - light) / HEAVY_PER_THRESHOLD, n - light)
            weights = random.permutation(np.append(random.uniform(0, 0.5, light), heavy))
            member = symmetric(margins(weights, 1) >= 0)
            edges = symmetric(random.random((n, n)) < np.where(member, inside, outside))
            trials.append(order_trial(edges.astype(float), weights, member))
        yield from medians(f"{n}, {light}; {inside}, {outside}", trials)
    trials = []
    for random in map(np.random.default_rng, SEEDS):
        places = random.random(60)
        alike = np.exp(-4 * abs(places[:, None] - places)) + random.normal(0, 0.1, (60, 60))
        trials.append(order_trial(symmetric(alike), places, None))
    yield from medians("similarities", trials)


def our_core(graph: nx.Graph[int]) -> list[Any]:
    return list(ptg.estimate(graph, progress=False).core)


def cpnet_core(method: Any, graph: nx.Graph[int]) -> list[Any]:
    detector = method()
    detector.detect(graph)
    return [v for v, coreness in detector.get_coreness().items() if coreness > 0.5]


def planted_cores() -> Iterator[Row]:
    methods: dict[str, Callable[[nx.Graph[int]], list[Any]]] = {"`estimate`": our_core}
    if importlib.util.find_spec("cpnet") is None:
        print("Not measured: cpnet, which is not installed.", file=sys.stderr)
    else:
        cpnet = importlib.import_module("cpnet")
        for name in ("BE", "Lip", "KM_ER"):
            cpnet_core(getattr(cpnet, name), nx.wheel_graph(9))  # to compile it before it is timed
            methods[f"cpnet's `{name}`"] = partial(cpnet_core, getattr(cpnet, name))
    for name, (cores, within, between, elsewhere) in CORES.items():
        trials = []
        for random in map(np.random.default_rng, SEEDS):
            rank = random.permutation(200)
            in_core, group = rank < 40, rank % cores
            rates = np.choose(in_core[:, None] * 1 + in_core, (elsewhere, between, within))
            rates[group[:, None] != group] = elsewhere
            graph = nx.from_numpy_array(symmetric(random.random((200, 200)) < rates))
            figures = {}
            for label, method in methods.items():
                core, seconds = timed(partial(method, graph))
                figures[f"{label}, Jaccard"] = jaccard(np.isin(range(200), core), in_core)
                figures[f"{label}, time"] = seconds
            trials.append(figures)
        yield from medians(name, trials)


def prediction(edges: Dense, seed: int) -> list[float]:
    """The precision of the estimate and of common neighbours, and then the AUC of each."""
    hidden = np.triu(np.random.default_rng(seed).random(edges.shape) < 0.1, 1)
    seen, truth = edges * ~symmetric(hidden), edges[hidden] > 0
    e = ptg.estimate(seen, unobserved=np.argwhere(hidden), progress=False)
    ours, theirs = margins(*weights_of(e))[hidden], (seen @ seen)[hidden]
    # Common neighbours get as many guesses as the member makes, and break ties at random.
    guesses = np.lexsort((np.random.default_rng(seed).random(len(theirs)), -theirs))
    ranks = [rankdata(score)[truth].mean() for score in (ours, theirs)]
    return [
        truth[ours >= 0].mean(),
        truth[guesses[: (ours >= 0).sum()]].mean(),
        *((rank - (truth.sum() + 1) / 2) / (~truth).sum() for rank in ranks),
    ]


def network_row(file: Path) -> str:
    """A line of the table of public networks in the comparison with other libraries."""
    edges = (nx.to_numpy_array(ptg.read(file)) != 0).astype(float)
    scores = np.mean([prediction(edges, seed) for seed in range(3)], axis=0)
    return f"| {file.stem} | {' | '.join(f'{x:.2f}' for x in scores)} |"


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        print(network_row(Path(argument)), flush=True)
