"""Proofs as C structs: copied out of a view that the library fills, or lent to it in one."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ptg._binding import abi
from ptg._binding.fields import CertificateFields, Groups, Kind, filled_by, kinds_of
from ptg._binding.memory import INT64, copy_strings, frozen_copy, lend

Fields = dict[str, Any]
"""A proof's values by name, without those that it does not have."""

_CLASS_NAMES = {number: name for name, number in abi.CLASSES.items()}
_NO_STARTS = np.frombuffer(bytes(INT64.itemsize), INT64)


def copy_certificate(view: abi.Certificate, more: tuple[str, ...] = ()) -> Fields:
    """The fields that the verdict fills, and ``more`` if it is a yes."""
    graph_class, member = _CLASS_NAMES[view.graph_class], bool(view.member)
    names = filled_by(graph_class, member) + (more if member else ())
    fields = copy_fields(view, CertificateFields, names)
    if "paths" in fields and not view.paths.vertices.length:  # A hole has none.
        del fields["paths"]
    fields["graph_class"], fields["member"] = graph_class, member
    return fields


def copy_fields(view: abi.Sized, fields: type, names: Iterable[str]) -> Fields:
    kinds = kinds_of(fields)
    return {name: _COPY.get(kinds[name], frozen_copy)(getattr(view, name)) for name in names}


def lend_certificate(certificate: Fields) -> abi.Certificate:
    number = abi.CLASSES[certificate["graph_class"]]
    return lend(abi.Certificate, **certificate | {"graph_class": number})


def copy_groups(groups: abi.Groups) -> Groups:
    starts = frozen_copy(groups.starts) if groups.starts.length else _NO_STARTS
    return Groups(starts, frozen_copy(groups.vertices))


def _copy_names(strings: abi.Strings) -> tuple[str | None, ...]:
    names = copy_strings(strings.data, strings.length)
    decoded = {name: name.decode() or None for name in set(names)}  # A few recur many times.
    return tuple(map(decoded.__getitem__, names))


# A kind that is not in this table is a plain array.
_COPY: dict[Kind, Callable[[Any], object]] = {
    Kind.TRUTH: bool,
    Kind.COUNT: int,
    Kind.WEIGHT: int,
    Kind.REAL: float,
    Kind.NAME: lambda name: name.decode() or None,
    Kind.NAMES: _copy_names,
    Kind.PAIRS: lambda ends: frozen_copy(ends).reshape(-1, 2),
    Kind.GROUPS: copy_groups,
}
