"""The panels beside the matrix. Row ``i`` is at height ``i``, counted from the top."""

from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import EngFormatter, LogLocator, MaxNLocator, NullLocator
from numpy.typing import ArrayLike, NDArray

from ptg._tools.draw import marks
from ptg._tools.draw.canvas import BLUE, GREY, ORANGE, PALE, PLAIN_TEXT, RED, SMALLEST_FONT

_WIDEST_LINEAR_SCALE = 12  # In thresholds. Beyond it, the threshold would vanish into the axis.
_LOWEST_BAR = 3  # In points.

Intervals = Mapping[Hashable, tuple[int, int]]


class Rows(NamedTuple):
    labels: Sequence[Hashable]
    marked: int  # How many rows at the top have the second colour.
    height: float  # Of one row, in points.
    font_size: float  # For notes within a panel.
    named: bool  # Whether a row is high enough for text.
    color: str = BLUE  # Of the other rows' bars.

    @property
    def limits(self) -> tuple[float, float]:
        """The ends of the axis, with a margin so that the frame hides no thin row."""
        margin = 0.5 if self.named else 0.5 + 0.015 * len(self.labels)
        return -margin, len(self.labels) - 1 + margin


def weights(by_label: Mapping[Hashable, int], threshold: int, ax: Axes, rows: Rows) -> None:
    values = np.array([by_label[v] for v in rows.labels], float)
    largest = max(values.max(), threshold)
    room = 0.06 + (0.08 * len(f"{largest:,.0f}") if rows.named else 0)
    if largest > _WIDEST_LINEAR_SCALE * threshold:
        start = min(values.min(), threshold / 2) / 2
        ax.set(xscale="log", xlim=(start, largest * (largest / start) ** room))
        _number_axis(ax, "weight, log scale", rows)
        ax.xaxis.set_major_locator(LogLocator(numticks=5))
    else:
        start = 0
        ax.set_xlim(0, largest * (1 + room))
        _number_axis(ax, "weight", rows)
    if rows.height > _LOWEST_BAR:
        _bars(ax, rows, np.full_like(values, start), values)
    else:  # Bars would merge into a wall that hides the threshold.
        starts, ends = _in_rows(np.full_like(values, start)), _in_rows(values)
        for part, color in _colored_parts(rows):
            marks.paint(ax, starts[part], ends[part], color, rows.height, opacity=0.2)
            marks.dots(ax, rows.height, ends[part], color, 2)

    ax.axvline(threshold, color=RED, linewidth=1.2)
    ax.axvline(threshold / 2, color=RED, linewidth=0.8, linestyle=":")
    note: Any = partial(ax.annotate, fontsize=rows.font_size, **PLAIN_TEXT)
    below_top = {"xycoords": ("data", "axes fraction"), "textcoords": "offset points", "va": "top"}
    aside, side = (2, "left") if 2 * threshold < largest else (-2, "right")  # Clear of the numbers.
    note("T", (threshold, 1), (aside, -2), ha=side, color=RED, fontweight="bold", **below_top)
    on_right = {"xycoords": ("axes fraction", "data"), "ha": "right", "va": "center"}
    size = max(min(rows.font_size, 0.85 * rows.height), SMALLEST_FONT)
    for row, v in enumerate(rows.labels if rows.named else ()):
        note(f"{by_label[v]:,}", (0.98, row), fontsize=size, **on_right)


def clique_intervals(by_label: Intervals, ax: Axes, rows: Rows) -> None:
    """Each interval covers its cliques' columns, so that two which meet visibly overlap."""
    left, right = _along_rows(np.array([by_label[v] for v in rows.labels])).T
    _cell_axis(ax, right.max(), "maximal clique", rows)
    _bars(ax, rows, left - 0.4, right + 0.4)


def _along_rows(intervals: NDArray[np.int64]) -> NDArray[np.int64]:
    """Move and mirror each component's intervals, so that they descend from left to right."""
    left, right = intervals.T
    count = right.max() + 1
    open_after = np.cumsum(np.bincount(left, minlength=count) - np.bincount(right))
    part_of_clique = np.concatenate(([0], np.cumsum(open_after == 0)[:-1]))
    part, row = part_of_clique[left], np.arange(len(left))
    mean_row = np.bincount(part, row) / np.bincount(part)
    mirrored = np.bincount(part, (row - mean_row[part]) * (left + right)) < 0
    within = np.where(mirrored[part_of_clique], -1, 1) * np.arange(count)
    moved = np.argsort(np.lexsort((within, part_of_clique, mean_row[part_of_clique])))
    return np.sort(moved[intervals], axis=1)


