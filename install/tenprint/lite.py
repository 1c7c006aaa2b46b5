"""Builds the course as a JupyterLite site, for `tenprint course --site`."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from jupyter_core.paths import jupyter_path

TITLE = "Tenprint"
TOUR = "notebook:tour.ipynb"
WORKSPACE = "default.jupyterlab-workspace"

# Any other extension that is installed might need a server, or the network.
EXTENSIONS = ("tenprint", "anywidget", "@jupyter-widgets/jupyterlab-manager")

PAGE_OPTIONS = {"appName": TITLE, "defaultKernelName": "tenprint-gwbasic"}
SETTINGS = {
    "@jupyterlab/docmanager-extension:plugin": {"defaultViewers": {"markdown": "Markdown Preview"}},
}
FIRST_VISIT = {
    "layout-restorer:data": {
        "main": {
            "dock": {"type": "tab-area", "currentIndex": 0, "widgets": [TOUR]},
            "current": TOUR,
        },
    },
    TOUR: {"data": {"path": "tour.ipynb", "factory": "Notebook"}},
}


class SiteError(Exception):
    """The site cannot be built. The message has the reason."""


def build(course: Path, folder: Path) -> None:
    """JupyterLite empties the folder that it builds in, so that is a temporary one."""
    if not (find_spec("jupyterlite_core") and find_spec("jupyter_server")):
        raise SiteError(
            "A site is built by JupyterLite, which is not installed."
            ' Run: pip install "jupyterlite-core[contents]>=0.8"'
        )
    if folder.exists() and any(_visible(folder)) and not _is_our_site(folder):
        raise SiteError(f"{folder} holds other files. Name a new or empty folder for the site.")
    with tempfile.TemporaryDirectory(prefix="tenprint-") as scratch:
        for name, content in _configuration(course).items():
            Path(scratch, name).write_text(json.dumps(content))
        _run_jupyterlite(Path(scratch))
        _copy_over(Path(scratch, "_output"), folder)


def _visible(folder: Path) -> list[Path]:
    """A folder that holds only `.git` counts as empty."""
    return [file for file in folder.iterdir() if not file.name.startswith(".")]


def _is_our_site(folder: Path) -> bool:
    try:
        options = json.loads((folder / "jupyter-lite.json").read_bytes())["jupyter-config-data"]
        return bool(options["appName"] == TITLE)
    except (OSError, ValueError, KeyError):
        return False


def _configuration(course: Path) -> dict[str, Any]:
    """The files that JupyterLite reads in its working folder."""
    options = {
        "contents": [str(course)],
        "federated_extensions": [str(_find_extension(name)) for name in EXTENSIONS],
        "ignore_sys_prefix": ["federated_extensions"],
        "no_sourcemaps": True,
        "workspaces": [WORKSPACE],
    }
    return {
        "jupyter_lite_config.json": {"LiteBuildConfig": options},
        "jupyter-lite.json": {"jupyter-config-data": PAGE_OPTIONS},
        "overrides.json": SETTINGS,
        WORKSPACE: {"data": FIRST_VISIT, "metadata": {"id": "default"}},
    }


def _find_extension(name: str) -> Path:
    for folder in jupyter_path("labextensions"):
        if Path(folder, name, "package.json").is_file():
            return Path(folder, name)
    raise SiteError(f"The JupyterLab extension {name} is missing. Install Tenprint again.")


def _run_jupyterlite(scratch: Path) -> None:
    result = subprocess.run(
        [sys.executable, "-m", "jupyterlite_core", "build"],
        cwd=scratch,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        errors="replace",
        check=False,
    )
    if result.returncode:
        raise SiteError(f"JupyterLite could not build the site. It says:\n{result.stdout}")


def _copy_over(site: Path, folder: Path) -> None:
    """Keeps what else the folder holds, such as a host's own settings."""
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copytree(site, folder, dirs_exist_ok=True)
