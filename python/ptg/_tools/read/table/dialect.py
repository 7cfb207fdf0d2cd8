"""How a table is punctuated, guessed from its first lines."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from ptg._tools.read.decoding import pieces, top_lines
from ptg._tools.read.messages import Notes, setting
from ptg._tools.read.options import COMMENTS, Options

DELIMITERS = "\t;,|"  # Those less likely inside a name come first.
SPACE = " "  # As a delimiter, any run of white space.

Rewrite = tuple[str, str]

_LINES_SEEN = 200
_BYTES_SEEN = 2000  # Of each line.
_EXCEL_HINT = re.compile(rb'\s*"?sep=([ -~\t])"?$', re.IGNORECASE | re.MULTILINE)
_QUOTED = re.compile(r'"[^"]*"')
# Two words, then a weight with a decimal comma or the attributes that NetworkX writes.
_SPACED_EDGE = re.compile(r"([^\s,;|]+ +[^\s,;|]+) +(-?\d+,\d+\s*$|\{.*)")
_ARROW = r"(?<![-<])(?:<?-{1,2}>|<?=>|→|↔|(?<=[ \t])(?:--?|–|—)(?=[ \t])|(?<=\w)--(?=\w))"  # noqa: RUF001
_COLON = r"(?m)^([^:\n]*):"
_LIST = re.compile(r"[^:,;|\t{]+:(\s|$)|\s*\d+:\d+(,\d+)+\s*$")
_LIST_IN_A_CELL = re.compile(r'([^\t;|,:"]+)([\t;|,:])("[^"]*"|\[.*\]|(?:(?!\2)[^\t"])*)')
_SINGLE_QUOTES = r"(?m)^'([^'\n]*)'(?=,)|(?<=,) *'([^'\n]*)'(?=,|$)", r'"\1\2"'
# A rule under a header, a comment as in C, or Markdown's fence.
_DECORATION = r"(?m)^(?:[+|: \t]*[-=]{2}[-=+|: \t]*|//(?: .*)?|```\w*)$"
_OPENING = r"[ \t]*(?:\w*\(|[\[{])"
_CLOSING = r"(?:, *\{[^{}\n]*\})?[)\]}][,.;]?[ \t]*"  # With any attributes.
_ALL_BUT_HASHTAGS = r"(?m)^[ \t]*#(?![\w\x80-\xff]).*|[ \t]#(?!\S).*", ""
BARE_COMMAS = r'("[^"\n]*")|,', r"\1 "


class Dialect(NamedTuple):
    delimiter: str = SPACE
    comments: str = COMMENTS  # The characters that start a comment line.
    lists: bool = False  # Whether punctuation sets a vertex apart from its neighbours.
    rewrites: tuple[Rewrite, ...] = ()  # Substitutions that leave a plain table of the same lines.
    skipped: int = 0  # The number of lines above the table.

    def plain(self, text: bytes) -> bytes:
        for pattern, replacement in self.rewrites:
            rewrite = partial(re.compile(pattern.encode()).sub, replacement.encode())
            text = b"".join(map(rewrite, pieces(text)))
        return text


def guess_dialect(text: bytes, options: Options, notes: Notes) -> Dialect:
    dialect = Dialect(comments=options.comments)
    delimiter = options.delimiter
    if hint := _EXCEL_HINT.match(text):
        delimiter = delimiter or hint[1].decode()
        dialect = dialect._replace(skipped=hint[0].count(b"\n") + 1)
    if options.comments == COMMENTS:
        if re.search(_DECORATION, "\n".join(_first_lines(text, dialect)[:3])):
            dialect = _with(dialect, (_DECORATION, ""))
        if b"#" in text and _has_hashtags(text, dialect):
            dialect = _with(dialect._replace(comments="%"), _ALL_BUT_HASHTAGS)
            notes.add(
                "names start with '#', so rows that start with such a name were read as edges; "
                f"if they are comments, pass {setting('comments', '#')}"
            )
    if delimiter is None:
        undoers = _undo_terminator, _undo_brackets, _undo_colons, _undo_tabs, _undo_cells
        for undo in (*undoers, _undo_arrows):
            if dialect.delimiter != SPACE or dialect.lists:
                break
            if lines := _first_lines(text, dialect):
                dialect = undo(lines, dialect)
        if dialect.delimiter != SPACE or dialect.lists:
            return dialect
        delimiter = _guess_delimiter(_first_lines(text, dialect), notes)
    return dialect._replace(delimiter=delimiter)


def _lines(text: bytes, dialect: Dialect) -> Iterator[str]:
    for line in islice(top_lines(text), dialect.skipped, None):
        if not line.isspace():
            yield dialect.plain(line[:_BYTES_SEEN]).decode(errors="ignore").rstrip("\n")


def _first_lines(text: bytes, dialect: Dialect) -> list[str]:
    marks = tuple(dialect.comments)
    lines = (line for line in _lines(text, dialect) if not line.lstrip().startswith(marks))
    return list(islice(filter(str.strip, lines), _LINES_SEEN))


def _has_hashtags(text: bytes, dialect: Dialect) -> bool:
    """Whether some row's second cell is a hashtag, and others that start with one are as wide."""
    lines = islice(_lines(text, dialect), 10 * _LINES_SEEN)
    rows = [re.split(r"[\s,;|]+", line.strip()) for line in lines]
    tagged = [row for row in rows if re.match(r"#\w", row[0])]
    widths = {
        len(row)
        for row in rows
        if row[1:] and re.match(r"#\w", row[1]) and re.match(r"#?\w", row[0])
        if row is not rows[0] or row[0][0] != "#"  # Not a header such as "#from #to".
    }
    return bool(tagged) and all(len(row) in widths for row in tagged)


