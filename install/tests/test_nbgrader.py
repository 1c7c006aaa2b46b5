"""A whole nbgrader course, by the manual's page."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from samples import Cell, cell, examples, write
from wheel_environment import PIP

REQUIREMENTS = Path(__file__).with_name("nbgrader-requirements.txt")
[CONFIG] = examples("nbgrader.md", "python")
SOLUTION, TESTS = examples("nbgrader.md", "basic")
HAND_OUT, HAND_IN, MARK = examples("nbgrader.md", "sh")


def answer(source: str) -> Cell:
    role = {"grade": False, "solution": True, "locked": False}
    return cell("a", source, nbgrader={"grade_id": "answer", "schema_version": 3, **role})


def check(source: str, *tags: str) -> Cell:
    role = {"grade": True, "solution": False, "locked": True, "points": 2}
    about = {"grade_id": "check", "schema_version": 3, **role}
    return cell("b", source, nbgrader=about, tags=["raises-exception", *tags])


def nbgrader(commands: str, folder: Path) -> None:
    for command in commands.splitlines():
        subprocess.run([sys.executable, "-m", *command.split()], cwd=folder, check=True)


@pytest.mark.skipif(os.name == "nt", reason="nbgrader's exchange does not run on Windows.")
def test_a_course_from_assignment_to_feedback(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    course, home, exchange = (tmp_path / name for name in ("course", "home", "exchange"))
    for folder in (course, home, exchange):
        folder.mkdir()
        settings = (
            f"c.Exchange.root = {str(exchange)!r}\nc.Exchange.cache = {str(home / 'cache')!r}"
        )
        (folder / "nbgrader_config.py").write_text(f"{CONFIG}\n{settings}")
    install = ["install", "--no-deps", "--no-compile", "--target", str(tmp_path / "packages")]
    subprocess.run([*PIP, *install, "--requirement", REQUIREMENTS], check=True)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "packages"))
    monkeypatch.setenv("PATH", str(tmp_path / "packages" / "bin"), prepend=os.pathsep)

    write(course / "source/week1/double.ipynb", answer(SOLUTION), check(TESTS))
    nbgrader(HAND_OUT, course)
    fetch, submit = HAND_IN.splitlines()
    nbgrader(fetch, home)
    work = home / "week1/double.ipynb"
    released = work.read_text()
    assert "R=N*2" not in released and "is -8" not in released
    work.write_text(released.replace("REM YOUR CODE HERE", "100 R=N+N:RETURN"))
    nbgrader(submit, home)

    # The exchange knows a student by login, so the others' work is put in by hand.
    submitted = course / "submitted"
    shutil.copytree(course / "release/week1", submitted / "untouched/week1")
    guess = answer("100 R=42:RETURN")
    write(submitted / "skipper/week1/double.ipynb", guess, check("", "skip-execution"))
    write(submitted / "deleter/week1/double.ipynb", answer("100 GOTO 100"))
    nbgrader(MARK, course)

    with (course / "grades.csv").open() as table:
        scores = {row["student_id"]: float(row["score"]) for row in csv.DictReader(table)}
    assert [scores.pop(name) for name in ("untouched", "skipper", "deleter")] == [0, 0, 0]
    assert list(scores.values()) == [2]
    feedback = (course / "feedback/skipper/week1/double.html").read_text(encoding="utf-8")
    assert "R is 42, but it should be -8." in feedback
