"""A visitor can run the tour's cells in any order."""

import re
from collections.abc import Callable

from course import TOUR, code_cells, read
from harness import Client
from learner import Learner

CELLS = code_cells(read(TOUR))


def test_each_cell_starts_with_a_fresh_machine() -> None:
    assert all(cell.source.startswith(("%reset\n", "%machine ")) for cell in CELLS)


def test_each_cell_gives_the_same_outputs_backwards(start: Callable[..., Client]) -> None:
    visitor = Learner(start("mc1000"))
    first = {cell.id: visitor.run(cell) for cell in CELLS}
    for cell in CELLS[::-1]:
        again = visitor.run(cell)
        assert (again.status, again.stdout) == ("ok", first[cell.id].stdout), cell.source
        assert again.bundles[-1:] == first[cell.id].bundles[-1:], cell.source


def test_it_shows_a_game_and_every_machine() -> None:
    code = "\n".join(cell.source for cell in CELLS)
    others = {"basic64k", "bootbasic", "ossint", "meg4", "gwbasic", "atari"}
    assert set(re.findall(r"%machine (\w+)", code)) == others
    assert "%play" in code
