"""Whether two paired threshold graphs are the same but for their labels."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from ptg._binding import abi, calls
from ptg._binding.fields import IndexArray
from ptg._binding.memory import lend_graph
from ptg._errors import InputError, Label, NonMemberError, VerificationError
from ptg._library.choices import options_for
from ptg._library.convert import GraphLike, to_labelled
from ptg._library.graph import LabelledGraph
from ptg._library.labels import call_on, labels_of
from ptg._library.pickles import portable
from ptg._library.recognition import result_of
from ptg._library.result import Vertices, described

Ordering = TypeVar("Ordering", Vertices, IndexArray)


@dataclass(frozen=True, repr=False)
class CanonicalForm(Generic[Ordering]):
    """A paired threshold graph without its labels. Two forms are equal when their codes are.

    ``code`` is equal exactly for isomorphic graphs. It may be stored: its first byte is the
    version of its format, which docs/mathematics/structure.md states.

    ``ordering`` is a broom ordering, as a tuple of labels or, from ``ptg.csr``, an array. For
    graphs with equal codes, matching the vertices at equal positions is an isomorphism.
    """

    __module__ = "ptg"
    code: bytes
    ordering: Ordering = field(compare=False)

    def __reduce__(self) -> tuple[object, ...]:
        return CanonicalForm, portable(self.code, self.ordering)

    def __repr__(self) -> str:
        more = "..." if len(self.code) > 16 else ""
        return f"<CanonicalForm: {self.code[:16].hex()}{more}>"


def canonical_form(G: GraphLike, *, threads: int | None = None) -> CanonicalForm[Vertices]:
    """The code and the canonical ordering of a paired threshold graph, in O(n + m) time.

    Raises
    ------
    NonMemberError
        If the graph is not paired threshold. The error has its ``obstruction``.

    Examples
    --------
    >>> c = ptg.canonical_form(nx.path_graph("abc"))
    >>> c.code == ptg.canonical_form(nx.star_graph(2)).code, sorted(c.ordering)
    (True, ['a', 'b', 'c'])
    """
    options, graph = options_for(threads=threads), to_labelled(G)
    form = numbered_form(G, graph, options)
    return CanonicalForm(form.code, labels_of(form.ordering, graph.labels))


def numbered_form(
    G: GraphLike, graph: LabelledGraph, options: abi.Options
) -> CanonicalForm[IndexArray]:
    """The form of ``G``, with its ordering in the numbers that ``graph`` gives the vertices."""
    try:
        return CanonicalForm(*call_on(G, graph, calls.canonicalize, options))
    except VerificationError:
        _require_member(G, graph, "the graph", options)
        raise


def find_isomorphism(
    G: GraphLike, H: GraphLike, *, threads: int | None = None
) -> dict[Label, Label] | None:
    """Match the vertices of two paired threshold graphs so that edges match, in O(n + m) time.

    Returns
    -------
    dict or None
        The vertex of ``H`` for each vertex of ``G``, or ``None`` if they are not isomorphic.

    Raises
    ------
    NonMemberError
        If either graph is not paired threshold. The error has its ``obstruction``.

    Examples
    --------
    >>> mapping = ptg.find_isomorphism(nx.path_graph("abc"), nx.star_graph(2))
    >>> mapping is not None and mapping["b"]
    0
    >>> ptg.find_isomorphism(nx.path_graph(4), nx.star_graph(3)) is None
    True
    """
    options, first, second = options_for(threads=threads), to_labelled(G), to_labelled(H)
    try:
        mapping = calls.find_isomorphism(lend_graph(*first[1:]), lend_graph(*second[1:]), options)
    except (InputError, VerificationError):
        # The library does not say which graph it refused, so each is tried alone.
        _require_member(G, first, "the first graph", options)
        _require_member(H, second, "the second graph", options)
        raise
    if mapping is None:
        return None
    return dict(zip(first.labels, labels_of(mapping, second.labels), strict=True))


def _require_member(G: GraphLike, graph: LabelledGraph, which: str, options: abi.Options) -> None:
    paired_threshold = abi.CLASSES["paired threshold"]
    result = result_of(G, graph, calls.recognize, paired_threshold, options)
    if (found := result.obstruction) is not None:
        message = f"{which} is not paired threshold: it has the obstruction {described(found)}"
        error = NonMemberError(message, vertices=found.vertices)
        error.obstruction, error.result = found, result
        raise error from None
