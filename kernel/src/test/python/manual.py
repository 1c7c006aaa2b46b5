"""Runs the BASIC in the README and the docs.

A page's blocks of `basic` run in order, on a machine that is fresh at each heading. A block of
`text` after one is what it must show, and an image after one is its screen. Two comments, which
readers do not see, set the scene:

    <!-- machine: gwbasic -->        is needed on a page that is not named after its machine
    <!-- given: %input 12 -->        is a cell that runs first, to make a file or queue an answer
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from harness import Client, Result

ROOT = Path(__file__).resolve().parents[4]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("docs/machines/*"))]

PART = re.compile(
    r"^```(?P<language>\w*)\n(?P<block>.*?)^```$"
    r"|<!-- machine: (?P<machine>\w+) -->"
    r"|<!-- given:\s(?P<given>.*?)\s-->"
    r"|^!\[[^\]]*\]\((?P<image>[^)]*/screens/[^)]*)\)"
    r"|^(?P<heading>#+ )",
    re.MULTILINE | re.DOTALL,
)
COLOURS = re.compile(r"\x1b\[[\d;]*m")
PLAY = re.compile(r"^%play$", re.MULTILINE)


@dataclass
class Example:
    """`machine` is the one to switch on first, or None to go on with the last example's."""

    code: str
    machine: str | None
    text: str | None = None
    image: Path | None = None


def examples(page: Path) -> list[Example]:
    machine = page.stem.split("-")[0] if page.parent.name == "machines" else ""
    is_fresh = True
    found: list[Example] = []
    for part in PART.finditer(page.read_text(encoding="utf-8")):
        if part["heading"] or part["machine"]:
            machine = part["machine"] or machine
            is_fresh = True
        elif part["given"] or part["language"] == "basic":
            assert machine, f"{page.name} does not say which machine its examples are for"
            found.append(Example(part["given"] or part["block"], machine if is_fresh else None))
            is_fresh = False
        elif part["language"] == "text" and not is_fresh:
            found[-1].text = part["block"]
        elif part["image"]:
            found[-1].image = page.parent / part["image"]
    return found


def run(page: Path, kernel: Client) -> Iterator[tuple[Example, Result]]:
    """Nobody is there to stop a game, so each gets half a second."""
    for example in examples(page):
        if example.machine:
            kernel.run(f"%machine {example.machine}")
        code = PLAY.sub("%play\n%seconds 0.5", example.code)
        yield example, kernel.run(code, allow_stdin=False, stop_on_error=False)


def shown_text(result: Result) -> str:
    """What a reader of the notebook would see, apart from pictures and sound."""
    text = ""
    for message in result.published:
        content = message["content"]
        if message["msg_type"] == "stream":
            text += content["text"]
        elif message["msg_type"] == "error":
            text += "\n" + COLOURS.sub("", "\n".join(content["traceback"]))
        elif message["msg_type"] == "display_data" and not _is_media(content["data"]):
            text += "\n" + content["data"]["text/plain"] + "\n"
    return text


def _is_media(bundle: dict[str, str]) -> bool:
    return "image/png" in bundle or bundle.get("text/html", "").startswith("<audio")
