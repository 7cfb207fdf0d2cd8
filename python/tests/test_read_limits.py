"""Large files: the rows after the sample, progress, and limits under a cap on memory and time."""

import gzip
import io
import sys
import tracemalloc
from array import array

import pytest
from graph_files import loaded, spelled

import ptg
from ptg._binding import interrupt
from ptg._tools.cli import inputs, main
from ptg._tools.read import unpacking
from ptg._tools.read.formats import labelling
from ptg._tools.read.table import sample

PATH = "".join(f"{v} {v + 1}\n" for v in range(100, 200))


@pytest.fixture
def small_sample(monkeypatch):
    monkeypatch.setattr(sample, "SAMPLE_ROWS", 10)


@pytest.mark.usefixtures("small_sample")
@pytest.mark.parametrize(
    ("late", "gained", "note"),
    [
        ("# a comment\n\n7 8\n", {"7-8"}, None),
        ("007 100\n", {"007-100"}, None),
        ("100.0 7\n", {"100-7"}, None),
        ("7\n", {"7"}, "line 101 has only '7'"),
        ("7 8 9\n", {"7-8"}, "line 101, '7 8 9', has cells that were ignored"),
        ("from to\n", set(), "'from' and 'to' were read as a header"),
    ],
)
def test_a_late_row_is_checked_against_the_guesses(late, gained, note):
    result = loaded(PATH + late)
    assert spelled(result.graph) - spelled(loaded(PATH).graph) == gained
    assert note in "\n".join(result.notes) if note else not result.notes


@pytest.mark.usefixtures("small_sample")
@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PATH + "7,8\n", "line 101: '7,8' is not split"),
        (PATH + "7 Ann Lee\n", "line 101.*3 columns"),
        (PATH + "7 NaN\n", "line 101: 'NaN' is a missing value"),
        (
            "".join(f",{v},{v}x\n" for v in range(100)) + "a,b,c\n",
            "line 101: 'a,b,c' has 3 columns",
        ),
    ],
    ids=range(4),
)
def test_a_late_row_that_breaks_a_guess_is_refused(content, message):
    with pytest.raises(ptg.InputError, match=message):
        loaded(content)


@pytest.mark.usefixtures("small_sample")
def test_a_top_row_is_an_edge_if_its_words_prove_to_be_vertices():
    rows = "".join(f"n{v} m{v}\n" for v in range(30))
    assert "friend-person" not in spelled(loaded("person friend\n" + rows).graph)
    assert "from-to" in spelled(loaded("from to\n" + rows + "to n1\nfrom n2\n").graph)
    assert "friend-person" in spelled(loaded("person friend\n" + rows + "person n1\n").graph)


def test_many_integer_labels_stay_an_array_that_every_function_takes(monkeypatch):
    monkeypatch.setattr(labelling, "_LONGEST_LIST", 0)
    graph = ptg.read_labelled(io.BytesIO(b"5 6\n6 7\n7 8\n8 5\n"))
    assert graph.labels == array("i", [5, 6, 7, 8])
    for result in (ptg.recognize(graph), ptg.fit(graph)):
        ptg.verify(graph, ptg.from_json(graph, ptg.to_json(graph, result)))
    with pytest.raises(ptg.InputError, match="two vertices have the label 5"):
        ptg.LabelledGraph(array("i", [5, 5]), [0, 0, 0], [])


def test_a_long_read_shows_progress_on_a_terminal(monkeypatch, tmp_path, capsys):
    (path := tmp_path / "path.txt").write_text(PATH * 10_000)
    monkeypatch.setattr(interrupt, "_POLL_SECONDS", 0.001)
    line = inputs.ProgressLine
    monkeypatch.setattr(inputs, "ProgressLine", lambda quiet_seconds: line())
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert main(["recognize", str(path)]) == 0
    assert capsys.readouterr().err.startswith("\rreading: ")


@pytest.mark.parametrize("edge", [b"[0,1]", b"[0,1,0.5]"])
def test_the_most_compact_json_takes_a_bounded_multiple_of_its_size(edge):
    text = b'{"edges":[%b]}' % b",".join([edge] * 5000)
    loaded(text)  # so that imports are not counted
    tracemalloc.start()
    try:
        assert loaded(text).edge_count == 1
        assert tracemalloc.get_traced_memory()[1] < 30 * len(text)
    finally:
        tracemalloc.stop()


def test_layers_of_compression_are_limited():
    data = b"1 2\n"
    for _ in range(unpacking.MOST_LAYERS):
        data = gzip.compress(data)
    assert loaded(data).edge_count == 1
    with pytest.raises(ptg.LimitError, match="compressed more than 4 times"):
        loaded(gzip.compress(data))


UNDER_A_CAP = """
import gzip, io, os, resource, zipfile, ptg

ptg.read_labelled(io.BytesIO(b"1 2"))  # Starts the core, which reserves addresses.
used = int(open("/proc/self/statm").read().split()[5]) * os.sysconf("SC_PAGE_SIZE")
resource.setrlimit(resource.RLIMIT_DATA, (used + 2**30,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

with zipfile.ZipFile(archive := io.BytesIO(), "w") as file:
    file.writestr("format.npy", "")
    file.infolist()[0].file_size = 2**31 - 1

for data in (
    gzip.compress(bytes(2**20)) * 8000,
    archive.getvalue(),
    b"a " * 50_000_000,
    b"[" * 10**6,
    b"graph [" + b" a [" * 10**6,
    b"<graphml>" + b"<a>" * 10**6,
    b"*Vertices 2000000000\\n*Edges\\n",
):
    try:
        ptg.read_labelled(io.BytesIO(data))
    except ptg.LimitError as error:
        print(error)
ptg.read_labelled(io.BytesIO(b"1 2 " + b"{" * 10**6))
print(len(ptg.read_labelled(io.BytesIO(b"p edge 2000000 0")).labels))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
def test_each_limit_is_met_under_a_cap_on_memory_and_time(run_python):
    causes = [
        "256 MiB",
        "256 MiB",
        "16 MiB",
        "nested",
        "10,000 deep",
        "10,000 deep",
        "1,073,741,824",
    ]
    *refusals, vertices = run_python("-c", UNDER_A_CAP).splitlines()
    assert [c for c, refusal in zip(causes, refusals, strict=True) if c not in refusal] == []
    assert vertices == "2000000"
