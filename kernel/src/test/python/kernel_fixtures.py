"""Installs the jar's kernels in a scratch folder, and starts them."""

import os
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import extension
import grammar
import pytest
from harness import JAR, JAVA, TIMEOUT, Client, tenprint
from jupyter_client.manager import KernelManager
from lab import CHROMIUM, VIEWPORT, Lab, serve
from live_page import Reader, exporter, offline_tab, package_as_built
from nbconvert import HTMLExporter
from playwright.sync_api import Browser, expect, sync_playwright


@pytest.fixture(scope="session", autouse=True)
def data_folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Jupyter's data folder. Its path has a space, as many users' do."""
    prefix = tmp_path_factory.mktemp("install") / "my prefix"
    tenprint("install", "--prefix", prefix).check_returncode()
    folder = prefix / "share" / "jupyter"
    os.environ["JUPYTER_PATH"] = str(folder)
    return folder


def launch(cleanup: ExitStack, machine: str, folder: Path, **options: Any) -> Client:
    manager = KernelManager(kernel_name=f"tenprint-{machine}", **options)
    manager.start_kernel(cwd=str(folder))
    cleanup.callback(lambda: manager.has_kernel and manager.shutdown_kernel(now=True))
    client = Client(manager)
    cleanup.callback(client.channels.stop_channels)
    return client


@pytest.fixture
def start(tmp_path: Path) -> Iterator[Callable[..., Client]]:
    """Starts a kernel for this test alone."""
    with ExitStack() as cleanup:
        yield lambda machine="bootbasic", **options: launch(cleanup, machine, tmp_path, **options)


@pytest.fixture(scope="session")
def shared_kernel(data_folder: Path, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Client]:
    with ExitStack() as cleanup:
        yield launch(cleanup, "bootbasic", tmp_path_factory.mktemp("notebook"))


@pytest.fixture
def kernel(shared_kernel: Client) -> Client:
    """A bootBASIC kernel that has just been reset."""
    assert shared_kernel.run("%reset").status == "ok"
    return shared_kernel


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    if CHROMIUM is None:
        pytest.skip("The browser tests need chromium on the PATH.")
    expect.set_options(timeout=TIMEOUT * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="session")
def shared_lab(browser: Browser, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Lab]:
    with serve(tmp_path_factory.mktemp("lab")) as server:
        yield Lab(browser.new_page(viewport=VIEWPORT), server)


@pytest.fixture(scope="session")
def shared_extended_lab(
    browser: Browser, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[Lab]:
    parts = tmp_path_factory.mktemp("parts")
    subprocess.run([JAVA, "-cp", JAR, "tenprint.cli.WheelParts", parts], check=True)
    grammars = grammar.as_json(parts / "vocabulary.json")
    extension.copy(extension.build(), parts / "labextensions", grammars)
    with serve(tmp_path_factory.mktemp("lab"), parts / "labextensions") as server:
        yield Lab(browser.new_page(viewport=VIEWPORT), server)


@pytest.fixture
def lab(shared_lab: Lab) -> Iterator[Lab]:
    """JupyterLab in Chromium, with no notebook open. It has the jar's kernels, and no more."""
    yield shared_lab
    shared_lab.close()


@pytest.fixture
def extended_lab(shared_extended_lab: Lab) -> Iterator[Lab]:
    """The same with Tenprint's extension, which is built first if its sources have changed."""
    yield shared_extended_lab
    shared_extended_lab.close()


@pytest.fixture(scope="session")
def built_package(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    with package_as_built(tmp_path_factory.mktemp("package")):
        yield


@pytest.fixture(scope="session")
def live_exporter(built_package: None) -> HTMLExporter:
    return exporter()


@pytest.fixture
def reader(browser: Browser, live_exporter: HTMLExporter, tmp_path: Path) -> Iterator[Reader]:
    """A fresh browser profile with no network, for live exports."""
    with offline_tab(browser) as tab:
        yield Reader(tab, live_exporter, tmp_path)


def pytest_collection_modifyitems(items: list[pytest.Function]) -> None:
    """Browser tests go last: Playwright keeps this thread's event loop from Jupyter's clients."""
    items.sort(key=lambda item: "browser" in item.fixturenames)
