"""Proofs as C structs: copied out of a view that the library fills, or lent to it in one."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from ptg._binding import abi
from ptg._binding.fields import CertificateFields, Groups, Kind, filled_by, kinds_of
from ptg._binding.memory import INT64, copy_strings, frozen_copy, lend_list, lend_strings

S = TypeVar("S", bound=abi.Sized)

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


def lend_fields(struct: type[S], fields: type, values: Mapping[str, Any]) -> S:
    view, kinds = struct(), kinds_of(fields)
    lent = {name: _LEND.get(kinds[name], lend_list)(value) for name, value in values.items()}
    for name, value in lent.items():
        setattr(view, name, value)
    view.lent = values, lent
    return view


def lend_certificate(certificate: Fields) -> abi.Certificate:
    return lend_fields(abi.Certificate, CertificateFields, certificate)


def _copy_groups(groups: abi.Groups) -> Groups:
    starts = frozen_copy(groups.starts) if groups.starts.length else _NO_STARTS
    return Groups(starts, frozen_copy(groups.vertices))


def _copy_names(strings: abi.Strings) -> tuple[str | None, ...]:
    names = copy_strings(strings.data, strings.length)
    decoded = {name: name.decode() or None for name in set(names)}  # A few recur many times.
    return tuple(map(decoded.__getitem__, names))


# A kind that is not in these tables is a plain array.
_COPY: dict[Kind, Callable[[Any], object]] = {
    Kind.TRUTH: bool,
    Kind.COUNT: int,
    Kind.WEIGHT: int,
    Kind.REAL: float,
    Kind.NAME: lambda name: name.decode() or None,
    Kind.NAMES: _copy_names,
    Kind.PAIRS: lambda ends: frozen_copy(ends).reshape(-1, 2),
    Kind.GROUPS: _copy_groups,
}
_LEND: dict[Kind, Callable[[Any], object]] = {
    Kind.CLASS: abi.CLASSES.__getitem__,
    Kind.TRUTH: int,
    Kind.COUNT: int,
    Kind.WEIGHT: int,
    Kind.REAL: float,
    Kind.NAME: str.encode,
    Kind.NAMES: lambda names: lend_strings([(name or "").encode() for name in names]),
    Kind.PAIRS: lambda pairs: lend_list(pairs.reshape(-1)),
    Kind.GROUPS: lambda groups: abi.Groups(*map(lend_list, groups)),
}
