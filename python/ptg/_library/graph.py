"""A graph as the library takes it, with the names that its owner uses."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ptg._binding import calls
from ptg._binding.abi import DEFAULTS
from ptg._binding.fields import IndexArray
from ptg._binding.memory import lend_edges
from ptg._errors import InputError, InputTypeError, Label, require
from ptg._library.indices import csr_arrays
from ptg._library.room import require_room_in_networkx
from ptg._library.scalars import brief

if TYPE_CHECKING:
    import networkx

Labels: TypeAlias = Sequence[Label]
Graph: TypeAlias = "networkx.Graph[Any]"
CreateUsing: TypeAlias = "Graph | type[Graph] | None"


class LabelledGraph(tuple[Labels, IndexArray, IndexArray]):
    """CSR arrays in which vertex ``v`` is called ``labels[v]``. It unpacks into the three.

    Every function takes one as it is, so it spares a large graph its conversion at each call.
    The arrays are as in ``ptg.csr``, and the labels are distinct.

    >>> path = ptg.LabelledGraph("abc", *ptg.csr.from_edges(3, [0, 1], [1, 2]))
    >>> ptg.recognize(path).light, list(path.to_networkx().edges)
    (('a',), [('a', 'b'), ('b', 'c')])
    """

    __slots__ = ()

    def __new__(cls, labels: Iterable[Hashable], indptr: ArrayLike, indices: ArrayLike) -> Self:
        starts, neighbours = csr_arrays(indptr, indices)
        names = labels if isinstance(labels, range) else _distinct(labels)
        if len(names) != len(starts) - 1:
            raise InputError(f"there are {len(names)} labels for {len(starts) - 1} vertices")
        return tuple.__new__(cls, (names, starts, neighbours))

    def __getnewargs__(self) -> tuple[object, ...]:
        return tuple(self)

    def __repr__(self) -> str:
        return f"<LabelledGraph: {len(self.labels):,} vertices, {len(self.indices):,} arcs>"

    @property
    def labels(self) -> Labels:
        """The name of each vertex."""
        return self[0]

    @property
    def indptr(self) -> IndexArray:
        """Where each vertex's neighbours start in ``indices``, and at last its length."""
        return self[1]

    @property
    def indices(self) -> IndexArray:
        """The neighbours, by number."""
        return self[2]

    def edges(self) -> tuple[IndexArray, IndexArray]:
        """The smaller and the larger end of each edge, by number and without loops or repeats."""
        n, degrees = len(self.labels), np.diff(self.indptr)
        if self.indptr[0] != 0 or self.indptr[n] != len(self.indices) or (degrees < 0).any():
            raise InputError(f"indptr must rise from 0 to {len(self.indices)}, the number of arcs")
        arcs = lend_edges(n, np.arange(n, dtype=self.indices.dtype).repeat(degrees), self.indices)
        return upper_ends(*calls.graph_from_edges(arcs, DEFAULTS))

    def to_networkx(self, create_using: CreateUsing = None) -> Graph:
        """The same simple graph in NetworkX.

        ``create_using`` is an undirected NetworkX graph type, or a graph to clear and fill.
        """
        require_undirected(create_using)
        return networkx_from_ends(self.labels, *self.edges(), create_using)


# Pickles name the public module, which will not move.
LabelledGraph.__module__ = "ptg"


def unchecked_graph(labels: Labels, indptr: IndexArray, indices: IndexArray) -> LabelledGraph:
    """For distinct labels, and arrays that are contiguous and int32 or int64."""
    return tuple.__new__(LabelledGraph, (labels, indptr, indices))


def from_ends(labels: Labels, sources: IndexArray, targets: IndexArray) -> LabelledGraph:
    """The graph with an edge from each source to its target."""
    ends = (np.ascontiguousarray(side, np.int32) for side in (sources, targets))
    return unchecked_graph(
        labels, *calls.graph_from_edges(lend_edges(len(labels), *ends), DEFAULTS)
    )


def upper_ends(indptr: IndexArray, indices: IndexArray) -> tuple[IndexArray, IndexArray]:
    """Each edge once, from arrays that the library made."""
    tails = np.arange(len(indptr) - 1, dtype=np.int32).repeat(np.diff(indptr))
    once = tails < indices
    return tails[once], indices[once]


def networkx_from_ends(
    labels: Labels, sources: IndexArray, targets: IndexArray, create_using: CreateUsing
) -> Graph:
    require_room_in_networkx(len(labels), len(sources))
    G: Graph = require("networkx", "networkx").empty_graph(0, create_using)
    nodes = list(labels)
    G.add_nodes_from(nodes)
    ends = (map(nodes.__getitem__, side.tolist()) for side in (sources, targets))
    G.add_edges_from(zip(*ends, strict=True))
    return G


def require_undirected(create_using: Any) -> None:
    """Refuse before any work is done, and before a graph of the caller's is cleared."""
    nx = require("networkx", "networkx")
    if create_using is None:
        return
    is_type = isinstance(create_using, type) and issubclass(create_using, nx.Graph)
    if not is_type and not isinstance(create_using, nx.Graph):
        raise InputTypeError(
            f"create_using is {brief(create_using)}, but must be a NetworkX graph or graph type"
        )
    if (create_using() if is_type else create_using).is_directed():
        raise InputError("create_using is directed, but must be undirected")


def _distinct(labels: Iterable[Hashable]) -> Labels:
    # An array of integers stays one, since a list would take ten times the room.
    if isinstance(labels, array) and labels.typecode in "ilq" and np.diff(np.sort(labels)).all():
        return labels[:]
    try:
        names: list[Hashable] = labels.tolist() if isinstance(labels, np.ndarray) else list(labels)
        hashes = np.sort(np.fromiter(map(hash, names), np.int64, len(names)))  # smaller than a set
    except TypeError as cause:
        raise InputTypeError(f"labels must be hashable values in order: {cause}") from None
    if shared := set(hashes[1:][hashes[1:] == hashes[:-1]].tolist()):
        ((label, count),) = Counter(x for x in names if hash(x) in shared).most_common(1)
        if count > 1:
            error = InputError(f"two vertices have the label {brief(label)}")
            error.vertices = (label,)
            raise error
    return names
