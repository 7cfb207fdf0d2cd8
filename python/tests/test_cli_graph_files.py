"""A graph that a command writes reads back as the same graph, or else is refused beforehand."""

import random
from itertools import combinations

import networkx as nx
import pytest

import ptg
from ptg._tools.cli.graph_files import check_labels_survive, writer_for
from ptg._tools.cli.outputs import put_data, writing

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # The reader's notes.

HEADINGS = ["source", "Source", "Target", "from", "to", "weight", "id"]
SYNTAX = ["#a", "%a", "a;", "a;b", "a,b", "a|b", "a b", "a\tb", "a\nb", '"a"', "a\\", "<&>", "{}"]
SYNTAX += ["*Vertices", "sep=;", "___", "a\x7f", "a\x85b", "a\u2028b", "é", "É", (1, 2)]
INTEGERS = [0, 1, 2, 3, 4, 5, -1, 10**30]
DOUBTFUL = ["1", "01", "1.0", "1.00", 2.0, 0.5, "1,0", "1e3", "-0", "0.0", "-0.0", "inf", "true"]
DOUBTFUL += ["NA", "NaN", "nan", "None", "", " a", "a\n", "a\rb", "=a", "a\0", "a\x1b", "\ud800"]
DOUBTFUL += ["a\xa0b", "\ufeffa", "e\u0301", "\uffff"]


def assert_reads_back(path, G):
    graph = ptg.to_labelled(G)
    with writing(str(path)) as file:
        put_data(file, writer_for(str(path))(graph, {"vertex": graph.labels}, 1))
    found = ptg.read(path)
    if path.suffix != ".json":
        G, found = nx.relabel_nodes(G, str), nx.relabel_nodes(found, str)
    assert len(found) == len(graph.labels), path.read_bytes()
    assert {v: set(found[v]) for v in found} == {v: set(G[v]) for v in G}, path.read_bytes()


@pytest.mark.parametrize("name", ["g.csv", "g.graphml", "g.json"])
@pytest.mark.parametrize(
    "pool", [HEADINGS, SYNTAX, INTEGERS], ids=["headings", "syntax", "integers"]
)
def test_ordinary_labels_read_back_whatever_the_edges(name, pool, tmp_path):
    check_labels_survive(name, pool)
    chance = random.Random(1)
    for n in [*range(7)] * 3:
        G = nx.empty_graph(chance.sample(pool, n))
        G.add_edges_from(pair for pair in combinations(G, 2) if chance.random() < 0.4)
        assert_reads_back(tmp_path / name, G)


@pytest.mark.parametrize("name", ["g.csv", "g.graphml"])
def test_a_doubtful_label_reads_back_unless_it_is_refused(name, tmp_path):
    kept = 0
    for label in DOUBTFUL:
        for others in (["a", "b"], [1, 7], ["0.0", "1.0"]):
            G = nx.path_graph(dict.fromkeys([label, *others]))
            try:
                check_labels_survive(name, list(G))
            except ptg.InputError:
                continue
            assert_reads_back(tmp_path / name, G)
            kept += 1
    assert kept > 20


def test_labels_that_spell_the_header_are_refused(tmp_path):
    with pytest.raises(ptg.InputError, match="'source' would be misread"):
        check_labels_survive("g.csv", ["source", "a", "target"])
    assert_reads_back(tmp_path / "g.csv", nx.path_graph(["source", "a", "b"]))
