"""The fields of the proofs in ``ptg.h``, each listed once with the kind of value that it holds.

The C structs, the checks, the pickles, the JSON and the renumbering all follow from these lists.
"""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import Annotated, Any, NamedTuple, TypeAlias, get_type_hints

import numpy as np
from numpy.typing import NDArray

IndexArray: TypeAlias = NDArray[np.signedinteger[Any]]


class Groups(NamedTuple):
    """Lists of vertices: list ``i`` is ``vertices[starts[i]:starts[i + 1]]``."""

    starts: IndexArray
    vertices: IndexArray


class Kind(Enum):
    CLASS = auto()
    TRUTH = auto()
    COUNT = auto()
    WEIGHT = auto()
    REAL = auto()
    INTEGERS = auto()
    NAME = auto()
    NAMES = auto()
    VERTICES = auto()
    PAIRS = auto()
    GROUPS = auto()
    COUNT_BY_VERTEX = auto()
    WEIGHT_BY_VERTEX = auto()
    PARENT_BY_VERTEX = auto()


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class CertificateFields:
    """``ptg_certificate``, in its order."""

    graph_class: Annotated[str, Kind.CLASS] = "paired threshold"
    member: Annotated[bool, Kind.TRUTH]
    ordering: Annotated[IndexArray | None, Kind.VERTICES] = None
    light_count: Annotated[int | None, Kind.COUNT] = None
    weights: Annotated[IndexArray | None, Kind.WEIGHT_BY_VERTEX] = None
    threshold: Annotated[int | None, Kind.WEIGHT] = None
    left: Annotated[IndexArray | None, Kind.COUNT_BY_VERTEX] = None
    right: Annotated[IndexArray | None, Kind.COUNT_BY_VERTEX] = None
    cliques: Annotated[Groups | None, Kind.GROUPS] = None
    layers: Annotated[Groups | None, Kind.GROUPS] = None
    colors: Annotated[IndexArray | None, Kind.COUNT_BY_VERTEX] = None
    independent: Annotated[IndexArray | None, Kind.VERTICES] = None
    parents: Annotated[IndexArray | None, Kind.PARENT_BY_VERTEX] = None
    obstruction_name: Annotated[str | None, Kind.NAME] = None
    obstruction: Annotated[IndexArray | None, Kind.VERTICES] = None
    paths: Annotated[Groups | None, Kind.GROUPS] = None


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class FitFields:
    """``ptg_fit_certificate``, in its order."""

    optimal: Annotated[bool, Kind.TRUTH]
    edit_count: Annotated[int, Kind.COUNT]
    added: Annotated[IndexArray, Kind.PAIRS]
    removed: Annotated[IndexArray, Kind.PAIRS]
    lower_bound: Annotated[int, Kind.COUNT]
    obstructions: Annotated[Groups, Kind.GROUPS]
    obstruction_names: Annotated[tuple[str | None, ...], Kind.NAMES]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class CostFields:
    """``ptg_costs``, in its order."""

    cutoff: Annotated[float, Kind.REAL]
    unit: Annotated[int, Kind.COUNT]
    cost: Annotated[int, Kind.WEIGHT]
    bound: Annotated[int, Kind.WEIGHT]
    proved: Annotated[bool, Kind.TRUTH]
    proof_numbers: Annotated[IndexArray | None, Kind.INTEGERS] = None
    proof_vertices: Annotated[IndexArray | None, Kind.VERTICES] = None
    filled: Annotated[IndexArray | None, Kind.COUNT_BY_VERTEX] = None


@cache
def kinds_of(fields: type) -> dict[str, Kind]:
    hints = get_type_hints(fields, include_extras=True)
    return {name: hint.__metadata__[0] for name, hint in hints.items()}


# Which fields a yes fills, as ptg.h says. The struct cannot tell an empty one from an absent one.
_FILLED_BY_YES = {
    "paired threshold": ("ordering", "light_count", "weights", "threshold"),
    "threshold": ("ordering", "weights", "threshold"),
    "unit interval": ("ordering", "weights", "threshold"),
    "interval": ("left", "right", "cliques"),
    "chordal": ("ordering", "cliques", "colors", "independent"),
    "split": ("independent",),
    "trivially perfect": ("parents",),
}
FILLED_BY_DECOMPOSE = ("left", "right", "cliques", "layers")


def filled_by(graph_class: str, member: bool) -> tuple[str, ...]:
    if member:
        return _FILLED_BY_YES[graph_class]
    return ("obstruction_name", "obstruction", *(["paths"] if graph_class == "interval" else []))
