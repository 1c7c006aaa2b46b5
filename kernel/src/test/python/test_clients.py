"""Clients that come and go while a cell runs, and the console's way of leaving."""

import subprocess
import sys

import pytest
from harness import TIMEOUT, Client, Message

ENDLESS = "10 b=b+1\n20 goto 10\nrun"


def statuses_until(kernel: Client, request: str) -> list[str]:
    """Every status up to a request's "idle", whichever message it belongs to."""
    states = []
    while True:
        message = kernel.channels.get_iopub_msg(timeout=TIMEOUT)
        if message["msg_type"] == "status":
            states.append(message["content"]["execution_state"])
            if message["parent_header"].get("msg_id") == request and states[-1] == "idle":
                return states


@pytest.mark.parametrize(
    ("kind", "content"),
    [
        ("comm_open", {"comm_id": "a", "target_name": "jupyter.widget.control", "data": {}}),
        ("comm_msg", {"comm_id": "a", "data": {}}),
        ("comm_close", {"comm_id": "a", "data": {}}),
        ("comm_info_request", {}),
        ("kernel_info_request", {}),
        ("debug_request", {"type": "request", "seq": 1, "command": "debugInfo"}),
        ("create_subshell_request", {}),
    ],
)
def test_a_running_cell_keeps_the_kernel_busy(kernel: Client, kind: str, content: Message) -> None:
    cell = kernel.start(ENDLESS)
    asked = kernel.send(kind, content)
    if kind.endswith("_request"):
        assert statuses_until(kernel, asked) == ["busy", "idle"]
        restated = kernel.channels.get_iopub_msg(timeout=TIMEOUT)
        assert restated["content"] == {"execution_state": "busy"}
    else:
        assert statuses_until(kernel, kernel.channels.kernel_info()) == ["busy", "idle"]
    kernel.manager.interrupt_kernel()
    assert kernel.result(cell).status == "error"


def test_a_cell_waits_in_silence_behind_a_client_that_is_there(kernel: Client) -> None:
    other = Client(kernel.manager)
    other.start("input a")
    other.prompt()
    waiting = kernel.channels.execute("print a")
    other.channels.input("7")
    result = kernel.result(waiting)
    other.channels.stop_channels()
    assert (result.stdout, result.bundles) == ("7\n", [])


@pytest.mark.parametrize(
    ("machine", "word"),
    [
        ("basic64k", "exit"),
        ("bootbasic", "quit"),
        ("gwbasic", "quit"),
        ("mc1000", "quit()"),
        ("meg4", "quit"),
        ("ossint", "exit"),
    ],
)
def test_a_console_is_asked_to_leave(kernel: Client, machine: str, word: str) -> None:
    kernel.run(f"%machine {machine}")
    assert kernel.run(word).reply["payload"] == [{"source": "ask_exit", "keepkernel": False}]


@pytest.mark.parametrize(("machine", "word"), [("mc1000", "EXIT"), ("meg4", "exit()")])
def test_a_machines_own_exit_runs_with_a_note(kernel: Client, machine: str, word: str) -> None:
    kernel.run(f"%machine {machine}")
    result = kernel.run(word)
    assert (result.status, result.reply["payload"]) == ("ok", [])
    assert "Ctrl-D" in result.bundles[0]["text/plain"]


def test_exit_in_a_notebook_is_basic(kernel: Client) -> None:
    content = {"code": "exit", "allow_stdin": True}
    assert kernel.result(kernel.send("execute_request", content, {"cellId": "a"})).status == "error"


def test_exit_leaves_jupyter_console() -> None:
    command = [sys.executable, "-m", "jupyter_console", "--simple-prompt"]
    with subprocess.Popen(
        [*command, "--kernel=tenprint-basic64k"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL
    ) as console:
        assert console.stdin
        # The pipe stays open, as its end would also make the console leave.
        console.stdin.write(b"exit\n")
        console.stdin.flush()
        try:
            assert console.wait(TIMEOUT) == 0
        finally:
            console.kill()
