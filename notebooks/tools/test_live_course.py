"""Each lesson's live export gives its saved outputs, and the quick start's pages are all linked."""

import base64
import io
import shutil
from pathlib import Path
from typing import Any

import linked_pages
import pytest
from bs4 import BeautifulSoup
from course import FOLDER, NOTEBOOKS, TOUR, code_cells, read
from live_page import Reader, button, export
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from PIL import Image, ImageSequence


@pytest.fixture(scope="module")
def pages(live_exporter: HTMLExporter, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder with what `quickstart --export` writes."""
    copy = shutil.copytree(FOLDER, tmp_path_factory.mktemp("course") / "notebooks")
    folder = tmp_path_factory.mktemp("pages")
    for notebook in linked_pages.gather(copy / TOUR.name):
        export(notebook, live_exporter, folder)
    return folder


def comparable(output: NotebookNode) -> dict[str, Any]:
    """The browser compresses a picture in its own way, so its frames are compared."""
    png = output.get("data", {}).get("image/png")
    if not png:
        return output
    picture = Image.open(io.BytesIO(base64.b64decode(png)))
    frames = [hash(frame.convert("RGB").tobytes()) for frame in ImageSequence.Iterator(picture)]
    return {**output, "data": {**output.data, "image/png": frames}}


def outputs(notebook: Path) -> list[list[dict[str, Any]]]:
    return [[comparable(each) for each in cell.outputs] for cell in code_cells(read(notebook))]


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
    assert outputs(reader.download("Download notebook")) == outputs(notebook)
