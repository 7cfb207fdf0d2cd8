"""``ptg_listing``, whose handle lives as long as its Python object."""

import ctypes

import numpy as np

from ptg._binding.abi import DEFAULTS
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import IndexArray
from ptg._binding.interrupt import interruptible
from ptg._binding.memory import INT64, address


class Listing:
    """A position among the members on ``vertex_count`` vertices. An empty batch is the end."""

    def __init__(self, vertex_count: int, connected: bool, shard: int, shards: int) -> None:
        self.vertex_count = vertex_count
        # The child of a fork loads another copy of the library, which would not know the handle.
        self._library = library()
        self._handle = Handle(self._library.ptg_listing_free).kept_by(self)
        self._library.ptg_list_members(vertex_count, connected, shard, shards, self._handle)

    @interruptible()
    def next_graph6(self, size: int) -> bytes:
        """Whole lines: up to ``size`` bytes, or one line if that is more."""
        size = max(size, self.vertex_count**2 // 12 + 8)
        text, length = ctypes.create_string_buffer(size), ctypes.c_int64()
        self._library.ptg_listing_next_graph6(self._handle, DEFAULTS, text, size, length)
        return ctypes.string_at(text, length.value)

    @interruptible()
    def next_weights(self, most: int) -> list[tuple[IndexArray, int]]:
        weights, thresholds = np.empty((most, self.vertex_count), INT64), np.empty(most, INT64)
        outputs, count = (address(weights), address(thresholds), most), ctypes.c_int64()
        self._library.ptg_listing_next_weights(self._handle, DEFAULTS, *outputs, count)
        return list(zip(weights[: count.value], thresholds[: count.value].tolist(), strict=True))

    @interruptible()
    def count_rest(self) -> int:
        count = ctypes.c_int64()
        self._library.ptg_listing_count_rest(self._handle, DEFAULTS, count)
        return count.value
