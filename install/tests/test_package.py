"""The Python package: its kernels, its command and its highlighters."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path

import pytest
from harness import TIMEOUT, Client
from lab import Lab, serve
from live_page import write
from playwright.sync_api import Browser, expect
from wheel_environment import PACKAGE, Environment

MACHINES = ["atari", "basic64k", "bootbasic", "gwbasic", "mc1000", "meg4", "ossint"]

LINE = '10 FORI=1TO9:PRINT "HI":REM WHY NOT'
COLOURED = ".cm-line > span"

LEX = """
import json, sys
from pygments.lexers import get_lexer_by_name
tokens = get_lexer_by_name(sys.argv[1]).get_tokens(sys.stdin.read())
print(json.dumps([f"{kind[0]}:{text}" for kind, text in tokens if text.strip()]))
"""

ORDER_30_TIMES = """
import sys
from tenprint import archive
archive._detach = lambda command: print("ordered")
for _ in range(30):
    archive.order(sys.argv[1])
"""

on_posix = pytest.mark.skipif(os.name == "nt", reason="The stand-ins for tools are shell scripts.")


@pytest.fixture
def start_packaged(environment: Environment, tmp_path: Path) -> Iterator[Callable[..., Client]]:
    def start(machine: str = "bootbasic", **variables: str | Path) -> Client:
        manager = environment.manager(machine)
        manager.start_kernel(cwd=str(tmp_path), env=environment.variables(**variables))
        cleanup.callback(lambda: manager.has_kernel and manager.shutdown_kernel(now=True))
        client = Client(manager)
        cleanup.callback(client.channels.stop_channels)
        return client

    with ExitStack() as cleanup:
        yield start


def script(file: Path, body: str) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/sh\n{body}\n")
    file.chmod(0o755)


def old_java(home: Path, version: str) -> Path:
    script(home / "bin" / "java", "exit 1")
    (home / "release").write_text(f'JAVA_VERSION="{version}"\n')
    return home


def test_the_environments_jupyter_runs_a_cell(environment: Environment) -> None:
    result = environment.run("jupyter-run", "--kernel=tenprint-basic64k", text="PRINT 6*7")
    assert result.stdout.split() == ["42"]


def test_the_kernels_are_those_of_the_jar(environment: Environment, data_folder: Path) -> None:
    def described(file: Path) -> object:
        if file.suffix == ".png":
            return file.read_bytes()
        spec = json.loads(file.read_bytes())
        return {**spec, "argv": spec["argv"][-4:], "env": None}

    def kernels(data: Path) -> dict[Path, object]:
        return {file.relative_to(data): described(file) for file in data.glob("kernels/*/*")}

    assert kernels(environment.data) == kernels(data_folder)
    spec = json.loads((environment.data / "kernels/tenprint-meg4/kernel.json").read_bytes())
    assert spec["metadata"] == {"debugger": True, "supported_encryption": ["curve"]}


def test_nbconvert_finds_the_template(environment: Environment, tmp_path: Path) -> None:
    """The environment has no nbconvert, so this one is shown its package and its data."""
    notebook = write(tmp_path / "a.ipynb", "gwbasic", "PRINT 1")
    [packages] = environment.root.glob("[Ll]ib/**/site-packages")
    variables = environment.variables(JUPYTER_PATH=environment.data, PYTHONPATH=packages)
    command = [sys.executable, "-m", "nbconvert", "--to=html", "--template=tenprint", str(notebook)]
    subprocess.run(command, env=variables, check=True)
    assert 'id="tenprint-engine"' in notebook.with_suffix(".html").read_text(encoding="utf-8")


def test_the_command_is_the_jars(environment: Environment, tmp_path: Path) -> None:
    listing = tmp_path / "my square.bas"
    listing.write_text("10 INPUT N\n20 PRINT N*N\n30 NEXT\n")
    result = environment.run("tenprint", "run", listing, text="7\n")
    assert (result.returncode, result.stdout.split()) == (1, ["?", "7", "49"])


def test_the_wheel_and_the_jar_are_one_version(environment: Environment) -> None:
    [wheel] = environment.root.glob("*.whl")
    version = wheel.name.split("-")[1]
    assert environment.run("tenprint", "--version").stdout == f"Tenprint {version}\n"


def test_the_launcher_imports_next_to_nothing(environment: Environment) -> None:
    result = environment.run("python", "-X", "importtime", "-m", "tenprint", "--version")
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "tenprint.java" in imported
    assert not imported & {"json", "pathlib", "re", "shutil", "typing"}


@pytest.mark.skipif(sys.version_info < (3, 11), reason="PYTHONSAFEPATH came with Python 3.11.")
def test_a_module_beside_the_notebook_is_not_run(
    start_packaged: Callable[..., Client], tmp_path: Path
) -> None:
    (tmp_path / "tenprint.py").write_text("raise SystemExit(1)")
    assert start_packaged().run("print 1").stdout == "1\n"


def test_the_first_launch_has_the_archive_made(
    start_packaged: Callable[..., Client], tmp_path: Path
) -> None:
    cache = tmp_path / "my cache"
    start_packaged(TENPRINT_CACHE=cache).manager.shutdown_kernel(now=True)
    deadline = time.monotonic() + 3 * TIMEOUT
    while {file.suffix for file in cache.iterdir()} != {".jsa"}:
        assert time.monotonic() < deadline
        time.sleep(0.2)
    [archive] = cache.iterdir()
    # With -Xshare:on, a JVM that cannot use the archive does not start.
    strict = start_packaged(TENPRINT_CACHE=cache, JDK_JAVA_OPTIONS="-Xshare:on")
    assert strict.run("print 1").stdout == "1\n"
    archive.unlink()
    archive.write_text("not an archive")
    assert start_packaged(TENPRINT_CACHE=cache).run("print 2").stdout == "2\n"


def test_one_of_many_launches_orders_the_archive(environment: Environment, tmp_path: Path) -> None:
    archive = tmp_path / "classes.jsa"
    result = environment.run("python", "-c", ORDER_30_TIMES, archive, TENPRINT_CACHE=tmp_path)
    assert result.stdout == "ordered\n"


def test_spent_claims_on_the_archive_are_dropped(environment: Environment, tmp_path: Path) -> None:
    stale, fresh = tmp_path / "0123abcd.jsa.1.claim", tmp_path / "0123abcd.jsa.2.claim"
    stale.touch()
    fresh.touch()
    os.utime(stale, (0, 0))
    tidy = "from tenprint import archive; archive._tidy()"
    environment.run("python", "-c", tidy, TENPRINT_CACHE=tmp_path).check_returncode()
    assert list(tmp_path.iterdir()) == [fresh]


def test_a_notebook_is_told_that_java_is_missing(
    start_packaged: Callable[..., Client], tmp_path: Path
) -> None:
    result = start_packaged(JAVA_HOME="", PATH=tmp_path).run("print 1")
    assert result.status == "error"
    assert result.contents("error")[0]["traceback"][0] == (
        "Tenprint needs Java 17 or later, and found none in JAVA_HOME or on the PATH."
    )


@on_posix
@pytest.mark.parametrize(("version", "major"), [("1.8.0_412", 8), ("11.0.2", 11), ("16-ea", 16)])
def test_an_old_java_is_named(
    environment: Environment, tmp_path: Path, version: str, major: int
) -> None:
    home = old_java(tmp_path, version)
    result = environment.run("tenprint", "--version", JAVA_HOME="", PATH=home / "bin")
    assert result.returncode == 2
    assert f"needs Java 17 or later, but {home} holds Java {major}.\n" in result.stderr


@on_posix
def test_a_stub_is_asked_once_when_java_home_is_too_old(
    environment: Environment, tmp_path: Path
) -> None:
    calls, java = tmp_path / "calls", shutil.which("java")
    script(tmp_path / "stubs" / "java", f'echo called >>"{calls}"; exec "{java}" "$@"')
    variables = {
        "JAVA_HOME": old_java(tmp_path / "old", "11"),
        "PATH": tmp_path / "stubs",
        "TENPRINT_CACHE": tmp_path / "cache",
    }
    for _ in range(2):
        assert environment.run("tenprint", "--version", text="", **variables).returncode == 0
    assert calls.read_text() == "called\n"


@on_posix
@pytest.mark.parametrize(
    ("maven", "complaint"),
    [(None, "there is no mvn on the PATH."), ("echo Apache Maven 3.5.4", "mvn is 3.5.4.")],
)
def test_the_quick_start_names_what_it_lacks(
    tmp_path: Path, maven: str | None, complaint: str
) -> None:
    script(tmp_path / "bin" / "javac", "exit 1")
    if maven:
        script(tmp_path / "bin" / "mvn", maven)
    variables = {"JAVA_HOME": str(old_java(tmp_path, "17")), "PATH": str(tmp_path / "bin")}
    command = [sys.executable, str(PACKAGE / "quickstart.py"), "--export"]
    result = subprocess.run(command, env=variables, capture_output=True, text=True, check=False)
    assert result.returncode == 1
    assert result.stderr.endswith(complaint + "\n")


@pytest.mark.parametrize("machine", MACHINES)
def test_each_kernel_names_a_lexer_that_marks_no_error(
    environment: Environment, start_packaged: Callable[..., Client], machine: str
) -> None:
    kernel = start_packaged(machine)
    about = kernel.result(kernel.send("kernel_info_request", {})).reply["language_info"]
    assert about["pygments_lexer"] == about["codemirror_mode"]["name"] == f"tenprint-{machine}"
    everything = " ".join(map(chr, range(33, 127))).replace('"', "").replace("'", "")
    tokens = json.loads(
        environment.run("python", "-c", LEX, about["pygments_lexer"], text=everything).stdout
    )
    assert len(tokens) == len(everything.split())
    assert not [token for token in tokens if token.startswith("Error")]


@pytest.mark.parametrize(
    ("machine", "code", "tokens"),
    [
        (
            "mc1000",
            "10 FORI=ATO9",
            "Literal:10 Keyword:FOR Name:I Operator:= Name:A Keyword:TO Literal:9",
        ),
        ("mc1000", "20 REMARK:PRINT", "Literal:20 Comment:REMARK:PRINT"),
        ("basic64k", "?left$(\"REM'", "Keyword:? Keyword:left$ Text:( Literal:\"REM'"),
        ("basic64k", "cost%=&HFF'why", "Name:cost% Operator:= Literal:&HFF Comment:'why"),
        ("bootbasic", "printa\n%vars", "Keyword:print Name:a Operator:%vars"),
        (
            "ossint",
            "TOTAL=PEEK($FF)",
            "Name:TOTAL Operator:= Keyword:PEEK Text:( Literal:$FF Text:)",
        ),
        (
            "gwbasic",
            "end.x#=1D3+&O17'why",
            "Name:end.x# Operator:= Literal:1D3 Operator:+ Literal:&O17 Comment:'why",
        ),
        ("gwbasic", "print#1,mid$(", "Keyword:print Text:# Literal:1 Text:, Keyword:mid$ Text:("),
        (
            "meg4",
            'remainder="\\""+formé',
            'Name:remainder Operator:= Literal:"\\"" Operator:+ Name:formé',
        ),
    ],
)
def test_each_lexer_reads_as_its_machine_does(
    environment: Environment, machine: str, code: str, tokens: str
) -> None:
    result = environment.run("python", "-X", "utf8", "-c", LEX, f"tenprint-{machine}", text=code)
    assert json.loads(result.stdout) == tokens.split()


def test_jupyterlab_colours_remarks_without_the_extension(lab: Lab) -> None:
    lab.open("mc1000", LINE)
    expect(lab.cell(0).locator(COLOURED)).to_contain_text(["10", "REM WHY NOT"])


def test_jupyterlab_colours_keywords_with_the_wheels_extension(
    browser: Browser, environment: Environment, tmp_path: Path
) -> None:
    labextensions = tmp_path / "labextensions"
    shutil.copytree(environment.data / "labextensions/tenprint", labextensions / "tenprint")
    with serve(tmp_path, labextensions) as server, browser.new_page() as page:
        fetched: list[str] = []
        page.on("request", lambda request: fetched.append(request.url))
        extended = Lab(page, server)
        extended.open("mc1000", LINE)
        tokens = ["10", "FOR", "=", "1", "TO", "9", "PRINT", '"HI"', "REM WHY NOT"]
        expect(extended.cell(0).locator(COLOURED)).to_have_text(tokens)
        # The wheel's JupyterLite kernels do no harm here.
        assert [url for url in fetched if "/static/lite/" in url] == []
        assert [each.text for each in page.console_messages() if each.type == "error"] == []
