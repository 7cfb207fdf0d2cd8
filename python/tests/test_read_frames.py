"""DataFrames of pandas and Polars, which every function takes."""

import io
import itertools

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
from graph_files import from_networkx, graph_of, modes_of, spelled, strengths_of

import ptg
from ptg._tools.read.formats import data_frame

pytestmark = pytest.mark.filterwarnings("error")

CYCLE = nx.to_pandas_adjacency(nx.cycle_graph("abcde"))
CALLS = pd.DataFrame({"source": [*"aabc"], "target": [*"bbcd"], "w": [1, 2, 4, 5]})
VISITS = pd.DataFrame({"who": [*"aabcd"], "where": [*"xyyzz"], "n": [1, 2, 3, 4, 5]})
NAMED_ROWS = pd.DataFrame({"p": [1, 2], "q": [2, 3], "n": [7, 8]}, index=["first", "second"])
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


def test_a_number_and_its_spelling_are_two_vertices():
    frame = pd.DataFrame([(1, "a"), ("a", "b"), ("b", "c"), ("c", "1")])
    assert ptg.read(frame).adj == nx.path_graph([1, "a", "b", "c", "1"]).adj
    assert ptg.recognize(frame)


def test_objects_that_print_alike_stay_apart():
    kind = type("Person", (), {"__repr__": lambda _: "someone"})
    G = nx.path_graph([kind() for _ in range(5)])
    assert ptg.read(nx.to_pandas_edgelist(G)).adj == G.adj
    assert ptg.read(nx.to_pandas_adjacency(G)).adj == G.adj


@pytest.mark.parametrize("dtype", ["category", "Int64", "polars"])
def test_large_integers_beside_a_gap_stay_apart(dtype):
    a, b, c = range(2**60, 2**60 + 3)
    ends = {"source": [a, b, c], "target": [b, c, None]}
    polars = dtype == "polars"
    frame = pl.DataFrame(ends) if polars else pd.DataFrame(ends, dtype=object).astype(dtype)
    with pytest.warns(UserWarning, match=f"row 2 has only {c}"):
        assert ptg.read(frame).adj == nx.path_graph([a, b, c]).adj


def test_rows_and_columns_are_matched_by_name_in_any_order():
    assert not ptg.recognize(nx.to_pandas_adjacency(nx.cycle_graph(4))[[1, 0, 3, 2]])
    G = nx.Graph([(2, 0, {"weight": 3}), (0, 1, {"weight": 4}), (1, 3, {"weight": 5})])
    frame = nx.to_pandas_adjacency(G)
    assert ptg.read(frame.sort_index(), weight=True).adj == G.adj
    for order in map(list, itertools.permutations(G)):
        assert ptg.read(frame.loc[order, [0, 1, 2, 3]], weight=True).adj == G.adj
        assert ptg.read(frame.loc[[0, 1, 2, 3], order], weight=True).adj == G.adj


@pytest.mark.parametrize("ends", [["source", "target"], ["p", "q"]])
def test_ends_in_the_index_are_the_ends(ends):
    sums = CALLS.set_axis([*ends, "w"], axis=1).assign(calls=1).groupby(ends).sum()
    assert spelled(ptg.to_labelled(sums)) == graph_of("a-b b-c c-d")
    assert strengths_of(ptg.to_labelled(sums, weight="w")) == {"a-b": 3, "b-c": 4, "c-d": 5}


def test_a_gap_in_a_table_is_no_edge_with_a_warning_or_else_unobserved():
    frame = pd.DataFrame({"a": {"b": 1}, "b": {"a": 1, "c": 2}, "c": {"b": 2}})
    with pytest.warns(UserWarning, match="2 missing values, read as no edge"):
        assert spelled(ptg.to_labelled(frame)) == graph_of("a-b b-c")
    assert spelled(ptg.to_labelled(frame.fillna(0))) == graph_of("a-b b-c")
    assert strengths_of(ptg.to_labelled(frame, weight=True)) == {"a-b": 1, "b-c": 2, "a-c": None}


def test_a_warning_leaves_labels_as_they_are():
    frame = pd.DataFrame({"source": ["a", "line 7"], "target": ["b", None]})
    with pytest.warns(UserWarning, match="^row 1 has only 'line 7'"):
        ptg.read(frame)


