"""Strengths and two modes in GML, GraphML, GEXF, JSON, Pajek, UCINET, TGF and NumPy's files."""

import io
import json
import random

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from graph_files import graph_of, loaded, modes_of, spelled, strengths_of

import ptg
from ptg._tools.read import decoding


def saved(write, *arguments):
    write(file := io.BytesIO(), *arguments)
    return file.getvalue()


def by_networkx(write):
    return lambda G: saved(lambda file: write(G, file))


def as_json(convert):
    return lambda G: json.dumps(convert(G))


WRITERS = {
    "gml": by_networkx(nx.write_gml),
    "graphml": by_networkx(nx.write_graphml),
    "gexf": by_networkx(nx.write_gexf),
    "links": as_json(lambda G: nx.node_link_data(G, edges="links")),
    "rows": as_json(nx.adjacency_data),
    "cytoscape": as_json(nx.cytoscape_data),
}


@pytest.fixture(params=[1, 1 << 18], ids=["by line", "whole"])
def _any_piece(request, monkeypatch):
    monkeypatch.setattr(decoding, "_PIECE", request.param)


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.parametrize("attribute", ["weight", "w"])
def test_parallel_edges_of_networkx_add_up(format, attribute):
    chance, G, wanted = random.Random(1), nx.MultiGraph(), {}
    for _ in range(30):
        (u, v), strength = chance.sample("abcdefg", 2), chance.choice([0, 0.5, 2, 2, 7])
        G.add_edge(u, v, **{attribute: strength, "other": 3})
        (pair,) = graph_of(f"{u}-{v}")
        wanted[pair] = wanted.get(pair, 0) + strength
    graph = loaded(WRITERS[format](G), weight=attribute).graph
    assert strengths_of(graph) == {pair: x for pair, x in wanted.items() if x}
    assert spelled(loaded(WRITERS[format](G)).graph) == set(wanted)


@pytest.mark.parametrize("format", WRITERS)
def test_the_modes_of_networkx_are_kept_when_asked_for(format):
    G = nx.davis_southern_women_graph()
    G.graph.clear()
    content = WRITERS[format](G)
    back = ptg.read(io.BytesIO(content.encode() if isinstance(content, str) else content))
    assert not nx.get_node_attributes(back, "bipartite")
    back = loaded(content, two_mode=True).graph.to_networkx()
    assert dict(back.nodes(data="bipartite")) == dict(G.nodes(data="bipartite"))


@pytest.mark.parametrize("method", ["write_pajek", "write_gml", "write_graphml"])
def test_the_modes_and_strengths_of_igraph_are_kept(method, tmp_path):
    G = igraph.Graph.Biadjacency([[1, 0, 2], [0, 3, 4]], weighted=True)
    G.vs["type"] = list(map(int if method == "write_gml" else bool, G.vs["type"]))
    getattr(G, method)(str(path := tmp_path / "graph"))
    graph = ptg.read_labelled(path, weight=True, two_mode=True)
    assert graph.rows.tolist() == [0, 1]
    assert graph.indices[:4].tolist() == [2, 4, 3, 4]
    assert graph.strengths[:4].tolist() == [1, 2, 3, 4]


MATRIX = np.array([[0, 2, 0], [2, 0, 0.5], [0, 0.5, 0]])
ROWS = "0 2 0\n2 0 0.5\n0 .5 0\n"
NODES = '<node id="1"/><node id="2"/><node id="3"/>\n'
# Each has the ties 1-2 of strength 2, and 2-3 of strength 0.5.
WEIGHTED = {
    "Pajek's edges": "*Vertices 3\n*Edges\n1 2\n1 2 1 c Blue\n1 3 0\n2 3 0.5\n",
    "Pajek's lists": "*Vertices 3\n*Edgeslist\n1 2 2\n2 -3\n*Edges\n2 3 1.5\n",
    "Pajek's matrix": "*Vertices 3\n*Matrix\n" + ROWS,
    "Pajek's matrix and edges": "*Vertices 3\n*Matrix\n0 2 0\n2 0 0\n0 0 0\n*Edges\n3 2 .5\n",
    "UCINET's matrix": "dl n=3\ndata:\n" + ROWS,
    "UCINET's half": "dl n=3 format=lowerhalf diagonal=absent\ndata:\n2\n0 0.5\n",
    "UCINET's edges both ways": "dl n=3 format=edgelist1\ndata:\n1 2 2\n2 1 2\n2 3 0.5\n1 3 0\n",
    "TGF": "1\n2\n3\n#\n1 2 2\n2 3 0.5\n",
    "GraphML's default": '<graphml><key id="d" for="edge" attr.name="weight"><default>2</default>'
    f'</key><graph>{NODES}<edge source="1" target="2"/><edge source="2" target="3">'
    '<data key="d">0.5</data></edge></graph></graphml>',
    "GML's value": "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"
    "edge [ source 1 target 2 value 2 ] edge [ source 2 target 3 value 5E-1 ] ]",
    "JSON's triples": '{"nodes": [1, 2, 3], "edges": [[1, 2, 2], [2, 3, 0.5]]}',
    "triples": saved(np.save, np.array([[1, 2, 2], [2, 3, 0.5]])),
}


