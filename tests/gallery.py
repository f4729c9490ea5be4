"""Any sheet's form in JupyterLab in Chromium, one at a time."""

import tempfile
from contextlib import contextmanager
from pathlib import Path

import nbformat

from tests.browser import browser_page, run_notebook, server

_CELL = """
import ipywidgets, calc
from calc.ui.widgets import dispose
def swap(change):
    id, lang = change.new.split()
    (old,), holder.children = holder.children, [calc.form(id, lang=lang).add_class(f"sheet-{id}-{lang}")]
    for part in old.children[1:]:  # the first is the style sheet, which all forms share
        dispose(part)
holder, pick = ipywidgets.VBox([calc.form("steel-column")]), ipywidgets.Text().add_class("pick")
pick.observe(swap, "value")
ipywidgets.VBox([pick, holder])
"""


@contextmanager
def gallery(height=1000):
    """Gives a function that opens a sheet's form in place of the last one."""

    def open_form(id, lang="ru"):
        page.locator(".pick input").fill(f"{id} {lang}")
        form = page.locator(f".sheet-{id}-{lang}")
        form.locator(".epura-calculation math").first.wait_for(state="attached")
        form.evaluate("element => element.scrollIntoView()")
        page.wait_for_timeout(500)
        return form

    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(_CELL)], metadata={"kernelspec": kernel})
    with (
        tempfile.TemporaryDirectory() as home,
        browser_page(height=height) as page,
        server(Path(home), "lab", "book") as address,
    ):
        nbformat.write(notebook, Path(home) / "book" / "forms.ipynb")
        run_notebook(page, address, "forms.ipynb")
        yield open_form