@pytest.mark.parametrize("frame", [CALLS, CYCLE.reset_index(), CYCLE.reset_index(drop=True)])
def test_polars_is_read_as_pandas_is(frame):
    twin = pl.read_csv(io.StringIO(frame.to_csv(index=False)))
    wanted = {"a-b": 3, "b-c": 4, "c-d": 5}
    if frame is not CALLS:
        wanted = dict.fromkeys(graph_of("a-b b-c c-d d-e e-a"), 1)
    for each in (frame, twin):
        assert spelled(ptg.to_labelled(each)) == set(wanted)
        assert strengths_of(ptg.to_labelled(each, weight=True)) == wanted


@pytest.mark.parametrize(
    ("frame", "rows"),
    [
        (VISITS.set_axis(["source", "target", "n"], axis=1), True),
        (table := VISITS.pivot(index="who", columns="where", values="n").fillna(0), None),
        (table.rename_axis(index=None, columns=None), None),
        (table.reset_index().rename_axis(columns=None), None),
        (pl.DataFrame(VISITS.to_dict("list")).pivot("where", index="who").fill_null(0), None),
    ],
)
def test_a_table_of_two_modes_keeps_its_rows_and_strengths(frame, rows):
    graph = ptg.to_labelled(frame, weight=True, rows=rows)
    assert modes_of(graph) == ([*"abcd"], [*"xyz"])
    assert strengths_of(graph) == {"a-x": 1, "a-y": 2, "b-y": 3, "c-z": 4, "d-z": 5}


def test_two_columns_of_zeros_and_ones_beside_names_are_a_table():
    frame = pd.DataFrame([[1, 0], [1, 1], [0, 1]], [*"abc"], [*"xy"])
    assert spelled(ptg.to_labelled(frame)) == graph_of("a-x b-x b-y c-y")


def test_a_frame_with_a_column_of_strengths_lists_edges():
    with pytest.warns(UserWarning, match="columns 'p' and 'q'"):
        assert strengths_of(ptg.to_labelled(NAMED_ROWS, weight="n")) == {"1-2": 7, "2-3": 8}


def test_a_crosstab_of_sources_and_targets_has_one_mode():
    graph = ptg.read_labelled(pd.crosstab(CALLS.source, CALLS.target), symmetrize=True)
    assert (spelled(graph), graph.rows) == (graph_of("a-b b-c c-d"), None)


@pytest.mark.parametrize(
    ("frame", "warning"),
    [
        (NAMED_ROWS, "nearly all rows to all columns.*format='edgelist'"),
        (CYCLE[:-1], "read as two modes.*two_mode=True"),
        (pd.DataFrame(np.arange(1, 17).reshape(4, 4), columns=[*"pqrs"]), "format='edgelist'"),
        (pd.DataFrame([(1, 2, 5), (2, 3, 4), (3, 1, 2)]), "format='matrix'"),
        (CALLS.assign(w=[1, 2, 0, 4]), "weight 0 on row 2 was read as an edge.*weight='w'"),
    ],
)
def test_a_doubtful_reading_gets_a_warning(frame, warning):
    with pytest.warns(UserWarning, match=warning):
        ptg.to_labelled(frame)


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
        (CYCLE.rename(index={"c": "cc"}), {}, "the row 'cc' has no column.*two_mode=True"),
        (CYCLE.replace({1: "x"}), {}, "row 1: the entry 'x' in column 'a' is not a number"),
        (CALLS.assign(w=[1, 2, "x", 4]), {"weight": "w"}, "row 2: the strength 'x' is not a"),
        (CALLS.assign(w=[1, 2, np.inf, 4]), {"weight": "w"}, "row 2: .*'b' and 'c' is infinite"),
        (pd.DataFrame({"source": [np.arange(2)], "target": [1]}), {}, "hashable"),
        (CALLS, {"weight": "x"}, "cannot take column 'x'"),
        (pd.DataFrame([(1, 2)]), {"skip": 1}, "skip is an option for files"),
        (pd.DataFrame([(1, 2)]), {"format": "gml"}, "'edgelist' or 'matrix'"),
    ],
)
def test_a_refusal_names_its_cause(frame, options, message):
    with pytest.raises(ptg.InputError, match=message):
        ptg.read_labelled(frame, **options)
