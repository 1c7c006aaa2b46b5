"""Redraws every picture in the README and the docs, with the jar that was last built."""

import os
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import extension
import grammar
import live_page
import manual
from harness import JAR, JAVA, tenprint
from kernel_fixtures import launch
from lab import CHROMIUM, Lab, serve
from playwright.sync_api import Browser, ViewportSize, expect, sync_playwright
from test_lab_play import await_pixel

IMAGES = manual.ROOT / "docs" / "images"
MARGIN = 10

DRAWING = """10 SCREEN 7
20 FOR R=4 TO 96 STEP 4
30 CIRCLE (160,100),R,9+R MOD 7,,,1
40 NEXT R
RUN"""
TUNE = 'PLAY "T180 O2 L4 CDEC CDEC EFG2"'
MISTAKE = 'PRNT "HELLO"'


def draw_examples(scratch: Path) -> None:
    with ExitStack() as cleanup:
        kernel = launch(cleanup, "bootbasic", scratch)
        for page in manual.PAGES:
            for example, result in manual.run(page, kernel):
                if example.image:
                    example.image.write_bytes(result.png)


def photograph_notebook(lab: Lab) -> None:
    lab.open("gwbasic", DRAWING, TUNE, MISTAKE)
    for index in range(3):
        lab.run(index)
    panel = lab.page.locator(".jp-NotebookPanel").bounding_box()
    last = lab.cell(2).bounding_box()
    assert panel and last
    panel["height"] = last["y"] + last["height"] + MARGIN - panel["y"]
    lab.page.screenshot(path=IMAGES / "notebook.png", clip=panel)
    lab.close()


def photograph_player(lab: Lab) -> None:
    lab.open("meg4", manual.examples(manual.ROOT / "docs" / "play.md")[0].code)
    lab.start(0)
    await_pixel(lab.output(0).locator("canvas"), 160, 100, lit=True)
    lab.output(0).locator(".jp-OutputArea-output").first.screenshot(path=IMAGES / "player.png")
    lab.close()


def photograph_live_page(browser: Browser, scratch: Path) -> None:
    with live_page.package_as_built(scratch):
        lesson = manual.ROOT / "notebooks" / "02-loops.ipynb"
        page = live_page.export(lesson, live_page.exporter(), scratch)
    tab = browser.new_page(viewport=ViewportSize(width=1000, height=700))
    tab.goto(page.as_uri())
    expect(live_page.button(tab, "Run all")).to_be_visible()
    tab.screenshot(path=IMAGES / "live-page.png")


def photograph_lab(browser: Browser, scratch: Path) -> None:
    subprocess.run([JAVA, "-cp", JAR, "tenprint.cli.WheelParts", scratch], check=True)
    extensions = scratch / "labextensions"
    extension.copy(extension.build(), extensions, grammar.as_json(scratch / "vocabulary.json"))
    with serve(scratch, extensions) as server:
        lab = Lab(browser.new_page(viewport=ViewportSize(width=1150, height=1200)), server)
        photograph_notebook(lab)
        photograph_player(lab)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        tenprint("install", "--prefix", folder).check_returncode()
        os.environ["JUPYTER_PATH"] = str(Path(folder, "share", "jupyter"))
        draw_examples(Path(tempfile.mkdtemp(dir=folder)))
        with sync_playwright() as playwright:
            chromium = playwright.chromium.launch(executable_path=CHROMIUM)
            photograph_lab(chromium, Path(tempfile.mkdtemp(dir=folder)))
            photograph_live_page(chromium, Path(tempfile.mkdtemp(dir=folder)))
