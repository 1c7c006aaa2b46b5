"""The page in which the engine's tests run."""

from collections.abc import Iterator

import pytest
from engine_page import EnginePage, write_page
from playwright.sync_api import Browser


@pytest.fixture(scope="session")
def engine(browser: Browser, tmp_path_factory: pytest.TempPathFactory) -> Iterator[EnginePage]:
    """A page in Chromium. Each test starts a machine of its own there."""
    page = EnginePage(browser, write_page(tmp_path_factory.mktemp("engine")))
    yield page
    page.page.close()
