"""Starts installed kernels on the loopback address, talks to them, and weighs their processes."""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import zmq
from jupyter_client.kernelspec import NoSuchKernel
from jupyter_client.manager import KernelManager
from jupyter_client.session import Session

MACHINES = ["basic64k", "mc1000", "bootbasic", "ossint", "meg4", "gwbasic", "atari"]
PYTHON = "python3"
TIMEOUT = 30
MIB = 2**20

Message = dict[str, Any]
Socket = zmq.Socket[bytes]


class Failure(Exception):
    pass


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise Failure(otherwise)


def exit_after(main: Callable[[], None]) -> None:
    os.environ.setdefault("PYDEVD_DISABLE_FILE_VALIDATION", "1")  # silences ipykernel's debugger
    try:
        main()
    except Failure as failure:
        sys.exit(f"FAILED: {failure}")
    except NoSuchKernel as missing:
        sys.exit(f"FAILED: no kernel named {missing.name} is installed")


@dataclass
class Result:
    """A cell's reply, and what it published."""

    reply: Message
    published: list[Message]

    @property
    def stdout(self) -> str:
        return "".join(each["content"].get("text", "") for each in self.published)

    def shown(self, form: str) -> list[str]:
        bundles = (each["content"].get("data", {}) for each in self.published)
        return [bundle[form] for bundle in bundles if form in bundle]


class Client:
    """Plain sockets under jupyter_client's Session: its own clients add an event loop and sleeps."""

    def __init__(self, manager: KernelManager) -> None:
        self.manager, self.session = manager, Session(key=manager.session.key)
        self.context = zmq.Context()
        self.sockets: list[Socket] = []
        self.shell = self.connect(zmq.DEALER, manager.shell_port)
        self.iopub = self.connect(zmq.SUB, manager.iopub_port)
        self.iopub.subscribe(b"")

    @cached_property
    def control(self) -> Socket:
        return self.connect(zmq.DEALER, self.manager.control_port)

    @cached_property
    def stdin(self) -> Socket:
        return self.connect(zmq.DEALER, self.manager.stdin_port)

    @property
    def pid(self) -> int:
        return int(getattr(self.manager.provisioner, "pid", 0))

    def connect(self, kind: int, port: int) -> Socket:
        socket: Socket = self.context.socket(kind)
        socket.identity = self.session.bsession
        socket.reconnect_ivl = 2  # the default would round launch times up by 100 to 200 ms
        socket.connect(f"tcp://{self.manager.ip}:{port}")
        self.sockets.append(socket)
        return socket

    def close(self) -> None:
        self.context.destroy(linger=0)

    def send(self, socket: Socket, kind: str, metadata: Message | None = None, **body: Any) -> str:
        message = self.session.msg(kind, body, metadata=metadata)
        self.session.send(socket, message)
        return str(message["msg_id"])

    def read(self, socket: Socket) -> Message:
        return self.session.recv(socket, mode=0)[1] or {}

    def receive(self, socket: Socket, request: str) -> Message:
        """The next message on a socket that answers the request."""
        deadline = time.monotonic() + TIMEOUT
        while time.monotonic() < deadline:
            if socket.poll(1000):
                message = self.read(socket)
                if message["parent_header"].get("msg_id") == request:
                    return message
            else:
                require(self.manager.is_alive(), "the kernel ended")
        raise Failure(f"no answer within {TIMEOUT} s")

    def handshake(self) -> None:
        """Asks for kernel_info until iopub is heard too, as a front end does."""
        deadline = time.monotonic() + TIMEOUT
        while time.monotonic() < deadline:
            self.receive(self.shell, self.send(self.shell, "kernel_info_request"))
            if self.iopub.poll(5):
                return
        raise Failure(f"nothing on iopub within {TIMEOUT} s")

    def submit(self, code: str, cell: str | None = None, **options: bool) -> str:
        flags = {"silent": False, "store_history": True, "allow_stdin": False}
        body = {"code": code, "user_expressions": {}, "stop_on_error": True, **flags, **options}
        return self.send(self.shell, "execute_request", {"cellId": cell} if cell else None, **body)

    def until_idle(self, request: str) -> list[Message]:
        published = [self.receive(self.iopub, request)]
        while not is_idle(published[-1]):
            published.append(self.receive(self.iopub, request))
        return published

    def result(self, request: str) -> Result:
        published = self.until_idle(request)
        return Result(self.receive(self.shell, request)["content"], published)

    def run(self, code: str, cell: str | None = None) -> Result:
        """Runs a cell that must succeed, until its idle status and its reply have come."""
        result = self.result(self.submit(code, cell))
        if result.reply["status"] != "ok":
            raise Failure(f"{code[:80]!r} gave {result.reply.get('evalue')}")
        return result

    def timed(self, code: str, cell: str | None = None) -> tuple[float, Result]:
        start = time.perf_counter()
        result = self.run(code, cell)
        return time.perf_counter() - start, result

    def interrupt(self) -> str:
        return self.send(self.control, "interrupt_request")


