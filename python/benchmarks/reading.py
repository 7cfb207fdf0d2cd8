"""From a file to a verdict, beside other libraries' readers, and the memory that it takes."""

from __future__ import annotations

import io
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from measuring import Row, race

import ptg

NUMBERS = "From an edge list of integers to a verdict, beside igraph's `Read_Edgelist` alone"
NAMES = "From a CSV file of names to a verdict, beside pandas' `read_csv` and `factorize`"
MATRIX = "From a Matrix Market file to CSR arrays, beside SciPy's `mmread`"
MEMORY = "Peak memory from a file to a verdict, beside 4 times the file plus the CSR arrays"

_Reader = Callable[[Path], object]


def reading() -> Iterator[Row]:
    # Imported here, so that the process in which memory is measured stays small.
    import igraph
    import pandas as pd
    import scipy.io
    import scipy.sparse as sp
    from graphs import member, path

    def with_pandas(file: Path) -> object:
        table = pd.read_csv(file)
        return pd.factorize(pd.concat([table.source, table.target]))

    def with_igraph(file: Path) -> object:
        return igraph.Graph.Read_Edgelist(str(file), directed=False)

    def with_scipy(file: Path) -> object:
        return scipy.io.mmread(file, spmatrix=False)

    graphs = {
        "sparse, 2 million edges": partial(member, "sparse", 0.2),
        "medium, 20 million edges": partial(member, "medium", 2),
        "a path of 10 million edges": partial(path, 10_000_001),
    }
    with TemporaryDirectory() as folder:
        for name, make in graphs.items():
            lower = sp.tril(make(), format="coo")
            edges = pd.DataFrame({"source": lower.row, "target": lower.col})

            edges.to_csv(file := Path(folder, "numbers.txt"), sep=" ", header=False, index=False)
            yield Row(NUMBERS, name, *_times(_decide, with_igraph, file), 1)
            yield _memory(f"integers, {name}", file)
            if len(edges) > 5_000_000:
                continue

            ("user_" + edges.astype(str)).to_csv(file := Path(folder, "names.csv"), index=False)
            yield Row(NAMES, name, *_times(_decide, with_pandas, file), 0.5)
            yield _memory(f"names, {name}", file)

            lower.data = np.random.default_rng(6).random(lower.nnz) + 1
            for field in ("pattern", "real"):
                file = Path(folder, "matrix.mtx")
                scipy.io.mmwrite(file, lower, field=field, symmetry="symmetric")
                times = _times(ptg.read_labelled, with_scipy, file)
                yield Row(MATRIX, f"{field}, {name}", *times, 1)
                yield _memory(f"Matrix Market, {field}, {name}", file)


def _times(ours: _Reader, theirs: _Reader, file: Path) -> tuple[float, float]:
    first, second = race(partial(ours, file), partial(theirs, file))
    return first, second


def _memory(name: str, file: Path) -> Row:
    peak, graph = map(int, subprocess.check_output([sys.executable, __file__, file]).split())
    return Row(MEMORY, name, peak / 1e6, (4 * file.stat().st_size + graph) / 1e6, 1, "MB")


def _decide(file: Path) -> ptg.LabelledGraph:
    graph = ptg.read_labelled(file)
    assert ptg.is_paired_threshold(graph)
    return graph


def _status(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def _print_memory(file: Path) -> None:
    """What reading and deciding add to the resident memory at its peak, and the arrays' size."""
    ptg.is_paired_threshold(ptg.read_labelled(io.BytesIO(b"1 2")))  # Loads the code.
    before = _status("VmRSS")
    graph = _decide(file)
    print(_status("VmHWM") - before, graph.indptr.nbytes + graph.indices.nbytes)


if __name__ == "__main__":
    _print_memory(Path(sys.argv[1]))
