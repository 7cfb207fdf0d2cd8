"""What repeated fits show: the null distribution, and the range of each vertex's position."""

import numpy as np

import ptg
from ptg._tools.draw import marks, panels
from ptg._tools.draw.canvas import INK, PLAIN_TEXT, RED, Canvas
from ptg._tools.draw.coloring import CORE, PERIPHERY
from ptg._tools.draw.fit_matrix import KEPT
from ptg._tools.draw.key import Entry, number, write_key
from ptg._tools.draw.matrix import Side, place_matrix
from ptg._tools.text import counted

_MOST_BINS = 60
_SHARES, _KEY = 4, 8.5  # Widths, in font sizes.


def draw_significance(canvas: Canvas, study: ptg.Significance) -> None:
    values, em = np.array(study.null_values), canvas.font_size
    canvas.heading(
        f"p = {study.p_value:.2g} against {counted(study.runs, 'random network')}",
        f"They have the network's {study.null}. Lower is better.",
    )
    left, bottom = 4.2 * em, 3.2 * em
    width, height = np.maximum([canvas.width - left - 2 * em, canvas.top - bottom - 1.4 * em], em)
    ax = canvas.panel((left, bottom, width, height))
    low, high = min(values.min(), study.observed), max(values.max(), study.observed)
    step = (high - low) / _MOST_BINS or 1
    if whole := not (values % 1).any():  # Each bar takes equally many whole numbers.
        step, low = np.ceil(step), low - 0.5
    bins = [low + step * i for i in range(int((high - low) // step) + 2)]
    ax.hist(values, bins, color=KEPT, rwidth=0.9)
    ax.axvline(study.observed, color=RED, linewidth=1.5)
    ax.locator_params("x", nbins=max(int(width / (6 * em)), 1), integer=whole)
    ax.xaxis.set_major_formatter(lambda x, _: f"{x:,.9g}")
    panels.number_ticks(ax.yaxis)
    ax.spines[["top", "right"]].set_visible(False)
    ax.set_xlabel(study.measure, fontsize=em, labelpad=2, **PLAIN_TEXT)
    ax.set_ylabel("random networks", fontsize=em, labelpad=2, **PLAIN_TEXT)
    across = ax.transLimits.transform((study.observed, 0))[0]
    shift, side = (-em, "left") if across < 0.5 else (em, "right")
    note = f"this network: {number(study.observed)}"
    canvas.text(left + across * width + shift, bottom + height + 0.4 * em, note, color=RED, ha=side)


def draw_stability(canvas: Canvas, study: ptg.Stability) -> None:
    table, em = study.vertex_table(), canvas.font_size
    canvas.heading(
        f"Positions in {counted(study.runs, 'run')}",
        "A bar spans nine tenths of the runs, and a dot marks the fit.",
    )
    if not table["vertex"]:
        return
    in_core = np.array(table["core_share"])
    rows = Side(table["vertex"], np.argsort(-in_core)[: np.count_nonzero(in_core)].tolist())
    room = max(canvas.width - (_SHARES + _KEY + 2) * em, canvas.width / 2)
    matrix = place_matrix(canvas, "Range", rows, None, room)
    box, cells = matrix.box, matrix.cells[0]
    height = matrix.rows.height * cells.step
    first, last, fitted = (
        np.column_stack([panels.cell_means(table[x], cells) for x in (name, "position")])
        for name in ("first_position", "last_position", "position")
    )
    half = 0.5, min(0.25, 5 / height) * cells.step
    marks.boxes(matrix.ax, height, first - half, last + half, KEPT)
    marks.dots(matrix.ax, height, fitted, INK, float(np.clip(0.5 * height, 1.2, 5)))
    shares = {CORE: table["core_share"], PERIPHERY: table["periphery_share"]}
    ax = matrix.panel(canvas, box.x1 + em, _SHARES * em, "Share")
    panels.stacked(shares, cells, ax, matrix.rows)
    key = [Entry(CORE, "core"), Entry(PERIPHERY, "periphery")]
    write_key(canvas, box.x1 + (_SHARES + 2) * em, box.y1, 0, key)
