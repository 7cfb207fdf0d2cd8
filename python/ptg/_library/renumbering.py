"""Renumbering a proof, for a graph that has the same labels in another order.

Whatever is malformed in the proof stays so, for the checker to reject.
"""

import dataclasses

import numpy as np

from ptg._binding.fields import Groups, IndexArray, Kind
from ptg._binding.views import Fields
from ptg._errors import Error, VerificationError
from ptg._library.certificate import Certificate
from ptg._library.fit_certificate import FitCertificate
from ptg._library.graph import Labels
from ptg._library.labels import numbers_of, permutation
from ptg._library.records import Record

_OF_VERTICES = {Kind.VERTICES, Kind.PAIRS, Kind.PARENT_BY_VERTEX}
_BY_VERTEX = {Kind.COUNT_BY_VERTEX, Kind.WEIGHT_BY_VERTEX, Kind.PARENT_BY_VERTEX}


def renumbered(
    certificate: Certificate,
    old: Labels,
    new: Labels,
    what: str = "the result",
    error: type[Error] = VerificationError,
) -> Certificate:
    if old == new:
        return certificate
    if certificate.member:
        numbers = permutation(old, new, what, error)
    else:  # An obstruction holds in any graph that contains it, so only its labels must match.
        numbers = np.full(len(old), -1, np.int32)
        parts = certificate.obstruction, certificate.paths and certificate.paths.vertices
        used = [v for part in parts if part is not None for v in part.tolist() if 0 <= v < len(old)]
        numbers[used] = numbers_of([old[v] for v in used], new, what, error)
    return dataclasses.replace(certificate, **_fields(certificate, numbers, len(new)))


def renumbered_fit(fit: FitCertificate, old: Labels, new: Labels) -> FitCertificate:
    if old == new:
        return fit
    numbers = permutation(old, new, "the fit")
    edited = dataclasses.replace(fit.edited, **_fields(fit.edited, numbers, len(new)))
    costs = fit.costs and dataclasses.replace(fit.costs, **_fields(fit.costs, numbers, len(new)))
    return dataclasses.replace(fit, edited=edited, costs=costs, **_fields(fit, numbers, len(new)))


def _fields(record: Record, numbers: IndexArray, vertex_count: int) -> Fields:
    """The record's fields with ``numbers[v]`` in the place of each vertex ``v``."""

    def translated(vertices: IndexArray) -> IndexArray:
        result = np.where(vertices < 0, vertices, np.maximum(vertices, vertex_count))
        known = (vertices >= 0) & (vertices < len(numbers))
        result[known] = numbers[vertices[known]]
        return result

    fields = record._present()
    for name, value in fields.items():
        kind = record._KINDS[name]
        if kind is Kind.GROUPS:
            fields[name] = Groups(value.starts, translated(value.vertices))
        if kind in _OF_VERTICES:
            fields[name] = translated(value)
        if kind in _BY_VERTEX and len(value) == len(numbers):
            fields[name] = fields[name][np.argsort(numbers)]
    return fields
