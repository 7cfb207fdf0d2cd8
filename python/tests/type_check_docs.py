"""Type-checks the Python of the README, the docs and the docstrings: ``make lint`` runs this.

Each page or docstring becomes a program in an empty folder, where mypy finds ``ptg`` as it finds
any installed package. A page's program has the page's line numbers.
"""

import doctest
import subprocess
import sys
import tempfile
from pathlib import Path

from snippets import ROOT, blocks_of

import ptg

# What a user who is strict would choose, but a snippet needs no annotations and may reuse a name.
SETTINGS = """
[mypy]
strict = True
allow_untyped_defs = True
allow_untyped_calls = True
allow_redefinition = True

[mypy-igraph.*,pandas.*]
ignore_missing_imports = True
"""

# If the package had lost its types, every snippet would pass, and these comments would be unused.
MISTAKES = """
import ptg
ptg.recognize({}).wieghts  # type: ignore[attr-defined]
ptg.recognize({}).weights.append  # type: ignore[union-attr]
ptg.fit({}, effort="high")  # type: ignore[arg-type]
ptg.csr.recognize([0], []).weights.keys  # type: ignore[union-attr]
"""


def statements(text):
    """Each statement after a ``>>>``, with its line in the text."""
    return [(each.lineno, each.source) for each in doctest.DocTestParser().get_examples(text)]


def program_of(page):
    program = ""
    for block in blocks_of(page):
        if block.language in ("python", "pycon"):
            for line, code in statements(block.code) or [(0, block.code)]:
                program += "\n" * (block.line + line - program.count("\n")) + code
    return program


def docstring_programs():
    items = [getattr(module, name) for module in (ptg, ptg.csr) for name in module.__all__]
    ours = [item for item in items if getattr(item, "__module__", "").startswith("ptg")]
    for item in [ptg, *ours]:
        for test in doctest.DocTestFinder().find(item, module=False):
            if test.examples:
                code = "".join(example.source for example in test.examples)
                yield (
                    f"docstring_of_{getattr(item, '__module__', '')}.{test.name}",
                    f"import networkx as nx, ptg\n{code}",
                )


def main():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    programs = {page.name: program_of(page) for page in pages}
    programs |= dict(docstring_programs()) | {"mistakes": MISTAKES}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "mypy.ini").write_text(SETTINGS)
        for name, program in programs.items():
            Path(folder, f"{name.replace('.', '_')}.py").write_text(program, encoding="utf-8")
        command = [sys.executable, "-m", "mypy", "--cache-dir", ROOT / ".mypy_cache/docs", "."]
        return subprocess.run(command, cwd=folder, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
