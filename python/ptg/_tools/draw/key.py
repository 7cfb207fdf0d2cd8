"""The key beside a fit, which says what the model is and what each colour means."""

import textwrap

from matplotlib.patches import Rectangle

import ptg
from ptg._tools.draw.canvas import LINE_HEIGHT, Canvas
from ptg._tools.draw.fit_matrix import (
    ADDED,
    HEAVY,
    INK,
    KEPT,
    LIGHT,
    LIGHT_TINT,
    REMOVED,
    SIGNS,
    Edits,
    sign,
)
from ptg._tools.text import counted

_LETTERS_PER_LINE = 31
_RIMS = {"white": INK, LIGHT_TINT: LIGHT}
_RULES = {
    "paired threshold": "sum to at least T = {:,} and differ by at\xa0most\xa0T",
    "threshold": "sum to at least T = {:,}",
    "unit interval": "differ by at most T = {:,}",
}


def write_key(canvas: Canvas, left: float, top: float, fit: ptg.Fit, edits: Edits) -> float:
    """Write downwards from ``top``, and return the height at which the key ends."""
    em = canvas.font_size
    for color, name, meaning in _entries(fit, edits):
        _swatch(canvas, left, top - 1.2 * em, 1.3 * em, color)
        canvas.text(left + 2 * em, top - 0.9 * em, name, fontweight="bold", color=INK)
        top -= LINE_HEIGHT * em
        lines = textwrap.wrap(meaning, _LETTERS_PER_LINE)
        canvas.text(left + 2 * em, top, "\n".join(lines), fontsize=0.9 * em, va="top", color=HEAVY)
        top -= (1.1 * len(lines) + 0.9) * em
    return top


def _entries(fit: ptg.Fit, edits: Edits) -> list[tuple[str, str, str]]:
    rule = _RULES[fit.graph_class].format(fit.result.threshold).replace(" = ", "\xa0=\xa0")
    edges, added, removed = (pairs.shape[1] for pairs in (edits.edges, edits.added, edits.removed))
    entries = [
        ("white", "The model", f"joins two vertices when their weights {rule}"),
        (KEPT, f"{counted(edges - removed, 'edge')} kept", "in the graph and the model"),
        (REMOVED, f"{counted(removed, 'edge')} removed", "in the graph only"),
        (ADDED, f"{counted(added, 'edge')} added", "in the model only"),
    ]
    if edits.light_count:
        meaning = "weigh less than T/2, so the model joins no two of them"
        entries.append((LIGHT_TINT, "Light vertices", meaning))
    return entries


def _swatch(canvas: Canvas, left: float, bottom: float, side: float, color: str) -> None:
    rim = _RIMS.get(color, color)
    square = Rectangle((left, bottom), side, side, fc=color, ec=rim, linewidth=1.2, clip_on=False)
    canvas.ax.add_patch(square)
    if color in SIGNS:
        sign(canvas.ax, left + side / 2, bottom + side / 2, color, side)
