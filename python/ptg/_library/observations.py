"""What a caller says was observed: a graph with its strengths, gaps and modes."""

from collections.abc import Hashable, Iterable
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ptg._binding import abi
from ptg._binding.fields import IndexArray, Kind
from ptg._binding.memory import INT32, lend, lend_graph
from ptg._errors import InputError, InputTypeError
from ptg._library.convert import GraphLike, Rows, to_labelled
from ptg._library.convert.strengths import Weight, is_frame
from ptg._library.graph import LabelledGraph, Labels, unchecked_graph
from ptg._library.indices import csr_arrays, index_array, strength_array
from ptg._library.labels import numbers_of
from ptg._library.records import checked
from ptg._library.scalars import brief

Unobserved: TypeAlias = "Iterable[Iterable[Hashable]] | None"


class Observations(NamedTuple):
    """The data of a fit, on vertex numbers. It pickles."""

    graph: LabelledGraph  # with strengths only if they count
    unobserved: IndexArray  # the ends of each pair in turn
    asked: bool  # whether the caller gave more than a graph

    @property
    def is_plain(self) -> bool:
        return self.graph.strengths is None and self.graph.rows is None and not len(self.unobserved)

    def only_graph(self, cutoff: float | None) -> abi.Csr:
        """For the check of a verdict, which would ignore the rest."""
        if self.asked or cutoff is not None:
            raise InputError(
                "a verdict is about a plain graph: strengths, gaps and modes are for fits"
            )
        return lend_graph(*self.graph[1:])

    def lend(self, cutoff: float | None = None) -> abi.Data:
        extras = {"strengths": self.graph.strengths, "rows": self.graph.rows, "cutoff": cutoff}
        arrays = lend_graph(*self.graph[1:])
        return lend(abi.Data, graph=arrays, unobserved=self.unobserved, **extras)


def observe(G: GraphLike, weight: Weight, unobserved: Unobserved, rows: Rows) -> Observations:
    """The data that the arguments of ``ptg.fit`` stand for."""
    graph = to_labelled(G, weight=weight, rows=rows)
    if unweighted := weight is None or weight is False:
        graph = unchecked_graph(*graph, rows=graph.rows)
    asked = not unweighted or unobserved is not None or (rows is not None and rows is not False)
    return Observations(graph, _ends(() if unobserved is None else unobserved, graph.labels), asked)


def observe_arrays(
    indptr: ArrayLike,
    indices: ArrayLike,
    weight: ArrayLike | None,
    unobserved: ArrayLike | None,
    rows: ArrayLike | None,
) -> Observations:
    """The data that the arguments of ``ptg.csr.fit`` stand for."""
    starts, neighbours = csr_arrays(indptr, indices)
    strengths = None if weight is None else strength_array(weight, len(neighbours))
    numbers = None if rows is None else index_array(rows, "rows", INT32)
    graph = unchecked_graph(range(len(starts) - 1), starts, neighbours, strengths, numbers)
    pairs = checked(() if unobserved is None else unobserved, "unobserved", Kind.PAIRS)
    asked = any(given is not None for given in (weight, unobserved, rows))
    return Observations(graph, pairs.reshape(-1), asked)


def _ends(pairs: Any, labels: Labels) -> IndexArray:
    if is_frame(pairs):
        pairs = list(pairs.itertuples(index=False)) if hasattr(pairs, "index") else pairs.rows()
    if isinstance(pairs, np.ndarray):
        if pairs.dtype.kind == "b":
            raise InputTypeError("unobserved is a mask, but must list pairs: see numpy.argwhere")
        pairs = pairs.tolist()
    try:
        ends = list(chain.from_iterable((u, v) for u, v in pairs))
    except (TypeError, ValueError):
        raise InputTypeError(
            f"unobserved is {brief(pairs)}, but must list pairs of vertices"
        ) from None
    return numbers_of(ends, labels, "unobserved", InputError) if ends else np.empty(0, INT32)
