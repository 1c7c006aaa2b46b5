"""A notebook that is to be marked: its cells, and what comes of running them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .kernel import MACHINES, BasicError, Kernel

EXPECT = re.compile(r"(?im)^[\s\ufeff]*%expect\s")


class UnreadableError(Exception):
    """The file is no notebook for Tenprint. The message says why."""


@dataclass(frozen=True)
class Cell:
    """`code` is empty for a cell of text."""

    id: str
    code: str
    tagged_as_check: bool = False

    @property
    def expects(self) -> bool:
        return EXPECT.search(self.code) is not None

    @property
    def is_check(self) -> bool:
        return self.expects or self.tagged_as_check


@dataclass(frozen=True)
class Check:
    """A check cell's result. It has passed if it has no problem."""

    cell_number: int | None
    problem: str


@dataclass
class Marks:
    """`problem` says why a notebook could not be marked."""

    checks: list[Check] = field(default_factory=list)
    problem: str = ""

    @property
    def passed(self) -> int:
        return sum(not check.problem for check in self.checks)

    @property
    def full(self) -> bool:
        return not self.problem and self.passed == len(self.checks)


@dataclass(frozen=True)
class Submission:
    machine: str
    cells: list[Cell]
    folder: Path

    @staticmethod
    def read(file: Path) -> Submission:
        """Saved outputs are never looked at."""
        try:
            notebook = json.loads(file.read_bytes())
            cells = _cells(notebook["cells"])
            kernel = str(notebook.get("metadata", {}).get("kernelspec", {}).get("name", "missing"))
        except OSError as error:
            raise UnreadableError(f"It cannot be read: {error.strerror}.") from None
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise UnreadableError("It is not a notebook, or it is damaged.") from None
        if kernel not in [f"tenprint-{machine}" for machine in MACHINES]:
            raise UnreadableError(f"Its kernel ({kernel}) is not one of Tenprint's.")
        return Submission(kernel.removeprefix("tenprint-"), cells, file.parent)

    @property
    def checks(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.is_check]

    def mark(self, original: Submission, timeout: float, progress: Callable[[int], None]) -> Marks:
        """Runs every cell, with the original's checks in place of its own."""
        if not original.checks:
            return Marks(problem="It has no checks.")
        checks = {cell.id: cell for cell in original.checks}
        results = {}
        with closing(Kernel(original.machine, self.folder)) as kernel:
            for number, own in enumerate(self.cells, 1):
                progress(number)
                cell = checks.get(own.id, own)
                problem = _run(kernel, cell, timeout)
                if own.id in checks:
                    results[own.id] = Check(number, problem)
        return Marks([results.get(id, Check(None, "The cell was deleted.")) for id in checks])


def _cells(stored: list[dict[str, Any]]) -> list[Cell]:
    """A cell with no id of its own is known by its number."""
    cells: dict[str, Cell] = {}
    for number, cell in enumerate(stored, 1):
        id = cell["id"] if "id" in cell and cell["id"] not in cells else f"#{number}"
        code = "".join(cell["source"]) if cell["cell_type"] == "code" else ""
        tagged = "check" in cell.get("metadata", {}).get("tags", [])
        cells[id] = Cell(id, code.encode(errors="replace").decode(), tagged)
    return list(cells.values())


def _run(kernel: Kernel, cell: Cell, timeout: float) -> str:
    """Runs a cell, and says why it is no pass."""
    try:
        if cell.code:
            kernel.execute(cell.code, timeout=timeout)
    except (BasicError, TimeoutError, RuntimeError) as error:
        return str(error).removeprefix("Check failed: ") or "It failed."
    return "" if cell.expects else "The cell has no %expect any more."
