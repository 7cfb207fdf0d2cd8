"""A colour for each vertex, by its role or by an attribute, and the strips that show it."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_rgb

from ptg import InputError, InputTypeError
from ptg._tools.draw.canvas import SHARP_CELLS, Canvas
from ptg._tools.draw.fit_data import Positions, Table, Values
from ptg._tools.draw.key import Entry, number
from ptg._tools.draw.matrix import Matrix

CORE, PERIPHERY = "#6a2c91", "#e0b530"

_WHITE, _OTHERS = to_rgb("white"), to_rgb("#c7c7c7")
# Matplotlib's twenty without the greys, and first those least like the matrix's own.
_PALETTE = colormaps["tab20"]([4, 12, 18, 10, 6, 16, 0, 2, 8, 5, 13, 19, 11, 7, 17, 1, 3, 9])[:, :3]
_RAMP = colormaps["viridis"](np.linspace(0, 1, 64))[:, :3]
_SAMPLES = 8  # Of the vertices that share a cell.


class Coloring(NamedTuple):
    codes: Positions  # By position in the fitted order, a row of the palette.
    palette: Values
    key: list[Entry]


def by_role(table: Table) -> Coloring:
    codes = np.zeros(len(table.totals), np.int64)
    codes[table.periphery], codes[table.core] = 1, 2
    key = [
        Entry(CORE, f"core: {len(table.core):,}", "the periphery's neighbours"),
        Entry(PERIPHERY, f"periphery: {len(table.periphery):,}", "joined only to the core"),
    ]
    palette = np.array([_WHITE, to_rgb(PERIPHERY), to_rgb(CORE)])
    return Coloring(codes, palette, key if codes.any() else [])


def by_attribute(G: Any, labels: Sequence[Hashable], table: Table, color: Any) -> Coloring:
    """``labels`` are G's own, in its order. Measurements get a ramp, and all else categories."""
    given = _attribute(G, labels, color) if isinstance(color, str) else color
    if not hasattr(given, "items"):
        raise InputTypeError(f"color must be a name or a mapping, not {type(color).__name__}")
    known = {v: x for v, x in given.items() if x is not None and str(x) not in ("nan", "<NA>")}
    values = [known.get(v) for v in table.vertices["vertex"]]
    present = [x for x in values if x is not None]
    if not present and values:
        named = f"the attribute {color!r}" if isinstance(color, str) else "a value in color"
        raise InputError(f"no vertex has {named}")
    counts, title = Counter(map(str, present)), getattr(color, "name", None) or "vertices"
    numeric = all(isinstance(x, Real) and np.isfinite(float(x)) for x in present)
    key = [Entry(None, color if isinstance(color, str) else title)]
    if numeric and (len(counts) > len(_PALETTE) or any(x % 1 for x in present)):
        low, high = float(min(present)), float(max(present))
        codes = np.interp(np.array(present, float), (low, high), (1, len(_RAMP))).round()
        palette = [_WHITE, *_RAMP]
        key.append(Entry(_RAMP, f"{number(low)} to {number(high)}"))
    else:
        rank = {str(x): x if numeric else str(x) for x in present}
        names = sorted(dict(counts.most_common(len(_PALETTE))), key=rank.__getitem__)
        code_of = {name: code for code, name in enumerate(names, 1)}
        codes = np.array([code_of.get(str(x), len(names) + 1) for x in present])
        palette = [_WHITE, *_PALETTE[: len(names)], _OTHERS]
        key += map(Entry, _PALETTE, names)
        if len(counts) > len(names):
            key.append(Entry(_OTHERS, "any other"))
    if len(present) < len(values):
        key.append(Entry(_WHITE, "no value"))
    by_position = np.zeros(len(values), np.int64)
    by_position[np.array([x is not None for x in values], bool)] = codes
    return Coloring(by_position, np.array(palette), key)


def _attribute(G: Any, labels: Sequence[Hashable], name: str) -> Mapping[Hashable, Any]:
    if hasattr(G, "vs"):  # igraph
        return dict(zip(labels, (v.attributes().get(name) for v in G.vs), strict=True))
    if hasattr(G, "node_indices"):  # rustworkx
        payloads = zip(labels, G.nodes(), strict=True)
        return {v: x.get(name) for v, x in payloads if isinstance(x, Mapping)}
    if hasattr(G, "nodes"):
        return dict(G.nodes(data=name))
    raise InputError(f"a {type(G).__name__} has no vertex attributes: pass color={{vertex: value}}")


def draw_strips(
    canvas: Canvas, matrix: Matrix, table: Table, coloring: Coloring, away: float, width: float
) -> None:
    """A strip on the left of the matrix and one below it, ``away`` points from it."""
    x, y, across, down = matrix.box.bounds
    left = canvas.panel((x - away - width, y, width, down))
    below = canvas.panel((x, y - away - width, across, width))
    sides = zip((left, below), (table.rows, table.columns), matrix.cells, strict=True)
    for ax, positions, cells in sides:
        codes = coloring.codes[positions[cells.start : cells.stop]]
        codes = np.pad(codes, (0, -len(codes) % cells.step), "edge").reshape(len(cells), -1)
        # A cell shows its vertices' colours side by side, and always the last, which is the core's.
        sample = np.linspace(cells.step - 1, 0, min(cells.step, _SAMPLES)).round().astype(int)
        image = coloring.palette[np.sort(codes)[:, sample]]
        start, end = cells.start - 0.5, cells.start + codes.size - 0.5
        if ax is left:
            ax.imshow(image, extent=(1, 0, end, start), **SHARP_CELLS)
            ax.set(xlim=(0, 1), ylim=matrix.ax.get_ylim())
        else:
            ax.imshow(image.swapaxes(0, 1), extent=(start, end, 0, 1), **SHARP_CELLS)
            ax.set_xlim(matrix.ax.get_xlim())
        ax.set_axis_off()
