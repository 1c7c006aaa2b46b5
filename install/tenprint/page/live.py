"""What the template calls. `web/src/main/ts/page/data.ts` describes the data that it writes."""

from __future__ import annotations

import base64
import json
from dataclasses import dataclass
from logging import Logger, LoggerAdapter
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import pygments
from nbformat import NotebookNode
from pygments.formatters import HtmlFormatter
from pygments.token import STANDARD_TYPES

from .. import archive, lexers
from . import markdown
from .survey import survey

SCRIPTS = """\
<script type="application/json" id="tenprint-data">{data}</script>
<script type="application/octet-stream" id="tenprint-engine">{engine}</script>
<script>{script}</script>"""


@dataclass
class LivePage:
    notebook: NotebookNode
    name: str
    folder: Path
    machine: str
    log: Logger | LoggerAdapter[Logger]

    def highlight(self, source: str) -> str:
        """nbconvert's own filter knows no machine until the notebook has been run and saved."""
        lexer = getattr(lexers, self.machine)(stripnl=False)
        return str(pygments.highlight(source, lexer, HtmlFormatter()))

    def self_contained(self, html: str) -> str:
        return markdown.self_contained(html, self.folder, self.log.warning)

    def folds(self, cell: NotebookNode, part: str) -> bool:
        """Whether a cell's "source" or "outputs" is an answer's, or collapsed in JupyterLab."""
        is_collapsed = cell.metadata.get("jupyter", {}).get(f"{part}_hidden", False)
        return bool(is_collapsed) or "answer" in _tags(cell)

    def summary(self, cell: NotebookNode) -> str:
        """What shows of a folded source."""
        return "Show an answer" if "answer" in _tags(cell) else _first_line(cell)

    def scripts(self, shown: dict[str, bool]) -> str:
        """`shown` is nbconvert's record of options such as `--no-input`."""
        cells = [cell for cell in self.notebook.cells if self._is_shown(cell, shown)]
        if not any(cell.cell_type == "code" for cell in cells):
            return ""
        with ZipFile(archive.JAR) as jar:
            return SCRIPTS.format(
                data=json.dumps(self._data(cells)).replace("<", "\\u003c"),
                engine=base64.b64encode(jar.read("tenprint/web/engine.wasm.gz")).decode(),
                script=jar.read("tenprint/web/page.js").decode(),
            )

    def _is_shown(self, cell: NotebookNode, shown: dict[str, bool]) -> bool:
        """What a teacher has removed must not be in the page's data either."""
        if cell.metadata.get("transient", {}).get("remove_source"):
            if cell.cell_type == "code":
                self.log.warning("A removed input cannot run in the page: %s", _first_line(cell))
            return False
        is_hidden_code = cell.cell_type == "code" and not shown["include_input"]
        return shown[f"include_{cell.cell_type}"] and not is_hidden_code

    def _data(self, cells: list[NotebookNode]) -> dict[str, Any]:
        code = [cell for cell in cells if cell.cell_type == "code"]
        found = survey(self.machine, [cell.source for cell in code], self.folder)
        if found.files:
            self.log.info("The page holds a copy of %s.", ", ".join(found.files))
        for note in found.notes:
            self.log.warning("%s", note)
        rules = lexers.GRAMMARS[self.machine]
        return {
            "name": self.name,
            "machine": self.machine,
            "files": found.files,
            "notebook": {**self.notebook, "cells": [_without_outputs(cell) for cell in cells]},
            "roles": {cell.id: _role(cell, found.self_running[i]) for i, cell in enumerate(code)},
            "grammar": [(STANDARD_TYPES[lexers.TOKENS[kind]], rule) for kind, rule in rules],
        }


def _role(cell: NotebookNode, self_running: bool) -> dict[str, bool]:
    failed = any(output.output_type == "error" for output in cell.outputs)
    return {
        "optional": bool(_tags(cell) & {"answer", "skip-execution"}),
        "mayFail": failed or "raises-exception" in _tags(cell),
        "selfRunning": self_running,
    }


def _without_outputs(cell: NotebookNode) -> dict[str, Any]:
    return {**cell, "outputs": []} if cell.cell_type == "code" else cell


def _first_line(cell: NotebookNode) -> str:
    return str(cell.source).strip().partition("\n")[0]


def _tags(cell: NotebookNode) -> set[str]:
    return set(cell.metadata.get("tags", []))
