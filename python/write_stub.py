"""Prints hybrid_precoder/__init__.pyi, in which each function has its command's options.

The options come from the command, and so from ScenarioKey. After changing one, run

    python write_stub.py | black --quiet --pyi - >stub && mv stub hybrid_precoder/__init__.pyi
"""

import ast
import inspect
import json
import textwrap
from typing import Any

import hybrid_precoder as hp
from hybrid_precoder._worker import worker

HEAD = '''"""Written by write_stub.py, from the command's options."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

{classes}
from ._inputs import Matrix as Matrix, Option as Option
from ._sweep import Method

Name = Union[str, os.PathLike[str]]
Number = Union[float, np.floating[Any], np.integer[Any], str]
Whole = Union[int, np.integer[Any]]
Span = Union[Number, tuple[float, float], NDArray[Any]]
File = Union[Name, NDArray[Any], Mapping[str, Any], Result]
'''

# What each word that stands for a value in the help is in Python. Any other is a number.
TYPES = {
    "": "bool | Literal[0, 1]",
    **dict.fromkeys(["N", "M", "K"], "Whole"),
    **dict.fromkeys(["NAME", "UNIT", "KIND", "MEANING", "K/N"], "str"),
    **dict.fromkeys(
        ["ARRAY", "DESIGN", "NAME|FILE", "WIRING", "FILE", "CHANNEL"], "File"
    ),
    **dict.fromkeys(["LOW..HIGH", "DEG|LOW..HIGH", "M|LOW..HIGH"], "Span"),
    **dict.fromkeys(["X,Y,Z", "LIST|FILE"], "Matrix"),
    "LIST": "str",
    "DIR": "Name",
}

# The keywords that are the package's own.
TRUTH = [
    ("true_azimuth_deg", "ArrayLike", "Of each row of a recording that is an array."),
    ("true_elevation_deg", "ArrayLike", "Likewise."),
]


def keyword(command: str, option: dict[str, Any]) -> tuple[str, str, str]:
    """An option's name, type and help."""
    kind = TYPES.get(option["value"], "Number")
    if option["choices"]:
        kind = f"Literal{option['choices']} | {'File' if kind == 'File' else 'str'}"
    if option["repeats"]:
        kind += f" | Sequence[{kind}]"
    if (command, option["name"]) == ("evaluate", "snr-db"):
        kind = "ArrayLike"
    return option["name"].replace("-", "_"), kind, option["help"]


def stub(function: Any, options: list[dict[str, Any]]) -> str:
    """The function's own head and text, with the options in place of ``**options``."""
    (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    assert isinstance(node, ast.FunctionDef) and node.returns
    named = [argument.arg for argument in node.args.args + node.args.kwonlyargs]
    own = {"json", *(name.replace("_", "-") for name in named)}
    keywords = [keyword(node.name, one) for one in options if one["name"] not in own]
    keywords += TRUTH if node.name in ("estimate", "calibrate", "track") else []
    node.args.kwarg = None
    head = ast.unparse(node.args) + ("" if node.args.kwonlyargs else ", *")
    head += "".join(f", {name}: {kind} | None = None" for name, kind, _ in keywords)
    helps = [
        textwrap.fill(f"{name}: {text}", 80, subsequent_indent="    ")
        for name, _, text in keywords
    ]
    text = f"{ast.get_docstring(node)}\n\nKeyword Args:\n"
    text += textwrap.indent("\n".join(helps), "    ")
    body = textwrap.indent(f'"""{text}\n"""', "    ")
    return f"def {node.name}({head}) -> {ast.unparse(node.returns)}:\n{body}"


if __name__ == "__main__":
    with worker() as java:
        commands = json.loads("".join(java.run(["keywords"])[0]))
    public = [getattr(hp, name) for name in vars(hp)["__all__"]]
    classes = [
        f"from .{one.__module__.split('.')[1]} import {one.__name__} as {one.__name__}"
        for one in public
        if inspect.isclass(one)
    ]
    print(HEAD.format(classes="\n".join(classes)))
    for one in filter(inspect.isfunction, public):
        print(stub(one, commands[one.__name__]))
