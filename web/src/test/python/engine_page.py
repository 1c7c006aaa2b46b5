"""Drives the jar's WebAssembly engine in a page that was opened from a file, with no network."""

import base64
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from harness import JAR, TIMEOUT, Message, Result
from playwright.sync_api import Browser


def bundled(name: str) -> bytes:
    with zipfile.ZipFile(JAR) as jar:
        return jar.read(f"tenprint/web/{name}")


def engine_scripts() -> str:
    """What a page must carry to have the engine."""
    packed = base64.b64encode(bundled("engine.wasm.gz")).decode()
    return f'<script>{bundled("engine.js").decode()}</script><script>packed = "{packed}"</script>'


def write_page(folder: Path) -> Path:
    driver = Path(__file__).with_suffix(".js").read_text()
    page = folder / "engine.html"
    page.write_text(f'<meta charset="utf-8">{engine_scripts()}<script>{driver}</script>', "utf-8")
    return page


def result_of(ran: Message) -> Result:
    """A cell's outputs, in the form in which `harness.Client` gives the kernel's."""
    return Result(ran["reply"], [{**each, "msg_type": each["type"]} for each in ran["outputs"]])


class EnginePage:
    """A page with one engine at a time."""

    def __init__(self, browser: Browser, file: Path) -> None:
        self.page = browser.new_page(offline=True)
        self.page.set_default_timeout(TIMEOUT * 1000)
        self.page.goto(file.as_uri())

    def start(
        self, machine: str, files: Mapping[str, bytes] | None = None, folder: str = ""
    ) -> Any:
        contents = [[path, base64.b64encode(data).decode()] for path, data in (files or {}).items()]
        return self.call("start", {"machine": machine, "contents": contents, "folder": folder})

    def run(self, code: str, answers: Sequence[str] = (), **cell: Any) -> Result:
        return result_of(self.call("run", {"code": code, "answers": list(answers), **cell}))

    def begin(self, code: str) -> None:
        self.call("begin", {"code": code, "answers": []})

    def until(self, kind: str) -> Any:
        """Waits for the running cell's first output of a kind, and gives its content."""
        found = "kind => outputs.find((output) => output.type === kind)?.content"
        return self.page.wait_for_function(found, arg=kind).json_value()

    def finish(self) -> Result:
        return result_of(self.page.evaluate("running"))

    def read(self, path: str) -> bytes:
        return base64.b64decode(self.page.evaluate("p => files.read(p).then(toBase64)", path))

    def call(self, function: str, *arguments: Any) -> Any:
        return self.page.evaluate(f"values => {function}(...values)", list(arguments))
