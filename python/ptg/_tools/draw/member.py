"""A yes: the adjacency matrix in the certificate's order, and panels that share its rows."""

from collections.abc import Hashable, Sequence

import numpy as np
from matplotlib.colors import to_rgba
from numpy.typing import NDArray

import ptg
from ptg import LabelledGraph
from ptg._tools.draw.canvas import BLUE, GREY, ORANGE, PALE, SHARP_CELLS, Canvas
from ptg._tools.draw.contents import contents_for
from ptg._tools.draw.matrix import Matrix, Side, place_matrix

_MATRIX_SHARE = 0.5  # Of the width, with the names.
_FAINTEST = 0.55  # The opacity of a cell that holds one edge among many pairs.


def draw_member(canvas: Canvas, graph: LabelledGraph, result: ptg.Result) -> None:
    title, n = result.graph_class.capitalize(), len(graph.labels)
    if n == 0:
        canvas.heading(title, "The graph has no vertices.")
        return
    order, order_name, caption, panels, marked = contents_for(graph, result)
    canvas.heading(title, caption)
    side, room = Side(order, marked=marked), _MATRIX_SHARE * canvas.width
    matrix = place_matrix(canvas, f"Adjacency in {order_name} order", side, side, room)
    _fill_matrix(matrix, graph)

    em, rows, box = canvas.font_size, matrix.rows, matrix.box
    gap = 1.4 * em
    width = max((canvas.width - box.x1 - em) / len(panels) - gap, em)
    for i, (name, fill) in enumerate(panels.items()):
        ax = matrix.panel(canvas, box.x1 + gap + i * (width + gap), width, name)
        fill(ax, rows)
        if rows.named:  # Stripes carry the eye from a name to its bars.
            for row in range(1, n, 2):
                ax.axhspan(row - 0.5, row + 0.5, color=GREY, alpha=0.12, linewidth=0, zorder=0)


def _fill_matrix(matrix: Matrix, graph: LabelledGraph) -> None:
    ax, rows, span, n = matrix.ax, matrix.rows, matrix.cells[0].step, len(matrix.rows.labels)
    density = _density(graph, rows.labels, span)
    cells = len(density)
    marked = np.arange(cells) * span < rows.marked
    image = np.where((marked[:, None] | marked)[..., None], to_rgba(ORANGE), to_rgba(BLUE))
    image[..., 3] = np.where(density > 0, _FAINTEST + (1 - _FAINTEST) * density, 0)
    if span == 1:
        image[np.diag_indices(n)] = to_rgba(PALE)
    edge = cells * span - 0.5
    ax.imshow(image, extent=(-0.5, edge, edge, -0.5), **SHARP_CELLS)
    if rows.named:
        borders = np.arange(n - 1) + 0.5
        ax.hlines(borders, -0.5, n - 0.5, color="white", linewidth=0.6)
        ax.vlines(borders, -0.5, n - 0.5, color="white", linewidth=0.6)


def _density(graph: LabelledGraph, order: Sequence[Hashable], span: int) -> NDArray[np.float64]:
    """For each square of ``span`` rows and columns, the share of its pairs that are edges."""
    row_of = {label: row for row, label in enumerate(order)}
    cell_of = np.fromiter((row_of[label] // span for label in graph.labels), np.intp)
    sizes = np.bincount(cell_of)
    cells = len(sizes)
    tails, heads = graph.edges()
    squares = cell_of[tails] * cells + cell_of[heads]
    edges = np.bincount(squares, minlength=cells**2).reshape(cells, -1)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    return np.asarray((edges + edges.T) / np.maximum(pairs, 1))
