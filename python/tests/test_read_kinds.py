"""Ways of saving a graph that invite a misreading, and the clauses of each format's definition."""

import bz2
import gzip
import io
import json
import lzma
import pickle
import sys
import zipfile

import numpy as np
import pytest
import scipy.sparse
from graph_files import SAMPLES, graph_of, loaded, spelled

from ptg import InputError, MissingExtraError

MTX = "%%MatrixMarket matrix coordinate "
SQUARE = "a-b b-c c-d d-a"
RING = "1-2 2-3 3-4 4-1"
GML = "node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ]"
# Enough edges for their values to tell the columns apart.
LADDER = [(v, v + step) for v in range(1, 13) for step in (1, 2)]
RUNGS = " ".join(f"{u}-{v}" for u, v in LADDER)


def ladder(row):
    return "".join(row.format(u, v, u % 4) + "\n" for u, v in LADDER)


def zipped(**members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name.replace("_", "."), content)
    return file.getvalue()


def saved(save, *arguments, **arrays):
    save(file := io.BytesIO(), *arguments, **arrays)
    return file.getvalue()


def link(source, target, **more):
    return {"source": source, "target": target, **more}


KINDS = {
    # The ends are not the first two columns.
    "time first": ("20 1 2\n20 3 4\n40 2 3\n60 4 1\n60 1 2\n", RING),
    "time first, classes last": ("20 1 2 A A\n20 3 4 B B\n40 2 3 A B\n60 4 1 B A\n", RING),
    "date first": ("2020-01-01,7,8\n2020-01-02,7,9\n", "7-8 7-9"),
    "id first": ("1,a,b\n2,b,c\n3,c,d\n4,d,a\n", SQUARE),
    "named id first": ("e1 1 2\ne2 2 3\ne3 3 4\ne4 4 1\n", RING),
    "paired words": ("t,i,j\n5,1,2\n6,3,4\n", "1-2 3-4"),
    "words outrank overlap": ("x,y,source,target\n1,2,a,b\n2,1,c,d\n", "a-b c-d"),
    "row names": ('"V1" "V2"\n"2" 1 2\n"5" 2 3\n"8" 3 4\n"11" 4 1\n', RING),
    "kind between": ("a pp b\nb pd c\nc pp d\nd pp a\n", SQUARE),
    "id first, on a path": ("1 1 2\n2 2 3\n3 3 4\n4 4 5\n", "1-2 2-3 3-4 4-5"),
    "kind between, in a star": ("1 pp 2\n1 pp 3\n1 pp 4\n", "1-2 1-3 1-4"),
    "arrows": ("a -> b\nb -> c\nc -> d\nd -> a\n", SQUARE),
    "tight arrows": ("a--b\nb--c\nc--d\nd--a\n", SQUARE),
    "arrows between long names": ("A Lee -> b\nb -> c\nc -> d\n", "A_Lee-b b-c c-d"),
    "arrows with labels": ("a -> b : 5\nb -> c : knows\n", "a-b b-c"),
    "tuples": ("(1, 2)\n(2, 3)\n(3, 4)\n(4, 1)\n", RING),
    "tuples of strings": ("('a', 'b')\n('b', 'c')\n('c', 'd')\n('d', 'a')\n", SQUARE),
    "layer first": (ladder("1 {0} {1} 1"), RUNGS),
    "several kinds between": (ladder("{0} k{2} {1}"), RUNGS),
    "numbered words": ("line,stop1,stop2\n1,1,2\n1,2,3\n2,3,4\n2,4,1\n", RING),
    "roles": (":START_ID,since,:END_ID\n1,x,2\n3,y,4\n", "1-2 3-4"),
    "sets": ("{1, 2},\n{2, 3},\n{3, 4},\n{4, 1}\n", RING),
    "facts": ("edge(a,b).\nedge(b,c).\nedge(c,d).\nedge(d,a).\n", SQUARE),
    "rows in quotes": ('"Source,Target"\n"a,b"\n"b,c"\n', "a-b b-c"),
    "tabs and spaces": ("% sym positive\n1\t2 5\t900\n2\t3 1\t901\n", "1-2 2-3"),
    "a constant and a date first": ("k d p q\n" + ladder("300 5/6/09 {0} {1}"), RUNGS),
    "equal times first": ("t0,t1,p,q\n" + ladder("{2}.5,{2}.5,{0},{1}"), RUNGS),
    "every pair has a row": ("ego,alter,asks\n1,2,1\n1,3,0\n2,1,1\n2,3,0\n3,1,0\n3,2,0\n", "1-2 3"),
    "a square of edges": ("1 2 5 900\n2 3 1 901\n3 4 2 902\n4 1 2 903\n", RING),
    "KONECT, like a table": ("% sym positive\n1 2 3\n1 4 1\n2 3 2\n3 4 2\n", RING),
    # The top is no edge.
    "a row of types": ("u\tv\nint\tint\n1\t2\n2\t3\n3\t4\n4\t1\n", RING),
    "R's names": ('"Var1","Var2"\n"a","b"\n"b","c"\n', "a-b b-c"),
    "roles alone": ("winner,loser\na,b\nb,c\n", "a-b b-c"),
    "an empty weight": ("p,q,weight\na,b,\nb,c,\n", "a-b b-c"),
    "SIF with a header": ("PARTY_A\tKIND\tPARTY_B\na\tpp\tb\nb\tpp\tc\n", "a-b b-c", "a.sif"),
    "Markdown": ("| from | to |\n|:--|--:|\n| a | b |\n", "a-b"),
    "fenced": ("```csv\nfrom,to\na,b\n```\n", "a-b"),
    "underlined": ("From To\n---- --\na b\n", "a-b"),
    "C's comments": ("// made by hand\n1 2\n2 3\n", "1-2 2-3"),
    "captions": ("Nodes: 30\nEdges: 20\n1 2\n2 3\n", "1-2 2-3"),
    # They are, though it may not seem so.
    "weights that are vertices too": ("1 2 3\n2 3 1\n3 4 2\n4 1 2\n1 2 4\n", RING),
    "attributes": ("a b {'w': 1}\nb c {'w': 2, 'x': 1}\nc d {'w': 1}\nd a {'w': 1}\n", SQUARE),
    "bipartite with two weights": ("71 83 1 2\n70 84 2 1\n71 84 2 3\n", "71-83 70-84 71-84"),
    "matching with a header": ("p,q,w\n" + "".join(f"a{i},b{i},1\n" for i in range(5)),
                               "a0-b0 a1-b1 a2-b2 a3-b3 a4-b4"),
    "two sides, with weights": ("0 2 3\n0 3 4\n1 4 5\n1 5 2\n0 5 3\n", "0-2 0-3 1-4 1-5 0-5"),
    "a comma in a name": ("a;b\nb;Lee, A\nc;a\n", "a-b b-Lee,_A c-a"),
    "numbered names": ("left1,left2\nright1,right2\n", "left1-left2 right1-right2"),
    "points for names": ("0 0\t0 1\n0 1\t1 1\n", "0_0-0_1 0_1-1_1"),
    "nearly counts, but out of range": ("4 3\n2 0\n2 3\n0 4\n", "4-3 2-0 2-3 0-4"),
    "nearly counts, but in no order": ("7 3\n0 1\n6 2\n3 0\n", "7-3 0-1 6-2 3-0"),
    "nearly METIS": ("4 3\n2 3\n1 3\n2 1\n", "3-4 2-3 1-3 1-2"),
    "matrix of a weighted star": ("0 2 3 4\n2 0 0 0\n3 0 0 0\n4 0 0 0\n", "0-1 0-2 0-3"),
    # The file declares its shape.
    "two sides": ("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n", "L1-R1 L1-R2 L2-R2"),
    "one side": ("% sym unweighted\n1 2 1 900\n2 3 1 901\n", "1-2 2-3"),
    "commented header": ("# time source target\n5 a b\n6 c d\n", "a-b c-d"),
    "vertices counted": ("5\n1 2\n2 3\n3 4\n4 1\n", RING + " 5"),
    "named vertices counted": ("3\na b\nb c\n", "a-b b-c"),
    "both counted": ("5 3\n0 1\n1 2\n2 3\n", "0-1 1-2 2-3 4"),
    "counted, with a flag": ("14 24 1\n" + ladder("{0} {1} 0.5"), RUNGS),
    "a matrix's size": ("4 4\n0 1 0 0\n1 0 0 0\n0 0 0 1\n0 0 1 0\n", "0-1 2-3"),
    "counted, in both directions": ("3 2\n0 1\n1 0\n1 2\n2 1\n", "0-1 1-2"),
    "size in a comment": (MTX + "pattern symmetric\n%4 4 2\n2 1\n3 2\n", "1-2 2-3 4"),
    "size without a banner": ("4 4 2\n2 1 1.0\n3 2 1.0\n", "1-2 2-3 4", "a.mtx"),
    "size as the first row": ("5 5 3\n2 1\n3 2\n4 3\n", "1-2 2-3 3-4 5"),
    "size in a comment, without a banner": ("% 5 5 4\n2 1\n3 2\n4 3\n4 1\n", RING + " 5"),
    "KONECT's counts": ("% sym unweighted\n% 2 4 4\n1 2\n2 3\n", "1-2 2-3 4"),
    # Lists of neighbours.
    "a tab, then commas": ("1\t2,4\n2\t3\n3\t4\n5\n", RING + " 5"),
    "colons": ("a: b d\nb: a c\nc: b d\nd: a c\n", SQUARE),
    "colons, with commas at the top": ("a: b,c,d\nb: a\nc: a\nd: a\n", "a-b a-c a-d"),
    "colons and brackets": ("a: ['b', 'd']\nb: ['c']\nc: ['d']\n", SQUARE),
    "arrows to lists": ("a -> b, d\nb -> c\nc -> d, b\n", SQUARE),
    "colons, counted": ("3\n0: 1 2\n1: 0\n2: 0\n", "0-1 0-2"),
    "lists, counted": ("4 5\n0 1 2 3\n1 2\n2 3\n3\n", "0-1 0-2 0-3 1-2 2-3"),
    "names in a cell": ("a\tb,d\nb\tc\nc\td\nd\ta\n", SQUARE),
    "pandas' lists": ("node,neighbors\na,\"['b', 'd']\"\nb,['c']\nc,['d']\n", SQUARE),
    "METIS, miscounted": ("4 9\n2 3 4\n1\n1 4\n1 3\n", "1-2 1-3 1-4 3-4"),
    "lists, then many leaves": ("0,4,5,6\n1,4,7\n4\n5\n6\n7\n", "0-4 0-5 0-6 1-4 1-7"),
    "uneven lists": ("0 1 2 3\n1 2\n2 3\n3\n", "0-1 0-2 0-3 1-2 2-3"),
    "padded lists": ("5,6,7\n6,,\n7,,\n8,5,\n", "5-6 5-7 5-8"),
    "mutual lists": ("0 1 4\n1 0 2\n2 1 3\n3 2 4\n4 3 0\n", "0-1 1-2 2-3 3-4 4-0"),
    "METIS": ("4 4\n2 4\n1 3\n2 4\n1 3\n", RING),
    "METIS, isolated in the middle": ("4 2\n3\n\n1 4\n3\n", "1-3 3-4 2"),
    "METIS, edge weights": ("3 2 1\n2 3\n1 3 3 1\n2 1\n", "1-2 2-3"),
    "METIS, every weight": ("3 2 111 2\n1 2 3 2 3\n1 1 1 1 3 3 1\n3 3 3 2 1\n", "1-2 2-3"),
    "TGF": ("1 A Lee\n2 b\n3 c\n#\n1 2 knows well\n", "A_Lee-b c"),
    "TGF, no edges": ("1 a\n2 b\n", "a b", "a.tgf"),
    "TGF, words after the sign": ("1 a\n2 b\n# edges\n1 2\n", "a-b", "a.tgf"),
    "SIF, tabs": ("A Lee\tpp\tb\tc\nd\n", "A_Lee-b A_Lee-c d", "a.sif"),
    "SIF, bars in names": ("a|1 pp b|2\nb|2 pp c|3\n", "a|1-b|2 b|2-c|3", "a.sif"),
    "SIF, numbered names": ("gene a\tpp\tgene b\nlone one\n", "gene_a-gene_b lone_one", "a.sif"),
    "SIF, numbers for kinds": ("a 1 b\nb -1 c\n", "a-b b-c", "a.sif"),
    # Names and weights.
    "whole numbers": ("source,target\n1,2.0\n2,3.0\n3,4e0\n4,1.0\n", RING),
    "line ends in a mark": ("1\t2;\n2\t3;\n3\t4;\n4\t1;\n", RING),
    "pandas' header": ("0,1\na,b\nb,c\n", "a-b b-c"),
    "a row that starts like pandas' header": (",0,1\n0,1,2\n1,2,3\n2,3,4\n3,4,1\n", RING),
    "zero weight": ("from,to,weight\na,b,1\nb,c,0.0\n", "a-b c"),
    "header among the edges": ("1 2\n2 3\nfrom to\n3 4\n4 1\n", RING),
    "hashtags": ("#a #b\nc #a\n#b d\n", "#a-#b #a-c #b-d"),
    # GML, GraphML, DIMACS and Matrix Market.
    "any keys before the graph": (f'Date "today"\nGraph # c\n[ {GML} ]', "1-2"),
    "an extension's node": ('<graphml xmlns:y="y"><graph><node id="a"/><y:node id="b"/></graph>'
                            "</graphml>", "a"),
    "edges in a wrapper": ('<graphml><graph><node id="a"/><node id="b"/><edges>'
                           '<edge source="a" target="b"/></edges></graph></graphml>', "a-b"),
    "edges counted twice": ("p col 14 48\n" + ladder("e {0} {1}"), RUNGS),
    "a solution follows": ("p edge 2 1\ne 1 2\ns col 2\nb 2\nl 1 1\nl 2 2\n", "1-2"),
    "no kind of problem": ("c x\np 3 1\ne 1 2\n", "1-2 3"),
    "a pattern with weights": (MTX + "pattern symmetric\n3 3 1\n2 1 7\n", "1-2 3"),
    "a date in a comment": (MTX + "real symmetric\n% 2020 1 5\n3 3 1\n2 1 1\n", "1-2 3"),
    "keys differ by case": ("graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]"
                            " edge [ source 1 target 2 Source 3 ] ]", "1-2 3"),
    "padded id": ("graph [ node [ id 01 ] node [ id 2 ] edge [ source 1 target +2 ] ]", "1-2"),
    "unsigned": (MTX + "unsigned-integer symmetric\n2 2 1\n2 1 7\n", "1-2"),
    "Fortran": (MTX + "real symmetric\n3 3 3\n2 1 1.5D+00\n3 1 0.0d0\n3 2 .1-100\n", "1-2 2-3"),
    "entries cancel": (MTX + "real symmetric\n3 3 3\n2 1 1\n3 2 1\n2 1 -1\n", "1 2-3"),
    # Pajek.
    "no labels": ("*Vertices 3\n*Arcs\n*Edges\n1 2 1 c Blue\n", "1-2 3"),
    "a title": ("My club\n*Vertices: 3\n*Edges:\n1 2\n", "1-2 3"),
    "Infomap": ("*Network n\n*Description d\n*Vertices 3\n*Links\n1 2 1\n", "1-2 3"),
    "labels repeat": ('*vertices 2\n1 "x"\n2 "x"\n*edges\n1 2\n', "1-2"),
    "relations": ('*Vertices 3\n*Edges :1 "a"\n1 2\n*Edgeslist :2 "b"\n3 -1 2\n', "1-2 1-3 2-3"),
    "Pajek's matrix": ("*Vertices 3\n*Matrix\n0 -1 0\n-1 0 0\n0 0 0\n", "1-2 3"),
    "two modes": ("*Vertices 3 1\n*Matrix\n1 0\n", "1-2 3"),
    "project": ("*Network n\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", "1-2"),
    # UCINET.
    "isolated": ("DL n=4\nformat=edgelist1\nlabels embedded:\ndata:\na b\n", "a-b 3 4"),
    "labels ignore case": ("dl n=2\nlabels embedded\ndata:\nann bo\nAnn 0 1\nBO 1 0\n", "ann-bo"),
    "lower half": ("dl n=3 format=lowerhalf diagonal=absent\ndata:\n1\n0 1\n", "1-2 2-3"),
    "upper half": ("dl n=3 format=upperhalf\ndata:\n0 1 0\n0 0\n0\n", "1-2 3"),
    "node list": ("dl n=3, format=nodelist1\nlabels:\na,b,c\ndata:\n1 2 3\n", "a-b a-c"),
    "tie of zero": ("dl n=3 format=edgelist1\ndata:\n1 2 0\n2,3,1\n", "1 2-3"),
    "two sorts": ("DL NR=1 NC=2\nROW LABELS:\na\nCOLUMN LABELS:\nx y\nDATA:\n0 1\n", "a-y x"),
    "edges of two modes": ("dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1\n", "1-3 2-3 4"),
    # GEXF and JSON.
    "bare ids": (json.dumps({"nodes": ["a", "b", "c"], "edges": [link("a", "b")]}), "a-b c"),
    "pairs": (json.dumps({"nodes": [1, 2, 3], "edges": [[1, 2], [2, 3, 0.5]]}), "1-2 2-3"),
    "nested nodes": ('<gexf><graph defaultedgetype="mutual"><nodes><node id="a"><nodes>'
                     '<node id="b"/></nodes></node></nodes><edges><edge source="a" target="b"/>'
                     "</edges></graph></gexf>", "a-b"),
    "ends by position": (json.dumps({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
                                     "links": [link(0, 2)]}), "a-c b"),
    "Cytoscape's flat list": (json.dumps([{"data": {"id": "a"}}, {"data": {"id": "b"}},
                                          {"data": link("a", "b", id="e")}]), "a-b"),
    "JSON Graph Format": (json.dumps({"graph": {"directed": False, "nodes": {"a": {}, "b": {}},
                                                "edges": [link("a", "b")]}}), "a-b"),
    # Arrays and archives.
    "array of pairs": (saved(np.save, np.array([[1, 2], [2, 3], [3, 4], [4, 1]])), RING),
    "two rows of ends": (saved(np.savez, np.array([[1, 2, 3, 4], [2, 3, 4, 1]])), RING),
    "zip with a description": (zipped(README_txt="A ring.", g_csv="1,2\n2,3\n3,4\n4,1\n"), RING),
}  # fmt: skip


