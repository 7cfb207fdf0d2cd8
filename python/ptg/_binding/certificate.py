"""Certificates on vertex numbers: as Python objects, as C structs and as pickles."""

from __future__ import annotations

import ctypes
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ptg._binding import abi
from ptg._binding.arguments import brief, class_number, integer
from ptg._binding.indices import index_array
from ptg._binding.memory import INT32, INT64, frozen_copy, lend_list
from ptg._errors import InputError, InputTypeError
from ptg._labelled import IndexArray

_PICKLE_VERSION = 1

_CLASS_NAMES = {number: name for name, number in abi.CLASSES.items()}
_FIELD_TYPES: dict[str, Any] = {field[0]: field[1] for field in abi.Certificate._fields_[3:]}
_DTYPES: dict[type, np.dtype[Any]] = {abi.Int32s: INT32, abi.Int64s: INT64}

# C cannot tell an empty field from an absent one, so this repeats the header's table.
FIELDS_OF_YES = {
    "paired threshold": ("ordering", "light_count", "weights", "threshold"),
    "threshold": ("ordering", "weights", "threshold"),
    "unit interval": ("ordering", "weights", "threshold"),
    "interval": ("left", "right", "cliques"),
    "chordal": ("ordering", "cliques", "colors", "independent"),
    "split": ("independent",),
    "trivially perfect": ("parents",),
}
DECOMPOSITION_FIELDS = ("left", "right", "cliques", "layers")


class Groups(NamedTuple):
    """Lists of vertices: list ``i`` is ``vertices[starts[i]:starts[i + 1]]``."""

    starts: IndexArray
    vertices: IndexArray


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Certificate:
    """The proof of a verdict, in read-only NumPy arrays. It is true for a member.

    The fields are those of ``ptg_certificate`` in ``ptg.h``, and are ``None`` where the class
    or the verdict has none. One made by hand, of arrays or lists, can be given to ``verify``.

    >>> claim = ptg.csr.Certificate(graph_class="split", member=True, independent=[0, 2])
    >>> ptg.csr.verify([0, 1, 3, 4], [1, 0, 2, 1], claim)
    """

    graph_class: str = "paired threshold"
    member: bool
    ordering: IndexArray | None = None
    light_count: int | None = None
    weights: IndexArray | None = None
    threshold: int | None = None
    left: IndexArray | None = None
    right: IndexArray | None = None
    cliques: Groups | None = None
    layers: Groups | None = None
    colors: IndexArray | None = None
    independent: IndexArray | None = None
    parents: IndexArray | None = None
    obstruction_name: str | None = None
    obstruction: IndexArray | None = None
    paths: Groups | None = None

    def __post_init__(self) -> None:
        class_number(self.graph_class)
        if not isinstance(self.member, bool | np.bool_):
            raise InputTypeError(f"member is {brief(self.member)}, but must be True or False")
        checked = {name: _checked(value, name) for name, value in self._present().items()}
        vars(self).update(checked, member=bool(self.member))

    def __bool__(self) -> bool:
        return self.member

    def __repr__(self) -> str:
        return f"<Certificate: {verdict(self)}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Certificate):
            return NotImplemented
        return self.__getstate__() == other.__getstate__()

    def __getstate__(self) -> dict[str, Any]:
        # Built-in types only, so that a pickle outlives NumPy's own formats.
        fields = {name: _packed(value) for name, value in self._present().items()}
        head = {"version": _PICKLE_VERSION, "graph_class": self.graph_class, "member": self.member}
        return head | fields

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        require_pickle_version(fields.pop("version"), _PICKLE_VERSION)
        for name, value in fields.items():
            vars(self)[name] = _unpacked(value, _FIELD_TYPES.get(name))

    def _present(self) -> dict[str, Any]:
        """The optional fields that are not ``None``."""
        return {name: value for name in _FIELD_TYPES if (value := getattr(self, name)) is not None}


# Pickles name the public module, which will not move.
Certificate.__module__ = Groups.__module__ = "ptg.csr"


