"""What the picture of a fit shows: the data and the model, in the fitted order."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import ptg

Positions = NDArray[np.int64]
Values = NDArray[np.float64]

_SHADE_AT_CUTOFF = 0.35


class Pairs(NamedTuple):
    """Each pair once, by its row and column, with a shade from 0 to 1."""

    rows: Positions
    columns: Positions
    shades: Values


class Shading(NamedTuple):
    """A power of the strength, chosen so that a few very strong ties do not bleach the rest."""

    cutoff: float
    strongest: float

    def __call__(self, strengths: Values) -> Values:
        share = np.clip(self.cutoff / self.strongest, 1e-9, 0.5)
        shades: Values = (abs(strengths) / self.strongest) ** np.emath.logn(share, _SHADE_AT_CUTOFF)
        return np.minimum(shades, 1)


class Table:
    """A fit as a square of all vertices, or as a rectangle of one mode by the other."""

    def __init__(
        self,
        graph: ptg.LabelledGraph,
        fit: ptg.Fit,
        weighted: bool,
        unobserved: Iterable[Iterable[Hashable]],
    ) -> None:
        self.fit, self.vertices = fit, fit.vertex_table()
        self._position_of = {v: position for position, v in enumerate(self.vertices["vertex"])}
        self.core, self.periphery = self.positions(fit.core), self.positions(fit.periphery)
        n, position = len(graph.labels), self.positions(graph.labels)
        added, hidden = (
            self.positions(chain.from_iterable(pairs)).reshape(-1, 2).T
            for pairs in (fit.added, unobserved)
        )
        self._in_rows = in_rows = np.zeros(n, bool)
        in_rows[position[[] if graph.rows is None else graph.rows]] = True
        # A fit that adds a pair within a mode was made without the modes.
        self.square = not 0 < in_rows.sum() < n or bool(np.equal(*in_rows[added]).any())
        self.rows, self.columns = (np.flatnonzero(x | self.square) for x in (in_rows, ~in_rows))
        self.first, self.end = self._joined_columns()

        arcs = np.array([position.repeat(np.diff(graph.indptr)), position[graph.indices]])
        keys, once = np.unique(self._keys(arcs), return_index=True)
        given = graph.strengths if weighted else None
        strengths = np.ones(len(once)) if given is None else given[once]
        gaps = np.union1d(self._keys(hidden), keys[np.isnan(strengths)])
        seen = (keys >= 0) & (strengths != 0) & ~np.isin(keys, gaps)
        keys, strengths = keys[seen], strengths[seen]
        self.totals = np.bincount(np.concatenate(np.divmod(keys, n)), np.tile(strengths, 2), n)
        varies = len(strengths) and strengths.min() < strengths.max()
        self.shading = Shading(fit.cutoff, abs(strengths).max()) if varies else None
        self.counts_edits = fit.cost == fit.edit_count and not varies

        ties = self._pairs(keys, self.shading(strengths) if self.shading else None)
        joined = (self.first[ties.rows] <= ties.columns) & (ties.columns < self.end[ties.rows])
        edge = strengths > 0
        self.kept, self.removed, self.negative = (
            Pairs(*(part[chosen] for part in ties))
            for chosen in (edge & joined, edge & ~joined, ~edge & ~joined)
        )
        self.added, self.unobserved = self._pairs(self._keys(added)), self._pairs(gaps[gaps >= 0])

    def positions(self, labels: Iterable[Hashable]) -> Positions:
        return np.fromiter(map(self._position_of.__getitem__, labels), np.int64)

    def column(self, name: str, positions: Positions) -> Sequence[int]:
        """Part of a column of the fit's ``vertex_table``."""
        return list(map(self.vertices[name].__getitem__, positions.tolist()))

    def _keys(self, ends: Positions) -> Positions:
        """A number for each pair of positions, or -1 if the table has no cell for it."""
        (u, v), in_rows = np.sort(ends, axis=0), self._in_rows
        row, column = np.where(in_rows[u] | self.square, (u, v), (v, u))
        has_cell = u != v if self.square else in_rows[u] != in_rows[v]
        return np.where(has_cell, row * len(in_rows) + column, -1)

    def _pairs(self, keys: Positions, shades: Values | None = None) -> Pairs:
        u, v = np.divmod(keys, len(self._in_rows))
        shades = np.ones(len(keys)) if shades is None else shades
        return Pairs(self.rows.searchsorted(u), self.columns.searchsorted(v), shades)

    def _joined_columns(self) -> list[Positions]:
        """The first column that the model joins to each row, and one past the last."""
        weights, threshold = np.array(self.vertices["weight"]), self.fit.result.threshold or 1
        rows, columns = weights[self.rows], weights[self.columns]
        least = np.maximum(threshold - rows, rows - threshold)
        if self.fit.graph_class == "threshold":
            return [columns.searchsorted(threshold - rows), np.full_like(rows, len(columns))]
        if self.fit.graph_class == "unit interval":
            least = rows - threshold
        return [columns.searchsorted(least), (columns - threshold).searchsorted(rows, "right")]
