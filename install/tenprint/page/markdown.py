"""Fits a text cell's HTML for a page that is handed out by itself."""

from __future__ import annotations

import base64
import mimetypes
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup


def self_contained(html: str, folder: Path, warn: Callable[[str], None]) -> str:
    """Takes in the cell's pictures, and makes its links to notebooks lead to their pages.

    Parsing also closes what the cell leaves open, which would swallow the rest of the page.
    """
    cell = BeautifulSoup(html, "html.parser")
    for link in cell.select("a[href]"):
        target = str(link["href"])
        path = _local_path(target)
        if path.endswith(".ipynb"):
            link["href"] = path.removesuffix(".ipynb") + ".html" + target.removeprefix(path)
    for picture in cell.select("img[src]"):
        if name := unquote(_local_path(str(picture["src"]))):
            kind = mimetypes.guess_type(name)[0] or ""
            if kind.startswith("image/") and (folder / name).is_file():
                content = base64.b64encode((folder / name).read_bytes()).decode()
                picture["src"] = f"data:{kind};base64,{content}"
            else:
                warn(f"The page lacks {name}, as there is no such picture.")
    return str(cell)


def _local_path(address: str) -> str:
    """Empty for an address on the web."""
    try:
        parts = urlsplit(address)
    except ValueError:
        return ""
    return "" if parts.scheme or parts.netloc else parts.path
