"""Finds and runs the command, and turns its messages into Python's."""

from __future__ import annotations

import logging
import os
import shlex
import shutil
import subprocess
import warnings
from pathlib import Path

_BAD_INPUT = 2
_LOG = logging.getLogger("hybrid_precoder")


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


def _launcher() -> list[str]:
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


def call(arguments: list[str], output: Path) -> None:
    """Runs the command, with its standard output in a file. Progress is logged."""
    command = _launcher() + arguments
    messages = []
    try:
        with output.open("wb") as stdout, subprocess.Popen(
            command, stdout=stdout, stderr=subprocess.PIPE, errors="replace"
        ) as process:
            try:
                for line in process.stderr or []:
                    _LOG.info("%s", line.rstrip())
                    messages.append(line.rstrip())
            except BaseException:
                process.kill()
                raise
    except OSError as failure:
        raise NoResultError(
            f"{command[0]} cannot be run; precoder needs Java 17 or later ({failure})"
        ) from failure

    def after(prefix: str) -> list[str]:
        return [line[len(prefix) :] for line in messages if line.startswith(prefix)]

    for warning in after("warning: "):
        # The levels are this function, run, the API's function, and its caller.
        warnings.warn(warning, PrecoderWarning, stacklevel=4)
    if process.returncode != 0:
        error = BadInputError if process.returncode == _BAD_INPUT else NoResultError
        raise error("\n".join(after("error: ") or messages))
