"""Runs every conformance case in Chromium and on the JVM, and compares what a user would get."""

import base64
import io
import json
import operator
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest
from engine_page import EnginePage, result_of
from harness import TIMEOUT, Client, Message, Result
from PIL import Image, ImageSequence

CASES = Path(__file__).resolve().parents[4] / "interpreter/src/test/resources/conformance"
MACHINES = sorted(folder.name for folder in CASES.iterdir() if folder.is_dir())
MEDIUM = re.compile(r"((?:iVBORw0KGgo|UklGR)[\w+/=]*)")
WAV_HEADER = 44

# The cases whose outputs differ, each with the reason. One that stops differing must leave.
EXCEPTIONS: dict[str, str] = {}


def read_cases(machine: str) -> dict[str, list[Message]]:
    return {
        f"{machine}/{topic.stem} {case['name']}": [
            {"code": cell["code"], "answers": cell.get("input", [])} for cell in case["cells"]
        ]
        for topic in sorted((CASES / machine).glob("*.jsonl"))
        for case in map(json.loads, filter(None, topic.read_text("utf-8").split("\n")))
    }


def run_on_jvm(kernel: Client, cells: list[Message], folder: Path) -> Iterator[Result]:
    kernel.run("%reset")
    for entry in folder.iterdir():
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
    for cell in cells:
        request = kernel.channels.execute(cell["code"])
        prompts = []
        for answer in cell["answers"]:
            prompts.append(kernel.channels.get_stdin_msg(timeout=TIMEOUT))
            kernel.channels.input(answer)
        result = kernel.result(request)
        yield Result(result.reply, result.published + prompts)


def seen(result: Result) -> Message:
    """What does not depend on real time: the text, and the last state of each other output."""
    displays = {}
    for index, content in enumerate(result.contents("display_data", "update_display_data")):
        displays[content.get("transient", {}).get("display_id", index)] = content["data"]
    return {
        "text": result.stdout,
        "prompts": [content["prompt"] for content in result.contents("input_request")],
        "errors": [content["traceback"] for content in result.contents("error")],
        "displays": list(displays.values()),
    }


def pixels(png: bytes) -> list[tuple[object, bytes]]:
    frames = ImageSequence.Iterator(Image.open(io.BytesIO(png)))
    return [(frame.size, frame.convert("RGBA").tobytes()) for frame in frames]


def is_same_medium(ours: bytes, theirs: bytes) -> bool:
    """Deflaters pack pixels differently, and a browser's sine can move a sample by 1 in 32,768."""
    if not ours.startswith(b"RIFF"):
        return pixels(ours) == pixels(theirs)
    if ours[:WAV_HEADER] != theirs[:WAV_HEADER]:
        return False
    samples = (memoryview(wav[WAV_HEADER:]).cast("h") for wav in (ours, theirs))
    return all(abs(step) <= 1 for step in set(map(operator.sub, *samples)))


def difference(ours: Message, theirs: Message) -> str:
    """How a cell's two sets of outputs differ, or nothing."""
    # Splitting leaves the pictures and sounds at the odd places.
    one, other = (MEDIUM.split(json.dumps(cell)) for cell in (ours, theirs))
    if one[::2] != other[::2]:
        return f"Chromium: {'...'.join(one[::2])}\n     JVM: {'...'.join(other[::2])}\n"
    for a, b in zip(one[1::2], other[1::2], strict=True):
        if a != b and not is_same_medium(base64.b64decode(a), base64.b64decode(b)):
            return "A picture or a sound differs.\n"
    return ""


@pytest.mark.parametrize("machine", MACHINES)
def test_cases_give_the_same_in_chromium(
    machine: str, engine: EnginePage, start: Callable[..., Client], tmp_path: Path
) -> None:
    cases = read_cases(machine)
    engine.start(machine)
    engine.page.evaluate("cases => { window.results = runCases(cases); }", list(cases.values()))
    kernel = start(machine)
    on_jvm = [list(run_on_jvm(kernel, cells, tmp_path)) for cells in cases.values()]
    in_browser = json.loads(engine.page.evaluate("results"))

    differences = {}
    for name, ours, theirs in zip(cases, in_browser, on_jvm, strict=True):
        cells = zip(ours, theirs, strict=True)
        differences[name] = "".join(difference(seen(result_of(a)), seen(b)) for a, b in cells)
    unexpected = [
        f"{name}\n{text or 'is listed as an exception, but no longer differs'}"
        for name, text in differences.items()
        if bool(text) != (name in EXCEPTIONS)
    ]
    assert len(cases) > 10
    assert not unexpected, "\n".join(unexpected)
