"""The readers' options, as keywords and as command-line flags."""

import argparse
from dataclasses import dataclass, fields
from typing import Any

from ptg import InputError, InputTypeError
from ptg._tools.read.messages import setting, shown

FORMATS = {
    "edgelist": "an edge list",
    "adjlist": "lists of neighbours",
    "matrix": "an adjacency matrix",
    "mtx": "Matrix Market",
    "metis": "METIS",
    "dimacs": "DIMACS",
    "pajek": "Pajek",
    "ucinet": "UCINET DL",
    "sif": "SIF",
    "tgf": "TGF",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "json": "JSON",
    "graph6": "graph6",
    "sparse6": "sparse6",
}
COMMENTS = "#%"

_DELIMITER_NAMES = {"comma": ",", "semicolon": ";", "space": " ", "tab": "\t", "\\t": "\t"}


@dataclass
class Options:
    """Checked options, where ``None`` leaves the choice to the reader. See ``read``."""

    format: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    columns: tuple[int | str, int | str] | None = None
    comments: str = COMMENTS
    skip: int = 0
    index: int | None = None
    symmetrize: bool = False
    weight: int | str | None = None
    two_mode: bool | None = None
    keep_strengths: bool = True  # False for --weight, which only says that zero is no edge.

    @property
    def strengths(self) -> bool:
        """Whether strengths are kept, and so must be numbers."""
        return self.keep_strengths and self.weight is not None

    def __post_init__(self) -> None:
        self._expect("format", str | None, "a string")
        self._expect("encoding", str | None, "a string")
        self._expect("delimiter", str | None, "a string")
        self._expect("header", bool | None, "True or False")
        self._expect("columns", tuple | list | None, "a pair")
        self._expect("comments", str, "a string")
        self._expect("skip", int, "an integer")
        self._expect("index", int | None, "an integer")
        self._expect("symmetrize", bool, "True or False")
        self._expect("weight", int | str | None, "a name, a position or True")
        self._expect("two_mode", bool | None, "True or False")
        if self.weight is False:
            self.weight = None

        if self.format not in (None, *FORMATS):
            raise self._invalid("format", f"one of {', '.join(FORMATS)}")
        if self.delimiter is not None:
            self.delimiter = _DELIMITER_NAMES.get(self.delimiter, self.delimiter)
            if len(self.delimiter) != 1 or self.delimiter in '"\r\n':
                raise self._invalid("delimiter", "one character, 'tab' or 'space'")
        if self.columns is not None and len(self.columns) != 2:
            raise self._invalid("columns", "two names or positions")
        if self.skip < 0:
            raise self._invalid("skip", "0 or more")
        if self.index is not None and self.index < 0:
            raise self._invalid("index", "0 or more")

    def _expect(self, name: str, kind: Any, wanted: str) -> None:
        value = getattr(self, name)
        if not isinstance(value, kind):
            raise InputTypeError(f"{name} must be {wanted}, not {type(value).__name__}")

    def _invalid(self, name: str, wanted: str) -> InputError:
        return InputError(f"{setting(name)} must be {wanted}, not {shown(getattr(self, name))}")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Give ``parser`` a flag for each option."""
    add = parser.add_argument_group("reading the graph").add_argument
    add(
        "--format",
        choices=FORMATS,
        metavar="NAME",
        help=f"the file's format: {', '.join(FORMATS)} (default: detected)",
    )
    add("--encoding", metavar="NAME", help="the text's encoding, such as cp1250")
    add("--delimiter", metavar="CHAR", help="what separates columns: a character, tab or space")
    add("--header", action=argparse.BooleanOptionalAction, help="whether a row names the columns")
    add(
        "--columns",
        nargs=2,
        metavar=("SOURCE", "TARGET"),
        help="the columns with an edge's ends, by name or by position from 0",
    )
    add("--weight", metavar="COLUMN", help="the column in which a zero means no edge")
    add(
        "--two-mode",
        action=argparse.BooleanOptionalAction,
        help="whether a table's rows and columns, or an edge's two ends, are of different kinds",
    )
    add(
        "--comments",
        default=COMMENTS,
        metavar="CHARS",
        help="the characters that start a comment in a table (default: %(default)s)",
    )
    add("--skip", type=int, default=0, metavar="N", help="ignore the first N lines")
    add("--index", type=int, metavar="N", help="which of several graphs to read, from 0")
    add("--symmetrize", action="store_true", help="read an arc in either direction as an edge")


def options_from(args: argparse.Namespace) -> dict[str, Any]:
    """Turn the flags of ``add_arguments`` into keywords for ``load``."""
    return {field.name: getattr(args, field.name, False) for field in fields(Options)}
