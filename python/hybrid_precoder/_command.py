"""Finds the command, and turns its messages into Python's."""

from __future__ import annotations

import inspect
import os
import shlex
import shutil
import warnings
from pathlib import Path

_BAD_INPUT = 2


class BadInputError(ValueError):
    """The command refused an option or a file."""


class NoResultError(RuntimeError):
    """The command could not be run, or found no result."""


class PrecoderWarning(UserWarning):
    """Something to know before relying on a result."""


def _split(options: str) -> list[str]:
    """The words as Windows parts them: quotes group, and a backslash is a letter."""
    words = shlex.shlex(options, posix=True)
    words.whitespace_split = True
    words.escape = words.commenters = ""
    words.quotes = '"'
    return list(words)


def launcher() -> list[str]:
    if named := os.environ.get("PRECODER"):
        return [named]
    package = Path(__file__).resolve().parent
    jar = package / "lib" / "precoder.jar"
    if jar.exists() and os.name == "posix":
        return ["sh", str(package / "bin" / "precoder")]
    if jar.exists():
        home = os.environ.get("JAVA_HOME")
        return [
            str(Path(home, "bin", "java")) if home else "java",
            *_split(os.environ.get("JAVA_OPTS", "")),
            "-jar",
            str(jar),
        ]
    root = package.parent.parent
    places = [str(root / "bin"), str(root), os.environ.get("PATH", "")]
    if found := shutil.which("precoder", path=os.pathsep.join(places)):
        return [found]
    raise NoResultError(
        "the precoder command was not found; put it on the PATH, or name it in PRECODER"
    )


def warn(sentence: str) -> None:
    """Warns at the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(sentence, PrecoderWarning, stacklevel=level)


def report(status: int, messages: list[str]) -> None:
    """Gives a command's warnings, and raises its error."""

    def after(prefix: str) -> list[str]:
        return [line[len(prefix) :] for line in messages if line.startswith(prefix)]

    for warning in after("warning: "):
        warn(warning)
    if status != 0:
        error = BadInputError if status == _BAD_INPUT else NoResultError
        raise error("\n".join(after("error: ") or messages))
