"""Runs the Python tests in an environment of pinned packages, which it makes on first use.

Maven calls this once the jar is built. Any arguments go to pytest.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ENVIRONMENT = HERE.parents[2] / "target" / "venv"
PYTHON = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin") / "python"
REQUIREMENTS = HERE / "requirements.txt"
ROOT = HERE.parents[3]
PYTEST = [str(PYTHON), "-m", "pytest"]
FIRST_HALF = ["kernel/src/test/python", "notebooks/tools"]
SECOND_HALF = ["install/tests", "web/src/test/python"]
OLDEST_PYTHON = (3, 11)  # The pinned packages need it.


def prepare() -> None:
    installed = ENVIRONMENT / REQUIREMENTS.name
    if installed.exists() and installed.read_bytes() == REQUIREMENTS.read_bytes():
        return
    venv.create(ENVIRONMENT, clear=True, with_pip=True)
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([PYTHON, *install, "--requirement", REQUIREMENTS], check=True)
    installed.write_bytes(REQUIREMENTS.read_bytes())


def run_all() -> int:
    """Runs two halves at once. Both need the extension, so that is built first."""
    build = [str(PYTHON), "-c", "import extension; extension.build()"]
    subprocess.run(build, cwd=ROOT / "install", check=True)
    with tempfile.TemporaryFile() as log:
        second = subprocess.Popen([*PYTEST, *SECOND_HALF], cwd=ROOT, stdout=log, stderr=log)
        first = subprocess.call([*PYTEST, *FIRST_HALF], cwd=ROOT)
        second.wait()
        log.seek(0)
        sys.stdout.buffer.write(log.read())
    return first or second.returncode


if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"The tests need Python 3.11 or later, but {sys.executable} is older.")
    prepare()
    sys.exit(subprocess.call([*PYTEST, *sys.argv[1:]], cwd=ROOT) if sys.argv[1:] else run_all())
