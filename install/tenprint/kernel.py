"""A Tenprint kernel, started and driven through jupyter_client."""

from __future__ import annotations

import math
import os
import queue
import sys
import time
import weakref
from collections.abc import Callable
from typing import Any

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import KernelManager

MACHINES = ("atari", "basic64k", "bootbasic", "gwbasic", "mc1000", "meg4", "ossint")
START_SECONDS = 120
INTERRUPT_SECONDS = 15
POLL_SECONDS = 0.05

# This package takes the place of the working folder, where a tenprint.py may lie.
LAUNCH = "import sys; sys.path[0] = sys.argv.pop(1); import tenprint.__main__"
PACKAGES = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))

Content = dict[str, Any]
Listener = Callable[[str, Content], None]


class BasicError(Exception):
    """A cell failed. `name` is a few words of English, and `str()` what a notebook would show."""

    def __init__(self, name: str, report: str) -> None:
        super().__init__(name, report)
        self.name = name
        self.report = report

    def __str__(self) -> str:
        return self.report

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of Python's stack."""
        return self.report.splitlines()


class _OwnSpecs(KernelSpecManager):
    """Starts this package's kernels, whichever ones Jupyter can see."""

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        command = ["kernel", "--machine", kernel_name, "{connection_file}"]
        argv = [sys.executable, "-c", LAUNCH, PACKAGES, *command]
        return KernelSpec(argv=argv, language="basic", interrupt_mode="message")


class Kernel:
    """Its process ends when it is closed or dropped, and at the latest with Python."""

    def __init__(self, machine: str, folder: str | os.PathLike[str] = ".") -> None:
        if machine not in MACHINES:
            raise ValueError(f"There is no machine {machine!r}. Try {', '.join(MACHINES)}.")
        if not os.path.isdir(folder):
            raise NotADirectoryError(f"{os.fspath(folder)} is no folder.")
        self._manager = KernelManager(kernel_name=machine, kernel_spec_manager=_OwnSpecs())
        self._manager.start_kernel(cwd=os.path.abspath(folder))
        self._client: BlockingKernelClient = self._manager.client()
        self._stop = weakref.finalize(self, _stop, self._manager, self._client)
        try:
            self._client.start_channels(hb=False)
            self._client.wait_for_ready(START_SECONDS)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._stop()

    def is_alive(self) -> bool:
        return self._stop.alive and self._manager.is_alive()

    def execute(
        self,
        code: str,
        listener: Listener = lambda kind, content: None,
        *,
        timeout: float | None = None,
        ask: Callable[[str], str] | None = None,
        cell_id: str | None = None,
    ) -> None:
        """Runs a cell, and tells the listener of each message. Only `ask` answers prompts."""
        if not self.is_alive():
            raise RuntimeError("The machine is switched off.")
        options = {"allow_stdin": ask is not None, "stop_on_error": False, "silent": False}
        metadata = {"cellId": cell_id} if cell_id else {}
        request = self._client.session.msg(
            "execute_request", {"code": code, **options}, metadata=metadata
        )
        self._client.shell_channel.send(request)
        try:
            self._follow(request["msg_id"], listener, timeout, ask)
        except BaseException:
            self._interrupt(request["msg_id"], listener)
            raise
        reply = self._reply(request["msg_id"])
        if reply["status"] != "ok":
            raise BasicError(reply["ename"], "\n".join(reply["traceback"]))

    def _follow(
        self,
        request: str,
        listener: Listener,
        timeout: float | None,
        ask: Callable[[str], str] | None = None,
    ) -> None:
        """Passes on the request's messages until the kernel is idle."""
        deadline = math.inf if timeout is None else time.monotonic() + timeout
        while time.monotonic() < deadline:
            try:
                message = self._client.get_iopub_msg(timeout=POLL_SECONDS)
            except queue.Empty:
                if not self.is_alive():
                    raise RuntimeError("The machine's kernel has died.") from None
                if ask:
                    self._answer(request, ask)
                continue
            if message["parent_header"].get("msg_id") == request:
                if message["content"].get("execution_state") == "idle":
                    return
                listener(message["msg_type"], message["content"])
        raise TimeoutError(f"The cell was still running after {timeout:g} seconds.")

    def _answer(self, request: str, ask: Callable[[str], str]) -> None:
        if self._client.stdin_channel.msg_ready():
            prompt = self._client.get_stdin_msg()
            if prompt["parent_header"].get("msg_id") == request:
                self._client.input(ask(prompt["content"]["prompt"]))

    def _interrupt(self, request: str, listener: Listener) -> None:
        """Leaves the kernel ready for another cell, or else closed."""
        try:
            self._manager.interrupt_kernel()
            self._follow(request, listener, INTERRUPT_SECONDS)
        except (RuntimeError, TimeoutError):
            self.close()

    def _reply(self, request: str) -> Content:
        """Skips the replies to cells that were interrupted."""
        while True:
            message = self._client.get_shell_msg(timeout=START_SECONDS)
            if message["parent_header"].get("msg_id") == request:
                content: Content = message["content"]
                return content


def _stop(manager: KernelManager, client: BlockingKernelClient) -> None:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
