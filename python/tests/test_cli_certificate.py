"""JSON certificates: there and back, as stored by earlier releases, malformed and forged."""

import json
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from shell import run

DATA = Path(__file__).parent / "data"
PAW = "1 2\n2 3\n3 1\n3 4\n"
SUN = "1 2\n2 3\n3 1\n1 4\n2 5\n3 6\n"  # The net: chordal and split, and in no other class.


@pytest.fixture
def verify(tmp_path):
    def check(graph, document):
        path = tmp_path / "certificate.json"
        path.write_bytes(document if isinstance(document, bytes) else json.dumps(document).encode())
        return run("verify", "-", path, stdin=graph)

    return check


def certify(graph, graph_class="paired threshold"):
    return json.loads(run("recognize", "-", "--json", "--class", graph_class, stdin=graph).out)


def test_every_class_and_verdict_goes_there_and_back(verify):
    seen = set()
    for G in [*nx.graph_atlas_g()[:209:7], nx.Graph(map(str.split, SUN.splitlines()))]:
        graph = nx.to_graph6_bytes(G)
        documents = json.loads(run("classify", "-", "--json", stdin=graph).out)
        seen |= {(document["graph_class"], document["member"]) for document in documents}
        status, out, err = verify(graph, documents)
        assert (status, out.count("the certificate holds"), err) == (0, 7, "")
    assert len(seen) == 14


def test_another_program_can_check_it():
    document = certify(PAW)
    assert (document["paired_threshold"], document["vertex_count"], document["edge_count"]) == (
        True,
        4,
        4,
    )
    w, limit = {v: int(weight) for v, weight in document["weights"]}, int(document["threshold"])
    edges = [
        (u, v) for u, v in combinations(sorted(w), 2) if abs(w[u] - w[v]) <= limit <= w[u] + w[v]
    ]
    assert edges == [(1, 2), (1, 3), (2, 3), (3, 4)]
    assert certify(SUN)["paired_threshold"] is False


@pytest.mark.parametrize("name", ["yes", "no"])
def test_version_1_still_opens(name):
    """Never regenerate these files: they stand for the certificates that people have kept."""
    status, out, _ = run("verify", DATA / f"version1-{name}.csv", DATA / f"version1-{name}.json")
    assert (status, out.count("is not")) == (0, 6 if name == "no" else 0)
    assert out.count("the certificate holds") == 7


def test_large_integers_survive_a_reader_that_has_only_doubles(verify):
    graph = f"{2**53} {2**53 + 1}\n{2**53 + 1} {-(10**30)}\n{2**53} {2**53 - 1}\n"
    text = run("recognize", "-", "--json", stdin=graph).out
    document = json.loads(text, parse_int=lambda digits: int(float(digits)))
    assert document == json.loads(text)
    assert {"integer": "9007199254740993"} in document["ordering"]
    factor = 2**55 + 1
    document["weights"] = [[v, str(int(weight) * factor)] for v, weight in document["weights"]]
    document["threshold"] = str(int(document["threshold"]) * factor)
    assert verify(graph, document).status == 0


def test_vertices_are_matched_by_label_and_type(verify):
    document = certify(PAW)
    assert verify("4 3\n2 3\n1 3\n2 1\n", json.dumps(document).encode("utf-16")).status == 0
    as_text = "".join(nx.generate_graphml(nx.Graph(map(str.split, PAW.splitlines()))))
    status, _, err = verify(as_text, document)
    assert status == 1
    assert 'is not a vertex of the graph, though "' in err
    assert set(certify(as_text)["ordering"]) == {"1", "2", "3", "4"}


@pytest.mark.parametrize(
    ("change", "status", "message"),
    [
        ({"format": "other"}, 2, "not a certificate"),
        ({"format_version": 2}, 2, "format version is 2"),
        ({"format_version": True}, 2, "found true"),
        ({"graph_class": "planar\x1b"}, 2, r"planar\u001b"),
        ({"graph_class": None}, 2, "no known class"),
        ({"graph_class": "threshold"}, 2, '"paired_threshold" is not proved'),
        ({"member": "yes"}, 2, "true or false"),
        ({"threshold": 7}, 2, "an integer in a string"),
        ({"threshold": "9" * 30}, 2, "64 bits"),
        ({"threshold": "9" * 9000}, 2, "an integer in a string"),
        ({"light_count": -1}, 2, "a whole number"),
        ({"ordering": [1.0, 2, 3, 4]}, 2, 'in "ordering", expected a string or an integer'),
        ({"ordering": {"1": 1}}, 2, "expected a list"),
        ({"weights": [[1]]}, 2, "a pair"),
        ({"member": False, "paired_threshold": False}, 2, '"obstruction_name" is missing'),
        ({"paired_threshold": False}, 1, "contradict"),
        ({"vertex_count": 5}, 1, '"vertex_count" is 5'),
        ({"edge_count": 3}, 1, '"edge_count" is 3'),
        ({"ordering": [1, 2, 3, 5]}, 1, "5 is not a vertex"),
        ({"weights": [[1, "1"], [1, "2"]]}, 1, "vertex 1 has two values"),
        ({"weights": [[1, "1"]]}, 1, "vertex 2 has no value"),
        ({"weights": [[v, "100"] for v in (1, 2, 3, 4)]}, 1, "vertex "),
        ({"ordering": [1, 1, 2, 3]}, 1, "vertex 1"),
        ({"light_count": 4}, 1, "light"),
        ({"threshold": "-1"}, 1, "threshold"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_malformed_or_forged_certificate(change, status, message, verify):
    outcome = verify(PAW, certify(PAW) | change)
    assert outcome[:2] == (status, "")
    assert message in outcome.err


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "not a JSON certificate"),
        (b"\xff\x00\xfe", "not a JSON certificate"),
        (b"[" * 100_000, "not a JSON certificate"),
        (b'{"member": true, "member": false}', '"member" is repeated'),
        (b"[]", "not a certificate"),
        (b"[1]", "not a certificate"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_what_is_no_certificate(data, message, verify):
    status, _, err = verify(PAW, data)
    assert status == 2
    assert message in err


@pytest.mark.parametrize("graph", [PAW, SUN])
def test_no_key_can_be_lost_or_emptied(graph, verify):
    for document in json.loads(run("classify", "-", "--json", stdin=graph).out):
        for key, value in document.items():
            assert verify(graph, {k: v for k, v in document.items() if k != key}).status == 2, key
            if value and isinstance(value, list):
                assert verify(graph, document | {key: []}).status == 1, key


def test_a_forged_no(verify):
    document = certify(SUN)
    assert verify(SUN, document | {"obstruction_name": "tent"}).status == 1
    assert verify(SUN, document | {"obstruction": document["obstruction"][1:]}).status == 1
    assert verify("1 2\n2 3\n3 4\n4 5\n5 6\n1 3\n", document).status == 1
