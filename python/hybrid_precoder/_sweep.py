"""Runs a sweep, whose methods may be Python functions."""

from __future__ import annotations

import inspect
import itertools
import json
import os
import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np

from . import _inputs, _outputs
from ._command import BadInputError
from ._folder import Folder
from ._inputs import Option
from ._result import Result
from ._worker import worker

Method = Union[str, Mapping[str, Any], Callable[..., Any]]


def sweep(
    file: str | os.PathLike[str] | None = None,
    *,
    base: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    axes: Mapping[str, Any] | None = None,
    methods: Sequence[Method] | None = None,
    metrics: Sequence[str] | None = None,
    title: str | None = None,
    target: str | None = None,
    **options: Option,
) -> Result:
    """Runs every method at every point of some axes, and gives the table's columns.

    The keywords are the keys of a sweep file, and override those of one.
    A method may be a function that returns F, or the pair F_RF and F_BB. It gets the
    axes that it names as its parameters. ``{"name": ..., "matrix": function}`` renames it.
    """
    with tempfile.TemporaryDirectory() as temporary:
        folder = Folder(temporary)
        stated = {
            "base": _keys(base, folder, "base") if isinstance(base, Mapping) else base,
            "axes": axes
            and {key: _axis(key, own, folder) for key, own in axes.items()},
            "metrics": metrics,
            "title": title,
            "target": target,
        }
        keys = {key: value for key, value in stated.items() if value is not None}
        files = [] if file is None else [_inputs.file(file, folder, "sweep")]

        def ask(*words: str) -> list[str]:
            text = json.dumps(keys, default=os.fspath)
            with worker() as own:
                return own.run([*words, f"--keys={text}", *files])[0]

        if methods is not None:
            labels = json.loads("".join(ask("axes")))["axes"]
            keys["methods"] = [
                _method(own, labels, folder, f"method{k}")
                for k, own in enumerate(methods)
            ]
        out = Path(str(options.get("out") or folder.path / "out")).expanduser()
        outcome = ask("sweep", *_inputs.words({**options, "out": out}, folder))[0]
        if options.get("shard") and not outcome.endswith(".html"):
            return Result({"outcome": outcome}, {})
        page = Path(outcome)
        columns = _outputs.arrays(page.with_suffix(".csv"))
        summary = {"rows": len(columns["mean"]), "failed": int(columns["failed"].sum())}
        return Result(summary, columns, {}, "".join(_outputs.pictures(page)))


def _key(key: str, value: object, folder: Folder, place: str) -> str | list[str]:
    name = key.replace("-", "_")
    texts = list(_inputs.texts(name, value, folder, f"{place}-{name}"))
    return texts[0] if len(texts) == 1 else texts


def _keys(keys: Mapping[str, Any], folder: Folder, place: str) -> dict[str, Any]:
    return {
        key: _key(key, own, folder, place)
        for key, own in keys.items()
        if own is not None
    }


def _axis(key: str, values: Any, folder: Folder) -> Any:
    """In brackets, a range is one value. Bare, it would stand for its numbers."""
    if isinstance(values, str) or not np.iterable(values):
        return str(values)
    texts = [_key(key, own, folder, f"axis{k}") for k, own in enumerate(values)]
    return [
        [text]
        if isinstance(text, str) and ".." in text and key.startswith("elevation")
        else text
        for text in texts
    ]


def _method(
    method: Method, axes: dict[str, list[str]], folder: Folder, place: str
) -> Any:
    if isinstance(method, (str, os.PathLike)):
        return os.fspath(method)
    keys = dict(method) if isinstance(method, Mapping) else {"matrix": method}
    if callable(function := keys.get("matrix")):
        keys.setdefault("name", getattr(function, "__name__", place))
        keys["matrix"] = _matrices(function, axes, folder.path / place)
    return _keys(keys, folder, place)


def _matrices(
    function: Callable[..., Any], axes: dict[str, list[str]], place: Path
) -> str:
    """Saves the function's matrix at each point, and gives the pattern of their files."""
    parameters = inspect.signature(function).parameters
    takes_all = any(own.kind is own.VAR_KEYWORD for own in parameters.values())
    taken = {
        name: labels
        for key, labels in axes.items()
        if (name := key.replace("-", "_")) in parameters or takes_all
    }
    try:
        inspect.signature(function).bind(**taken)
    except TypeError as failure:
        raise BadInputError(
            f"a method's parameters must be among the axes {', '.join(axes)}: {failure}"
        ) from None
    pattern = "_".join([place.name, *(f"{{{name}}}" for name in taken)]) + ".npz"
    for labels in itertools.product(*taken.values()):
        point = dict(zip(taken, labels))
        made = function(**{name: _value(label) for name, label in point.items()})
        parts = (
            dict(zip(("F_RF", "F_BB"), made))
            if isinstance(made, tuple)
            else {"F": made}
        )
        if any(np.ndim(part) != 2 for part in parts.values()):
            raise BadInputError(
                f"a method must return F, or F_RF and F_BB; at {point} it gave {made!r}"
            )
        spelt = {name: re.sub(r"[/\\:]", "_", label) for name, label in point.items()}
        np.savez(place.with_name(pattern.format(**spelt)), **parts)
    return str(place.with_name(pattern))


def _value(label: str) -> Any:
    """An axis's value as a keyword would give it."""
    readers: list[Callable[[str], Any]] = [
        int,
        float,
        {"true": True, "false": False}.__getitem__,
        lambda text: tuple(map(float, text.split("..", 1))),
        lambda text: [
            tuple(map(float, own.split("..", 1))) for own in text.split(" and ")
        ],
    ]
    for read in readers:
        try:
            return read(label)
        except (ValueError, KeyError):
            pass
    return label
