"""Redraws every picture in the README and the docs, with the jar that was last built."""

import os
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import extension
import grammar
import manual
from harness import JAR, JAVA, tenprint
from kernel_fixtures import launch
from lab import CHROMIUM, Lab, serve
from playwright.sync_api import ViewportSize, sync_playwright

IMAGES = manual.ROOT / "docs" / "images"

DRAWING = """10 SCREEN 1
20 FOR R=5 TO 95 STEP 6
30 CIRCLE (160,100),R,1+R MOD 3
40 NEXT R
RUN"""
TUNE = 'PLAY "T180 O2 L8 CEG>C"'
MISTAKE = "PRINT SQRT(9)"


def draw_examples(scratch: Path) -> None:
    with ExitStack() as cleanup:
        kernel = launch(cleanup, "bootbasic", scratch)
        for page in manual.PAGES:
            for example, result in manual.run(page, kernel):
                if example.image:
                    example.image.write_bytes(result.png)


def photograph_notebook(scratch: Path) -> None:
    subprocess.run([JAVA, "-cp", JAR, "tenprint.cli.WheelParts", scratch], check=True)
    extensions = scratch / "labextensions"
    extension.copy(extension.build(), extensions, grammar.as_json(scratch / "vocabulary.json"))
    with sync_playwright() as playwright, serve(scratch, extensions) as server:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        lab = Lab(browser.new_page(viewport=ViewportSize(width=1150, height=1000)), server)
        lab.open("gwbasic", DRAWING, TUNE, MISTAKE)
        for index in range(3):
            lab.run(index)
        lab.page.locator(".jp-NotebookPanel").screenshot(path=IMAGES / "notebook.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        tenprint("install", "--prefix", folder).check_returncode()
        os.environ["JUPYTER_PATH"] = str(Path(folder, "share", "jupyter"))
        draw_examples(Path(tempfile.mkdtemp(dir=folder)))
        photograph_notebook(Path(tempfile.mkdtemp(dir=folder)))
