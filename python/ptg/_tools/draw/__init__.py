"""Pictures: ``member`` draws a yes, ``obstruction`` a no, ``fit`` a fit, ``studies`` its runs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import suppress
from math import inf
from typing import TYPE_CHECKING, Any, TypeAlias, cast

import ptg
from ptg import GraphLike, InputError, InputTypeError, to_labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    class AxesOfFigure(Axes):
        """Axes that are not in a subfigure, so that ``.figure.savefig`` passes a type checker."""

        @property
        def figure(self) -> Figure: ...


Drawable: TypeAlias = "ptg.Result | ptg.Fit | ptg.Significance | ptg.Stability"

_ROW = 6.8 / 72  # The inches that a name takes along a matrix.


def draw(
    G: GraphLike,
    result: Drawable | None = None,
    *,
    weight: str | int | None = None,
    cutoff: float | None = None,
    unobserved: Iterable[Iterable[Hashable]] | None = None,
    rows: Iterable[Hashable] | bool | None = None,
    color: str | Mapping[Any, Any] | None = None,
    size: tuple[float, float] | None = None,
    ax: Axes | None = None,
) -> AxesOfFigure:
    """Draw why a graph is, or is not, in a class, how near to one it is, or how sure that is.

    A yes shows the adjacency matrix in the certificate's order, beside what proves the class.
    A no shows the obstruction among the vertices nearest to it. A fit shows the matrix in order
    of weight, with the model outlined. A ``Significance`` shows the null distribution, and a
    ``Stability`` the range of each vertex's position.

    Parameters
    ----------
    G
        A graph, as for ``recognize``.
    result
        What to draw; by default ``recognize(G)``. A verdict or a fit is verified first.
    weight, cutoff, unobserved, rows
        The data of a fit, as for ``verify``.
    color
        For a fit: the name of a vertex attribute, or a mapping from vertices to values.
    size
        The width and height of a new figure, in inches. By default it has room for the names.
    ax
        The Matplotlib axes to fill. By default, those of a new pyplot figure.

    Returns
    -------
    Axes
        The axes that were filled. Their title is the verdict.

    Raises
    ------
    VerificationError
        If the result does not hold for the graph.
    """
    require_drawing()
    from matplotlib.axes import Axes

    from ptg._tools.draw import coloring, fit, fit_data, member, obstruction, studies
    from ptg._tools.draw.canvas import Canvas

    if ax is not None and not isinstance(ax, Axes):
        raise InputTypeError(f"ax must be one Matplotlib Axes, not {type(ax).__name__}")
    if ax is not None and size is not None:
        raise InputError("size is for a new figure, so it cannot be given with ax")
    if color is not None and not isinstance(result, ptg.Fit):
        raise InputError("color is for the picture of a fit")
    graph = to_labelled(G, weight=weight, rows=rows)
    weighted = weight is not None and weight is not False
    gaps = list(unobserved) if isinstance(unobserved, Iterator) else unobserved
    if result is None:
        result = ptg.recognize(graph)
    if not isinstance(result, ptg.Significance | ptg.Stability):
        modes = None if rows is None else graph.rows is not None
        ptg.verify(graph, result, weight=weighted, cutoff=cutoff, unobserved=gaps, rows=modes)
    if isinstance(result, ptg.Fit):
        table = fit_data.Table(graph, result, weighted, () if gaps is None else gaps)
        colors = None if color is None else coloring.by_attribute(G, graph.labels, table, color)
    if ax is None:
        from matplotlib import pyplot

        size = _size(result, graph, size)  # Before there is a figure to leave open.
        ax = default_axes(pyplot.figure(), result, graph, size)

    if isinstance(result, ptg.Fit):
        fit.draw_fit(Canvas(ax, ems=76), table, colors)
    elif isinstance(result, ptg.Significance):
        studies.draw_significance(Canvas(ax, ems=36), result)
    elif isinstance(result, ptg.Stability):
        studies.draw_stability(Canvas(ax, ems=48), result)
    elif (found := result.obstruction) is None:
        member.draw_member(Canvas(ax, ems=48), graph, result)
    else:
        obstruction.draw_obstruction(Canvas(ax, ems=32), graph, result.graph_class, found)
    return cast("AxesOfFigure", ax)


def default_axes(
    figure: Figure,
    result: Drawable,
    graph: ptg.LabelledGraph | None = None,
    size: tuple[float, float] | None = None,
) -> Axes:
    """Shape an empty figure to suit a result, and fill it with axes, leaving room for a title."""
    width, height = _size(result, graph, size)
    figure.set_size_inches(width, height)
    margin, title = min(0.015 * min(width, height), 0.15), min(0.09 * height, 0.42)
    x, y = margin / width, margin / height
    return figure.add_axes((x, y, 1 - 2 * x, 1 - y - title / height))


def _size(result: Drawable, graph: ptg.LabelledGraph | None, given: Any) -> tuple[float, float]:
    from ptg._tools.draw.matrix import MOST_NAMED

    if given is not None:
        with suppress(TypeError, ValueError):
            width, height = map(float, given)
            if 0 < width < inf and 0 < height < inf:
                return width, height
        raise InputError(f"size is {given!r}, but must be a width and a height in inches")
    if isinstance(result, ptg.Result):
        return (10, 5.2) if result else (8, 6)
    if isinstance(result, ptg.Significance):
        return 5.5, 3.6
    across = down = 0 if graph is None else len(graph.labels)
    if isinstance(result, ptg.Stability):
        return 8, max(5.2, 1.6 + _ROW * down * (down <= MOST_NAMED))
    if graph is not None and graph.rows is not None:
        across, down = across - len(graph.rows), len(graph.rows)
    width, height = (_ROW * count * (count <= MOST_NAMED) for count in (across, down))
    return max(11.5, 7 + width), max(6.9, 2.9 + height)


def require_drawing() -> None:
    try:
        import matplotlib  # noqa: F401
        import networkx  # noqa: F401
    except ImportError as cause:
        raise ptg.MissingExtraError(
            f"drawing needs {cause.name}, from libptg's 'draw' extra: "
            'run pip install ".[draw]" in a clone of libptg'
        ) from cause