@pytest.mark.parametrize("kind", KINDS)
def test_the_graph_is_right_with_no_option(kind):
    content, graph, *name = KINDS[kind]
    assert spelled(loaded(content, *name).graph) == graph_of(graph)


@pytest.mark.parametrize("name", SAMPLES)
def test_every_format_is_the_same_however_encoded_and_packed(name):
    text, graph = SAMPLES[name]
    data = text.encode()
    for content in (
        *(text.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")),
        *(data.replace(b"\n", end) for end in (b"\r\n", b"\r")),
        *(module.compress(data) for module in (gzip, bz2)),
        lzma.compress(data, preset=0),
        zipped(**{name: data}),
    ):
        assert spelled(loaded(content, name).graph) == graph
    assert spelled(loaded(data).graph) == graph  # With no name to help.


REFUSED = {
    "Git LFS pointer": "version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 4\n",
    "HTML page": "<!DOCTYPE html>\n<html><body>Sorry</body></html>",
    "server's error": "404: Not Found",
    "error message": "429 Too Many Requests\n",
    "hold measurements": "x,y\n" + "".join(f"{i}.5,{i}.25\n" for i in range(9)),
    "one thing in each row": "id,name,age\n1,Ann,30\n2,Bo,40\n",
    "'city' and 'size' describe": "city,size\n" + "".join(f"c{i},{i}00\n" for i in range(9)),
    "'RowId' and 'Won' describe": "RowId,Won,Age\n"
    + "".join(f"{i},{i % 2},{i + 50}\n" for i in range(20)),
    "'day' and 'sales' hold": "day,sales\n" + "".join(f"2020-01-1{i},{i}\n" for i in range(9)),
    "the file is empty": ("", "a.sif"),
    "line 3: the entry '.'": "who,x,y,z\na,2,0,1\nb,0,?,4\nc,0,5,0\nd,3,0,0\n",
    "start a sentence": "This file has moved\n",
    "seems to hold no graph": "host: here\nuser: me\n",
    "workbook: save it as CSV": zipped(**{"xl/workbook.xml": ""}),
    "holds 2 files": zipped(a_csv="1,2\n", b_csv="2,3\n"),
    "gv2gml": "/* a comment */\ndigraph {\n a -> b\n}\n",
    "starts DOT": 'digraph {\n graph [bb="1"];\n a -> b\n}\n',
    "NWB": "*Nodes 2\nid*int label*string\n1 a\n2 b\n",
    "STP": "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\nEND\n",
    "TSPLIB": "NAME : x\nTYPE : HCP\nEDGE_DATA_SECTION\n1 2\n-1\n",
    "gSpan": "t # 0\nv 0 1\nv 1 1\ne 0 1 0\n",
    "XML is 'graph'": '<graph label="x">\n<node id="a"/>\n</graph>',
    "found '%%MatrixMarket vector": "%%MatrixMarket vector coordinate real general\n3 1\n1 1\n",
    "two values for 'source'": "graph [ node [ id 1 ] edge [ source 1 target 1 source 2 ] ]",
    "'Id' and 'Label' describe": "Id,Label\na,a\nb,b\n",
    "start each with its vertex": "2 3 4 5\n1\n1 4\n1 3 5\n1 4\n",
    "GDF": "nodedef>name VARCHAR\na\n",
    "locator": '<graphml><graph><locator href="other.graphml"/></graph></graphml>',
    "a pickle": pickle.dumps({}),
    "pickled objects": saved(np.save, np.array([{}], object)),
    "indptr falls": saved(
        np.savez, format=b"csr", shape=(2, 2), data=[], indices=np.empty(0, int), indptr=[0, 9, 0]
    ),
    "not square": saved(scipy.sparse.save_npz, scipy.sparse.csr_array((2, 3))),
    "directed, with an arc from 'a'": json.dumps(
        {"graph": {"nodes": {"a": {}, "b": {}}, "edges": [link("a", "b")]}}
    ),
    "cut short: line 1 declares 4 vertices": ("4 3\n2 3 4\n1\n", "a.graph"),
    "line 3: vertex 0 is outside": ("4 4\n1 2 3\n0\n0 3\n0 2\n", "a.graph"),
    "declares 4 entries, and 3 follow": "*Vertices 2\n*Matrix\n0 1 1\n",
    "section '.events' is not read": "*Vertices 2\n*Events\nTI 1\n",
    "declares 4 entries, and 2 follow": "dl n=2\ndata:\n0 1\n",
    "format 'nodelist1b' is not read": "dl n=2 format=nodelist1b\ndata:\n1 2\n1 1\n",
    "'c' is one more than the 2": "dl n=2 format=el1 labels embedded\ndata:\na b\nb c\n",
    "XML is 'svg', which is not read": "<?xml version='1.0'?><svg/>",
    "holds no graph$": zipped(README_md="Nothing here."),
    "no .Edges or .Arcs": '*Vertices 2\n1 "a"\n',
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_is_no_graph_is_refused_by_name(cause):
    case = REFUSED[cause]
    with pytest.raises(InputError, match=cause):
        loaded(*case) if isinstance(case, tuple) else loaded(case)


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("1,2:5\n2,3:6\n3,1:7\n", "'2:5' was read as one name"),
        ("(1, 2) 5\n(2, 3) 6\n(3, 1) 7\n", "was read as one name"),
        (",x,y,z\na,1,0,1\nb,0,1,1\nTotal,1,1,2\n", "'Total' was read as a vertex"),
        ("1 2\n2 3\n-1 -1\n", "-1 was read as a vertex"),
        ("% sym weighted\n1 2 1 900\n2 3 0 901\n", "line 3 has 0 after its ends"),
        ("24 14\n" + ladder("{0} {1}"), "if it counts the vertices and edges"),
        ("person1,person2,from,to\na,b,1990,1995\n", "'person1' and 'person2' could be the ends"),
    ],
)
def test_a_doubtful_reading_gets_a_note(content, note):
    assert note in "".join(loaded(content).notes)


