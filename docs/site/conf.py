"""Sphinx's settings for ``make docs``: the README, every page of docs/, and the Python reference.

The source folder is the repository's root, so that a page's links work here as they do there.
"""

from __future__ import annotations

import re
from pathlib import Path

from docutils import nodes
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

import ptg

project = "libptg"
release = ptg.__version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
include_patterns = ["README.md", "docs/**.md", "docs/site/reference.rst"]
root_doc = "README"

html_theme = "furo"
html_show_copyright = False
html_copy_source = False

myst_heading_anchors = 4
myst_enable_extensions = ["dollarmath"]
myst_fence_as_directive = ["math"]
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
maximum_signature_line_length = 88


def setup(app: Sphinx) -> None:
    app.connect("source-read", _add_contents)
    app.connect("autodoc-process-docstring", _keep_colons, priority=0)
    app.connect("doctree-read", _unlink_folders)
    app.connect("env-check-consistency", _require_public_names)


def _add_contents(app: Sphinx, page: str, source: list[str]) -> None:
    """List each folder's pages in the README's order. Sphinx warns of any that it leaves out."""
    if page == root_doc:
        links = re.findall(r"\]\((docs/[\w/-]+)\.md\)", source[0].partition("## Documentation")[2])
        groups: dict[str, list[str]] = {"guides": [], "reference": [], "mathematics": []}
        for link in links:
            groups.get(Path(link).parent.name, groups["reference"]).append(link)
        groups["reference"].append("docs/site/reference")
        for name, pages in groups.items():
            entries = "\n".join(pages)
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {name}\n\n{entries}\n```\n"


def _keep_colons(
    app: Sphinx, kind: str, name: str, item: object, options: object, lines: list[str]
) -> None:
    """Napoleon takes the words before an attribute's first colon for its type. Give it none."""
    if kind in ("attribute", "data", "property") and lines and lines[0]:
        lines[0] = f": {lines[0]}"


def _unlink_folders(app: Sphinx, page: nodes.document) -> None:
    """A link to a file becomes a download, but a folder has nothing to show."""
    for link in list(page.findall(pending_xref)):
        if (
            link["reftype"] == "myst"
            and Path(page["source"]).parent.joinpath(link["reftarget"]).is_dir()
        ):
            link.replace_self(link.children)


def _require_public_names(app: Sphinx, environment: BuildEnvironment) -> None:
    documented = environment.domains.python_domain.objects
    for module in (ptg, ptg.csr):
        for name in module.__all__:
            if f"{module.__name__}.{name}" not in documented:
                logging.getLogger(__name__).warning(f"the reference lacks {module.__name__}.{name}")
