"""Every snippet of the README and the docs runs, and prints what the page shows.

A page's blocks run in order in an empty folder that has a copy of ``examples``, and the clone as
``libptg``. By language:

- ``python``: in one namespace for the page; as a doctest if it starts with ``>>>``, like ``pycon``.
- ``sh``, ``bash``: every command must succeed.
- ``console``: commands start with ``$`` and go on with ``>``. The other lines must equal their
  standard output and error, with ``...`` for any text.
- ``c``, ``cpp``: a whole file, compiled without warnings, and run if it has a ``main``.
- ``go``: a program, run. ``cmake``: a project, built. ``json``: parsed.
- ``text``: right below a program or ``sh`` block, its output; elsewhere, prose. So are ``csv``,
  ``math`` and ``mermaid``. Any other language, or none, fails.

Shell lines that only build or install (``snippets.SET_UP``) are what CI runs to get here. Instead
of running them, a test checks their make targets and extras. A block that calls ``geng`` is
tested on its own under the ``nauty`` marker, so it must not share files with the others.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest
import snippets
from snippets import ROOT, RUNNERS, blocks_of, split_shell

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
PROSE = {"text", "csv", "math", "mermaid"}
SHELLS = {"sh", "bash", "console"}


def each_run():
    for page in filter(Path.exists, PAGES):  # A missing page fails the other tests.
        blocks = [block for block in blocks_of(page) if block.language in RUNNERS]
        with_nauty = [block for block in blocks if needs_nauty(block)]
        if others := [block for block in blocks if block not in with_nauty]:
            yield pytest.param(page, others, id=page.name)
        for block in with_nauty:
            name = f"{page.name}:{block.line}"
            yield pytest.param(page, [block], id=name, marks=pytest.mark.nauty)


def needs_nauty(block):
    code = split_shell(block)[1] if block.language in SHELLS else block.code
    return re.search(r"\bgeng\b|examples/dask", re.sub(r"(?m)(^| )# .*", "", code))


def run_page(page, blocks, folder):
    tools, work = folder / "bin", folder / "work"
    tools.mkdir()
    shutil.copytree(ROOT / "examples", work / "examples")
    (work / "libptg").symlink_to(ROOT)
    if geng := shutil.which("geng") or shutil.which("nauty-geng"):
        for name in ("geng", "nauty-geng"):
            (tools / name).symlink_to(geng)
    path = os.pathsep.join([str(tools), sysconfig.get_path("scripts"), os.environ["PATH"]])
    return subprocess.run(
        [sys.executable, snippets.__file__, page, *(str(block.line) for block in blocks)],
        cwd=work,
        env=os.environ | {"PATH": path, "MPLBACKEND": "agg", "PYTHONUTF8": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=300,
        check=False,
    )


def faults_in_set_up(command):
    words = shlex.split(command.removeprefix("sudo "))
    if words[0] == "make":
        phony = re.search(r"\.PHONY:((.*\\\n)*.*)", (ROOT / "Makefile").read_text())[1].split()
        return [word for word in words[1:] if re.fullmatch(r"\w[\w-]*", word) and word not in phony]
    if "pip" in words:
        project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
        extras = re.findall(r"[\w-]+", " ".join(re.findall(r"\[(.*?)\]", command)))
        # The package is installed from a path or from git. Its name may be another's on an index.
        by_name = [word for word in words if re.fullmatch(r"(lib)?ptg(\[.*\])?", word)]
        return by_name + [
            extra for extra in extras if extra not in project["optional-dependencies"]
        ]
    return []


@pytest.mark.parametrize(("page", "blocks"), list(each_run()))
def test_snippets_run(page, blocks, tmp_path):
    run = run_page(page, blocks, tmp_path)
    assert run.returncode == 0, run.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_what_is_not_run_is_prose_or_sound_set_up(page):
    for block in blocks_of(page):
        assert block.language in {*RUNNERS, *PROSE}, f"line {block.line}: unknown language"
        for command in split_shell(block)[0] if block.language in SHELLS else ():
            assert not faults_in_set_up(command), f"line {block.line}: {command}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    prose = re.sub(r"`[^`]*`", "", snippets.FENCE.sub("", page.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(
    "markdown",
    [
        "```python\nassert 1 == 2\n```",
        "```python\nprint(1)\n```\n\n```text\n2\n```",
        "```pycon\n>>> 1\n2\n```",
        "```sh\nfalse\ntrue\n```",
        "```sh\nfalse && make\nfalse | make --version\n```",
        "```console\n$ echo 1\n2\n```",
        "```console\n$ false\n```",
        "- In a list:\n\n  ```c\n  int f(void) { return g; }\n  ```",
        "```c\nint main(void) { return 1; }\n```",
    ],
)
def test_a_wrong_snippet_fails(markdown, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(markdown)
    run = run_page(page, blocks_of(page), tmp_path)
    assert run.returncode == 1
    assert "AssertionError" in run.stdout


@pytest.mark.parametrize(
    "command", ["make nonsense", 'pip install ".[nonsense]"', "pip install ptg"]
)
def test_wrong_set_up_is_caught(command):
    assert snippets.SET_UP.match(command)
    assert faults_in_set_up(command)
