"""Drives real JupyterLab in Chromium. The fixtures `lab` and `extended_lab` give a `Lab`."""

from __future__ import annotations

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from harness import TIMEOUT
from playwright.sync_api import Locator, Page, ViewportSize

T = TypeVar("T")

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "chrome"))), None)
VIEWPORT = ViewportSize(width=1400, height=1000)

SHUTDOWN_SECONDS = 15

# JupyterLab fetches no news, asks no questions, and keeps every cell in the page.
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


def eventually(attempt: Callable[[], T | None]) -> T:
    """The first true value that `attempt` gives."""
    deadline = time.monotonic() + TIMEOUT
    while not (value := attempt()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)
    return value


@dataclass
class Server:
    """A JupyterLab on loopback, and the folder that it serves."""

    url: str
    token: str
    root: Path


@contextmanager
def serve(home: Path, labextensions: Path | None = None) -> Iterator[Server]:
    """Runs a server that keeps its configuration, state and log in `home`."""
    names = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    folders = {name: home / name for name in (*names, "JUPYTERLAB_SETTINGS_DIR")}
    for plugin, values in SETTINGS.items():
        file = folders["JUPYTERLAB_SETTINGS_DIR"] / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))
    root, token = home / "notebooks", secrets.token_hex()
    root.mkdir()
    environment = os.environ | {name: str(folder) for name, folder in folders.items()}
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root"]
    command += ["--ip=127.0.0.1", "--port=0", "--expose-app-in-browser"]
    command += ["--LabApp.extension_manager=readonly", f"--ServerApp.root_dir={root}"]
    if labextensions:
        command += [f"--LabApp.extra_labextensions_path={labextensions}"]
    with (
        (home / "server.log").open("w") as log,
        subprocess.Popen(command, env=environment | {"JUPYTER_TOKEN": token}, stderr=log) as server,
    ):
        try:
            yield Server(eventually(lambda: address(folders["JUPYTER_RUNTIME_DIR"])), token, root)
        finally:
            stop(server)


def stop(server: subprocess.Popen[bytes]) -> None:
    """If a request is under way, Jupyter's server may end its kernels and then never exit."""
    server.terminate()
    try:
        server.wait(SHUTDOWN_SECONDS)
    except subprocess.TimeoutExpired:
        server.kill()


def address(runtime: Path) -> str | None:
    try:
        return str(json.loads(next(runtime.glob("jpserver-*.json")).read_text())["url"])
    except (StopIteration, json.JSONDecodeError):
        return None


class Lab:
    """JupyterLab in a browser tab, with one notebook open at a time."""

    def __init__(self, page: Page, server: Server) -> None:
        self.page = page
        self.server = server
        self.name = ""
        page.set_default_timeout(TIMEOUT * 1000)
        page.on("dialog", lambda leaving: leaving.accept())
        page.goto(f"{server.url}lab?token={server.token}")
        page.wait_for_function("window.jupyterapp")
        page.evaluate("jupyterapp.restored")

    def open(self, machine: str, *cells: str) -> None:
        """Opens a new notebook of these code cells, and waits until its kernel is ready."""
        blank: dict[str, Any] = {"metadata": {}, "outputs": [], "execution_count": None}
        notebook = {
            "nbformat": 4,
            "nbformat_minor": 5,
            "metadata": {"kernelspec": {"name": f"tenprint-{machine}", "display_name": machine}},
            "cells": [
                {"id": f"cell{index}", "cell_type": "code", "source": source, **blank}
                for index, source in enumerate(cells)
            ],
        }
        self.show(notebook)

    def show(self, notebook: dict[str, Any]) -> None:
        """Opens a copy of a notebook, and waits until its kernel is ready."""
        self.name = f"{secrets.token_hex(4)}.ipynb"
        (self.server.root / self.name).write_text(json.dumps(notebook))
        self.command("docmanager:open", path=self.name)
        self.page.evaluate("() => { window.notebook = jupyterapp.shell.currentWidget }")
        self.await_status("idle")

    def reload(self) -> None:
        """Reloads the page without saving, and comes back to the notebook."""
        self.page.reload()
        self.page.wait_for_function("window.jupyterapp")
        self.page.evaluate("jupyterapp.restored")
        self.command("docmanager:open", path=self.name)
        self.page.evaluate("() => { window.notebook = jupyterapp.shell.currentWidget }")
        self.page.evaluate("notebook.sessionContext.ready")
        # The layout is saved late, so a reload may also bring back the last test's notebook.
        self.page.evaluate(
            """() => {
                for (const other of [...jupyterapp.shell.widgets("main")]) {
                    if (other.context && other !== notebook) other.dispose();
                }
            }"""
        )

    def await_status(self, status: str) -> None:
        script = "status => notebook.sessionContext.session?.kernel?.status == status"
        self.page.wait_for_function(script, arg=status)

    def status_on_server(self) -> str:
        """The kernel's status as the server's culler sees it."""
        kernel = self.page.evaluate("notebook.sessionContext.session.kernel.id")
        address = f"{self.server.url}api/kernels/{kernel}?token={self.server.token}"
        return str(self.page.request.get(address).json()["execution_state"])

    def close(self) -> None:
        """Shuts the notebook's kernel down, and discards the notebook."""
        self.page.evaluate(
            """async () => {
                await window.notebook?.sessionContext.shutdown();
                window.notebook?.dispose();
                delete window.notebook;
            }"""
        )

    def command(self, name: str, **arguments: Any) -> None:
        """Runs one of JupyterLab's commands to its end."""
        script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }"
        self.page.evaluate(script, [name, arguments])

    def cell(self, index: int) -> Locator:
        return self.page.locator(".jp-NotebookPanel .jp-Cell").nth(index)

    def output(self, index: int) -> Locator:
        return self.cell(index).locator(".jp-OutputArea")

    def start(self, index: int) -> None:
        """Runs a cell as a user does, without waiting for its end."""
        self.cell(index).locator(".jp-InputPrompt").click()
        self.page.keyboard.press("Control+Enter")

    def wait(self, index: int) -> None:
        """Waits for the end of a cell that had not been run before."""
        self.page.wait_for_function(
            "index => notebook.model.cells.get(index).executionCount"
            " && notebook.model.cells.get(index).executionState == 'idle'",
            arg=index,
        )

    def run(self, index: int) -> None:
        self.start(index)
        self.wait(index)

    def saved(self) -> dict[str, Any]:
        """Saves the notebook, and reads its file."""
        self.page.evaluate("notebook.context.save()")
        return dict(json.loads((self.server.root / self.name).read_text(encoding="utf-8")))


def assert_moves_and_plays(page: Page) -> None:
    """Waits until the tour's first animation has changed, and its sound has begun to play."""
    animation = page.locator(".jp-RenderedImage img").nth(1)
    first = animation.screenshot()
    eventually(lambda: animation.screenshot() != first)
    player = page.locator("audio")
    player.click(position={"x": 25, "y": 27})
    page.wait_for_function("audio => audio.currentTime > 0", arg=player.element_handle())
