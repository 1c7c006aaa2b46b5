"""`tenprint mark` and `tenprint course`."""

import csv
from pathlib import Path

import pytest
from harness import tenprint
from samples import DOCS, cell, examples, write
from tenprint import mark
from wheel_environment import Environment

pytestmark = pytest.mark.usefixtures("packaged")

RIGHT = cell("answer", "100 R=N*2:RETURN")
WRONG = cell("answer", "100 R=N+2:RETURN")
CHECK = cell("check", examples("checks.md", "basic")[1], tags=["raises-exception"])


def rows(table: Path) -> list[list[str]]:
    with table.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))[1:]


def test_a_right_notebook_passes(environment: Environment, tmp_path: Path) -> None:
    notebook = write(tmp_path / "ada.ipynb", cell("slip", "PRINT ("), RIGHT, CHECK)
    result = environment.run("tenprint", "mark", notebook)
    assert result.stdout == f"{notebook}: 1 of 1 passed\n  check 1 (cell 3) passed\n"
    assert (result.returncode, result.stderr) == (0, f"Marking 1 of 1: {notebook}\n")


def test_a_class_is_marked_to_the_end(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("broken.ipynb").write_text('{"cells": [7]}')
    write(Path("other.ipynb"), CHECK, machine="c64")
    write(Path("none.ipynb"), RIGHT)
    printing = cell("text", 'PRINT "a;=1"\n%expect text b')
    write(Path("=2+3.ipynb"), WRONG, CHECK, printing, cell("emptied", "", tags=["check"]))
    names = ["broken", "missing", "other", "none", "=2+3"]
    assert mark.main(["--csv", "marks.csv", *(f"{name}.ipynb" for name in names)]) == 1
    *unmarked, marked = rows(Path("marks.csv"))
    assert [row[3] for row in unmarked] == [
        "It is not a notebook, or it is damaged.",
        "It cannot be read: No such file or directory.",
        "Its kernel (tenprint-c64) is not one of Tenprint's.",
        "It has no checks.",
    ]
    assert marked == [
        *["'=2+3.ipynb", "0", "3", ""],
        "failed: R is 23, but it should be 42. Hint: Multiply N by 2.",
        'failed: The program should print "b", but it printed "a;\'=1".',
        "failed: The cell has no %expect any more.",
    ]
    assert mark.main(["none.ipynb"]) == 1


def test_the_originals_checks_cannot_be_changed(tmp_path: Path) -> None:
    original = write(tmp_path / "original.ipynb", CHECK, cell("second", "%expect true 1"))
    work = write(tmp_path / "work.ipynb", WRONG, cell("check", "%expect true 1"))
    table = tmp_path / "marks.csv"
    assert mark.main([f"--original={original}", f"--csv={table}", str(work)]) == 1
    assert rows(table)[0][4].startswith("failed: R is 23")
    assert rows(table)[0][5] == "failed: The cell was deleted."


def test_an_endless_cell_is_interrupted(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    endless = cell("endless", "%seconds 99999999999\nWHILE 1:WEND\n%expect true 1")
    assert mark.main(["--timeout=0.2", str(write(tmp_path / "work.ipynb", endless))]) == 1
    assert "failed: The cell was still running after 0.2 seconds." in capsys.readouterr().out


def test_a_notebook_is_not_taken_for_the_table(tmp_path: Path) -> None:
    notebook = write(tmp_path / "ada.ipynb", CHECK)
    before = notebook.read_bytes()
    with pytest.raises(SystemExit, match="2"):
        mark.main(["--csv", str(notebook), str(notebook)])
    assert notebook.read_bytes() == before


def test_the_course_is_copied_but_never_over_work(environment: Environment, tmp_path: Path) -> None:
    folder = tmp_path / "my" / "course"
    assert environment.run("tenprint", "course", folder).returncode == 0
    lessons = {file.name for file in (DOCS.parent / "notebooks").glob("*.ipynb")}
    assert {file.name for file in folder.glob("*.ipynb")} == lessons
    assert not (folder / "tools").exists()
    (folder / "tour.ipynb").write_text("mine")
    (folder / "README.md").unlink()
    again = environment.run("tenprint", "course", folder).stdout
    assert (again.count("Kept "), "Copied 1 file " in again) == (1, True)
    assert (folder / "tour.ipynb").read_text() == "mine"
    assert environment.run("tenprint", "course", folder / "tour.ipynb").returncode == 2


def test_the_jar_lists_them_and_says_where_they_are() -> None:
    assert {"course", "mark"} <= set(tenprint("--help").stdout.split())
    result = tenprint("mark", "--csv", "marks.csv", "ada.ipynb")
    assert (result.returncode, "Python package" in result.stderr) == (2, True)
