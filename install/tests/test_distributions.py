"""The wheel and the sdist, as PyPI would hand them out. `.ci/run` also has twine check them."""

import email
import json
import os
import re
import subprocess
import sys
from email.message import Message
from pathlib import Path
from zipfile import ZipFile

import pytest
import tenprint
from harness import JAR
from wheel_environment import PACKAGE, PIP, Environment


@pytest.fixture
def dist_info(unpacked_wheel: Path) -> Path:
    [folder] = unpacked_wheel.glob("*.dist-info")
    return folder


@pytest.fixture
def metadata(dist_info: Path) -> Message:
    return email.message_from_string((dist_info / "METADATA").read_text(encoding="utf-8"))


def checksums(folder: Path) -> dict[str, int]:
    [wheel] = folder.glob("*.whl")
    with ZipFile(wheel) as archive:
        return {entry.filename: entry.CRC for entry in archive.infolist()}


def test_the_sdist_gives_the_same_wheel_without_java_maven_or_node(
    environment: Environment, tmp_path: Path
) -> None:
    build = [
        sys.executable,
        "-m",
        "hatchling",
        "build",
        "--target=sdist",
        f"--directory={tmp_path}",
    ]
    subprocess.run(build, cwd=PACKAGE, env={**os.environ, "TENPRINT_JAR": str(JAR)}, check=True)
    [sdist] = tmp_path.glob("*.tar.gz")
    options = ["--no-deps", "--no-build-isolation", "--no-cache-dir", f"--wheel-dir={tmp_path}"]
    no_tools = environment.variables(PATH=tmp_path, JAVA_HOME="", TENPRINT_JAR="")
    subprocess.run([*PIP, "wheel", *options, str(sdist)], env=no_tools, check=True)
    assert checksums(tmp_path) == checksums(environment.root)


def test_the_wheel_names_its_licences_and_holds_them(metadata: Message, dist_info: Path) -> None:
    names = metadata.get_all("License-File", [])
    texts = {name: (dist_info / "licenses" / name).read_text(encoding="utf-8") for name in names}
    assert "the Tenprint authors" in texts["LICENSE"]
    rows = re.findall(r"^\S+ +(\S+) +(\S+\.txt) ", texts["NOTICE"], re.MULTILINE)
    assert set(metadata["License-Expression"].split(" AND ")) == {"MIT", *(row[0] for row in rows)}
    assert texts.keys() == {"LICENSE", "NOTICE", *(f"licenses/{row[1]}" for row in rows)}


def test_the_extension_has_the_wheels_version(metadata: Message, environment: Environment) -> None:
    manifest = environment.data / "labextensions/tenprint/package.json"
    assert json.loads(manifest.read_bytes())["version"] == metadata["Version"]


@pytest.mark.usefixtures("packaged")
def test_the_description_stands_alone_and_its_program_draws(metadata: Message) -> None:
    description = str(metadata.get_payload())
    assert re.findall(r"\]\((?!https://)", description) == []
    [program] = re.findall(r"```basic\n(.*?)```", description, re.DOTALL)
    with tenprint.Machine("gwbasic") as pc:
        assert pc.run(program).picture
