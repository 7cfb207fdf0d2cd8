"""Whether a fit beats chance, and how far it can be trusted."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal

from ptg._binding import abi
from ptg._binding.study import agreement, null_costs, refit
from ptg._library.choices import not_a_choice
from ptg._library.convert import GraphLike, Rows
from ptg._library.convert.strengths import Weight
from ptg._library.fitting import Fit
from ptg._library.observations import Unobserved
from ptg._library.progress import Progress
from ptg._library.runs import MAX_RUNS, Study
from ptg._library.scalars import integer

Table = dict[str, list[Any]]


@dataclass(frozen=True)
class Significance:
    """A network's fit beside those of random networks.

    ``observed`` is its own value of ``measure``, from the same search as they got, and
    ``null_values`` are theirs. The measure is "cost", or for an estimate "negative log-likelihood".
    """

    __module__ = "ptg"
    null: str
    measure: str
    observed: float
    null_values: tuple[float, ...]

    @property
    def runs(self) -> int:
        """The number of random networks."""
        return len(self.null_values)

    @property
    def p_value(self) -> float:
        """The share of the networks, with this one, that fit at least as well as it does."""
        return (1 + sum(value <= self.observed for value in self.null_values)) / (1 + self.runs)

    def __repr__(self) -> str:
        return (
            f"<Significance: p = {self.p_value:.3g}; {self.measure} {self.observed:,.7g} against "
            f"{min(self.null_values):,.7g} to {max(self.null_values):,.7g} "
            f"in {self.runs:,} networks of the same {self.null}>"
        )


@dataclass(frozen=True)
class Stability:
    """How far fits with some pairs hidden agree. Its tables are as ``pandas.DataFrame`` takes."""

    __module__ = "ptg"
    runs: int
    _vertices: Table = field(repr=False)
    _pairs: Table = field(repr=False)

    def vertex_table(self) -> Table:
        """A row for each vertex, in the fit's order.

        After "vertex" and "position" come "core_share" and "periphery_share", the shares of the
        runs that give it those roles. Nine tenths of the runs that leave it an edge put it, and
        its twins, from "first_position" to "last_position".
        """
        return {name: list(column) for name, column in self._vertices.items()}

    def pair_table(self) -> Table:
        """The "source" and "target" of each pair that some run joins, and the "share" that do."""
        return {name: list(column) for name, column in self._pairs.items()}


def significance(
    G: GraphLike,
    fit: Fit,
    *,
    null: Literal["degrees", "density"] | str = "degrees",
    runs: int = 99,
    weight: Weight = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
    effort: float = 0.1,
    seed: int = 0,
    executor: Executor | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Significance:
    """Test a fit or an estimate against chance, by fitting random networks in the same way.

    Parameters
    ----------
    G, weight, unobserved, rows
        The data of the fit, which is first verified against them.
    null
        Whether random networks keep each vertex's number of edges, or only the number in all.
        Both keep the modes and the unobserved pairs, and shuffle the strengths over the edges.
        A pure core and periphery is the only graph with its degrees, so only "density" can find it.
    runs
        The number of random networks. The p-value is at least 1 / (runs + 1).
    effort
        That of each run, as in ``fit``. Runs prove no bound.
    seed
        The same seed gives the same answer on any threads or executor.
    executor
        A ``concurrent.futures`` executor, to take the runs in place of this process's threads.
    threads
        At most how many threads work: by default one per processor, or one in an executor's task.
    progress
        As in ``fit``, but a function's second argument is the number of runs that are done.

    Examples
    --------
    >>> G = nx.ring_of_cliques(4, 4)
    >>> ptg.significance(G, ptg.fit(G), runs=19).p_value
    0.05
    """
    if not isinstance(null, str) or null not in abi.NULLS:
        raise not_a_choice(null, "null", abi.NULLS)
    count = integer(runs, "runs", 1, MAX_RUNS - 1) + 1
    study = Study(G, fit, weight, unobserved, rows, effort, seed)
    costs = study.run(partial(null_costs, abi.NULLS[null]), count, executor, threads, progress)
    measure = "negative log-likelihood" if fit.kind else "cost"
    return Significance(null, measure, costs[0].item(), tuple(costs[1:].tolist()))


def stability(
    G: GraphLike,
    fit: Fit,
    *,
    runs: int = 20,
    weight: Weight = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
    effort: float = 0.1,
    seed: int = 0,
    executor: Executor | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Stability:
    """Fit again and again, at the same cutoff, each time with a random tenth of the pairs hidden.

    The arguments are those of ``significance``.

    >>> G = nx.complete_multipartite_graph(1, 1, 1, 9)
    >>> table = ptg.stability(G, ptg.fit(G)).vertex_table()
    >>> sorted(v for v, share in zip(table["vertex"], table["core_share"]) if share > 0.8)
    [0, 1, 2]
    """
    runs = integer(runs, "runs", 1, MAX_RUNS)
    study = Study(G, fit, weight, unobserved, rows, effort, seed)
    found = agreement(study.lend(), study.run(refit, runs, executor, threads, progress))
    order, label = study.by_weight, study.data.graph.labels.__getitem__
    vertices = {
        "vertex": list(map(label, order.tolist())),
        "position": list(range(len(order))),
        "core_share": (found["core"][order] / runs).tolist(),
        "periphery_share": (found["periphery"][order] / runs).tolist(),
        "first_position": found["first"][order].tolist(),
        "last_position": found["last"][order].tolist(),
    }
    ends, shares = list(map(label, found["pairs"].tolist())), (found["joined"] / runs).tolist()
    return Stability(runs, vertices, {"source": ends[::2], "target": ends[1::2], "share": shares})