def _later(lines: list[str]) -> list[str]:
    """The lines that tell the punctuation, since a title may have any."""
    return lines[len(lines) // 2 :] if len(lines) > 2 else lines


def _with(dialect: Dialect, *rewrites: Rewrite) -> Dialect:
    return dialect._replace(rewrites=dialect.rewrites + rewrites)


def _undo_terminator(lines: list[str], dialect: Dialect) -> Dialect:
    """``a b;``: a mark that ends the lines separates nothing."""
    lines = _later(lines)
    for mark in ";,":
        ended = [line.rstrip() for line in lines if line.rstrip().endswith(mark)]
        bare = [_QUOTED.sub("x", line).rstrip().removesuffix(mark) for line in lines]
        split_otherwise = any(re.search(r"\S[\s,|]+\S|-[->]", line) for line in bare)
        if 2 * len(ended) >= len(lines) and split_otherwise and mark not in "".join(bare):
            return _with(dialect, (rf"(?m){mark}[ \t]*$", ""))
    return dialect


def _undo_brackets(lines: list[str], dialect: Dialect) -> Dialect:
    """``(a, b)``, ``{a, b}`` and ``edge(a, b).`` are rows, but ``(0, 1) (0, 2)`` is two names."""
    lines = _later(lines)
    if all(re.fullmatch(rf"{_OPENING}[^()\[\]{{}}]+?{_CLOSING}", line) for line in lines):
        unwrap = (rf"(?m)^{_OPENING}|{_CLOSING}$", "")
        if any(re.match(rf"{_OPENING}'", line) for line in lines):
            return _with(dialect, unwrap, _SINGLE_QUOTES)
        return _with(dialect, unwrap)
    if all(re.match(r"\([^()\"]*,[^()\"]*\)( \(|\s*$)", line) for line in lines):
        return _with(dialect, (r"\(", '"('), (r"\)", ')"'))
    # A spreadsheet that took each row for one cell saves it in quotes.
    if all(re.fullmatch(r'"[^"]+[,;\t][^"]+"', line) for line in lines):
        return _with(dialect, (r'(?m)^"|"$', ""))
    return dialect


def _undo_colons(lines: list[str], dialect: Dialect) -> Dialect:
    """``a: b c`` and ``a: [b, c]`` list a vertex's neighbours."""
    lines = [_QUOTED.sub("x", line) for line in lines]
    if not all(map(_LIST.match, _later(lines))):
        return dialect
    sides = [line.split(":", 1) for line in filter(_LIST.match, lines)]
    if all(re.search(_ARROW, left) for left, _ in sides):  # An edge, and then its label.
        return _with(dialect, (_ARROW, "\t"), (_COLON, r"\1\t"))._replace(delimiter="\t")
    if any(len(left.split()) > 1 and re.search(r"[\t;|]", right) for left, right in sides):
        return dialect  # The colon is part of a name.
    dialect = _with(dialect._replace(lists=True), (r"(?m)(?<=:)[ \t]*[\[{]|[\]}],?[ \t]*$", ""))
    if any("," in right or len(left.split()) > 1 for left, right in sides):
        return _with(dialect, (_COLON, r"\1,"), _SINGLE_QUOTES)._replace(delimiter=",")
    return _with(dialect, (_COLON, r"\1 "), BARE_COMMAS)


def _undo_tabs(lines: list[str], dialect: Dialect) -> Dialect:
    """A tab may stand for the colon, if all the vertices are numbers."""
    if not all(re.fullmatch(r"\d+(\t\d*((, ?\d+)*|( \d+)*))?\s*", line) for line in lines):
        return dialect
    rows = [re.findall(r"\d+", line) for line in lines]
    listed = any(re.search(r"\d[, ]+\d", line) for line in lines)
    if listed and len({row[0] for row in rows}) == len(rows):
        return _with(dialect._replace(lists=True), BARE_COMMAS)
    return dialect


def _undo_cells(lines: list[str], dialect: Dialect) -> Dialect:
    """``a;b,c`` and ``a,"[b, c]"``: a vertex's second and last cell lists other vertices."""
    rows = [row for line in lines if (row := _LIST_IN_A_CELL.fullmatch(line))]
    owners = {row[1] for row in rows}
    lists = [re.split(r"[,;|]", row[3]) for row in rows]
    listed = {name.strip(" \"'[]") for names in lists if names[1:] for name in names}
    known = 2 * len(listed & owners) > len(listed) or all("[" in row[3] for row in rows[1:])
    uniform = len(owners) == len(lines) and len({row[2] for row in rows}) == 1
    if not (uniform and known and len(set(map(len, lists))) > 1):
        return dialect
    commas = (r'["\[\]]', ""), (r"(?m)^([^\t;|,:\n]*)[\t:]|[;|]", r"\1,")
    return _with(dialect, *commas, _SINGLE_QUOTES)._replace(lists=True, delimiter=",")


def _undo_arrows(lines: list[str], dialect: Dialect) -> Dialect:
    """``a -> b``: a sign after the first name stands for the delimiter."""
    lines = [_QUOTED.sub("x", line) for line in lines]
    later = _later(lines)
    lines = [line for line in lines[: -len(later)] if re.search(_ARROW, line)] + later
    sides = [
        re.split(_ARROW, line, maxsplit=1)
        for line in lines
        if len(line.split()) > 1 or re.search(_ARROW, line)
    ]
    if not any(re.search(_ARROW, line) for line in later):
        return dialect
    if not all(len(s) == 2 and re.fullmatch(r"[^,;|\t]+\t?", s[0]) for s in sides):
        return dialect
    # Without spaces round it, the sign may be part of the first of two names.
    if any(
        not left[-1].isspace() and re.search(r"\S[\s,;|]+[^\s\d]", right) for left, right in sides
    ):
        return dialect
    if any(re.search(r"\S\t|[;|]", right) or re.search(_ARROW, right) for _, right in sides):
        return dialect
    if any("," in right for _, right in sides):
        if all(left[-1].isspace() and not re.search(r",\S", right) for left, right in sides):
            return _with(dialect, (_ARROW, ","))._replace(lists=True, delimiter=",")
        return dialect
    spaced = any(re.search(r"\S +[^\s\d\[{.-]", side) for pair in sides for side in pair)
    delimiter = "\t" if spaced else SPACE
    return _with(dialect, (_ARROW, delimiter))._replace(delimiter=delimiter)


def _guess_delimiter(lines: list[str], notes: Notes) -> str:
    # csv.Sniffer is misled by titles, and takes letters and digits for delimiters.
    sample = [_without_distractions(line) for line in lines]
    # A title may have any punctuation, so a candidate must also show further down.
    split = [line for line in sample if re.search(r"[\s,;|]", line)]
    body = split[len(split) // 2 :]
    scores = {
        delimiter: sum(delimiter in line for line in sample)
        for delimiter in DELIMITERS
        if 2 * sum(delimiter in line for line in body) >= max(len(body), 1)
    }
    if not scores:
        return SPACE
    best, *rivals = (d for d, score in scores.items() if score == max(scores.values()))
    if best == "\t":
        # Typed by hand, some lines have a tab where others have spaces.
        mixed = any(SPACE in line and best not in line for line in body)
        spaced_names = any(SPACE in line and best in line for line in sample)
        return SPACE if (mixed and not spaced_names) or all(map(_is_lopsided, body)) else best
    if best == "|" and all(
        re.fullmatch(r"[^\s|]+\|[^\s|]+( +\S+)* +[^\s|]+\|[^\s|]+", s) for s in body
    ):
        best, rivals = SPACE, [best]  # Both ends are names such as "gene|7".
    if rivals:
        notes.add(
            f"columns were split at {best!r}, though every row also has {rivals[0]!r}; "
            f"confirm or change that with {setting('delimiter', best)}"
        )
    return best


def _is_lopsided(line: str) -> bool:
    """Whether numbers are apart by both tabs and spaces, and are no two names such as ``0 1``."""
    sizes = {len(cell.split()) for cell in line.split("\t")[:2]}
    return bool(re.fullmatch(r"[-\d. \t]+", line)) and len(sizes - {0}) > 1


def _without_distractions(line: str) -> str:
    """Blank out the punctuation that does not separate columns."""
    line = _QUOTED.sub("x", line).partition(" # ")[0].strip(SPACE)
    line = re.sub(r"([,;])\t", r"\1", line)
    if spaced := _SPACED_EDGE.match(line):
        return spaced[1]
    return re.sub(r"(?<=\d),(?=\d)", ".", line) if ";" in line else line
