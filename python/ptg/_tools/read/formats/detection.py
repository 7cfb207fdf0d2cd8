"""Telling what a text is from its first lines or, failing that, its name."""

import re
from http import HTTPStatus
from itertools import islice
from pathlib import PurePath

from ptg import InputError
from ptg._tools.read.decoding import top_lines
from ptg._tools.read.messages import error_at, setting, shown

# Groups are atomic, (?>(...)*), since Python 3.11.2 misreads possessive ones.
_XML_PROLOGUE = r"(?>(<\?.*?\?>\s*|<!--(?s:.*?)-->\s*|<!DOCTYPE[^>]*>\s*)*)"
_SIGNATURES = {
    "mtx": r"(?i)%+ ?MatrixMarket\s+(matrix|vector)\s",
    "gexf": _XML_PROLOGUE + r"<(\w+:)?gexf",
    "graphml": r"<\?xml|<!--|<!DOCTYPE|<(\w+:)?graph(ml|\s+\w+=)",
    "graph6": r">>(graph|sparse)6<<|:[?-~]+\s*(\n|\Z)",
    "dimacs": r"(?>([c#%].*\n)*)p[ \t]+([a-z]+[ \t]+\d+([ \t]+\d|\d{99})|\d+ \d+\s+e \d+ \d)",
    "gml": r'(?i)(?>(#.*\n|[a-z]\w*\s+("[^"]*"|[^\s[{#]+)\s+)*)graph(?>(\s|#.*)*)\[(?!\w+\])',
    "pajek": r"(?i)(.*\n)*?\*vertices:?\s+\d|(?>([%#/].*\n)*)\*network\s",
    "ucinet": r"(?i)dl[\s,]+(n[rcm]?\s*=\s*\d|n[rcm]?\s+\d+\s+\D(?s:.*)data|format\s*=)",
    "json": r"""(?>((//|```).*\n)*)(\{\s*(["']|\d+:|\}\s*\Z)|\[\s*[\[{(])""",
}
_ERRORS = "|".join(re.escape(status.phrase) for status in HTTPStatus if status >= 300)
_NO_GRAPH = {
    r"version https://git-lfs\.": "a Git LFS pointer: fetch the file itself with git lfs pull",
    r"(\.\./)*(\.git)?/annex/objects/": "a git-annex pointer: fetch the file with git annex get",
    rf"(?i){_XML_PROLOGUE}<(html|head|body|script|meta|title|div|h1)[\s>]|<!DOCTYPE html": (
        "an HTML page: download the raw file instead"
    ),
    rf"(?i)((HTTP\S* |error:? )?[45]\d\d\W+[a-z]+ [a-z ]+|(HTTP\S* |error:? )?([45]\d\d\W+)?"
    rf"({_ERRORS}|access denied))\W*\Z|{_XML_PROLOGUE}<Error>": (
        "a server's error message: download the file again"
    ),
}
_TO_GRAPHML = "open it in {} and export GraphML"
_TO_EDGES = "save the two ends of each of its edges as a table"
_FOREIGN = {
    "DOT": (
        r"(?i)(?>(/\*(?s:.*?)\*/\s*|//.*\n|#.*\n)*)(strict\s+)?(di)?graph\b[^\n{]*\s?\{\s*(?![\s'}])",
        "convert it with Graphviz's gv2gml",
    ),
    "GDF": (r"(?i)nodedef>", _TO_GRAPHML.format("Gephi")),
    "Tulip's TLP": (r"\(tlp\s", _TO_GRAPHML.format("Gephi")),
    "Netdraw's VNA": (r"(?i)\*(node|tie) data", _TO_GRAPHML.format("Gephi")),
    "LEDA": (r"(?>(#.*\n)*)LEDA\.GRAPH", "convert it with networkx.read_leda"),
    "Network Workbench's NWB": (r"(?i)(?>(#.*\n)*)\*nodes.*\nid\*int", _TO_EDGES),
    "SteinLib's STP": (r"(?i)33D32945 STP|SECTION Graph\nNodes \d", _TO_EDGES),
    "TSPLIB": (r"(?>([A-Z_]+ ?:.*\n)+)[A-Z_]+_SECTION", _TO_EDGES),
    "gSpan's format": (r"t (# )?\d.*\nv [01] ", _TO_EDGES),
    "LGL": (
        r"(?>(# \S+\n)+)(?>([^#\s]+\n)+)# \S+\n(?>(# \S+\n|[^#\s]+\n)*)\Z",
        "convert it with igraph's Read_Lgl",
    ),
    "NetworkX's multiline list": (
        r"(?>(#.*\n)*)(?>(\S+ 0\n)*)\S+ [1-9]\d*\n\S+ \{.*\}\n",
        "convert it with networkx.read_multiline_adjlist",
    ),
    "digraph6": (r">>digraph6<<|&[?-~]+(\n|\Z)", "convert it with nauty's underlyingg"),
}
_FOREIGN_SUFFIXES = {".dot": "DOT", ".gv": "DOT", ".lgl": "LGL"}
_SUFFIXES = {
    ".mtx": "mtx",
    ".col": "dimacs",
    ".clq": "dimacs",
    ".dimacs": "dimacs",
    ".gml": "gml",
    ".graphml": "graphml",
    ".gexf": "gexf",
    ".g6": "graph6",
    ".s6": "sparse6",
}
_LINES_SEEN = 1000
_BYTES_SEEN = 1000  # Of each line.


def suffix_of(name: str) -> str:
    return PurePath(re.sub(r"(\.(gz|bz2|xz))+$", "", name.lower())).suffix


def detect_format(text: bytes, suffix: str) -> str | None:
    """Name the format, or return ``None`` for a table, whose cells tell what it holds."""
    top = enumerate(top_lines(text), 1)
    filled = ((n, line) for n, line in top if not line.isspace())
    lines = [(n, _shortened(line)) for n, line in islice(filled, _LINES_SEEN)]
    head = "".join(line for _, line in lines)
    for signature, what in _NO_GRAPH.items():
        if re.match(signature, head):
            raise InputError(f"the file holds no graph, but {what}")
    for format, signature in _SIGNATURES.items():
        if re.match(signature, head):
            return format
    if suffix in _SUFFIXES:
        return _SUFFIXES[suffix]
    if lines and _fits_graph6(lines[0][1].strip()) and re.fullmatch(r"[:?-~\n]+\s*", head):
        return "graph6"
    for foreign, (signature, advice) in _FOREIGN.items():
        by_name = _FOREIGN_SUFFIXES.get(suffix) == foreign and re.search(r"(?m)\{$|^# \S+$", head)
        if by_name or re.match(signature, head):
            raise error_at(
                lines[0][0],
                f"{shown(lines[0][1].strip())} starts {foreign}, which is not read; {advice}",
            )
    return None


def wrong_format(line: int, expected: str, found: str) -> InputError:
    return error_at(
        line, f"expected {expected}, found {found}; name another format with {setting('format')}"
    )


def _shortened(line: bytes) -> str:
    start = line.lstrip()[:_BYTES_SEEN].decode(errors="ignore")
    return start.removesuffix("\n") + "\n"


def _fits_graph6(line: str) -> bool:
    """Whether the length is the one that the first character implies, unlike a word's."""
    if not line:
        return False
    n = ord(line[0]) - ord("?")
    return line[0] == "~" or len(line) == 1 + (n * (n - 1) // 2 + 5) // 6
