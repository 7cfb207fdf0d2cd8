"""Matrix Market, DIMACS, GML, GraphML, graph6 and sparse6."""

import gzip
import io

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse

from ptg._errors import InputError
from ptg._tools.read import load, read

MTX = "%%MatrixMarket matrix coordinate real general\n"
GML_NODES = "node [ id 1 ] node [ id 2 ]\n"
XML_NODES = '<node id="a"/><node id="b"/>\n'


def stream(content):
    return io.BytesIO(content.encode() if isinstance(content, str) else content)


def graphml(body, direction="undirected"):
    return f'<graphml><graph edgedefault="{direction}">{body}</graph></graphml>'


@pytest.fixture
def graph():
    graph = nx.gnm_random_graph(12, 25, seed=1)
    graph.add_node(12)
    return graph


@pytest.mark.parametrize(
    ("write", "label"),
    [(nx.write_gml, int), (nx.write_graphml, str), (nx.write_graph6, int), (nx.write_sparse6, int)],
)
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_what_networkx_writes(graph, write, label, pack):
    file = io.BytesIO()
    write(graph, file)
    assert read(stream(pack(file.getvalue()))).adj == nx.relabel_nodes(graph, label).adj


@pytest.mark.parametrize("layout", [np.asarray, scipy.sparse.coo_array])
@pytest.mark.parametrize(
    ("symmetry", "below", "above"),
    [("general", 2, 3), ("symmetric", 0.5, 0.5), ("skew-symmetric", 1, -1), ("hermitian", 1j, -1j)],
)
def test_what_scipy_writes(graph, layout, symmetry, below, above):
    matrix = nx.to_numpy_array(graph)
    file = io.BytesIO()
    weighted = below * np.tril(matrix) + above * np.triu(matrix)
    scipy.io.mmwrite(file, layout(weighted), symmetry=symmetry)
    assert read(stream(file.getvalue())).adj == nx.relabel_nodes(graph, lambda v: v + 1).adj


@pytest.mark.parametrize(
    ("content", "labels", "counts"),
    [
        (MTX + "% c\n3 3 5\n1 2 1\n2 1 1\n1 2 4\n1 3 0.0\n3 3 1\n", [1, 2, 3], (1, 1, 1)),
        ("%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 2\n2 1\n", [1, 2], (1, 0, 0)),
        (MTX + "0 0 0\n", [], (0, 0, 0)),
        ("c x\n\nc\np edge 3 3\nn 1 9\ne 1 2 7\ne 2 1\ne 3 3\n", [1, 2, 3], (1, 1, 1)),
        ("p tw 3 1\n1 2\n", [1, 2, 3], (1, 0, 0)),
        (f"graph [ {'edge [ source 1 target 2 ]' * 2} {GML_NODES} ]", [1, 2], (1, 0, 1)),
        ('Creator "x"\ngraph\n[ node [ id 1 label "Zo&#235; [é]" ] ]', ["Zoë [é]"], (0, 0, 0)),
        ('graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]', [1, 2], (0, 0, 0)),
        ("graph [ # c\n node [ id 1 style [ node [ id 5 ] id 6 ] ] ]", [1], (0, 0, 0)),
        ("\n<?xml version='1.0' encoding='UTF-16'?>" + graphml(XML_NODES), ["a", "b"], (0, 0, 0)),
        (
            b"<?xml version='1.0' encoding='cp1250'?><graphml><graph><node id='\xa3'/></graph>"
            b"</graphml>",
            ["Ł"],
            (0, 0, 0),
        ),
        (graphml('<node id="a"><data><node id="x"/></data></node>'), ["a"], (0, 0, 0)),
        (
            graphml(f'<node id="g"><graph>{XML_NODES}</graph></node><edge source="a" target="g"/>'),
            ["g", "a", "b"],
            (1, 0, 0),
        ),
    ],
)
def test_labels_edges_loops_and_repeats(content, labels, counts):
    result = load(stream(content))
    assert list(result.graph.labels) == labels
    assert (result.edge_count, result.loops, result.repeats) == counts


def test_sparse6_loops_and_repeats():
    line = nx.to_sparse6_bytes(nx.MultiGraph([(0, 1), (0, 1), (1, 1), (1, 2)]), header=False)
    result = load(stream(line))
    assert (result.edge_count, result.loops, result.repeats) == (2, 1, 1)


def test_graph6_stream_needs_an_index():
    assert list(read(stream("Bw\r\nBG\r\n"), index=1).edges) == [(1, 2)]
    with pytest.raises(InputError, match=r"2 graphs.*--index 0 \(index=0\).*ptg filter"):
        load(stream("Bw\nBG\n"))
    with pytest.raises(InputError, match="line 2: "):
        load(stream("Bw\nE?\n"), index=1)


