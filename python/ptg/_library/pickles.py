"""Pickles that open under any NumPy, and through the constructors' checks."""

import sys
from collections.abc import Callable
from typing import Any, TypeGuard

import numpy as np
from numpy.typing import NDArray

from ptg._errors import Error, InputError

VERSION, WITH_COSTS = 1, 2

# Earlier releases let NumPy 2 pickle arrays, under module names that NumPy 1 learnt in 1.26.1.
if np.__version__ == "1.26.0":
    for _name in ("multiarray", "numeric"):
        sys.modules.setdefault(f"numpy._core.{_name}", sys.modules[f"numpy.core.{_name}"])


def restore(state: Any, construct: Callable[..., None]) -> None:
    """Pass the fields of a pickle's state to ``construct``, once its version is known."""
    try:
        fields = dict(state)
        if (found := fields.pop("version")) > WITH_COSTS:
            raise InputError(f"this pickle has format {found}: it needs a later version of libptg")
        construct(**fields)
    except Error:
        raise
    except (TypeError, ValueError, LookupError) as cause:
        raise InputError(f"this pickle is damaged: {cause!r}") from cause


def portable(*values: object) -> tuple[object, ...]:
    """The values, with each flat array as one whose pickle names no private module of NumPy."""
    return tuple(v.view(_Portable) if _is_flat_array(v) else v for v in values)


def _is_flat_array(value: object) -> TypeGuard[NDArray[Any]]:
    return isinstance(value, np.ndarray) and value.ndim == 1 and value.dtype.kind in "iuf"


class _Portable(np.ndarray[Any, Any]):
    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return np.frombuffer, (bytearray(self.tobytes()), self.dtype.str)
