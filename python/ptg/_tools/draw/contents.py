"""What the picture of a yes holds, for each class."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from matplotlib.axes import Axes

import ptg
from ptg._tools.draw import panels


class Contents(NamedTuple):
    """The order of the rows, the rule that they obey, and the panels beside the matrix."""

    order: Sequence[Hashable]
    order_name: str
    caption: str
    panels: Mapping[str, Callable[[Axes, panels.Rows], None]]  # By title, what fills each.
    marked: int = 0  # How many rows at the top have the second colour.


def contents_for(graph: ptg.LabelledGraph, result: ptg.Result) -> Contents:
    order: Sequence[Hashable] = result.ordering
    intervals = result.intervals
    limit = result.threshold or 1
    weights = {"Weights": partial(panels.weights, result.weights, limit)}
    by_sum = f"Two vertices are adjacent when their weights sum to at least T = {limit:,}"
    by_intervals = "Two vertices are adjacent when their intervals meet"
    match result.graph_class:
        case "paired threshold":
            caption = f"{by_sum} and differ by at most T."
            if light := len(result.light or ()):
                caption += " Light vertices, below T/2, are orange."
            fill = partial(panels.clique_intervals, intervals or ptg.decompose(graph).intervals)
            return Contents(order, "broom", caption, {**weights, "Intervals": fill}, light)
        case "threshold":
            caption = f"{by_sum}. Each is adjacent to all before it, or to none."
            return Contents(order, "creation", caption, weights)
        case "unit interval":
            caption = f"{by_intervals}, and all are equally long."
            fill = partial(panels.unit_intervals, intervals)
            return Contents(order, "umbrella", caption, {"Unit intervals": fill})
        case "interval":
            order = sorted(intervals, key=intervals.__getitem__)
            fill = partial(panels.clique_intervals, intervals)
            return Contents(order, "interval", f"{by_intervals}.", {"Intervals": fill})
        case "chordal":
            caption = "The later neighbours of each vertex are a clique."
            beside = {"A colouring with fewest colours": partial(panels.colors, result.colors)}
            return Contents(order, "elimination", caption, beside)
        case "split":
            caption = "No two orange vertices are adjacent, and any two blue ones are."
            order, orange = [*result.independent_set, *result.clique], len(result.independent_set)
            return Contents(order, "partition", caption, {"Partition": panels.partition}, orange)
        case _:
            caption = "Two vertices are adjacent when one is an ancestor of the other."
            beside = {"Forest": partial(panels.forest, result.parents)}
            return Contents(_depth_first(result.parents), "depth-first", caption, beside)


def _depth_first(parents: Mapping[Hashable, Hashable | None]) -> list[Hashable]:
    children = defaultdict(list)  # Through NetworkX, this would take a kilobyte a vertex.
    for v, parent in parents.items():
        children[parent].append(v)
    order, waiting = [], children.pop(None)[::-1]
    while waiting:
        order.append(waiting.pop())
        waiting += reversed(children.pop(order[-1], []))
    return order
