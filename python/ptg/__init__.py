"""Paired threshold graphs: recognition and fitting, with proofs that can be checked.

>>> r = ptg.recognize([("a", "b"), ("b", "c")])
>>> bool(r), sorted(r.weights)
(True, ['a', 'b', 'c'])

Start with ``recognize`` or ``fit``. Each function takes any graph that ``to_labelled`` lists.

=====================  ===========================================================
to                     call
=====================  ===========================================================
decide, with a proof   recognize, classify, decompose
decide only            is_paired_threshold, is_chordal and so on, classify_graph6
find a near member     fit, estimate
test a fit             significance, stability
check a proof          verify, verify_weights, certify_ordering, certify_partition
read, save and draw    read, read_labelled, to_json, from_json, draw
work with weights      Model, graph_from_weights, rescale_weights
compare and count      canonical_form, find_isomorphism, count_members, members
make graphs            uniform_random_graph, random_graph, obstruction_graph
use NumPy arrays       csr, LabelledGraph
=====================  ===========================================================
"""

import functools as _functools
import importlib as _importlib
import sys as _sys

# Public classes set ``__module__``, so that pickles name a module that will not move. One from
# version 0.1.0 names a function, or a graph in NetworkX's cache, by the module that then had it.
_FORMER_MODULES = (
    "_draw",
    "_generators",
    "_graph6",
    "_labelled",
    "_predicates",
    "_read.loading",
    "_recognition",
    "_weights",
)
_sys.modules.update({f"ptg.{name}": _sys.modules[__name__] for name in _FORMER_MODULES})


@_functools.cache
def _homes() -> dict[str, str]:
    """The module of each public name, as ``__init__.pyi`` lists them."""
    import ast
    import pkgutil

    stub = ast.parse(pkgutil.get_data(__name__, "__init__.pyi") or b"")
    imports = (node for node in stub.body if isinstance(node, ast.ImportFrom))
    return {alias.name: str(node.module) for node in imports for alias in node.names}


# NetworkX imports this package whenever it is imported itself, so NumPy and the compiled
# library wait until a name is used.
def __getattr__(name: str) -> object:
    if name == "__all__":
        return sorted(_homes())
    if name == "__version__":
        return _importlib.import_module("ptg._binding.calls").version()
    if name == "csr":
        return _importlib.import_module("ptg.csr")
    if name not in _homes():
        raise AttributeError(f"module 'ptg' has no attribute {name!r}")
    return globals().setdefault(name, getattr(_importlib.import_module(_homes()[name]), name))


def __dir__() -> list[str]:
    return sorted({*globals(), *_homes()})
