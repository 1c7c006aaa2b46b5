"""%play in real JupyterLab."""

import json

from lab import Lab
from playwright.sync_api import Locator, expect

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


def play(lab: Lab, machine: str, code: str) -> Locator:
    lab.open(machine, code)
    lab.start(0)
    screen = lab.output(0).locator("canvas")
    expect(screen).to_be_focused()
    return screen


def await_pixel(screen: Locator, x: int, y: int, lit: bool) -> None:
    screen.page.wait_for_function(
        """([canvas, x, y, lit]) => {
            const [red, green, blue] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
            return red + green + blue > 0 == lit;
        }""",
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

    screen.hover(position={"x": 500, "y": 300})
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


def test_a_prompt_borrows_the_keys(lab: Lab) -> None:
    code = """%play
    10 GOSUB 40:INPUT N$
    20 GOSUB 40:PRINT N$;K$
    30 END
    40 K$=INKEY$:IF K$="" THEN 40 ELSE RETURN
    RUN"""
    screen = play(lab, "basic64k", code)
    lab.page.keyboard.press("Space")
    expect(lab.output(0).locator("input")).to_be_focused()
    lab.page.keyboard.type("ADA\n")
    expect(screen).to_be_focused()
    lab.page.keyboard.press("!")
    expect(lab.output(0)).to_contain_text("ADA!")
