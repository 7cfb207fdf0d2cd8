"""A graph and its edits as a matrix in the fitted order: whole, or a close-up of one part."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.patches import Rectangle
from numpy.typing import ArrayLike, NDArray

import ptg
from ptg._tools.draw.canvas import BLUE, PALE, SHARP_CELLS

# Blue and vermilion are Okabe and Ito's. Where cells are large, a sign tells them apart as well.
KEPT, ADDED, REMOVED = "#a9b2bd", BLUE, "#d55e00"
SIGNS = {ADDED: "+", REMOVED: "_"}
INK, HEAVY, LIGHT, LIGHT_TINT = "#1d2733", "#56616f", "#e0b530", "#fef8e3"

SMALLEST_SIGNED_CELL, _SMALLEST_RULED_CELL = 4.5, 3  # In points.
_FAINTEST = 0.12  # The least opacity of a cell that holds a pair.

Positions = NDArray[np.int64]


class Edits(NamedTuple):
    """Pairs of positions in the fitted order, each pair once, as two rows."""

    vertex_count: int
    light_count: int
    edges: Positions
    added: Positions
    removed: Positions

    @classmethod
    def in_order(
        cls, graph: ptg.LabelledGraph, fit: ptg.Fit, order: Sequence[Hashable], light_count: int
    ) -> Edits:
        position_of = {label: position for position, label in enumerate(order)}

        def positions(labels: Iterable[Hashable]) -> Positions:
            return np.fromiter(map(position_of.__getitem__, labels), np.int64)

        added, removed = (
            positions(chain.from_iterable(pairs)).reshape(-1, 2).T
            for pairs in (fit.added, fit.removed)
        )
        edges = positions(graph.labels)[np.array(graph.edges())]
        return cls(len(order), light_count, edges, added, removed)


class View(NamedTuple):
    """A square of ``size`` rows and columns, with ``span`` of each in a cell."""

    first_row: int
    first_column: int
    size: int
    span: int = 1

    @property
    def cells(self) -> int:
        return -(-self.size // self.span)

    @property
    def corner(self) -> NDArray[np.float64]:
        """The x and y of the top left corner. A vertex's position is the middle of its row."""
        return np.array([self.first_column - 0.5, self.first_row - 0.5])


def fill(ax: Axes, edits: Edits, view: View, side: float) -> None:
    """Draw a view on axes that are ``side`` points square, and have their limits."""
    light, whole = edits.light_count, edits.vertex_count
    for width, height in ((light, whole), (whole, light)):
        ax.add_patch(Rectangle((-0.5, -0.5), width, height, color=LIGHT_TINT, lw=0, zorder=0))
    removed, added = _tally(edits.removed, view), _tally(edits.added, view)
    kept = _tally(edits.edges, view) - removed
    heavy = np.arange(edits.light_count, edits.vertex_count)
    # A heavy vertex meets the rule with itself, so the region runs on across the diagonal.
    diagonal = _tally(np.array([heavy, heavy]), view) > 0

    image = _colors(np.dstack((kept, added, removed)))
    if view.span == 1:
        image[diagonal] = to_rgba(PALE)
    (left, top), (right, bottom) = view.corner, view.corner + view.cells * view.span
    ax.imshow(image, extent=(left, right, bottom, top), zorder=1, **SHARP_CELLS)

    cell = side / view.cells
    if view.span == 1 and cell >= _SMALLEST_RULED_CELL:
        style: dict[str, Any] = {"color": "white", "linewidth": min(0.08 * cell, 1)}
        ax.hlines(np.arange(top, bottom), left, right, **style)
        ax.vlines(np.arange(left, right), top, bottom, **style)
    if view.span == 1 and cell >= SMALLEST_SIGNED_CELL:
        for color, counts in ((ADDED, added), (REMOVED, removed)):
            rows, columns = np.nonzero(counts)
            sign(ax, columns + view.first_column, rows + view.first_row, color, cell)

    border = _border((kept + added > 0) | diagonal) * view.span + view.corner
    thickness = float(np.clip(0.14 * cell, 0.4, 1.5))
    outline = LineCollection(
        list(border), color=INK, linewidth=thickness, capstyle="projecting", zorder=3, clip_on=False
    )
    ax.add_collection(outline, autolim=False)


def sign(ax: Axes, x: ArrayLike, y: ArrayLike, color: str, cell: float) -> None:
    """Write plus or minus on cells of a colour that are ``cell`` points wide."""
    size = min(0.52 * cell, 14)
    ax.plot(x, y, SIGNS[color], color="white", markersize=size, markeredgewidth=0.22 * size)


def _tally(pairs: Positions, view: View) -> Positions:
    """How many of the pairs, taken both ways round, lie in each cell."""
    counts = np.zeros(view.cells**2, np.int64)
    for rows, columns in (pairs, pairs[::-1]):
        rows, columns = rows - view.first_row, columns - view.first_column
        seen = (np.minimum(rows, columns) >= 0) & (np.maximum(rows, columns) < view.size)
        cells = rows[seen] // view.span * view.cells + columns[seen] // view.span
        counts += np.bincount(cells, minlength=len(counts))
    return counts.reshape(view.cells, view.cells)


def _colors(counts: Positions) -> NDArray[np.float64]:
    """Each cell mixes the colours of its pairs, and is the more opaque the more it holds."""
    totals = counts.sum(axis=2)
    filled = totals > 0
    palette = np.array([to_rgb(color) for color in (KEPT, ADDED, REMOVED)])
    mixed = counts @ palette / np.maximum(totals, 1)[..., None]
    # A few scattered cells must stand out, and a page of them must not drown the region.
    faintest = _FAINTEST + 0.6 * (1 - filled.mean()) ** 4
    fullness = np.sqrt(totals / max(totals.max(), 1))
    return np.dstack((mixed, filled * (faintest + (1 - faintest) * fullness)))


def _border(inside: NDArray[np.bool_]) -> Positions:
    """The sides that part a cell inside from one outside, as segments of x and y."""
    upright = np.argwhere(np.diff(inside, axis=1, prepend=False, append=False))[:, None, ::-1]
    level = np.argwhere(np.diff(inside, axis=0, prepend=False, append=False))[:, None, ::-1]
    return np.concatenate((np.add(upright, [[0, 0], [0, 1]]), np.add(level, [[0, 0], [1, 0]])))
