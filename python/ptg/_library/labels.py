"""Between the caller's labels and the library's vertex numbers."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import TypeVar

import numpy as np

from ptg._binding.abi import Status
from ptg._binding.fields import Groups, IndexArray
from ptg._binding.memory import lend_graph
from ptg._errors import Error, InputTypeError, VerificationError
from ptg._library.direction import asymmetry_error
from ptg._library.graph import LabelledGraph, Labels
from ptg._library.scalars import brief

T = TypeVar("T")


def call_on(G: object, graph: LabelledGraph, function: Callable[..., T], *rest: object) -> T:
    """Call the library on ``graph``, made from ``G``. Its errors name vertices by their labels."""
    try:
        return function(lend_graph(graph.indptr, graph.indices), *rest)
    except Error as error:
        _relabel(error, graph.labels, G)
        raise


@contextmanager
def errors_in(labels: Labels, G: object = None) -> Iterator[None]:
    """Make the library's errors name vertices by these labels."""
    try:
        yield
    except Error as error:
        _relabel(error, labels, G)
        raise


def _relabel(error: Error, labels: Labels, G: object) -> None:
    if not error._pieces:
        return
    (first, *rest), error._pieces = error._pieces, ()
    numbers = error.vertices
    named = {v: labels[v] for v in numbers if 0 <= v < len(labels)}
    words = (brief(named.get(v, v)) + piece for v, piece in zip(numbers, rest, strict=True))
    error.args, error.vertices = (first + "".join(words),), tuple(named.values())
    if error._status == Status.ASYMMETRIC and (reworded := asymmetry_error(G, *error.vertices)):
        error.args, error.vertices = reworded.args, reworded.vertices


def labels_of(numbers: IndexArray, labels: Labels) -> tuple[Hashable, ...]:
    if labels == range(len(labels)):
        return tuple(numbers.tolist())
    return tuple(map(labels.__getitem__, numbers.tolist()))


def groups_of(groups: Groups, labels: Labels) -> tuple[tuple[Hashable, ...], ...]:
    vertices = labels_of(groups.vertices, labels)
    return tuple(vertices[start:end] for start, end in pairwise(groups.starts.tolist()))


def numbers_of(
    vertices: Iterable[Hashable], labels: Labels, what: str, error: type[Error] = VerificationError
) -> IndexArray:
    """The numbers of the vertices that messages call ``what``. An unknown one is an ``error``."""
    if not isinstance(vertices, Iterable):
        raise InputTypeError(f"{what} must list vertices, but is {brief(vertices)}")
    numbers = {label: number for number, label in enumerate(labels)}
    found = []
    for vertex in vertices:
        try:
            found.append(numbers[vertex])
        except (KeyError, TypeError):
            raise _about(vertex, f"is in {what} but not in the graph", error) from None
    return np.array(found, np.int32)


def permutation(
    vertices: Iterable[Hashable], labels: Labels, what: str, error: type[Error] = VerificationError
) -> IndexArray:
    """``numbers_of`` vertices that must be all of the graph's, once each."""
    numbers = numbers_of(vertices, labels, what, error)
    counts = np.bincount(numbers, minlength=len(labels))
    if not counts.all():
        raise _about(labels[int(counts.argmin())], f"is in the graph but not in {what}", error)
    if len(numbers) > len(labels):
        raise _about(labels[int(counts.argmax())], f"is in {what} twice", error)
    return numbers


def _about(vertex: Hashable, problem: str, error: type[Error]) -> Error:
    return error(f"vertex {brief(vertex)} {problem}", vertices=(vertex,))
