"""DataFrames, which every function reads by the rules of files."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from graph_files import from_networkx, graph_of, spelled

import ptg
from ptg._tools.read.formats import data_frame

pytestmark = pytest.mark.filterwarnings("error")

LABELS = {
    "numbers": [5, 3, 9, 1, 7],
    "positions": range(5),
    "text": ["a", " b", "c,d", "é", "#e"],
    "digits as text": ["1", "2", "3", "4", "05"],
    "tuples": [(0, 0), (0, 1), (1, 0), (1, 1), (2, 2)],
    "fractions": [0.5, 1.5, 2.5, 3.25, 4.75],
    "days": list(pd.date_range("2020-01-01", periods=5)),
}


@pytest.mark.parametrize("labels", LABELS)
@pytest.mark.parametrize("convert", [nx.to_pandas_edgelist, nx.to_pandas_adjacency])
@pytest.mark.parametrize("sample_cells", [0, 1000])
def test_what_networkx_makes_keeps_its_labels(labels, convert, sample_cells, monkeypatch):
    monkeypatch.setattr(data_frame, "_SAMPLE_CELLS", sample_cells)
    G = nx.relabel_nodes(nx.house_graph(), dict(enumerate(LABELS[labels])))
    back = ptg.to_labelled(convert(G)).to_networkx()
    assert back.adj == G.adj
    assert set(map(type, back)) == set(map(type, G))


@pytest.mark.parametrize(
    ("frame", "graph"),
    [
        (pd.DataFrame([(1, 2), (2, 3), (3, 4)]), "1-2 2-3 3-4"),
        (pd.DataFrame({"x": ["a", "b"], "y": ["b", "c"]}, index=[7, 9]), "a-b b-c"),
        (pd.DataFrame({"day": [1, 1], "from": ["a", "b"], "to": ["b", "c"]}), "a-b b-c"),
        (pd.DataFrame(columns=["source", "target"]), ""),
        (pd.DataFrame([[0, 1, 0], [1, 0, 0], [0, 0, 0]], [*"abc"], [*"abc"]) > 0, "a-b c"),
        (pd.DataFrame({"name": ["a", "b"], "a": [0, 1], "b": [1, 0]}), "a-b"),
        (pd.DataFrame(nx.to_numpy_array(nx.path_graph(4)), columns=[*"abcd"]), "a-b b-c c-d"),
        (pd.DataFrame(nx.to_numpy_array(nx.path_graph(4))), "0-1 1-2 2-3"),
    ],
)
def test_a_table_is_read_without_a_warning(frame, graph):
    before = frame.copy()
    assert spelled(ptg.to_labelled(frame)) == graph_of(graph)
    pd.testing.assert_frame_equal(frame, before)


@pytest.mark.parametrize("dtype", [float, "Int64", "category", object])
def test_a_row_with_a_gap_is_a_vertex(dtype):
    frame = pd.DataFrame({"source": [1, 2, 4], "target": [2, 3, None]}, dtype=dtype)
    with pytest.warns(UserWarning, match="row 2 has only 4,"):
        assert spelled(ptg.to_labelled(frame)) == graph_of("1-2 2-3 4")


def test_numbers_stay_numbers_beside_names():
    frame = pd.DataFrame({"source": [1, 2], "target": ["a", "source"]})
    assert list(ptg.to_labelled(frame).labels) == [1, "a", 2, "source"]


def test_every_function_takes_one():
    frame = nx.to_pandas_edgelist(G := nx.cycle_graph("abcd"))
    result, fit = ptg.recognize(frame), ptg.fit(frame)
    assert (set(result.obstruction.vertices), fit.edit_count) == (set("abcd"), 1)
    ptg.verify(frame, result)
    ptg.verify(frame, fit)
    assert from_networkx(ptg.read(frame)) == from_networkx(G)


def test_a_guess_warns_the_caller_and_its_advice_holds():
    frame = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], "weight": [1, 0]})
    advice = r"from row 1 on.*use ptg\.read\(frame, columns=\(0, 1\)\)$"
    with pytest.warns(UserWarning, match=advice) as caught:
        assert len(ptg.recognize(frame).ordering) == 3
    assert [warning.filename for warning in caught] == [__file__]
    assert from_networkx(ptg.read(frame, columns=(0, 1))) == graph_of("a-b b-c")


def test_an_asymmetric_table_is_refused_unless_symmetrized():
    frame = pd.DataFrame([[0, 1], [0, 0]], [*"ab"], [*"ab"])
    with pytest.raises(ptg.InputError, match=r"'a' to 'b'.*\(frame, symmetrize=True\)"):
        ptg.recognize(frame)
    assert spelled(ptg.read_labelled(frame, symmetrize=True)) == {"a-b"}


@pytest.mark.parametrize(
    ("frame", "options", "message"),
    [
        (pd.DataFrame(), {}, "needs two columns"),
        (pd.DataFrame({"a": [1, 2]}), {}, "needs two columns"),
        (pd.DataFrame(np.random.default_rng(1).random((9, 2))), {}, "hold measurements"),
        (pd.DataFrame({"source": [[1]], "target": [[2]]}), {}, "hashable"),
        (pd.DataFrame({"source": ["a", None], "target": ["b", None], "x": 1}), {}, "row 1"),
        (pd.DataFrame([(1, 2)]), {"skip": 1}, "skip is an option for files"),
        (pd.DataFrame([(1, 2)]), {"format": "gml"}, "'edgelist' or 'matrix'"),
    ],
)
def test_a_refusal_names_its_cause(frame, options, message):
    with pytest.raises(ptg.InputError, match=message):
        ptg.read_labelled(frame, **options)
