"""Reading graphs from files, as people really save them.

Every file goes one way, which ``loading`` spells out:

bytes
    ``unpacking`` takes off compression.
text
    ``decoding`` makes UTF-8 with one kind of line end.
format
    ``formats.detection`` names it, and one module of ``formats`` reads it.
table
    ``table`` has the first rows, which rank the layouts. The core reads all the rows of one.
edges
    ``edges`` deals with loops, repeats and direction, and has the core build the graph.
"""

from ptg._tools.read.edges import Loaded
from ptg._tools.read.loading import load, read, read_labelled
from ptg._tools.read.options import add_arguments, options_from

__all__ = ["Loaded", "add_arguments", "load", "options_from", "read", "read_labelled"]
