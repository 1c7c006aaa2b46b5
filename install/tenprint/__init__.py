"""Retro BASIC machines: Jupyter kernels, the `tenprint` command, and `Machine` for Python.

Each kernel's launch imports this file, so it imports nothing until it is used.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from IPython.core.interactiveshell import InteractiveShell

    from .kernel import BasicError
    from .machine import Machine, Result
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'tenprint' has no attribute {name!r}")
        from . import machine

        return getattr(machine, name)

    def __dir__():
        return [*globals(), *__all__]


__all__ = ["BasicError", "Machine", "Result"]


def load_ipython_extension(shell: "InteractiveShell") -> None:
    """`%load_ext tenprint` calls this."""
    from .magic import BasicMagics

    shell.register_magics(BasicMagics)
