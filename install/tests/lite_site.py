"""Serves a JupyterLite site as a static host would, and drives it in Chromium."""

from __future__ import annotations

import json
import secrets
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from lab import VIEWPORT, Lab, Server
from playwright.sync_api import Browser, Page, Route


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


@contextmanager
def visit(browser: Browser, site: Path) -> Iterator[Lite]:
    """The site is in a subfolder of its host. The browser allows no service worker."""
    expose_application(site)
    handler = partial(QuietHandler, directory=site.parent)
    with (
        ThreadingHTTPServer(("127.0.0.1", 0), handler) as host,
        browser.new_context(viewport=VIEWPORT, service_workers="block") as context,
    ):
        threading.Thread(target=host.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{host.server_port}/{site.name}/"
        try:
            yield Lite(context.new_page(), Server(url, "", site))
        finally:
            host.shutdown()


def expose_application(site: Path) -> None:
    file = site / "jupyter-lite.json"
    options = json.loads(file.read_bytes())
    options["jupyter-config-data"]["exposeAppInBrowser"] = True
    file.write_text(json.dumps(options))


class Lite(Lab):
    """JupyterLite in a browser tab. Its notebooks are kept by the browser."""

    def __init__(self, page: Page, server: Server) -> None:
        self.folder = ""
        self.strays: list[str] = []
        """The addresses outside the site that the page has asked for, in vain."""
        page.route(lambda url: not url.startswith(server.url), self._refuse)
        super().__init__(page, server)

    def _refuse(self, route: Route) -> None:
        self.strays.append(route.request.url)
        route.abort()

    def show(self, notebook: dict[str, Any]) -> None:
        self.name = f"{self.folder}{secrets.token_hex(4)}.ipynb"
        model = {"type": "notebook", "format": "json", "content": notebook}
        script = "([path, model]) => jupyterapp.serviceManager.contents.save(path, model)"
        self.page.evaluate(script, [self.name, model])
        self.reopen()

    def reopen(self, status: str = "idle") -> None:
        self.command("docmanager:open", path=self.name)
        self.page.evaluate("() => { window.notebook = jupyterapp.shell.currentWidget }")
        self.await_status(status)

    def run_all(self) -> None:
        """Does not wait for the cells to end."""
        self.page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")

    def restart(self) -> None:
        self.press("notebook:restart-kernel")
        self.page.get_by_role("dialog").get_by_text("Restart", exact=True).click()
        self.page.get_by_role("dialog").wait_for(state="detached")
        self.await_status("idle")

    def press(self, command: str) -> None:
        """Clicks a button of the notebook's toolbar."""
        self.page.locator(f'.jp-NotebookPanel-toolbar [data-command="{command}"]').click()

    def download(self, path: str) -> bytes:
        """A file's content, as the file browser's Download gives it."""
        script = """async path => {
            const url = await jupyterapp.serviceManager.contents.getDownloadUrl(path);
            return [...new Uint8Array(await (await fetch(url)).arrayBuffer())];
        }"""
        return bytes(self.page.evaluate(script, path))
