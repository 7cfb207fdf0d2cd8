"""Certificates in the caller's labels."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NoReturn, TypeAlias, TypeVar

import numpy as np

from ptg._binding.fields import Groups, IndexArray
from ptg._errors import InputTypeError, Label
from ptg._library import pickles
from ptg._library.certificate import Certificate, verdict
from ptg._library.frozen import FrozenDict, on_first_use
from ptg._library.labels import groups_of, labels_of
from ptg._library.records import Record
from ptg._library.scalars import brief

if TYPE_CHECKING:
    from ptg._library.model import Model

C = TypeVar("C", bound=Record)
V = TypeVar("V")
Vertices = tuple[Label, ...]

MaybeNone: TypeAlias = Any
"""``None``, where the class and the verdict tell the caller whether to expect it.

Type checkers hold ``X | MaybeNone`` to the type ``X``, but ask for no test. Typeshed does the same.
"""


@dataclass(frozen=True, repr=False)
class Obstruction:
    """A part of a graph that no member of the class can have.

    ``vertices`` induce a minimal non-member: a hole in cycle order, or another named graph in
    the order of ``ptg.obstruction_graph(name)``. ``name`` is ``None`` for a graph outside the
    catalogue. For interval graphs it may be "asteroidal triple": then ``paths[i]`` joins
    vertices ``i`` and ``(i + 1) % 3``, and avoids the third and its neighbours.

    >>> hole = ptg.recognize(nx.cycle_graph("abcde")).obstruction
    >>> hole.name, sorted(hole.vertices)
    ('C5', ['a', 'b', 'c', 'd', 'e'])
    """

    __module__ = "ptg"
    name: str | MaybeNone
    vertices: Vertices
    paths: tuple[Vertices, ...] | MaybeNone = None

    def __repr__(self) -> str:
        return f"<Obstruction: {described(self)}>"


def described(obstruction: Obstruction) -> str:
    shown = ", ".join(map(brief, obstruction.vertices[:10]))
    more = ", ..." if len(obstruction.vertices) > 10 else ""
    return f"{obstruction.name or 'unnamed'} on {shown}{more}"


class InLabels(Generic[C]):
    """An immutable proof on vertex numbers, with the label of each number."""

    _labels: Sequence[Hashable]
    _certificate: C
    _CERTIFICATE_TYPE: ClassVar[type[Record]]

    def __init__(self, labels: Sequence[Hashable], certificate: C) -> None:
        if not isinstance(certificate, self._CERTIFICATE_TYPE):
            wanted = self._CERTIFICATE_TYPE.__name__
            raise InputTypeError(f"expected a ptg.csr.{wanted}, not {type(certificate).__name__}")
        if isinstance(labels, np.ndarray):
            labels = labels.tolist()
        vars(self).update(_labels=labels, _certificate=certificate)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._certificate == other._certificate and list(self._labels) == list(other._labels)

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(f"a result cannot be changed, so neither can its {name}")

    __delattr__ = __setattr__

    def __getstate__(self) -> dict[str, Any]:
        labels = self._labels if isinstance(self._labels, range) else list(self._labels)
        return {"version": pickles.VERSION, "labels": labels, "certificate": self._certificate}

    def __setstate__(self, state: dict[str, Any]) -> None:
        pickles.restore(state, partial(InLabels.__init__, self))

    def _vertices(self, numbers: IndexArray | None) -> Vertices | None:
        return None if numbers is None else labels_of(numbers, self._labels)

    def _groups(self, groups: Groups | None) -> tuple[Vertices, ...] | None:
        return None if groups is None else groups_of(groups, self._labels)

    def _size(self) -> str:
        return "1 vertex" if len(self._labels) == 1 else f"{len(self._labels):,} vertices"


class Result(InLabels[Certificate]):
    """A verdict with its proof, in the graph's own labels. It is true for a member.

    An attribute is ``None`` where the class or the verdict has none. Each is built when first
    read. A result is immutable, does not hold on to the graph, and pickles in
    a form that all later versions will open. ``Result(labels, certificate)`` makes one from a
    ``csr.Certificate``, in which vertex ``v`` is ``labels[v]``.

    >>> G = nx.path_graph("abc")
    >>> r = ptg.recognize(G)
    >>> nx.set_node_attributes(G, r.weights, "w")
    >>> G.nodes["a"]["w"] + G.nodes["b"]["w"] >= r.threshold
    True
    """

    __module__ = "ptg"
    _CERTIFICATE_TYPE = Certificate

    def __bool__(self) -> bool:
        return self._certificate.member

    @property
    def graph_class(self) -> str:
        """The class that the graph is, or is not, in."""
        return self._certificate.graph_class

    @on_first_use
    def ordering(self) -> Vertices | MaybeNone:
        """A broom, creation, umbrella or perfect elimination ordering, as the class has it."""
        return self._vertices(self._certificate.ordering)

    @on_first_use
    def light(self) -> Vertices | MaybeNone:
        """The vertices that weigh less than half the threshold: the start of the ordering."""
        count = self._certificate.light_count
        return None if count is None or self.ordering is None else self.ordering[:count]

    @on_first_use
    def heavy(self) -> Vertices | MaybeNone:
        """The rest of the broom ordering."""
        count = self._certificate.light_count
        return None if count is None or self.ordering is None else self.ordering[count:]

    @on_first_use
    def weights(self) -> Mapping[Label, int] | MaybeNone:
        """Each vertex's positive weight."""
        weights = self._certificate.weights
        return None if weights is None else self._by_vertex(weights.tolist())

    @property
    def threshold(self) -> int | MaybeNone:
        """The threshold that goes with the weights."""
        return self._certificate.threshold

    @on_first_use
    def model(self) -> Model | MaybeNone:
        """The same graph as a ``Model``, for any yes that has weights."""
        from ptg._library.model import model_of_yes  # which needs this module

        return None if self._certificate.weights is None else model_of_yes(self)

    @property
    def creation_sequence(self) -> list[tuple[Label, str]] | MaybeNone:
        """A threshold graph's vertices, each with "d" if joined to all before it, or else "i".

        As in NetworkX, the first has "d". It is a new list each time, as NetworkX takes no tuple.
        """
        ordering, weights, threshold = self.ordering, self.weights, self.threshold
        if self.graph_class != "threshold" or ordering is None or weights is None or not threshold:
            return None
        return [
            (vertex, "d" if place == 0 or 2 * weights[vertex] >= threshold else "i")
            for place, vertex in enumerate(ordering)
        ]

    @on_first_use
    def intervals(self) -> Mapping[Label, tuple[int, int]] | MaybeNone:
        """Closed intervals ``(left, right)`` that meet exactly for adjacent vertices."""
        left, right = self._certificate.left, self._certificate.right
        if left is not None and right is not None:
            return self._by_vertex(zip(left.tolist(), right.tolist(), strict=True))
        if self.graph_class == "unit interval" and self.weights is not None and self.threshold:
            return self._by_vertex((w, w + self.threshold) for w in self.weights.values())
        return None

    @on_first_use
    def cliques(self) -> tuple[Vertices, ...] | MaybeNone:
        """The maximal cliques. With ``intervals`` they are in the order of a clique path."""
        return self._groups(self._certificate.cliques)

    @on_first_use
    def layers(self) -> tuple[Vertices, ...] | MaybeNone:
        """The distance decomposition, from ``ptg.decompose``."""
        return self._groups(self._certificate.layers)

    @on_first_use
    def colors(self) -> Mapping[Label, int] | MaybeNone:
        """A chordal graph's colouring with the fewest colours, counted from 0."""
        colors = self._certificate.colors
        return None if colors is None else self._by_vertex(colors.tolist())

    @on_first_use
    def parents(self) -> Mapping[Label, Label] | MaybeNone:
        """A forest, with ``None`` at each root, in which adjacent means ancestor and descendant."""
        parents = self._certificate.parents
        if parents is None:
            return None
        return self._by_vertex(None if v < 0 else self._labels[v] for v in parents.tolist())

    @on_first_use
    def independent_set(self) -> Vertices | MaybeNone:
        """A largest independent set of a chordal graph, or one side of a split graph."""
        return self._vertices(self._certificate.independent)

    @on_first_use
    def clique(self) -> Vertices | MaybeNone:
        """The other side of a split graph."""
        independent = self._certificate.independent
        if self.graph_class != "split" or independent is None:
            return None
        return self._vertices(np.delete(np.arange(len(self._labels)), independent))

    @on_first_use
    def obstruction(self) -> Obstruction | MaybeNone:
        """The proof of a no."""
        vertices = self._vertices(self._certificate.obstruction)
        if vertices is None:
            return None
        paths = self._groups(self._certificate.paths)
        return Obstruction(self._certificate.obstruction_name, vertices, paths)

    def __repr__(self) -> str:
        return f"<Result for {self._size()}: {verdict(self._certificate)}>"

    def _by_vertex(self, values: Iterable[V]) -> Mapping[Label, V]:
        return FrozenDict(zip(self._labels, values, strict=True))
