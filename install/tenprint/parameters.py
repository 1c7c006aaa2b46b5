"""Writes papermill's parameters in BASIC.

papermill has no entry point for translators. It does load every engine's, so this module is named
as one, and registers the translators as it is imported.
"""

# mypy: disable-error-code="import-untyped"

from __future__ import annotations

import math
import re
from typing import Any

from papermill.engines import NBClientEngine
from papermill.exceptions import PapermillException
from papermill.models import Parameter
from papermill.translators import papermill_translators

Engine = NBClientEngine

NAME = re.compile(r"[A-Za-z_][\w.]*[$%!#]?")
ASSIGNMENT = re.compile(
    rf'(?im)(?:^|:)\s*(?:LET\s+)?({NAME.pattern})\s*=\s*((?:"[^"\n]*"|[^:\n])*)'
)

# A run of characters that may stand between quotes, short enough for any line; or one that may not.
PIECE = re.compile(r'([^"\x00-\x1f\x7f]{1,60})|(.)', re.DOTALL)


class Basic:
    """A translator for the machines that descend from Microsoft's BASIC."""

    let = "LET "
    true = "-1"

    def codify(self, parameters: dict[str, Any], comment: str = "Parameters") -> str:
        return "\n".join(line for pair in parameters.items() for line in self.assign(*pair))

    def inspect(self, cell: Any) -> list[Parameter]:
        """A string is listed without its $, which a shell would take for its own."""
        found = ASSIGNMENT.findall(cell["source"])
        return [Parameter(name.rstrip("$"), "None", value, "") for name, value in found]

    def assign(self, name: str, value: object) -> list[str]:
        if not NAME.fullmatch(name):
            raise PapermillException(f"{name!r} cannot be the name of a BASIC variable.")
        if not isinstance(value, (str, int, float)):
            raise PapermillException(f"{name} must be a number, a string, True or False.")
        if isinstance(value, str) or name.endswith("$"):
            return self.string(name.rstrip("$") + "$", str(value))
        if isinstance(value, bool):
            return [f"{self.let}{name}={self.true if value else 0}"]
        if not math.isfinite(value):
            raise PapermillException(f"{name} is {value}, which BASIC has no number for.")
        return [f"{self.let}{name}={self.number(name, value)}"]

    def number(self, name: str, value: float) -> str:
        return str(value).upper()

    def string(self, name: str, text: str) -> list[str]:
        pieces = [f'"{run}"' if run else f"CHR$({ord(c)})" for run, c in PIECE.findall(text)]
        first, *rest = pieces or ['""']
        return [f"{self.let}{name}={first}", *(self.append(name, piece) for piece in rest)]

    def append(self, name: str, piece: str) -> str:
        return f"{self.let}{name}={name}+{piece}"


class DoublePrecision(Basic):
    def number(self, name: str, value: float) -> str:
        """Without a D, a short number would be rounded to single precision first."""
        digits, _, exponent = str(value).partition("e")
        return f"{digits}D{exponent or 0}" if name.endswith("#") else super().number(name, value)


class Atari(Basic):
    true = "1"

    def string(self, name: str, text: str) -> list[str]:
        """The string may have its DIM already. If that is too small, the last line here fails."""
        size = max(len(text), 1)
        dim = ["32767 END", f"TRAP 32767:DIM {name}({size})", "TRAP 32768", "32767"]
        return [*dim, f'{self.let}{name}({size})=" "', *super().string(name, text)]

    def append(self, name: str, piece: str) -> str:
        return f"{self.let}{name}(LEN({name})+1)={piece}"


class OssInteger(Atari):
    def number(self, name: str, value: float) -> str:
        return _sixteen_bits(name, value)


class Boot(Basic):
    let = ""
    true = "1"

    def number(self, name: str, value: float) -> str:
        return _sixteen_bits(name, value)

    def string(self, name: str, text: str) -> list[str]:
        raise PapermillException(f"{name} cannot be set: bootBASIC has no strings.")


class Meg4(Basic):
    true = "1"

    def string(self, name: str, text: str) -> list[str]:
        escaped = re.sub(r'["\\\x00-\x1f]', lambda found: f"\\x{ord(found[0]):02x}", text)
        return [f'{self.let}{name}="{escaped}"']


def _sixteen_bits(name: str, value: float) -> str:
    if value != int(value) or not -32768 <= value <= 65535:
        raise PapermillException(f"{name} is {value}, but this machine has only 16-bit integers.")
    return str(int(value))


for machine, translator in {
    "atari": Atari(),
    "basic64k": DoublePrecision(),
    "bootbasic": Boot(),
    "gwbasic": DoublePrecision(),
    "mc1000": Basic(),
    "meg4": Meg4(),
    "ossint": OssInteger(),
}.items():
    papermill_translators.register(f"tenprint-{machine}", translator)
