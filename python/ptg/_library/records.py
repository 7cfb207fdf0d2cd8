"""What certificates and fits on vertex numbers share: checked fields, equality and pickles."""

from typing import Any, ClassVar, Self

import numpy as np

from ptg._binding.fields import Groups, IndexArray, Kind
from ptg._binding.memory import INT32, INT64
from ptg._binding.views import Fields
from ptg._errors import InputError, InputTypeError
from ptg._library import pickles
from ptg._library.choices import class_name
from ptg._library.indices import index_array
from ptg._library.scalars import brief, integer, real, truth

_DTYPES: dict[Kind | None, np.dtype[Any]] = {
    Kind.INTEGERS: INT64,
    Kind.VERTICES: INT32,
    Kind.PAIRS: INT32,
    Kind.COUNT_BY_VERTEX: INT32,
    Kind.WEIGHT_BY_VERTEX: INT64,
    Kind.PARENT_BY_VERTEX: INT32,
}


class Record:
    """The base of a frozen dataclass whose fields have the kinds in ``_KINDS``."""

    _KINDS: ClassVar[dict[str, Kind]]

    def __post_init__(self) -> None:
        for name, kind in self._KINDS.items():
            value, is_optional = getattr(self, name), getattr(type(self), name, ...) is None
            if value is not None or not is_optional:
                vars(self)[name] = checked(value, name, kind)

    @classmethod
    def _trusted(cls, fields: Fields) -> Self:
        """Take the library's own answer, which needs none of the constructor's checks."""
        record = object.__new__(cls)
        vars(record).update(fields)
        return record

    def _present(self) -> Fields:
        return {name: value for name in self._KINDS if (value := getattr(self, name)) is not None}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self.__getstate__() == other.__getstate__()

    def __getstate__(self) -> dict[str, Any]:
        # Built-in types only, so that a pickle outlives NumPy's own formats.
        fields = {name: _packed(value) for name, value in vars(self).items() if value is not None}
        return {"version": pickles.VERSION} | fields

    def __setstate__(self, state: dict[str, Any]) -> None:
        pickles.restore(state, self._unpack)

    def _unpack(self, **packed: object) -> None:
        fields = {name: _unpacked(value, self._KINDS.get(name)) for name, value in packed.items()}
        type(self).__init__(self, **fields)


def checked(value: Any, name: str, kind: Kind) -> Any:
    match kind:
        case Kind.CLASS:
            return class_name(value)
        case Kind.TRUTH:
            return truth(value, name)
        case Kind.COUNT | Kind.WEIGHT:
            return integer(value, name, -(2**63), 2**63 - 1)
        case Kind.REAL:
            return real(value, name)
        case Kind.NAME:
            return _checked_name(value, name)
        case Kind.NAMES:
            if not isinstance(value, tuple | list):
                raise InputTypeError(f"{name} is {brief(value)}, but must be a list of names")
            return tuple(_checked_name(each, f"one of {name}") for each in value)
        case Kind.GROUPS:
            if not isinstance(value, tuple | list) or len(value) != 2:
                raise InputTypeError(
                    f"{name} is {brief(value)}, but must be Groups(starts, vertices)"
                )
            starts = _frozen(value[0], f"{name}.starts", INT64)
            return Groups(starts, _frozen(value[1], f"{name}.vertices", INT32))
        case Kind.PAIRS:
            pairs = value if isinstance(value, np.ndarray) else np.array(value, object)
            if pairs.shape != (0,) and pairs.shape[1:] != (2,):
                raise InputError(f"{name} is {brief(value)}, but must be pairs of vertices")
            return _frozen(pairs.reshape(-1), name, INT32).reshape(-1, 2)
    return _frozen(value, name, _DTYPES[kind])


def _checked_name(value: object, name: str) -> str | None:
    if not isinstance(value, str | None):
        raise InputTypeError(f"{name} is {brief(value)}, but must be a string")
    if value and not value.isprintable():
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


def _unpacked(value: Any, kind: Kind | None) -> object:
    if kind is Kind.GROUPS:
        return Groups(_array(value[0], INT64), _array(value[1], INT32))
    if kind not in _DTYPES:
        return value
    array = _array(value, _DTYPES[kind])
    return array.reshape(-1, 2) if kind is Kind.PAIRS else array


def _array(data: bytes, dtype: np.dtype[Any]) -> IndexArray:
    return np.frombuffer(data, dtype.newbyteorder("<"))
