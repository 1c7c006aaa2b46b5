"""Sockets, signatures and transports."""

import json
import socket
import tempfile
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path

import pytest
import zmq
from harness import TIMEOUT, Client
from jupyter_client.manager import KernelManager
from jupyter_client.session import Session


@pytest.fixture
def context() -> Iterator[zmq.SyncContext]:
    sockets = zmq.Context()
    yield sockets
    sockets.destroy(linger=0)


def connect(context: zmq.SyncContext, kind: int, port: int, **options: int) -> zmq.SyncSocket:
    peer = context.socket(kind)
    for name, value in {"rcvtimeo": TIMEOUT * 1000, **options}.items():
        setattr(peer, name, value)
    peer.connect(f"tcp://127.0.0.1:{port}")
    return peer


def test_headers_are_complete(kernel: Client) -> None:
    for message in kernel.run("print 1").published:
        header = message["header"]
        assert isinstance(header["date"], datetime)
        assert all(header[name] for name in ("msg_id", "session", "username", "version"))


def test_bad_messages_are_dropped(kernel: Client, context: zmq.SyncContext) -> None:
    shell = connect(context, zmq.DEALER, kernel.manager.shell_port)
    session = Session(key=kernel.manager.session.key)
    Session(key=b"wrong").send(shell, "execute_request", {"code": "a=1"})
    shell.send_multipart([b"no delimiter"])
    shell.send_multipart([b"<IDS|MSG>", b"", b"{}"])
    for header in (b"{", b"[]", b"{}", b"\xff", b"[" * 100_000):
        frames = [header, b"{}", b"{}", b"{}"]
        shell.send_multipart([b"<IDS|MSG>", session.sign(frames), *frames])
    session.send(shell, "kernel_info_request", {})
    assert b"kernel_info_reply" in shell.recv_multipart()[2]
    assert kernel.run("print a").stdout == "0\n"


@pytest.mark.parametrize("kind", ["execute_request", "complete_request", "novel_request"])
def test_a_request_that_makes_no_sense_gets_an_error(kernel: Client, kind: str) -> None:
    assert kernel.result(kernel.send(kind, {"code": 7})).status == "error"


def test_an_unknown_comm_is_closed(kernel: Client) -> None:
    request = kernel.send("comm_open", {"comm_id": "c", "target_name": "none", "data": {}})
    closing = kernel.until(request, "idle")[1]
    assert (closing["msg_type"], closing["content"]["comm_id"]) == ("comm_close", "c")
    assert kernel.result(kernel.channels.comm_info()).reply["comms"] == {}


def test_every_subscriber_is_welcomed(kernel: Client, context: zmq.SyncContext) -> None:
    iopub = connect(context, zmq.SUB, kernel.manager.iopub_port)
    iopub.subscribe(b"")
    assert any(b"iopub_welcome" in iopub.recv_multipart()[3] for _ in range(3))


def test_the_first_subscriber_gets_what_came_before_it(context: zmq.SyncContext) -> None:
    manager = KernelManager(kernel_name="tenprint-basic64k")
    manager.start_kernel()
    try:
        shell = connect(context, zmq.DEALER, manager.shell_port)
        manager.session.send(shell, "execute_request", {"code": "PRINT 1"})
        assert b"execute_reply" in shell.recv_multipart()[2]
        iopub = connect(context, zmq.SUB, manager.iopub_port)
        iopub.subscribe(b"")
        kinds = [json.loads(iopub.recv_multipart()[3])["msg_type"] for _ in range(5)]
        assert kinds == ["iopub_welcome", "status", "execute_input", "stream", "status"]
    finally:
        manager.shutdown_kernel(now=True)


def test_a_busy_kernel_still_answers(kernel: Client, context: zmq.SyncContext) -> None:
    request = kernel.start("10 a=a+1\n20 goto 10\nrun")
    heartbeat = connect(context, zmq.REQ, kernel.manager.hb_port)
    heartbeat.send(b"ping")
    assert heartbeat.recv() == b"ping"
    assert kernel.result(kernel.channels.kernel_info()).reply["protocol_version"] == "5.5"
    kernel.manager.interrupt_kernel()
    assert kernel.result(request).status == "error"


def test_two_clients_share_a_machine(kernel: Client) -> None:
    other = Client(kernel.manager)
    try:
        request = other.channels.execute("input a")
        other.prompt()
        queued = kernel.channels.execute("print a")
        other.channels.input("42")
        assert other.result(request).status == "ok"
        assert kernel.result(queued).stdout == "42\n"
    finally:
        other.channels.stop_channels()


def test_a_client_that_stops_reading_harms_no_other(
    start: Callable[..., Client], context: zmq.SyncContext, capfd: pytest.CaptureFixture[str]
) -> None:
    kernel = start()
    stalled = connect(context, zmq.SUB, kernel.manager.iopub_port, rcvhwm=1)
    stalled.subscribe(b"")
    echoed_cell = "%vars" + " " * 4_000_000
    for _ in range(30):
        assert kernel.run(echoed_cell).contents("execute_input")[0]["code"] == echoed_cell
    assert "a client has stopped reading" in capfd.readouterr().err


@pytest.mark.skipif(not hasattr(socket, "AF_UNIX"), reason="needs Unix sockets")
def test_ipc(start: Callable[..., Client]) -> None:
    with tempfile.TemporaryDirectory() as folder:  # A socket's path must be short.
        kernel = start(transport="ipc", ip=str(Path(folder, "kernel")))
        converse(kernel)
        kernel.manager.restart_kernel()
        kernel.channels.wait_for_ready(TIMEOUT)
        converse(kernel)


def test_curve(start: Callable[..., Client], context: zmq.SyncContext) -> None:
    kernel = start(transport_encryption="required")
    without_key = connect(context, zmq.SUB, kernel.manager.iopub_port)
    without_key.subscribe(b"")
    converse(kernel)
    assert not without_key.poll(300)


def converse(kernel: Client) -> None:
    request = kernel.channels.execute("input a\nprint a*2")
    kernel.prompt()
    kernel.channels.input("21")
    assert kernel.result(request).stdout == "42\n"
