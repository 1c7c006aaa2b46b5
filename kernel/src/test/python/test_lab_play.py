"""%play in real JupyterLab."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

import pytest
from lab import Lab, eventually, serve
from playwright.sync_api import Browser, Locator, ViewportSize, expect

NOTEBOOKS = Path(__file__).resolve().parents[4] / "notebooks"

GAME = """%play
x = 0
SUB loop
  cls(0)
  IF getpad%(0, BTN_R) > 0 AND x < 100 THEN
    x = x + 4
  END IF
  frect(21, x, 90, x + 20, 110)
  IF getkey%(KEY_D) THEN
    frect(21, 0, 0, 20, 20)
  END IF
  IF getbtn%(BTN_L) THEN
    fcirc(21, inw%($16), inw%($18), 4)
  END IF
END SUB"""

# It waits for a key first, so that the view is up before the question however slow the page is.
GUESS = """%play
10 IF INKEY$="" THEN 10
20 INPUT "GUESS";G
30 IF G<>42 THEN PRINT "NO":GOTO 20
40 PRINT "YES"
RUN"""

# The colour of one of the MEG-4's 320 by 200 pixels. The canvas may be a multiple of that.
PIXEL = """(canvas, x, y) => {
    const scale = canvas.width / 320;
    return canvas.getContext("2d").getImageData(x * scale, y * scale, 1, 1).data;
}"""


def play(lab: Lab, machine: str, code: str) -> Locator:
    lab.open(machine, code)
    lab.start(0)
    screen = lab.output(0).locator("canvas")
    expect(screen).to_be_focused()
    return screen


def await_pixel(screen: Locator, x: int, y: int, lit: bool) -> None:
    screen.page.wait_for_function(
        f"""([canvas, x, y, lit]) => {{
            const [red, green, blue] = ({PIXEL})(canvas, x, y);
            return red + green + blue > 0 == lit;
        }}""",
        arg=[screen.element_handle(), x, y, lit],
    )


def test_keys_and_mouse_steer_a_game(lab: Lab) -> None:
    screen = play(lab, "meg4", GAME)
    keyboard = lab.page.keyboard
    await_pixel(screen, 10, 100, lit=True)
    keyboard.down("ArrowRight")
    await_pixel(screen, 110, 100, lit=True)
    keyboard.up("ArrowRight")

    # Twice D would delete the cell. It goes down as "d", and up as "D".
    keyboard.press("d")
    keyboard.down("KeyD")
    await_pixel(screen, 10, 10, lit=True)
    keyboard.down("Shift")
    keyboard.up("KeyD")
    keyboard.up("Shift")
    await_pixel(screen, 10, 10, lit=False)

    zoom = screen.evaluate("canvas => canvas.clientWidth / 320")
    screen.hover(position={"x": 250 * zoom, "y": 150 * zoom})
    lab.page.mouse.down()
    await_pixel(screen, 250, 150, lit=True)
    lab.page.mouse.up()

    # Leaving lets go of what is held.
    keyboard.down("d")
    await_pixel(screen, 10, 10, lit=True)
    keyboard.press("Shift+Tab")
    expect(lab.output(0).get_by_text("Click the screen to play")).to_be_visible()
    await_pixel(screen, 10, 10, lit=False)
    keyboard.up("d")

    lab.output(0).get_by_role("button", name="Stop").click()
    lab.wait(0)
    expect(lab.output(0).locator("img")).to_be_visible()
    saved = lab.saved()
    assert set(saved["cells"][0]["outputs"][0]["data"]) == {"image/png", "text/plain"}
    assert "widget" not in json.dumps(saved["metadata"])


def test_a_text_game_is_typed_on_its_screen_and_played_again(lab: Lab) -> None:
    lab.open("basic64k", GUESS, 'PRINT "NEXT CELL"')
    output, keyboard = lab.output(0), lab.page.keyboard
    lab.cell(0).locator(".jp-InputPrompt").click()
    keyboard.press("Shift+Enter")
    screen = output.locator("canvas")
    expect(screen).to_be_focused()
    keyboard.press("Space")
    expect(output.get_by_role("status")).to_have_text("GUESS?")
    place, asked = screen.bounding_box(), screen.screenshot()
    keyboard.type("39")
    keyboard.press("Backspace")
    eventually(lambda: screen.screenshot() != asked)
    keyboard.type("\n4")
    expect(output.locator(".tenprint-line")).to_have_text("4")
    assert screen.bounding_box() == place
    expect(output).not_to_contain_text("NO")
    output.get_by_role("button", name="Text").click()
    expect(output.get_by_label("The program's text")).to_have_text("GUESS? 3 NO GUESS?")
    keyboard.type("2\n")
    expect(output.locator("img")).to_be_visible()
    expect(output).to_contain_text("GUESS? 3\nNO\nGUESS? 42\nYES")

    keyboard.press("Shift+Enter")
    expect(lab.output(1)).to_contain_text("NEXT CELL")

    output.get_by_role("button", name="Play again").click()
    expect(screen).to_be_focused()
    keyboard.type(" 42\n")
    expect(output).to_contain_text("YES")
    expect(output).not_to_contain_text("NO")
    expect(output.get_by_role("button", name="Play again")).to_have_count(1)
    assert "Play again" not in json.dumps(lab.saved())


def test_the_controls_work_from_the_keyboard(lab: Lab) -> None:
    screen = play(lab, "meg4", GAME)
    output, keyboard = lab.output(0), lab.page.keyboard
    keyboard.down("ArrowRight")
    await_pixel(screen, 110, 100, lit=True)
    keyboard.up("ArrowRight")

    def go_back_to(role: Literal["button", "combobox"], name: str) -> Locator:
        keyboard.press("Shift+Tab")
        control = output.get_by_role(role, name=name)
        expect(control).to_be_focused()
        return control

    go_back_to("button", "Text")
    full_screen = go_back_to("button", "Full screen")
    for pressed in ("true", "false"):
        full_screen.press("Enter")
        expect(full_screen).to_have_attribute("aria-pressed", pressed)
    for name in ("Text", "Full screen"):
        go_back_to("button", name)
    mute = go_back_to("button", "Mute")
    keyboard.press("Space")
    expect(mute).to_have_attribute("aria-pressed", "true")
    speed = go_back_to("combobox", "Speed")
    keyboard.press("ArrowDown")
    expect(speed).to_have_value("200")
    for name in ("Play again", "Stop", "Pause"):
        go_back_to("button", name)
    keyboard.press("Enter")
    expect(output.get_by_role("status")).to_contain_text("Paused")

    full_screen.press("Enter")
    expect(full_screen).to_have_attribute("aria-pressed", "true")
    output.get_by_role("button", name="Play again").press("Enter")
    expect(full_screen).to_have_attribute("aria-pressed", "false")
    expect(output.get_by_role("status")).to_contain_text("Keys go to the machine")
    expect(screen).to_be_focused()
    await_pixel(screen, 10, 100, lit=True)
    expect(mute).to_have_attribute("aria-pressed", "true")


def test_a_gamepad_steers(lab: Lab) -> None:
    screen = play(lab, "meg4", GAME)
    lab.page.evaluate(
        """() => {
            navigator.getGamepads = () => [null, {axes: [0.9, 0.1], buttons: []}];
            dispatchEvent(new Event("gamepadconnected"));
        }"""
    )
    await_pixel(screen, 110, 100, lit=True)
    lab.page.evaluate("delete navigator.getGamepads")


@pytest.fixture(scope="module")
def shared_phone(browser: Browser, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Lab]:
    """It has its own server, so that no workspace of the other tests is restored."""
    size = ViewportSize(width=390, height=844)
    with (
        serve(tmp_path_factory.mktemp("phone")) as server,
        browser.new_page(viewport=size, has_touch=True, is_mobile=True) as page,
    ):
        phone = Lab(page, server)
        if page.evaluate("!jupyterapp.shell.leftCollapsed"):
            phone.command("application:toggle-left-area")
        yield phone


@pytest.fixture
def phone(shared_phone: Lab) -> Iterator[Lab]:
    yield shared_phone
    shared_phone.close()


@contextmanager
def touching(*controls: Locator) -> Iterator[None]:
    """Holds a finger on each control. Playwright itself can only tap."""
    page = controls[0].page
    centre = """control => {
        const {x, y, width, height} = control.getBoundingClientRect();
        return {x: x + width / 2, y: y + height / 2};
    }"""
    fingers = [{"id": n, **each.evaluate(centre)} for n, each in enumerate(controls)]
    touch = page.context.new_cdp_session(page)
    touch.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": fingers})
    yield
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def bricks() -> list[str]:
    """The lesson's cells up to the game, without the lines that make it end by itself."""
    lesson = json.loads(next(NOTEBOOKS.glob("18*.ipynb")).read_text(encoding="utf-8"))
    cells = ["".join(cell["source"]) for cell in lesson["cells"] if cell["cell_type"] == "code"]
    game = next(index for index, cell in enumerate(cells) if "%play" in cell)
    return [*cells[:game], re.sub(r"(?m)^%(seconds|keys|unattended).*\n", "", cells[game])]


