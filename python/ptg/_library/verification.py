"""Holding a proof to a graph."""

from __future__ import annotations

from ptg._errors import InputTypeError
from ptg._library.certificate import check
from ptg._library.convert import GraphLike, Rows
from ptg._library.convert.strengths import Weight
from ptg._library.fit_certificate import check_fit
from ptg._library.fitting import Fit
from ptg._library.labels import errors_in
from ptg._library.observations import Observations, Unobserved, observe
from ptg._library.renumbering import renumbered, renumbered_fit
from ptg._library.result import Result


def verify(
    G: GraphLike,
    result: Result | Fit,
    *,
    weight: Weight = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
    cutoff: float | None = None,
) -> None:
    """Check that a result or a fit holds for a graph, with a checker that uses no recogniser.

    Every field that is present is checked, or refused if the class and verdict have no such field.
    Vertices are matched by label, so their order and the graph's type do not matter. A no holds
    for any graph that has its obstruction. A result takes O(n log n + m) time to check.

    For a fit, the edits, the cost and both bounds are checked. The keywords are those of ``fit``,
    and must be given again: nothing but the default for ``cutoff`` is taken from the fit.

    Raises
    ------
    VerificationError
        Naming what is wrong.
    LimitError
        If the proof is too large to check, so that it is neither proved nor refuted.

    Examples
    --------
    >>> r = ptg.recognize(nx.path_graph("abc"))
    >>> ptg.verify({"c": ["b"], "b": ["a", "c"], "a": ["b"]}, r)
    >>> ptg.verify(nx.path_graph("abcd"), r)
    Traceback (most recent call last):
    ptg.VerificationError: vertex 'd' is in the graph but not in the result
    """
    _require_proof(result)
    verify_on(observe(G, weight, unobserved, rows), result, G, cutoff)


def verify_on(
    data: Observations, result: Result | Fit, G: object = None, cutoff: float | None = None
) -> None:
    _require_proof(result)
    with errors_in(labels := data.graph.labels, G):
        if isinstance(result, Fit):
            check_fit(data, renumbered_fit(result._certificate, result._labels, labels), cutoff)
        else:
            check(data.only_graph(cutoff), renumbered(result._certificate, result._labels, labels))


def _require_proof(result: object) -> None:
    if not isinstance(result, Result | Fit):
        kind = type(result)
        raise InputTypeError(f"expected a ptg.Result or Fit, not {kind.__module__}.{kind.__name__}")
