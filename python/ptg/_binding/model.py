"""``ptg_model``, whose handle lives as long as its Python object."""

import ctypes
import sys
from collections.abc import Callable

import numpy as np

from ptg._binding import abi
from ptg._binding.abi import DEFAULTS
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import Groups, IndexArray
from ptg._binding.interrupt import interruptible
from ptg._binding.memory import INT32, address, frozen_copy
from ptg._binding.views import Fields, copy_groups, lend_certificate


class Model:
    """``make`` is a function of the library that makes a model out of ``source``."""

    def __init__(self, make: Callable[..., None], source: object) -> None:
        self.library, self.view = library(), abi.ModelAnswers()
        self._handle = Handle(self.library.ptg_model_free).kept_by(self)
        make(source, DEFAULTS, self._handle)
        self.library.ptg_model_view(self._handle, self.view)

    def array(self, field: str) -> IndexArray:
        return frozen_copy(getattr(self.view, field))

    def groups(self, field: str) -> Groups:
        return copy_groups(getattr(self.view, field))

    def degree(self, v: int) -> int:
        self.library.ptg_model_degree(self._handle, v, degree := ctypes.c_int64())
        return degree.value

    def distance(self, u: int, v: int) -> int:
        self.library.ptg_model_distance(self._handle, u, v, distance := ctypes.c_int64())
        return distance.value

    def neighbors(self, v: int) -> IndexArray:
        found, count = np.empty(self.degree(v), INT32), ctypes.c_int64()
        self.library.ptg_model_neighbors(self._handle, v, address(found), len(found), count)
        return found

    @interruptible(lambda self: self.view.vertex_count)
    def automorphism_count(self) -> int:
        digits = ctypes.create_string_buffer(10 * self.view.vertex_count + 2)
        self.library.ptg_model_automorphism_count(self._handle, 16, DEFAULTS, digits, len(digits))
        return int(digits.value, 16)  # Python limits the length of decimal numbers only.

    @interruptible(lambda self: self.view.vertex_count**2)
    def smallest(self) -> "Model":
        return Model(self.library.ptg_model_smallest, self._handle)


@interruptible(lambda w: sys.maxsize if w.number_type == abi.NUMBER_TEXT else w.vertex_count)
def from_weights(weighting: abi.Weighting) -> Model:
    return Model(library().ptg_model_from_weights, weighting)


@interruptible(lambda yes: len(yes["weights"]))
def from_certificate(yes: Fields) -> Model:
    return Model(library().ptg_model_from_certificate, lend_certificate(yes))
