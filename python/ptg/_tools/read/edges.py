"""The pairs that a file lists, and the simple graph that they make."""

import re
from collections.abc import Collection, Hashable, Sequence
from enum import Enum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ptg import InputError, LabelledGraph, csr
from ptg._tools.read.messages import Notes, error_at, setting, shown
from ptg._tools.read.options import FORMATS
from ptg._tools.text import counted

Ends = NDArray[np.int32]
Strengths = NDArray[np.float64]


class Loaded(NamedTuple):
    """A simple graph, with how it was read and what was ignored or decided on the way."""

    graph: LabelledGraph
    edge_count: int
    loops: int
    repeats: int
    notes: tuple[str, ...]
    reading: str  # Such as "an edge list (gzip, split at ',', columns 0 and 1)".
    unread_strengths: str | None = None  # Where the file has strengths that vary, if unread.


class Pairs(Enum):
    """What a listed pair of vertices stands for, by its name in ``csr.ListedPairs``."""

    EDGES = "edges"
    ARCS = "arcs"  # The file calls itself directed.
    ENTRIES = "entries"  # A matrix, which must hold each entry's mirror image.
    MIRRORED_ENTRIES = "half entries"  # A matrix or lists, which may hold or imply them.


class Listing:
    """Pairs of positions in ``labels``, as a file of some format lists them."""

    def __init__(
        self, format: str, labels: Sequence[Hashable] = (), pairs: Pairs = Pairs.EDGES
    ) -> None:
        self.format = format
        self.labels = labels
        self.pairs = pairs
        self.rows: Sequence[int] | Ends | None = None  # The first mode, if there are two.
        self._parts: list[list[NDArray[Any]]] = []  # Tails, heads and perhaps strengths.
        self._length = 0
        self._lines: list[tuple[int, range | Ends]] = []

    def __len__(self) -> int:
        return self._length

    def add(
        self,
        tails: ArrayLike,
        heads: ArrayLike,
        lines: ArrayLike = (),
        strengths: ArrayLike | None = None,
    ) -> None:
        """Append pairs, with strengths always or never. Arrays of the right type are not copied.

        The ascending lines are kept only if the pairs may yet be refused.
        """
        numbers = np.asarray(lines)
        if len(numbers) and (self.pairs in (Pairs.ARCS, Pairs.ENTRIES) or strengths is not None):
            steady = (np.diff(numbers) == 1).all()
            kept = range(numbers[0], numbers[-1] + 1) if steady else numbers.astype(np.int32)
            self._lines.append((len(self), kept))
        part: list[NDArray[Any]] = [np.ascontiguousarray(x, np.int32) for x in (tails, heads)]
        self._parts.append(part if strengths is None else [*part, np.asarray(strengths, float)])
        self._length += len(part[0])

    def _joined(self) -> list[NDArray[Any]]:
        if len(self._parts) > 1:
            self._parts = [list(map(np.concatenate, zip(*self._parts, strict=True)))]
        return self._parts[0] if self._parts else [np.empty(0, np.int32)] * 2

    def ends(self) -> tuple[Ends, Ends]:
        tails, heads, *_ = self._joined()
        return tails, heads

    def strengths(self) -> Strengths | None:
        return next(iter(self._joined()[2:]), None)

    def weigh_alike(self) -> None:
        self._joined()[2:] = [np.ones(len(self))]

    def relabel(self, positions: ArrayLike, labels: Sequence[Hashable]) -> None:
        """Move vertex ``v`` to ``positions[v]`` among new labels."""
        self._joined()[:2] = (np.asarray(positions, np.int32)[ends] for ends in self.ends())
        self.labels = labels

    def line_of(self, position: int) -> int:
        """The line of a pair, or 0 if that is not known."""
        for first, lines in self._lines:
            if first <= position < first + len(lines):
                return int(lines[position - first])
        return 0

    def is_mutual(self) -> bool:
        """Whether each pair is also listed the other way round."""
        return _same(*_halves(self))


def two_mode(
    format: str, rows: Sequence[Hashable], columns: Sequence[Hashable], notes: Notes
) -> Listing:
    """A listing of no pairs yet, whose vertices are the rows and then the columns."""
    labels: Sequence[Hashable] = [*rows, *columns]
    # A set of the names themselves is slow if they are made to share a hash.
    if not set(map(hash, rows)).isdisjoint(map(hash, columns)):
        labels = [("row", name) for name in rows] + [("column", name) for name in columns]
        notes.facts.append("with 'row' or 'column' before each name")
    listing = Listing(format, labels)
    listing.rows = range(len(rows))
    return listing


def are_two_modes(
    rows: Collection[Hashable], columns: Collection[Hashable], notes: Notes, line: int = 0
) -> bool:
    """Whether a table's names are of two kinds. If it is square and most agree, it has a typo."""
    top = set(columns)
    unmatched = [name for name in rows if name not in top]
    shared = len(rows) - len(unmatched)
    if len(rows) == len(columns) and 2 * shared >= len(rows):
        if not unmatched:
            return False
        raise error_at(
            line,
            f"the row {shown(unmatched[0])} has no column of its name; "
            f"if rows and columns are different things, pass {setting('two_mode', True)}",
        )
    if shared:
        notes.add(
            f"the table was read as two modes, though {counted(shared, 'name')} on its side "
            f"recur at its top; confirm that with {setting('two_mode', True)}"
        )
    return True


def take_sources_as_rows(listing: Listing) -> None:
    """Make two modes of declared vertices, by the end of the pairs at which each stands."""
    tails, heads = listing.ends()
    listing.rows = np.unique(tails)
    if len(both := np.intersect1d(listing.rows, heads)):
        vertex = shown(listing.labels[both[0]])
        raise InputError(f"two modes were asked for, but {vertex} is both a source and a target")


