"""%play, with a stand-in for the view that speaks its messages."""

import io
import time
from collections.abc import Callable
from pathlib import Path

import nbformat
import pytest
from harness import TIMEOUT, Client, Message, Result
from nbclient import NotebookClient
from PIL import Image

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
FLICKER = "c = 0\nSUB loop\n  c = c + 1\n  cls(c)\nEND SUB"


class View:
    """Plays a cell, and keeps all that is published meanwhile."""

    def __init__(self, kernel: Client, machine: str, code: str) -> None:
        self.kernel = kernel
        assert kernel.run(f"%machine {machine}").status == "ok"
        self.request = kernel.channels.execute(f"%play\n{code}")
        self.published = kernel.until(self.request, "comm_open")
        self.comm = self.published[-1]["content"]["comm_id"]
        self.acknowledges = True
        self.send("ready")

    def send(self, kind: str, **fields: object) -> None:
        data = {"method": "custom", "content": {"type": kind, **fields}}
        self.kernel.send("comm_msg", {"comm_id": self.comm, "data": data})

    def tap(self, *keys: str) -> None:
        for key in keys:
            self.send("down", key=key)
            self.send("up", key=key)

    def receive(self) -> Message:
        message: Message = self.kernel.channels.get_iopub_msg(timeout=TIMEOUT)
        self.published.append(message)
        if self.acknowledges and "number" in custom(message):
            self.send("seen", number=custom(message)["number"])
        return message

    def next(self, kind: str) -> Message:
        while custom(message := self.receive()).get("type") != kind:
            assert not self.is_last(message), f"the cell ended before any {kind}"
        return message

    def await_status(self, **fields: object) -> Message:
        while not (status := custom(self.next("status"))).items() >= fields.items():
            pass
        return status

    def await_prompt(self) -> str:
        while (prompt := custom(self.next("status"))["prompt"]) is None:
            pass
        return str(prompt)

    def picture(self) -> Image.Image:
        return Image.open(io.BytesIO(self.next("picture")["buffers"][0])).convert("RGB")

    def result(self) -> Result:
        while not self.is_last(self.receive()):
            pass
        return Result(self.kernel.reply(self.request), self.published)

    def sent(self, kind: str) -> list[Message]:
        return [each for each in self.published if custom(each).get("type") == kind]

    def is_last(self, message: Message) -> bool:
        ours = message["parent_header"].get("msg_id") == self.request
        return bool(ours and message["content"].get("execution_state") == "idle")


def custom(message: Message) -> Message:
    return dict(message["content"].get("data", {}).get("content", {}))


def notes(result: Result) -> str:
    return " ".join(bundle["text/plain"] for bundle in result.bundles)


def test_the_live_view_ends_as_a_still(kernel: Client) -> None:
    view = View(kernel, "meg4", FLICKER)
    first, second = (view.next("picture")["buffers"][0] for _ in range(2))
    assert Image.open(io.BytesIO(first)).size == Image.open(io.BytesIO(second)).size == (320, 200)
    view.send("stop")
    result = view.result()
    pictures = [bundle for bundle in result.bundles if "image/png" in bundle]
    assert result.status == "ok"
    assert pictures[0][WIDGET_VIEW]["model_id"] == view.comm
    assert set(pictures[-1]) == {"image/png", "text/plain"}
    assert not getattr(result.picture, "is_animated", False)
    assert result.contents("comm_close")[0]["comm_id"] == view.comm
    assert "CONT goes on" in notes(result) and "Keys do not work" not in notes(result)


def test_an_ataris_interrupts_go_on_under_a_held_picture(kernel: Client) -> None:
    """The display list's routine gives the lower half another colour in each frame."""
    view = View(
        kernel,
        "ossint",
        "10 FOR I=0 TO 11:READ B:POKE 1536+I,B:NEXT I\n"
        "20 DATA 72,165,20,10,141,10,212,141,26,208,104,64\n"
        "30 GRAPHICS 19:POKE DPEEK(560)+16,136:DPOKE 512,1536:POKE 54286,192\n40 GOTO 40\nRUN",
    )
    colours: set[object] = set()
    while len(colours) < 4:
        picture = view.picture()
        if picture.getpixel((0, 95)) != picture.getpixel((0, 96)):
            colours.add(picture.getpixel((0, 96)))
    view.send("stop")
    assert "CONT goes on" in notes(view.result())


