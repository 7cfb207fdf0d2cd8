"""Each piece of advice in a note or a refusal, followed to the right graph."""

import argparse
import ast
import io
import re
import shlex
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from graph_files import graph_of, loaded, spelled

from ptg import InputError
from ptg._tools import read
from ptg._tools.read import messages
from ptg._tools.read.table import sample


def array_file(rows):
    np.save(file := io.BytesIO(), np.array(rows))
    return file.getvalue()


def lines(template, count):
    return "".join(template.format(i, i + 1) + "\n" for i in range(count))


def words(template, count):
    return lines(template, count).replace("\n", " ")


LISTS = "0 1 2 3\n1 2\n2 3\n3\n"
# The file; the option that is advised, with the value if the user must supply that; the graph that
# was meant; and any options that the user had already given.
CASES = [
    ("a,b\nb,ł\n".encode("cp1250"), {"encoding": "cp1250"}, "a-b b-ł"),
    ("a,b\nb,Ť\n".encode("cp1250"), {"encoding": "cp1250"}, "a-b b-Ť"),
    ("a,b\n".encode("utf-32-le"), {"encoding": "utf-32-le"}, "a-b"),
    ("a,b\n", {"encoding": "ascii"}, "a-b", {"encoding": "klingon"}),
    ("a,x;b\nb;c,y\n", "delimiter", "a,x-b b-c,y"),
    ("a:b\nb:c\n", {"delimiter": ":"}, "a-b b-c"),
    ("1\t2\n" * 300 + "2 3\n", {"delimiter": "space"}, "1-2 2-3"),
    ("1\n2\n", "format", "1 2"),
    ("%a %b\n", "comments", "%a-%b"),
    ("a,b\n#c,a\nb,d\n", "comments", "a-b #c-a b-d"),
    ("a #b\n#c #d\n", "comments", "a-#b"),
    ("Wer,Wen\na,b\n", "header", "a-b"),
    ("0,1\n1,2\n2,3\n", "header", "1-2 2-3"),
    ("x,y\n1,2\n2,3\n", "header", "x-y 1-2 2-3"),
    ("Source,Target\na,Target\n", "header", "Source-Target a-Target"),
    ("z\na,b\nb,c\n", "header", "z a-b b-c"),
    ("1 2\n2 3\nfrom to\n", "header", "1-2 2-3 from-to"),
    ("5 3\n0 1\n1 2\n2 3\n", "header", "5-3 0-1 1-2 2-3"),
    ("x\n1 2 3 4\n2 1\n3 1 4\n4 1 3\n", "header", "x 1-2 1-3 1-4 3-4", {"format": "adjlist"}),
    ("4 2\n1 2\n2 3\n", "skip", "1-2 2-3"),
    ("20 1 2\n20 3 4\n40 2 3\n60 4 1\n", "columns", "1-2 3-4 2-3 4-1"),
    ("20 1 2\n40 1 3\n60 1 4\n80 1 5\n", "columns", "1-2 1-3 1-4 1-5"),
    ('"V1" "V2"\n1 5 6\n2 6 7\n3 7 8\n', "columns", "1-5 2-6 3-7"),
    ("a b\nb c met once\n", "columns", "a-b b-c"),
    ("a b x y\nb a y y\nb c x x\n", "columns", "a-b b-c"),
    ("from,to,weight\na,b,1\nb,c,0\n", "columns", "a-b b-c"),
    ("1 2 3\n2 3\n3\n", "columns", "1-2 2-3"),
    (LISTS, "columns", "0-1 1-2 2-3", {"format": "edgelist"}),
    ("x,y,b,c\n,,a,b\n", {"columns": (2, 3)}, "a-b b-c", {"columns": (0, 1)}),
    ("a,b\n", {"columns": (0, 1)}, "a-b", {"columns": (0, 2)}),
    ("id,name,boss\n1,Ann,2\n2,Bo,3\n", {"columns": ("id", "boss")}, "1-2 2-3"),
    (lines("a{0} b{1} 0.5", 40), "columns", words("a{0}-b{1}", 40)),
    (array_file([[1, 2, 9]] * 4), {"columns": (1, 0)}, "1-2"),
    (array_file([[1, 2, 9]] * 4), {"columns": (0, 1)}, "1-2", {"columns": (0, 3)}),
    ("from,to,m,n\na,b,1,0\n", {"weight": "n"}, "a b", {"weight": True}),
    (",p,q\na,1,2\nb,2,3\nc,3,1\n", "format", "1-2 2-3 1-3"),
    (",x,y\n1,0,1\n2,0,0\n", "two_mode", "1-y 2 x"),
    ("a b 1\nb c 0\n", "weight", "a-b c"),
    (LISTS, "format", "0-1 0-2 0-3 1-2 2-3", {"format": "edgelist"}),
    ("a b\nb c d e\n", "format", "a-b b-c b-d b-e"),
    ("a: b\nc: d\n", "format", "a-b c-d"),
    ("1 2 5\n2 3 4\n5 4 2\n", "format", "0-1 0-2 1-2"),
    ("0 1 0 1\n1 0 0 0\n0 0 0 1\n", "two_mode", "0-4 0-6 1-3 2-6 5"),
    (
        ",a,b,c\na,0,1,0\nb,1,0,0\nz,0,0,1\n",
        "two_mode",
        "('row',_'a')-('column',_'b') ('row',_'b')-('column',_'a') ('row',_'z')-('column',_'c')",
    ),
    ("0 1 1\n1 0 1\n0 1 1\n1 1 0\n", "format", "0-1"),
    ("4 4\n2 4\n1 3\n2 4\n1 3\n", "format", "2-4 1-3"),
    ("1 2\n", {"format": "edgelist"}, "1-2", {"format": "dimacs"}),
    ("1 2\n", {"format": "edgelist"}, "1-2", {"format": "pajek"}),
    ("0 1 1\n1 0\n0 1 0\n", "format", "0-1", {"format": "matrix"}),
    ("from,to\nx,y\n1,2\n2,3\n3,4\n", "header", "x-y 1-2 2-3 3-4"),
    ("from,to,a,b,c\n1,1,x,y,y\n2,2,y,z,x\n3,3,z,x,x\n", "columns", "1 2 3"),
    ("1 2 0 7\n2 3 0 0\n3 4 5 0\n4 1 0 9\n", "symmetrize", "0-1 0-2 0-3 1-2 1-3"),
    ("1 0 0\n0 1 0\n0 0 1\n", "format", "0 1 2"),
    (array_file([[5, 6], [6, 7]]), "format", "5-6 6-7"),
    (array_file([[0, 1, 0], [2, 0, 0], [0, 0, 0]]), "symmetrize", "0-1 2", {"weight": True}),
    (array_file([[1, 0, 1]]), "two_mode", "0-1 0-3 2"),
    (array_file([[1, 2, 7, 0]] * 3), {"weight": 3}, "1 2", {"weight": "w"}),
    ("*Vertices 3\n*Edges\n1 2 5\n2 3 0\n", "weight", "1-2 3"),
    ("dl nr=2 nc=2 labels embedded data:\na b\na 0 1\nc 1 0\n", "two_mode", "1-4 2-3"),
    (
        "dl nr=3 nc=3 labels embedded data:\na x y\na 1 0 0\nb 0 1 0\nc 0 0 1",
        "two_mode",
        "1-4 2-5 3-6",
    ),
    ("p sp 2 1\na 1 2\n", "symmetrize", "1-2"),
    ("3 3 2\n1 2\n3 2\n", "symmetrize", "1-2 2-3", {"format": "mtx"}),
    ("Bw\nBG\n", "index", "0-1 0-2 1-2"),
    ("Bw\nBG\n", {"index": 1}, "0 1-2", {"index": 2}),
    ("2 3 4 -5\n3 x 0 0\n4 0 x 0\n-5 0 0 x\n", "format='matrix'", "0-1 0-2 0-3"),
]


