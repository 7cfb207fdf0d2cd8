"""What importing costs, and that the docstrings and examples are true."""

import doctest
import shutil

import networkx as nx
import numpy as np
import pytest

import ptg

DOCUMENTED = [
    ptg,
    *(getattr(ptg.csr, name) for name in ptg.csr.__all__),
    *(getattr(ptg, name) for name in ptg.__all__),
]


@pytest.mark.parametrize(
    "item",
    [item for item in DOCUMENTED if ">>> " in (item.__doc__ or "") and "ptg." in item.__doc__],
    ids=lambda item: item.__name__,
)
def test_docstring(item):
    names = {"ptg": ptg, "np": np, "nx": nx}
    examples = doctest.DocTestParser().get_doctest(item.__doc__, names, item.__name__, None, 0)
    assert doctest.DocTestRunner(verbose=False).run(examples).failed == 0


def test_only_the_listed_names_are_public():
    assert {name for name in dir(ptg) if not name.startswith("_")} == set(ptg.__all__)
    assert not hasattr(ptg, "recognise")


def test_nothing_is_loaded_before_it_is_needed(run_python):
    script = """
import sys
def loaded():
    names = {"numpy", "scipy", "networkx", "igraph", "rustworkx", "matplotlib"} & set(sys.modules)
    print(sorted(names), "libptg.so" in open("/proc/self/maps").read())
import ptg
loaded()
recognize = ptg.recognize
loaded()
recognize({})
loaded()
"""
    assert run_python("-c", script) == "[] False\n['numpy'] False\n['numpy'] True\n"


@pytest.mark.parametrize(
    ("contents", "message"),
    [(None, "is missing: run pip install ."), (b"damaged", "cannot load the compiled library")],
)
def test_a_missing_or_damaged_library_is_explained(
    run_python, repository, tmp_path, contents, message
):
    package = tmp_path / "copy/ptg"
    shutil.copytree(repository / "python/ptg", package, ignore=shutil.ignore_patterns("*.so"))
    if contents:
        (package / "libptg.so").write_bytes(contents)
    script = "import ptg\ntry: ptg.recognize({})\nexcept ptg.LibraryError as error: print(error)"
    assert message in run_python("-c", script, package=package.parent)


@pytest.mark.parametrize(
    ("example", "phrases"),
    [
        ("python/recognize.py", ["paired threshold with T = ", "not paired threshold: C4"]),
        ("python/fit.py", ["cost 0.5, and at least 0.5", "core ('Ann',)"]),
        ("networkx/social.py", ["paired threshold   no", "edits give a member", "weights {"]),
    ],
)
def test_example(run_python, repository, example, phrases):
    output = run_python(repository / "examples" / example)
    assert all(phrase in output for phrase in phrases), output
