"""What a learner does in real JupyterLab."""

import nbformat
from course import TOUR, code_cells, read
from lab import Lab, assert_moves_and_plays
from playwright.sync_api import expect

REMOVED = "Removed 1 line that no cell holds any more."


def retype(lab: Lab, index: int, code: str) -> None:
    lab.cell(index).locator(".cm-content").click()
    lab.page.keyboard.press("ControlOrMeta+a")
    lab.page.keyboard.insert_text(code)


def plain(output: nbformat.NotebookNode) -> str:
    return "".join(output.get("text") or output.data["text/plain"])


def shown(notebook: nbformat.NotebookNode) -> list[list[str]]:
    """The words of each cell's outputs. A game is left out, as its outputs depend on the player."""
    return [
        " ".join(map(plain, cell.outputs)).split()
        for cell in code_cells(notebook)
        if "%play" not in "".join(cell.source)
    ]


def test_the_tour_shows_its_outputs_and_run_all_makes_them_again(lab: Lab) -> None:
    tour = read(TOUR)
    lab.show(tour)
    assert_moves_and_plays(lab.page)
    lab.command("notebook:clear-all-cell-outputs")
    expect(lab.page.locator("audio")).to_have_count(0)

    lab.page.get_by_role("menuitem", name="Run", exact=True).click()
    lab.page.locator(".lm-Menu-item[data-command='runmenu:run-all']").click()
    box = lab.page.locator(".jp-Stdin-input")
    box.fill("ADA")
    box.press("Enter")
    # With nobody catching them, three stars fall and the game ends.
    lab.wait(tour.cells.index(code_cells(tour)[-1]))
    assert shown(nbformat.from_dict(lab.saved())) == shown(tour)
    assert_moves_and_plays(lab.page)


def test_a_prompt_is_answered(lab: Lab) -> None:
    lab.open("mc1000", '10 INPUT "NAME";N$\n20 PRINT "HELLO ";N$\nRUN')
    lab.start(0)
    expect(lab.output(0).locator(".jp-Stdin-prompt")).to_have_text("NAME?")
    box = lab.output(0).locator(".jp-Stdin-input")
    box.fill("ADA")
    box.press("Enter")
    expect(lab.output(0)).to_have_text("NAME? ADA HELLO ADA", use_inner_text=True)


def test_tab_completes_a_keyword(lab: Lab) -> None:
    lab.open("mc1000", "")
    retype(lab, 0, "10 RE")
    lab.page.keyboard.press("Tab")
    menu = lab.page.locator(".jp-Completer-item").filter(has_text="keyword")
    expect(menu).to_contain_text(["READ", "REM", "RESTORE", "RETURN"])
    menu.filter(has_text="RESTORE").click()
    expect(lab.cell(0).locator(".cm-content")).to_have_text("10 RESTORE")


def test_an_endless_program_is_interrupted_and_keeps_its_variables(lab: Lab) -> None:
    lab.open("mc1000", '5 A=42\n10 PRINT "HELLO":GOTO 10\nRUN', "")
    lab.start(0)
    expect(lab.output(0)).to_contain_text("HELLO")
    retype(lab, 1, "PRINT A")
    lab.page.locator("[data-command='notebook:interrupt-kernel']").click()
    expect(lab.output(0)).to_contain_text("Interrupted")
    lab.run(1)
    expect(lab.output(1)).to_have_text("42")


def test_an_edited_cell_leaves_no_stale_line(lab: Lab) -> None:
    lab.open("basic64k", '10 PRINT "OLD"\n20 PRINT "KEPT"\nRUN')
    lab.run(0)
    expect(lab.output(0)).to_have_text("OLD KEPT")
    retype(lab, 0, '20 PRINT "KEPT"\n30 PRINT "NEW"\nRUN')
    lab.start(0)
    expect(lab.output(0)).to_have_text(f"KEPT NEW {REMOVED}")


def test_a_deleted_cell_takes_its_lines_along(lab: Lab) -> None:
    lab.open("basic64k", '10 PRINT "KEPT"', '20 PRINT "GONE"', "LIST")
    lab.run(0)
    lab.run(1)
    lab.command("notebook:delete-cell")
    lab.run(1)
    expect(lab.output(1)).to_have_text(f'10 PRINT "KEPT" {REMOVED}')
