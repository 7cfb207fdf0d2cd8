"""Text as a table: how it is punctuated, and the first rows, on which guesses rest."""

from ptg._tools.read.table.dialect import DELIMITERS, SPACE, Dialect, guess_dialect
from ptg._tools.read.table.sample import Row, Table, from_text

__all__ = ["DELIMITERS", "SPACE", "Dialect", "Row", "Table", "from_text", "guess_dialect"]
