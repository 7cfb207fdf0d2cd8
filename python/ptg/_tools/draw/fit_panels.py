"""The panels beside a fit's matrix, which share its rows."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from ptg._tools.draw.canvas import PLAIN_TEXT
from ptg._tools.draw.fit_matrix import ADDED, HEAVY, INK, LIGHT, LIGHT_TINT, REMOVED
from ptg._tools.draw.matrix import Matrix
from ptg._tools.draw.panels import name_axis

_WIDEST_LINEAR_SCALE = 20  # In thresholds. Beyond it, the light weights would vanish into the axis.
_LOWEST_BAR = 4  # In points. Lower bars merge into an area.

Values = NDArray[np.float64]


def weights(ax: Axes, matrix: Matrix, integers: Sequence[int], threshold: int) -> None:
    """A dot for each weight, on a scale of thresholds."""
    rows, values = matrix.rows, np.array(integers) / threshold
    _weight_scale(ax, matrix, max(values.max(), 1))
    ax.axvline(1, color=INK, linewidth=0.6, linestyle=(0, (3, 2)), zorder=1)
    size = float(np.clip(0.45 * rows.height, 2, 6))
    for part, color in ((slice(rows.marked), LIGHT), (slice(rows.marked, None), HEAVY)):
        # Of the rows that share a cell, the heaviest stands for all.
        shown = np.arange(len(values))[part][:: -matrix.span]
        ax.plot(values[shown], shown, "o", color=color, ms=size, markeredgewidth=0, clip_on=False)
    for row, value in enumerate(values if rows.named else ()):
        # On the roomier side of the dot, and clear of the line at T.
        across, _ = (ax.transScale + ax.transLimits).transform((value, row))
        after = across < 0.55
        start = max(value, 1) if after and ax.get_xlim()[1] > 3 else value
        ax.annotate(
            f"{integers[row]:,}",
            (start, row),
            (size if after else -size, 0),
            textcoords="offset points",
            ha="left" if after else "right",
            va="center_baseline",
            fontsize=min(0.85 * rows.font_size, 0.8 * rows.height),
            color=HEAVY,
            **PLAIN_TEXT,
        )
    _share_rows(ax, matrix)


def edit_counts(ax: Axes, matrix: Matrix, added: Sequence[int], removed: Sequence[int]) -> None:
    """A bar for the edges removed at each vertex, and on its end one for those added."""
    middle = _mean_by_cell(removed, matrix.span)
    end = middle + _mean_by_cell(added, matrix.span)
    _bars(ax, matrix, np.zeros_like(middle), middle, REMOVED)
    _bars(ax, matrix, middle, end, ADDED)
    ax.set_xlim(0, 1.04 * max(end.max(), 1))
    ax.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 4, 5, 10], integer=True))
    if matrix.span > 1:
        name_axis(ax, "mean", matrix.rows)
    _share_rows(ax, matrix)


def name_roles(ax: Axes, matrix: Matrix) -> None:
    """Mark the light rows and the heavy rows on the right of a panel."""
    n, light = len(matrix.rows.labels), matrix.rows.marked
    place = ax.get_yaxis_transform()
    line: dict[str, Any] = {"linewidth": 2.5, "capstyle": "butt", "clip_on": False}
    for role, count, color, outer_end, side in (
        ("light", light, LIGHT, -0.5, "top"),
        ("heavy", n - light, HEAVY, n - 0.5, "bottom"),
    ):
        if count:
            ax.vlines(1.1, outer_end, light - 0.5, color=color, transform=place, **line)
            ax.annotate(
                f"{count:,} {role}",
                (1.1, outer_end),
                (4, 0),
                xycoords=place,
                textcoords="offset points",
                rotation=270,
                va=side,
                fontsize=matrix.rows.font_size,
                color=INK,
                annotation_clip=False,
                **PLAIN_TEXT,
            )


def _weight_scale(ax: Axes, matrix: Matrix, largest: float) -> None:
    if largest > _WIDEST_LINEAR_SCALE:
        decades = int(np.log10(largest))
        ax.set_xscale("symlog", linthresh=1, linscale=0.25 * decades + 0.5)
        ax.set_xlim(0, 1.3 * largest)
        ax.minorticks_off()
        name_axis(ax, "log scale above T", matrix.rows)
        ax.set_xticks([1, 10**decades], ["T", f"{10**decades:,} T"], **PLAIN_TEXT)
        ax.get_xticklabels()[-1].set_horizontalalignment("right" if decades > 2 else "center")
    else:
        ax.set_xlim(0, 1.05 * largest)
        usual = MaxNLocator(3, steps=[1, 2, 5, 10], integer=True).tick_values(0, largest)
        names = {1: "T"} | {int(tick): f"{tick:.0f} T" for tick in usual if 1 < tick <= largest}
        ax.set_xticks(list(names), list(names.values()), **PLAIN_TEXT)


def _share_rows(ax: Axes, matrix: Matrix) -> None:
    ax.set(ylim=matrix.ax.get_ylim(), yticks=[])
    ax.spines[["top", "right"]].set_visible(False)
    ax.axhspan(-0.5, matrix.rows.marked - 0.5, color=LIGHT_TINT, linewidth=0, zorder=0)


def _mean_by_cell(values: Sequence[int], span: int) -> Values:
    cell_of = np.arange(len(values)) // span
    return np.bincount(cell_of, values) / np.bincount(cell_of)


def _bars(ax: Axes, matrix: Matrix, left: Values, right: Values, color: str) -> None:
    """A bar beside each row of cells."""
    if matrix.rows.height >= _LOWEST_BAR:
        height = min(0.6, 12 / matrix.rows.height)
        rows = np.flatnonzero(right > left)
        ax.barh(rows, (right - left)[rows], height, left[rows], color=color, linewidth=0)
    else:
        tops = np.minimum(np.arange(len(left) + 1) * matrix.span, len(matrix.rows.labels)) - 0.5
        ax.stairs(
            right, tops, baseline=left, orientation="horizontal", fill=True, color=color, lw=0
        )
