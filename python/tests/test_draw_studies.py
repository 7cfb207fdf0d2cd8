"""The plots of a null distribution and of position ranges, held against their numbers."""

import networkx as nx
import numpy as np
import pytest
from matplotlib.colors import same_color
from pictures import COLUMN, Page

import ptg
from ptg._tools.draw.coloring import CORE, PERIPHERY

pytestmark = pytest.mark.filterwarnings("error")

QUICK = {"runs": 9, "effort": 0.01}


@pytest.mark.parametrize(
    ("G", "search", "data"),
    [
        (nx.karate_club_graph(), ptg.fit, {"weight": False}),
        (nx.karate_club_graph(), ptg.estimate, {"weight": "weight"}),
        (nx.star_graph(5), ptg.fit, {}),  # Every random network is this one.
    ],
)
def test_the_histogram_holds_each_random_network(G, search, data):
    study = ptg.significance(G, search(G, effort=0.01, **data), **QUICK, **data)
    page = Page(G, study, COLUMN, **data)
    page.assert_legible()
    (plot,) = page.ax.child_axes
    centres, heights = np.array([(x.get_center()[0], x.get_height()) for x in plot.patches]).T
    drawn = centres.repeat(heights.astype(int))
    assert abs(drawn - sorted(study.null_values)).max() <= plot.patches[0].get_width() / 1.79
    assert plot.lines[0].get_xdata()[0] == study.observed
    assert np.searchsorted(plot.get_xlim(), study.observed) == 1
    assert {f"p = {study.p_value:.2g} against 9 random networks", study.measure} < set(page.words)


@pytest.mark.parametrize("size", [None, COLUMN])
def test_each_row_has_its_range_and_shares(size):
    G = nx.relabel_nodes(nx.karate_club_graph(), lambda v: f"$member {v}$")
    study = ptg.stability(G, ptg.fit(G, effort=0.01, weight=False), **QUICK)
    page, table = Page(G, study, size), study.vertex_table()
    page.assert_legible()
    ranges, shares = page.ax.child_axes
    boxes = [path.get_extents() for path in ranges.collections[0].get_paths()]
    assert [box.x0 + 0.5 for box in boxes] == table["first_position"]
    assert [box.x1 - 0.5 for box in boxes] == table["last_position"]
    assert [round(box.y0) for box in boxes] == table["position"]
    if size is None:
        assert [word for word in page.words if word in G] == table["vertex"]
        for color, column in ((CORE, "core_share"), (PERIPHERY, "periphery_share")):
            bars = [bar for bar in shares.patches if same_color(bar.get_facecolor(), color)]
            shown = {round(bar.get_center()[1]): bar.get_width() for bar in bars}
            assert shown == pytest.approx({i: x for i, x in enumerate(table[column]) if x})


def test_many_vertices_share_a_bar():
    G = nx.path_graph(1500)
    page = Page(G, ptg.stability(G, ptg.fit(G), runs=2, effort=0.001), COLUMN)
    page.assert_legible()
    assert 50 < len(page.ax.child_axes[0].collections[0].get_paths()) < 200
