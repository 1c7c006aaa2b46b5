"""The folder of what only speeds a launch. It may be missing or read-only."""

import os
import sys
import zlib


def folder() -> str:
    return os.path.abspath(os.environ.get("TENPRINT_CACHE") or os.path.join(_base(), "tenprint"))


def path(key: str, suffix: str) -> str:
    """Where to keep something that holds as long as the key stays the same."""
    return os.path.join(folder(), f"{zlib.crc32(os.fsencode(key)):08x}{suffix}")


def read(file: str) -> str:
    """A small file's text, or none if it cannot be read."""
    try:
        with open(file, "rb") as stream:
            return os.fsdecode(stream.read())
    except (OSError, ValueError):
        return ""


def write(file: str, text: str, *, only_if_new: bool = False) -> bool:
    """Returns whether it was written."""
    try:
        os.makedirs(folder(), exist_ok=True)
        with open(file, "xb" if only_if_new else "wb") as stream:
            stream.write(os.fsencode(text))
    except OSError:
        return False
    return True


def _base() -> str:
    if sys.platform == "win32":
        return os.environ.get("LOCALAPPDATA") or os.path.expanduser(r"~\AppData\Local")
    if sys.platform == "darwin":
        return os.path.expanduser("~/Library/Caches")
    # With no home at all, "~" would be a new folder beside the notebook.
    home = os.path.expanduser("~")
    return os.environ.get("XDG_CACHE_HOME") or os.path.join(
        os.devnull if home == "~" else home, ".cache"
    )
