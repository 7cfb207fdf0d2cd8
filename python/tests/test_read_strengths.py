"""Strengths and two modes in tables, Matrix Market, METIS, DIMACS and KONECT."""

import io
import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse
from graph_files import graph_of, loaded, modes_of, spelled, strengths_of

import ptg

MTX = "%%MatrixMarket matrix coordinate "
PATH = {"1-2": 2, "2-3": 5}


@pytest.mark.parametrize(
    ("content", "weight"),
    [
        ("1 2 2\n2 3 5\n", True),
        ("1;2;2,0\n2;3;5,0\n", 2),
        ("w,source,target,weight\n2,1,2,9\n5,2,3,9\n", "w"),
        ("# source target year n\n1 2 1990 2\n2 3 1991 5\n", "n"),
        ("1 2 {'w': 2, 'weight': 9}\n2 3 {'k': 'x', 'w': np.float64(5.0)}\n", "w"),
        ("""1,2,"{'w': 2, 'k': 1}"\n2,3,{'w': 5}\n""", "w"),
        ("source target weight\n1 2 2\n2 1 2\n2 3 1\n3 2 4\n1 3 0\n", True),
        ("3 2\n1 2 2\n2 3 5\n", True),
        ("% sym positive\n1 2 2 900\n2 3 1 901\n2 3 4 902\n", True),
        ("id,1,2,3\n1,0,2,0\n2,2,0,5\n3,0,5,0\n", "w"),
        (MTX + "real symmetric\n3 3 3\n2 1 2\n3 2 6\n3 2 -1\n", True),
        ("%%MatrixMarket matrix array integer symmetric\n3 3\n0\n2\n0\n0\n5\n0\n", True),
        ("3 2 1\n2 2\n1 2 3 5\n2 5\n", True),
        ("p edge 3 2\ne 1 2 2\ne 2 3 5\n", "weight"),
    ],
)
def test_strengths_are_kept_when_asked_for(content, weight):
    assert strengths_of(loaded(content, weight=weight).graph) == PATH


@pytest.mark.parametrize(
    "content",
    [
        "1 2\n2 3\n",
        "1: 2\n2: 1 3\n3: 2\n",
        "3 2\n2\n1 3\n2\n",
        "p edge 3 2\ne 1 2\ne 2 3\n",
        MTX + "pattern symmetric\n3 3 2\n2 1\n3 2\n",
    ],
)
def test_a_file_without_strengths_says_so(content):
    result = loaded(content, weight=True)
    assert strengths_of(result.graph) == {"1-2": 1, "2-3": 1}
    assert result.notes == ("no strengths were found, so each listed pair counts as 1",)


@pytest.mark.parametrize("content", ["a;b;1,200\nb;c;3\n", "a;b;1.200\nb;c;0,5\n"])
def test_what_may_be_thousands_gets_a_note(content):
    assert "200' was read as a fraction" in "".join(loaded(content, weight=2).notes)


def test_a_gap_in_a_matrix_is_an_unobserved_pair():
    graph = loaded(",a,b,c\na,NA,2,NA\nb,2,0,0\nc,NA,0,0\n", weight=True).graph
    assert strengths_of(graph) == {"a-b": 2, "a-c": None}
    with pytest.raises(ptg.InputError, match=r"--strength \(weight=True\) it marks an unobserved"):
        loaded(",a,b,c\na,0,2,NA\nb,2,0,0\nc,NA,0,0\n")


@pytest.mark.parametrize(
    ("rows", "noted"),
    [
        ("a,1,0.5,\nb,0.5,1,0.2\nc,,0.2,1\n", True),  # as pandas writes NaN
        ("a,0,,\nb,,0,0\nc,,0,0\n", True),
        ("a,,2,\nb,2,,\nc,,,\n", False),
        ("a,,2,0\nb,2,,1\nc,0,1,\n", False),
    ],
)
def test_empty_cells_that_seem_unobserved_get_a_note(rows, noted):
    assert ("write NA" in "".join(loaded(",a,b,c\n" + rows, weight=True).notes)) == noted


