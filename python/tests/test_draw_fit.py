"""The picture of a fit, read back from its artists and held against the graph."""

import io
import re
import tracemalloc
from itertools import combinations, product

import matplotlib
import networkx as nx
import numpy as np
import pytest
from matplotlib.colors import same_color, to_rgb
from matplotlib.figure import Figure
from pictures import assert_fills

import ptg
from ptg._tools.draw.fit_matrix import ADDED, KEPT, REMOVED

pytestmark = pytest.mark.filterwarnings("error")

RULES = {
    "paired threshold": lambda a, b, limit: abs(a - b) <= limit <= a + b,
    "threshold": lambda a, b, limit: limit <= a + b,
    "unit interval": lambda a, b, limit: abs(a - b) <= limit,
}


def drawn(G, fit, size=(11.5, 6.9), render=True):
    figure = Figure(figsize=size, dpi=40)
    ax = figure.add_axes((0.02, 0.02, 0.96, 0.92))
    assert ptg.draw(G, fit, ax=ax) is ax
    if render:
        figure.savefig(io.BytesIO(), format="raw")
    return ax


def outlined(matrix):
    """The cells within the outline: those with an odd number of its upright sides to their left."""
    image = matrix.images[0]
    left, right, _, top = image.get_extent()
    size = len(image.get_array())
    sides = np.zeros((size, size + 1), int)
    ends = np.array(matrix.collections[-1].get_segments()).reshape(-1, 2, 2)
    for (x, y), (other_x, _) in np.rint((ends - (left, top)) * size / (right - left)).astype(int):
        if x == other_x:
            sides[y, x] += 1
    return sides.cumsum(axis=1)[:, :-1] % 2 == 1


def assert_a_cell_for_each_pair(matrix, G, fit, order):
    image, inside = matrix.images[0].get_array(), outlined(matrix)
    left, _, _, top = (round(end + 0.5) for end in matrix.images[0].get_extent())
    weights, limit = fit.result.weights, fit.result.threshold
    colors = {(True, True): KEPT, (True, False): REMOVED, (False, True): ADDED}
    signs = {line.get_marker(): set(map(tuple, line.get_xydata())) for line in matrix.lines}
    for i, j in product(range(len(image)), repeat=2):
        u, v = order[top + i], order[left + j]
        if u != v:
            joined = RULES[fit.graph_class](weights[u], weights[v], limit)
            color = colors.get((G.has_edge(u, v), joined))
            assert (inside[i, j], image[i, j, 3]) == (joined, color is not None)
            assert color is None or tuple(image[i, j, :3]) == to_rgb(color)
            assert ((left + j, top + i) in signs["+"]) == (color == ADDED)
            assert ((left + j, top + i) in signs["_"]) == (color == REMOVED)


@pytest.mark.parametrize("graph_class", RULES)
def test_every_cell_weight_and_bar_is_right(graph_class):
    G = nx.relabel_nodes(nx.karate_club_graph(), str)
    G.add_node("alone")
    fit = ptg.fit(G, graph_class=graph_class, effort=0.1, weight=False)
    ax = drawn(nx.MultiGraph([*reversed(list(G.edges)), ("0", "1"), ("alone", "alone")]), fit)
    matrix, weights, counts, network = ax.child_axes
    texts = [text.get_text() for text in ax.texts]
    order, limit = texts[1::2][: len(G)], fit.result.threshold
    assert_a_cell_for_each_pair(matrix, G, fit, order)

    expected = [fit.result.weights[v] for v in order]
    assert expected == sorted(expected)
    assert [text.get_text() for text in weights.texts] == [f"{w:,}" for w in expected]
    light, heavy = (line.get_xdata()[::-1] * limit for line in weights.lines[1:])
    assert [*light, *heavy] == pytest.approx(expected)
    assert len(light) == sum(2 * w < limit for w in expected if graph_class != "unit interval")

    for color, pairs in ((ADDED, fit.added), (REMOVED, fit.removed)):
        bars = [bar for bar in counts.patches if same_color(bar.get_facecolor(), color)]
        shown = {order[round(bar.get_center()[1])]: bar.get_width() for bar in bars}
        assert shown == dict(nx.Graph(pairs).degree)
    lines = [len(each.get_segments()) for each in network.collections[:3]]
    assert lines == [78, len(fit.removed), len(fit.added)]
    assert ax.get_title() == f"{fit.edit_count} edits from a {graph_class} graph"
    assert f"nearer than {fit.lower_bound} edits." in texts[0]
    assert {f"{78 - len(fit.removed)} edges kept", f"{len(fit.removed)} edges removed"} < set(texts)


