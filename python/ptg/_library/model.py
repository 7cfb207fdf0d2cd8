"""A member that is known by its weights alone."""

from __future__ import annotations

import math
import operator
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import numpy as np

from ptg._binding import model as binding
from ptg._binding.ffi import library
from ptg._binding.fields import IndexArray
from ptg._errors import InputError, Label
from ptg._library import pickles
from ptg._library.frozen import FrozenDict, on_first_use
from ptg._library.graph import Labels
from ptg._library.labels import errors_in, groups_of, labels_of
from ptg._library.rationals import Number, exact, lend_weighting
from ptg._library.result import Result, Vertices
from ptg._library.scalars import brief
from ptg._library.weights import Weights, labelled_weights


class Model:
    """The paired threshold graph of some weights, in O(n) memory however many edges it has.

    The arguments are as for ``graph_from_weights``. A model is immutable, and pickles.

    >>> m = ptg.Model({"a": 10, "b": 30, "c": 60}, 40)
    >>> m.edge_count, m.distance("a", "c"), m.max_clique(), m.smallest().threshold
    (2, 2, ('a', 'b'), 1)
    """

    __module__ = "ptg"

    def __init__(self, weights: Weights, threshold: Number) -> None:
        exact(threshold, "threshold")
        self._labels, values = labelled_weights(weights)
        self._values = values.copy() if isinstance(values, np.ndarray) else values
        self._threshold = threshold
        self._made: binding.Model | None = None
        self._compiled()

    @property
    def threshold(self) -> Number:
        """The threshold on both the sum and the difference of two weights."""
        return self._threshold

    @property
    def weights(self) -> Mapping[Label, Number]:
        """Each vertex's positive weight."""
        return self._weights

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return int(self._compiled().view.edge_count)

    def degree(self, v: Hashable) -> int:
        """The number of neighbours, in O(1) time."""
        return self._compiled().degree(self._number(v))

    def neighbors(self, v: Hashable) -> Vertices:
        """The neighbours, by ascending weight."""
        return labels_of(self._compiled().neighbors(self._number(v)), self._labels)

    def distance(self, u: Hashable, v: Hashable) -> int | float:
        """The number of edges on a shortest path, or ``math.inf`` for none, in O(1) time."""
        distance = self._compiled().distance(self._number(u), self._number(v))
        return math.inf if distance < 0 else distance

    def components(self) -> tuple[Vertices, ...]:
        """The connected components. Their vertices, in turn, ascend in weight."""
        return self._groups("components")

    def max_clique(self) -> Vertices:
        """A largest clique. ``coloring`` has as many colours, so each proves the other optimal."""
        return labels_of(self._compiled().array("max_clique"), self._labels)

    def coloring(self) -> Mapping[Label, int]:
        """A colouring with the fewest colours, counted from 0, as a read-only mapping."""
        return _Colors(self, self._compiled().array("colors"))

    def max_independent_set(self) -> Vertices:
        """A largest independent set. ``clique_cover`` has as many cliques, which proves it."""
        return labels_of(self._compiled().array("max_independent_set"), self._labels)

    def clique_cover(self) -> tuple[Vertices, ...]:
        """A partition of the vertices into the fewest cliques."""
        return self._groups("clique_cover")

    def automorphism_count(self) -> int:
        """The number of automorphisms. One of more than 2²⁵ bits is a ``LimitError``."""
        return self._compiled().automorphism_count()

    def smallest(self) -> Model:
        """The same graph with positive integer weights and the least threshold that they allow.

        The time can grow with n², so more than 50,000 vertices are a ``LimitError``.
        """
        return _wrapped(self._labels, self._compiled().smallest())

    def __repr__(self) -> str:
        size = f"n = {len(self._labels):,}, m = {self.edge_count:,}"
        return f"<Model: {size}, T = {brief(self._threshold)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        numbered = self._labels == range(len(self._labels))
        return Model, pickles.portable(self._values if numbered else self.weights, self._threshold)

    def _compiled(self) -> binding.Model:
        # The child of a fork has a new copy of the library, in which it makes the model again.
        if self._made is None or self._made.library is not library():
            weighting = lend_weighting(self._labels, self._values, self._threshold, None)
            with errors_in(self._labels):
                self._made = binding.from_weights(weighting)
        return self._made

    @on_first_use
    def _weights(self) -> Mapping[Label, Number]:
        plain = self._values.tolist() if isinstance(self._values, np.ndarray) else self._values
        return FrozenDict(zip(self._labels, plain, strict=True))

    @on_first_use
    def _numbers(self) -> dict[Label, int]:
        return {label: number for number, label in enumerate(self._labels)}

    def _number(self, v: Any) -> int:
        try:
            if isinstance(self._labels, range):
                return self._labels.index(operator.index(v))
            return self._numbers[v]
        except (KeyError, TypeError, ValueError):
            raise InputError(f"vertex {brief(v)} is not in the model") from None

    def _groups(self, field: str) -> tuple[Vertices, ...]:
        return groups_of(self._compiled().groups(field), self._labels)


class _Colors(Mapping[Label, int]):
    """A mapping over an array. A large dict would take longer to make than the colouring."""

    def __init__(self, model: Model, colors: IndexArray) -> None:
        self._model, self._colors = model, colors

    def __getitem__(self, v: Label) -> int:
        try:
            return int(self._colors.item(self._model._number(v)))
        except InputError:
            raise KeyError(v) from None

    def __iter__(self) -> Iterator[Label]:
        return iter(self._model._labels)

    def __len__(self) -> int:
        return len(self._colors)

    def __repr__(self) -> str:
        return repr(dict(self))


def model_of_yes(yes: Result) -> Model:
    with errors_in(yes._labels):
        return _wrapped(yes._labels, binding.from_certificate(yes._certificate._present()))


def _wrapped(labels: Labels, made: binding.Model) -> Model:
    """The public form of a model whose weights the library chose."""
    model = Model.__new__(Model)
    model._labels, model._made = labels, made
    model._values, model._threshold = made.array("weights"), made.view.threshold
    return model
