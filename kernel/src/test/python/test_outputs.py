"""Pictures, animation and sound, as a client and nbconvert receive them."""

import subprocess
import sys
from pathlib import Path

import nbformat
from harness import Client
from PIL import ImageSequence

DRAWING = "HGR\nFOR X=0 TO 255:PLOT X,X/2:NEXT"
TUNE = "TEMPO 255,1,1:SOUND 73,100,1:SOUND 0,0,1"


def test_a_running_picture_is_updated_in_place(kernel: Client) -> None:
    kernel.run("%machine mc1000")
    request = kernel.start(
        "10 HGR\n20 PLOT RND(1)*9,RND(1)*9:UNPLOT RND(1)*9,RND(1)*9:GOTO 20\nRUN"
    )
    published = kernel.until(request, "update_display_data")
    kernel.manager.interrupt_kernel()
    published += kernel.result(request).published
    pictures = [each for each in published if "image/png" in each["content"].get("data", {})]
    assert [each["msg_type"] for each in pictures].count("display_data") == 1
    assert len({each["content"]["transient"]["display_id"] for each in pictures}) == 1


def test_an_animation_ends_on_its_default_image(kernel: Client) -> None:
    kernel.run("%machine mc1000")
    animation = kernel.run("%record\n" + DRAWING).picture
    frames = [frame.convert("RGB").tobytes() for frame in ImageSequence.Iterator(animation)]
    still = kernel.run("%screen").picture
    assert still.size == (512, 384)
    assert frames[0] == frames[-1] == still.convert("RGB").tobytes() != frames[1]


def test_nbconvert_runs_a_notebook_the_same_way_twice(tmp_path: Path) -> None:
    cells = ['%input ADA\n10 INPUT N$:PRINT "HELLO ";N$\nRUN', DRAWING, TUNE]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(each) for each in cells])
    notebook.metadata.kernelspec = {"name": "tenprint-mc1000", "display_name": "MC1000"}
    nbformat.write(notebook, tmp_path / "lesson.ipynb")
    first, second = (export(tmp_path / "lesson.ipynb") for _ in range(2))
    assert "HELLO ADA" in first
    assert 'src="data:image/png;base64,' in first
    assert 'src="data:audio/wav;base64,' in first
    assert first == second


def export(notebook: Path) -> str:
    command = [sys.executable, "-m", "nbconvert", "--execute", "--to", "html", "--stdout"]
    return subprocess.check_output([*command, notebook], encoding="utf-8")
