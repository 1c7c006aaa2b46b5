"""Builds the JupyterLab extension in `labextension`.

As a script, it type-checks and lints the extension. With arguments, it runs npm there with them.
"""

import json
import shutil
import sys
from pathlib import Path
from zipfile import ZipFile

from node import Package

SOURCE = Path(__file__).resolve().parent / "labextension"
BUILT = SOURCE / "target" / "tenprint"
PACKAGE = Package(SOURCE)


def build() -> Path:
    """Returns the built extension's folder. Node runs only if a source has changed."""
    sources = [SOURCE / "package.json", SOURCE / "tsconfig.json"]
    sources += [*SOURCE.glob("src/**/*.ts"), *SOURCE.glob("style/*.css")]
    if not PACKAGE.is_built_from(sources):
        for stale in (BUILT, SOURCE / "target" / "lib"):
            shutil.rmtree(stale, ignore_errors=True)
        PACKAGE.build(sources)
    return BUILT


def copy(built: Path, labextensions: Path, grammars: str) -> None:
    """Lays the extension out for JupyterLab, with the highlighter's rules beside its scripts."""
    folder = shutil.copytree(built, labextensions / "tenprint")
    (folder / "static" / "grammars.json").write_text(grammars)
    origin = {"packageManager": "python", "packageName": "tenprint"}
    (folder / "install.json").write_text(json.dumps(origin))


def add_lite_kernels(labextensions: Path, jar: Path, kernels: Path) -> None:
    """Adds what only JupyterLite fetches: the jar's engine, and each kernel's names and logos."""
    folder = labextensions / "tenprint" / "static" / "lite"
    shutil.copytree(kernels, folder, ignore=shutil.ignore_patterns("kernel.json"))
    entries = [_lite_entry(kernel) for kernel in sorted(kernels.iterdir())]
    (folder / "kernels.json").write_text(json.dumps(entries))
    with ZipFile(jar) as archive:
        for name in ("engine.js", "engine.wasm.gz"):
            (folder / name).write_bytes(archive.read(f"tenprint/web/{name}"))


def _lite_entry(kernel: Path) -> dict[str, str]:
    spec = json.loads((kernel / "kernel.json").read_bytes())
    return {
        "machine": kernel.name.removeprefix("tenprint-"),
        "name": kernel.name,
        "display_name": spec["display_name"],
        "language": spec["language"],
    }


if __name__ == "__main__":
    if sys.argv[1:]:
        PACKAGE.npm(*sys.argv[1:])
    else:
        PACKAGE.lint()
