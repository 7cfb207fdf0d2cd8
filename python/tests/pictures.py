"""What the tests of pictures share."""

from matplotlib.transforms import Bbox


def assert_fills(ax, parts):
    """The parts, as boxes in pixels, lie within the axes and take much of one of their sides."""
    whole = Bbox.union(parts)
    assert all(part.width > 0 < part.height for part in parts)
    assert ax.bbox.padded(1).count_contains(whole.corners()) == 4
    assert max(whole.size / ax.bbox.size) > 1 / 3
