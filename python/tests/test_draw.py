"""Pictures, read back from their artists and held against the graph."""

import io
import subprocess
import sys
from itertools import combinations, pairwise
from pathlib import Path

import matplotlib
import networkx as nx
import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.colors import same_color, to_rgba
from matplotlib.figure import Figure
from pictures import assert_fills

import ptg
from ptg._tools.draw.canvas import BLUE, ORANGE, RED
from ptg._tools.draw.layout import arranged

pytestmark = pytest.mark.filterwarnings("error")

CLASSES = [
    "paired threshold",
    "threshold",
    "unit interval",
    "interval",
    "chordal",
    "split",
    "trivially perfect",
]
PAW = nx.Graph(["ab", "bc", "ca", "cd"])
AWKWARD = ["$x_1", "$x_1$ and $\\nonsense$", "<b>", "a\nb\x1b", "", "\N{SCRIPT SMALL G}", (1, 2), 7]


def drawn(G, result=None, size=(10, 5.2)):
    figure = Figure(figsize=size, dpi=60)
    ax = figure.add_axes((0.02, 0.02, 0.96, 0.9))
    assert ptg.draw(G, result, ax=ax) is ax
    figure.savefig(io.BytesIO(), format="raw")
    return ax


def row_names(ax, n):
    return [text.get_text() for text in ax.texts[1 : n + 1]]


def bars(panel):
    """The left and right end of each row's bar, from the top."""
    shapes = [path.vertices for each in panel.collections for path in each.get_paths()]
    return [(v[:, 0].min(), v[:, 0].max()) for v in sorted(shapes, key=lambda v: v[0, 1])]


def boxes(ax):
    return [text for text in ax.texts if text.get_bbox_patch()]


def red_names(ax):
    return {t.get_text() for t in boxes(ax) if same_color(t.get_bbox_patch().get_facecolor(), RED)}


def edges_of(ax, lines):
    at = {tuple(np.round(text.get_position(), 6)): text.get_text() for text in boxes(ax)}
    return {
        frozenset(at[tuple(end)] for end in segment[[0, -1]].round(6))
        for segment in lines.get_segments()
    }


@pytest.mark.parametrize("method", ["layers", "clique-path"])
def test_each_panel_of_a_yes_gives_the_graph(method):
    parts = [nx.path_graph(5), ptg.random_graph(14, seed=3), nx.empty_graph(2), nx.bull_graph()]
    G = nx.relabel_nodes(nx.disjoint_union_all(parts), str)
    result = ptg.recognize(G, method)
    ax = drawn(G, result)
    matrix, weights, intervals = ax.child_axes
    names = row_names(ax, len(G))
    assert (ax.get_title(), names) == ("Paired threshold", list(result.ordering))
    cells, limit = matrix.images[0].get_array(), weights.lines[0].get_xdata()[0]
    w, spans = [right for _, right in bars(weights)], bars(intervals)
    for i, j in combinations(range(len(G)), 2):
        adjacent = G.has_edge(names[i], names[j])
        assert bool(cells[i, j, 3]) == bool(cells[j, i, 3]) == adjacent
        assert (abs(w[i] - w[j]) <= limit <= w[i] + w[j]) == adjacent
        assert (spans[i][0] <= spans[j][1] and spans[j][0] <= spans[i][1]) == adjacent
        assert tuple(cells[i, j, :3]) == to_rgba(ORANGE if names[i] in result.light else BLUE)[:3]


@pytest.mark.parametrize("graph_class", CLASSES)
def test_a_yes_of_any_class_is_matched_by_label(graph_class):
    result = ptg.recognize(PAW, graph_class=graph_class)
    ax = drawn(nx.MultiGraph(["dc", "dc", "dd", "ca", "cb", "ba"]), result)
    expected = nx.to_numpy_array(PAW, row_names(ax, 4)) + np.eye(4)
    assert ax.get_title().lower() == graph_class
    assert np.array_equal(ax.child_axes[0].images[0].get_array()[..., 3], expected)
    empty = drawn({}, ptg.recognize({}, graph_class=graph_class))
    assert (empty.child_axes, empty.texts[0].get_text()) == ([], "The graph has no vertices.")
    assert row_names(drawn({5: []}, ptg.recognize({5: []}, graph_class=graph_class)), 1) == ["5"]


@pytest.mark.parametrize("graph_class", CLASSES)
def test_a_no_highlights_exactly_its_obstruction(graph_class):
    G = nx.relabel_nodes(nx.krackhardt_kite_graph(), str)
    G.add_edges_from([("9", "0"), ("9", "9")])
    G.add_node("far")
    found = (result := ptg.recognize(G, graph_class=graph_class)).obstruction
    ax = drawn(G, result)
    faint, bold = (edges_of(ax, lines) for lines in ax.collections)
    assert ax.get_title() == f"Not {graph_class}: {found.name}"
    assert red_names(ax) == set(found.vertices)
    assert bold == {frozenset(e) for e in G.subgraph(found.vertices).edges if e[0] != e[1]}
    assert bold | faint == {frozenset(e) for e in G.edges if e[0] != e[1]}
    assert len(boxes(ax)) == len(G)


