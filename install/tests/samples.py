"""Notebooks for the tests to run, and the examples in the manual."""

import json
import re
from pathlib import Path
from typing import Any

DOCS = Path(__file__).resolve().parents[2] / "docs"

Cell = dict[str, Any]


def examples(page: str, language: str) -> list[str]:
    text = (DOCS / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)\n```", text, re.DOTALL)


def cell(id: str, source: str, **metadata: object) -> Cell:
    unrun: Cell = {"outputs": [], "execution_count": None}
    return {"cell_type": "code", "id": id, "source": source, "metadata": metadata, **unrun}


def write(file: Path, *cells: Cell, machine: str = "gwbasic") -> Path:
    kernel = {"name": f"tenprint-{machine}", "language": "basic", "display_name": machine}
    version = {"nbformat": 4, "nbformat_minor": 5}
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps({"cells": cells, "metadata": {"kernelspec": kernel}, **version}))
    return file
