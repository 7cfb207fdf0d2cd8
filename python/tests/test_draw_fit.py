"""The picture of a fit, read back from its pixels and artists and held against the data."""

import io
import re
import tracemalloc
from functools import cache
from itertools import product

import igraph
import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from matplotlib import pyplot
from matplotlib.colors import same_color, to_rgb
from matplotlib.figure import Figure
from pictures import COLUMN, Page, assert_fills

import ptg
from ptg._tools.draw.coloring import CORE, PERIPHERY
from ptg._tools.draw.fit_matrix import ADDED, KEPT, NEGATIVE, REMOVED, UNOBSERVED

pytestmark = pytest.mark.filterwarnings("error")

RULES = {
    "paired threshold": lambda a, b, limit: abs(a - b) <= limit <= a + b,
    "threshold": lambda a, b, limit: limit <= a + b,
    "unit interval": lambda a, b, limit: abs(a - b) <= limit,
}
AWKWARD = ["$x_1", "$\\nonsense$", "<b>", "a\nb\x1b", "", (1, 2), "Достоевский", "long " * 1000]


def similarities():
    random = np.random.default_rng(1)
    x, noise = random.random(24), random.normal(0, 0.1, (24, 24))
    noise[random.random(noise.shape) < 0.02] = np.nan
    return 0.5 - abs(x[:, None] - x) + noise + noise.T


