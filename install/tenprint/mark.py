"""`tenprint mark`: runs notebooks, and reports their check cells."""

from __future__ import annotations

import argparse
import csv
import io
import re
import shutil
import sys
from pathlib import Path

from . import java
from .submission import Marks, Submission, UnreadableError

FAILED = 1
WRONG_CALL = 2
INTERRUPTED = 130

# Where a spreadsheet would start a formula. In many countries, it also ends a field at a semicolon.
FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@])""")


def main(arguments: list[str]) -> int:
    options = _parse(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace", line_buffering=True)
    try:
        java.find()
        original = options.original and Submission.read(options.original)
        if options.csv:
            # A file that cannot be written is better found before the class is marked.
            options.csv.open("a").close()
        results = _mark_all(options.notebooks, original, options.timeout)
        if options.csv:
            _write_csv(options.csv, results)
    except UnreadableError as error:
        return _refuse(f"{options.original}: {error}")
    except (java.NoJavaError, OSError) as error:
        return _refuse(str(error))
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0 if all(marks.full for _, marks in results) else FAILED


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tenprint mark",
        description="Runs each notebook, and shows which check cells passed."
        " Exits with 1 unless all did.",
    )
    parser.add_argument("notebooks", metavar="NOTEBOOK", nargs="+", type=Path)
    parser.add_argument("--csv", metavar="FILE", type=Path, help="also write a table of the marks")
    parser.add_argument(
        "--original",
        metavar="FILE",
        type=Path,
        help="take the checks from the notebook that was handed out",
    )
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=float,
        default=20,
        help="interrupt a cell after this long (default: %(default)s)",
    )
    options = parser.parse_intermixed_args(arguments)
    if options.csv and options.csv.suffix.lower() == ".ipynb":
        parser.error(f"--csv would overwrite {options.csv}. Give it a name such as marks.csv.")
    if not options.timeout > 0:
        parser.error("--timeout must be more than 0.")
    options.notebooks = [file for name in options.notebooks for file in _expand(name)]
    return options


def _expand(name: Path) -> list[Path]:
    """Windows' shells leave wildcards to the program."""
    is_pattern = "*" in name.name and not name.exists()
    return (is_pattern and sorted(name.parent.glob(name.name))) or [name]


def _mark_all(
    files: list[Path], original: Submission | None, timeout: float
) -> list[tuple[Path, Marks]]:
    results = []
    for number, file in enumerate(files, 1):
        marks = _mark(file, original, timeout, f"Marking {number} of {len(files)}: {file}")
        _report(file, marks)
        results.append((file, marks))
    return results


def _mark(file: Path, original: Submission | None, timeout: float, label: str) -> Marks:
    if not sys.stderr.isatty():
        print(_one_line(label), file=sys.stderr, flush=True)
    try:
        work = Submission.read(file)
        total = len(work.cells)
        return work.mark(
            original or work, timeout, lambda cell: _progress(f"{label}, cell {cell} of {total}")
        )
    except (UnreadableError, RuntimeError) as error:
        return Marks(problem=str(error))
    finally:
        _progress("")


def _progress(text: str) -> None:
    """Rewrites one line of a terminal."""
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(f"\r{_one_line(text):{width}.{width}}\r", end="", file=sys.stderr, flush=True)


def _report(file: Path, marks: Marks) -> None:
    score = f"{marks.passed} of {len(marks.checks)} passed"
    print(
        _one_line(f"{file}: not marked. {marks.problem}" if marks.problem else f"{file}: {score}")
    )
    for number, check in enumerate(marks.checks, 1):
        where = f" (cell {check.cell_number})" if check.cell_number else ""
        print(f"  check {number}{where} {_verdict(check.problem)}")


def _write_csv(file: Path, results: list[tuple[Path, Marks]]) -> None:
    """Excel reads UTF-8 only after a byte-order mark."""
    most = max(len(marks.checks) for _, marks in results)
    headings = [f"check {number + 1}" for number in range(most)]
    with file.open("w", newline="", encoding="utf-8-sig") as stream:
        table = csv.writer(stream)
        table.writerow(["notebook", "passed", "checks", "problem", *headings])
        for notebook, marks in results:
            verdicts = [_verdict(check.problem) for check in marks.checks]
            verdicts += [""] * (most - len(verdicts))
            row = [notebook, marks.passed, len(marks.checks), marks.problem, *verdicts]
            table.writerow([FORMULA.sub(r"\1'", _one_line(str(entry))) for entry in row])


def _verdict(problem: str) -> str:
    """The carets under a faulty line mean nothing once the lines are joined."""
    lines = [line.strip() for line in problem.splitlines() if line.strip(" ^")]
    return _one_line("failed: " + " ".join(lines)) if problem else "passed"


def _one_line(text: str) -> str:
    """A learner's text must not steer the terminal, or start a row."""
    return "".join(character if character.isprintable() else " " for character in text)


def _refuse(reason: str) -> int:
    print(f"tenprint: {reason}", file=sys.stderr)
    return WRONG_CALL