@pytest.mark.usefixtures("_any_piece")
@pytest.mark.parametrize("name", WEIGHTED)
def test_a_format_gives_its_own_strengths(name):
    result = loaded(WEIGHTED[name], weight=True)
    assert (strengths_of(result.graph), result.notes) == ({"1-2": 2, "2-3": 0.5}, ())


@pytest.mark.parametrize(
    "write", [np.save, lambda file, a: scipy.sparse.save_npz(file, scipy.sparse.csr_array(a))]
)
def test_an_array_gives_strengths_and_when_asked_two_modes(write):
    assert strengths_of(loaded(saved(write, MATRIX), weight=True).graph) == {"0-1": 2, "1-2": 0.5}
    table = loaded(saved(write, MATRIX[:2]), weight=True, two_mode=True).graph
    assert modes_of(table) == ([0, 1], [2, 3, 4])
    assert strengths_of(table) == {"0-3": 2, "1-2": 2, "1-4": 0.5}


@pytest.mark.parametrize("weight", [0, 1, 3, "7"])
def test_a_position_that_holds_no_strengths_is_not_taken_for_the_third(weight):
    assert strengths_of(loaded(WEIGHTED["triples"], weight=2).graph) == {"1-2": 2, "2-3": 0.5}
    with pytest.raises(ptg.InputError, match="position of a third column"):
        loaded(WEIGHTED["triples"], weight=weight)


# Each has the rows a and b, and the ties a-x of strength 2, a-y of 1 and b-y of 3.
PAJEK = '*Vertices 4 2\n1 "a"\n2 "b"\n3 "x"\n4 "y"\n'
TWO_MODES = [
    PAJEK + "*Edges\n1 3 2\n4 1\n2 4 3\n",
    PAJEK + "*Arcs\n1 3 2\n1 4\n2 4 3\n",
    PAJEK + "*Matrix\n2 1\n0 3\n",
    "dl nr=2, nc=2\nlabels embedded\ndata:\nx y\na 2 1\nb 0 3\n",
    "dl nr=2 nc=2\nrow labels:\na,b\ncolumn labels:\nx,y\ndata:\n2 1\n0 3\n",
    "dl nr=2 nc=2 format=edgelist2\nlabels embedded\ndata:\na x 2\na y\nb y 3\n",
]


@pytest.mark.usefixtures("_any_piece")
@pytest.mark.parametrize("content", TWO_MODES)
def test_a_file_that_declares_two_modes_has_them(content):
    assert modes_of(loaded(content).graph) == (["a", "b"], ["x", "y"])
    assert strengths_of(loaded(content, weight=True).graph) == {"a-x": 2, "a-y": 1, "b-y": 3}


@pytest.mark.parametrize("format", WRITERS)
def test_a_zero_is_an_edge_with_a_note_until_weight_is_given(format):
    content = WRITERS[format](nx.Graph([("a", "b", {"weight": 0}), ("b", "c", {"weight": 2})]))
    result = loaded(content)
    assert spelled(result.graph) == graph_of("a-b b-c")
    assert "weight 0" in result.notes[0]
    assert spelled(loaded(content, weight="weight").graph) == graph_of("a b-c")