def verdict(certificate: Certificate) -> str:
    """A few words on what a certificate shows."""
    if certificate.member:
        words = certificate.graph_class
        return words if certificate.threshold is None else f"{words}, T = {certificate.threshold}"
    size = 0 if certificate.obstruction is None else len(certificate.obstruction)
    name = certificate.obstruction_name or "an unnamed obstruction"
    return f"not {certificate.graph_class}, {name} on {size} vertices"


def require_pickle_version(version: int, newest: int) -> None:
    if version > newest:
        raise InputError(f"this pickle has format {version}: it needs a later version of libptg")


def from_view(view: abi.Certificate, more_fields: tuple[str, ...]) -> Certificate:
    """Copy a certificate out of the library, which needs none of the constructor's checks."""
    certificate = object.__new__(Certificate)
    fields = vars(certificate)
    fields["graph_class"] = graph_class = _CLASS_NAMES[view.graph_class]
    fields["member"] = member = bool(view.member)
    if member:
        for name in FIELDS_OF_YES[graph_class] + more_fields:
            fields[name] = _copied(getattr(view, name))
    else:
        fields["obstruction"] = frozen_copy(view.obstruction)
        fields["obstruction_name"] = view.obstruction_name.decode() or None
        if view.paths.vertices.length:
            fields["paths"] = _copied(view.paths)
    return certificate


def to_view(certificate: Certificate) -> abi.Certificate:
    """Lend a certificate to the library."""
    view = abi.Certificate(
        ctypes.sizeof(abi.Certificate),
        class_number(certificate.graph_class),
        certificate.member,
        obstruction_name=b"",
    )
    for name, value in certificate._present().items():
        setattr(view, name, _lent(value))
    view.lent = certificate
    return view


def _copied(value: int | abi.Int32s | abi.Int64s | abi.Groups) -> int | IndexArray | Groups:
    if isinstance(value, int):
        return value
    if isinstance(value, abi.Groups):
        starts = frozen_copy(value.starts) if value.starts.length else _frozen([0], "", INT64)
        return Groups(starts, frozen_copy(value.vertices))
    return frozen_copy(value)


def _lent(value: Any) -> object:
    if isinstance(value, Groups):
        return abi.Groups(*map(lend_list, value))
    if isinstance(value, str):
        return value.encode()
    return lend_list(value) if isinstance(value, np.ndarray) else value


def _checked(value: Any, name: str) -> object:
    kind = _FIELD_TYPES[name]
    if kind in _DTYPES:
        return _frozen(value, name, _DTYPES[kind])
    if kind is abi.Groups:
        if not isinstance(value, tuple | list) or len(value) != 2:
            raise InputTypeError(f"{name} is {brief(value)}, but must be Groups(starts, vertices)")
        starts = _frozen(value[0], f"{name}.starts", INT64)
        return Groups(starts, _frozen(value[1], f"{name}.vertices", INT32))
    if kind is ctypes.c_int64:
        return integer(value, name, -(2**63), 2**63 - 1)
    if not isinstance(value, str):
        raise InputTypeError(f"{name} is {brief(value)}, but must be a string")
    if not value.isprintable():
        raise InputError(f"{name} is {brief(value)}, but must be printable")
    return value or None


def _frozen(values: Any, name: str, dtype: np.dtype[Any]) -> IndexArray:
    return np.frombuffer(index_array(values, name, dtype).tobytes(), dtype)


def _packed(value: Any) -> object:
    if isinstance(value, Groups):
        return tuple(map(_packed, value))
    if isinstance(value, np.ndarray):
        return value.astype(value.dtype.newbyteorder("<"), copy=False).tobytes()
    return value


def _unpacked(value: Any, kind: Any) -> Any:
    if kind is abi.Groups:
        return Groups(*map(_unpacked, value, (abi.Int64s, abi.Int32s)))
    if kind in _DTYPES:
        dtype = _DTYPES[kind]
        array = np.frombuffer(value, dtype.newbyteorder("<")).astype(dtype)
        array.flags.writeable = False
        return array
    return value
