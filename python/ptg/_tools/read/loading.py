"""The one way from a file to a graph: bytes, text, format, table, edges."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Hashable
from inspect import currentframe
from itertools import takewhile
from traceback import walk_stack
from typing import TYPE_CHECKING, Any, BinaryIO, Protocol

from ptg import InputError, InputTypeError, LabelledGraph
from ptg._tools.read import values
from ptg._tools.read.decoding import to_text, without_lines
from ptg._tools.read.edges import Listing, Loaded, simplify, take_sources_as_rows
from ptg._tools.read.formats import (
    data_frame,
    gml,
    graph6,
    node_link,
    numpy_arrays,
    pajek,
    stated,
    tabular,
    tgf,
    ucinet,
    xml_graph,
)
from ptg._tools.read.formats.declared import REPEATED_ID
from ptg._tools.read.formats.detection import detect_format, suffix_of
from ptg._tools.read.formats.document import Document
from ptg._tools.read.messages import Notes, Progress
from ptg._tools.read.options import COMMENTS, Options
from ptg._tools.read.unpacking import unpack
from ptg._tools.text import printable

if TYPE_CHECKING:
    import networkx


class _DataFrame(Protocol):
    def head(self) -> object: ...


Source = str | os.PathLike[str] | BinaryIO | _DataFrame

# The other formats are tables, which only their cells tell apart.
_PARSERS: dict[str | None, Callable[[Document], Listing]] = {
    "mtx": stated.parse_matrix_market,
    "dimacs": stated.parse_dimacs,
    "pajek": pajek.parse,
    "ucinet": ucinet.parse,
    "tgf": tgf.parse,
    "gml": gml.parse,
    "graphml": xml_graph.parse,
    "gexf": xml_graph.parse,
    "json": node_link.parse,
    "graph6": graph6.parse,
    "sparse6": graph6.parse,
}


def read(
    path: Source,
    *,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    columns: tuple[int | str, int | str] | None = None,
    comments: str = COMMENTS,
    skip: int = 0,
    index: int | None = None,
    symmetrize: bool = False,
    weight: int | str | None = None,
    two_mode: bool | None = None,
) -> networkx.Graph[Hashable]:
    """Read a file as a simple NetworkX graph, without loops or repeated edges.

    Whatever is left as ``None`` is detected, and a guess that could be wrong is reported as
    a ``UserWarning``.

    Parameters
    ----------
    path
        A path or a binary file, compressed or not, or a pandas or Polars DataFrame that lists
        edges or is a table of ties.
    format
        "edgelist", "adjlist", "matrix", "mtx", "metis", "dimacs", "pajek", "ucinet", "sif",
        "tgf", "gml", "graphml", "gexf", "json", "graph6" or "sparse6".
    encoding
        The text's encoding, such as "cp1250".
    delimiter
        The character between a table's columns. A space stands for any run of white space.
    header
        Whether a table's first row names its columns.
    columns
        The two columns with an edge's ends, by name or by position from 0.
    comments
        The characters that start a comment in a table.
    skip
        How many lines to ignore at the top.
    index
        Which of a file's several graphs to read, from 0.
    symmetrize
        Read an arc in either direction as an edge, instead of refusing a directed graph or
        an asymmetric matrix.
    weight
        The column or attribute with the strengths of ties, or ``True`` for the format's own, such
        as a matrix's entries. A zero is no edge. The edges get an attribute of that name, or else
        "weight".
    two_mode
        Whether a table's rows and columns, or the two ends of each edge, are different kinds of
        vertex. The vertices then get the attribute "bipartite", which is 0 for rows.

    Raises
    ------
    InputError
        If the file is malformed, or too ambiguous to guess at.
    """
    options = Options(**{name: value for name, value in locals().items() if name != "path"})
    attribute = weight if isinstance(weight, str) else "weight"
    return _load_and_warn(path, options).to_networkx(weight=attribute)


def read_labelled(source: Source, **options: Any) -> LabelledGraph:
    """Read a file or a DataFrame as ``read`` does, but into arrays, and without NetworkX.

    Every function takes the result. For a large graph this is many times faster and smaller.
    """
    return _load_and_warn(source, Options(**options))


def load(source: Source, *, progress: Progress | None = None, **options: Any) -> Loaded:
    """The graph, with how it was read. The options are those of ``read``.

    ``progress`` is told now and then what share of the current pass is done.
    """
    return _load(source, Options(**options), Notes(), progress)


def _load_and_warn(source: Source, options: Options) -> LabelledGraph:
    notes = Notes()
    graph = _load(source, options, notes, None).graph
    for guess in notes.guesses:
        warnings.warn(_worded_for(source, guess), stacklevel=_depth_of_caller())
    return graph


def _depth_of_caller() -> int:
    """The level of the first frame outside this package, to which a warning should point."""
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_stack(currentframe()))
    return sum(1 for _ in takewhile(lambda module: module.startswith("ptg."), modules))


def _worded_for(source: Source, message: str) -> str:
    return data_frame.reworded(message) if data_frame.is_frame(source) else message


def _load(source: Source, options: Options, notes: Notes, progress: Progress | None) -> Loaded:
    try:
        # The text is freed before the graph is built.
        listing = _list(source, options, notes, progress or (lambda _: None))
        if options.two_mode and listing.rows is None:
            take_sources_as_rows(listing)
        if options.strengths and len(listing) and listing.strengths() is None:
            listing.weigh_alike()
            notes.add("no strengths were found, so each listed pair counts as 1")
        return simplify(listing, options.symmetrize, notes)
    except InputError as error:
        # A wrong guess may be the real cause. A parser's own words may quote the file.
        lines = map(printable, [str(error), *notes.guesses])
        error.args = (_worded_for(source, "\nnote: ".join(lines)),)
        raise


def _list(source: Source, options: Options, notes: Notes, progress: Progress) -> Listing:
    if data_frame.is_frame(source):
        return data_frame.parse(source, options, notes)
    data, name = unpack(*_contents(source), notes, progress)
    if numpy_arrays.is_array(data):
        return numpy_arrays.parse(data, options, notes)

    text = without_lines(to_text(data, options.encoding, notes), options.skip)
    suffix = suffix_of(name)
    format = options.format or detect_format(text, suffix)
    if format in _PARSERS and _is_blank(text):
        raise InputError("the file is empty")
    if format not in _PARSERS or format in ("mtx", "dimacs", "tgf"):
        values.chosen_graph(1, options.index)  # These hold one graph.
    document = Document(text, options, notes, progress)
    if format in ("graphml", "gexf", "json") and not text.isascii():
        try:
            return _PARSERS[format](document)
        except InputError as error:
            if REPEATED_ID not in str(error):
                raise
        # Two ids may differ only in what decoding evens out.
        text = without_lines(to_text(data, options.encoding, Notes(), exact=True), options.skip)
        document = Document(text, options, notes, progress)
    del data
    return _PARSERS[format](document) if format in _PARSERS else tabular.parse(document, suffix)


def _is_blank(text: bytes) -> bool:
    """The parsers split at Unicode's white space, of which a pattern of bytes knows only part."""
    characters = re.finditer(rb"\S[\x80-\xbf]*", text)  # Each with its continuation bytes.
    return all(character[0].decode().isspace() for character in characters)


def _contents(source: Source) -> tuple[bytes, str]:
    """A file's bytes, and its name if it has one."""
    if isinstance(source, str | os.PathLike):
        with open(source, "rb") as file:
            return file.read(), os.fsdecode(source)
    read_bytes = getattr(source, "read", None)
    if read_bytes is None or not isinstance(read_bytes(0), bytes):
        raise InputTypeError(
            "expected a path, a DataFrame or a file opened in binary mode, "
            f"not {type(source).__name__}"
        )
    return read_bytes(), str(getattr(source, "name", ""))
