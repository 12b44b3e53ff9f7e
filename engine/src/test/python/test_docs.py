"""The Python examples of the manual, and its notebook."""

import doctest
import re
from pathlib import Path

import nbclient
import nbformat
import pytest
import sfp
from ipykernel import kernelspec

ROOT = Path(__file__).resolve().parents[4]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

BLOCK = re.compile(
    r"^(<!-- not run: .{1,200}? -->\n+)?```python\n(.*?)^```$", re.M | re.S
)


def blocks(page):
    """Yields the first line and the text of each block that is to be run."""
    text = page.read_text()
    for match in BLOCK.finditer(text):
        if not match[1]:
            yield text.count("\n", 0, match.start(2)), match[2]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(blocks(page))], ids=lambda page: page.name
)
def test_the_examples_print_what_the_page_says(page, tmp_path, monkeypatch):
    """A page is one session, which starts in an empty directory."""
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    for line, text in blocks(page):
        test = doctest.DocTestParser().get_doctest(text, {}, "it", str(page), line)
        assert test.examples, f"line {line} starts a block without >>>"
        test.globs = names
        assert runner.run(test, clear_globs=False).failed == 0


def test_the_example_in_the_package():
    assert doctest.testmod(sfp) == (0, 3)


def test_the_notebook_runs_in_a_kernel_at_a_small_size(tmp_path, monkeypatch):
    kernelspec.install(prefix=str(tmp_path))  # A kernel of this very Python.
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "share" / "jupyter"))
    notebook = nbformat.read(ROOT / "docs" / "notebook.ipynb", 4)
    (sizes,) = [c for c in notebook.cells if "parameters" in c.metadata.get("tags", [])]
    sizes.source += "\nLAST, SIZE = 5, 2"
    resources = {"metadata": {"path": tmp_path}}
    nbclient.NotebookClient(notebook, resources=resources).execute()
    outputs = [out for cell in notebook.cells for out in cell.get("outputs", [])]
    kinds = {kind for out in outputs for kind in out.get("data", {})}
    assert {"image/svg+xml", "text/html", "image/png"} <= kinds
