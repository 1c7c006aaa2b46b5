"""The page's files, and the formats that the browser reads and writes with code of its own."""

import base64
import io
import random
import zlib
from collections.abc import Callable
from pathlib import Path

import pytest
from engine_page import EnginePage
from harness import Client
from PIL import Image

PROGRAM = '10 PRINT "HELLO"'


def test_files_are_in_the_notebooks_folder(engine: EnginePage) -> None:
    engine.start("gwbasic", {"course/DATA.TXT": b"7\r\n", "top.bas": PROGRAM.encode()}, "course")
    result = engine.run(
        'OPEN "I",1,"DATA.TXT":INPUT#1,A:CLOSE\n'
        'MKDIR "SUB":OPEN "O",1,"SUB\\B":PRINT#1,A:CLOSE:OPEN "A",1,"SUB\\B":PRINT#1,"X":CLOSE\n'
        'NAME "SUB\\B" AS "C":RMDIR "SUB":KILL "DATA.TXT"'
    )
    assert result.status == "ok"
    assert engine.page.evaluate("[...files.contents.keys()]") == ["top.bas", "course/C"]
    assert engine.read("course/C").split() == [b"7", b"X", b"\x1a"]
    assert engine.run("%load ../top.bas\nRUN").stdout == "HELLO\n"
    assert "no such file" in engine.run("%load gone.bas").reply["evalue"]
    assert "no such file" in engine.run("%save gone/a.bas").reply["evalue"]


def test_a_failing_file_system_is_a_basic_error(engine: EnginePage) -> None:
    engine.start("gwbasic")
    engine.page.evaluate("() => { files.write = () => Promise.reject(new Error('It is full.')); }")
    assert "It is full." in engine.run(f"{PROGRAM}\n%save a.bas").reply["evalue"]
    assert engine.run("RUN").stdout == "HELLO\n"


@pytest.mark.parametrize(
    ("machine", "program", "file"),
    [
        ("mc1000", PROGRAM, "a.cas"),
        ("mc1000", PROGRAM, "a.wav"),
        ("atari", PROGRAM, "a.sav"),
        ("ossint", PROGRAM, "a.lst"),
        ("meg4", 'PRINT "HELLO"', "a.png"),
    ],
)
def test_saved_programs_pass_between_browser_and_kernel(
    engine: EnginePage,
    start: Callable[..., Client],
    tmp_path: Path,
    machine: str,
    program: str,
    file: str,
) -> None:
    run = "" if machine == "meg4" else "\nRUN"
    engine.start(machine)
    assert engine.run(f"%%program\n{program}").status == "ok"
    assert engine.run(f"%save {file}").status == "ok"
    (tmp_path / file).write_bytes(engine.read(file))
    kernel = start(machine)
    assert "HELLO" in kernel.run(f"%load {file}{run}").stdout
    assert kernel.run(f"%save b{file}").status == "ok"
    engine.start(machine, {file: (tmp_path / f"b{file}").read_bytes()})
    assert "HELLO" in engine.run(f"%load {file}{run}").stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32", "cp1252", "cp437"])
def test_listings_are_decoded(engine: EnginePage, encoding: str) -> None:
    text = "═══ é" if encoding != "cp1252" else "£ é"
    engine.start("gwbasic", {"a.bas": f'10 PRINT "{text}"\n'.encode(encoding)})
    assert engine.run("%load a.bas\nRUN").stdout == f"{text}\n"


def encoded(image: Image.Image, kind: str = "png", **options: object) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def art() -> dict[str, bytes]:
    noise = Image.frombytes("RGBA", (21, 13), random.Random(1).randbytes(21 * 13 * 4))
    files = {
        f"{mode}.png": encoded(noise.convert(mode)) for mode in ("RGBA", "RGB", "LA", "L", "1")
    }
    files["indexed.png"] = encoded(noise.quantize(11), bits=4)
    files["keyed.png"] = encoded(noise.convert("1").convert("RGB"), transparency=(0, 0, 0))
    tiles = base64.encodebytes(zlib.compress(b"\2\0\0\0\3\0\0\0")).decode()
    layer = """<?xml version="1.0"?><!-- a map --><map><tileset firstgid='1' name="a &amp; b"/>
        <layer width="2" height="1"><data {}>{}</data></layer></map>"""
    files["csv.tmx"] = layer.format('encoding="csv"', "\n4,5\n").encode()
    files["zlib.tmx"] = layer.format('encoding="base64" compression="zlib"', tiles).encode()
    files["cut.png"] = files["RGB.png"][:200]
    files["open.tmx"] = files["csv.tmx"].replace(b"</layer>", b"")
    return files


def test_art_is_imported_as_by_the_kernel(
    engine: EnginePage, start: Callable[..., Client], tmp_path: Path
) -> None:
    files = art()
    engine.start("meg4", files)
    kernel = start("meg4")
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
        code = f"%import {name}\n%show {'map' if name.endswith('tmx') else 'sprites'}"
        ours, theirs = engine.run(code), kernel.run(code)
        assert (ours.status == "ok") == (name not in ("cut.png", "open.tmx")), name
        assert ours.reply.get("evalue") == theirs.reply.get("evalue"), name
        if ours.status == "ok":
            assert ours.picture.convert("RGB") == theirs.picture.convert("RGB"), name


@pytest.mark.parametrize("kind", ["JPEG", "GIF", "BMP"])
def test_a_picture_that_cannot_be_read_is_named(engine: EnginePage, kind: str) -> None:
    engine.start("meg4", {f"a.{kind}": encoded(Image.new("RGB", (8, 8)), kind)})
    assert f"This is a {kind} picture" in engine.run(f"%import a.{kind}").reply["evalue"]
