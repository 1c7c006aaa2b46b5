"""Adds the licences, the jar, the kernels, the extension and the course to the package.

In a clone, they are gathered and built. An sdist carries them ready, so it needs no Java or Node.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE))

import extension
import grammar
import node
import prerequisites
from prerequisites import ROOT

CARRIED_PARTS = HERE / "parts"
IS_SDIST = (HERE / "PKG-INFO").exists()


class LicenceHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        """The metadata can name only files inside this folder, so they are copied here."""
        if not IS_SDIST:
            texts = ROOT / "kernel/src/main/resources/META-INF/licenses"
            shutil.copytree(texts, HERE / "licenses", dirs_exist_ok=True)
            for name in ("LICENSE", "NOTICE"):
                shutil.copyfile(ROOT / name, HERE / name)
        metadata["license-files"] = ["LICENSE", "NOTICE", "licenses/*"]


class PartsHook(BuildHookInterface):  # type: ignore[type-arg]
    def dependencies(self) -> list[str]:
        return [] if IS_SDIST else [node.REQUIREMENT]

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="tenprint-")
        parts = CARRIED_PARTS if IS_SDIST else make_parts(Path(self.scratch.name))
        if self.target_name == "sdist":
            build_data["force_include"][str(parts)] = CARRIED_PARTS.name
            return
        for name in ("jvm", "grammars.json", "notebooks"):
            build_data["force_include"][str(parts / name)] = f"tenprint/{name}"
        for name in ("kernels", "labextensions"):
            build_data["shared_data"][str(parts / name)] = f"share/jupyter/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()


def make_parts(parts: Path) -> Path:
    jar, java = find_or_build_jar(), prerequisites.find_java().executable
    subprocess.run([java, "-cp", jar, "tenprint.cli.WheelParts", parts], check=True)
    grammars = grammar.as_json(parts / "vocabulary.json")
    (parts / "grammars.json").write_text(grammars)
    extension.copy(extension.build(), parts / "labextensions", grammars)
    extension.add_lite_kernels(parts / "labextensions", jar, parts / "kernels")
    not_for_learners = shutil.ignore_patterns("tools", ".*")
    shutil.copytree(ROOT / "notebooks", parts / "notebooks", ignore=not_for_learners)
    return parts


def find_or_build_jar() -> Path:
    if named := os.environ.get("TENPRINT_JAR"):
        if not os.path.isfile(named):
            raise SystemExit(f"TENPRINT_JAR is {named}, which is no file. Give an absolute path.")
        return Path(named).resolve()
    return prerequisites.build_jar()