@pytest.mark.parametrize(
    "content",
    [
        f"graph [ ] graph [ {GML_NODES} ]",
        f"<graphml><graph/><graph>{XML_NODES}</graph></graphml>",
    ],
)
def test_one_of_several_graphs(content):
    assert [len(read(stream(content), index=i)) for i in (0, 1)] == [0, 2]
    with pytest.raises(InputError, match="--index 0"):
        load(stream(content))
    with pytest.raises(InputError, match="past the last graph"):
        load(stream(content), index=2)


@pytest.mark.parametrize(
    ("content", "pair"),
    [
        (MTX + "2 2 2\n1 2 0\n2 1 1\n", (2, 1)),
        ("p sp 2 2\na 1 2 5\na 2 1 5\n", (1, 2)),
        (f"graph [ directed 1 {GML_NODES} edge [ source 2 target 1 ] ]", (2, 1)),
        (graphml(XML_NODES + '<edge source="a" target="b"/>', "directed"), ("a", "b")),
        (graphml(XML_NODES + '<edge source="b" target="a" directed="true"/>'), ("b", "a")),
    ],
)
def test_direction_is_refused_unless_symmetrized(content, pair):
    with pytest.raises(InputError, match=r"line \d: .*--symmetrize \(symmetrize=True\)") as refusal:
        load(stream(content))
    assert refusal.value.vertices == pair
    result = load(stream(content), symmetrize=True)
    assert (result.edge_count, result.repeats) == (1, 0)


@pytest.mark.parametrize("content", [MTX + "1000000 1000000 0\n", "p edge 1000000 0\n"])
def test_declared_vertices_cost_no_objects(content):
    assert load(stream(content)).graph.labels == range(1, 1_000_001)


@pytest.mark.parametrize("format", ["mtx", "dimacs", "gml", "graphml", "graph6"])
@pytest.mark.parametrize("blank", ["\n", "\x1f", " \u00a0\n\u2003"])
def test_an_empty_file_is_called_so(format, blank):
    with pytest.raises(InputError, match="the file is empty"):
        load(stream(blank), format=format)


def test_dimacs_edges_past_the_declared_number_are_noted():
    result = load(stream("p edge 3 1\ne 1 2\ne 2 3\n"))
    assert result.edge_count == 2
    assert "2 follow" in result.notes[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (MTX + "4000000000 4000000000 0\n", "line 2: 4,000,000,000 vertices"),
        (MTX + "2 2 99999999999999\n", "cut short"),
        (MTX.replace("coordinate", "array") + "1000000000 1000000000\n1\n", "cut short"),
        (MTX + "2 2 0\n1 1 1\n", "line 3: more entries"),
        (MTX + "2 2 1\n1 2\n", "line 3: expected 3"),
        (MTX + "2 2 1\n0 1 1\n", "line 3: vertex 0"),
        (MTX + "2 2 1\n1.5 1 1\n", "line 3.*'1.5'"),
        (MTX + "2 2 1\n1 1 nan\n", "line 3.*'nan'"),
        (MTX.replace("real", "quaternion"), "line 1: expected a banner"),
        ("p edge 4000000000 0\n", "line 1: 4,000,000,000 vertices"),
        pytest.param(f"p edge {'9' * 5000} 0\n", "line 1", id="endless count"),
        ("p edge 3 2\ne 1 2\n", "cut short"),
        ("p edge 3 1\ne 1 4\n", "line 2: vertex 4"),
        ("p edge 3 1\ne 1\n", "line 2"),
        (f"graph [ {GML_NODES}", "line 1: the file is cut short"),
        pytest.param("graph [" + " a [" * 5000, "cut short", id="deep nesting"),
        ('graph [\nlabel "x ]', "line 2: a quotation mark"),
        (f"graph [ {GML_NODES} node [ id 1 ] ]", "line 2: two nodes"),
        (f"graph [ {GML_NODES} edge [ source 1 target 3 ] ]", "line 2.*'3'"),
        (f"graph [ {GML_NODES} edge [ source 1 ] ]", "line 2: an edge has no target"),
        (graphml(XML_NODES)[:-5], "line 2.*cut short"),
        (graphml("<node/>"), "no id"),
        (graphml("<hyperedge/>"), "hyperedges"),
        ("<?xml version='1.0'?><gexf/>", "'gexf'"),
        (
            '<!DOCTYPE graphml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>' + graphml("&b;"),
            "entity 'a'",
        ),
        ('<!DOCTYPE graphml [<!ENTITY a SYSTEM "other.txt">]>' + graphml("&a;"), "entity 'a'"),
        ('<!DOCTYPE graphml SYSTEM "other.dtd">' + graphml("&a;"), "entity 'a'"),
    ],
)
def test_a_refusal_names_its_cause(content, message):
    with pytest.raises(InputError, match=message):
        load(stream(content))
