"""Pictures, animation and sound, as a client and nbconvert receive them."""

import base64
import io
import re
import subprocess
import sys
import wave
from pathlib import Path

import nbformat
from harness import Client
from PIL import ImageSequence

DRAWING = "HGR\nFOR X=0 TO 255:PLOT X,X/2:NEXT"
TUNE = "TEMPO 255,1,1:SOUND 73,100,1:SOUND 0,0,1"
NOISE = """%frames 30
SUB loop
  FOR i = 1 TO 16000
    pset(RND * 255, RND * 320, RND * 200)
  NEXT i
END SUB"""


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


def test_a_long_sound_arrives_whole_and_before_its_note(kernel: Client) -> None:
    kernel.run("%machine ossint")
    sound, note = kernel.run("%seconds 130\n10 SOUND 0,121,10,8\n20 A=1-A:GOTO 20\nRUN").bundles[:2]
    with wave.open(io.BytesIO(base64.b64decode(re.split('[,"]', sound["text/html"])[2]))) as wav:
        assert len(wav.readframes(wav.getnframes())) == 120 * 2 * wav.getframerate()
    assert "cut off" in note["text/plain"]


def test_a_large_animation_takes_its_pictures_place(kernel: Client) -> None:
    kernel.run("%machine meg4")
    result = kernel.run(NOISE)
    assert len(base64.b64decode(result.bundles[-1]["image/png"])) > 2**20
    assert len(result.contents("display_data")) == 1
    # The default image, and the blank screen that shows while the slow first frame is drawn.
    assert len(list(ImageSequence.Iterator(result.picture))) == 2 + 30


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
