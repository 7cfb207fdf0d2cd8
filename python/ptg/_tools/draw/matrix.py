"""Where an adjacency matrix stands on the canvas, and the names or numbers along its sides."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from ptg._tools.draw.canvas import SMALLEST_FONT, Canvas
from ptg._tools.draw.panels import Rows, name_axis, number_ticks

_SMALLEST_CELL = 1.5  # In points. A smaller one could be lost in scaling to pixels.


class Matrix(NamedTuple):
    """Empty square axes with a row for each vertex. The lengths are in points."""

    ax: Axes
    rows: Rows
    span: int  # How many rows, and how many columns, share a cell.
    left: float
    bottom: float
    side: float


def place_matrix(
    canvas: Canvas, title: str, order: Sequence[Hashable], marked: int, share: float
) -> Matrix:
    """Put a matrix at the top left, on at most a ``share`` of the width that its names leave."""
    em = canvas.font_size
    top = canvas.top - 1.6 * em  # Below the panels' titles.
    name_size, names = _row_names(canvas, order, top, share)
    name_room = max((canvas.text_width(name, name_size) for name in names), default=3.2 * em)
    left = name_room + 0.6 * em
    side = _side(canvas, top - max(left, 2.8 * em), left, share)
    rows = Rows(order, marked, side / len(order), 0.9 * em, bool(names))
    span = int(np.ceil(_SMALLEST_CELL / rows.height))

    bottom = top - side
    ax = canvas.panel(left, bottom, side, side, title)
    ax.set(xlim=rows.limits, ylim=rows.limits[::-1])
    # Short names shrink a little, so as to stand upright below their columns.
    shrunk = name_size * min(1, 0.88 * rows.height / max(name_room, 1))
    upright = shrunk >= max(0.7 * name_size, SMALLEST_FONT)
    size = shrunk if upright else name_size
    style = {"fontsize": size, "ha": "right", "va": "center_baseline", "rotation_mode": "anchor"}
    for i, name in enumerate(names):
        along = (i + 0.5) * rows.height
        canvas.text(left - 0.4 * em, top - along, name, **style)
        if upright:
            canvas.text(left + along, bottom - em, name, **style | {"ha": "center"})
        else:
            canvas.text(left + along, bottom - 0.4 * em, name, rotation=90, **style)
    if names:
        ax.set(xticks=[], yticks=[])
    else:
        number_ticks(ax.xaxis)
        number_ticks(ax.yaxis)
        name_axis(ax, "position" if span == 1 else f"position, {span:,} to a cell", rows)
    return Matrix(ax, rows, span, left, bottom, side)


def _side(canvas: Canvas, height: float, left: float, share: float) -> float:
    return float(max(min(height, share * (canvas.width - left)), canvas.font_size))


def _row_names(
    canvas: Canvas, order: Sequence[Hashable], top: float, share: float
) -> tuple[float, list[str]]:
    """A font size and the names, or no names if the rows are too low for them."""
    size = min(canvas.font_size, top / len(order))
    if size < SMALLEST_FONT:
        return size, []
    room = 0.25 * min(canvas.width, top)
    widest = max(canvas.text_width(name, size) for name in canvas.names(order, size, np.inf))
    if widest > room:  # Shrink names a little before cutting them.
        size = max(size * max(room / widest, 0.75), SMALLEST_FONT)
    margin = max(min(widest, room), 2.8 * canvas.font_size)
    size = min(size, 0.95 * _side(canvas, top - margin, margin, share) / len(order))
    return size, canvas.names(order, size, room + 1) if size >= SMALLEST_FONT else []