def test_a_loop_outlasts_the_usual_frames_until_it_is_interrupted(kernel: Client) -> None:
    view = View(
        kernel, "meg4", "n = 0\nSUB loop\nn = n + 1\nIF n = 130 THEN\na$ = gets$()\nEND IF\nEND SUB"
    )
    view.send("speed", percent=800)
    view.await_prompt()
    kernel.manager.interrupt_kernel()
    assert view.result().reply["ename"] == "Interrupted"


@pytest.mark.parametrize(
    ("machine", "code"),
    [
        ("meg4", "delay(5000)"),
        ("gwbasic", 'PLAY "L1 CDEFG"'),
        ("mc1000", "TEMPO 60,3,1:SOUND 64,250,1:SOUND 64,250,1"),
        ("mc1000", "POKE 48896,24:POKE 48897,254:CALL 48896"),
        ("ossint", "POKE 1536,56:POKE 1537,176:POKE 1538,253:A=USR(1536)"),
        ("bootbasic", "10 a=a+1\n20 goto 10\nrun"),
    ],
)
def test_machine_time_is_never_ahead_of_real_time(kernel: Client, machine: str, code: str) -> None:
    view = View(kernel, machine, f"%seconds 0.4\n{code}")
    assert "Paused" in notes(view.result())
    dates = [each["header"]["date"] for each in view.published]
    assert (dates[-1] - dates[0]).total_seconds() > 0.38


@pytest.mark.parametrize(
    ("machine", "key", "held"),
    [
        ("ossint", "LEFT", "STICK(0)=11"),
        ("ossint", " ", "STRIG(0)=0"),
        ("ossint", "F2", "PEEK(53279)=6"),
        ("atari", "LEFT", "STICK(0)=11"),
        ("gwbasic", "LEFT", "STICK(0)=1"),
        ("gwbasic", " ", "STRIG(1)"),
        ("mc1000", " ", "INP(64)=223"),
    ],
)
def test_keys_are_the_stick(kernel: Client, machine: str, key: str, held: str) -> None:
    select_row = "OUT 32,14:OUT 96,253:OUT 32,15:" if machine == "mc1000" else ""
    view = View(
        kernel,
        machine,
        f"""10 {select_row}IF {held} THEN 30
        20 GOTO 10
        30 INPUT A
        40 {select_row}IF {held} THEN 40
        RUN""",
    )
    view.send("down", key=key)
    view.await_prompt()
    view.tap("7", "ENTER")
    view.send("up", key=key)
    assert view.result().status == "ok"


def test_the_briefest_click_is_seen(kernel: Client) -> None:
    code = "SUB loop\nIF getclk%(BTN_R) THEN\nPRINT inw%($16); inw%($18)\nEND\nEND IF\nEND SUB"
    view = View(kernel, "meg4", code)
    view.send("mouse", x=12, y=34, buttons=4)
    view.send("mouse", x=12, y=34, buttons=0)
    assert view.result().stdout.split() == ["12", "34"]


def test_a_view_that_falls_behind_loses_frames_and_no_key(kernel: Client) -> None:
    code = """10 N=N+1:PRINT CHR$(27);"[H";N:IF N<20000 THEN 10
    20 K$=INKEY$:A$=A$+K$:IF K$<>"." THEN 20
    30 PRINT A$
    RUN"""
    view = View(kernel, "basic64k", code)
    view.acknowledges = False
    start = time.monotonic()
    view.tap(*"the quick brown fox.", "DEAD")
    assert view.result().stdout.endswith("the quick brown fox.\n")
    assert len(view.sent("picture")) <= 14 + (time.monotonic() - start)


