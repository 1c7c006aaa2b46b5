"""A Pygments lexer for each machine, which nbconvert and `jupyter console` find by name."""

import json
import re
from pathlib import Path

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String, Text

GRAMMARS = json.loads(Path(__file__).with_name("grammars.json").read_bytes())
FLAGS = re.IGNORECASE | re.MULTILINE

# JupyterLab's style sheet for exports colours few kinds of token, and no kind of name.
TOKENS = {
    "magic": Operator.Word,
    "line": Number.Integer,
    "remark": Comment.Single,
    "string": String,
    "keyword": Keyword,
    "function": Keyword.Type,
    "number": Number,
    "name": Name,
    "operator": Operator,
    "other": Text,
}


def __getattr__(machine: str) -> type:
    """Makes the class that an entry point names."""
    if machine not in GRAMMARS:
        raise AttributeError(machine)
    name = f"tenprint-{machine}"
    rules = [(pattern, TOKENS[kind]) for kind, pattern in GRAMMARS[machine]]
    members = {"name": name, "aliases": [name], "flags": FLAGS, "tokens": {"root": rules}}
    return type(machine, (RegexLexer,), members)