def is_idle(message: Message) -> bool:
    return bool(message["content"].get("execution_state") == "idle")


@contextmanager
def spawned(name: str) -> Iterator[Client]:
    """A kernel in a scratch folder, which may not be listening yet. A machine's name will do."""
    kernel = f"tenprint-{name}" if name in MACHINES else name
    manager = KernelManager(kernel_name=kernel, ip="127.0.0.1")
    with tempfile.TemporaryDirectory() as scratch:
        env = {**os.environ, "IPYTHONDIR": scratch}  # keeps these cells out of the user's history
        quiet = subprocess.DEVNULL
        manager.start_kernel(stdout=quiet, stderr=quiet, env=env, cwd=scratch)
        client = Client(manager)
        try:
            yield client
        finally:
            manager.shutdown_kernel()
            client.close()


@contextmanager
def ready(name: str) -> Iterator[Client]:
    with spawned(name) as client:
        client.handshake()
        yield client


def usage(root: int) -> tuple[float, int]:
    """CPU seconds and resident bytes of a process and all its descendants."""
    table = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            table[int(path.parent.name)] = path.read_text().rpartition(")")[2].split()
        except OSError:
            pass  # it has just ended
    tree = [root]
    for pid in tree:
        tree += [child for child, fields in table.items() if int(fields[1]) == pid]
    ticks = sum(int(field) for pid in tree for field in table[pid][11:15])
    pages = sum(int(table[pid][21]) for pid in tree)
    return ticks / os.sysconf("SC_CLK_TCK"), pages * os.sysconf("SC_PAGE_SIZE")


def ask_jvm(pid: int, command: str, pattern: str) -> int:
    """A number from the report of one of jcmd's commands."""
    report = subprocess.run(
        ["jcmd", str(pid), command], check=False, capture_output=True, text=True
    ).stdout
    found = re.search(pattern, report, flags=re.MULTILINE)
    if not found:
        raise Failure(f"jcmd {command} gave {report[-200:]!r}")
    return int(found[1])


def loaded_classes(pid: int) -> int:
    return ask_jvm(pid, "VM.classloader_stats", r"^Total = \d+\s+(\d+)")


def live_classes(pid: int) -> int:
    """Those that outlast a full collection, which this causes."""
    ask_jvm(pid, "GC.class_histogram", r"^Total\s+(\d+)")
    return loaded_classes(pid)


def live_bytes(pid: int) -> int:
    """What the heap and the classes hold, after four full collections: only one leaves no gaps."""
    heap = min(ask_jvm(pid, "GC.class_histogram", r"^Total\s+\d+\s+(\d+)") for _ in range(4))
    return heap + ask_jvm(pid, "VM.classloader_stats", r"^Total = \d+\s+\d+\s+\d+\s+(\d+)")
