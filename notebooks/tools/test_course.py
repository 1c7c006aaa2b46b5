"""The course's saved outputs are what the kernels give, and its links lead somewhere."""

import base64
import copy
import hashlib
import io
import re
from pathlib import Path
from typing import Any

import pytest
from course import FOLDER, NOTEBOOKS, code_cells, execute, read, tagged
from nbformat import NotebookNode
from PIL import Image, ImageSequence

LARGEST_FILE = 1_000_000
STALE = "docs/testing.md says how to refresh the saved outputs"

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def is_warning(output: NotebookNode) -> bool:
    return "Warning:" in output.get("data", {}).get("text/plain", "")


def frames(png: str) -> list[tuple[object, ...]]:
    """A picture's pixels and timing. Its bytes depend on the Java that compressed it."""
    image = Image.open(io.BytesIO(base64.b64decode(png)))
    return [
        (frame.size, frame.info.get("duration"), hashlib.sha1(frame.tobytes()).hexdigest())
        for frame in (each.convert("RGB") for each in ImageSequence.Iterator(image))
    ]


def comparable(output: NotebookNode) -> dict[str, Any]:
    """Sounds are digested, since a failure's report would take minutes to compare them."""
    data = dict(output.get("data", {}))
    if "image/png" in data:
        data["image/png"] = frames(data["image/png"])
    if data.get("text/html", "").startswith("<audio"):
        data["text/html"] = hashlib.sha1(data["text/html"].encode()).hexdigest()
    return {**output, "data": data}


@each_notebook
def test_run_all_gives_the_saved_outputs(path: Path, tmp_path: Path) -> None:
    saved = read(path)
    fresh = execute(copy.deepcopy(saved), tmp_path)
    for old, new in zip(code_cells(saved), code_cells(fresh), strict=True):
        assert list(map(comparable, new.outputs)) == list(map(comparable, old.outputs)), STALE


@each_notebook
def test_errors_and_warnings_are_shown_only_on_purpose(path: Path) -> None:
    for cell in code_cells(read(path)):
        errors = [output.ename for output in cell.outputs if output.output_type == "error"]
        assert bool(errors) == tagged(cell, "raises-exception"), cell.source
        assert (errors == ["Check failed"]) == tagged(cell, "check"), cell.source
        assert any(map(is_warning, cell.outputs)) == tagged(cell, "warns"), cell.source


@each_notebook
def test_a_notebook_is_small_and_holds_no_timings(path: Path) -> None:
    assert path.stat().st_size < LARGEST_FILE
    assert not any("execution" in cell.metadata for cell in read(path).cells)


@each_notebook
def test_the_learner_answers_the_prompts_and_ends_the_games(path: Path) -> None:
    for cell in code_cells(read(path)):
        magics = set(re.findall(r"^%\w+", cell.source, re.MULTILINE))
        assert "%input" not in magics or tagged(cell, "check"), cell.source
        assert "%play" not in magics or not magics & {"%keys", "%seconds", "%frames"}, cell.source


def test_the_index_lists_each_notebook_and_links_stay_in_the_course() -> None:
    """The course is copied out of the package without the docs."""
    link = re.compile(r"\]\(([^)#]+)")
    index = link.findall((FOLDER / "README.md").read_text(encoding="utf-8"))
    names = {path.name for path in NOTEBOOKS}
    assert set(index) == names
    cells = [cell for path in NOTEBOOKS for cell in read(path).cells]
    prose = "".join(cell.source for cell in cells if cell.cell_type == "markdown")
    assert set(link.findall(prose)) <= names | {"README.md"}
