"""The jar credits each library in it."""

import json
from zipfile import ZipFile

from harness import JAR
from wheel_environment import PACKAGE

LIBRARIES = {
    "com/codingrodent/": "Z80Processor",
    "com/google/gson/": "Gson",
    "com/neilalexander/": "jnacl",
    "org/objectweb/asm/": "ASM",
    "org/zeromq/": "JeroMQ",
    "picocli/": "picocli",
    "zmq/": "JeroMQ",
}


def credits() -> dict[str, str]:
    """Each library in NOTICE's tables, with the name of its licence's text."""
    with ZipFile(JAR) as jar:
        rows = [line.split() for line in jar.read("META-INF/NOTICE").decode().splitlines()]
    return {row[0]: row[2] for row in rows if len(row) > 3 and row[2].endswith(".txt")}


def test_each_library_has_a_notice_and_a_licence() -> None:
    with ZipFile(JAR) as jar:
        names = jar.namelist()
    classes = [name for name in names if name.endswith(".class")]
    assert [name for name in classes if not name.startswith(("tenprint/", *LIBRARIES))] == []
    assert {*LIBRARIES.values(), "TeaVM"} <= credits().keys()
    texts = {name.removeprefix("META-INF/licenses/") for name in names if "/licenses/" in name}
    assert texts - {""} == set(credits().values())


def test_each_library_of_the_pages_has_a_notice() -> None:
    manifest = json.loads((PACKAGE.parent / "web" / "package.json").read_bytes())
    bundled = manifest["dependencies"].keys() - {"esbuild"}
    assert bundled <= {library.lower() for library in credits()}


def test_the_jar_holds_tenprints_own_licence() -> None:
    with ZipFile(JAR) as jar:
        assert "the Tenprint authors" in jar.read("META-INF/LICENSE").decode()