def simplify(listing: Listing, symmetrize: bool, notes: Notes) -> Loaded:
    """Drop and count loops and repeats, and refuse direction unless told to ignore it."""
    tails, heads = listing.ends()
    loops = int(np.count_nonzero(tails == heads))
    non_loops = len(listing) - loops
    # Between two modes, an arc says only which end is of which.
    if listing.pairs is Pairs.ARCS and non_loops and not symmetrize and listing.rows is None:
        raise _direction_error(listing)

    strengths, gaps = listing.strengths(), 0
    if strengths is not None:
        indptr, indices, strengths = _ties(listing, strengths, symmetrize)
        gaps = int(np.isnan(strengths).sum()) // 2
        distinct = len(indices) // 2
        if distinct < non_loops:
            distinct = _distinct_pairs(listing, csr.from_edges(len(indptr) - 1, tails, heads)[1])
    elif listing.pairs is Pairs.ENTRIES and not symmetrize:
        (indptr, indices), falling = _halves(listing)
        if not _same((indptr, indices), falling):
            raise _direction_error(listing)
        distinct = len(indices)
    else:
        indptr, indices = csr.from_edges(len(listing.labels), tails, heads)
        distinct = len(indices) // 2
        if distinct < non_loops:
            distinct = _distinct_pairs(listing, indices)

    repeats = non_loops - distinct
    outcomes = (
        (loops, "loop", "dropped"),
        (repeats, "repeated edge", "dropped" if strengths is None else "merged"),
        (gaps, "pair", "unobserved"),
    )
    facts = notes.facts + [f"{counted(k, what)} {outcome}" for k, what, outcome in outcomes if k]
    graph = LabelledGraph(listing.labels, indptr, indices, strengths=strengths, rows=listing.rows)
    if graph.rows is not None:
        columns = len(graph.labels) - len(graph.rows)
        facts.append(f"two modes of {len(graph.rows):,} and {columns:,} vertices")
    reading = FORMATS.get(listing.format, listing.format)
    if facts:
        reading += f" ({', '.join(facts)})"
    edge_count = len(indices) // 2 - gaps
    return Loaded(graph, edge_count, loops, repeats, tuple(notes.all), reading, notes.strengths)


def _distinct_pairs(listing: Listing, indices: NDArray[Any]) -> int:
    """Where pairs have a direction, a mirror image is no repeat."""
    if listing.pairs is Pairs.EDGES:
        return len(indices) // 2
    return sum(len(half[1]) // 2 for half in _halves(listing))


def _ties(
    listing: Listing, strengths: Strengths, symmetrize: bool
) -> tuple[NDArray[Any], NDArray[Any], Strengths]:
    """Have the core combine the strengths, and give its refusal a line and the file's names."""
    (tails, heads), labels = listing.ends(), listing.labels
    matrix = listing.pairs is Pairs.ENTRIES and not symmetrize
    try:
        return csr.from_ties(len(labels), tails, heads, strengths, matrix=matrix)
    except InputError as error:
        if not error.vertices:
            raise
        u, v = error.vertices
        listed = (np.minimum(tails, heads) == min(u, v)) & (np.maximum(tails, heads) == max(u, v))
        line = listing.line_of(int(np.where(listed, 1 + np.isinf(strengths), 0).argmax()))
        cause = re.sub(r"vertex (\d+)", lambda vertex: shown(labels[int(vertex[1])]), str(error))
        if cause.startswith("the matrix is not symmetric"):
            cause += f"; to add up the two directions, pass {setting('symmetrize', True)}"
        error.args, error.vertices = error_at(line, cause).args, (labels[u], labels[v])
        raise


_Arrays = tuple[NDArray[Any], NDArray[Any]]


def _halves(listing: Listing) -> tuple[_Arrays, _Arrays]:
    """The graph of the pairs that rise, and that of those that fall."""
    tails, heads = listing.ends()
    n = len(listing.labels)
    # A pair of the other kind becomes a loop, which is dropped.
    return (
        csr.from_edges(n, tails, np.maximum(tails, heads)),
        csr.from_edges(n, tails, np.minimum(tails, heads)),
    )


def _same(one: _Arrays, other: _Arrays) -> bool:
    return all(map(np.array_equal, one, other))


def _first_one_way(listing: Listing, step: int = 1 << 20) -> int:
    """The first arc without a reverse or, if each has one, the first arc."""
    tails, heads = listing.ends()
    n = np.int64(len(listing.labels))
    arcs = tails.astype(np.int64) * n + heads
    arcs.sort()
    for start in range(0, len(arcs), step):
        reverses = heads[start : start + step].astype(np.int64) * n + tails[start : start + step]
        found = arcs.take(np.searchsorted(arcs, reverses), mode="clip") == reverses
        if not found.all():
            return start + int(found.argmin())
    return int((tails != heads).argmax())


def _direction_error(listing: Listing) -> InputError:
    position = _first_one_way(listing)
    tail, head = (listing.labels[int(ends[position])] for ends in listing.ends())
    u, v = shown(tail), shown(head)
    if listing.pairs is Pairs.ARCS:
        cause = f"the graph is directed, with an arc from {u} to {v}"
    else:
        cause = f"the matrix is not symmetric: it joins {u} to {v} but not {v} to {u}"
    cause += f"; to read an arc in either direction as an edge, pass {setting('symmetrize', True)}"
    return InputError(*error_at(listing.line_of(position), cause).args, vertices=(tail, head))
