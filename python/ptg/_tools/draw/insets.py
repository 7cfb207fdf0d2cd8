"""The small picture below a fit's key: a small graph as a network, or a close-up of a large one."""

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle

from ptg._tools.draw import fit_matrix
from ptg._tools.draw.canvas import Canvas
from ptg._tools.draw.fit_matrix import ADDED, HEAVY, KEPT, LIGHT, REMOVED, Edits, Positions, View
from ptg._tools.draw.matrix import Matrix

_FRAME = "#7b3294"
_CLOSE_UP_CELL, _SMALLEST_FRAME = 5.5, 9  # In points.
_MOST_IN_NETWORK = 100


def draw_inset(canvas: Canvas, matrix: Matrix, edits: Edits, left: float, side: float) -> None:
    if matrix.rows.height < fit_matrix.SMALLEST_SIGNED_CELL:
        ax = canvas.panel(left, matrix.bottom, side, side, "Close-up of the framed part")
        _close_up(ax, matrix, edits, side)
    elif edits.edges.size and edits.vertex_count <= _MOST_IN_NETWORK:
        _network(canvas.panel(left, matrix.bottom, side, side, "As a network"), edits, side)


def _network(ax: Axes, edits: Edits, side: float) -> None:
    graph: nx.Graph[int] = nx.Graph(edits.edges.T.tolist())
    graph.add_edges_from(edits.added.T.tolist())
    graph.add_nodes_from(range(edits.vertex_count))
    # Weak springs to one more vertex keep the components from flying apart.
    graph.add_edges_from(((-1, v) for v in range(edits.vertex_count)), weight=0.05)
    layout = nx.spring_layout(graph, seed=1, iterations=300)
    places = np.array([layout[v] for v in range(edits.vertex_count)])
    size = min(side / 5 / np.sqrt(edits.vertex_count), 7)
    for pairs, color in ((edits.edges, KEPT), (edits.removed, REMOVED), (edits.added, ADDED)):
        width = size * (0.25 if color == ADDED else 0.15)
        ax.add_collection(LineCollection(list(places[pairs.T]), color=color, linewidth=width))
    colors = np.where(np.arange(len(places)) < edits.light_count, LIGHT, HEAVY).tolist()
    x, y = places.T
    ax.scatter(x, y, s=size**2, c=colors, edgecolors="white", linewidths=0.5, zorder=3)
    ax.set_axis_off()


def _close_up(ax: Axes, matrix: Matrix, edits: Edits, side: float) -> None:
    """Show a part with a cell for each pair, and frame that part in the whole."""
    view = _on_the_border(edits, min(int(side / _CLOSE_UP_CELL), edits.vertex_count))
    x, y = view.corner
    ax.set(xlim=(x, x + view.size), ylim=(y + view.size, y), xticks=[], yticks=[])
    ax.spines[:].set(color=_FRAME, linewidth=1.5, zorder=4)
    fit_matrix.fill(ax, edits, view, side)
    size = max(view.size, _SMALLEST_FRAME / matrix.rows.height)
    x, y = view.corner - (size - view.size) / 2
    frame = Rectangle((x, y), size, size, fill=False, color=_FRAME, linewidth=1.5, zorder=4)
    matrix.ax.add_patch(frame)


def _on_the_border(edits: Edits, size: int) -> View:
    """The view around the region's left end, in the median row of the added pairs or the edges."""
    rows = np.max(edits.added if edits.added.size else edits.edges, axis=0)
    row = int(np.sort(rows)[len(rows) // 2]) if rows.size else 0

    def neighbours(pairs: Positions) -> Positions:
        found: Positions = pairs[::-1][pairs == row]
        return found

    kept = np.setdiff1d(neighbours(edits.edges), neighbours(edits.removed))
    column = np.concatenate((kept, neighbours(edits.added))).min(initial=row)
    top, left = np.clip([row - size // 2, column - size // 2], 0, edits.vertex_count - size)
    return View(int(top), int(left), size)
