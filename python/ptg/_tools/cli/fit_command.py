"""``ptg fit``. Whatever can be refused is refused before the search, which may be long."""

from argparse import Namespace
from typing import BinaryIO

import ptg
from ptg import csr
from ptg._tools.cli import graph_files, pictures, summary
from ptg._tools.cli.inputs import load_graph
from ptg._tools.cli.outputs import STANDARD, put_data, put_lines, same_file, writing_all
from ptg._tools.cli.spreadsheets import as_text, csv_lines
from ptg._tools.read import Loaded

_SUMMARY = "the summary"


def run(args: Namespace) -> int:
    paths = _output_paths(args)
    if args.draw is not None:
        pictures.format_for(args.draw)
    if args.edited is not None:
        graph_files.writer_for(args.edited)
    loaded = load_graph(args.file, args, *paths.values())
    if args.edited is not None:
        graph_files.check_labels_survive(args.edited, loaded.graph.labels)

    with writing_all(paths) as files:
        _, indptr, indices = loaded.graph
        settings = {key: getattr(args, key) for key in ("graph_class", "effort", "seed", "threads")}
        proof = csr.fit(indptr, indices, rows=loaded.graph.rows, **settings)
        for output, file in files.items():
            _write(output, paths[output], file, loaded, proof)
            file.flush()  # If the disk is full, print no summary.
    return 0


def _output_paths(args: Namespace) -> dict[str, str]:
    """Where each output goes. The summary takes standard output if nothing else does."""
    asked = {"--table": args.table, "--edited": args.edited, "--draw": args.draw}
    paths = {flag: path for flag, path in asked.items() if path is not None}
    if args.json:
        paths["--json"] = args.output
    if not args.json and args.output != STANDARD:
        paths[_SUMMARY] = args.output
    elif not any(same_file(path, STANDARD) for path in paths.values()):
        paths[_SUMMARY] = STANDARD
    return paths


def _write(
    output: str, path: str, file: BinaryIO, loaded: Loaded, proof: csr.FitCertificate
) -> None:
    fit = ptg.Fit(loaded.graph.labels, proof)
    match output:
        case "--table":
            table = fit.vertex_table()
            labels = table["vertex"] = list(map(as_text, table["vertex"]))
            put_data(file, csv_lines(list(table), zip(*table.values(), strict=True), labels))
        case "--edited":
            put_data(file, graph_files.writer_for(path)(fit.edited, fit.vertex_table()))
        case "--json":
            put_data(file, ptg.to_json(loaded.graph, fit).splitlines())
        case "--draw":
            pictures.save(file, pictures.format_for(path), loaded.graph, fit)
        case _:
            put_lines(file, summary.of_fit(loaded, proof))
