"""Puts the jar, the kernel specs, the lexers' rules, the extension and the course in the wheel."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE))

import extension
import grammar
import node
import prerequisites

JAR_IN_SDIST = "tenprint.jar"
EXTENSION_IN_SDIST = "built-labextension"
COURSE_IN_PACKAGE = "tenprint/notebooks"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def dependencies(self) -> list[str]:
        return [] if (HERE / EXTENSION_IN_SDIST).exists() else [node.REQUIREMENT]

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jar, built = find_or_build_jar(), find_or_build_extension()
        self.parts = Path(tempfile.mkdtemp(prefix="tenprint-"))
        notices = extract_notices(jar, self.parts)
        build_data["force_include"].update(course_files())
        if self.target_name == "sdist":
            build_data["force_include"].update({str(file): file.name for file in notices})
            build_data["force_include"][str(jar)] = JAR_IN_SDIST
            build_data["force_include"][str(built)] = EXTENSION_IN_SDIST
            return
        licences = f"tenprint-{self.metadata.version}.dist-info/licenses"
        for file in notices:
            # An sdist has the notices at its top, where hatchling finds them by itself.
            if not (HERE / file.name).exists():
                build_data["force_include"][str(file)] = f"{licences}/{file.name}"
        java = prerequisites.find_java().executable
        subprocess.run([java, "-cp", jar, "tenprint.cli.WheelParts", self.parts], check=True)
        grammars = grammar.as_json(self.parts / "vocabulary.json")
        (self.parts / "grammars.json").write_text(grammars)
        extension.copy(built, self.parts / "labextensions", grammars)
        extension.add_lite_kernels(self.parts / "labextensions", jar, self.parts / "kernels")
        for name in ("jvm", "grammars.json"):
            build_data["force_include"][str(self.parts / name)] = f"tenprint/{name}"
        for name in ("kernels", "labextensions"):
            build_data["shared_data"][str(self.parts / name)] = f"share/jupyter/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self.parts)


def course_files() -> dict[str, str]:
    """The course, each file with its place in the package. An sdist has it there already."""
    if (HERE / COURSE_IN_PACKAGE).exists():
        return {}
    course = HERE.parent / "notebooks"
    names = [file.relative_to(course) for file in course.rglob("*") if file.is_file()]
    return {
        str(course / name): f"{COURSE_IN_PACKAGE}/{name.as_posix()}"
        for name in names
        if not any(part == "tools" or part.startswith(".") for part in name.parts)
    }


def extract_notices(jar: Path, folder: Path) -> list[Path]:
    """The jar's copies are at hand even in a build from an sdist."""
    with ZipFile(jar) as archive:
        return [Path(archive.extract(f"META-INF/{name}", folder)) for name in ("LICENSE", "NOTICE")]


def find_or_build_jar() -> Path:
    if named := os.environ.get("TENPRINT_JAR"):
        if not os.path.isfile(named):
            raise SystemExit(f"TENPRINT_JAR is {named}, which is no file. Give an absolute path.")
        return Path(named).resolve()
    if (HERE / JAR_IN_SDIST).exists():
        return HERE / JAR_IN_SDIST
    return prerequisites.build_jar()


def find_or_build_extension() -> Path:
    carried = HERE / EXTENSION_IN_SDIST
    return carried if carried.exists() else extension.build()
