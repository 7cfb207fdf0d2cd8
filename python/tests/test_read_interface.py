"""Sources, options, flags and warnings."""

import argparse
import gzip
import io
import os
import warnings

import pytest

from ptg._errors import InputError, InputTypeError
from ptg._tools.read import add_arguments, load, options_from, read
from ptg._tools.read.options import Options


def test_a_pipe_is_read_without_seeking():
    reader, writer = os.pipe()
    os.write(writer, gzip.compress(b"1 2\n2 3\n"))
    os.close(writer)
    with open(reader, "rb") as pipe:
        assert load(pipe).edge_count == 2
        assert not pipe.closed


def test_the_name_decides_only_what_the_content_does_not(tmp_path):
    path = tmp_path / "graph.MTX.gz"
    path.write_bytes(b"p edge 2 1\ne 1 2\n")
    assert load(path).edge_count == 1
    path.write_bytes(b"1 2\n2 3\n")
    with pytest.raises(InputError, match="expected a banner"):
        load(str(path))


def test_read_gives_plain_labels_and_no_warning_for_an_evident_header():
    with warnings.catch_warnings(action="error"):
        graph = read(io.BytesIO(b"Friends\nsource,TARGET\n1,2\n2,3\n"))
    assert list(graph.edges) == [(1, 2), (2, 3)]
    assert {type(v) for edge in graph.edges for v in edge} == {int}


def test_read_warns_its_caller_of_a_guess():
    with pytest.warns(UserWarning, match="header=False") as caught:
        read(io.BytesIO(b"Wer,Wen\n1,2\n2,3\n"))
    assert [warning.filename for warning in caught] == [__file__]


def test_flags_are_the_keywords():
    parser = argparse.ArgumentParser()
    add_arguments(parser)
    assert options_from(parser.parse_args([])) == vars(Options(keep_strengths=False))
    assert vars(Options()) == read.__kwdefaults__ | {"keep_strengths": True}
    assert "--no-header" in parser.format_help()

    flags = ["--skip", "1", "--no-header", "--delimiter", "tab", "--columns", "2", "0"]
    result = load(io.BytesIO(b"title\na\tb\tc\n"), **options_from(parser.parse_args(flags)))
    assert result.graph.labels == ["c", "a"]


@pytest.mark.parametrize(
    "options",
    [
        {"format": "dot"},
        {"encoding": "klingon"},
        {"encoding": "hex"},
        {"delimiter": "::"},
        {"columns": (0,)},
        {"columns": (0, 0)},
        {"columns": (0, 2)},
        {"columns": (0, -1)},
        {"columns": ("x", "y")},
        {"skip": -1},
        {"index": -1},
        {"index": 1},
    ],
    ids=str,
)
def test_a_bad_option_is_named(options):
    (name,) = options
    with pytest.raises(InputError, match=rf"--{name}.*\({name}="):
        load(io.BytesIO(b"1 2\n2 3\n"), **options)


def test_wrong_types():
    for source in (0, None, b"1 2\n", io.StringIO("1 2\n")):
        with pytest.raises(InputTypeError, match="binary mode"):
            load(source)
    with pytest.raises(InputTypeError, match="header must be True or False"):
        load(io.BytesIO(b"1 2\n"), header=0)
