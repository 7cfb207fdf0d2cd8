"""A pickle is held to the constructors' checks, and depends on no version of NumPy."""

import copy
import pickle

import numpy as np
import pytest

import ptg

SQUARE = [(0, 1), (1, 2), (2, 3), (3, 0)]
PATH = [0, 1, 3, 4], [1, 0, 2, 1]
MISSING = object()


def reloaded(value, **changes):
    """What a pickle of the value opens as, with these changes to its state."""
    state = {k: v for k, v in (value.__getstate__() | changes).items() if v is not MISSING}

    class Edited:
        def __reduce__(self):
            return object.__new__, (type(value),), state

    return pickle.loads(pickle.dumps(Edited()))


@pytest.fixture(scope="module")
def values():
    return {
        "Certificate": ptg.csr.recognize(*PATH, graph_class="interval"),
        "FitCertificate": ptg.csr.fit(*ptg.to_labelled(SQUARE)[1:]),
        "Result": ptg.recognize(SQUARE),
        "Fit": ptg.fit(SQUARE),
    }


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("Certificate", {"graph_class": "intervak"}, "must be one of"),
        ("Certificate", {"member": 2}, "True or False"),
        ("Certificate", {"threshold": 2**64 + 1}, "threshold is 18446744073709551617"),
        ("Certificate", {"left": b"abc"}, "damaged"),
        ("Certificate", {"cliques": ()}, "damaged"),
        ("Certificate", {"obstruction_name": "C4\0"}, "printable"),
        ("Certificate", {"member": MISSING}, "damaged.*member"),
        ("Certificate", {"wieghts": b""}, "damaged.*wieghts"),
        ("Certificate", {"version": MISSING}, "damaged.*version"),
        ("FitCertificate", {"lower_bound": 2**64 + 1}, "lower_bound is 18446744073709551617"),
        ("FitCertificate", {"added": b"abcd"}, "damaged"),
        ("FitCertificate", {"edited": True}, "must be a Certificate"),
        ("Result", {"certificate": True}, "expected a ptg.csr.Certificate"),
        ("Result", {"labels": MISSING}, "damaged.*labels"),
        ("Fit", {"certificate": ptg.csr.Certificate(member=True)}, "expected a ptg.csr.FitCert"),
    ],
)
def test_a_pickle_is_checked(values, kind, changes, words):
    assert reloaded(values[kind]) == values[kind]
    with pytest.raises(ptg.Error, match=words):
        reloaded(values[kind], **changes)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_no_pickle_names_a_private_module(values, protocol):
    groups = values["Certificate"].cliques
    form = ptg.csr.canonical_form(*PATH)
    data = pickle.dumps([groups, form, *values.values()], protocol)
    assert not any(name in data for name in (b"numpy.", b"ptg._"))
    opened = pickle.loads(data)
    assert opened[1:] == [form, *values.values()]
    for new, old in zip([*opened[0], opened[1].ordering], [*groups, form.ordering], strict=True):
        assert (type(new), new.dtype, new.tolist()) == (np.ndarray, old.dtype, old.tolist())


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_labelled_graph_pickles_whole_and_is_checked(protocol):
    graph = ptg.LabelledGraph(["ab", "bc", "cd"], *PATH, strengths=[2, 2, 0.5, 0.5], rows=[1])
    data = pickle.dumps(graph, protocol)
    assert b"numpy." not in data
    for opened in (pickle.loads(data), copy.copy(graph), copy.deepcopy(graph)):
        arrays = *opened[1:], opened.strengths, opened.rows
        assert [array.tolist() for array in arrays] == [*PATH, [2, 2, 0.5, 0.5], [1]]
        assert {type(array) for array in arrays} == {np.ndarray}
    with pytest.raises(ptg.InputError, match="'ab'"):
        pickle.loads(data.replace(b"cd", b"ab"))


def test_a_copy_is_equal(values):
    for value in values.values():
        assert copy.copy(value) == copy.deepcopy(value) == value
