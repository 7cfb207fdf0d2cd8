"""A fit: the matrix with its edits, each vertex's weight and edits in its row, and a key."""

from decimal import ROUND_FLOOR, Decimal, localcontext

import numpy as np
from matplotlib.transforms import Bbox

from ptg._tools.draw import fit_matrix, insets, panels
from ptg._tools.draw.canvas import Canvas
from ptg._tools.draw.coloring import Coloring, by_role, draw_strips
from ptg._tools.draw.fit_data import Positions, Table
from ptg._tools.draw.key import Entry, number, write_key
from ptg._tools.draw.matrix import Matrix, Side, place_matrix
from ptg._tools.text import counted

_MOST_IN_NETWORK = 100
# In font sizes.
_GAP, _STRIP = 1.2, 0.55
_WEIGHTS, _EDITS, _KEY, _NARROW_KEY = 10, 4.5, 17, 11
_WIDE = 70  # A narrower picture has no panels.
_SMALLEST_INSET = 7

_RULES = {
    "paired threshold": "sum to at least T = {:,} and differ by at\xa0most\xa0T",
    "threshold": "sum to at least T = {:,}",
    "unit interval": "differ by at most T = {:,}",
}


def draw_fit(canvas: Canvas, table: Table, attribute: Coloring | None) -> None:
    canvas.heading(*_heading(table))
    if not table.rows.size:
        return
    em, roles = canvas.font_size, by_role(table)
    colorings = [each for each in (roles, attribute) if each and each.key]
    wide = canvas.width >= _WIDE * em
    key_width = min((_KEY if wide else _NARROW_KEY) * em, 0.4 * canvas.width)
    room = canvas.width - key_width - em * (_GAP + wide * (_WEIGHTS + _EDITS + 2 * _GAP))
    rows = _side(table, table.rows)
    columns = rows if table.square else _side(table, table.columns)
    title = "Ties in order of weight" if wide else ""
    matrix = place_matrix(canvas, title, rows, columns, room, len(colorings) * (_STRIP * em + 1))
    box = matrix.box
    cell = min(box.height / len(matrix.cells[0]), box.width / len(matrix.cells[1]))
    fit_matrix.fill(matrix.ax, table, *matrix.cells, cell)
    for i, coloring in enumerate(colorings):
        draw_strips(canvas, matrix, table, coloring, 1 + i * (_STRIP * em + 1), _STRIP * em)
    left = (_panels(canvas, matrix, table) if wide else box.x1) + _GAP * em

    crowded = matrix.cells[0].step * matrix.cells[1].step > 1
    key = _key(table, crowded) + [entry for coloring in colorings for entry in coloring.key]
    large = bool(insets.focus(table))
    side = min(canvas.width - left - em, 0.4 * box.y1)
    end = write_key(canvas, left, box.y1, large * (side + 2.6 * em), key)
    side = min(canvas.width - left - em, end - 2.6 * em)
    if side >= _SMALLEST_INSET * em:
        bottom = max(min(box.y0, end - 2 * em - side), 0.6 * em)
        inset = Bbox.from_bounds(left + 0.6 * em, bottom, side, side)
        if large:
            insets.close_up(canvas, inset, matrix, table, roles)
        elif wide and table.totals.any() and len(table.totals) <= _MOST_IN_NETWORK:
            ax = canvas.panel(inset.bounds, "As a network")
            insets.network(ax, table, attribute or roles, side)


def _side(table: Table, positions: Positions) -> Side:
    strongest = np.argsort(-table.totals[positions], kind="stable").tolist()
    return Side(table.column("vertex", positions), strongest)


def _panels(canvas: Canvas, matrix: Matrix, table: Table) -> float:
    """Draw each row's weight and edits, and return where they end."""
    em, kinds, result = canvas.font_size, fit_matrix.layers(table), table.fit.result
    left: float = matrix.box.x1 + _GAP * em
    ax = matrix.panel(canvas, left, _WEIGHTS * em, "Weights")
    grey_rows = matrix.rows._replace(color=fit_matrix.KEPT)
    panels.weights(result.weights, result.threshold, ax, grey_rows)
    left += (_WEIGHTS + _GAP) * em
    edits = {kinds[name].color: table.column(name, table.rows) for name in ("removed", "added")}
    ax = matrix.panel(canvas, left, _EDITS * em, "Edits")
    panels.stacked(edits, matrix.cells[0], ax, matrix.rows)
    return left + _EDITS * em


def _heading(table: Table) -> tuple[str, str]:
    fit, kind = table.fit, f"{table.fit.graph_class} graph"
    size = counted(len(table.rows), "vertex", "vertices")
    if not table.square:
        size = f"{len(table.rows):,} by {len(table.columns):,} vertices"
    size += f", {counted(len(table.kept.rows) + len(table.removed.rows), 'edge')}."
    if len(fit.components) > 1:
        size += f" The model has {len(fit.components):,} components."
    if fit.kind is not None:
        rates = f"{fit.inside:.3g} within it and {fit.outside:.3g} outside"
        measure = "Density" if fit.kind == "presence" else "Mean strength"
        return f"An estimated {kind}", f"{size} {measure} is {rates}."
    if fit.cost == fit.edit_count == 0 and table.square and not table.unobserved.rows.size:
        return f"Already a {kind}", f"{size} No edit is needed."
    if table.counts_edits:
        title = f"{counted(fit.edit_count, 'edit')} from a {kind}"
        claim, bound = "is nearer", counted(int(fit.cost_bound), "edit")
    else:
        title = f"A {kind} at cost {number(fit.cost)}"
        with localcontext(prec=3, rounding=ROUND_FLOOR):  # Rounded up, it would not be proved.
            claim, bound = "costs less", f"{+Decimal(str(fit.cost_bound)):,f}"
    if fit.cost_bound:
        size += f" No such graph {claim}{'' if fit.proved else f' than {bound}'}."
    return title, size


def _key(table: Table, crowded: bool) -> list[Entry]:
    rule = _RULES[table.fit.graph_class].format(table.fit.result.threshold)
    rule = rule.replace(" = ", "\xa0=\xa0")
    key = [Entry("white", "the model", f"joins two vertices when their weights {rule}")]
    meanings = {
        "kept": "in the graph and the model",
        "removed": "in the graph only",
        "added": "in the model only",
        "negative": "outside the model",
    }
    kinds = fit_matrix.layers(table)
    for name, (pairs, color, sign) in kinds.items():
        ramp = table.shading and not sign
        shown = fit_matrix.shaded(color, np.linspace(0.15, 1, 4)) if ramp else color
        if len(pairs.rows):
            key.append(Entry(shown, f"{name}: {len(pairs.rows):,}", meanings.get(name, ""), sign))
    if table.shading and not crowded:
        for name, strength in ("cutoff", table.fit.cutoff), ("strongest", table.shading.strongest):
            shade = fit_matrix.shaded(kinds["kept"].color, table.shading(np.array(strength)))
            key.append(Entry(shade, f"{name}: {number(strength)}"))
    return key
