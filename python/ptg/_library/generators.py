"""Generators of NetworkX graphs."""

from __future__ import annotations

from itertools import count, takewhile
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from ptg._binding import calls
from ptg._errors import InputError, InputTypeError, require
from ptg._library.graph import (
    CreateUsing,
    Graph,
    networkx_from_ends,
    require_undirected,
    upper_ends,
)
from ptg._library.indices import MAX_VERTICES
from ptg._library.labels import errors_in
from ptg._library.memory_limits import require_memory_for_networkx
from ptg._library.rationals import Number, lend_weighting
from ptg._library.scalars import brief, integer, real
from ptg._library.weights import Weights, labelled_weights

if TYPE_CHECKING:
    import random

Seed: TypeAlias = "int | random.Random | np.random.Generator | np.random.RandomState | None"


def graph_from_weights(
    weights: Weights,
    sum_threshold: Number,
    difference_threshold: Number | None = None,
    *,
    create_using: CreateUsing = None,
) -> Graph:
    """The graph in which two vertices are adjacent when the sum of their weights reaches
    ``sum_threshold`` and the difference does not exceed ``difference_threshold``.

    Pairs on a boundary are decided exactly. This takes O(n log n + m) time. Each node has the
    attribute "weight", and the graph has "sum_threshold" and "difference_threshold".

    Parameters
    ----------
    weights
        A mapping from vertices, or a sequence for the vertices 0, 1, ... Each is a positive
        int, float, ``Fraction``, ``Decimal`` or NumPy number, taken at its exact value.
    difference_threshold
        By default the same as ``sum_threshold``.
    create_using
        An undirected NetworkX graph type, or a graph to clear and fill.

    Examples
    --------
    >>> G = ptg.graph_from_weights({"a": 1, "b": 3, "c": 6}, 4)
    >>> list(G.edges), G.nodes["c"], G.graph["sum_threshold"]
    ([('a', 'b'), ('b', 'c')], {'weight': 6}, 4)
    """
    require_undirected(create_using)
    if difference_threshold is None:
        difference_threshold = sum_threshold
    labels, values = labelled_weights(weights)
    weighting = lend_weighting(labels, values, sum_threshold, difference_threshold)
    with errors_in(labels):
        arrays = calls.graph_from_weights(weighting)
    G = networkx_from_ends(labels, *upper_ends(*arrays), create_using)
    plain = values.tolist() if isinstance(values, np.ndarray) else values
    G.add_nodes_from((v, {"weight": weight}) for v, weight in zip(labels, plain, strict=True))
    G.graph.update(sum_threshold=sum_threshold, difference_threshold=difference_threshold)
    return G


def random_graph(
    n: int,
    light_count: int | None = None,
    density: float = 5.0,
    *,
    seed: Seed = None,
    create_using: CreateUsing = None,
) -> Graph:
    """A paired threshold graph from ``n`` random weights, as ``graph_from_weights`` makes it.

    Parameters
    ----------
    light_count
        How many vertices weigh less than half the threshold; by default a quarter.
    density
        How many heavy vertices there are per threshold of weight: about half their degree.
    seed
        As in NetworkX. An integer gives the weights that it gives in Go and C.

    Raises
    ------
    MemoryError
        At once, if so many vertices and edges would not fit in NetworkX.

    Examples
    --------
    >>> G = ptg.random_graph(100, seed=1)
    >>> len(G), ptg.is_paired_threshold(G)
    (100, True)
    """
    require_undirected(create_using)
    n = integer(n, "n", 0, MAX_VERTICES)
    light_count = n // 4 if light_count is None else integer(light_count, "light_count", 0, n)
    density = real(density, "density")
    require_memory_for_networkx(n, _expected_edges(light_count, n - light_count, density))
    weights, threshold = calls.random_weights(n, light_count, density, seed_number(seed))
    return graph_from_weights(weights, threshold, create_using=create_using)


def _expected_edges(light_count: int, heavy_count: int, density: float) -> float:
    """About how many edges ``random_graph`` makes, and rather too few than too many."""
    if not density > 0:  # The library refuses it.
        return 0
    reach = min(density, heavy_count)  # how many heavy vertices lie within one threshold
    among_heavy = reach * (heavy_count - reach / 2)
    # If the heavy weights span less than half a threshold, fewer light ones reach the sum.
    return among_heavy + light_count * min(reach / 2, heavy_count**2 / density)


def nested_graph(k: int, *, create_using: CreateUsing = None) -> Graph:
    """The member on 5k vertices whose every layout as intervals has k nested ones.

    The paper's v_1 to v_k are the nodes 0 to k - 1, and u_1 to u_4k follow. It has the
    attributes of ``graph_from_weights``.

    >>> G = ptg.nested_graph(3)
    >>> len(G), ptg.is_paired_threshold(G), ptg.is_unit_interval(G)
    (15, True, False)
    """
    require_undirected(create_using)
    k = integer(k, "k", 1, MAX_VERTICES // 5)
    require_memory_for_networkx(5 * k, 6 * k * k)
    weights, threshold = calls.nested_weights(k)
    return graph_from_weights(weights, threshold, create_using=create_using)


def obstruction_graph(name: str, *, create_using: CreateUsing = None) -> Graph:
    """The graph that an obstruction's name stands for, such as "net" or "C7".

    Node ``i`` corresponds to ``vertices[i]`` of an ``Obstruction`` with that name.

    >>> ptg.recognize(ptg.obstruction_graph("net")).obstruction.name
    'net'
    """
    require_undirected(create_using)
    if not isinstance(name, str):
        raise InputTypeError(f"name is {brief(name)}, but must be a string")
    if not name.isprintable():  # C would read no further than a NUL.
        raise InputError(f"no obstruction is named {brief(name)}")
    indptr, indices = calls.graph_from_obstruction(name)
    G = networkx_from_ends(range(len(indptr) - 1), *upper_ends(indptr, indices), create_using)
    G.name = name
    return G


def obstruction_names() -> tuple[str, ...]:
    """The names of the minimal graphs that are not paired threshold, cycles aside.

    >>> names = ptg.obstruction_names()
    >>> len(names), "two claws" in names
    (29, True)
    """
    return tuple(map(str, takewhile(bool, map(calls.obstruction_name, count()))))


def seed_number(seed: Seed) -> int:
    if isinstance(seed, int | np.integer):
        return int(seed) % 2**64
    try:
        state = require("networkx", "networkx").utils.create_py_random_state(seed)
    except ValueError:
        raise InputTypeError(
            f"seed is {brief(seed)}, but must be an integer or a random number generator"
        ) from None
    return int(state.randrange(2**62))
