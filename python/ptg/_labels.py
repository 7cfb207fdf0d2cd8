"""Between the caller's labels and the library's vertex numbers."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, cast

import numpy as np

from ptg._binding.abi import Status
from ptg._binding.arguments import brief
from ptg._binding.certificate import Certificate, Groups
from ptg._convert.direction import asymmetry_error
from ptg._errors import Error, InputTypeError, VerificationError
from ptg._labelled import IndexArray

Labels = Sequence[Hashable]

_LISTS_OF_VERTICES = ("ordering", "independent", "parents", "obstruction")
_GROUPS_OF_VERTICES = ("cliques", "layers", "paths")
_INDEXED_BY_VERTEX = ("weights", "left", "right", "colors", "parents")


def relabel(error: Error, labels: Labels, G: object = None) -> None:
    """Reword an error about vertex numbers in the labels and terms of the graph ``G``."""
    named = {
        str(number): labels[number]
        for number in cast("tuple[int, ...]", error.vertices)
        if 0 <= number < len(labels)
    }
    error.vertices = tuple(named.values())
    if error._status == Status.ASYMMETRIC and (reworded := asymmetry_error(G, *error.vertices)):
        error.args, error.vertices = reworded.args, reworded.vertices
        return

    def with_label(match: re.Match[str]) -> str:
        return f"vertex {brief(named[match[1]])}" if match[1] in named else match[0]

    error.args = (re.sub(r"vertex (\d+)", with_label, str(error)),)


def numbers_of(vertices: Iterable[Hashable], labels: Labels, what: str) -> IndexArray:
    """The numbers of some vertices, which ``what`` names for the caller."""
    if not isinstance(vertices, Iterable):
        raise InputTypeError(f"{what} must list vertices, but is {brief(vertices)}")
    numbers = {label: number for number, label in enumerate(labels)}
    found = []
    for vertex in vertices:
        try:
            found.append(numbers[vertex])
        except (KeyError, TypeError):
            raise _mismatch(f"is in {what} but not in the graph", vertex) from None
    return np.array(found, np.int32)


def permutation(theirs: Labels, labels: Labels, what: str) -> IndexArray:
    """The numbers of the distinct vertices ``theirs``, which must be all of the graph's."""
    numbers = numbers_of(theirs, labels, what)
    if len(numbers) < len(labels):
        absent = np.setdiff1d(np.arange(len(labels)), numbers)[0]
        raise _mismatch(f"is in the graph but not in {what}", labels[absent])
    return numbers


def renumbered(certificate: Certificate, old: Labels, new: Labels) -> Certificate:
    """The same claim about the same labels, numbered as in ``new``.

    Whatever is malformed in it stays so, for the checker to reject.
    """
    if old == new:
        return certificate
    if certificate.member:
        numbers = permutation(old, new, "the result")
    else:  # An obstruction proves its point in any graph that has it.
        numbers = np.full(len(old), -1, np.int32)
        parts = certificate.obstruction, certificate.paths and certificate.paths.vertices
        used = [v for part in parts if part is not None for v in part.tolist() if 0 <= v < len(old)]
        numbers[used] = numbers_of([old[v] for v in used], new, "the result")

    def translated(vertices: IndexArray) -> IndexArray:
        result = np.where(vertices < 0, vertices, np.maximum(vertices, len(new)))
        known = (vertices >= 0) & (vertices < len(old))
        result[known] = numbers[vertices[known]]
        return result

    fields: dict[str, Any] = certificate._present()
    for name in fields.keys() & _LISTS_OF_VERTICES:
        fields[name] = translated(fields[name])
    for name in fields.keys() & _GROUPS_OF_VERTICES:
        fields[name] = Groups(fields[name].starts, translated(fields[name].vertices))
    for name in fields.keys() & _INDEXED_BY_VERTEX:
        if len(fields[name]) == len(old):
            fields[name] = fields[name][np.argsort(numbers)]
    return dataclasses.replace(certificate, **fields)


def _mismatch(fault: str, vertex: Hashable) -> VerificationError:
    error = VerificationError(f"vertex {brief(vertex)} {fault}")
    error.vertices = (vertex,)
    return error
