"""Damaged and random files. ``make fuzz-read`` tries many more."""

import csv
import gzip
import io
import os
import random
import re
import zipfile
from itertools import pairwise

import numpy as np
import pytest
import scipy.sparse
from graph_files import SAMPLES, loaded

import ptg
from ptg._tools.read.options import FORMATS
from ptg._tools.read.table import sample

FILES = int(os.environ.get("PTG_FUZZ_FILES", "15"))
PIECES = [
    *(bytes([code]) for code in b"\n\n\t ,;|:\"'#%*!=<>[]{}()-+.019eE\0\xff\\"),
    *b"-1 00 1.0 nan NA null true 99999 4294967296 1e400 -> source target [] {} data:".split(),
    b"9" * 30,
    "é\u2003\u00b2\u0663".encode(),
    "\u00b2".encode(),
    "\u0663".encode(),
]
OPTIONS = [
    *({"format": name} for name in FORMATS),
    *({"header": value} for value in (True, False)),
    *({"delimiter": value} for value in ",; \té"),
    *({"columns": value} for value in ((1, 0), (1, 2), ("source", "weight"))),
    {"comments": ""}, {"skip": 1}, {"index": 1}, {"weight": 2}, {"symmetrize": True},
    {"weight": True}, {"two_mode": True}, {"two_mode": False},
]  # fmt: skip


def binary_samples():
    matrix = np.array([[0, 1, 0], [1, 0, 2], [0, 2, 0]])
    files = {name: io.BytesIO() for name in ("npy", "csr", "coo", "bsr", "dia", "zip")}
    np.save(files["npy"], matrix)
    for layout in ("csr", "coo", "bsr", "dia"):
        scipy.sparse.save_npz(files[layout], scipy.sparse.coo_array(matrix).asformat(layout), False)
    with zipfile.ZipFile(files["zip"], "w") as archive:
        archive.writestr(zipfile.ZipInfo("a.txt"), "1 2\n")
    return {name: f.getvalue() for name, f in files.items()} | {
        "gz": gzip.compress(b"1 2\n", mtime=0)
    }


SEEDS = {name: text.encode() for name, (text, _) in SAMPLES.items()} | binary_samples()


def damaged(data, chance):
    parts = re.findall(rb"(?s)\w+|.", data)
    for _ in range(chance.choice([1, 1, 2, 4])):
        start = chance.randrange(len(parts) + 1)
        stop = start + chance.choice([0, 1, 1, 1, 5, 1000])
        copied = parts[(source := chance.randrange(len(parts) + 1)) : source + chance.randint(1, 9)]
        parts[start:stop] = chance.choice([[], [chance.choice(PIECES)], copied])
    return b"".join(parts)


def with_a_damaged_array(data, chance):
    """Damage that an archive's checksums do not give away."""
    arrays = dict(np.load(io.BytesIO(data)))
    array = arrays[chance.choice([name for name in arrays if arrays[name].dtype.kind == "i"])]
    array.flat[chance.randrange(array.size)] = chance.choice([-1, 0, 1, 2, 3, 9, 99_999])
    np.savez(file := io.BytesIO(), **arrays)
    return file.getvalue()


@pytest.mark.parametrize("name", SEEDS)
def test_a_damaged_file_gives_a_graph_or_an_input_error(name, monkeypatch):
    chance = random.Random(name)
    for _ in range(FILES):
        is_sparse = name in ("csr", "coo", "bsr", "dia") and chance.random() < 0.7
        data = (with_a_damaged_array if is_sparse else damaged)(SEEDS[name], chance)
        options = chance.choice(OPTIONS) if chance.random() < 0.3 else {}
        # Small files take the ways of large ones too.
        monkeypatch.setattr(sample, "SAMPLE_ROWS", chance.choice([3, 10_000]))
        try:
            result = loaded(data, chance.choice([name, ""]), **options)
            said = [result.reading, *result.notes]
            ptg.is_threshold(result.graph)  # The core checks the arrays.
        except ptg.InputError as error:
            said = str(error).split("\n")
        except Exception as error:
            error.add_note(f"with {options} on {data!r}")
            raise
        assert all(line.isprintable() and len(line) < 500 for line in said), data


@pytest.mark.parametrize("delimiter", ",\t;")
def test_every_cell_is_split_as_the_csv_module_wrote_it(delimiter):
    chance, pieces = random.Random(delimiter), [*"ab1é ,;\t\n\"'#{", '""']

    def cell():
        return "".join(chance.choices(pieces, k=chance.randrange(5))).strip()

    for _ in range(10 * FILES):
        rows = [[cell() for _ in range(chance.randint(1, 6))] for _ in range(chance.randint(1, 4))]
        quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        csv.writer(text := io.StringIO(), delimiter=delimiter, quoting=quoting).writerows(rows)
        words, _, cells, starts, _ = ptg.csr.split_text(
            text.getvalue().encode(), delimiter=delimiter
        )
        found = [[words[k] for k in cells[start:stop]] for start, stop in pairwise(starts)]
        assert found == list(filter(any, rows))
