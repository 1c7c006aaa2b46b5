"""Runs a notebook's cells one by one, in whatever order a learner might."""

import re
from dataclasses import dataclass
from pathlib import Path

from course import code_cells, read, tagged
from harness import Client, Result
from nbformat import NotebookNode

ANSWER = re.compile(r"```basic\n(.*?)\n```", re.DOTALL)


@dataclass
class Exercise:
    """Three cells in a row: the learner's, its check, and the folded answer."""

    name: str
    cell: NotebookNode
    check: NotebookNode
    answer: str


def exercises(path: Path) -> list[Exercise]:
    """A lesson's exercises. The second of lesson 4 is named "4.2"."""
    cells = read(path).cells
    starts = [index for index, cell in enumerate(cells) if tagged(cell, "exercise")]
    found = []
    for number, start in enumerate(starts, 1):
        cell, check, answer = cells[start : start + 3]
        assert tagged(check, "check") and tagged(answer, "answer"), cell.source
        [code] = ANSWER.findall(answer.source)
        found.append(Exercise(f"{int(path.name[:2])}.{number}", cell, check, code))
    return found


def examples(path: Path) -> list[NotebookNode]:
    cells = code_cells(read(path))
    return [cell for cell in cells if not tagged(cell, "exercise") and not tagged(cell, "check")]


@dataclass
class Learner:
    kernel: Client

    def run(self, cell: NotebookNode, edited: str | None = None) -> Result:
        """Runs a cell under its id, as JupyterLab does. Games go at full speed, without %play."""
        code = (edited or cell.source).replace("%play\n", "")
        content = {"code": code, "silent": False, "allow_stdin": False, "stop_on_error": False}
        return self.kernel.result(self.kernel.send("execute_request", content, {"cellId": cell.id}))
