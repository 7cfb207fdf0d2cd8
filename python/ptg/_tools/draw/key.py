"""The key beside a picture, which says what each colour means."""

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.colors import same_color
from matplotlib.patches import Rectangle

from ptg._tools.draw.canvas import INK, LINE_HEIGHT, SHARP_CELLS, SLATE, Canvas
from ptg._tools.draw.fit_matrix import sign

_SWATCH, _INDENT, _LETTER = 1.05, 1.5, 0.56  # In font sizes.


class Entry(NamedTuple):
    color: Any  # One colour, or a row for each of a ramp's, or None for a heading.
    name: str
    meaning: str = ""  # Left out where room is short.
    sign: str = ""


def number(value: float) -> str:
    return f"{value:,.0f}" if 100 <= abs(value) < 1e9 else f"{value:.3g}"


def write_key(
    canvas: Canvas, left: float, top: float, bottom: float, key: Sequence[Entry]
) -> float:
    """Write downwards from ``top`` as much as fits, and return the height at which it ends."""
    em, small = canvas.font_size, canvas.small
    room, line = canvas.width - left - _INDENT * em, LINE_HEIGHT * em
    meanings = [textwrap.wrap(entry.meaning, max(int(room / small / _LETTER), 1)) for entry in key]
    heights = [line + (1.2 * len(x) + 0.6) * small * bool(x) for x in meanings]
    if sum(heights) > top - bottom or room < 12 * em:
        most = max(int((top - bottom) / (1.2 * em)), 1)
        if len(key) > most:
            key = [*key[: most - 1], Entry(None, f"and {len(key) - most + 1} more")]
        meanings, heights = [[]] * len(key), [min(line, (top - bottom) / len(key))] * len(key)
    for entry, lines, height in zip(key, meanings, heights, strict=True):
        x = left
        if entry.color is not None:
            _swatch(canvas, left, top - 1.1 * em, _SWATCH * em, entry)
            x += _INDENT * em
        (name,) = canvas.names([entry.name], em, canvas.width - x)
        canvas.text(x, top - 0.9 * em, name, color=INK)
        if lines:
            canvas.text(x, top - line, "\n".join(lines), fontsize=small, va="top", color=SLATE)
        top -= height
    return top


def _swatch(canvas: Canvas, x: float, y: float, side: float, entry: Entry) -> None:
    if np.ndim(entry.color) == 2:
        canvas.ax.imshow(entry.color[None], extent=(x, x + side, y, y + side), **SHARP_CELLS)
        return
    rim = INK if same_color(entry.color, "white") else "none"
    canvas.ax.add_patch(Rectangle((x, y), side, side, fc=entry.color, ec=rim, lw=0.08 * side))
    if entry.sign:
        sign(canvas.ax, x + side / 2, y + side / 2, entry.sign, side)
