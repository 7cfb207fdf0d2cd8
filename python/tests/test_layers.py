"""The package's three folders keep to their jobs: binding, library and tools."""

import ast
from pathlib import Path

import pytest

import ptg

PACKAGE = Path(ptg.__file__).parent
MODULES = {path.relative_to(PACKAGE).as_posix(): path for path in sorted(PACKAGE.rglob("*.py"))}
PUBLIC = {"ptg", "ptg.__version__"}
PUBLIC |= {f"ptg.{name}" for name in ptg.__all__} | {f"ptg.csr.{name}" for name in ptg.csr.__all__}


def names_used(source):
    """The dotted names that a module imports, or reaches from ``ptg``."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{'.' * node.level}{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Attribute) and ast.unparse(node.value) in ("ptg", "ptg.csr"):
            yield ast.unparse(node)


def users_of(prefix):
    return {
        name
        for name, path in MODULES.items()
        if any(used.startswith(prefix) for used in names_used(path.read_text("utf-8")))
    }


def trespasses(source):
    """What a tool uses that no user could."""
    for name in names_used(source):
        if name.split(".")[0] in ("ptg", "") and name not in PUBLIC and "._tools" not in name:
            yield name
    for node in ast.walk(ast.parse(source)):
        is_private = isinstance(node, ast.Attribute) and node.attr in PRIVATE_ATTRIBUTES
        if is_private and ast.unparse(node.value) != "self":
            yield ast.unparse(node)


PRIVATE_ATTRIBUTES = {
    name
    for value in (ptg.recognize({}), ptg.csr.recognize([0], []), ptg.Error())
    for name in dir(value)
    if name.startswith("_") and not name.endswith("__")
}


def test_ctypes_is_only_in_the_binding():
    assert {name.split("/")[0] for name in users_of("ctypes")} == {"_binding"}


def test_imports_go_one_way():
    assert not {name for name in users_of("ptg._library") if name.startswith("_binding/")}
    assert {name.split("/")[0] for name in users_of("ptg._tools")} == {"__main__.py", "_tools"}


def test_the_tools_use_only_the_public_api():
    tools = {name: path for name, path in MODULES.items() if name.startswith("_tools/")}
    found = {(name, use) for name in tools for use in trespasses(tools[name].read_text("utf-8"))}
    assert "_tools/backend.py" in tools
    assert found == set()


@pytest.mark.parametrize(
    "source",
    ["from ptg._errors import Error", "from .. import x", "ptg.csr.calls", "result._certificate"],
)
def test_a_trespass_is_noticed(source):
    assert list(trespasses(source))