def unit_intervals(by_label: Intervals, ax: Axes, rows: Rows) -> None:
    left, right = np.array([by_label[v] for v in rows.labels], float).T
    margin = 0.5 + 0.02 * (right.max() - left.min())
    ax.set_xlim(left.min() - margin, right.max() + margin)
    _number_axis(ax, "position", rows)
    _bars(ax, rows, left - 0.25, right + 0.25)


def colors(by_label: Mapping[Hashable, int], ax: Axes, rows: Rows) -> None:
    values = np.array([by_label[v] for v in rows.labels], float)
    _cell_axis(ax, values.max(), "colour", rows)
    _bars(ax, rows, values - 0.4, values + 0.4)


def partition(ax: Axes, rows: Rows) -> None:
    side = np.arange(len(rows.labels)) >= rows.marked
    ax.set(xlim=(-0.5, 1.5), xticks=[0, 1], xticklabels=["independent set", "clique"])
    _bars(ax, rows, side - 0.4, side + 0.4)


def forest(parents: Mapping[Hashable, Hashable | None], ax: Axes, rows: Rows) -> None:
    """An outline, as in a file browser. Each parent must be in a row above its children."""
    places: dict[Hashable, tuple[int, int]] = {}
    for row, v in enumerate(rows.labels):
        places[v] = (0 if parents[v] is None else places[parents[v]][0] + 1, row)
    vertices = np.array(list(places.values()), float)
    children = vertices[vertices[:, 0] > 0]
    above = np.reshape([places[parents[v]] for v in places if parents[v] is not None], (-1, 2))
    _cell_axis(ax, vertices[:, 0].max(), "depth", rows)
    # A link is two boxes without width: down from the parent, and across to the child.
    elbows = np.tile(children - (1, 0), (2, 1))
    color = GREY if rows.height > _LOWEST_BAR else PALE
    marks.boxes(ax, rows.height, elbows, np.vstack((above, children)), color)
    marks.dots(ax, rows.height, vertices, BLUE, float(np.clip(0.6 * rows.height, 2, 8)))


def stacked(by_color: Mapping[str, Sequence[float]], cells: range, ax: Axes, rows: Rows) -> None:
    """For each row of cells, a bar of each colour, end to end: the mean of its vertices' values."""
    left, borders = np.zeros(len(cells)), np.array([*cells, cells.stop]) - 0.5
    for color, values in by_color.items():
        means = cell_means(values, cells)
        if rows.height > _LOWEST_BAR:
            some = np.flatnonzero(means)
            ax.barh(some, means[some], min(0.6, 12 / rows.height), left[some], color=color, lw=0)
        else:
            area: Any = {"orientation": "horizontal", "fill": True, "color": color, "lw": 0}
            ax.stairs(left + means, borders, baseline=left, **area)
        left = left + means
    ax.set_xlim(0, 1.04 * max(left.max(), 1))
    ax.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 4, 5, 10], integer=True))
    name_axis(ax, "mean" if cells.step > 1 else "", rows)


def cell_means(values: Sequence[float], cells: range) -> NDArray[np.float64]:
    return np.asarray(np.add.reduceat(values, cells) / np.diff([*cells, cells.stop]))


def _bars(ax: Axes, rows: Rows, left: ArrayLike, right: ArrayLike) -> None:
    half = 0, min(0.33, 7 / rows.height)
    one, opposite = _in_rows(left) - half, _in_rows(right) + half
    for part, color in _colored_parts(rows):
        marks.boxes(ax, rows.height, one[part], opposite[part], color)


def _in_rows(x: ArrayLike) -> marks.Corners:
    return np.column_stack((x, np.arange(np.size(x), dtype=float)))


def _colored_parts(rows: Rows) -> list[tuple[slice, str]]:
    return [(slice(rows.marked), ORANGE), (slice(rows.marked, None), rows.color)]


def _cell_axis(ax: Axes, last: float, name: str, rows: Rows) -> None:
    margin = 0.5 + 0.02 * last
    ax.set_xlim(-margin, last + margin)
    _number_axis(ax, name, rows)


def _number_axis(ax: Axes, name: str, rows: Rows) -> None:
    number_ticks(ax.xaxis)
    name_axis(ax, name, rows)


def number_ticks(axis: Axis) -> None:
    axis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10], integer=True, min_n_ticks=1))
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(EngFormatter(sep="", usetex=False, useMathText=False))


def name_axis(ax: Axes, name: str, rows: Rows) -> None:
    ax.set_xlabel(name, fontsize=rows.font_size, labelpad=2, **PLAIN_TEXT)
