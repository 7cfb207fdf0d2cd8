import pytest
from toolchain import ROOT, run


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The library as `make install` lays it out, away from the prefix that it was told."""
    stage = tmp_path_factory.mktemp("stage")
    run("make", "-C", ROOT, "install", f"DESTDIR={stage}", "PREFIX=/opt/ptg", MAKEFLAGS="")
    return stage / "opt/ptg"