@pytest.mark.parametrize(
    ("content", "weight", "message"),
    [
        ("from,to,w\na,b,1\nb,c,much\n", "w", "line 3: the strength 'much' is not a number"),
        ("from,to,w\na,b,1\nb,c,\n", "w", "line 3: 'b,c,' has no strength"),
        ("from,to,w\na,b,1\n", "n", "column 'n' of 'from,to,w'"),
        ("from,to,w\n1,2,1\n", "to", "holds an end"),
        ("p edge 3 3\ne 1 2 4\ne 1 3 5\ne 2 3\n", True, "line 4: 'e 2 3' has no strength"),
        (",a,b\na,0,2\nb,3,0\n", True, "2 from 'a' to 'b', but 3 back"),
    ],
)
def test_a_strength_that_cannot_be_read_is_refused(content, weight, message):
    with pytest.raises(ptg.InputError, match=message):
        loaded(content, weight=weight)


@pytest.mark.parametrize(
    ("content", "options", "rows", "columns", "graph"),
    [
        (",x,y\na,1,1\nb,0,1\nc,0,0\n", {}, "abc", "xy", "a-x a-y b-y c"),
        ("x y\na 1 0\nb 1 1\n", {}, "ab", "xy", "a-x b-x b-y"),
        ("who,x,y\na,4,2\nb,0,3\nc,0,0\n", {}, "abc", "xy", "a-x a-y b-y c"),
        ("who,5,6,7\na,1,0,2\nb,0,3,1\n", {}, "ab", [5, 6, 7], "a-5 a-7 b-6 b-7"),
        ("1 0 1 0\n0 1 1 0\n1 1 0 1\n", {}, [0, 1, 2], [3, 4, 5, 6], "0-3 0-5 1-4 1-5 2-3 2-4 2-6"),
        ("% bip\n1 1\n2 1\n", {}, ["L1", "L2"], ["R1"], "L1-R1 L2-R1"),
        (MTX + "pattern general\n1 2 1\n1 2\n", {}, [1], [2, 3], "1-3 2"),
        (MTX + "pattern general\n1 1 1\n1 1\n", {"two_mode": True}, [1], [2], "1-2"),
        ("a x\nb x\na y\n", {"two_mode": True}, "ab", "xy", "a-x a-y b-x"),
        ("a: x y\nb: x\n", {"two_mode": True}, "ab", "xy", "a-x a-y b-x"),
    ],
)
def test_two_modes_are_kept(content, options, rows, columns, graph):
    result = loaded(content, **options).graph
    assert modes_of(result) == (list(rows), list(columns))
    assert spelled(result) == graph_of(graph)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (",Ann,Bo,Cy\nAnn,0,1,0\nBoo,1,0,1\nCy,0,1,0\n", "line 3: the row 'Boo' has no column"),
        (",Ann,Bo,Cy\nAnn,0,1,0\nBo,1,0,1\n", "2 rows of 3 entries"),
    ],
)
def test_a_slip_does_not_make_two_modes(content, cause):
    with pytest.raises(ptg.InputError, match=f"{cause}.*--two-mode"):
        loaded(content)


@pytest.mark.parametrize("seed", range(5))
def test_what_other_libraries_write_keeps_its_strengths_and_modes(seed):
    chance = random.Random(seed)
    entries = np.array([[chance.choice([0, 0, 1, 2.5, 1e-7]) for _ in range(4)] for _ in range(7)])
    table = pd.DataFrame(entries, list("abcdefg"), list("wxyz"))
    G = ptg.read(io.BytesIO(table.to_csv().encode()), weight="n")
    assert [v for v, mode in G.nodes(data="bipartite") if mode == 0] == list(table.index)
    found = nx.bipartite.biadjacency_matrix(G, list(table.index), list(table), weight="n")
    assert (found.toarray() == entries).all()

    scipy.io.mmwrite(market := io.BytesIO(), scipy.sparse.coo_array(entries))
    H = ptg.read(io.BytesIO(market.getvalue()), weight=True)
    assert (nx.to_numpy_array(H)[:7, 7:] == entries).all()

    nx.write_edgelist(G, listed := io.BytesIO())
    K = ptg.read(io.BytesIO(listed.getvalue()), weight="n")
    assert nx.utils.edges_equal(K.edges(data=True), G.edges(data=True))
