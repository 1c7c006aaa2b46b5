"""Each lesson's live export gives its saved outputs, and the quick start's pages are all linked."""

import base64
import re
import shutil
from array import array
from collections.abc import Sequence
from pathlib import Path

import linked_pages
import pytest
from bs4 import BeautifulSoup
from course import FOLDER, NOTEBOOKS, TOUR, code_cells, read
from live_page import Reader, button, export
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from test_course import STALE, comparable

WAV = re.compile(r"audio/wav;base64,([^\"]+)")


@pytest.fixture(scope="module")
def pages(live_exporter: HTMLExporter, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder with what `quickstart --export` writes."""
    copy = shutil.copytree(FOLDER, tmp_path_factory.mktemp("course") / "notebooks")
    folder = tmp_path_factory.mktemp("pages")
    for notebook in linked_pages.gather(copy / TOUR.name):
        export(notebook, live_exporter, folder)
    return folder


def samples(output: NotebookNode) -> Sequence[int]:
    """A sound's WAV as 16-bit numbers, and nothing for any other output."""
    wav = WAV.search(output.get("data", {}).get("text/html", ""))
    return array("h", base64.b64decode(wav[1]) if wav else b"")


def assert_same(live: NotebookNode, saved: NotebookNode) -> None:
    """A browser's sines differ in their last bit, which may move a sample by one step."""
    if heard := samples(saved):
        assert max(abs(a - b) for a, b in zip(samples(live), heard, strict=True)) <= 1
    else:
        assert comparable(live) == comparable(saved), STALE


def test_every_link_leads_to_a_page(pages: Path) -> None:
    names = {page.name for page in pages.iterdir()}
    assert names == {"README.html", *(f"{notebook.stem}.html" for notebook in NOTEBOOKS)}
    for page in pages.iterdir():
        text = page.read_text(encoding="utf-8")
        main = BeautifulSoup(text[text.index("<main>") : text.index("</main>")], "html.parser")
        links = {str(link["href"]).partition("#")[0] for link in main.select("a[href]")}
        assert {link for link in links if link and ":" not in link} <= names, page.name


@pytest.mark.parametrize("notebook", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_live_page_gives_the_saved_outputs(reader: Reader, pages: Path, notebook: Path) -> None:
    reader.tab.goto((pages / f"{notebook.stem}.html").as_uri() + "?unattended")
    button(reader.bar, "Run all").click()
    reader.wait()
    live = read(reader.download("Download notebook"))
    for new, old in zip(code_cells(live), code_cells(read(notebook)), strict=True):
        assert len(new.outputs) == len(old.outputs), old.source
        for pair in zip(new.outputs, old.outputs, strict=True):
            assert_same(*pair)
