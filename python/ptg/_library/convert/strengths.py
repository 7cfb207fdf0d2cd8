"""The strengths in the data that edges carry, and whether a graph has any that vary."""

import sys
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import chain, islice
from numbers import Real
from typing import Any, TypeAlias

import numpy as np

from ptg._errors import InputError, InputTypeError, warn
from ptg._library.graph import LabelledGraph, Strengths
from ptg._library.scalars import brief

Weight: TypeAlias = str | int | None
"""An attribute's name, ``True`` for the usual one or for values without a name, or ``None``."""

_USUAL_NAMES = "weight", "Weight", "value", "strength", "count", "w"


def is_a(G: object, module: str, *names: str) -> bool:
    """A library that has not been imported cannot have made the object, so none is imported."""
    return any(isinstance(G, getattr(sys.modules.get(module), name, ())) for name in names)


def is_frame(G: object) -> bool:
    return is_a(G, "pandas", "DataFrame") or is_a(G, "polars", "DataFrame")


def strengths_in(data: list[Any], weight: Weight, ends: Callable[[int], Any]) -> Strengths:
    """Each edge's number, or that in its attributes. ``ends`` names an edge in messages."""
    name = "weight" if weight is True else weight
    values: list[Any] = [x.get(name) if isinstance(x, (dict, Mapping)) else x for x in data]
    if missing := [place for place, value in enumerate(values) if value is None]:
        if len(missing) == len(values):
            known = dict.fromkeys(chain.from_iterable(filter(None, data[:1000])))
            raise InputError(
                f"no edge has the attribute {brief(name)}; they have {brief(list(known))}"
            )
        warn(f"edges without {brief(name)}, such as {brief(ends(missing[0]))}, have strength 1")
        values = [1 if value is None else value for value in values]
    numbers = array("d")
    try:
        numbers.extend(values)
    except (TypeError, ValueError, OverflowError):
        place = len(numbers)
        raise InputTypeError(
            f"the strength of {brief(ends(place))} is {brief(values[place])}, "
            "but must be a real number that a float can hold"
        ) from None
    return np.frombuffer(numbers)


def unused_strengths(G: Any, graph: LabelledGraph) -> str | None:
    """The option that would use G's strengths, if they vary. ``graph`` is ``to_labelled(G)``."""
    if isinstance(G, LabelledGraph):
        return _option_for_entries(G.strengths)
    if is_a(G, "scipy.sparse", "sparray", "spmatrix"):
        entries = G.tocoo()
        off_diagonal = entries.data[entries.row != entries.col]
        return _option_for_entries(entries.data if graph.rows is not None else off_diagonal)
    if isinstance(G, np.ndarray):
        tails, heads = graph.edges()
        is_table = len(G) < len(graph.labels)
        return _option_for_entries(np.asarray(G)[tails, heads - len(G) * is_table])
    if is_a(G, "networkx", "Graph"):
        return _option_for_data(data for u, v, data in G.edges(data=True) if u != v)
    if is_a(G, "igraph", "Graph"):
        return _option_for_data(edge.attributes() for edge in G.es) if G.es.attributes() else None
    if is_a(G, "rustworkx", "PyGraph"):
        return _option_for_data(G.edges())
    if isinstance(G, Mapping) and not is_a(G, "networkx.classes.reportviews", "OutEdgeView"):
        rows = ((u, row) for u, row in G.items() if isinstance(row, Mapping))
        return _option_for_data(data for u, row in rows for v, data in row.items() if u != v)
    return _option_for_frame(G, graph) if is_frame(G) else None


def _option_for_frame(frame: Any, graph: LabelledGraph) -> str | None:
    width = len(graph.labels) - (0 if graph.rows is None else len(graph.rows))
    with suppress(TypeError, ValueError):  # The values are no numbers.
        if frame.shape[1] >= width and len(frame) in (width, len(graph.labels) - width):
            return _option_for_entries(frame.to_numpy()[:, -width:].astype(float))
        for name in chain(_USUAL_NAMES, _only_other_column(frame, graph)):
            if name in frame.columns and _option_for_entries(frame[name].to_numpy().astype(float)):
                return f"weight={name!r}"
    return None


def _only_other_column(frame: Any, graph: LabelledGraph) -> Iterator[Any]:
    """The last of three columns, if the first two hold all the vertices."""
    if hasattr(frame, "index") and frame.index.nlevels > 1:
        frame = frame.reset_index()
    if frame.shape[1] == 3 and set(frame.to_numpy()[:, :2].flat).issuperset(graph.labels):
        yield frame.columns[2]


def _option_for_entries(entries: Any) -> str | None:
    nonzero = np.empty(0) if entries is None else entries[abs(entries) > 0]
    return "weight=True" if len(nonzero) and (nonzero != nonzero[0]).any() else None


def _option_for_data(data: Iterable[Any]) -> str | None:
    """The first edges say where to look, so that a graph without strengths costs nothing."""
    first = list(islice(rest := iter(data), 100))
    name: Weight = True
    if not any(isinstance(item, Real) for item in first):
        present = set(chain.from_iterable(item for item in first if isinstance(item, Mapping)))
        usual = [name for name in _USUAL_NAMES if name in present]
        if not usual and len(present) != 1:
            return None
        name = usual[0] if usual else present.pop()
    seen = set()
    for item in chain(first, rest):
        value = item.get(name, 1) if isinstance(item, (dict, Mapping)) else item
        if isinstance(value, (float, int, Real)) and (value or name is not True):
            seen.add(value)
            if len(seen) > 1:
                return f"weight={name!r}"
    return None