def test_unread_presses_do_not_reach_the_next_cell(kernel: Client) -> None:
    view = View(kernel, "basic64k", "10 A=A+1:GOTO 10\nRUN")
    view.tap("x")
    view.send("stop")
    view.result()
    assert kernel.run("PRINT LEN(INKEY$)").stdout.strip() == "0"


def test_sound_is_sent_as_it_happens_and_then_saved(kernel: Client) -> None:
    view = View(kernel, "ossint", "10 SOUND 0,121,10,8\n20 A=A:GOTO 20\nRUN")
    clips = [view.next("sound") for _ in range(3)]
    view.send("stop")
    starts = [custom(clip)["start"] for clip in clips]
    lengths = [len(clip["buffers"][0]) // 2 for clip in clips]
    assert starts[1:] == [
        start + length for start, length in zip(starts, lengths[:-1], strict=False)
    ]
    assert max(map(abs, memoryview(clips[-1]["buffers"][0]).cast("h"))) > 1000
    assert "[Sound" in notes(view.result())


ASKS = {
    "bootbasic": "input a\nprint a*2",
    "meg4": "cls(1)\nfcirc(8, 60, 10, 30)\na% = atoi%(gets$())\nPRINT a% * 2",
    **dict.fromkeys(
        ("basic64k", "gwbasic", "atari", "ossint", "mc1000"), "10 INPUT A:PRINT A*2\nRUN"
    ),
}


@pytest.mark.parametrize(
    ("machine", "code"),
    [
        *ASKS.items(),
        ("gwbasic", "SCREEN 1:LINE INPUT A$:PRINT VAL(A$)*2"),
        ("gwbasic", "LOCATE 25,70:INPUT;A:LOCATE 1,1:PRINT A*2"),
        ("atari", "10 GRAPHICS 7:INPUT A:PRINT A*2\nRUN"),
    ],
)
def test_a_typed_answer_leaves_what_a_queued_one_does(
    kernel: Client, machine: str, code: str
) -> None:
    view = View(kernel, machine, code)
    view.await_prompt()
    empty = view.picture()
    view.tap(*"9" * 90)
    while view.await_status()["line"] == "":
        pass
    assert view.picture() != empty
    view.tap("ESC", "BACKSPACE", *"129", "BACKSPACE", "UP", "3")
    view.await_status(line="123")
    assert Result({}, view.published).stdout == ""
    view.tap("ENTER")
    typed = view.result()
    queued = View(kernel, machine, f"%input 123\n{code}").result()
    assert "246" in typed.stdout
    assert typed.stdout == queued.stdout
    assert typed.picture.tobytes() == queued.picture.tobytes()


@pytest.mark.parametrize(
    ("machine", "code", "answer"),
    [
        ("basic64k", "INPUT A$", "Aé"),
        ("mc1000", "INPUT A$", "AÉ"),
        ("atari", "DIM A$(9):INPUT A$", "AÉ"),
        ("atari", "POKE 702,0:DIM A$(9):INPUT A$", "aé"),
        ("gwbasic", 'KEY 1,"nav":INPUT A$', "aénav"),
    ],
)
def test_an_answer_comes_from_the_machines_own_keyboard(
    kernel: Client, machine: str, code: str, answer: str
) -> None:
    view = View(kernel, machine, f'10 {code}:PRINT "(";A$;")"\nRUN')
    view.tap("a", "é", "F1", "ENTER")
    assert f"({answer})" in view.result().stdout


def test_queued_answers_come_first_and_queued_keys_are_no_answer(kernel: Client) -> None:
    code = '%input 1\n%keys K\nINPUT "A";A:INPUT "B";B:PRINT A;B;INKEY$'
    view = View(kernel, "basic64k", code)
    assert view.await_prompt() == "B? "
    view.tap("2", "ENTER")
    assert view.result().stdout == "A? 1\nB? 2\n 1  2 K\n"


def test_cont_asks_again_after_a_stop_at_a_prompt(kernel: Client) -> None:
    view = View(kernel, "basic64k", "10 INPUT A:PRINT A*2\nRUN")
    view.tap("9")
    view.await_status(line="9")
    view.send("stop")
    assert view.result().status == "ok"
    assert kernel.run("%input 4\nCONT").stdout.split() == ["?", "4", "8"]


def test_without_a_view_the_client_asks(kernel: Client) -> None:
    request = kernel.channels.execute("%play\ninput b\nprint b*2")
    kernel.prompt()
    kernel.channels.input("21")
    assert Result(kernel.reply(request), kernel.until(request, "stream")).stdout == "42\n"


def test_a_flood_waits_for_the_end(kernel: Client) -> None:
    view = View(kernel, "meg4", "FOR i = 1 TO 10050\nPRINT i\nNEXT i\na$ = gets$()")
    view.send("speed", percent=800)
    view.await_prompt()
    so_far = Result({}, view.published)
    assert so_far.stdout == "" and "10,000" not in notes(so_far)
    view.send("stop")
    result = view.result()
    assert result.stdout.split()[:2] == ["1", "2"] and "10,000" in notes(result)


def test_a_paused_game_stands_still_and_can_be_stopped(kernel: Client) -> None:
    view = View(kernel, "meg4", FLICKER)
    view.send("pause", paused=True)
    view.await_status(paused=True)
    paused = view.picture()
    for _ in range(3):
        view.send("ready")
        view.await_status(paused=True)
        assert view.picture() == paused
    view.send("pause", paused=False)
    while view.picture() == paused:
        pass
    view.send("pause", paused=True)
    view.await_status(paused=True)
    view.send("stop")
    assert "CONT goes on" in notes(view.result())
    assert len(view.sent("end")) == 1


def test_a_slowed_game_takes_longer(kernel: Client) -> None:
    view = View(kernel, "meg4", "a$ = gets$()\ndelay(200)")
    view.send("speed", percent=-5)
    assert view.await_status(percent=25)
    start = time.monotonic()
    view.tap("ENTER")
    view.result()
    assert time.monotonic() - start > 0.6


def test_a_reloaded_page_finds_the_widget(kernel: Client) -> None:
    view = View(kernel, "meg4", FLICKER)
    assert kernel.reply(kernel.channels.comm_info("jupyter.widget"))["comms"].keys() == {view.comm}
    asking = kernel.send("comm_msg", {"comm_id": view.comm, "data": {"method": "request_state"}})
    data = kernel.until(asking, "comm_msg")[-1]["content"]["data"]
    assert data["state"]["_model_module"] == "anywidget"
    view.send("stop")
    view.result()
    assert kernel.reply(kernel.channels.comm_info())["comms"] == {}


def test_a_client_without_widgets_gets_pictures_and_is_told_why(kernel: Client) -> None:
    result = kernel.run(f"%machine meg4\n%play\n%frames 30\n{FLICKER}")
    assert len({bundle.get("image/png") for bundle in result.bundles}) > 4
    assert "Keys do not work" in notes(result)


def test_nbconvert_saves_the_same_outputs_each_time(tmp_path: Path) -> None:
    game = "10 GRAPHICS 5:COLOR 1\n20 PLOT PEEK(53770)/4,9:PRINT STICK(0):GOTO 20\nRUN"
    cell = f"%reset\n%seconds 0.5\n%play\n{game}"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for _ in range(2)])
    NotebookClient(notebook, kernel_name="tenprint-ossint").execute(cwd=tmp_path)
    assert notebook.cells[0].outputs == notebook.cells[1].outputs
    assert "image/png" in notebook.cells[0].outputs[0].data
    assert "widget" not in nbformat.writes(notebook).replace("anywidget", "")


def test_under_voila_an_endless_game_ends_and_says_why(
    start: Callable[..., Client], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("VOILA_SERVER_URL", "/")
    result = start("meg4").run(f"%play\n{FLICKER}", allow_stdin=False)
    assert "Voila" in notes(result) and "anywidget" not in notes(result)
    assert "its time is up" in notes(result)
