"""A reader edits and runs a live export, opened from disk with no network."""

from pathlib import Path

import nbformat
from live_page import Reader, button, code, offline_tab
from nbformat.v4 import new_markdown_cell, new_output
from playwright.sync_api import Browser, expect

MARKUP = '</script><!--<script><img src=x onerror="throw 1">'
DENY_STORAGE = """Object.defineProperty(window, "localStorage", {
  get() { throw new DOMException("denied", "SecurityError"); } })"""


def test_run_first_runs_the_cells_above_as_a_learner_would_want(reader: Reader) -> None:
    reader.open(
        "gwbasic",
        "%unattended %input 5\nINPUT A",
        'INPUT "HOW MANY";B',
        "C=1",
        code("%expect value C is 100", "raises-exception"),
        code("C=100", "answer"),
        "PRINT A+B+C",
    )
    reader.start(5)
    reader.tab.get_by_label("HOW MANY?").fill("30")
    reader.tab.keyboard.press("Enter")
    expect(reader.outputs(5)).to_have_text("36")
    expect(reader.outputs(1)).to_have_text("HOW MANY? 30")
    expect(reader.outputs(3)).to_contain_text("Check failed")
    expect(reader.editor(4)).to_be_hidden()
    expect(button(reader.cell(4), "Run")).to_be_visible()

    reader.editor(2).fill("C=100")
    expect(reader.run(3)).not_to_contain_text("Check failed")
    reader.editor(2).fill("C=(")
    expect(reader.run(5)).to_have_text("36")
    expect(reader.bar).to_contain_text("the cells below it did not run")

    reader.editor(0).press("Shift+Enter")
    expect(reader.outputs(0).get_by_role("textbox")).to_be_focused()


def test_stop_ends_a_loop_or_a_prompt_and_the_cells_behind_it(reader: Reader) -> None:
    reader.open("basic64k", '10 PRINT "GO"\n20 A=A+1:GOTO 20\nRUN', "INPUT N", "PRINT A>0")
    button(reader.bar, "Run all").click()
    expect(reader.outputs(0)).to_contain_text("GO")
    button(reader.bar, "Stop").click()
    expect(reader.outputs(0)).to_contain_text("Interrupted")
    expect(reader.outputs(1)).to_be_empty()
    reader.start(1)
    expect(reader.outputs(1).get_by_role("textbox")).to_be_focused()
    button(reader.bar, "Stop").click()
    expect(reader.run(2)).to_have_text("-1")
    expect(reader.outputs(1).get_by_role("textbox")).to_have_count(0)


def test_a_game_is_steered_and_played_again(reader: Reader) -> None:
    game = '%play\n10 K$=INKEY$:IF K$="" THEN 10\n20 PRINT "GOT ";K$\nRUN'
    reader.open("gwbasic", game, 'PRINT "AFTER"')
    reader.start(1)
    expect(reader.tab.locator("canvas")).to_be_focused()
    button(reader.outputs(0), "Stop").click()
    expect(reader.outputs(1)).to_have_text("AFTER")
    for key in "xy":
        button(reader.outputs(0), "Play again").click()
        expect(reader.tab.locator("canvas")).to_be_focused()
        reader.tab.keyboard.press(key)
        expect(reader.outputs(0)).to_contain_text(f"GOT {key}")
        reader.wait()


def test_pictures_move_sounds_play_and_tab_finishes_a_word(reader: Reader) -> None:
    reader.open("gwbasic", '%record\nSCREEN 1:FOR R=9 TO 20:CIRCLE (99,99),R:NEXT:PLAY "C"', "CIRC")
    outputs = reader.run(0)
    expect(outputs.locator("img")).to_have_js_property("naturalWidth", 640)
    expect(outputs.locator("audio")).to_have_js_property("readyState", 4)
    reader.editor(1).press("End")
    reader.editor(1).press("Tab")
    expect(reader.editor(1)).to_have_value("CIRCLE")
    expect(reader.cell(1).locator("span.k")).to_have_text("CIRCLE")
    reader.editor(1).press("Shift+Tab")
    expect(reader.cell(1).locator(".tenprint-assistant")).to_contain_text("radius")


