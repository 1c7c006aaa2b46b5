"""What the template `tenprint` writes, and what it keeps out."""

import json
from pathlib import Path
from typing import Any

import nbformat
import pytest
from bs4 import BeautifulSoup
from live_page import code, export, exporter, write
from nbformat.v4 import new_markdown_cell
from PIL import Image
from traitlets.config import Config

pytestmark = pytest.mark.usefixtures("built_package")


def parse(page: Path) -> tuple[BeautifulSoup, dict[str, Any]]:
    soup = BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser")
    return soup, json.loads(soup.select("#tenprint-data")[0].text)


def test_it_executes_in_the_dark_and_leaves_out_what_is_tagged(tmp_path: Path) -> None:
    (tmp_path / "marks.bas").write_text("10 REM")
    tagged = [code("%load marks.bas", "solution"), code("A=12345:PRINT A+1", "hide")]
    config = Config()
    config.ExecutePreprocessor.enabled = True
    config.TagRemovePreprocessor.remove_cell_tags = {"solution"}
    config.TagRemovePreprocessor.remove_input_tags = {"hide"}
    notebook = write(tmp_path / "a.ipynb", "gwbasic", "PRINT 6*7", *tagged)
    soup, data = parse(export(notebook, exporter(config=config, theme="dark")))
    assert [box.text.strip() for box in soup.select(".jp-RenderedText")] == ["42", "12346"]
    assert soup.select('body[data-jp-theme-light="false"]')
    assert [cell["source"] for cell in data["notebook"]["cells"]] == ["PRINT 6*7"]
    assert data["files"] == {}
    assert "A=12345" not in soup.select("main")[0].text
    assert soup.select("script[src], link[href^=http]") == []


def test_text_cells_bring_their_pictures_and_link_to_pages(tmp_path: Path) -> None:
    Image.new("RGB", (2, 2)).save(tmp_path / "my map.png")
    text = "![map](my%20map.png) [next](b.ipynb#Top) [far](https://example.org/c.ipynb)"
    soup, _ = parse(
        export(write(tmp_path / "a.ipynb", "meg4", new_markdown_cell(text), "x = 1"), exporter())
    )
    assert str(soup.select("main img")[0]["src"]).startswith("data:image/png;base64,")
    links = [link["href"] for link in soup.select("main a")]
    assert links == ["b.html#Top", "https://example.org/c.ipynb"]


def test_an_old_notebook_gets_ids_and_a_missing_file_is_named(
    tmp_path: Path, caplog: pytest.LogCaptureFixture
) -> None:
    path = write(tmp_path / "a.ipynb", "basic64k", "%load gone.bas", "RUN")
    old = json.loads(path.read_bytes()) | {"nbformat_minor": 2}
    for cell in old["cells"]:
        del cell["id"]
    path.write_text(json.dumps(old))
    _, data = parse(export(path, exporter()))
    nbformat.validate(data["notebook"])
    assert len(data["roles"]) == 2
    assert "The page has no file for `%load gone.bas`" in caplog.text


@pytest.mark.parametrize("metadata", [{}, {"kernelspec": {"name": "python3", "display_name": "P"}}])
def test_another_kernels_notebook_is_refused(metadata: dict[str, Any]) -> None:
    with pytest.raises(SystemExit, match="is not a Tenprint notebook.*leave out --template"):
        exporter().from_notebook_node(nbformat.v4.new_notebook(metadata=metadata))
