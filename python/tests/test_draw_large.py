"""However large the graph, its picture has a bounded number of marks, and they are true."""

import io
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from matplotlib.collections import Collection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

import ptg
from ptg._tools.draw import marks
from ptg._tools.draw.surroundings import shortened

pytestmark = pytest.mark.filterwarnings("error")

N = 2000


def dagger(n):
    """An asteroidal triple of which one path must be long."""
    G = nx.path_graph(n)
    G.add_edges_from(("hub", v) for v in ["top", *range(1, n - 1)])
    return G


def drawn(G, graph_class):
    figure = Figure(figsize=(10, 5.2), dpi=30)
    return ptg.draw(G, ptg.recognize(G, graph_class=graph_class), ax=figure.add_axes((0, 0, 1, 1)))


each_kind_of_picture = pytest.mark.parametrize(
    ("make", "graph_class"),
    [
        (nx.path_graph, "paired threshold"),
        (nx.star_graph, "threshold"),
        (nx.path_graph, "unit interval"),
        (nx.star_graph, "interval"),
        (nx.path_graph, "chordal"),
        (nx.star_graph, "split"),
        (nx.star_graph, "trivially perfect"),
        (nx.cycle_graph, "paired threshold"),
        (nx.wheel_graph, "chordal"),
        (dagger, "interval"),
    ],
)


@each_kind_of_picture
def test_a_picture_has_far_fewer_marks_than_vertices(make, graph_class):
    figure = drawn(make(N), graph_class).figure
    shapes = sum(len(each.get_paths()) for each in figure.findobj(Collection))
    points = sum(len(line.get_xdata()) for line in figure.findobj(Line2D))
    assert shapes + points < N / 4


@pytest.mark.slow
@each_kind_of_picture
def test_the_file_stays_small(make, graph_class):
    drawn(make(30_000), graph_class).figure.savefig(svg := io.BytesIO(), format="svg")
    assert svg.tell() < 300_000


def test_painting_covers_the_boxes_and_nothing_else():
    ax = Figure(figsize=(1, 1), dpi=72).add_axes((0, 0, 1, 1), xlim=(0, 72), ylim=(72, 0))
    corners = np.random.default_rng(1).integers(0, 72, (2, 12, 2))
    corners[1, 6:] = corners[0, 6:]  # Half of them are points.
    marks.paint(ax, *(corners + 0.5), "red", outline=0.5)
    expected = np.zeros((72, 72), bool)
    for (left, top), (right, bottom) in np.sort(corners, axis=0).swapaxes(0, 1):
        expected[top : bottom + 1, left : right + 1] = True
    ax.set_axis_off()
    for rows in (expected, expected[::-1]):
        ax.figure.savefig(raw := io.BytesIO(), format="raw")
        green = np.frombuffer(raw.getvalue(), np.uint8).reshape(72, 72, 4)[..., 1]
        assert np.array_equal(green < 128, rows)
        ax.invert_yaxis()  # The paint follows the limits.


def test_a_large_forest_shows_each_depth_in_its_rows():
    panel = drawn(nx.star_graph(N), "trivially perfect").child_axes[1]
    dots = panel.images[-1].get_array()[..., 3]
    places = (np.argwhere(dots)[:, ::-1] + 0.5) / dots.shape[::-1]
    depths, rows = panel.transLimits.inverted().transform(places).T
    root = depths < 0.5
    assert abs(depths - ~root).max() < 0.02
    assert abs(rows[root]).max() < N / 100
    assert np.histogram(rows[~root], 100, (0, N))[0].all()


@pytest.mark.parametrize("G", [nx.wheel_graph(500), dagger(500)], ids=["hole", "triple"])
def test_a_long_obstruction_is_shortened_by_merging_runs(G):
    found = ptg.recognize(G, graph_class="interval").obstruction
    walks = [found.vertices, *(found.paths or ())]
    graph, kept = shortened(ptg.to_labelled(G), walks)
    small = graph.to_networkx()
    assert len(small) < 110
    expected = dagger(len(small) - 2) if found.paths else nx.wheel_graph(len(small))
    assert nx.vf2pp_is_isomorphic(small, expected)
    for walk, numbers in zip(walks, kept, strict=True):
        labels = [graph.labels[v] for v in numbers]
        assert labels == [v for v in walk if v in small]
        assert (labels[0], labels[-1]) == (walk[0], walk[-1])
    longest = [graph.labels[v] for v in max(kept, key=len)]
    assert all(small.has_edge(*edge) for edge in pairwise(longest))
