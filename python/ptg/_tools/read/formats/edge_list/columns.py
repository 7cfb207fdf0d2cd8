"""What a header's words, or an option, say of an edge list's columns."""

import re
from collections.abc import Sequence

from ptg._tools.read import values
from ptg._tools.read.messages import error_at, setting, shown
from ptg._tools.read.table import Row, Table

Pair = tuple[int, int]

END_WORDS = (
    ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("ego", "alter"),
    ("source", "destination"), ("origin", "destination"),
    ("sender", "receiver"), ("sender", "recipient"),
)  # fmt: skip
# These may well be vertices too.
_ROLES = (
    ("start", "end"), ("head", "tail"), ("subject", "object"), ("citing", "cited"),
    ("caller", "callee"), ("winner", "loser"), ("send", "receive"),
)  # fmt: skip
_NOUNS = (
    "(?:actor|author|character|child|club|column|company|end|event|film|follower|friend|gene|group"
    "|head|id|item|label|member|movie|name|neighbou?r|node|paper|parent|person|plant|pollinator"
    "|product|protein|site|species|start|student|tail|user|vertex)+"
)
_COLUMN_WORD = re.compile(rf"{_NOUNS}[12ab]?|[vx][12]|[ijuv]")
_WEIGHT_WORDS = {"weight", "weights", "value", "strength", "edgeweight"}
_ROWS_SEEN = 200
MOST_COLUMNS = 12  # Among which the ends are looked for.


def key_of(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell[:100].casefold())


def named_ends(row: Row) -> Pair | None:
    """The columns of a pair of words, such as Source and Target, that only a header has."""
    keys = [re.sub(r"node|vertex|name|id|[\W_]", "", cell.casefold()) for cell in row[:1000]]
    for source, target in END_WORDS:
        if source in keys and target in keys:
            return keys.index(source), keys.index(target)
    return None


def paired_ends(header: Row) -> Pair | None:
    """The first columns that are named as a pair: node1 and node2, from_user and to_user."""
    keys = list(map(key_of, header[:MOST_COLUMNS]))
    for i, key in enumerate(keys):
        partners = [{"i": "j", "u": "v"}.get(key)]
        partners += [b + key[len(a) :] for a, b in END_WORDS + _ROLES if key.startswith(a)]
        if re.fullmatch(f"{_NOUNS}[1a]", key):
            partners.append(_successor(key))
        for partner in () if re.search("(time|date|day|year|stamp)s?$", key) else partners:
            if partner in keys:
                return i, keys.index(partner)
    return None


def numbered_ends(header: Row) -> Pair | None:
    """The same for any word with 1 and 2 or A and B, which may also be the ends' ages, say."""
    keys = list(map(key_of, header[:MOST_COLUMNS]))
    for i, key in enumerate(keys):
        if re.fullmatch(r"\D{3,}[1a]", key) and (partner := _successor(key)) in keys:
            return i, keys.index(partner)
    return None


def _successor(key: str) -> str:
    return key[:-1] + chr(ord(key[-1]) + 1)


def are_numbered(rows: Sequence[Row]) -> bool:
    """Whether the first row has two words such as Var1 and Var2, which are unlike all below."""
    if not (ends := numbered_ends(rows[0])):
        return False
    stem = key_of(rows[0][ends[0]])[:-1]
    below = [key_of(cell) for row in rows[1:_ROWS_SEEN] for cell in row[:3]]
    alike = sum(bool(re.fullmatch(r"\D{3,}[12]", key)) for key in below)
    return 4 * alike < len(below) and not any(key.startswith(stem) for key in below)


def are_words(row: Row) -> bool:
    """Whether the first two cells are words that people give to columns of vertices."""
    return len(row) > 1 and all(
        _COLUMN_WORD.fullmatch(key_of(cell).rstrip("s")) for cell in row[:2]
    )


def weight_named(header: Row, ends: Pair) -> int | None:
    named = (i for i, cell in enumerate(header) if key_of(cell) in _WEIGHT_WORDS and i not in ends)
    return next(named, None)


def usual_weight(header: Row, ends: Pair, width: int) -> int | None:
    """The column so named, or else that after the ends if it is the last or only a time follows."""
    named, after = weight_named(header, ends), max(ends) + 1
    return after if named is None and 0 < width - after <= 2 - bool(header) else named


def position_named(name: int | str, row: Row) -> int | None:
    keys = [cell.casefold() for cell in row]
    found = isinstance(name, str) and name.casefold() in keys
    return keys.index(str(name).casefold()) if found else None


def chosen(option: str, wanted: Sequence[int | str], table: Table, header: Row) -> list[int]:
    """The positions of the columns that an option names."""
    width = max(len(header), *map(len, table.rows))
    positions: list[int] = []
    for column in wanted:
        position = position_named(column, header)
        if position is None and str(column).isdecimal():
            position = values.count(str(column), table.lines[0])
        if position is None or position >= width or position in positions:
            what = "two different names, or positions" if wanted[1:] else "a name, or a position"
            raise error_at(
                0 if header else table.lines[0],
                f"cannot take column {shown(column)} of {table.spell(header or table.rows[0])}; "
                f"give {setting(option)} {what} from 0 to {width - 1}",
            )
        positions.append(position)
    return positions