def await_bat(screen: Locator, x: int) -> None:
    """Waits until the bat is at one side, where the background was."""
    screen.page.wait_for_function(
        f"""([canvas, x]) => {{
            const colour = x => ({PIXEL})(canvas, x, 188).join();
            return colour(x) != colour(160) && colour(160) == colour(320 - x);
        }}""",
        arg=[screen.element_handle(), x],
    )


def test_bricks_is_steered_by_touch_on_a_phone(phone: Lab) -> None:
    cells = bricks()
    phone.open("meg4", *cells)
    phone.page.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells') }")
    output = phone.output(len(cells) - 1)
    screen = output.locator("canvas")
    left, right, fire = (
        output.get_by_role("button", name=name, exact=True) for name in ("Left", "Right", "A")
    )
    for part in (screen, left, fire):
        expect(part).to_be_in_viewport(ratio=0.99)
    with touching(left):
        await_bat(screen, 10)
    with touching(right):
        await_bat(screen, 310)
    lowest_bricks = (
        f"canvas => Array.from({{length: 320}}, (_, x) => ({PIXEL})(canvas, x, 84)).join()"
    )
    wall = screen.evaluate(lowest_bricks)
    with touching(left, fire):
        await_bat(screen, 10)
        eventually(lambda: screen.evaluate(lowest_bricks) != wall)
    output.get_by_role("button", name="Stop").tap()
    expect(output.locator("img")).to_be_visible()
    output.get_by_role("button", name="Play again").tap()
    expect(left).to_be_in_viewport()
    with touching(right):
        await_bat(screen, 310)


def test_a_soft_keyboard_answers(phone: Lab) -> None:
    """Such a keyboard names no keys: it edits the focused field."""
    phone.open("basic64k", GUESS)
    phone.page.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells') }")
    output, keyboard = phone.output(0), phone.page.keyboard
    output.get_by_role("button", name="Keyboard").tap()
    field = output.get_by_label("Type on the machine")
    expect(field).to_be_focused()
    keyboard.insert_text(" ")
    output.get_by_role("button", name="Keyboard").tap()
    expect(output).to_contain_text("Tap the screen to type")
    output.locator("canvas").tap()
    expect(field).to_be_focused()
    keyboard.insert_text("49")
    phone.page.evaluate("document.execCommand('delete')")
    keyboard.insert_text("2")
    keyboard.press("Enter")
    expect(output).to_contain_text("GUESS? 42\nYES")
