"""What the tests of pictures share."""

from itertools import combinations
from unittest import mock

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import Bbox

import ptg
from ptg._tools.draw import default_axes

COLUMN = 3.4, 2.6  # A journal's, in inches.


def assert_fills(ax, parts):
    """The parts, as boxes in pixels, lie within the axes and take much of one of their sides."""
    whole = Bbox.union(parts)
    assert all(part.width > 0 < part.height for part in parts)
    assert ax.bbox.padded(1).count_contains(whole.corners()) == 4
    assert max(whole.size / ax.bbox.size) > 1 / 3


class Page:
    """A rendered picture: its pixels, and the texts that were really drawn."""

    def __init__(self, G, result, size=None, *, ax=None, dpi=100, **options):
        if ax is None:
            graph = ptg.to_labelled(G, weight=options.get("weight"), rows=options.get("rows"))
            ax = default_axes(Figure(dpi=dpi), result, graph, size)
        self.ax = ptg.draw(G, result, ax=ax, **options)
        canvas = FigureCanvasAgg(ax.figure)
        with mock.patch.object(Text, "draw", autospec=True, side_effect=Text.draw) as draw:
            canvas.draw()
        drawn = dict.fromkeys(call.args[0] for call in draw.call_args_list)
        self.texts = [text for text in drawn if text.get_visible() and text.get_text()]
        self.words = [text.get_text() for text in self.texts]
        self.pixels = np.asarray(canvas.buffer_rgba())[::-1, :, :3] / 255

    def color_at(self, panel, x, y):
        across, up = panel.transData.transform((x, y)).astype(int)
        return self.pixels[up, across]

    def within(self, panel):
        left, bottom, right, top = panel.bbox.padded(-2).extents.astype(int)
        return self.pixels[bottom:top, left:right]

    def assert_legible(self):
        """No text is small, cut off or on another, and no ink touches the page's border."""
        assert min(text.get_fontsize() for text in self.texts) >= 6
        boxes = {text: text.get_window_extent() for text in self.texts}
        page = self.ax.figure.bbox
        assert [text for text, box in boxes.items() if page.count_contains(box.corners()) < 4] == []
        # A text's box includes the space between lines.
        ink = {text: box.padded(-1.2 * self.ax.figure.dpi / 72) for text, box in boxes.items()}
        assert [(a, b) for a, b in combinations(ink, 2) if ink[a].overlaps(ink[b])] == []
        assert self.pixels[[0, -1]].min() == self.pixels[:, [0, -1]].min() == 1
