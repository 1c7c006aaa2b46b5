"""`tenprint course`: copies the course out of the package, or builds it as a web site."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from . import lite

SOURCE = Path(__file__).with_name("notebooks")


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="tenprint course",
        description="Copies the course's notebooks to a folder. No file is overwritten.",
    )
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        help="default: tenprint-course, or with --site tenprint-site",
    )
    parser.add_argument(
        "--site",
        action="store_true",
        help="build a JupyterLite site for any web host, or replace the one in DIR",
    )
    options = parser.parse_args(arguments)
    folder = Path(options.folder or ("tenprint-site" if options.site else "tenprint-course"))
    try:
        (_build_site if options.site else _hand_out)(folder)
    except OSError as error:
        print(f"tenprint: {error.filename or folder}: {error.strerror}.", file=sys.stderr)
        return 2
    except lite.SiteError as error:
        print(f"tenprint: {error}", file=sys.stderr)
        return 2
    return 0


def _hand_out(folder: Path) -> None:
    copied = copy(folder)
    print(f"Copied {copied} file{'' if copied == 1 else 's'} to {folder}.")
    print(f'To start, run: jupyter lab "{folder}"')


def _build_site(folder: Path) -> None:
    lite.build(SOURCE, folder)
    print(f"The site is in {folder}. Copy that folder to any web host.")
    print(f'To try it, run: python -m http.server --bind 127.0.0.1 --directory "{folder}"')


def copy(folder: Path, source: Path = SOURCE) -> int:
    """Copies what is missing, and counts it."""
    copied = 0
    folder.mkdir(parents=True, exist_ok=True)
    for original in sorted(source.iterdir()):
        target = folder / original.name
        if original.is_dir():
            copied += copy(target, original)
        elif not os.path.lexists(target):
            _create(target, original.read_bytes())
            copied += 1
        elif not target.is_file() or target.read_bytes() != original.read_bytes():
            print(f"Kept {target}, which has changed. For a fresh copy, move it away first.")
    return copied


def _create(file: Path, content: bytes) -> None:
    """Leaves no half-written file, which the next run would keep as the learner's work."""
    stream = file.open("xb")
    try:
        with stream:
            stream.write(content)
    except BaseException:
        file.unlink()
        raise
