"""`tenprint course`: copies the course out of the package."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

SOURCE = Path(__file__).with_name("notebooks")


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="tenprint course",
        description="Copies the course's notebooks to a folder. No file is overwritten.",
    )
    parser.add_argument(
        "folder", metavar="DIR", nargs="?", default="tenprint-course", help="default: %(default)s"
    )
    folder = Path(parser.parse_args(arguments).folder)
    try:
        copied = copy(folder)
    except OSError as error:
        print(f"tenprint: {error.filename or folder}: {error.strerror}.", file=sys.stderr)
        return 2
    print(f"Copied {copied} file{'' if copied == 1 else 's'} to {folder}.")
    print(f'To start, run: jupyter lab "{folder}"')
    return 0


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
