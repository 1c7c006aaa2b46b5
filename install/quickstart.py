"""Builds Tenprint, installs it into Jupyter, and opens the tour."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import linked_pages
from prerequisites import ROOT, build_jar

NOTEBOOKS = ROOT / "notebooks"
TOUR = "tour.ipynb"
OUTPUT = ROOT / "target"
PRIVATE = OUTPUT / "jupyter"


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="install/quickstart",
        description=__doc__,
        epilog="Other options go to JupyterLab, or with --export to nbconvert.",
    )
    parser.add_argument(
        "--export", action="store_true", help="write the tour and its lessons as live pages"
    )
    options, others = parser.parse_known_args()
    # In this folder, `python -m` would take the package's source for the installed package.
    os.chdir(ROOT)
    say("Building Tenprint. The first time, this takes a few minutes.")
    os.environ["TENPRINT_JAR"] = str(build_jar())
    python = install("nbconvert" if options.export else "jupyterlab")
    # The first kernel would have this made, but would itself start without it.
    succeeds(python, "-m", "tenprint.archive")
    (export if options.export else open_lab)(python, others)


def install(application: str) -> Path:
    """Returns the Python that has both Tenprint and the application."""
    jupyter = shutil.which("jupyter")
    if jupyter:
        python = python_of(Path(jupyter), application)
        if python:
            say(f"Installing Tenprint for {jupyter}.")
            if succeeds(python, "-m", "pip", "install", ROOT / "install"):
                return python
        say(f"{jupyter} " + ("cannot be installed into." if python else f"has no {application}."))
    say(f"Installing Tenprint and JupyterLab in {PRIVATE}.")
    python = private_python()
    run("pip", python, "-m", "pip", "install", "--quiet", ROOT / "install", "jupyterlab>=4,<5")
    return python


def python_of(jupyter: Path, application: str) -> Path | None:
    """Python is beside the command, above it on Windows, or after `pip install --user` elsewhere."""
    folder = jupyter.resolve().parent
    near = [folder / "python3", folder / "python.exe", folder.parent / "python.exe"]
    for python in [*near, Path(sys.executable)]:
        if succeeds(python, "-c", f"import {application}"):
            return python
    return None


def private_python() -> Path:
    python = PRIVATE / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not succeeds(python, "-m", "pip", "--version"):
        if not succeeds(sys.executable, "-c", "import venv, ensurepip"):
            sys.exit("This Python has no venv module. On Debian and Ubuntu, install python3-venv.")
        run("venv", sys.executable, "-m", "venv", "--clear", PRIVATE)
    return python


def export(python: Path, options: list[str]) -> None:
    """Runs a copy of the tour, as it may save files. The lessons show their saved outputs."""
    say("Running the tour, and writing it and its lessons as live pages.")
    convert = ["-m", "nbconvert", "--log-level=ERROR"]
    live = ["--to=html", "--template=tenprint", f"--output-dir={OUTPUT}"]
    with tempfile.TemporaryDirectory() as scratch:
        tour = shutil.copytree(NOTEBOOKS, Path(scratch, "notebooks")) / TOUR
        run("nbconvert", python, *convert, "--execute", "--inplace", tour)
        run("nbconvert", python, *convert, *live, *options, *linked_pages.gather(tour))
    say(f"The tour is in {(OUTPUT / TOUR).with_suffix('.html')}")


def open_lab(python: Path, options: list[str]) -> None:
    say("Opening the tour in JupyterLab. Ctrl-C ends it.")
    command = [str(python), "-m", "jupyterlab", "--allow-root"]
    command += [f"--LabApp.default_url=/lab/tree/{TOUR}", *options]
    os.chdir(NOTEBOOKS)
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(python, command)


def succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def run(tool: str, *command: str | Path) -> None:
    if subprocess.call(command):
        sys.exit(f"{tool} failed. Its messages are above.")


def say(step: str) -> None:
    print(step, flush=True)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit("Interrupted.")
