"""The step of an export that the template's `conf.json` adds. It comes after tag removal."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from nbconvert.preprocessors import Preprocessor
from nbformat import NotebookNode

from ..lexers import GRAMMARS
from .live import LivePage

KERNEL_PREFIX = "tenprint-"


class LivePreprocessor(Preprocessor):
    """Gives the template a `LivePage`, as `resources.page`."""

    def preprocess(
        self, nb: NotebookNode, resources: dict[str, Any]
    ) -> tuple[NotebookNode, dict[str, Any]]:
        name = resources["metadata"].get("name") or "notebook"
        folder = Path(resources["metadata"].get("path") or ".")
        # Cells have had ids since format 4.5, and the page finds them by those.
        nb.nbformat_minor = max(nb.nbformat_minor, 5)
        for index, cell in enumerate(nb.cells):
            cell.setdefault("id", f"cell-{index}")
        # The page has no use for a saved widget, whose still picture is shown in its place.
        nb.metadata.pop("widgets", None)
        for output in (output for cell in nb.cells for output in cell.get("outputs", [])):
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
        resources["page"] = LivePage(nb, name, folder, _machine(nb, name), self.log)
        return nb, resources


def _machine(notebook: NotebookNode, name: str) -> str:
    """nbconvert would print a traceback for any exception but `SystemExit`."""
    kernel: str = notebook.metadata.get("kernelspec", {}).get("name", "")
    machine = kernel.removeprefix(KERNEL_PREFIX)
    if kernel.startswith(KERNEL_PREFIX) and machine in GRAMMARS:
        return machine
    kernels = ", ".join(KERNEL_PREFIX + machine for machine in GRAMMARS)
    raise SystemExit(
        f"{name} is not a Tenprint notebook: "
        + (f"its kernel is {kernel}." if kernel else "it names no kernel.")
        + f" The template tenprint needs one of {kernels}."
        + " For a page that does not run, leave out --template."
    )
