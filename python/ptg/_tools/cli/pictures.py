"""Pictures as files. Matplotlib is imported only here, and only once a picture is asked for."""

import sys
from pathlib import PurePath
from typing import Any, BinaryIO

import ptg
from ptg import InputError
from ptg._tools.cli.outputs import STANDARD
from ptg._tools.draw import Drawable, default_axes, require_drawing


def format_for(path: str) -> str:
    """The format that a path asks for, if a picture can be drawn and written there."""
    require_drawing()
    from matplotlib.backend_bases import FigureCanvasBase

    image_format = "png" if path == STANDARD else PurePath(path).suffix[1:].lower()
    known = sorted(FigureCanvasBase.get_supported_filetypes().keys() - {"pgf"})  # PGF needs TeX.
    if image_format not in known:
        raise InputError(f"{path}: a picture's name must end in one of .{' .'.join(known)}")
    if path == STANDARD and sys.stdout and sys.stdout.isatty():
        raise InputError("standard output is a terminal; name a file for the picture")
    return image_format


def save(
    file: BinaryIO,
    image_format: str,
    graph: ptg.LabelledGraph,
    result: Drawable,
    size: tuple[float, float] | None,
    **options: Any,
) -> None:
    from matplotlib.figure import Figure

    figure = Figure()
    ptg.draw(graph, result, ax=default_axes(figure, result, graph, size), **options)
    figure.savefig(file, format=image_format, dpi=150 if size is None else 300)  # as for print
