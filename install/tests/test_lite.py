"""JupyterLite sites that are built from the wheel."""

import json
import re
import sysconfig
from collections.abc import Iterator
from pathlib import Path

import pytest
from lab import SETTINGS
from lite_site import Lite, visit
from playwright.sync_api import Browser, expect
from test_lab_play import GAME, await_pixel, play
from wheel_environment import Environment

# The wheel's environment borrows JupyterLite from the tests' own.
TOOLS = sysconfig.get_path("purelib")

EVERY_BYTE = bytes(range(256))


@pytest.fixture(scope="module")
def site(environment: Environment, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """What a plain `jupyter lite build` gives."""
    home = tmp_path_factory.mktemp("lite")
    (home / "files" / "work").mkdir(parents=True)
    (home / "files" / "work" / "bytes.txt").write_bytes(EVERY_BYTE)
    (home / "files" / "work" / "given.bas").write_text('10 PRINT "GIVEN"\n')
    settings = {f"@jupyterlab/{name.replace('/', ':')}": each for name, each in SETTINGS.items()}
    (home / "overrides.json").write_text(json.dumps(settings))
    build = ["-m", "jupyterlite_core", "build", f"--lite-dir={home}", "--no-sourcemaps"]
    result = environment.run("python", *build, PYTHONPATH=TOOLS)
    assert result.returncode == 0, result.stderr
    return home / "_output"


@pytest.fixture(scope="module")
def shared_lite(browser: Browser, site: Path) -> Iterator[Lite]:
    with visit(browser, site) as lite:
        yield lite


@pytest.fixture
def lite(shared_lite: Lite) -> Iterator[Lite]:
    yield shared_lite
    shared_lite.close()
    assert shared_lite.strays == []


@pytest.fixture
def newcomer(browser: Browser, site: Path) -> Iterator[Lite]:
    """A first visit: no engine has been fetched, and a reload reopens no other test's notebook."""
    with visit(browser, site) as lite:
        yield lite


def test_every_kernel_is_offered_with_its_logo(lite: Lite, environment: Environment) -> None:
    names = lite.page.evaluate(
        "Object.keys(jupyterapp.serviceManager.kernelspecs.specs.kernelspecs)"
    )
    assert sorted(names) == sorted(each.name for each in (environment.data / "kernels").iterdir())
    logos = lite.page.locator('.jp-LauncherCard[data-category="Notebook"] img')
    expect(logos).to_have_count(len(names))
    for logo in logos.all():
        expect(logo).to_have_js_property("naturalWidth", 64)


def test_a_cell_is_typed_with_help_and_run(lite: Lite) -> None:
    lite.open("gwbasic", "")
    keyboard = lite.page.keyboard
    editor = lite.cell(0).locator(".cm-content")
    editor.click()
    keyboard.insert_text("PRINT STRIN")
    keyboard.press("Tab")
    lite.page.locator(".jp-Completer-item", has_text="STRING$").click()
    expect(editor).to_have_text("PRINT STRING$")
    keyboard.press("Shift+Tab")
    expect(lite.page.locator(".jp-Tooltip")).to_contain_text("STRING$(")
    keyboard.press("Escape")
    keyboard.insert_text("(3,42)")
    expect(editor.locator("span", has_text=re.compile("^PRINT$"))).to_have_css("font-weight", "700")
    lite.run(0)
    expect(lite.output(0)).to_have_text("***")


def test_a_cursor_is_counted_in_code_points(lite: Lite) -> None:
    lite.open("gwbasic", "")
    script = "request => notebook.sessionContext.session.kernel.requestComplete(request)"
    reply = lite.page.evaluate(script, {"code": '?"😀😀";STRIN', "cursor_pos": 11})["content"]
    assert (reply["matches"], reply["cursor_start"], reply["cursor_end"]) == (["STRING$"], 6, 11)


def test_pictures_sounds_and_checks_are_shown(lite: Lite) -> None:
    lite.open(
        "gwbasic",
        "SCREEN 1:CIRCLE (99,99),50",
        'PLAY "CDE"',
        "A=2\n%expect value A is 3 -- Add one.",
    )
    lite.run_all()
    expect(lite.output(0).locator("img")).to_be_visible()
    expect(lite.output(1).locator("audio")).to_have_js_property("readyState", 4)
    expect(lite.output(2)).to_contain_text("Add one.")


def test_the_program_follows_the_cells(lite: Lite) -> None:
    lite.open("gwbasic", "10 PRINT 1", "20 PRINT 2", "30 PRINT 3", "RUN")
    lite.run_all()
    expect(lite.output(3)).to_have_text("1 2 3")
    lite.cell(0).locator(".cm-content").fill("")
    lite.cell(1).locator(".jp-InputPrompt").click()
    lite.command("notebook:delete-cell")
    lite.start(2)
    expect(lite.output(2).locator("[data-mime-type$=stdout]")).to_have_text("3")


def test_run_all_stops_at_an_error_that_is_not_expected(lite: Lite) -> None:
    lite.open("gwbasic", "NEXT", "PRINT 1", "RETURN", "PRINT 2")
    lite.page.evaluate("notebook.model.cells.get(0).setMetadata('tags', ['raises-exception'])")
    lite.run_all()
    expect(lite.output(0)).to_contain_text("NEXT without FOR")
    expect(lite.output(1)).to_have_text("1")
    expect(lite.output(2)).to_contain_text("RETURN without GOSUB")
    lite.await_status("idle")
    expect(lite.cell(3).locator(".jp-InputPrompt")).to_have_text("[ ]:")
    expect(lite.output(3)).to_have_text("")
    lite.start(3)
    expect(lite.output(3)).to_have_text("2")


def test_a_prompt_is_interrupted_and_then_answered(lite: Lite) -> None:
    lite.open("gwbasic", '10 INPUT "NAME";N$\n20 PRINT "HI ";N$\nRUN', "CONT")
    lite.start(0)
    expect(lite.output(0).locator("input")).to_be_focused()
    lite.press("notebook:interrupt-kernel")
    expect(lite.output(0)).to_contain_text("Interrupted in line 10")
    lite.await_status("idle")
    lite.start(1)
    lite.output(1).locator("input").fill("ADA")
    lite.page.keyboard.press("Enter")
    expect(lite.output(1)).to_contain_text("HI ADA")


def test_an_endless_loop_is_interrupted_or_ended_by_a_restart(lite: Lite) -> None:
    lite.open("gwbasic", '10 PRINT "GO"\n20 A=A+1:GOTO 20\nRUN', "PRINT A>0")
    lite.run_all()
    expect(lite.output(0)).to_contain_text("GO")
    lite.press("notebook:interrupt-kernel")
    expect(lite.output(0)).to_contain_text("Interrupted in line 20")
    expect(lite.cell(1).locator(".jp-InputPrompt")).to_have_text("[ ]:")
    lite.start(1)
    expect(lite.output(1)).to_have_text("-1")

    lite.start(0)
    expect(lite.output(0)).to_have_text("GO")
    lite.restart()
    lite.start(1)
    expect(lite.output(1)).to_have_text(re.compile(r"^ 0\s+Warning: .* A is never given a value"))


def test_a_loop_is_stopped_after_its_notebook_was_closed(lite: Lite) -> None:
    lite.open("gwbasic", '10 PRINT "GO"\n20 GOTO 30\n30 A=1:GOTO 20\nRUN', "PRINT A")
    lite.start(0)
    expect(lite.output(0)).to_contain_text("GO")
    lite.page.evaluate("notebook.dispose()")
    lite.reopen("busy")
    lite.page.get_by_role("button", name="■ Stop").click()
    lite.await_status("idle")
    lite.start(1)
    expect(lite.output(1)).to_have_text("1")


def test_a_game_is_steered_and_played_again(lite: Lite) -> None:
    screen = play(lite, "meg4", GAME)
    await_pixel(screen, 10, 100, lit=True)
    lite.page.keyboard.down("ArrowRight")
    await_pixel(screen, 110, 100, lit=True)
    lite.page.keyboard.up("ArrowRight")
    lite.press("notebook:interrupt-kernel")
    expect(lite.output(0).locator("img")).to_be_visible()
    lite.output(0).get_by_role("button", name="Play again").click()
    await_pixel(screen, 10, 100, lit=True)


def test_files_are_the_sites_and_outlast_a_reload(newcomer: Lite) -> None:
    copy = """10 OPEN "R",1,"bytes.txt",128:FIELD 1,128 AS A$
20 OPEN "R",2,"COPY.TXT",128:FIELD 2,128 AS B$
30 FOR I=1 TO 2:GET 1:LSET B$=A$:PUT 2:NEXT:CLOSE
RUN"""
    newcomer.folder = "work/"
    newcomer.open(
        "gwbasic",
        copy,
        '%load given.bas\nMKDIR "NEW"\n%save NEW/100%.bas',
        'KILL "given.bas"',
        "%load NEW/100%.bas\nRUN",
    )
    newcomer.command("filebrowser:go-to-path", path="work")
    newcomer.run(0)
    expect(newcomer.page.locator(".jp-DirListing-content")).to_contain_text("COPY.TXT")
    newcomer.run(1)
    newcomer.run(2)
    expect(newcomer.output(2)).to_contain_text("came with the site")
    newcomer.page.evaluate("notebook.context.save()")
    newcomer.reload()
    assert newcomer.download("work/COPY.TXT") == EVERY_BYTE
    newcomer.start(3)
    expect(newcomer.output(3)).to_contain_text("GIVEN")


def test_a_restart_mends_a_failed_download(newcomer: Lite) -> None:
    newcomer.page.route("**/engine.wasm.gz", lambda route: route.fulfill(status=503))
    newcomer.open("gwbasic", "PRINT 1")
    newcomer.start(0)
    expect(newcomer.output(0)).to_contain_text("restart the kernel")
    newcomer.page.unroute("**/engine.wasm.gz")
    newcomer.restart()
    newcomer.start(0)
    expect(newcomer.output(0)).to_have_text("1")


def test_the_course_is_built_as_a_site_that_opens_the_tour(
    browser: Browser, environment: Environment, tmp_path: Path
) -> None:
    result = environment.run("tenprint", "course", "--site", tmp_path / "basic", PYTHONPATH=TOOLS)
    assert result.returncode == 0, result.stderr
    with visit(browser, tmp_path / "basic") as lite:
        lite.name = "tour.ipynb"
        expect(lite.page.locator(".jp-NotebookPanel h1")).to_be_visible()
        lite.reopen()
        saved = json.loads((tmp_path / "basic" / "files" / lite.name).read_bytes())
        assert lite.page.evaluate("notebook.model.metadata") == saved["metadata"]
        first = "".join(saved["cells"][1]["outputs"][0]["text"])
        expect(lite.output(1)).to_have_text(first)
        lite.command("notebook:clear-all-cell-outputs")
        expect(lite.output(1)).to_have_text("")
        lite.start(1)
        expect(lite.output(1)).to_have_text(first)
        assert lite.strays == []


def test_a_site_needs_jupyterlite_and_spares_other_files(
    environment: Environment, tmp_path: Path
) -> None:
    without = environment.run("tenprint", "course", "--site", tmp_path)
    assert without.returncode == 2
    assert "pip install" in without.stderr
    (tmp_path / "index.html").write_text("mine")
    occupied = environment.run("tenprint", "course", "--site", tmp_path, PYTHONPATH=TOOLS)
    assert occupied.returncode == 2
    assert "holds other files" in occupied.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
