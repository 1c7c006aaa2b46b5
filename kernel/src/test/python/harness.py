"""Drives the built jar, and its kernels through a real Jupyter client."""

from __future__ import annotations

import base64
import io
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jupyter_client.manager import KernelManager
from jupyter_client.session import Session
from PIL import Image

JAR = Path(__file__).resolve().parents[3] / "target" / "tenprint.jar"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else Path("java")
TIMEOUT = 60

Message = dict[str, Any]


def tenprint(*arguments: str | Path, **options: Any) -> subprocess.CompletedProcess[str]:
    command = [JAVA, "-jar", JAR, *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)


@dataclass
class Result:
    """A request's reply, and what it published between "busy" and "idle"."""

    reply: Message
    published: list[Message]

    def contents(self, *types: str) -> list[Message]:
        return [each["content"] for each in self.published if each["msg_type"] in types]

    @property
    def status(self) -> str:
        return str(self.reply["status"])

    @property
    def stdout(self) -> str:
        return "".join(content["text"] for content in self.contents("stream"))

    @property
    def bundles(self) -> list[Message]:
        return [content["data"] for content in self.contents("display_data", "update_display_data")]

    @property
    def png(self) -> bytes:
        pictures = [bundle["image/png"] for bundle in self.bundles if "image/png" in bundle]
        return base64.b64decode(pictures[-1])

    @property
    def picture(self) -> Image.Image:
        return Image.open(io.BytesIO(self.png))


class Client:
    """One client of a running kernel."""

    def __init__(self, manager: KernelManager) -> None:
        self.manager = manager
        self.channels = manager.client(session=Session(key=manager.session.key))
        self.channels.start_channels()
        self.channels.wait_for_ready(TIMEOUT)

    def run(self, code: str, **options: Any) -> Result:
        return self.result(self.channels.execute(code, **options))

    def send(self, kind: str, content: Message, metadata: Message | None = None) -> str:
        message = self.channels.session.msg(kind, content, metadata=metadata)
        self.channels.shell_channel.send(message)
        return str(message["msg_id"])

    def start(self, code: str) -> str:
        """Returns once the cell is running."""
        request: str = self.channels.execute(code)
        self.until(request, "execute_input")
        return request

    def result(self, request: str) -> Result:
        published = self.until(request, "idle")
        return Result(self.reply(request), published)

    def reply(self, request: str) -> Message:
        while True:
            reply = self.channels.get_shell_msg(timeout=TIMEOUT)
            if reply["parent_header"]["msg_id"] == request:
                return dict(reply["content"])

    def until(self, request: str, last: str) -> list[Message]:
        """What a request publishes, up to a message of the given type or state."""
        published = []
        while True:
            message = self.channels.get_iopub_msg(timeout=TIMEOUT)
            if message["parent_header"].get("msg_id") == request:
                published.append(message)
                if last in (message["msg_type"], message["content"].get("execution_state")):
                    return published

    def prompt(self) -> Message:
        return self.channels.get_stdin_msg(timeout=TIMEOUT)