@pytest.mark.parametrize("length", [4, 60])
def test_an_asteroidal_triple_shows_its_paths(length):
    G = nx.path_graph(["start", *map(str, range(length)), "end"])
    G.add_edges_from(("hub", v) for v in ["top", *map(str, range(length))])
    found = (result := ptg.recognize(G, graph_class="interval")).obstruction
    ax = drawn(G, result)
    assert red_names(ax) == set(found.vertices)
    places = {text.get_text(): text.get_position() for text in boxes(ax)}
    for path, lines in zip(found.paths, ax.collections[1:], strict=True):
        for edge, segment in zip(pairwise(path), lines.get_segments(), strict=True):
            for v, end in zip(edge, segment, strict=True):
                assert v not in places or np.hypot(*(end - places[v])) < 3  # Side by side.


@pytest.mark.parametrize("name", ptg.obstruction_names())
def test_no_vertex_of_an_obstruction_seems_to_lie_on_an_edge(name):
    G = ptg.obstruction_graph(name)
    places = dict(zip(G, arranged(G), strict=True))
    for u, v in G.edges:
        edge = np.linspace(places[u], places[v], 100)
        assert min(np.hypot(*(edge - places[w]).T).min() for w in set(G) - {u, v}) > 0.12


def test_a_large_member_loses_no_edge_to_scaling():
    ax = drawn(nx.path_graph(10_000))
    opacity = ax.child_axes[0].images[0].get_array()[..., 3]
    rows, columns = np.indices(opacity.shape)
    assert np.array_equal(opacity > 0, abs(rows - columns) <= 1)
    assert len(opacity) <= ax.child_axes[0].bbox.width * 72 / ax.figure.dpi + 1
    assert len(ax.figure.findobj()) < 1000


@pytest.mark.parametrize("G", [nx.cycle_graph(10_000), nx.gnm_random_graph(10_000, 50_000, seed=1)])
def test_a_large_non_member_stays_legible(G):
    ax = drawn(G, size=(8, 6))
    extents = [text.get_window_extent() for text in boxes(ax)]
    assert 4 <= len(extents) <= 50
    assert not any(a.overlaps(b) for a, b in combinations(extents, 2))


@pytest.mark.parametrize("make", [nx.path_graph, nx.cycle_graph])
def test_labels_stay_text(make):
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        ax = drawn(make([*AWKWARD, "long " * 1000]))
        ax.figure.savefig(svg := io.StringIO(), format="svg")
    for shown in (">$x_1<", ">&lt;b&gt;<", r">a\nb\x1b<", ">(1, 2)<", "…"):
        assert shown in svg.getvalue()
    for text in ax.texts:
        assert ax.figure.bbox.contains(*text.get_window_extent().min)
        assert ax.figure.bbox.contains(*text.get_window_extent().max)


@pytest.mark.parametrize("size", [(1.5, 1), (20, 1), (2, 12)])
def test_a_yes_fills_any_shape_of_axes(size):
    result = ptg.recognize(PAW)
    ax = drawn(PAW, result, size)
    matrix, _, intervals = ax.child_axes
    expected = nx.to_numpy_array(PAW, result.ordering) + np.eye(4)
    assert np.array_equal(matrix.images[0].get_array()[..., 3], expected)
    spans = np.array(bars(intervals))
    assert np.array_equal((spans[:, :1] <= spans[:, 1]) & (spans[:, 0] <= spans[:, 1:]), expected)
    assert_fills(ax, [panel.bbox for panel in ax.child_axes])


@pytest.mark.parametrize("size", [(0.5, 0.5), (20, 1), (2, 12)])
def test_a_no_fills_any_shape_of_axes(size):
    G = nx.relabel_nodes(nx.petersen_graph(), str)
    ax = drawn(G, result := ptg.recognize(G), size)
    shown = G.subgraph(text.get_text() for text in boxes(ax))
    faint, bold = (edges_of(ax, lines) for lines in ax.collections)
    assert red_names(ax) == set(result.obstruction.vertices) < set(shown)
    assert bold | faint == set(map(frozenset, shown.edges))
    assert_fills(ax, [text.get_window_extent() for text in boxes(ax)])


def test_without_axes_it_makes_a_pyplot_figure():
    pyplot.switch_backend("agg")
    ax = ptg.draw(PAW)
    assert pyplot.gcf() is ax.figure
    pyplot.close(ax.figure)


def test_bad_arguments_draw_nothing():
    with pytest.raises(ptg.VerificationError):
        ptg.draw(nx.path_graph("abcd"), ptg.recognize(PAW))
    with pytest.raises(ptg.InputTypeError, match="Result"):
        ptg.draw(PAW, True)
    with pytest.raises(ptg.InputTypeError, match="one Matplotlib Axes, not ndarray"):
        ptg.draw(PAW, ax=Figure().subplots(2))
    assert pyplot.get_fignums() == []


@pytest.mark.slow
def test_the_script_makes_the_pictures_in_the_docs(tmp_path):
    images = Path(__file__).parents[2] / "docs" / "images"
    subprocess.run(
        [sys.executable, "-W", "error", images / "make_pictures.py", tmp_path], check=True
    )
    for name in ("karate-fit.png", "novel.png", "findings.png", "proof.png", "obstructions.png"):
        made, kept = pyplot.imread(tmp_path / name), pyplot.imread(images / name)
        # Fonts may differ a little, but the picture is far nearer than a blank page.
        assert abs(made - kept).mean() < abs(1 - kept).mean() / 4