def test_files_go_in_and_come_out(reader: Reader) -> None:
    (reader.folder / "shared").mkdir()
    (reader.folder / "shared" / "copy.bas").write_text(
        '10 OPEN "IN.TXT" FOR INPUT AS 1:INPUT #1,A$\n20 OPEN "O",2,"OUT.TXT":PRINT #2,A$:CLOSE'
    )
    reader.folder /= "lessons"
    reader.folder.mkdir()
    (reader.folder / "in.txt").write_text("HELLO")
    (reader.folder / "marks.txt").write_text("PRIVATE")
    reader.open("gwbasic", "%load ../shared/copy.bas\nRUN", "FILES", "%export game.html")
    listed = reader.run(1).inner_text().upper()
    assert "OUT" in listed
    assert "MARKS" not in listed
    assert reader.download("OUT.TXT").read_text().startswith("HELLO")
    expect(reader.run(2)).to_contain_text("cannot be written in a browser")


def test_text_stays_text_through_a_reload_and_a_download(reader: Reader) -> None:
    printed = MARKUP.replace('"', "'")
    reader.open("gwbasic", new_markdown_cell("<div><!-- open"), f"REM {MARKUP}", "PRINT 1")
    edit = f'10 A$="{printed}":PRINT A$:LPRINT A$\nRUN\n%vars'
    reader.editor(1).fill(edit)
    reader.tab.reload()
    expect(reader.editor(0)).to_have_value(f"REM {MARKUP}")
    assert reader.run(1).inner_text().count(printed) == 3
    notebook = nbformat.read(reader.download("Download notebook"), as_version=4)
    nbformat.validate(notebook)
    assert notebook.metadata.kernelspec.name == "tenprint-gwbasic"
    assert [cell.source for cell in notebook.cells] == ["<div><!-- open", f"REM {MARKUP}", edit]
    assert notebook.cells[2].outputs[0].text == printed + "\n"


def test_reset_brings_the_page_back_and_can_be_undone(reader: Reader) -> None:
    saved = [new_output("stream", text="SAVED")]
    reader.open("basic64k", code("A=A+1:PRINT A", outputs=saved))
    reader.editor(0).fill("A=7:PRINT A\n10 A=A+1:GOTO 10\nGOTO 10")
    reader.start(0)
    expect(reader.outputs(0)).to_have_text("7")
    button(reader.bar, "Reset").click()
    expect(reader.outputs(0)).to_have_text("SAVED")
    expect(reader.run(0)).to_have_text("1")
    button(reader.bar, "Undo").click()
    reader.tab.reload()
    assert reader.editor(0).input_value().startswith("A=7")
    button(reader.cell(0), "Restore").click()
    expect(reader.editor(0)).to_have_value("A=A+1:PRINT A")


def test_edits_outlast_a_new_edition_and_stay_with_their_notebook(reader: Reader) -> None:
    reader.open("mc1000", "PRINT 1", code("PRINT 2", id="two"), "PRINT 3")
    for index in range(3):
        reader.editor(index).fill(f"REM MINE {index}")
    reader.open("mc1000", "PRINT 1", name="other")
    expect(reader.editor(0)).to_have_value("PRINT 1")
    reader.open("mc1000", "PRINT 0", "PRINT 1", code("PRINT 22", id="two"))
    texts = [reader.editor(index).input_value() for index in range(3)]
    assert texts == ["PRINT 0", "REM MINE 0", "PRINT 22"]
    button(reader.tab, "Use mine").click()
    reader.tab.reload()
    expect(reader.editor(2)).to_have_value("REM MINE 1")
    expect(reader.tab.locator(".tenprint-outdated pre")).to_have_text("REM MINE 2")


def test_without_storage_edits_still_survive_a_reload(reader: Reader) -> None:
    reader.tab.add_init_script(DENY_STORAGE)
    reader.open("bootbasic", "print 1")
    reader.editor(0).fill("print 2")
    expect(reader.bar).to_contain_text("only until the tab closes")
    reader.tab.reload()
    expect(reader.run(0)).to_have_text("2")


def test_a_lesser_browser_still_shows_the_saved_outputs(
    reader: Reader, browser: Browser, tmp_path: Path
) -> None:
    reader.tab.add_init_script("delete WebAssembly.Suspending")
    reader.open("meg4", code("PRINT 1", outputs=[new_output("stream", text="SAVED")]))
    expect(reader.tab.get_by_role("alert")).to_contain_text("This browser cannot run BASIC")
    with offline_tab(browser, java_script_enabled=False) as scriptless:
        scriptless.goto((tmp_path / "lesson.html").as_uri())
        for tab in (reader.tab, scriptless):
            expect(tab.get_by_text("SAVED", exact=True)).to_be_visible()
            expect(tab.get_by_role("button")).to_have_count(0)
