"""`tenprint.Machine`: a BASIC machine for a Python program."""

from __future__ import annotations

import base64
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from .kernel import BasicError, Content, Kernel

__all__ = ["BasicError", "Machine", "Result"]

SOUND = re.compile(r'<audio [^>]*src="data:audio/wav;base64,([^"]*)"')

# A cell's unused answers are withdrawn when it runs again, so they get a cell of their own.
ANSWERS_CELL = "answers"


@dataclass
class Result:
    """What a cell showed."""

    text: str = ""
    """What the program printed, with its prompts and their answers."""

    picture: bytes | None = field(default=None, repr=False)
    """The last screen or animation, as a PNG file."""

    sound: bytes | None = field(default=None, repr=False)
    """What was played, as a WAV file."""

    notes: list[str] = field(default_factory=list)
    """All else, as text: warnings, ticks, and what magics show."""

    def _add(self, kind: str, content: Content) -> None:
        if kind == "stream":
            self.text += content["text"]
        elif kind in ("display_data", "update_display_data"):
            forms = content["data"]
            if "image/png" in forms:
                self.picture = base64.b64decode(forms["image/png"])
            elif sound := SOUND.match(forms.get("text/html", "")):
                self.sound = base64.b64decode(sound[1])
            else:
                self.notes.append(forms["text/plain"])


class Machine:
    """A machine such as "gwbasic", which keeps its program and variables until it is closed.

    Its files are in `folder`.
    """

    def __init__(self, name: str, folder: str | os.PathLike[str] = ".") -> None:
        self.name = name
        self._kernel = Kernel(name, folder)

    def run(
        self, code: str, answers: Iterable[str | float] = (), timeout: float | None = None
    ) -> Result:
        """Runs the text as a notebook's cell, with these answers to its prompts.

        Raises BasicError if it fails, and TimeoutError after `timeout` real seconds. The machine
        is usable after either.
        """
        queued = _as_magics([answers] if isinstance(answers, str) else answers)
        result = Result()
        if queued:
            self._kernel.execute(queued, cell_id=ANSWERS_CELL)
        try:
            self._kernel.execute(code, result._add, timeout=timeout)
        finally:
            if queued and self._kernel.is_alive():
                self._kernel.execute("", cell_id=ANSWERS_CELL)
        return result

    def close(self) -> None:
        """Switches the machine off, and ends its process."""
        self._kernel.close()

    def __enter__(self) -> Machine:  # noqa: PYI034 (Self came with Python 3.11.)
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _as_magics(answers: Iterable[str | float]) -> str:
    lines = [f"%input {answer}" for answer in answers]
    if any("\n" in line or "\r" in line for line in lines):
        raise ValueError("An answer is one line. Give each line as an answer of its own.")
    return "\n".join(lines)
