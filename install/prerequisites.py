"""Builds the jar, or says plainly which tool is missing or too old."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from tenprint import java

ROOT = Path(__file__).resolve().parents[1]
OLDEST_MAVEN = (3, 6, 3)

# Warnings are errors in this project, and each new javac finds more. They must not stop an install.
BUILD = ["-B", "-q", "-Dmaven.test.skip", "-Dmaven.compiler.showWarnings=false", "package"]


def find_java() -> java.Java:
    try:
        return java.find()
    except java.NoJavaError as error:
        raise SystemExit(str(error)) from None


def build_jar() -> Path:
    environment = {**os.environ, "JAVA_HOME": _find_jdk()}
    command = [_find_maven(environment), *BUILD]
    build = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=False)
    if build.returncode:
        messages = (build.stdout + build.stderr).decode(errors="replace")
        raise SystemExit(f"{messages}\nMaven could not build Tenprint's jar.")
    return ROOT / "kernel" / "target" / "tenprint.jar"


def _find_jdk() -> str:
    home = find_java().home
    if not shutil.which("javac", path=os.path.join(home, "bin")):
        raise SystemExit(f"Building Tenprint needs a JDK, but the Java in {home} has no javac.")
    return home


def _find_maven(environment: dict[str, str]) -> str:
    need = f"Building Tenprint needs Maven {'.'.join(map(str, OLDEST_MAVEN))} or later"
    maven = shutil.which("mvn")
    if not maven:
        raise SystemExit(f"{need}, and there is no mvn on the PATH.")
    answer = subprocess.run(
        [maven, "-B", "--version"], env=environment, capture_output=True, check=False
    )
    version = re.search(r"Maven (\d+\.\d+\.\d+)", answer.stdout.decode(errors="replace"))
    if version and tuple(map(int, version[1].split("."))) < OLDEST_MAVEN:
        raise SystemExit(f"{need}, but {maven} is {version[1]}.")
    return maven
