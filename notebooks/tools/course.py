"""Executes the course's notebooks.

As a script, it saves fresh outputs in the notebooks that it is given, or in all of them.
"""

import os
import sys
import tempfile
from pathlib import Path

import nbformat
from harness import TIMEOUT, tenprint
from nbclient import NotebookClient
from nbformat import NotebookNode

FOLDER = Path(__file__).resolve().parents[1]
TOUR = FOLDER / "tour.ipynb"
LESSONS = sorted(FOLDER.glob("[0-9]*.ipynb"))
NOTEBOOKS = [*LESSONS, TOUR]


def read(path: Path) -> NotebookNode:
    notebook: NotebookNode = nbformat.read(path, as_version=4)
    return notebook


def execute(notebook: NotebookNode, folder: Path) -> NotebookNode:
    """Does a Run All in `folder`, and keeps nothing that depends on the computer's speed."""
    NotebookClient(
        notebook,
        timeout=TIMEOUT,
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": folder}},
    ).execute()
    for cell in code_cells(notebook):
        cell.outputs = join_batches(cell.outputs)
    return notebook


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def tagged(cell: NotebookNode, tag: str) -> bool:
    return tag in cell.metadata.get("tags", [])


def join_batches(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Joins neighbouring text, as JupyterLab does. nbclient's own joining reorders outputs."""
    joined: list[NotebookNode] = []
    for output in outputs:
        if joined and output.output_type == joined[-1].output_type == "stream":
            joined[-1].text += output.text
        else:
            joined.append(output)
    return joined


def refresh(paths: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        tenprint("install", "--prefix", scratch).check_returncode()
        os.environ["JUPYTER_PATH"] = str(Path(scratch, "share", "jupyter"))
        for path in paths:
            notebook = execute(read(path), Path(tempfile.mkdtemp(dir=scratch)))
            # Learners have the Python package, whose lexers are named after the kernels.
            notebook.metadata.language_info.pygments_lexer = notebook.metadata.kernelspec.name
            nbformat.write(notebook, path)


if __name__ == "__main__":
    refresh([Path(name) for name in sys.argv[1:]] or NOTEBOOKS)
