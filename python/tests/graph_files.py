"""One small graph in every text format, and ways to compare what is read."""

import io
import json

from ptg._tools.read import load

# A triangle with a tail, and an isolated vertex where the format can hold one.
NAMED = {"Ann-Bo", "Ann-Zoë", "Bo-Zoë", "Dev-Zoë"}
NUMBERED = {"1-2", "1-3", "2-3", "3-4"}

_NAMES = ["Ann", "Bo", "Zoë", "Dev", "Eva"]
_PAIRS = [(1, 2), (1, 3), (2, 3), (3, 4)]
_ROWS = "0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 0\n0 0 1 0 0\n0 0 0 0 0\n"
_NAMED_ROWS = "\n".join(map(" ".join, zip(_NAMES, _ROWS.splitlines(), strict=True)))


def _nodes(template):
    return "".join(template.format(i, name) for i, name in enumerate(_NAMES, 1))


def _edges(template):
    return "".join(template.format(u, v, _NAMES[u - 1], _NAMES[v - 1]) for u, v in _PAIRS)


_XML_NODES = _nodes('<node id="{1}"/>\n')
_XML_EDGES = _edges('<edge source="{2}" target="{3}"/>\n')
_NODES = [{"id": name} for name in _NAMES]
_LINKS = [{"source": _NAMES[u - 1], "target": _NAMES[v - 1]} for u, v in _PAIRS]

SAMPLES = {
    "edges.csv": ("Source,Target,Weight\n" + _edges("{2},{3},2.5\n") + "Eva,,\n", NAMED | {"Eva"}),
    "edges.txt": ("# a comment\n" + _edges("{0} {1}\n"), NUMBERED),
    "arrows.txt": (_edges("{2} -> {3}\n"), NAMED),
    "counts.txt": ("5\n" + _edges("{0} {1}\n"), NUMBERED | {"5"}),
    "colons.txt": ("Ann: Bo Zoë\nBo: Zoë\nZoë: Dev\nEva:\n", NAMED | {"Eva"}),
    "lists.adjlist": ("Ann Bo Zoë\nBo Zoë\nZoë Dev\nDev\nEva\n", NAMED | {"Eva"}),
    "matrix.csv": (",".join(["", *_NAMES]) + "\n" + _NAMED_ROWS.replace(" ", ","), NAMED | {"Eva"}),
    "graph.sif": ("Ann\tpp\tBo\tZoë\nBo\tpd\tZoë\nZoë\tpp\tDev\nEva\n", NAMED | {"Eva"}),
    "graph.tgf": (_nodes("{0} {1}\n") + "#\n" + _edges("{0} {1} knows\n"), NAMED | {"Eva"}),
    "metis.graph": ("% a comment\n5 4\n2 3\n1 3\n1 2 4\n3\n\n", NUMBERED | {"5"}),
    "graph.mtx": (
        "%%MatrixMarket matrix coordinate real symmetric\n5 5 4\n" + _edges("{1} {0} 0.5\n"),
        NUMBERED | {"5"},
    ),
    "graph.col": ("c a comment\np edge 5 4\n" + _edges("e {0} {1}\n"), NUMBERED | {"5"}),
    "graph.net": (
        "*Vertices 5\n" + _nodes('{0} "{1}" 0.1 0.2\n') + "*Edges\n1 2 1\n*Edgeslist\n3 1 2 4\n",
        NAMED | {"Eva"},
    ),
    "matrix.dl": (f"DL N=5\nLABELS:\n{','.join(_NAMES)}\nDATA:\n{_ROWS}", NAMED | {"Eva"}),
    "edges.dl": ("dl n=5\nformat = edgelist1\ndata:\n" + _edges("{0} {1}\n"), NUMBERED | {"5"}),
    "graph.gml": (
        "graph [\n"
        + _nodes('node [ id {0} label "{1}" ]\n')
        + _edges("edge [ source {0} target {1} ]\n")
        + "]\n",
        NAMED | {"Eva"},
    ),
    "graph.graphml": (
        f'<graphml>\n<graph edgedefault="undirected">\n{_XML_NODES}{_XML_EDGES}</graph></graphml>',
        NAMED | {"Eva"},
    ),
    "graph.gexf": (
        f"<gexf>\n<graph><nodes>\n{_XML_NODES}</nodes><edges>\n{_XML_EDGES}</edges></graph></gexf>",
        NAMED | {"Eva"},
    ),
    "graph.json": (
        json.dumps({"nodes": _NODES, "links": _LINKS}, indent=1, ensure_ascii=False),
        NAMED | {"Eva"},
    ),
    "graph.g6": ("Dx?\n", {"0-1", "0-2", "1-2", "2-3", "4"}),
}  # fmt: skip


def loaded(content, name="", **options):
    file = io.BytesIO(content.encode() if isinstance(content, str) else content)
    file.name = name
    return load(file, **options)


def spelled(graph):
    """Each edge as ``a-b`` with its ends in order, and each isolated vertex as its name."""
    labels, indptr, indices = graph
    names = list(map(str, labels))
    assert len(set(names)) == len(names)
    rows = [indices[indptr[u] : indptr[u + 1]].tolist() for u in range(len(names))]
    edges = {"-".join(sorted((names[u], names[v]))) for u, row in enumerate(rows) for v in row}
    return edges | {name for name, row in zip(names, rows, strict=True) if not row}


def graph_of(words):
    """The same from words such as ``"a-b c-b d"``."""
    return {"-".join(sorted(word.replace("_", " ").split("-"))) for word in words.split()}


def from_networkx(G):
    edges = {"-".join(sorted(map(str, edge))) for edge in G.edges()}
    return edges | {str(v) for v in G if not G[v]}


def strengths_of(graph):
    """The strength of each ``a-b``, or None if it is unobserved."""
    labels, indptr, indices = graph
    return {
        "-".join(sorted(map(str, (labels[u], labels[indices[k]])))): x if x == x else None
        for u in range(len(labels))
        for k, x in enumerate(graph.strengths[indptr[u] : indptr[u + 1]].tolist(), indptr[u])
    }


def modes_of(graph):
    """The labels of the rows, and those of the columns."""
    rows = [graph.labels[v] for v in graph.rows]
    return rows, [label for label in graph.labels if label not in rows]
