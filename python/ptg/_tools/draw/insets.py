"""The small picture below a fit's key: a small graph as a network, or a close-up of a large one."""

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle
from matplotlib.transforms import Bbox

from ptg._tools.draw import fit_matrix
from ptg._tools.draw.canvas import SLATE, Canvas
from ptg._tools.draw.coloring import CORE, Coloring, draw_strips
from ptg._tools.draw.fit_data import Table
from ptg._tools.draw.matrix import MOST_NAMED, SMALLEST_CELL, Matrix

_FEWEST_SHOWN = 24  # Rows of a close-up.
_SMALLEST_FRAME = 7  # In points.


def network(ax: Axes, table: Table, coloring: Coloring, side: float) -> None:
    n, kinds = len(table.totals), fit_matrix.layers(table)
    lines = [
        (np.column_stack((table.rows[rows], table.columns[columns])), shades, color)
        for (rows, columns, shades), color, _ in (kinds["removed"], kinds["kept"], kinds["added"])
    ]
    graph: nx.Graph[int] = nx.empty_graph(n)
    for ends, shades, _ in lines:
        graph.add_weighted_edges_from(zip(*ends.T.tolist(), shades, strict=True))
    # Weak springs to one more vertex keep the components from flying apart.
    graph.add_edges_from(((-1, v) for v in range(n)), weight=0.05)
    layout = nx.spring_layout(graph, seed=1, iterations=300)
    places = np.array([layout[v] for v in range(n)])
    size = min(side / 5 / np.sqrt(n), 7)
    for ends, shades, color in lines:
        colors = fit_matrix.shaded(color, shades)
        ax.add_collection(LineCollection(list(places[ends]), color=colors, lw=0.15 * size))
    colors = coloring.palette[coloring.codes]
    x, y = places.T
    ax.scatter(x, y, s=size**2, c=colors, edgecolors=SLATE, linewidths=0.4, zorder=3)
    ax.set_axis_off()


def focus(table: Table) -> list[range]:
    """The rows and columns of a close-up: the core and as much again on each side of it.

    Without a core, the longest row of the model stands for it. There are none if the whole is
    small, or hardly larger.
    """
    row = np.argmax(table.end - table.first)
    longest = np.append(table.columns[table.first[row] : table.end[row]], table.rows[row])
    middle, parts = table.core if table.core.size else longest, []
    for side in table.rows, table.columns:
        first, end = side.searchsorted([middle.min(), middle.max() + 1])
        size = min(max(3 * (end - first), _FEWEST_SHOWN), len(side))
        start = np.clip((first + end - size) // 2, 0, len(side) - size)
        parts.append(range(start, start + size))
    is_small = max(len(table.rows), len(table.columns)) <= MOST_NAMED
    gain = len(table.rows) * len(table.columns) / len(parts[0]) / len(parts[1])
    return [] if is_small or gain < 4 else parts


def close_up(canvas: Canvas, box: Bbox, whole: Matrix, table: Table, roles: Coloring) -> None:
    """Show the part in focus, and frame it in the whole."""
    rows, columns = (x[:: int(np.ceil(SMALLEST_CELL * len(x) / box.width))] for x in focus(table))
    ax = canvas.panel(box.bounds, "Around the core" if table.core.size else "The widest part")
    xs, ys = np.array([(x.start, x.stop) for x in (columns, rows)]) - 0.5
    ax.set(xlim=xs, ylim=ys[::-1], xticks=[], yticks=[])
    ax.spines[:].set(color=CORE, linewidth=1, zorder=4)
    fit_matrix.fill(ax, table, rows, columns, box.width / max(len(rows), len(columns)))
    part = Matrix(ax, whole.rows, (rows, columns), box)
    draw_strips(canvas, part, table, roles, 1, 0.4 * canvas.font_size)
    least = _SMALLEST_FRAME * np.array([len(table.columns), len(table.rows)]) / whole.box.size
    size = np.maximum([np.ptp(xs), np.ptp(ys)], least)
    corner = np.array([xs.mean(), ys.mean()]) - size / 2
    whole.ax.add_patch(Rectangle(corner, *size, fill=False, color=CORE, lw=1, zorder=4))
