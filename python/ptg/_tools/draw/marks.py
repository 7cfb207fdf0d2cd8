"""Boxes and dots in a panel whose limits are set.

Where rows are too thin to tell apart, their marks are painted into one image, so that the size of
a picture and the time to render it do not grow with the graph.
"""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgba
from numpy.typing import NDArray

_OUTLINE = 0.7  # In points. It shows a box that is less than a pixel.

Corners = NDArray[np.float64]  # A row of x and y for each mark.


def boxes(ax: Axes, row_height: float, one: Corners, opposite: Corners, color: str) -> None:
    if row_height < _OUTLINE:
        paint(ax, one, opposite, color, _OUTLINE)
    else:
        corners = np.hstack((one, opposite))[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
        ax.add_collection(PolyCollection(list(corners), color=color, lw=_OUTLINE), autolim=False)


def dots(ax: Axes, row_height: float, centres: Corners, color: str, size: float) -> None:
    if row_height < _OUTLINE:
        paint(ax, centres, centres, color, size)
    else:
        ax.plot(*centres.T, "o", color=color, markersize=size, markeredgewidth=0)


def paint(
    ax: Axes, one: Corners, opposite: Corners, color: str, outline: float, opacity: float = 1
) -> None:
    """Colour each square point of the panel that a box, with its outline, touches."""
    size = np.ceil(np.array(ax.bbox.size) * 72 / ax.figure.dpi).astype(int)
    ends = [(ax.transScale + ax.transLimits).transform(end) * size for end in (one, opposite)]
    left, bottom = np.clip(np.minimum(*ends) - outline / 2, 0, size - 1).astype(int).T
    right, top = np.clip(np.maximum(*ends) + outline / 2 + 1, 1, size).astype(int).T
    # Summed along both axes, these four steps make 1 within a box and 0 outside it.
    steps = np.zeros(size + 1, int)
    for x, y, step in ((left, bottom, 1), (right, bottom, -1), (left, top, -1), (right, top, 1)):
        np.add.at(steps, (x, y), step)
    covered = steps.cumsum(axis=0).cumsum(axis=1)[:-1, :-1].T > 0
    image = np.where(covered[..., None], to_rgba(color, opacity), to_rgba(color, 0))
    # The image fills the panel as it is now, and moves with the data if a reader zooms in.
    place = ax.transLimits.inverted() + ax.transLimits + ax.transAxes
    ax.imshow(image, extent=(0, 1, 0, 1), transform=place, origin="lower", aspect="auto", zorder=1)
