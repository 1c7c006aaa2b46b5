"""Jupyter's own tools export and run the tour, and the checks that teachers are shown work."""

import base64
import io
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from course import FOLDER, code_cells, read
from harness import TIMEOUT, Client
from lab import Lab, assert_moves_and_plays
from PIL import Image
from playwright.sync_api import expect

GREETING = "HELLO FROM 1985!"
PNG = re.compile(r'src="data:image/png;base64,([^"]+)"')
SOUND = re.compile(r'src="data:audio/wav;base64,[^"]+">\s*\[Sound, [\d.]+ seconds]\s*</audio>')


@pytest.fixture
def tour(tmp_path: Path) -> Path:
    return Path(shutil.copy(FOLDER / "tour.ipynb", tmp_path))


def run(module: str, *arguments: str | Path, typed: str = "") -> str:
    command = [sys.executable, "-m", module, *arguments]
    return subprocess.check_output(command, input=typed, encoding="utf-8", timeout=2 * TIMEOUT)


def export(notebook: Path, kind: str, *options: str) -> str:
    return run("nbconvert", "--to", kind, "--stdout", *options, notebook)


def pictures(notebook: Path) -> list[bytes]:
    outputs = [output for cell in code_cells(read(notebook)) for output in cell.outputs]
    forms = [output.get("data", {}) for output in outputs]
    return [base64.b64decode(form["image/png"]) for form in forms if "image/png" in form]


@pytest.mark.parametrize("kind", ["html", "slides"])
def test_a_page_holds_the_pictures_and_the_sound(tour: Path, kind: str) -> None:
    page = export(tour, kind)
    assert GREETING in page
    assert [base64.b64decode(png) for png in PNG.findall(page)] == pictures(tour)
    assert SOUND.search(page)


def test_markdown_has_the_pictures_beside_it(tour: Path) -> None:
    run("nbconvert", "--to", "markdown", tour)
    assert SOUND.search(tour.with_suffix(".md").read_text(encoding="utf-8"))
    files = (tour.parent / "tour_files").glob("*.png")
    assert {file.read_bytes() for file in files} == set(pictures(tour))


def test_a_script_is_the_cells_in_a_bas_file(tour: Path) -> None:
    run("nbconvert", "--to", "script", tour)
    script = tour.with_suffix(".bas").read_text(encoding="utf-8")
    assert script.split() == " ".join(cell.source for cell in code_cells(read(tour))).split()


def test_a_handout_leaves_the_answers_out(tour: Path) -> None:
    page = export(tour, "markdown", "--TagRemovePreprocessor.remove_cell_tags=answer")
    assert "Your turn" in page
    assert "Show an answer" not in page


def test_jupytext_keeps_the_cells_and_jupyter_execute_runs_them(tour: Path) -> None:
    markdown, back = tour.with_suffix(".md"), tour.with_name("back.ipynb")
    run("jupytext", "--to", "myst", tour)
    run("jupytext", "--output", back, markdown)
    run("jupyter", "execute", "--inplace", back)
    old, new = (code_cells(read(path)) for path in (tour, back))
    assert [cell.source for cell in new] == [cell.source for cell in old]
    assert len(pictures(back)) == len(pictures(tour))


def test_papermill_runs_the_tour(tour: Path) -> None:
    done = tour.with_name("done.ipynb")
    run("papermill", "--no-progress-bar", tour, done)
    assert code_cells(read(done))[0].outputs[0].text.startswith(GREETING)
    assert any("acTL" in png.decode("latin-1") for png in pictures(done))
    assert {Image.open(io.BytesIO(png)).width for png in pictures(done)} == {512, 640}


def test_the_console_runs_a_program(kernel: Client) -> None:
    """It joins a running kernel: piped lines can outrun its subscription to a new one's output."""
    options = ["--simple-prompt", "--no-confirm-exit", "--existing", kernel.manager.connection_file]
    typed = "%machine mc1000\n10 PRINT 6*7\nRUN\nTEMPO 9,1,1:SOUND 64,90,1\n"
    shown = run("jupyter_console", *options, typed=typed)
    assert " 42 " in shown
    assert "[Sound, " in shown


def test_an_exported_page_moves_and_plays(lab: Lab, tour: Path) -> None:
    run("nbconvert", "--to", "html", tour)
    assert lab.page.context.browser
    with lab.page.context.browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto(tour.with_suffix(".html").as_uri())
        assert_moves_and_plays(page)
        expect(page.locator(".jp-RenderedImage img").first).to_have_css("width", "512px")
