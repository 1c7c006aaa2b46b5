"""Every example in the README and the docs runs, and shows what its page says."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import unquote

import manual
import pytest
from harness import Client
from kernel_fixtures import launch
from PIL import Image, ImageSequence

LINK = re.compile(r'(?:\]\(|src=")(?!\w+:)([^)"#]*)(?:#([^)"]*))?[)"]')
CODE = re.compile(r"^```.*?^```$", re.MULTILINE | re.DOTALL)


@pytest.fixture(scope="module")
def reader_kernel(data_folder: Path, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Client]:
    """The examples write files, which the other tests' kernel should not see."""
    with ExitStack() as cleanup:
        yield launch(cleanup, "bootbasic", tmp_path_factory.mktemp("manual"))


def frames(image: Image.Image) -> list[tuple[tuple[int, int], bytes]]:
    return [(image.size, frame.convert("RGB").tobytes()) for frame in ImageSequence.Iterator(image)]


def words(text: str) -> list[str]:
    """The kernel is shared, so its cells are not numbered as a reader's would be."""
    return re.sub(r"cell \[\d+\]", "cell [N]", text).split()


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"(?m)^#+ (.*)", CODE.sub("", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


def name(page: Path) -> str:
    return page.relative_to(manual.ROOT).as_posix()


@pytest.mark.parametrize("page", manual.PAGES, ids=name)
def test_examples_show_what_the_page_says(page: Path, reader_kernel: Client) -> None:
    for example, result in manual.run(page, reader_kernel):
        shown = manual.shown_text(result)
        if example.text is None:
            assert result.status == "ok" and "Warning:" not in shown, (example.code, shown)
        else:
            assert words(shown) == words(example.text), (example.code, shown)
        if example.image:
            is_current = frames(result.picture) == frames(Image.open(example.image))
            assert is_current, f"{example.image.name} is out of date; see CONTRIBUTING.md"


@pytest.mark.parametrize("page", manual.PAGES, ids=name)
def test_links_lead_somewhere(page: Path) -> None:
    prose = re.sub(r"`[^`\n]*`", "", CODE.sub("", page.read_text(encoding="utf-8")))
    for path, anchor in LINK.findall(prose):
        target = page.parent / unquote(path) if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
