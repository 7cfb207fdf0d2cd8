"""A member near any graph, in the caller's labels."""

from __future__ import annotations

import html
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from ptg._binding import calls
from ptg._binding.fields import Groups, IndexArray
from ptg._binding.fit import Roles, roles
from ptg._errors import InputError, InputTypeError, Label, VerificationError, warn
from ptg._library.attributes import attributes_of
from ptg._library.convert import GraphLike, Rows, to_labelled
from ptg._library.convert.strengths import Weight, unused_strengths
from ptg._library.fit_certificate import Findings, FitCertificate, Report
from ptg._library.frozen import on_first_use
from ptg._library.graph import (
    CreateUsing,
    Graph,
    LabelledGraph,
    require_undirected,
    unchecked_graph,
)
from ptg._library.labels import errors_in, groups_of, labels_of, permutation
from ptg._library.observations import Unobserved, observe
from ptg._library.progress import Progress
from ptg._library.rationals import lend_weighting
from ptg._library.renumbering import renumbered
from ptg._library.result import InLabels, Obstruction, Result, Vertices
from ptg._library.scalars import brief
from ptg._library.search import DataKind, FitClass, Search, Stop, for_estimate

Pairs = tuple[tuple[Label, Label], ...]

_MOST_NAMED = 12


def fit(
    G: GraphLike,
    *,
    weight: Weight = None,
    cutoff: float | None = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
    graph_class: FitClass | str = "paired threshold",
    start: Fit | Result | None = None,
    order: Iterable[Hashable] | None = None,
    effort: float = 1.0,
    seed: int = 0,
    time_limit: float | None = None,
    stop: Stop = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Fit:
    """Find a member of low cost, and prove a lower bound on the cost of any.

    Joining a pair scores ``strength / cutoff - 1``, or 0 if it is unobserved or within a mode.
    A member's cost is the positive scores that it leaves out and the negative ones that it takes
    in, without their signs. For a plain graph that is the number of edges added and removed.
    Memory is linear in the vertices and the listed pairs, and Ctrl-C cancels the search.

    Parameters
    ----------
    G, weight, rows
        The graph, its strengths and the first of its two modes, as for ``to_labelled``. Without
        ``weight`` each edge has strength 1, with a warning if G has strengths that vary;
        ``weight=False`` says that this is meant.
    cutoff
        The strength above which a pair is better joined; by default half the mean positive one.
    unobserved
        Pairs of vertices of which nothing is known, even if G has them.
    graph_class
        "paired threshold", or one of the two classes within it: "unit interval" or "threshold".
    start
        A fit or a yes on the same vertices, to go on from. The new fit costs no more than it does.
    order
        Every vertex once. The fit is then the cheapest member whose weights rise along it.
    effort
        Multiplies the work done, up to 1,000,000. It counts steps and not seconds.
    seed
        Unless it stops early, the same data, effort and seed give the same fit on any threads.
    time_limit
        Return the best so far after about so many seconds, if the effort is not yet spent.
    stop
        A ``threading.Event``, or a function that is called now and then on the calling thread.
        Once it is set or true, the best so far is returned.
    threads
        At most how many threads work; by default one per processor.
    progress
        Whether a run of over a second shows its progress, if standard error is a terminal. Or a
        function, to be called now and then on the calling thread with the share of the work that
        is done and the least cost so far, rounded up. If it raises, the fit is cancelled.

    Raises
    ------
    InputError
        If the graph is directed, asymmetric or malformed, a strength is infinite, an edge lies
        within a mode, or the scores add up past 2^53 millionths.

    Examples
    --------
    >>> G = nx.cycle_graph("abcde")
    >>> ptg.fit(G)
    <Fit for 5 vertices: 1 edit from paired threshold, optimal>
    >>> G.edges["c", "d"]["hours"] = 0.75
    >>> G.add_edges_from(["ab", "bc", "de", "ea"], hours=3)
    >>> f = ptg.fit(G, weight="hours", cutoff=0.5)
    >>> f.removed, f.cost
    ((('c', 'd'),), 0.5)
    >>> ptg.verify(G, f, weight="hours")
    """
    return _fit(**locals())


def estimate(G: GraphLike, *, kind: DataKind | str = "detect", **options: Any) -> Fit:
    """``fit`` at the cutoff that makes the data most likely, which finds loose structure too.

    Strengths are taken to have one mean inside the member and another outside. The result is a
    ``Fit`` that also has ``kind``, ``inside``, ``outside`` and ``bits_saved``. ``verify`` checks
    it at its cutoff; the choice of that is a search, and has no proof.

    Parameters
    ----------
    kind
        What the strengths are: "presence" (0 or 1), "counts" (whole and not negative) or
        "measurements". By default, the first of these that they all are.
    options
        Those of ``fit``, but for ``cutoff``.

    Examples
    --------
    >>> e = ptg.estimate(nx.les_miserables_graph(), weight="weight", effort=0.1)
    >>> e.kind, e.outside < e.cutoff < e.inside
    ('counts', True)
    """
    return _fit(G, **for_estimate(fit, kind, options))


def _fit(
    G: GraphLike,
    weight: Weight,
    unobserved: Unobserved,
    rows: Rows,
    start: Fit | Result | None,
    order: Iterable[Hashable] | None,
    **settings: Any,
) -> Fit:
    search = Search(**settings)
    yes = start.result if isinstance(start, Fit) else start
    if not isinstance(yes, Result | None):
        raise InputTypeError(f"start is {brief(start)}, but must be a ptg.Fit or Result")
    data = observe(G, weight, unobserved, rows)
    if weight is None and (option := unused_strengths(G, data.graph)):
        warn(f"the ties' strengths vary, and are ignored: pass {option}, or else weight=False")
    labels = data.graph.labels
    member = None
    if yes is not None:
        member = renumbered(yes._certificate, yes._labels, labels, "start", InputError)
    numbers = None if order is None else permutation(order, labels, "order", InputError)
    attributes = attributes_of(G, labels)
    with errors_in(labels, G):
        found = Fit(labels, search.run(data, member, numbers))
    vars(found)["_attributes"] = attributes
    return found


class Fit(InLabels[FitCertificate], Findings):
    """A member near a graph, with its cost and a proved bound on any, in the graph's own labels.

    Each attribute is built when first read. A fit is immutable, holds on to neither the graph
    nor the library, and pickles in a form that all later versions will open.
    ``Fit(labels, certificate)`` makes one from a ``csr.FitCertificate``, as for a ``Result``.

    >>> f = ptg.fit(nx.petersen_graph())
    >>> f.cost_bound <= f.cost == len(f.added) + len(f.removed)
    True
    >>> ptg.is_paired_threshold(f.edited_graph())
    True
    """

    __module__ = "ptg"
    _CERTIFICATE_TYPE = FitCertificate

    @property
    def graph_class(self) -> str:
        """The class that the edited graph is in."""
        return self._certificate.edited.graph_class

    @on_first_use
    def core(self) -> Vertices:
        """The neighbours of the periphery, by ascending weight. They are all joined."""
        return labels_of(self._order[self._roles.core[self._order]], self._labels)

    @on_first_use
    def periphery(self) -> Vertices:
        """The vertices that hang on the core, by ascending weight. No two are joined.

        Both belong to the member's graph and not to its weights: twins share a role, and a unit
        interval graph has neither. A vertex with no neighbour is in neither.
        """
        return labels_of(self._order[self._roles.periphery[self._order]], self._labels)

    @on_first_use
    def components(self) -> tuple[Vertices, ...]:
        """The member's connected components, the largest first, each by ascending weight."""
        numbers = self._roles.component[self._order]
        starts = np.append(0, np.bincount(numbers).cumsum())
        vertices = self._order[np.argsort(numbers, kind="stable")]
        return groups_of(Groups(starts, vertices), self._labels)

    @property
    def edit_count(self) -> int:
        """How many pairs are added or removed."""
        return self._certificate.edit_count

    @on_first_use
    def added(self) -> Pairs:
        """The pairs that the member joins and the graph does not: none unobserved or in a mode."""
        return self._pairs(self._certificate.added)

    @on_first_use
    def removed(self) -> Pairs:
        """The graph's edges that the member lacks."""
        return self._pairs(self._certificate.removed)

    @on_first_use
    def result(self) -> Result:
        """The yes of the edited graph, with its ordering, weights and threshold."""
        return Result(self._labels, self._certificate.edited)

    @property
    def lower_bound(self) -> int:
        """The number of ``obstructions``. No member is fewer edits away."""
        return self._certificate.lower_bound

    @on_first_use
    def obstructions(self) -> tuple[Obstruction, ...]:
        """Obstructions in a plain graph as it was given, of which no two share a pair."""
        groups = groups_of(self._certificate.obstructions, self._labels)
        return tuple(map(Obstruction, self._certificate.obstruction_names, groups))

    @property
    def optimal(self) -> bool:
        """Whether ``edit_count`` is ``lower_bound``. ``proved`` is true more often."""
        return self._certificate.optimal

    @property
    def report(self) -> Report | None:
        """The search's settings and the library's version, if they are known."""
        return self._certificate.report

    @on_first_use
    def edited(self) -> LabelledGraph:
        """The member as arrays, with the unobserved pairs and those within a mode that it joins."""
        weights, threshold = self._weights(), self.result.threshold
        # Each of the two smaller classes has one condition, so the other must always hold.
        thresholds = {
            "threshold": (threshold, int(weights.max(initial=1))),
            "unit interval": (1, threshold),
        }.get(self.graph_class, (threshold, threshold))
        arrays = calls.graph_from_weights(lend_weighting(self._labels, weights, *thresholds))
        for array in arrays:
            array.flags.writeable = False
        return unchecked_graph(self._labels, *arrays)

    def edited_graph(
        self, source: Graph | None = None, *, create_using: CreateUsing = None
    ) -> Graph:
        """The member in NetworkX, with the columns of ``vertex_table`` as node attributes.

        It has ``G.graph["threshold"]``, and the attributes of a NetworkX or igraph input, with
        ``input_`` in front of a name that is taken. A saved fit has lost those, and takes them from
        ``source``. ``create_using`` is an undirected graph type, or a graph to clear and fill.
        """
        require_undirected(create_using)
        attributes = vars(self).get("_attributes")
        if source is not None:
            attributes = attributes_of(source, to_labelled(source).labels)
        G, table = self.edited.to_networkx(create_using), self.vertex_table()
        G.graph["threshold"] = self.result.threshold
        for vertex, *row in zip(table.pop("vertex"), *table.values(), strict=True):
            G.nodes[vertex].update(zip(table, row, strict=True))
        if attributes:
            attributes.add_to(G)
        return G

    def vertex_table(self) -> dict[str, list[Any]]:
        """A row for each vertex, by ascending weight, as columns that ``pandas.DataFrame`` takes.

        They are "vertex"; "position", from 0; "weight"; "role", which is "light" or "heavy"; the
        numbers of pairs at the vertex that are "added", "removed", and either ("edits"); whether
        it is in the "core" and in the "periphery"; the index of its "component"; and its "degree"
        in the network. A light vertex weighs less than half the threshold, unless the class is
        unit interval.

        >>> sorted(ptg.fit(nx.cycle_graph("abcde")).vertex_table()["edits"])
        [0, 0, 0, 1, 1]
        """
        order, found, filled = self._order, self._roles, self._costs.filled
        added, removed = (
            np.bincount(pairs.reshape(-1), minlength=len(order))
            for pairs in (self._certificate.added, self._certificate.removed)
        )
        by_vertex = {
            "added": added,
            "removed": removed,
            "edits": added + removed,
            "core": found.core,
            "periphery": found.periphery,
            "component": found.component,
            "degree": found.degree - added + removed - (0 if filled is None else filled),
        }
        return {
            "vertex": list(labels_of(order, self._labels)),
            "position": list(range(len(order))),
            "weight": self._weights()[order].tolist(),
            "role": ["light"] * found.light_count + ["heavy"] * (len(order) - found.light_count),
        } | {name: column[order].tolist() for name, column in by_vertex.items()}

    def summary(self) -> dict[str, Any]:
        """The fit's figures, with the size of each list, as a row for a table of many fits.

        >>> row = ptg.fit(nx.star_graph(4)).summary()
        >>> row["core"], row["periphery"], row["components"], row["isolated"], row["cost"]
        (1, 4, 1, 0, 0)
        """
        components = np.bincount(self._roles.component)
        sizes = {
            "vertices": len(self._labels),
            "core": int(self._roles.core.sum()),
            "periphery": int(self._roles.periphery.sum()),
            "components": len(components),
            "largest_component": int(components.max(initial=0)),
            "isolated": int((components == 1).sum()),
            "added": len(self._certificate.added),
            "removed": len(self._certificate.removed),
        }
        figures = [name for name in vars(Findings) if not name.startswith("_")]
        return sizes | {name: getattr(self, name) for name in ("graph_class", *figures)}

    def __repr__(self) -> str:
        return f"<Fit for {self._size()}: {self._bounds()}>"

    def _repr_html_(self) -> str:
        cells = {
            name: f"{value:,.7g}" if isinstance(value, float) else str(value)
            for name, value in self.summary().items()
            if value is not None
        }
        for name in "core", "periphery":
            if named := list(map(brief, getattr(self, name)[: _MOST_NAMED + 1])):
                more = ", ..." if named[_MOST_NAMED:] else ""
                cells[name] += f": {', '.join(named[:_MOST_NAMED])}{more}"
        # MathJax would set the text between two dollar signs as a formula, unless it is code.
        row = '<tr><th>{}</th><td style="text-align: left"><code>{}</code></td></tr>'
        rows = "".join(row.format(name, html.escape(text)) for name, text in cells.items())
        return f"<table><caption>{html.escape(repr(self)[1:-1])}</caption>{rows}</table>"

    @on_first_use
    def _roles(self) -> Roles:
        return roles(self._certificate.edited._present())

    @on_first_use
    def _order(self) -> IndexArray:
        return self._certificate.edited._by_weight()

    def _pairs(self, pairs: IndexArray) -> Pairs:
        return tuple(zip(*(labels_of(ends, self._labels) for ends in pairs.T), strict=True))

    def _weights(self) -> IndexArray:
        if self._certificate.edited.weights is None:
            raise VerificationError("the fit lacks its weights")
        return self._certificate.edited.weights
