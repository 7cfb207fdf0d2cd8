"""A fit: the matrix with its edits, each vertex's weight and edits in its row, and a key."""

import ptg
from ptg._tools.draw import fit_matrix, fit_panels, insets
from ptg._tools.draw.canvas import Canvas
from ptg._tools.draw.fit_matrix import Edits, View
from ptg._tools.draw.key import write_key
from ptg._tools.draw.matrix import place_matrix
from ptg._tools.text import counted

_MATRIX_SHARE = 0.54  # Of the width.
_WEIGHTS_SHARE = 0.66  # Of the two panels beside the matrix.
# In font sizes.
_GAP, _GAP_BEFORE_KEY, _KEY_WIDTH = 1.1, 3.4, 17.5
_PANELS_WIDTH = 4, 22  # At least, and at most.
_SMALLEST_INSET = 8


def draw_fit(canvas: Canvas, graph: ptg.LabelledGraph, fit: ptg.Fit) -> None:
    table = fit.vertex_table()
    edits = Edits.in_order(graph, fit, table["vertex"], table["role"].count("light"))
    _heading(canvas, fit, edits)
    if edits.vertex_count == 0:
        return

    matrix = place_matrix(
        canvas, "Adjacency in order of weight", table["vertex"], edits.light_count, _MATRIX_SHARE
    )
    fit_matrix.fill(matrix.ax, edits, View(0, 0, edits.vertex_count, matrix.span), matrix.side)

    em = canvas.font_size
    left = matrix.left + matrix.side + _GAP * em
    least, most = _PANELS_WIDTH
    width = em * min(
        max((canvas.width - left) / em - _GAP - _GAP_BEFORE_KEY - _KEY_WIDTH, least), most
    )
    weights = canvas.panel(left, matrix.bottom, _WEIGHTS_SHARE * width, matrix.side, "Weight")
    left += _WEIGHTS_SHARE * width + _GAP * em
    counts = canvas.panel(left, matrix.bottom, (1 - _WEIGHTS_SHARE) * width, matrix.side, "Edits")
    fit_panels.weights(weights, matrix, table["weight"], fit.result.threshold or 1)
    fit_panels.edit_counts(counts, matrix, table["added"], table["removed"])
    if fit.graph_class != "unit interval":
        fit_panels.name_roles(counts, matrix)

    left += (1 - _WEIGHTS_SHARE) * width + _GAP_BEFORE_KEY * em
    below_key = write_key(canvas, left, matrix.bottom + matrix.side + 1.6 * em, fit, edits)
    side = min(canvas.width - left - em, below_key - matrix.bottom - 1.6 * em)
    if side >= _SMALLEST_INSET * em:
        insets.draw_inset(canvas, matrix, edits, left, side)


def _heading(canvas: Canvas, fit: ptg.Fit, edits: Edits) -> None:
    vertices = counted(edits.vertex_count, "vertex", "vertices")
    size = f"{vertices}, {counted(edits.edges.shape[1], 'edge')}."
    kind = f"{fit.graph_class} graph"
    if fit.edit_count == 0:
        canvas.heading(f"Already a {kind}", f"{size} No edit is needed.")
        return
    if fit.optimal:
        proved = f"It is proved that no {kind} is nearer."
    else:
        bound = counted(fit.lower_bound, "edit")
        proved = f"It is proved that no {kind} is nearer than {bound}."
    canvas.heading(f"{counted(fit.edit_count, 'edit')} from a {kind}", f"{size} {proved}")
