"""Weights and thresholds in exact arithmetic."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ptg._binding import calls
from ptg._binding.calls import Numerals
from ptg._errors import InputError, Label, VerificationError
from ptg._library.convert import GraphLike, to_labelled
from ptg._library.graph import Labels
from ptg._library.labels import call_on, errors_in, numbers_of, permutation
from ptg._library.rationals import (
    Number,
    Numbers,
    exact,
    from_numerals,
    lend_weighting,
    number_sequence,
    to_numerals,
)
from ptg._library.recognition import light_count_argument
from ptg._library.scalars import brief

Weights = Mapping[Any, Number] | Numbers


class Weighting(NamedTuple):
    """Weights under which two vertices are adjacent exactly when their sum reaches one
    threshold and their difference does not exceed the other.

    It unpacks into the arguments of ``verify_weights`` and ``graph_from_weights``.

    >>> G = nx.path_graph(3)
    >>> ptg.verify_weights(G, *ptg.rescale_weights([1, 3, 6], 4, to=1))
    """

    weights: Mapping[Label, Fraction]
    sum_threshold: Fraction
    difference_threshold: Fraction


Weighting.__module__ = "ptg"


def verify_weights(
    G: GraphLike,
    weights: Weights,
    sum_threshold: Number,
    difference_threshold: Number | None = None,
) -> None:
    """Check that two vertices are adjacent exactly when the sum of their weights reaches
    ``sum_threshold`` and the difference does not exceed ``difference_threshold``.

    This takes O(n log n + m) time.

    Parameters
    ----------
    weights
        A mapping from vertices, or a sequence in the order of the graph's vertices. Each is a
        positive int, float, ``Fraction``, ``Decimal`` or NumPy number, taken at its exact value.
    difference_threshold
        By default the same as ``sum_threshold``.

    Raises
    ------
    VerificationError
        Naming a wrong pair.

    Examples
    --------
    >>> ptg.verify_weights(nx.path_graph("abc"), {"a": 1, "b": 3, "c": 6}, 4)
    """
    graph = to_labelled(G)
    labels, values = labelled_weights(weights)
    if hasattr(weights, "keys"):
        places = np.argsort(permutation(labels, graph.labels, "the weights"))
        values = [values[place] for place in places.tolist()]
    elif len(values) != len(graph.labels):
        raise VerificationError(f"there are {len(values)} weights for {len(graph.labels)} vertices")
    weighting = lend_weighting(graph.labels, values, sum_threshold, difference_threshold)
    call_on(G, graph, calls.verify_weights, weighting)


def rescale_weights(
    weights: Weights,
    sum_threshold: Number,
    difference_threshold: Number | None = None,
    *,
    to: Number | tuple[Number, Number],
) -> Weighting:
    """Find positive weights that give the same graph under other thresholds.

    ``to`` is a sum threshold and a difference threshold, or one number for both, which reduces
    two thresholds to one. The other arguments are as for ``verify_weights``; a sequence weighs
    the vertices 0, 1, ... This takes O(n log n) operations on exact numbers.

    Raises
    ------
    LimitError
        If a new weight would have a numerator or denominator of more than 4,000 digits, which
        no function here would take back.

    Examples
    --------
    >>> one = ptg.rescale_weights({"a": 1, "b": 5, "c": 7}, 6, 4, to=10)
    >>> one.sum_threshold, one.difference_threshold
    (Fraction(10, 1), Fraction(10, 1))
    >>> list(ptg.graph_from_weights(*one).edges)
    [('a', 'b'), ('b', 'c')]
    """
    pair = to if isinstance(to, tuple | list) else (to, to)
    if len(pair) != 2:
        raise InputError(f"to is {brief(to)}, but must be one threshold or two")
    thresholds = [exact(threshold, "the new threshold") for threshold in pair]
    labels, values = labelled_weights(weights)
    weighting = lend_weighting(labels, values, sum_threshold, difference_threshold)
    with errors_in(labels):
        return _weighting(labels, calls.rescale_weights(weighting, to_numerals(thresholds)))


def published_weights(
    G: GraphLike, ordering: Iterable[Hashable], light_count: int | None = None
) -> Weighting:
    """The weights of Rong, Cao and Wang's formula for a broom ordering, with threshold 2n².

    The arguments are those of ``certify_ordering``. The denominators grow exponentially, so
    graphs of more than 1,000 vertices are refused; ``recognize`` gives small integers.

    >>> G = nx.path_graph(5)
    >>> published = ptg.published_weights(G, range(5))
    >>> published.sum_threshold
    Fraction(50, 1)
    >>> ptg.verify_weights(G, *published)
    """
    graph = to_labelled(G)
    numbers = numbers_of(ordering, graph.labels, "the ordering")
    count = light_count_argument(light_count, graph)
    return _weighting(graph.labels, call_on(G, graph, calls.published_weights, numbers, count))


def labelled_weights(weights: Any) -> tuple[Labels, Numbers]:
    """The vertices of a mapping or sequence of weights, and their weights in that order."""
    if hasattr(weights, "keys"):  # as dict() tells them apart, so that a pandas Series is a mapping
        mapping = dict(weights)
        return list(mapping), list(mapping.values())
    values = number_sequence(weights)
    return range(len(values)), values


def _weighting(labels: Labels, numerals: Numerals) -> Weighting:
    weights, thresholds = map(from_numerals, numerals)
    return Weighting(dict(zip(labels, weights, strict=True)), *thresholds)
