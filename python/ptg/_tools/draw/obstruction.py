"""A no: the obstruction in the middle, in colour, and the nearest vertices around it in grey."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import chain, pairwise

import networkx as nx
import numpy as np
from matplotlib.collections import LineCollection

import ptg
from ptg import LabelledGraph
from ptg._tools.draw import layout, surroundings
from ptg._tools.draw.canvas import BLUE, GREEN, GREY, ORANGE, PALE, RED, Canvas
from ptg._tools.draw.layout import Points
from ptg._tools.draw.routing import route
from ptg._tools.text import counted

_MOST_NAMED, _SAMPLE = 20, 8  # Of a larger obstruction's vertices, only a sample is named.
_MOST_AROUND = 28  # Of the vertices outside the obstruction.
_MOST_ROUTED = 700  # More grey edges are drawn straight, and as an image.
_MOST_STRETCH = 1.5  # Names are wider than they are high, so the drawing may be too.
_PATH_COLORS = (ORANGE, BLUE, GREEN)
_BOLD = 2.6  # The width of a coloured edge, in points.

Places = dict[int, Points]


def draw_obstruction(
    canvas: Canvas, graph: LabelledGraph, graph_class: str, obstruction: ptg.Obstruction
) -> None:
    hole = bool(re.fullmatch(r"C\d+", obstruction.name or ""))
    size, whole = len(obstruction.vertices), len(graph.labels)
    graph, (red, *paths) = surroundings.shortened(
        graph, [obstruction.vertices, *(obstruction.paths or ())]
    )
    part = surroundings.induced(graph, chain(red, *paths))
    inner = dict(zip(part, _layout(part, paths, hole), strict=True))
    seats = min(int(min(canvas.width, canvas.height) / (1.5 * canvas.font_size)), _MOST_AROUND)
    outer = surroundings.ring(graph, inner, max(seats, 4))

    canvas.heading(
        f"Not {graph_class}: {obstruction.name or 'an unnamed obstruction'}",
        _explanation(graph_class, size, hole, bool(paths))
        + (" A point stands for a run of vertices." if len(graph.labels) < whole else "")
        + _extent(len(outer), len(graph.labels) - len(inner)),
    )
    places = _scaled(canvas, inner | outer)
    if len(part) <= _MOST_NAMED:
        named = list(part)
    else:
        _dots(canvas, [places[v] for v in part], GREY if paths else RED)
        named = red[:: math.ceil(len(red) / _SAMPLE)]
    centres = {v: places[v] for v in chain(outer, named)}
    clearances = _name_vertices(canvas, graph, centres, set(red))

    bold = [list(dict.fromkeys(pairwise(path))) for path in paths] or [list(part.edges)]
    faint = surroundings.induced(graph, places)
    faint.remove_edges_from(chain(*bold))
    obstacles = np.array(list(centres.values())), clearances, np.array([canvas.width, canvas.top])
    arcs = [np.array([places[u], places[v]]) for u, v in faint.edges]
    if len(arcs) <= _MOST_ROUTED:
        arcs = [route(tail, head, *obstacles) for tail, head in arcs]
    _lines(canvas, arcs, GREY, 0.9, float(np.clip(5 / np.sqrt(len(arcs) + 1), 0.2, 0.8)))
    for i, edges in enumerate(bold):
        segments = np.array([(places[u], places[v]) for u, v in edges])
        if paths:  # Side by side, so that a shared edge shows all its paths.
            segments = _sideways(segments, (i - 1) * _BOLD * canvas.font_size / 10)
        _lines(canvas, list(segments), _PATH_COLORS[i] if paths else RED, _BOLD)


def _sideways(segments: Points, distance: float) -> Points:
    """Move each segment at a right angle, to the same side whichever end comes first."""
    dx, dy = (segments[:, 1] - segments[:, 0]).T
    angles = np.arctan2(dy, dx) % np.pi
    normals: Points = np.column_stack((-np.sin(angles), np.cos(angles)))
    return segments + distance * normals[:, None]


def _layout(part: nx.Graph[int], paths: Sequence[Sequence[int]], hole: bool) -> Points:
    if len(part) <= layout.MOST_ARRANGED and not hole:
        return layout.arranged(part)
    return layout.triangle(list(part), paths) if paths else layout.circle(len(part))


def _explanation(graph_class: str, size: int, hole: bool, asteroidal: bool) -> str:
    if asteroidal:
        return "A path joins each two red vertices and avoids the third one's neighbours."
    if hole:
        sampled = " Only a few are named." if size > _MOST_NAMED else ""
        return f"The {size:,} red vertices form a cycle without a chord.{sampled}"
    return f"No {graph_class} graph has the subgraph that the {size:,} red vertices induce."


def _extent(shown: int, others: int) -> str:
    if shown == others:
        return ""
    rest = counted(others, "other vertex", "other vertices")
    return f" Grey: the nearest {shown} of {rest}." if shown else f" Not shown: {rest}."


def _scaled(canvas: Canvas, places: Places) -> Places:
    """Scale and move the places into the free part of the canvas, with room for names."""
    points = np.array(list(places.values()))
    low, high = points.min(axis=0), points.max(axis=0)
    free = np.array([canvas.width, canvas.top])
    margins = np.array([min(9 * canvas.font_size, 0.25 * canvas.width), 3 * canvas.font_size])
    x, y = np.maximum(free - margins, 1) / np.maximum(high - low, 1)
    scale = np.array([min(x, y * _MOST_STRETCH), min(x, y)])
    return dict(zip(places, (points - (low + high) / 2) * scale + free / 2, strict=True))


def _lines(canvas: Canvas, arcs: list[Points], color: str, width: float, alpha: float = 1) -> None:
    width *= canvas.font_size / 10
    lines = LineCollection(arcs, color=color, linewidth=width, alpha=alpha, capstyle="round")
    lines.set_rasterized(len(arcs) > _MOST_ROUTED)
    canvas.ax.add_collection(lines, autolim=False)


def _dots(canvas: Canvas, points: Sequence[Points], color: str) -> None:
    size = min(0.6 * canvas.font_size, 0.6 * min(canvas.width, canvas.top) / len(points))
    if size > 3:  # Smaller ones would not stand out from the line.
        canvas.ax.plot(*np.transpose(points), "o", color=color, markersize=size, zorder=2.5)


def _name_vertices(canvas: Canvas, graph: LabelledGraph, places: Places, red: set[int]) -> Points:
    """Write each name in a box, and return how far from its centre an edge should keep."""
    points = np.array(list(places.values()))
    clearances = []
    for v, (x, y) in places.items():
        size = canvas.font_size if v in red else canvas.small
        # A name may reach halfway to the nearest one on its level, and as far as the border.
        across, up = np.abs(points - (x, y)).T
        level = across[(up < 1.9 * size) & (across + up > 0)]
        room = min(level.min(initial=np.inf), 2 * x, 2 * (canvas.width - x), 12 * size) - size
        (name,) = canvas.names([graph.labels[v]], size, room)
        fill, rim, ink = (RED, RED, "white") if v in red else (PALE, GREY, "#333333")
        shape = "circle,pad=0.3" if len(name) < 3 else "round,pad=0.35,rounding_size=0.7"
        box = {"boxstyle": shape, "facecolor": fill, "edgecolor": rim, "linewidth": 0.6}
        canvas.text(x, y, name or " ", fontsize=size, color=ink, ha="center", va="center", bbox=box)
        clearances.append((canvas.text_width(name, size) / 2 + size, 1.4 * size))
    return np.array(clearances)
