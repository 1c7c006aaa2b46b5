"""Puts the jar, the kernel specs and the highlighters' rules into the wheel."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE))

import grammar
import prerequisites

JAR_IN_SDIST = "tenprint.jar"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jar = find_or_build_jar()
        self.parts = Path(tempfile.mkdtemp(prefix="tenprint-"))
        if self.target_name == "sdist":
            build_data["force_include"][str(jar)] = JAR_IN_SDIST
            return
        java = prerequisites.find_java().executable
        subprocess.run([java, "-cp", jar, "tenprint.cli.WheelParts", self.parts], check=True)
        write_highlighters(self.parts, self.metadata.version)
        for name in ("jvm", "grammars.json"):
            build_data["force_include"][str(self.parts / name)] = f"tenprint/{name}"
        for name in ("kernels", "labextensions"):
            build_data["shared_data"][str(self.parts / name)] = f"share/jupyter/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self.parts)


def find_or_build_jar() -> Path:
    if named := os.environ.get("TENPRINT_JAR"):
        if not os.path.isfile(named):
            raise SystemExit(f"TENPRINT_JAR is {named}, which is no file. Give an absolute path.")
        return Path(named).resolve()
    if (HERE / JAR_IN_SDIST).exists():
        return HERE / JAR_IN_SDIST
    return prerequisites.build_jar()


def write_highlighters(parts: Path, version: str) -> None:
    vocabulary = json.loads((parts / "vocabulary.json").read_bytes())
    grammars = json.dumps({name: grammar.rules(name, words) for name, words in vocabulary.items()})
    (parts / "grammars.json").write_text(grammars)
    script = (HERE / "labextension" / "highlight.js").read_text("utf-8")
    write_extension(
        parts / "labextensions" / "tenprint", script.replace("GRAMMARS", grammars), version
    )


def write_extension(folder: Path, script: str, version: str) -> None:
    """Browsers keep an extension's script for good, so its name follows its content."""
    entry = f"static/highlight.{hashlib.sha256(script.encode()).hexdigest()[:16]}.js"
    manifest = {
        "name": "tenprint",
        "version": version,
        "description": "Highlights the BASIC of Tenprint's machines.",
        "dependencies": {"@jupyterlab/codemirror": "^4.0.0"},
        "jupyterlab": {"extension": True, "_build": {"load": entry, "extension": "./extension"}},
    }
    (folder / "static").mkdir(parents=True)
    (folder / entry).write_text(script, "utf-8")
    (folder / "package.json").write_text(json.dumps(manifest))
    origin = {"packageManager": "python", "packageName": "tenprint"}
    (folder / "install.json").write_text(json.dumps(origin))
