"""Where a matrix stands on the canvas, and the names or numbers along its sides."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.transforms import Bbox

from ptg._tools.draw.canvas import GREY, SMALLEST_FONT, Canvas
from ptg._tools.draw.panels import Rows, name_axis, number_ticks

MOST_NAMED = 160  # Along one side. A new figure grows to hold so many names.
SMALLEST_CELL = 1  # In points. A smaller one could be lost in scaling to pixels.
# In font sizes.
_PITCH, _LEADER, _NUMBERS_ROOM, _LONGEST_NAME = 1.08, 1.2, 3, 11
_AXIS_ROOM = 2.3  # Below a matrix with a title, for the axes of the panels beside it.
_WIDEST_STRETCHED_CELL = 1.6
_SAMPLE_SHARE = 0.7  # Of a side, which the names take if only some are written.


class Side(NamedTuple):
    """The vertices along one side of a matrix."""

    labels: Sequence[Hashable]
    favourites: Sequence[int] = ()  # Which to name, best first, if not all can be.
    marked: int = 0  # How many at the start have the second colour.


class Matrix(NamedTuple):
    """Empty axes with a row and a column for each vertex."""

    ax: Axes
    rows: Rows
    cells: tuple[range, range]  # The row, and the column, at which each cell starts.
    box: Bbox  # In points.

    def panel(self, canvas: Canvas, left: float, width: float, title: str) -> Axes:
        """Axes beside the matrix, which share its rows."""
        ax = canvas.panel((left, self.box.y0, width, self.box.height), title)
        ax.set(ylim=self.ax.get_ylim(), yticks=[])
        return ax


class _Names(NamedTuple):
    texts: dict[int, str]  # By row.
    size: float
    width: float  # With any leader lines.
    complete: bool


def place_matrix(
    canvas: Canvas, title: str, rows: Side, columns: Side | None, room: float, pad: float = 0
) -> Matrix:
    """Put a matrix with its names at the top left, in ``room`` points of the width.

    ``pad`` points stay free between it and the names. Without ``columns``, it fills the room
    and has a numbered column for each position.
    """
    em = canvas.font_size
    free = np.array([room - pad, canvas.top - pad - (1.6 if title else 0.3) * em])
    counts = np.array([len((columns or rows).labels), len(rows.labels)])

    def shape(margins: Sequence[float]) -> Any:
        lengths = np.maximum(free - margins - 0.6 * em, em)
        cell = max((lengths / counts).min(), _WIDEST_STRETCHED_CELL * em) if columns else np.inf
        return np.minimum(lengths, lengths.min() if columns is rows else cell * counts)

    def arrange(lower: Side) -> tuple[list[float], _Names, _Names]:
        """The names and the matrix limit each other, so choose the names twice."""
        margins, rooms = [0.0, 0.0], np.minimum(free * (0.42, 0.25), _LONGEST_NAME * em).tolist()
        for _ in range(2):
            width, height = shape(margins)
            both = _names(canvas, rows, height, rooms[0]), _names(canvas, lower, width, rooms[1])
            rooms = [x.width if x.texts else _NUMBERS_ROOM * em for x in both]
            margins = [rooms[0], max(rooms[1], _AXIS_ROOM * em * bool(title))]
        return margins, *both

    margins, beside, below = arrange(columns or Side(()))
    if columns is rows and not beside.complete:  # The columns' names would only repeat the rows'.
        margins, beside, below = arrange(Side(()))
    width, height = shape(margins)
    box = Bbox.from_bounds(margins[0] + pad + 0.6 * em, free[1] + pad - height, width, height)
    ax = canvas.panel(box.bounds, title)
    down = Rows(rows.labels, rows.marked, height / counts[1], canvas.small, beside.complete)
    across = down._replace(labels=range(counts[0]), named=below.complete)
    ax.set(xlim=(down if columns is rows else across).limits, ylim=down.limits[::-1])
    spans = np.ceil(SMALLEST_CELL * counts / box.size).astype(int)
    for axis, names in ((ax.yaxis, beside), (ax.xaxis, below)):
        axis.set_tick_params(length=0 if pad else 2, pad=pad + 2)
        if names.texts:
            axis.set_ticks([])
            _write(canvas, ax, box.padded(pad), names, axis is ax.yaxis)
        else:
            number_ticks(axis)
    if not below.texts:
        name_axis(ax, "position" if spans[0] == 1 else f"position, {spans[0]:,} to a cell", down)
    return Matrix(ax, down, (range(0, counts[1], spans[1]), range(0, counts[0], spans[0])), box)


def _names(canvas: Canvas, side: Side, length: float, room: float) -> _Names:
    """As many names as fit along a length, each in at most ``room`` points."""
    size = min(canvas.font_size, length / max(len(side.labels), 1) / _PITCH)
    complete = size >= SMALLEST_FONT and bool(side.labels)
    chosen: Sequence[int] = range(len(side.labels))
    leader = 0.0
    if not complete:
        size, leader = SMALLEST_FONT, _LEADER * SMALLEST_FONT
        count = int(_SAMPLE_SHARE * length / size / _PITCH) * (len(side.labels) <= MOST_NAMED)
        chosen = sorted(side.favourites[:count])
    labels = [side.labels[i] for i in chosen]
    widest = max((canvas.text_width(x, size) for x in canvas.names(labels, size)), default=0)
    if widest > room:  # Shrink names a little before cutting them.
        size = max(size * max(room / widest, 0.75), SMALLEST_FONT)
    texts = canvas.names(labels, size, room - leader + 0.5)
    width = leader + max((canvas.text_width(text, size) for text in texts), default=0)
    return _Names(dict(zip(chosen, texts, strict=True)), size, width, complete)


def _write(canvas: Canvas, ax: Axes, box: Bbox, names: _Names, on_left: bool) -> None:
    """Write names on the left of a box or below it, with a line to its row if one must move."""
    on_canvas = (ax.transData + canvas.ax.transData.inverted()).transform
    places = on_canvas([(i, i) for i in names.texts])[:, int(on_left)]
    edge = (box.x0 if on_left else box.y0) - 0.3 * canvas.font_size
    size = names.size
    style = {"ha": "right", "va": "center_baseline", "rotation_mode": "anchor"}
    turned: dict[str, Any] = {"rotation": 90}
    if not names.complete:
        step = _PITCH * size * (-1 if on_left else 1)
        ends = (box.y1, box.y0) if on_left else (box.x0, box.x1)
        moved = step * _spread(places / step, ends[0] / step + 0.5, ends[1] / step - 0.5)
        start, edge = edge + 0.3 * canvas.font_size, edge - _LEADER * size
        lines = np.array([[(start, a), (edge + 1, b)] for a, b in zip(places, moved, strict=True)])
        leaders = LineCollection(list(lines if on_left else lines[..., ::-1]), color=GREY, lw=0.4)
        canvas.ax.add_collection(leaders, autolim=False)
        places = moved
    elif not on_left:  # Short names shrink a little, so as to stand upright below their columns.
        shrunk = size * min(1, 0.82 * box.width / len(places) / max(names.width, 1))
        if shrunk >= max(0.6 * size, SMALLEST_FONT):
            size, edge, turned = shrunk, edge - 0.6 * shrunk, {"ha": "center"}
    for place, text in zip(places, names.texts.values(), strict=True):
        x, y = (edge, place) if on_left else (place, edge)
        canvas.text(x, y, text, fontsize=size, **style | ({} if on_left else turned))


def _spread(places: Any, least: float, most: float) -> Any:
    """Move rising places a little, so that they are at least 1 apart and between two limits."""
    slack = places - (steps := np.arange(len(places)))
    pushed = np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]
    return np.clip(pushed / 2, least, most - steps[-1]) + steps
