"""Pictures of proofs: ``member`` draws a yes, ``obstruction`` a no and ``fit`` a fit."""

from __future__ import annotations

from typing import TYPE_CHECKING, overload

import ptg
from ptg import GraphLike, InputTypeError, to_labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    class AxesOfFigure(Axes):
        """Axes that are not in a subfigure, so that ``.figure.savefig`` passes a type checker."""

        @property
        def figure(self) -> Figure: ...


@overload
def draw(
    G: GraphLike, result: ptg.Result | ptg.Fit | None = None, *, ax: None = None
) -> AxesOfFigure: ...
@overload
def draw(G: GraphLike, result: ptg.Result | ptg.Fit | None = None, *, ax: Axes) -> Axes: ...
def draw(
    G: GraphLike, result: ptg.Result | ptg.Fit | None = None, *, ax: Axes | None = None
) -> Axes:
    """Draw why a graph is, or is not, in a class, or how near to one it is.

    A yes shows the adjacency matrix in the certificate's order and beside it, row for row, the
    weights against the threshold and the intervals, or what else proves that class. A no
    shows the obstruction, named and highlighted among the vertices nearest to it. A fit shows
    the matrix in order of weight, with the model's region outlined and the edits in colour.

    Parameters
    ----------
    G
        A graph, as for ``recognize``.
    result
        A result of any class or a fit, for ``G``. It is verified first. By default,
        ``recognize(G)``.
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

    from ptg._tools.draw.canvas import Canvas
    from ptg._tools.draw.fit import draw_fit
    from ptg._tools.draw.member import draw_member
    from ptg._tools.draw.obstruction import draw_obstruction

    if ax is not None and not isinstance(ax, Axes):
        raise InputTypeError(f"ax must be one Matplotlib Axes, not {type(ax).__name__}")
    graph = to_labelled(G)
    if result is None:
        result = ptg.recognize(graph)
    else:
        ptg.verify(graph, result)
    if ax is None:
        from matplotlib import pyplot

        ax = default_axes(pyplot.figure(), result)

    if isinstance(result, ptg.Fit):
        draw_fit(Canvas(ax, ems=76), graph, result)
    elif result.obstruction is None:
        draw_member(Canvas(ax, ems=48), graph, result)
    else:
        draw_obstruction(Canvas(ax, ems=32), graph, result.graph_class, result.obstruction)
    return ax


def default_axes(figure: Figure, result: ptg.Result | ptg.Fit) -> Axes:
    """Shape an empty figure to suit a result, and fill it with axes, leaving room for a title."""
    if isinstance(result, ptg.Fit):
        figure.set_size_inches(11.5, 6.9)
        return figure.add_axes((0.02, 0.02, 0.96, 0.92))
    figure.set_size_inches((10, 5.2) if result else (8, 6))
    return figure.add_axes((0.02, 0.02, 0.96, 0.91))


def require_drawing() -> None:
    try:
        import matplotlib  # noqa: F401
        import networkx  # noqa: F401
    except ImportError as cause:
        raise ptg.MissingExtraError(
            f"drawing needs {cause.name}, from libptg's 'draw' extra: "
            'run pip install ".[draw]" in a clone of libptg'
        ) from cause
