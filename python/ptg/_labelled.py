"""A graph as the library takes it, with the names that its owner uses."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

MAX_VERTICES = 2**30

IndexArray = NDArray[np.signedinteger[Any]]


class LabelledGraph(NamedTuple):
    """Contiguous int32 or int64 CSR arrays, in which vertex ``v`` is ``labels[v]``."""

    labels: Sequence[Hashable]
    indptr: IndexArray
    indices: IndexArray


def from_edges(labels: Sequence[Hashable], ends: IndexArray) -> LabelledGraph:
    """Store each row of the m-by-2 array ``ends`` in both directions, loops and repeats too."""
    tails = np.concatenate((ends[:, 0], ends[:, 1]))
    heads = np.concatenate((ends[:, 1], ends[:, 0]))
    indptr = np.zeros(len(labels) + 1, dtype=np.int64)
    np.cumsum(np.bincount(tails, minlength=len(labels)), out=indptr[1:])
    return LabelledGraph(labels, indptr, heads[np.argsort(tails)].astype(np.int32))
