"""Refusing directed and asymmetric input, with a remedy in the caller's own terms."""

from collections.abc import Hashable, Iterable, Mapping

from ptg._errors import InputError
from ptg._library.scalars import brief

DICT_REMEDY = "list each edge at both its ends, or pass networkx.from_dict_of_lists(G)"
_MATRIX_REMEDY = "to symmetrise a matrix A, pass (A != 0) + (A != 0).T"


def directed_error(one_way_arcs: Iterable[tuple[Hashable, Hashable]], remedy: str) -> InputError:
    """The error for a graph of a directed type, even if each of its arcs has a reverse."""
    for tail, head in one_way_arcs:
        return one_way_error("directed", tail, head, f"to symmetrise it, pass {remedy}")
    return InputError(f"the graph is directed; to make it undirected, pass {remedy}")


def asymmetry_error(G: object, tail: Hashable, head: Hashable) -> InputError | None:
    """The error for an arc with no reverse in the arrays made from a matrix or a dict."""
    if hasattr(G, "shape"):
        if getattr(G, "format", None) == "csc":  # Its columns were passed as rows.
            tail, head = head, tail
        return one_way_error("not symmetric", tail, head, _MATRIX_REMEDY)
    if isinstance(G, Mapping):
        return one_way_error("not symmetric", tail, head, DICT_REMEDY)
    return None


def one_way_error(problem: str, tail: Hashable, head: Hashable, remedy: str) -> InputError:
    return InputError(
        f"the graph is {problem}: there is an arc from vertex {brief(tail)} "
        f"to vertex {brief(head)} but none back; {remedy}",
        vertices=(tail, head),
    )
