"""CSV in which a label stays what it is, when a spreadsheet opens the file."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

# A spreadsheet shows a longer integer rounded.
_SHORT_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,10}")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
_MONTHS = (
    "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
    "|oct(ober)?|nov(ember)?|dec(ember)?"
)
# What starts with a letter and still turns into a value, such as the gene SEPT2.
_WORDY_VALUE = re.compile(rf"(?i)(true|false)\s*|({_MONTHS})\W*\d[\d\W]*")
_TEXT_COLUMNS = {"vertex", "source", "target", "file", "error", "stopped", "kind"}
_BYTE_ORDER_MARK = "\ufeff"


def as_text(label: Hashable) -> Hashable:
    """The label, behind an apostrophe if it might be taken for a formula, a number or a date."""
    text = str(label)
    if _SHORT_INTEGER.fullmatch(text):
        return label
    return text if text[:1].isalpha() and not _WORDY_VALUE.fullmatch(text) else f"'{text}"


def is_formula(text: str) -> bool:
    return text.lstrip().startswith(("=", "+", "-", "@")) and not _NEGATIVE_NUMBER.fullmatch(text)


def table_lines(table: Mapping[str, Sequence[Any]]) -> Iterator[str]:
    """The CSV of some columns, in which other people's text stays text."""
    columns = dict(table)
    texts: list[Hashable] = []
    for name in _TEXT_COLUMNS & table.keys():
        columns[name] = [None if cell is None else as_text(cell) for cell in table[name]]
        texts += columns[name]
    return csv_lines(list(columns), zip(*columns.values(), strict=True), texts)


def csv_lines(
    header: Sequence[str], rows: Iterable[Iterable[object]], labels: Iterable[Hashable]
) -> Iterator[str]:
    """Rows with their text in quotes, so that no separator splits it."""
    # Without the mark, Excel does not take a file for UTF-8.
    mark = "" if all(str(label).isascii() for label in labels) else _BYTE_ORDER_MARK
    yield mark + ",".join(header)
    for row in rows:
        yield ",".join(map(_cell, row))


def _cell(value: object) -> str:
    if isinstance(value, int | float | None):
        return "" if value is None else str(value)
    return '"' + str(value).replace('"', '""') + '"'
