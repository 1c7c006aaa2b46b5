"""`%%basic MACHINE`, for a Python notebook."""

from __future__ import annotations

import sys
from typing import Any

from IPython.core.error import UsageError
from IPython.core.magic import Magics, cell_magic, magics_class
from IPython.display import display

from .kernel import MACHINES, BasicError, Content, Kernel

# A live view's messages are not passed on, so its still picture is shown.
WIDGET = "application/vnd.jupyter.widget-view+json"

# Kept outside the class, so that the machines outlast a %reload_ext.
_kernels: dict[str, Kernel] = {}


@magics_class
class BasicMagics(Magics):
    @cell_magic
    def basic(self, line: str, cell: str) -> None:
        """%%basic MACHINE runs the cell's BASIC. Each machine lasts from cell to cell."""
        machine = line.strip().lower()
        if machine not in MACHINES:
            raise UsageError(f"Write %%basic MACHINE. The machines are {', '.join(MACHINES)}.")
        if machine in _kernels and not _kernels[machine].is_alive():
            print(f"The {machine} machine had stopped. This is a fresh one.", file=sys.stderr)
            _kernels.pop(machine).close()
        if machine not in _kernels:
            _kernels[machine] = Kernel(machine)
        # In a terminal, IPython has no request.
        request: dict[str, Any] = getattr(self.shell, "parent_header", {})
        can_ask = request.get("content", {}).get("allow_stdin", True)
        cell_id = request.get("metadata", {}).get("cellId")
        try:
            _kernels[machine].execute(cell, _show, ask=input if can_ask else None, cell_id=cell_id)
        except KeyboardInterrupt:
            raise BasicError("Interrupted", "Interrupted") from None


def _show(kind: str, content: Content) -> None:
    if kind == "stream":
        print(content["text"], end="", flush=True)
    elif kind in ("display_data", "update_display_data"):
        forms = {mime: form for mime, form in content["data"].items() if mime != WIDGET}
        display(
            forms,
            raw=True,
            metadata=content["metadata"],
            display_id=content.get("transient", {}).get("display_id"),
            update=kind == "update_display_data",
        )