def test_a_large_fit_loses_no_edge_to_scaling_and_has_a_true_close_up():
    G = nx.circulant_graph(1500, [1, 2, 3])
    G.remove_edges_from((v, v + 1) for v in range(0, 1500, 50))
    G.add_edges_from((v, 7 * v % 1499) for v in range(1, 1500, 40))
    fit = ptg.fit(G, effort=0.02)
    ax = drawn(G, fit)
    matrix, _, _, close_up = ax.child_axes
    order = fit.vertex_table()["vertex"]
    opacity = matrix.images[0].get_array()[..., 3]
    span = round((matrix.images[0].get_extent()[1] + 0.5) / len(opacity))
    cell_of = {v: position // span for position, v in enumerate(order)}
    expected = np.zeros(opacity.shape, bool)
    for u, v in [*G.edges, *fit.added]:
        expected[cell_of[u], cell_of[v]] = expected[cell_of[v], cell_of[u]] = True
    assert span > 1
    assert np.array_equal(opacity > 0.1, expected)
    assert_a_cell_for_each_pair(close_up, G, fit, order)
    assert 0 < outlined(close_up).mean() < 1
    assert len(ax.figure.findobj()) < 1000


def test_no_table_of_all_pairs_is_made():
    n = 20_000  # Such a table would take 400 MB.
    star = ptg.LabelledGraph(range(n), *ptg.csr.from_edges(n, [0] * (n - 1), range(1, n)))
    fit = ptg.fit(star)
    tracemalloc.start()
    try:
        ax = drawn(star, fit, render=False)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 2000 * n
    assert len(ax.child_axes[0].images[0].get_array()) < 400
    assert all(len(line.get_xdata()) < 1000 for panel in ax.child_axes for line in panel.lines)


@pytest.mark.parametrize(
    ("graph_class", "n"), [*zip(RULES, (1, 200, 1), strict=True), ("threshold", 0)]
)
def test_a_graph_without_edges(graph_class, n):
    G = nx.empty_graph(n)
    ax = drawn(G, ptg.fit(G, graph_class=graph_class))
    assert ax.get_title() == f"Already a {graph_class} graph"
    assert re.match(f"{n} vert(ex|ices), 0 edges", ax.texts[0].get_text())
    if n:
        cells = ax.child_axes[0].images[0].get_array()
        assert cells.shape == (n, n, 4)
        assert not cells[..., 3][~np.eye(n, dtype=bool)].any()
    else:
        assert ax.child_axes == []


def test_labels_stay_text_and_nothing_overlaps():
    G = nx.cycle_graph(["$x_1", "$\\nonsense$", "<b>", "a\nb\x1b", "", (1, 2), "long " * 1000])
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        ax = drawn(G, ptg.fit(G), render=False)
        ax.figure.savefig(svg := io.StringIO(), format="svg")
    for shown in (">$x_1<", ">&lt;b&gt;<", r">a\nb\x1b<", ">(1, 2)<", "…", "graph is nearer"):
        assert shown in svg.getvalue()
    ax.figure.set_dpi(144)
    extents = [text.get_window_extent() for text in ax.texts if text.get_text()]
    assert all(ax.figure.bbox.count_contains(box.corners()) == 4 for box in extents)
    assert not any(a.overlaps(b) for a, b in combinations(extents, 2))


@pytest.mark.parametrize("size", [(1.5, 1), (20, 1), (2, 12)])
def test_any_shape_of_axes_is_filled(size):
    G = nx.cycle_graph(4)
    ax = drawn(G, fit := ptg.fit(G), size)
    order, cells = fit.vertex_table()["vertex"], ax.child_axes[0].images[0].get_array()
    expected = nx.to_numpy_array(nx.Graph([*G.edges, *fit.added]), order)
    assert np.array_equal(np.triu(cells[..., 3], 1), np.triu(expected))
    assert_fills(ax, [panel.bbox for panel in ax.child_axes])


@pytest.mark.parametrize("answer", [ptg.fit, ptg.recognize])
def test_axes_too_small_for_a_caption_still_hold_the_matrix(answer):
    G = nx.complete_graph(2)
    ax = drawn(G, answer(G), (0.5, 0.5))
    assert ax.child_axes[0].images[0].get_array()[0, 1, 3] == 1
    assert ax.bbox.count_contains(ax.child_axes[0].bbox.corners()) == 4


def test_the_fit_of_another_graph_is_refused():
    with pytest.raises(ptg.VerificationError):
        ptg.draw(nx.complete_graph(4), ptg.fit(nx.cycle_graph(4)))
