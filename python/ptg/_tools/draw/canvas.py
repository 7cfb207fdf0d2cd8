"""The caller's axes, measured in points, so that what is drawn can suit their size."""

import textwrap
from collections.abc import Hashable, Iterable
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from ptg._tools.draw.fonts import families_for
from ptg._tools.text import label_text

# All but the red are from Okabe and Ito's palette for colour-blind readers.
BLUE, ORANGE, RED, GREEN = "#0072b2", "#e69f00", "#c62828", "#009e73"
INK, SLATE, GREY, PALE = "#1d2733", "#56616f", "#8c8c8c", "#ececec"

SMALLEST_FONT = 6
LINE_HEIGHT = 1.35  # In font sizes.
PLAIN_TEXT: dict[str, Any] = {"parse_math": False, "usetex": False}
SHARP_CELLS: dict[str, Any] = {"origin": "upper", "interpolation": "none", "aspect": "auto"}

_LONGEST_NAME, _SHORTEST_NAME = 24, 5


class Canvas:
    """Axes whose data coordinates are points from their lower left corner."""

    def __init__(self, ax: Axes, ems: float) -> None:
        """Choose a legible font size, if possible one of which ``ems`` fit across."""
        self.ax = ax
        self.width: float = ax.bbox.width * 72 / ax.figure.dpi
        self.height: float = ax.bbox.height * 72 / ax.figure.dpi
        self.font_size = float(np.clip(min(self.width / ems, self.height / 24), SMALLEST_FONT, 10))
        self.small = max(0.85 * self.font_size, SMALLEST_FONT)
        self.top = self.height  # The space above this height is already used.
        self._families = list(matplotlib.rcParams["font.family"])
        self._widths: dict[str, float] = {}  # In font sizes.
        ax.set_axis_off()
        ax.set(xlim=(0, self.width), ylim=(0, self.height))

    def heading(self, title: str, caption: str) -> None:
        bold_width = 1.15 * self.text_width(title, self.font_size)
        size = max(self.font_size * min(1.3, self.width / bold_width), SMALLEST_FONT)
        self.ax.set_title(title, fontsize=size, fontweight="bold", pad=size / 2, **PLAIN_TEXT)
        fills = self.text_width(caption, self.font_size) / self.width
        # Lines of even length, with some slack for breaking between words.
        letters = min(len(caption) / fills, len(caption) / np.ceil(fills) + 8)
        lines = textwrap.wrap(caption, max(int(letters), 20))
        height = (len(lines) + 0.5) * LINE_HEIGHT * self.font_size
        if height < self.top / 2:  # Or else it would push the picture out of the axes.
            self.text(self.width / 2, self.top, "\n".join(lines), ha="center", va="top")
            self.top -= height

    def text(self, x: float, y: float, text: str, **style: Any) -> None:
        style = {"fontsize": self.font_size, "fontfamily": self._families, **style}
        self.ax.text(x, y, text, **style, **PLAIN_TEXT)

    def text_width(self, text: str, size: float) -> float:
        if text not in self._widths:
            font = FontProperties(family=self._families, size=1)
            self._widths[text] = text_to_path.get_text_width_height_descent(text, font, False)[0]
        pixels = size * self.ax.figure.dpi / 72
        return size * self._widths[text] * (1 + 1.5 / pixels)  # Hinting widens small letters.

    def names(self, labels: Iterable[Hashable], size: float, room: float = np.inf) -> list[str]:
        """The labels as text that the fonts can show, shortened to about ``room`` points."""
        labels = list(labels)
        letters = "".join(label_text(label, _LONGEST_NAME) for label in labels)
        self._families = families_for(letters, self._families)
        return [self._shortened(label, size, room) for label in labels]

    def panel(self, bounds: tuple[float, float, float, float], title: str = "") -> Axes:
        """Axes with a given left, bottom, width and height."""
        panel, width = self.ax.inset_axes(bounds, transform=self.ax.transData), bounds[2]
        fitting = width / max(self.text_width(title, 10) / 10, 1)
        size = np.clip(fitting, SMALLEST_FONT, self.font_size)
        panel.set_title(title, fontsize=size, pad=0.5 * self.font_size, **PLAIN_TEXT)
        panel.tick_params(labelsize=self.small, length=2, pad=2, color=GREY)
        panel.spines[:].set(color=GREY, linewidth=0.6)
        panel.grid(False)
        return panel

    def _shortened(self, label: Hashable, size: float, room: float) -> str:
        for longest in range(_LONGEST_NAME, _SHORTEST_NAME, -1):
            if self.text_width(text := label_text(label, longest), size) <= room:
                return text
        return label_text(label, _SHORTEST_NAME)
