"""One-file games, written by the jar alone and opened from disk with no network."""

import io
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pytest
from harness import tenprint
from lab import eventually
from live_page import button, offline_tab, write
from PIL import Image, ImageChops
from playwright.sync_api import Browser, Page, expect

# Each asks for a number, and divides by zero if that is 7. The page shows errors as text.
ASKING = {
    "mc1000": "10 INPUT N\n20 PRINT 1/(N-7)",
    "basic64k": "10 INPUT N\n20 PRINT 1\\(N-7)",
    "bootbasic": "10 input n\n20 print 1/(n-7)",
    "ossint": "10 INPUT N\n20 PRINT 1/(N-7)",
    "atari": '10 OPEN #1,4,0,"D:SEVEN.TXT":INPUT #1,S\n20 INPUT N\n30 PRINT 1/(N-S)',
    "gwbasic": '10 OPEN "I",1,"SEVEN.TXT":INPUT #1,S\n20 INPUT N\n30 IF N=S THEN ERROR 11',
    "meg4": 'SUB setup\n INPUT "N", n%\n PRINT 1 MOD (n% - 7)\nEND SUB',
}

# The sprite is in the console's memory, and in no line of the program.
SPRITE = "%%sprites 1\n" + "rrrrrrrr\n" * 8
STEERED = """SUB loop
  cls(0)
  IF getpad%(0, BTN_R) THEN
    spr(100, 60, 1, 1, 1, 4, 0)
  END IF
END SUB"""


@pytest.fixture
def tab(browser: Browser) -> Iterator[Page]:
    with offline_tab(browser) as tab:
        yield tab


@pytest.fixture(scope="module")
def sprite_game(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A kernel of its own writes it, as Playwright may hold this process's event loop."""
    folder = tmp_path_factory.mktemp("game")
    notebook = write(folder / "a.ipynb", "meg4", SPRITE, f"%export sprite.html\n{STEERED}")
    subprocess.run([sys.executable, "-m", "jupyter", "execute", notebook], check=True)
    return folder / "sprite.html"


def start(tab: Page, page: Path) -> None:
    tab.goto(page.as_uri())
    expect(tab.locator("canvas")).to_have_count(0)
    button(tab, "Play").click()
    expect(tab.locator("canvas")).to_be_focused()


def answer(tab: Page, text: str) -> None:
    expect(tab.locator(".tenprint-typing")).to_be_visible()
    tab.keyboard.type(text + "\n")
    expect(tab.get_by_role("status")).to_have_text("The program has ended.")


def shows_red(tab: Page) -> bool:
    picture = Image.open(io.BytesIO(tab.locator("canvas").screenshot())).convert("RGB")
    red, green, _ = picture.split()
    return ImageChops.subtract(red, green, offset=-100).getbbox() is not None


@pytest.mark.parametrize("machine", ASKING)
def test_a_program_asks_on_its_screen_and_plays_again(
    tab: Page, tmp_path: Path, machine: str
) -> None:
    (tmp_path / "seven.txt").write_text("7\n")
    (tmp_path / "my ask.bas").write_text(ASKING[machine])
    written = tenprint("run", "--machine", machine, "--html", "a.html", "my ask.bas", cwd=tmp_path)
    assert written.returncode == 0, written.stderr
    start(tab, tmp_path / "a.html")
    answer(tab, "7")
    expect(tab.get_by_role("alert")).to_contain_text("zero", ignore_case=True)
    button(tab, "Play again").click()
    answer(tab, "8")
    expect(tab.get_by_role("alert")).to_be_empty()


def test_a_sprite_from_an_earlier_cell_is_steered(tab: Page, sprite_game: Path) -> None:
    start(tab, sprite_game)
    assert not shows_red(tab)
    tab.keyboard.down("ArrowRight")
    eventually(lambda: shows_red(tab))
    button(tab, "Stop").click()
    expect(tab.get_by_role("status")).to_have_text("The program has ended.")
    expect(tab.get_by_role("alert")).to_be_empty()


def test_a_long_listing_loads(tab: Page, tmp_path: Path) -> None:
    """A regular expression that recurses for each byte would overflow a browser's small stack."""
    remarks = "".join(f"{line} REM PADDING\n" for line in range(1, 6000))
    (tmp_path / "long.bas").write_text(remarks + "6000 INPUT N")
    tenprint("run", "--html", "a.html", "long.bas", cwd=tmp_path).check_returncode()
    start(tab, tmp_path / "a.html")
    answer(tab, "1")
    expect(tab.get_by_role("alert")).to_be_empty()


def test_a_tap_anywhere_starts_it_on_a_phone(browser: Browser, sprite_game: Path) -> None:
    with offline_tab(browser, viewport={"width": 360, "height": 640}, has_touch=True) as phone:
        phone.goto(sprite_game.as_uri())
        phone.get_by_role("heading", name="sprite").tap()
        expect(phone.get_by_label("Direction pad")).to_be_in_viewport(ratio=1)


def test_it_carries_the_licences_of_its_code(sprite_game: Path) -> None:
    page = sprite_game.read_text(encoding="utf-8")
    for words in ("MIT License", "Apache License", "Alexey Andreev", "Redistribution and use"):
        assert words in page


def test_a_lesser_browser_says_what_it_lacks(tab: Page, sprite_game: Path) -> None:
    tab.add_init_script("delete WebAssembly.Suspending")
    tab.goto(sprite_game.as_uri())
    expect(tab.get_by_role("alert")).to_contain_text("This browser cannot run BASIC")
