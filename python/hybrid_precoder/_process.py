"""A running command that takes and gives lines. It ends when its input does."""

from __future__ import annotations

import atexit
import contextlib
import os
import signal
import subprocess
import threading
from typing import IO, cast

from ._command import NoResultError, launcher

# Java needs some hundredths of a second to remove its files and end.
_GRACE_SECONDS = 5

_running: set[Process] = set()

# To close their files, a child of a fork would need the locks of threads that it lacks.
_disowned: list[Process] = []

# A fork waits for this, or its child could inherit a pipe that is not listed yet.
_starting = threading.Lock()


class Process:
    """Not thread-safe."""

    def __init__(self, arguments: list[str]) -> None:
        command = launcher() + arguments
        with _starting:
            try:
                # In a session of its own, Ctrl-C at an idle prompt does not reach it.
                self._child = subprocess.Popen(
                    command,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    start_new_session=True,
                )
            except OSError as failure:
                raise NoResultError(
                    f"{command[0]} cannot be run; precoder needs Java 17 or later ({failure})"
                ) from failure
            self._input = cast(IO[bytes], self._child.stdin)
            self._output = cast(IO[bytes], self._child.stdout)
            _running.add(self)

    @property
    def running(self) -> bool:
        """False once it is stopped, and in the child of a fork."""
        return self in _running

    def send(self, line: str) -> None:
        """If the command has ended, the next read says so."""
        with contextlib.suppress(OSError):
            self._input.write(line.encode() + b"\n")
            self._input.flush()

    def read(self) -> str | None:
        """The next whole line, or None if the command has ended."""
        line = self._output.readline()
        return (
            line.decode(errors="replace").rstrip("\r\n") if line[-1:] == b"\n" else None
        )

    def stop(self) -> int:
        """Ends the command, and gives its exit status."""
        if not self.running:
            return self._child.returncode
        with contextlib.suppress(OSError):
            self._input.close()
        try:
            self._child.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            if os.name == "posix":
                os.killpg(self._child.pid, signal.SIGKILL)
            self._child.kill()
        _running.discard(self)
        status = self._child.wait()
        self._output.close()
        return status

    def _disown(self) -> None:
        """A child of a fork lets go of the pipes, so that they close with its parent."""
        with open(os.devnull, "r+b") as nothing:
            for pipe in (self._input, self._output):
                with contextlib.suppress(ValueError):
                    os.dup2(nothing.fileno(), pipe.fileno(), inheritable=False)
        self._child.returncode = 0
        _disowned.append(self)


@atexit.register
def _stop_all() -> None:
    for process in list(_running):
        process.stop()


def _after_fork() -> None:
    _starting.release()
    while _running:
        _running.pop()._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_starting.acquire,
        after_in_parent=_starting.release,
        after_in_child=_after_fork,
    )