@pytest.mark.usefixtures("_any_piece")
@pytest.mark.parametrize(
    "content",
    [
        "*Vertices 2\n*Edges\n1 2 much\n",
        "dl n=2 format=edgelist1\ndata:\n1 2 much\n",
        "dl n=2 data:\n0 1\nmuch 0\n",
        "1\n#\n1 1 much\n",
        'graph [\nnode [ id 1 ]\nedge [ source 1 target 1 weight "much" ] ]',
        f'<gexf><graph>\n{NODES}<edge source="1" target="2" weight="much"/></graph></gexf>',
        '{"edges": [\n{"source": 1, "target": 2},\n{"source": 1, "target": 3, "weight": "much"}]}',
    ],
)
def test_a_strength_that_is_no_number_is_refused_with_its_line(content):
    with pytest.raises(ptg.InputError, match=r"line 3: the \w+ 'much' is not a number"):
        loaded(content, weight=True)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (WEIGHTED["GML's value"], {"weight": "w"}, "no edge has the attribute 'w'; .* 'value'"),
        (WEIGHTED["TGF"], {"two_mode": True}, "2 is both a source and a target"),
        ("dl nr=2 nc=2 labels embedded data:\na b\na 0 1\nbb 1 0\n", {}, "'BB' has no column"),
        ('// by hand\n{"edges": [[1, 2]]}', {}, "line 1: the JSON is malformed"),
        ("*Vertices 2\n*Edges\n1 2\n2\n", {}, "line 4: an edge has only one end"),
    ],
)
def test_a_refusal_names_its_cause(content, options, message):
    with pytest.raises(ptg.InputError, match=message):
        loaded(content, **options)


@pytest.mark.parametrize(
    ("content", "graph"),
    [
        ('*Network "N"\n*Date "1/2/2003"\n*Vertices 3\n*Edges\n1 2\n', "1-2 3"),
        ("dl n=2\nlabels:\nLore\nData\ndata:\n0 1\n1 0\n", "Lore-Data"),
        ("graph [ node [ id 1#one\n] node [ id 2 ] edge [ source 1 target 2 Source 2 ] ]", "1-2"),
        ('{"nodes": [{"id": 7}, {"id": 9}], "links": [{"source": 0, "target": 1}]}', "7-9"),
        ('{"nodes": [1, 2], "edges": [{"nodes": 3, "source": 1, "target": 2}]}', "1-2"),
        (
            '{"nodes": {"source": {}, "target": {}}, "edges": [["source", "target"]]}',
            "source-target",
        ),
        ('{"nodes": ["\xe9", "e\u0301"], "edges": [["\xe9", "e\u0301"]]}', "\xe9-e\u0301"),
        ('{"nodes": ["\xe9", "a"], "edges": [["a", "e\u0301"]]}', "\xe9-a"),
    ],
)
def test_a_word_of_the_format_may_also_be_data(content, graph):
    assert spelled(loaded(content).graph) == graph_of(graph)


ATTRIBUTES = "".join(f'a{i} CDATA "x" ' for i in range(1000))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"<!DOCTYPE graphml [<!ATTLIST node {ATTRIBUTES}>]><graphml/>", "too many attributes"),
        (f'<!DOCTYPE graphml [<!ATTLIST node id CDATA "{"x" * 9000}">]><graphml/>', "the DTD"),
        ("a b\nc" + "\u0301\u0316" * 50 + " d\n", "line 2: a letter has 100 or more accents"),
        ("*Vertices 2\n" + "*Edges\n1 2\n" * 10_000, "more than 10,000 sections"),
        (json.dumps({"edges": [[0, i * (2**61 - 1)] for i in range(200)]}), "one hash"),
    ],
    ids=range(5),
)
def test_what_would_take_quadratic_time_or_gigabytes_is_refused(content, message):
    with pytest.raises(ptg.LimitError, match=message):
        loaded(content)


@pytest.mark.parametrize("top", ["*Vertices 3\n*Edges", "dl n=3 format=edgelist1\ndata:"])
def test_vertices_may_be_numbered_in_any_script(top, tmp_path):
    (file := tmp_path / "ties").write_text(f"{top}\n1 \uff12\n\u0662 3\n", encoding="utf-8")
    assert sorted(ptg.read(file).edges) == [(1, 2), (2, 3)]
