"""Exports live pages in this process, and opens them from disk with no network."""

from __future__ import annotations

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import grammar
import nbformat
import pytest
import tenprint
from harness import JAR, JAVA
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from playwright.sync_api import Browser, Locator, Page, expect
from tenprint import archive

PACKAGE = Path(tenprint.__file__).parent
TEMPLATES = PACKAGE.parent / "nbconvert" / "templates"


@contextmanager
def package_as_built(folder: Path) -> Iterator[None]:
    """Gives the package's source the jar and the grammars that a wheel would have."""
    subprocess.run([JAVA, "-cp", JAR, "tenprint.cli.WheelParts", folder], check=True)
    (folder / "grammars.json").write_text(grammar.as_json(folder / "vocabulary.json"))
    (folder / "lexers.py").write_bytes((PACKAGE / "lexers.py").read_bytes())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tenprint, "__path__", [str(folder), *tenprint.__path__])
        patch.setattr(archive, "JAR", str(JAR))
        patch.setattr(archive, "JVM_FILES", str(folder / "jvm"))
        yield


def code(source: str, *tags: str, **fields: Any) -> NotebookNode:
    cell: NotebookNode = nbformat.v4.new_code_cell(source, metadata={"tags": list(tags)}, **fields)
    return cell


def write(path: Path, machine: str, *cells: str | NotebookNode) -> Path:
    """Writes a notebook. A string stands for a code cell."""
    kernel = {"name": f"tenprint-{machine}", "display_name": machine, "language": "basic"}
    made = [code(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(nbformat.v4.new_notebook(cells=made, metadata={"kernelspec": kernel}), path)
    return path


def exporter(**options: Any) -> HTMLExporter:
    basedirs = [str(TEMPLATES)]
    return HTMLExporter(template_name="tenprint", extra_template_basedirs=basedirs, **options)


def export(notebook: Path, using: HTMLExporter, folder: Path | None = None) -> Path:
    page = (folder or notebook.parent) / f"{notebook.stem}.html"
    page.write_text(using.from_filename(str(notebook))[0], encoding="utf-8")
    return page


@contextmanager
def offline_tab(browser: Browser, **options: Any) -> Iterator[Page]:
    """Fails if the page throws, or so much as asks for anything on the network."""
    complaints: list[str] = []
    with browser.new_context(offline=True, **options) as context:
        tab = context.new_page()
        tab.on("pageerror", lambda error: complaints.append(str(error)))
        tab.on(
            "request", lambda sent: complaints.append(sent.url) if "http" in sent.url[:4] else None
        )
        yield tab
    assert complaints == []


def button(within: Page | Locator, name: str) -> Locator:
    return within.get_by_role("button", name=name, exact=True)


class Reader:
    """Somebody who uses a live page. Cells are counted from 0, and only code cells count."""

    def __init__(self, tab: Page, using: HTMLExporter, folder: Path) -> None:
        self.tab, self.using, self.folder = tab, using, folder
        self.bar = tab.locator(".tenprint-bar")

    def open(self, machine: str, *cells: str | NotebookNode, name: str = "lesson") -> None:
        notebook = write(self.folder / f"{name}.ipynb", machine, *cells)
        self.tab.goto(export(notebook, self.using).as_uri())

    def cell(self, index: int) -> Locator:
        return self.tab.locator(".jp-CodeCell").nth(index)

    def editor(self, index: int) -> Locator:
        return self.cell(index).locator("textarea")

    def outputs(self, index: int) -> Locator:
        return self.cell(index).locator(".jp-Cell-outputWrapper")

    def start(self, index: int) -> None:
        button(self.cell(index), "Run").click()

    def run(self, index: int) -> Locator:
        self.start(index)
        self.wait()
        return self.outputs(index)

    def wait(self) -> None:
        expect(button(self.bar, "Stop")).to_be_disabled()

    def download(self, label: str) -> Path:
        with self.tab.expect_download() as started:
            button(self.bar, label).click()
        saved = self.folder / "downloads" / started.value.suggested_filename
        started.value.save_as(saved)
        return saved
