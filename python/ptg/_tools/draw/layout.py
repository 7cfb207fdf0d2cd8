"""Places for an obstruction's vertices, within the unit circle."""

from __future__ import annotations

from collections.abc import Sequence

import networkx as nx
import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]

MOST_ARRANGED = 16  # Larger graphs get a circle or a triangle.

_GAP = 1.2
_ATTEMPTS = 24
_BULGES = (0, 0.3, 0.6)
_ENOUGH_CLEARANCE = 0.3
_CROSSING_COST = 0.015


def on_circle(turns: NDArray[np.float64]) -> Points:
    """Points of the unit circle, clockwise from the top."""
    return np.column_stack((np.sin(2 * np.pi * turns), np.cos(2 * np.pi * turns)))


def circle(n: int) -> Points:
    return on_circle((np.arange(n) + (n % 2 == 0) / 2) / n)


def triangle(vertices: Sequence[int], paths: Sequence[Sequence[int]]) -> Points:
    """Each path along a side. A vertex that several share stands nearest to the longest."""
    corners, row_of = circle(3), {v: row for row, v in enumerate(vertices)}
    sums, totals = np.zeros((len(vertices), 2)), np.zeros((len(vertices), 1))
    for i, path in enumerate(paths):
        rows = [row_of[v] for v in path]
        sums[rows] += len(path) * np.linspace(corners[i], corners[(i + 1) % 3], len(path))
        totals[rows] += len(path)
    return sums / totals


def arranged(graph: nx.Graph[int]) -> Points:
    """A clear drawing of a small graph, with its components side by side."""
    parts = [[v for v in graph if v in part] for part in nx.connected_components(graph)]
    places: dict[int, Points] = {}
    start = 0.0
    for part in parts:
        points = _clearest(nx.from_numpy_array(nx.to_numpy_array(graph, part)))
        if len(parts) > 1:  # Upright, each needs less width.
            points = points[:, ::-1]
        points[:, 0] += start - points[:, 0].min()
        start = points[:, 0].max() + _GAP
        places.update(zip(part, points, strict=True))
    return _centred(np.array([places[v] for v in graph]))


def _clearest(graph: nx.Graph[int]) -> Points:
    """A spring layout may put a vertex on an edge, which would show another graph. Try several."""
    if len(graph) < 3:
        return circle(len(graph))
    edges = np.array(graph.edges)
    springs = [nx.spring_layout(graph, seed=seed, iterations=80) for seed in range(_ATTEMPTS)]
    attempts = [
        _spread(np.array(list(places.values())), bulge) for bulge in _BULGES for places in springs
    ]
    return max([*attempts, circle(len(graph))], key=lambda points: _clarity(points, edges))


def _clarity(points: Points, edges: NDArray[np.intp]) -> float:
    """How far vertices keep from others' edges, less a little for each crossing."""
    places = points[:, 0] + 1j * points[:, 1]
    tails, heads = places[edges].T
    # Seen from each edge, which then runs from 0 to 1 along the real axis.
    seen = (places[:, None] - tails) / (heads - tails)
    distances = np.abs(seen - np.clip(seen.real, 0, 1)) * np.abs(heads - tails)
    incident = (np.arange(len(points))[:, None, None] == edges).any(axis=2)
    sides = np.where(incident, 0, seen.imag)
    straddles = sides[edges[:, 0]] * sides[edges[:, 1]] < 0
    crossings = np.count_nonzero(straddles & straddles.T) / 2
    return float(min(distances[~incident].min(), _ENOUGH_CLEARANCE) - _CROSSING_COST * crossings)


def _spread(points: Points, bulge: float) -> Points:
    """Turn the long axis level, and widen the short one and the middle, which springs crowd."""
    points = points - points.mean(axis=0)
    _, lengths, axes = np.linalg.svd(points)
    points = points @ axes.T * [1, min(np.sqrt(lengths[0] / max(lengths[1], 1e-9)), 2)]
    return _centred(points / (np.hypot(*points.T)[:, None] + 0.5) ** bulge)


def _centred(points: Points) -> Points:
    points = points - (points.min(axis=0) + points.max(axis=0)) / 2
    scaled: Points = points / np.hypot(*points.T).max()
    return scaled
