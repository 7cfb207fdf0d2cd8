"""The cells of a fit's matrix: the whole of it, or a close-up of one part."""

from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from numpy.typing import ArrayLike, NDArray

from ptg._tools.draw.canvas import BLUE, INK, PALE, SHARP_CELLS
from ptg._tools.draw.fit_data import Pairs, Positions, Table, Values

# Blue, vermilion and green are Okabe and Ito's. Large cells have a sign as well.
KEPT, ADDED, REMOVED, NEGATIVE, UNOBSERVED = "#97a2b0", BLUE, "#d55e00", "#009e73", "#d9b3e6"
_STRONGEST_KEPT, _LOOSELY_ADDED = "#27323f", "#a6d3f2"

_SMALLEST_SIGNED_CELL, _SMALLEST_RULED_CELL = 4.5, 3  # In points.
_FAINTEST = 0.04  # The least shade of a cell that holds a pair.


class Layer(NamedTuple):
    """The pairs of one kind."""

    pairs: Pairs
    color: str  # At its strongest.
    sign: str = ""  # A Matplotlib marker.


def layers(table: Table) -> dict[str, Layer]:
    # Where the model expects only some of its pairs, full blue would drown those that are there.
    plain = table.counts_edits
    return {
        "kept": Layer(table.kept, KEPT if plain else _STRONGEST_KEPT),
        "removed": Layer(table.removed, REMOVED, "" if table.shading else "_"),
        "added": Layer(table.added, ADDED if plain else _LOOSELY_ADDED, "+"),
        "negative": Layer(table.negative, NEGATIVE),
        "unobserved": Layer(table.unobserved, UNOBSERVED, "x"),
    }


def fill(ax: Axes, table: Table, rows: range, columns: range, cell: float) -> None:
    """Draw the cells that start at these rows and columns. Each is ``cell`` points or wider."""
    crowded = rows.step * columns.step > 1
    kinds = layers(table).values()
    sums = np.array([_tally(kind.pairs, table.square, rows, columns) for kind in kinds])
    totals = sums.sum(axis=0)
    filled, image = totals > 0, np.ones((*totals.shape, 3))
    mixed = (sums[:, filled] / totals[filled]).T @ [to_rgb(kind.color) for kind in kinds]
    image[filled] = shaded(mixed, (_against_chance(totals) if crowded else totals)[filled])
    if table.square and not crowded:
        image[np.equal.outer(rows, columns)] = to_rgb(PALE)
    xs, ys = (np.minimum([*x, x[-1] + x.step], x.stop) - 0.5 for x in (columns, rows))
    right, bottom = (x[-1] + x.step - 0.5 for x in (columns, rows))
    ax.imshow(image, extent=(xs[0], right, bottom, ys[0]), **SHARP_CELLS)

    if not crowded and cell >= _SMALLEST_RULED_CELL:
        style: dict[str, Any] = {"color": "#f3f3f3", "linewidth": min(0.08 * cell, 1)}
        ax.hlines(ys, xs[0], xs[-1], **style)
        ax.vlines(xs, ys[0], ys[-1], **style)
    for kind, counts in zip(kinds, sums, strict=True):
        if kind.sign and not crowded and cell >= _SMALLEST_SIGNED_CELL:
            i, j = np.nonzero(counts)
            sign(ax, j + columns.start, i + rows.start, kind.sign, cell)

    # A cell is in the model if its middle is. A heavy vertex meets the rule with itself.
    i, j = (np.ceil((ends[:-1] + ends[1:]) / 2).astype(int) for ends in (ys, xs))
    x, y = np.moveaxis(_border((table.first[i, None] <= j) & (j < table.end[i, None])), 2, 0)
    thickness = float(np.clip(0.14 * cell, 0.4, 1.5))
    outline = LineCollection(list(np.dstack((xs[x], ys[y]))), color=INK, linewidth=thickness)
    outline.set(capstyle="projecting", zorder=3, clip_on=False)
    ax.add_collection(outline, autolim=False)


def shaded(colors: str | Values, shades: Values) -> Values:
    """A named colour, or rows of RGB, mixed with white, but never quite white."""
    ink = 1 - np.array(to_rgb(colors) if isinstance(colors, str) else colors)
    return np.asarray(1 - ink * (_FAINTEST + (1 - _FAINTEST) * shades[..., None]))


def sign(ax: Axes, x: ArrayLike, y: ArrayLike, marker: str, cell: float) -> None:
    """Write a sign on cells that are ``cell`` points wide."""
    size = min((0.42 if marker == "x" else 0.52) * cell, 14)
    ax.plot(x, y, marker, color="white", markersize=size, markeredgewidth=0.22 * size)


def _tally(pairs: Pairs, mirrored: bool, rows: range, columns: range) -> Values:
    """The sum of the shades in each cell."""
    sums = np.zeros(len(rows) * len(columns))
    for i, j in ((pairs.rows, pairs.columns), (pairs.columns, pairs.rows))[: 1 + mirrored]:
        seen = (rows.start <= i) & (i < rows.stop) & (columns.start <= j) & (j < columns.stop)
        cells = (i - rows.start) // rows.step * len(columns) + (j - columns.start) // columns.step
        sums += np.bincount(cells[seen], pairs.shades[seen], len(sums))
    return sums.reshape(len(rows), -1)


def _against_chance(sums: Values) -> Values:
    """Shades on a logarithmic scale that starts at the mean, so that even noise is almost white."""
    if not sums.any():
        return sums
    excess = np.log(np.maximum(sums / sums.mean(), 1))
    fullest = max(np.quantile(excess[sums > 0], 0.998), np.log(3))
    shades: Values = np.minimum(excess / fullest, 1)
    return shades


def _border(inside: NDArray[np.bool_]) -> Positions:
    """The sides that part a cell inside from one outside, as segments of x and y."""
    upright = np.argwhere(np.diff(inside, axis=1, prepend=False, append=False))[:, None, ::-1]
    level = np.argwhere(np.diff(inside, axis=0, prepend=False, append=False))[:, None, ::-1]
    return np.concatenate((np.add(upright, [[0, 0], [0, 1]]), np.add(level, [[0, 0], [1, 0]])))
