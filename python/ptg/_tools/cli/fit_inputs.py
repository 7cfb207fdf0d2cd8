"""A graph with the files that speak of its vertices: gaps, rows, an order, colours and fits."""

from argparse import Namespace
from collections import Counter
from collections.abc import Hashable
from functools import cached_property
from itertools import pairwise
from typing import Any

import ptg
from ptg import InputError, csr
from ptg._tools.cli.inputs import input_name, load_graph, reading
from ptg._tools.cli.outputs import STANDARD, report
from ptg._tools.read.decoding import to_text
from ptg._tools.read.messages import Notes, error_at, shown

_FILE_FLAGS = "unobserved", "rows", "order", "color", "start", "saved", "certificate"


class Network:
    """``loaded`` is the graph's file, and ``data`` the keywords that the flags give a fit."""

    def __init__(self, path: str, args: Namespace, *outputs: str, prefix: str = "") -> None:
        if args.strength is not None and args.weight is not None:
            raise InputError("--strength takes the place of --weight: a zero is no edge in both")
        if [path, *(vars(args).get(flag) for flag in _FILE_FLAGS)].count(STANDARD) > 1:
            raise InputError("two inputs cannot both come from standard input")
        self._outputs = args.output, *outputs
        kept = {} if args.strength is None else {"weight": args.strength, "keep_strengths": True}
        self.loaded = load_graph(path, Namespace(**vars(args) | kept), *outputs, prefix=prefix)
        self.graph = self.loaded.graph
        self.data: dict[str, Any] = {"weight": bool(kept), "rows": False if args.one_mode else None}
        if args.rows is not None:
            self.data["rows"] = self.vertices(args.rows)
        if args.unobserved is not None:
            self.data["unobserved"] = self._rows(args.unobserved, 2, 2)

    def vertices(self, path: str) -> list[Hashable]:
        return [row[0] for row in self._rows(path, 1, 1)]

    def values(self, path: str) -> dict[Hashable, Any]:
        """Each listed vertex's value, which is a number if all are."""
        values = {vertex: value for vertex, value in self._rows(path, 2, 1) if value != ""}
        try:
            return {v: int(x) if x.isdecimal() else float(x) for v, x in values.items()}
        except ValueError:
            return values

    def proofs(self, path: str) -> Any:
        with reading(path, *self._outputs) as file:
            return ptg.from_json(self.graph, file.read(), **self.data)

    def proof(self, path: str, kind: Any = ptg.Fit | ptg.Result) -> Any:
        if not isinstance(found := self.proofs(path), kind):
            raise InputError(f"{input_name(path)}: expected one fit, as ptg fit --json writes it")
        return found

    def _rows(self, path: str, width: int, named: int) -> list[list[Any]]:
        """The first cells of each row of a table, of which the first ``named`` are vertices."""
        with reading(path, *self._outputs) as file:
            text = to_text(file.read(), None, Notes())
            fallback = " " if width > 1 else ","  # A name that is alone may have spaces.
            first = text.lstrip().partition(b"\n")[0]
            delimiter = next((mark for mark in "\t;," if mark.encode() in first), fallback)
            words, _, cells, starts, lines = csr.split_text(text, 0, width, delimiter=delimiter)
            texts, rows = [words[cell] for cell in cells.tolist()], []
            for line, (start, end) in zip(lines.tolist(), pairwise(starts.tolist()), strict=True):
                if end - start < width:
                    raise error_at(line, f"expected {width} cells")
                names = texts[start : start + named]
                if not (unknown := [name for name in names if name not in self._by_name]):
                    rows.append([*map(self._by_name.get, names), *texts[start + named : end]])
                elif line == lines[0] and unknown == names and len(lines) > 1:
                    report(f"note: {input_name(path)}: line {line} read as a header")
                else:
                    raise error_at(line, f"{shown(unknown[0])} does not name one vertex")
        return rows

    @cached_property
    def _by_name(self) -> dict[str, Hashable]:
        """A label may have the apostrophe that ``--table`` gives it."""
        counts = Counter(map(str, self.graph.labels))
        names = {str(label): label for label in self.graph.labels if counts[str(label)] == 1}
        return {f"'{name}": label for name, label in names.items()} | names
