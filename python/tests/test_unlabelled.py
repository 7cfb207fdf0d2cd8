"""Canonical forms, counting, listing and sampling, held to NetworkX's atlas and isomorphism."""

import pickle
import random
import re
from collections import Counter

import networkx as nx
import pytest

import ptg

ATLAS = [G for G in nx.graph_atlas_g() if len(G) <= 6 and ptg.is_paired_threshold(G)]


def shuffled(G, seed):
    nodes = random.Random(seed).sample(list(G), len(G))
    return {f"v{v}": [f"v{u}" for u in G[v]] for v in nodes}


def test_codes_are_equal_exactly_for_isomorphic_members():
    forms = list(map(ptg.canonical_form, ATLAS))
    assert len({form.code for form in forms}) == len(set(forms)) == len(ATLAS)
    for seed, (G, form) in enumerate(zip(ATLAS, forms, strict=True)):
        H = shuffled(G, seed)
        other = pickle.loads(pickle.dumps(ptg.canonical_form(H)))
        assert other == form
        ptg.certify_ordering(H, other.ordering)
        by_position = dict(zip(form.ordering, other.ordering, strict=True))
        for mapping in (by_position, ptg.find_isomorphism(G, H)):
            assert {mapping[v]: {mapping[u] for u in G[v]} for v in G} == {v: set(H[v]) for v in H}
        assert ptg.find_isomorphism(G, ATLAS[seed - 1]) is None


def test_arrays_have_the_form_of_their_graph():
    labels, *arrays = graph = ptg.to_labelled(shuffled(ptg.random_graph(30, seed=1), 1))
    form = ptg.csr.canonical_form(*arrays)
    assert (form, form.ordering.dtype.name) == (ptg.canonical_form(graph), "int32")
    assert tuple(labels[v] for v in form.ordering) == ptg.canonical_form(graph).ordering
    with pytest.raises(ptg.NonMemberError) as caught:
        ptg.csr.canonical_form(*ptg.csr.from_graph6(b"Cl"))
    assert sorted(caught.value.obstruction.vertices) == [0, 1, 2, 3]


@pytest.mark.parametrize(
    ("call", "which"),
    [
        (ptg.canonical_form, "the graph"),
        (lambda G: ptg.find_isomorphism(G, {}), "the first graph"),
        (lambda G: ptg.find_isomorphism({}, G), "the second graph"),
    ],
)
def test_a_non_member_is_refused_with_its_obstruction(call, which):
    G = nx.cycle_graph("abcde")
    with pytest.raises(ptg.NonMemberError, match=f"^{which} is not paired threshold.*C5") as caught:
        call(G)
    error = pickle.loads(pickle.dumps(caught.value))
    assert set(error.obstruction.vertices) == set(error.vertices) == set(G)
    ptg.verify(G, error.result)
    with pytest.raises(ptg.InputError, match="from vertex 'a' to vertex 'b' but none back"):
        call({"a": ["b"], "b": []})


@pytest.mark.parametrize("connected", [False, True])
@pytest.mark.parametrize("n", range(7))
def test_the_listing_and_the_count_are_the_atlas(n, connected):
    wanted = [G for G in ATLAS if len(G) == n and (not connected or (n and nx.is_connected(G)))]
    listed = list(ptg.members(n, connected))
    assert Counter(map(ptg.canonical_form, listed)) == Counter(map(ptg.canonical_form, wanted))
    assert ptg.count_members(n, connected) == len(wanted)
    lines = b"".join(nx.to_graph6_bytes(G, header=False) for G in listed)
    assert b"".join(ptg.members_graph6(n, connected)) == lines
    for G in listed:
        ptg.verify_weights(G, dict(G.nodes(data="weight")), G.graph["sum_threshold"])


def test_shards_are_disjoint_and_cover_all():
    parts = [b"".join(ptg.members_graph6(12, shard=(res, 3))).split() for res in range(3)]
    assert list(map(len, parts)) == [ptg.count_members(12, shard=(res, 3)) for res in range(3)]
    assert len(set().union(*parts)) == sum(map(len, parts)) == ptg.count_members(12) == 326333
    assert sum(1 for res in (0, 1) for _ in ptg.members(7, shard=(res, 2))) == 323


def test_a_listing_is_lazy():
    assert type(next(ptg.members(60, create_using=nx.MultiGraph))) is nx.MultiGraph
    assert next(ptg.members_graph6(4000)).count(b"\n") == 1  # A line is longer than a block.


def test_a_count_is_an_integer_of_any_size():
    assert 3**200 < ptg.count_members(200) < 4**200


def test_samples_are_seeded_and_reach_every_member():
    drawn = [ptg.uniform_random_graph(4, True, seed) for seed in range(100)]
    assert set(map(ptg.canonical_form, drawn)) == set(map(ptg.canonical_form, ptg.members(4, True)))
    for seed in (lambda: 5, lambda: random.Random(5)):
        G, H = (ptg.uniform_random_graph(30, seed=seed()) for _ in range(2))
        assert nx.utils.graphs_equal(G, H)


@pytest.mark.parametrize("light_count", [0, 100, 300])
@pytest.mark.parametrize("density", [30, 200, 5000])
def test_the_size_that_is_refused_is_near_the_true_one(light_count, density, monkeypatch):
    edge_count = ptg.random_graph(400, light_count, density, seed=1).number_of_edges()
    monkeypatch.setattr("ptg._library.memory_limits._ALWAYS_FITS", 0)
    monkeypatch.setattr("ptg._library.memory_limits._limits", lambda: [0])
    with pytest.raises(MemoryError) as caught:
        ptg.random_graph(400, light_count, density)
    estimate = int(re.search(r"some (\S+) edges", str(caught.value))[1].replace(",", ""))
    assert 0.7 * edge_count < estimate < 1.2 * edge_count


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("count_members(10**12)", ptg.LimitError, "5000"),
        ("count_members(-1)", ptg.InputError, "n is -1"),
        ("count_members(3, 'no')", ptg.InputTypeError, "connected is 'no'"),
        ("members(10**12)", ptg.LimitError, "10000"),
        ("members(3, shard=(2, 2))", ptg.InputError, "res is 2, but must be from 0 to 1"),
        ("members(3, create_using=nx.Graph())", ptg.InputTypeError, "graph type"),
        ("members_graph6(3, shard='0/2')", ptg.InputTypeError, "a pair (res, mod)"),
        ("uniform_random_graph(0, True)", ptg.InputError, "connected"),
        ("uniform_random_graph(10**9)", MemoryError, "1,000,000,000 vertices"),
        ("random_graph(10**7, density=10**6)", MemoryError, "10,000,000 vertices"),
        ("random_graph(10**7, 99 * 10**5, 10**5)", MemoryError, "500,000,000,000 edges"),
        ("nested_graph(10**7)", MemoryError, "50,000,000 vertices"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_call_is_refused_before_any_work(call, error, message):
    with pytest.raises(error, match=re.escape(message)):
        eval(f"ptg.{call}")