def hidden_core(n):
    """A band, with a core of 12 and its periphery at one end, and half as many stray edges."""
    weights = [*(10 + v % 40 for v in range(n // 20)), *range(70, 94, 2), *range(150, 16 * n, 17)]
    edges = np.array(ptg.graph_from_weights(dict(enumerate(weights)), 100).edges)
    stray = np.random.default_rng(1).integers(len(weights), size=(len(edges) // 2, 2))
    ends = np.vstack((edges, stray)).T.copy()
    return ptg.LabelledGraph(range(len(weights)), *ptg.csr.from_edges(len(weights), *ends))


NETWORKS = {
    "plain": lambda: (nx.karate_club_graph(), {"weight": False}),
    "strengths": lambda: (nx.les_miserables_graph(), {"weight": "weight"}),
    "two modes": lambda: (nx.davis_southern_women_graph(), {"rows": True}),
    "similarities": lambda: (similarities(), {"weight": True}),
    "awkward names": lambda: (nx.cycle_graph(AWKWARD), {"unobserved": [("<b>", "")]}),
    "large": lambda: (hidden_core(3000), {}),
}


@cache
def fitted(name):
    G, data = NETWORKS[name]()
    return G, ptg.fit(G, effort=0.02, **data), data


def outlined(matrix):
    """The cells within the outline: those with an odd number of its upright sides to their left."""
    image = matrix.images[0]
    left, _, _, top = image.get_extent()
    height, width, _ = image.get_array().shape
    sides = np.zeros((height, width + 1), int)
    ends = np.array(matrix.collections[-1].get_segments()).reshape(-1, 2, 2)
    for (x, y), (other_x, _) in np.rint(ends - (left, top)).astype(int):
        if x == other_x:
            sides[y, x] += 1
    return sides.cumsum(axis=1)[:, :-1] % 2 == 1


def assert_a_cell_for_each_pair(matrix, G, fit, rows, columns, unobserved=()):
    image, inside = matrix.images[0].get_array(), outlined(matrix)
    left, _, _, top = (round(end + 0.5) for end in matrix.images[0].get_extent())
    weights, limit = fit.result.weights, fit.result.threshold
    colors = {(True, True): KEPT, (True, False): REMOVED, (False, True): ADDED}
    signs = {line.get_marker(): set(map(tuple, line.get_xydata())) for line in matrix.lines}
    for i, j in np.ndindex(inside.shape):
        u, v = rows[top + i], columns[left + j]
        if u != v:
            joined = RULES[fit.graph_class](weights[u], weights[v], limit)
            color = colors.get((G.has_edge(u, v), joined), "white")
            color = UNOBSERVED if {(u, v), (v, u)} & set(unobserved) else color
            assert inside[i, j] == joined
            assert np.allclose(image[i, j], to_rgb(color))
            for sign, signed in (("+", ADDED), ("_", REMOVED), ("x", UNOBSERVED)):
                assert not signs or ((left + j, top + i) in signs[sign]) == (color == signed)


def names_beside(page, matrix):
    """The texts on the left of a matrix, by the row that each is level with."""
    centres = [(x.get_text(), x.get_window_extent().corners().mean(axis=0)) for x in page.ax.texts]
    rows = matrix.transData.inverted().transform
    beside = (each for each in centres if each[1][0] < matrix.bbox.x0)
    return {round(rows(at)[1]): name for name, at in beside if matrix.bbox.containsy(at[1])}


@pytest.mark.parametrize("graph_class", RULES)
def test_every_cell_weight_and_bar_is_right(graph_class):
    G = nx.relabel_nodes(nx.karate_club_graph(), str)
    G.add_node("alone")
    fit = ptg.fit(G, graph_class=graph_class, effort=0.1, weight=False)
    reordered = nx.MultiGraph([*reversed(list(G.edges)), ("0", "1"), ("alone", "alone")])
    page = Page(reordered, fit, dpi=60)
    matrix, *_, weights, counts, network = page.ax.child_axes
    order, limit = fit.vertex_table()["vertex"], fit.result.threshold
    assert names_beside(page, matrix) == dict(enumerate(order))
    assert_a_cell_for_each_pair(matrix, G, fit, order, order)

    expected = [fit.result.weights[v] for v in order]
    assert [text.get_text() for text in weights.texts[1:]] == [f"{w:,}" for w in expected]
    assert [bar.get_extents().x1 for bar in weights.collections[1].get_paths()] == expected
    assert weights.lines[0].get_xdata()[0] == limit
    for color, pairs in ((ADDED, fit.added), (REMOVED, fit.removed)):
        bars = [bar for bar in counts.patches if same_color(bar.get_facecolor(), color)]
        shown = {order[round(bar.get_center()[1])]: bar.get_width() for bar in bars}
        assert shown == dict(nx.Graph(pairs).degree)
    lines = [len(each.get_segments()) for each in network.collections[:3]]
    assert lines == [len(fit.removed), 78 - len(fit.removed), len(fit.added)]
    assert page.ax.get_title() == f"{fit.edit_count} edits from a {graph_class} graph"
    claim = "is nearer." if fit.proved else f"is nearer than {fit.cost_bound} edits."
    assert page.ax.texts[0].get_text().endswith(claim)
    assert {f"kept: {lines[1]}", f"removed: {lines[0]}"} < set(page.words)


def test_a_two_mode_table_is_a_rectangle_with_its_gaps_marked():
    G = nx.davis_southern_women_graph()
    women, gaps = G.graph["top"], [("E1", "Evelyn Jefferson"), ("Flora Price", "E2"), ("E1", "E2")]
    fit = ptg.fit(G, rows=women, unobserved=gaps, effort=0.02)
    page = Page(G, fit, rows=women, unobserved=iter(gaps), dpi=60)
    matrix, order = page.ax.child_axes[0], fit.vertex_table()["vertex"]
    rows, columns = ([v for v in order if (v in women) == side] for side in (True, False))
    assert matrix.bbox.height / matrix.bbox.width == pytest.approx(18 / 14)
    assert names_beside(page, matrix) == dict(enumerate(rows))
    assert [word for word in page.words if word in columns] == columns
    assert_a_cell_for_each_pair(matrix, G, fit, rows, columns, gaps)
    assert {"unobserved: 2", f"kept: {88 - len(fit.removed)}"} < set(page.words)


def test_a_stronger_tie_is_darker_and_each_kind_has_its_hue():
    S, fit, data = fitted("similarities")
    page = Page(S, fit, **data)
    order, member = fit.vertex_table()["vertex"], fit.edited_graph()
    seen = {"kept": [], REMOVED: [], NEGATIVE: [], UNOBSERVED: []}
    for (i, u), (j, v) in product(enumerate(order), repeat=2):
        ink = 1 - page.color_at(page.ax.child_axes[0], j + 0.3, i)
        if np.isnan(S[u, v]) and u != v:
            seen[UNOBSERVED].append((1, *ink))
        elif member.has_edge(u, v) and S[u, v] > 0:
            seen["kept"].append((S[u, v], *ink))
        elif u != v and not member.has_edge(u, v):
            seen[REMOVED if S[u, v] > 0 else NEGATIVE].append((abs(S[u, v]), *ink))
    for kind, cells in seen.items():
        inks = np.array(sorted(cells))[:, 1:]
        assert np.diff(inks.sum(axis=1)).min() > -0.02
        assert kind == UNOBSERVED or np.ptp(inks.sum(axis=1)) > 0.4
        if kind != "kept":
            full = 1 - np.array(to_rgb(kind))
            assert np.allclose(inks[-1] / inks[-1].sum(), full / full.sum(), atol=0.03)
    assert f"cutoff: {fit.cutoff:.3g}" in page.words


def test_the_strips_show_the_fits_roles_and_the_attribute():
    G, fit, data = fitted("plain")
    page = Page(G, fit, color="club", dpi=60, **data)
    _, roles, roles_below, clubs, clubs_below, *_ = page.ax.child_axes
    swatches = (patch.get_facecolor()[:3] for patch in page.ax.patches[-2:])
    key = dict(zip(["Mr. Hi", "Officer"], swatches, strict=True))
    assert fit.core
    assert [text.get_text() for text in page.ax.texts[-3:]] == ["club", *key]
    for i, v in enumerate(fit.vertex_table()["vertex"]):
        role = to_rgb(CORE if v in fit.core else PERIPHERY if v in fit.periphery else "white")
        club = key[G.nodes[v]["club"]]
        for left, below, color in ((roles, roles_below, role), (clubs, clubs_below, club)):
            assert np.allclose(page.color_at(left, 0.5, i), color, atol=0.01)
            assert np.allclose(page.color_at(below, i, 0.5), color, atol=0.01)


def with_attribute(library):
    values = [{"kind": 10}, {"kind": 9}, {}]
    if library == "igraph":
        return igraph.Graph(3, [(0, 1), (1, 2)], vertex_attrs={"kind": [10, 9, None]})
    G = rustworkx.PyGraph()
    G.add_nodes_from(values)
    G.add_edges_from_no_data([(0, 1), (1, 2)])
    return G


@pytest.mark.parametrize(
    ("G", "color", "key"),
    [
        (with_attribute("igraph"), "kind", ["kind", "9", "10", "no value"]),
        (with_attribute("rustworkx"), "kind", ["kind", "9", "10", "no value"]),
        (
            nx.path_graph(3),
            pd.Series([2.5, np.nan, -1], name="age"),
            ["age", "-1 to 2.5", "no value"],
        ),
        (nx.path_graph(20), {v: f"${v:02}$" for v in range(20)}, ["any other"]),
    ],
)
def test_colours_come_from_any_library_or_mapping(G, color, key):
    ax = ptg.draw(G, ptg.fit(G), color=color, ax=Figure((6, 6)).add_subplot())
    assert [text.get_text() for text in ax.texts[-len(key) :]] == key


@pytest.mark.parametrize("name", NETWORKS)
def test_it_is_legible_in_a_journals_column(name):
    G, fit, data = fitted(name)
    color = {v: f"group {i % 12}" for i, v in enumerate(fit.result.ordering)}
    page = Page(G, fit, COLUMN, color=color, dpi=150, **data)
    page.assert_legible()
    assert page.ax.child_axes[0].bbox.height > 0.4 * page.ax.figure.bbox.height
    assert {"the model", "group 0"} < set(page.words) or "Around the core" in page.words


@pytest.mark.parametrize("layout", [None, "constrained", "tight"])
def test_it_is_legible_on_the_callers_small_axes(layout):
    G, _, data = fitted("strengths")
    ax = Figure(COLUMN, dpi=150, layout=layout).add_subplot()
    page = Page(G, estimate := ptg.estimate(G, effort=0.02, **data), ax=ax, **data)
    page.assert_legible()
    assert "Valjean" in page.words
    assert f"{estimate.inside:.3g}" in page.ax.texts[0].get_text()


@pytest.mark.slow
@pytest.mark.parametrize("size", [None, (5, 4), (7, 9), (7, 3)])
@pytest.mark.parametrize("name", NETWORKS)
def test_it_is_legible_at_other_sizes(name, size):
    G, fit, data = fitted(name)
    Page(G, fit, size, **data).assert_legible()


def test_a_new_figure_names_150_vertices():
    G = nx.path_graph(f"A person, number {v}" for v in range(150))
    page = Page(G, fit := ptg.fit(G), dpi=72)
    assert names_beside(page, page.ax.child_axes[0]) == dict(enumerate(fit.result.ordering))
    page.assert_legible()


def test_where_few_names_fit_each_has_a_line_to_its_row():
    G, fit, data = fitted("strengths")
    page = Page(G, fit, COLUMN, **data)
    to_rows = page.ax.transData + page.ax.child_axes[0].transData.inverted()
    at_height = {x.get_position()[1]: x.get_text() for x in page.ax.texts if x.get_text() in G}
    order, lines = fit.vertex_table()["vertex"], page.ax.collections[0].get_segments()
    named = [order[round(to_rows.transform(start)[1])] for start, _ in lines]
    assert named == [at_height[end[1]] for _, end in lines]
    strength = dict(G.degree(weight="weight"))
    assert len(named) > 5
    assert min(map(strength.get, named)) >= max(strength[v] for v in G if v not in named)


@pytest.mark.parametrize(
    ("n", "size"),
    [(3000, COLUMN), *(pytest.param(40_000, x, marks=pytest.mark.slow) for x in (None, COLUMN))],
)
def test_a_large_fit_is_no_wash_and_its_close_up_shows_the_core(n, size):
    fit = ptg.fit(graph := hidden_core(n), effort=0.02)
    page, G, order = Page(graph, fit, size), graph.to_networkx(), fit.vertex_table()["vertex"]
    matrix, close_up = (page.ax.child_axes[i] for i in (0, -3))
    ink = 1 - page.within(matrix).mean(axis=2)
    assert ink.mean() < 0.08
    assert ink.max(axis=1)[len(ink) // 20 : -len(ink) // 5].min() > 0.3  # The band, in each row.

    filled = matrix.images[0].get_array().min(axis=2) < 1
    span = round((matrix.images[0].get_extent()[1] + 0.5) / len(filled))
    position = {v: i for i, v in enumerate(order)}
    cells = np.array([(position[u], position[v]) for u, v in [*G.edges, *fit.added]]) // span
    expected = np.zeros_like(filled)
    expected[*cells.T] = True
    assert span > 1
    assert np.array_equal(filled, expected | expected.T)

    assert len(fit.core) >= 10
    assert G.number_of_edges() > 7.5 * n
    assert_a_cell_for_each_pair(close_up, G, fit, order, order)
    for first, last in (close_up.get_xlim(), close_up.get_ylim()[::-1]):
        assert first + 5 < position[fit.core[0]] < position[fit.core[-1]] < last - 5
    assert len(page.ax.figure.findobj()) < 1500


def test_without_a_core_the_close_up_shows_the_widest_part():
    G = nx.barbell_graph(2, 500)
    G.add_edges_from(nx.complete_graph(range(300, 320)).edges)
    ax = ptg.draw(G, ptg.fit(G), ax=Figure((11, 7)).add_subplot())
    assert (
        outlined(next(x for x in ax.child_axes if x.get_title() == "The widest part")).sum() > 400
    )


def test_no_table_of_all_pairs_is_made():
    n = 20_000  # Such a table would take 400 MB.
    star = ptg.LabelledGraph(range(n), *ptg.csr.from_edges(n, [0] * (n - 1), range(1, n)))
    fit, ax = ptg.fit(star), Figure((11.5, 6.9)).add_subplot()
    tracemalloc.start()
    try:
        ptg.draw(star, fit, ax=ax)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 2000 * n
    assert all(len(line.get_xdata()) < 1000 for panel in ax.child_axes for line in panel.lines)


@pytest.mark.parametrize(
    ("graph_class", "n"), [*zip(RULES, (1, 200, 1), strict=True), ("threshold", 0)]
)
def test_a_graph_without_edges(graph_class, n):
    G = nx.empty_graph(n)
    ax = Page(G, ptg.fit(G, graph_class=graph_class), dpi=40).ax
    assert ax.get_title() == f"Already a {graph_class} graph"
    assert re.match(f"{n} vert(ex|ices), 0 edges", ax.texts[0].get_text())
    if n:
        assert (ax.child_axes[0].images[0].get_array()[~np.eye(n, dtype=bool)] == 1).all()
    else:
        assert ax.child_axes == []


def test_labels_and_values_stay_text():
    G, fit, data = fitted("awkward names")
    ax = Figure((11.5, 6.9)).add_subplot()
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        ptg.draw(G, fit, color=dict.fromkeys(G, "$\\bad$\x07"), ax=ax, **data)
        ax.figure.savefig(svg := io.StringIO(), format="svg")
    for shown in (">$x_1<", ">&lt;b&gt;<", r">a\nb\x1b<", ">(1, 2)<", "…", r">$\bad$\x07<"):
        assert shown in svg.getvalue()


@pytest.mark.parametrize("size", [(1.5, 1), (20, 1), (2, 12)])
def test_any_shape_of_axes_is_filled(size):
    G = nx.cycle_graph(4)
    ax = Page(G, fit := ptg.fit(G), ax=Figure(size, dpi=40).add_axes((0.02, 0.02, 0.96, 0.92))).ax
    order = fit.vertex_table()["vertex"]
    assert_a_cell_for_each_pair(ax.child_axes[0], G, fit, order, order)
    assert_fills(ax, [panel.bbox for panel in ax.child_axes])


@pytest.mark.parametrize("answer", [ptg.fit, ptg.recognize])
def test_axes_too_small_for_a_caption_still_hold_the_matrix(answer):
    G = nx.complete_graph(2)
    ax = Page(G, answer(G), (0.5, 0.5)).ax
    assert ax.child_axes[0].images[0].get_array()[0, 1, 0] < 1
    assert ax.bbox.count_contains(ax.child_axes[0].bbox.corners()) == 4


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"weight": None}, ptg.VerificationError, None),
        ({"cutoff": 9}, ptg.VerificationError, None),
        ({"color": "age"}, ptg.InputError, "no vertex has the attribute 'age'"),
        ({"color": {"nobody": 1}}, ptg.InputError, "no vertex has a value"),
        ({"color": [1, 2]}, ptg.InputTypeError, "a name or a mapping, not list"),
        ({"size": (3, 0)}, ptg.InputError, "a width and a height"),
        ({"size": 3}, ptg.InputError, "a width and a height"),
        ({"size": COLUMN, "ax": Figure().add_subplot()}, ptg.InputError, "with ax"),
    ],
)
def test_bad_arguments_draw_nothing(options, error, cause):
    G, fit, data = fitted("strengths")
    with pytest.raises(error, match=cause):
        ptg.draw(G, fit, **data | options)
    assert pyplot.get_fignums() == []
