"""Ends this process when the one that started it has gone."""

import os
import sys
import threading
import time

PERIOD_SECONDS = 0.5


def exit_with() -> None:
    threading.Thread(target=_watch, daemon=True).start()


def _watch() -> None:
    if sys.platform == "win32":
        import _winapi

        # Jupyter passes a handle; other clients pass nothing.
        handle = int(os.environ.get("JPY_PARENT_PID", "0"))
        try:
            handle = handle or _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, os.getppid())
            _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
        except OSError:
            return
    else:
        parent = os.getppid()
        while os.getppid() == parent:
            time.sleep(PERIOD_SECONDS)
    os._exit(1)
