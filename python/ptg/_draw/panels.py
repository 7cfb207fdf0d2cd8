"""The panels beside the matrix. In each, row ``i`` is at height ``i``, counted from the top."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import EngFormatter, LogLocator, MaxNLocator, NullLocator
from numpy.typing import ArrayLike

from ptg._draw.canvas import BLUE, GREY, ORANGE, PLAIN_TEXT, RED

_WIDEST_LINEAR_SCALE = 12  # In thresholds. Beyond it, the threshold would vanish into the axis.
_THINNEST = 0.7  # In points.
_MOST_VECTOR_SHAPES = 2000


class Rows(NamedTuple):
    labels: Sequence[Hashable]
    marked: int
    height: float  # Of one row, in points.
    font_size: float  # For notes within a panel.
    named: bool  # Whether a row is high enough for text.


def weights(by_label: Mapping[Hashable, int], threshold: int, ax: Axes, rows: Rows) -> None:
    values = np.array([by_label[v] for v in rows.labels], float)
    largest = max(values.max(), threshold)
    room = 0.06 + (0.06 * len(f"{largest:,.0f}") if rows.named else 0)
    if largest > _WIDEST_LINEAR_SCALE * threshold:
        start = min(values.min(), threshold / 2) / 2
        ax.set(xscale="log", xlim=(start, largest * (largest / start) ** room))
        _number_axis(ax, "weight, log scale", rows)
        ax.xaxis.set_major_locator(LogLocator(numticks=5))
    else:
        start = 0
        ax.set_xlim(0, largest * (1 + room))
        _number_axis(ax, "weight", rows)
    _bars(ax, rows, np.full_like(values, start), values)

    ax.axvline(threshold, color=RED, linewidth=1.2)
    ax.axvline(threshold / 2, color=RED, linewidth=0.8, linestyle=":")
    ax.annotate(
        "T",
        (threshold, 1),
        (2, -2),
        xycoords=("data", "axes fraction"),
        textcoords="offset points",
        va="top",
        color=RED,
        fontsize=rows.font_size,
        fontweight="bold",
        **PLAIN_TEXT,
    )
    for row, v in enumerate(rows.labels if rows.named else ()):
        ax.annotate(
            f"{by_label[v]:,}",
            (0.98, row),
            xycoords=("axes fraction", "data"),
            ha="right",
            va="center",
            fontsize=min(rows.font_size, 0.85 * rows.height),
            **PLAIN_TEXT,
        )


def clique_intervals(model: Mapping[Hashable, tuple[int, int]], ax: Axes, rows: Rows) -> None:
    """Each interval covers its cliques' columns, so that two which meet visibly overlap."""
    left, right = np.array([model[v] for v in rows.labels], float).T
    _bars(ax, rows, left - 0.4, right + 0.4)
    _cell_axis(ax, right.max(), "maximal clique", rows)


def unit_intervals(model: Mapping[Hashable, tuple[int, int]], ax: Axes, rows: Rows) -> None:
    left, right = np.array([model[v] for v in rows.labels], float).T
    _bars(ax, rows, left - 0.25, right + 0.25)
    margin = 0.5 + 0.02 * (right.max() - left.min())
    ax.set_xlim(left.min() - margin, right.max() + margin)
    _number_axis(ax, "position", rows)


def colors(by_label: Mapping[Hashable, int], ax: Axes, rows: Rows) -> None:
    values = np.array([by_label[v] for v in rows.labels], float)
    _bars(ax, rows, values - 0.4, values + 0.4)
    _cell_axis(ax, values.max(), "colour", rows)


def partition(ax: Axes, rows: Rows) -> None:
    side = np.arange(len(rows.labels)) >= rows.marked
    _bars(ax, rows, side - 0.4, side + 0.4)
    ax.set_xlim(-0.5, 1.5)
    ax.set_xticks([0, 1], ["independent set", "clique"])


def forest(parents: Mapping[Hashable, Hashable | None], ax: Axes, rows: Rows) -> None:
    """An outline, as in a file browser. Each parent must be in a row above its children."""
    places: dict[Hashable, tuple[int, int]] = {}
    links: list[tuple[float, float]] = []
    for row, v in enumerate(rows.labels):
        if (parent := parents[v]) is None:
            places[v] = (0, row)
        else:
            depth, _ = places[parent]
            places[v] = (depth + 1, row)
            links += [places[parent], (depth, row), places[v], (np.nan, np.nan)]
    ax.plot(*np.reshape(links, (-1, 2)).T, color=GREY, linewidth=_THINNEST)
    depths, heights = np.array(list(places.values())).T
    size = np.clip(0.6 * rows.height, 1.5, 8)
    many = len(depths) > _MOST_VECTOR_SHAPES
    ax.plot(depths, heights, "o", color=BLUE, markersize=size, markeredgewidth=0, rasterized=many)
    _cell_axis(ax, depths.max(), "depth", rows)


def _bars(ax: Axes, rows: Rows, left: ArrayLike, right: ArrayLike) -> None:
    """A bar in each row, outlined so that it shows even where it is less than a pixel."""
    middle = np.arange(len(rows.labels))
    half = min(0.33, 7 / rows.height)
    x = np.column_stack((left, right, right, left))
    y = middle[:, None] + [-half, -half, half, half]
    corners = np.dstack((x, y))
    for part, color in ((corners[rows.marked :], BLUE), (corners[: rows.marked], ORANGE)):
        many = len(part) > _MOST_VECTOR_SHAPES
        bars = PolyCollection(list(part), color=color, linewidth=_THINNEST, rasterized=many)
        ax.add_collection(bars, autolim=False)


def _cell_axis(ax: Axes, last: float, name: str, rows: Rows) -> None:
    margin = 0.5 + 0.02 * last
    ax.set_xlim(-margin, last + margin)
    _number_axis(ax, name, rows)


def _number_axis(ax: Axes, name: str, rows: Rows) -> None:
    ax.xaxis.set_major_locator(
        MaxNLocator("auto", steps=[1, 2, 5, 10], integer=True, min_n_ticks=1)
    )
    ax.xaxis.set_minor_locator(NullLocator())
    ax.xaxis.set_major_formatter(EngFormatter(sep="", usetex=False, useMathText=False))
    ax.set_xlabel(name, fontsize=rows.font_size, labelpad=2, **PLAIN_TEXT)
