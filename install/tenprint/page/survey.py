"""Asks the jar about a notebook's cells, since only it can read BASIC and magics."""

from __future__ import annotations

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

from .. import archive, environment, java, launcher, windows

MAIN_CLASS = "tenprint.cli.PageParts"


@dataclass
class Survey:
    files: dict[str, str]
    """Each file that the cells read, in base64."""
    notes: list[str]
    self_running: list[bool]


def survey(machine: str, cells: list[str], folder: Path) -> Survey:
    try:
        executable = java.find().executable
    except java.NoJavaError as error:
        raise SystemExit(f"{error}\n{launcher.ADVICE}") from None
    result = subprocess.run(
        [executable, *archive.options(), "-cp", windows.spell(archive.JAR), MAIN_CLASS],
        input=json.dumps({"machine": machine, "cells": cells}).encode(),
        cwd=folder,
        env=environment.for_java(),
        capture_output=True,
        check=False,
    )
    # The JVM may print warnings of its own first.
    answer = result.stdout.rstrip().rpartition(b"\n")[2]
    if result.returncode or not answer.startswith(b"{"):
        said = (result.stdout + result.stderr).decode(errors="replace").strip()
        raise SystemExit(f"Java could not look for the notebook's files. It says:\n{said}")
    found = json.loads(answer)
    return Survey(found["files"], found["notes"], found["selfRunning"])