def test_an_npz_file_asks_for_scipy(monkeypatch):
    content = saved(scipy.sparse.save_npz, scipy.sparse.csr_array((2, 2)))
    monkeypatch.setitem(sys.modules, "scipy.sparse", None)
    with pytest.raises(MissingExtraError, match="pip install scipy"):
        loaded(content)


@pytest.mark.parametrize(
    ("entry", "outcome"),
    [
        ("3 2 2.5", "1-2 2-3"),
        ("3 2 0", "1-2 3"),
        ("3 2 0,5", "1-2 2-3"),
        ("2 1 -1", "1 2 3"),
        ("2 1 -1.0D+01", "1-2 3"),
        ("3 2 nan", "line 4: the entry 'nan'"),
        ("4 2 1", "line 4: vertex 4"),
        ("", "cut short"),
    ],
)
def test_the_entries_of_matrix_market(entry, outcome):
    content = f"{MTX}real symmetric\n3 3 2\n2 1 1\n{entry}\n"
    if outcome[0].isdigit():
        assert spelled(loaded(content).graph) == graph_of(outcome)
    else:
        with pytest.raises(InputError, match=outcome):
            loaded(content)


def test_the_reading_says_format_columns_and_what_was_dropped():
    content = gzip.compress(b"when;from;to;weight\n1;a;b;1\n2;b;a;1\n3;a;a;1\n4;b;c;0\n")
    assert loaded(content).reading == (
        "an edge list (gzip, split at ';', columns 'from' and 'to', 1 of weight 0 dropped, "
        "1 loop dropped, 1 repeated edge dropped)"
    )