def advice_for(content, options):
    """The messages, and the place in the source that spelled each option in them."""
    places = {}

    def watch(frame, event, result):
        if event == "return" and frame.f_code is messages.setting.__code__:
            caller = frame.f_back
            places.setdefault(result, set()).add((caller.f_code.co_filename, caller.f_lineno))

    sys.setprofile(watch)
    try:
        said = "\n".join(loaded(content, **options).notes)
    except InputError as error:
        said = str(error)
    finally:
        sys.setprofile(None)
    return {advice: where for advice, where in places.items() if advice in said}


def follow(content, option, graph, given=None):
    """Follow the advice, as a flag and as a keyword, and return the places that gave it."""
    given, (start,) = given or {}, [option] if isinstance(option, str) else option
    name = start.partition("=")[0]
    advised = {a: where for a, where in advice_for(content, given).items() if f"({start}" in a}
    assert advised, f"nothing advises {name}"
    advice = min(advised, key=lambda advice: "..." not in advice)
    flags, value = re.fullmatch(rf"(.*) \({name}=(.*)\)", advice).groups()
    if isinstance(option, str):
        read.add_arguments(parser := argparse.ArgumentParser())
        by_flag = read.options_from(parser.parse_args(shlex.split(flags)))[name]
        choices = [by_flag, ast.literal_eval(value)]
    else:
        choices = [option[name]]
    for choice in choices:
        assert spelled(loaded(content, **given | {name: choice}).graph) == graph_of(graph)
    return advised[advice]


@pytest.fixture(autouse=True)
def small_sample(monkeypatch):
    monkeypatch.setattr(sample, "SAMPLE_ROWS", 30)


@pytest.mark.parametrize("case", CASES, ids=lambda case: repr(case[0][:30]))
def test_advice_leads_to_the_graph(case):
    follow(*case)


TIES = "1,0,1", "0,1,1", "1,1,0", "0,0,1", "1,0,0"


def table_of(header, row):
    towns = ("Rome", "Oslo") * 3
    rows = (row.format(id=i, name="ABCDE"[i], town=towns[i], ties=TIES[i]) for i in range(5))
    return "\n".join([header, *rows])


@pytest.mark.parametrize("options", [{}, {"two_mode": True}, {"format": "matrix"}], ids=str)
@pytest.mark.parametrize("as_frame", [False, True])
@pytest.mark.parametrize(
    "row", ["{ties},{name}", "{id},{name},{ties}", "{name},{town},{ties}", "{name},{ties},{town}"]
)
def test_a_table_with_misplaced_text_is_told_what_shape_to_take(row, as_frame, options):
    def load(row):
        text = table_of(row.format(id="id", name="name", town="town", ties="x,y,z"), row)
        source = pd.read_csv(io.StringIO(text)) if as_frame else io.BytesIO(text.encode())
        return read.load(source, **options)

    try:
        said = "\n".join(load(row).notes)
    except InputError as error:
        said = str(error)
    assert messages.TABLE_ADVICE in said
    assert spelled(load("{name},{ties}").graph) == graph_of("A-x A-z B-y B-z C-x C-y D-z E-x")


def test_every_piece_of_advice_has_a_case():
    covered = set().union(*(follow(*case) for case in CASES))
    written = {
        (str(path), node.lineno)
        for path in Path(read.__file__).parent.rglob("*.py")
        if path.name not in ("options.py", "data_frame.py")  # These name a wrong value.
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "setting"
    }
    assert sorted(written - covered) == []
