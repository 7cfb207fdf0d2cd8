"""A graph as the library takes it, with the names that its owner uses."""

from __future__ import annotations

import copyreg
import math
from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ptg._binding import calls
from ptg._binding.abi import DEFAULTS
from ptg._binding.fields import IndexArray
from ptg._binding.memory import INT32, lend_edges
from ptg._errors import InputError, InputTypeError, Label, LimitError, require
from ptg._library.indices import csr_arrays, index_array, strength_array
from ptg._library.memory_limits import require_memory_for_networkx
from ptg._library.pickles import portable
from ptg._library.scalars import brief

if TYPE_CHECKING:
    import networkx

Labels: TypeAlias = Sequence[Label]
Graph: TypeAlias = "networkx.Graph[Any]"
CreateUsing: TypeAlias = "Graph | type[Graph] | None"
Strengths: TypeAlias = NDArray[np.float64]

_MOST_ALIKE = 100  # labels with one hash


class LabelledGraph(tuple[Labels, IndexArray, IndexArray]):
    """CSR arrays in which vertex ``v`` is called ``labels[v]``. It unpacks into the three.

    Every function takes one as it is, so it spares a large graph its conversion at each call.
    The arrays are as in ``ptg.csr``, and the labels are distinct.

    >>> path = ptg.LabelledGraph("abc", *ptg.csr.from_edges(3, [0, 1], [1, 2]))
    >>> ptg.recognize(path).light, list(path.to_networkx().edges)
    (('a',), [('a', 'b'), ('b', 'c')])
    """

    __module__ = "ptg"

    strengths: Strengths | None = None
    """The strength of each entry of ``indices``. NaN marks an unobserved pair, which is no edge."""

    rows: IndexArray | None = None
    """In a two-mode graph, the numbers of the vertices of the first mode, ascending."""

    def __new__(
        cls,
        labels: Iterable[Hashable],
        indptr: ArrayLike,
        indices: ArrayLike,
        *,
        strengths: ArrayLike | None = None,
        rows: ArrayLike | None = None,
    ) -> Self:
        starts, neighbours = csr_arrays(indptr, indices)
        names = labels if isinstance(labels, range) else _distinct(labels)
        if len(names) != len(starts) - 1:
            raise InputError(f"there are {len(names)} labels for {len(starts) - 1} vertices")
        graph = tuple.__new__(cls, (names, starts, neighbours))
        if strengths is not None:
            vars(graph)["strengths"] = strength_array(strengths, len(neighbours))
        if rows is not None:
            vars(graph)["rows"] = numbers = np.unique(index_array(rows, "rows", INT32))
            if len(numbers) and not 0 <= numbers[0] <= numbers[-1] < len(names):
                raise InputError(f"rows must be numbers of vertices, from 0 to {len(names) - 1}")
        return graph

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a LabelledGraph cannot be changed; make one with another {name}")

    def __reduce__(self) -> tuple[object, ...]:
        keywords = dict(zip(vars(self), portable(*vars(self).values()), strict=True))
        return copyreg.__newobj_ex__, (type(self), portable(*self), keywords)  # type: ignore[attr-defined]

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
        if self.strengths is not None:
            tails, heads, strengths = self._ties()
            observed = ~np.isnan(strengths)
            return tails[observed], heads[observed]
        arcs = lend_edges(len(self.labels), tails_of(self), self.indices)
        return upper_ends(*calls.graph_from_edges(arcs, DEFAULTS))

    def to_networkx(self, create_using: CreateUsing = None, *, weight: str = "weight") -> Graph:
        """The same simple graph in NetworkX.

        ``create_using`` is an undirected NetworkX graph type, or a graph to clear and fill.
        Strengths become the edge attribute ``weight``, and unobserved pairs are listed in
        ``G.graph["unobserved"]``. A two-mode graph has ``G.graph["two_mode"]``, and the node
        attribute "bipartite", which is 0 for rows and 1 for columns.
        """
        require_undirected(create_using)
        labels = self.labels
        if self.strengths is None:
            G = networkx_from_ends(labels, *self.edges(), create_using)
        else:
            require_memory_for_networkx(len(labels), len(self.indices) // 2)
            G = networkx_from_ends(labels, self.indices[:0], self.indices[:0], create_using)
            for u, v, strength in zip(*(part.tolist() for part in self._ties()), strict=True):
                if not math.isnan(strength):
                    G.add_edges_from([(labels[u], labels[v], {weight: strength})])
                else:
                    G.graph.setdefault("unobserved", []).append((labels[u], labels[v]))
        if self.rows is not None:
            G.graph["two_mode"] = True
            G.add_nodes_from(labels, bipartite=1)
            G.add_nodes_from(map(labels.__getitem__, self.rows.tolist()), bipartite=0)
        return G

    def _ties(self) -> tuple[IndexArray, IndexArray, Strengths]:
        """Each pair once, with its strength."""
        graph = from_ends(self.labels, tails_of(self), self.indices, self.strengths, matrix=True)
        assert graph.strengths is not None
        tails = tails_of(graph)
        once = tails < graph.indices
        return tails[once], graph.indices[once], graph.strengths[once]


def unchecked_graph(
    labels: Labels,
    indptr: IndexArray,
    indices: IndexArray,
    strengths: Strengths | None = None,
    rows: IndexArray | None = None,
) -> LabelledGraph:
    """For distinct labels, and contiguous arrays of the types that the library takes."""
    graph = tuple.__new__(LabelledGraph, (labels, indptr, indices))
    if strengths is not None or rows is not None:
        vars(graph).update(strengths=strengths, rows=rows)
    return graph


def from_ends(
    labels: Labels,
    sources: IndexArray,
    targets: IndexArray,
    strengths: Strengths | None = None,
    *,
    matrix: bool = False,
) -> LabelledGraph:
    """The graph with an edge from each source to its target. See ``csr.from_ties``."""
    edges = lend_edges(len(labels), *(index_array(x, "indices", INT32) for x in (sources, targets)))
    if strengths is None:
        return unchecked_graph(labels, *calls.graph_from_edges(edges, DEFAULTS))
    return unchecked_graph(labels, *calls.graph_from_ties(edges, strengths, matrix, DEFAULTS))


def tails_of(graph: LabelledGraph) -> IndexArray:
    """The vertex whose neighbour each entry of ``indices`` is."""
    n, degrees = len(graph.labels), np.diff(graph.indptr)
    if graph.indptr[0] != 0 or graph.indptr[n] != len(graph.indices) or (degrees < 0).any():
        raise InputError(f"indptr must rise from 0 to {len(graph.indices)}, the number of arcs")
    return np.arange(n, dtype=graph.indices.dtype).repeat(degrees)


def upper_ends(indptr: IndexArray, indices: IndexArray) -> tuple[IndexArray, IndexArray]:
    """Each edge once, from arrays that the library made."""
    tails = np.arange(len(indptr) - 1, dtype=np.int32).repeat(np.diff(indptr))
    once = tails < indices
    return tails[once], indices[once]


def networkx_from_ends(
    labels: Labels, sources: IndexArray, targets: IndexArray, create_using: CreateUsing
) -> Graph:
    require_memory_for_networkx(len(labels), len(sources))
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
    # A dict of such labels, as the next lines and NetworkX make, would take quadratic time.
    if (crowded := hashes[_MOST_ALIKE:] == hashes[:-_MOST_ALIKE]).any():
        alike = [x for x in names if hash(x) == hashes[crowded.argmax()]][:_MOST_ALIKE]
        if len(set(alike)) == _MOST_ALIKE:
            raise LimitError(f"more than {_MOST_ALIKE} labels have the hash of {brief(alike[0])}")
        names = alike
    if shared := set(hashes[1:][hashes[1:] == hashes[:-1]].tolist()):
        ((label, count),) = Counter(x for x in names if hash(x) in shared).most_common(1)
        if count > 1:
            raise InputError(f"two vertices have the label {brief(label)}", vertices=(label,))
    return names
