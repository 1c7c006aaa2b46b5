"""Finds the pages that a notebook leads to, for the quick start's export."""

from __future__ import annotations

import json
import re
from pathlib import Path

LINK = re.compile(r"\]\(([\w.-]+)\.(ipynb|md)(?=[)#])")


def gather(first: Path) -> list[Path]:
    """The notebook, and those beside it that its links reach, directly or not.

    It changes the folder: each linked Markdown file becomes a notebook, so that it gets a page too.
    """
    found = [first]
    for path in found:
        text = path.read_text(encoding="utf-8")
        for stem, extension in LINK.findall(text):
            source, notebook = (path.with_name(f"{stem}.{end}") for end in (extension, "ipynb"))
            if source.exists() and notebook not in found:
                if extension == "md":
                    notebook.write_text(_as_notebook(source, first), encoding="utf-8")
                found.append(notebook)
        path.write_text(LINK.sub(r"](\1.ipynb", text), encoding="utf-8")
    return found


def _as_notebook(markdown: Path, model: Path) -> str:
    """A notebook of one text cell, with the model's kernel."""
    notebook = json.loads(model.read_bytes())
    source = markdown.read_text(encoding="utf-8")
    notebook["cells"] = [{"cell_type": "markdown", "id": "text", "metadata": {}, "source": source}]
    return json.dumps(notebook)
