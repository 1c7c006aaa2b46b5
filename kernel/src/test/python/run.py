"""Runs the Python tests in an environment of pinned packages, which it makes on first use.

Maven calls this once the jar is built. Any arguments go to pytest.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ENVIRONMENT = HERE.parents[2] / "target" / "venv"
PYTHON = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin") / "python"
REQUIREMENTS = HERE / "requirements.txt"
OLDEST_PYTHON = (3, 11)  # The pinned packages need it.


def prepare() -> None:
    installed = ENVIRONMENT / REQUIREMENTS.name
    if installed.exists() and installed.read_bytes() == REQUIREMENTS.read_bytes():
        return
    venv.create(ENVIRONMENT, clear=True, with_pip=True)
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([PYTHON, *install, "--requirement", REQUIREMENTS], check=True)
    installed.write_bytes(REQUIREMENTS.read_bytes())


if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"The tests need Python 3.11 or later, but {sys.executable} is older.")
    prepare()
    sys.exit(subprocess.call([PYTHON, "-m", "pytest", *sys.argv[1:]], cwd=HERE.parents[3]))
