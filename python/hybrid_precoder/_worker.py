"""Keeps Java running between calls. The command's Worker.java has the protocol."""

from __future__ import annotations

import atexit
import contextlib
import json
import logging
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator

from ._command import NoResultError, report
from ._folder import Folder
from ._process import Process

_LOG = logging.getLogger("hybrid_precoder")
_OUT, _ERR, _TABLE, _DONE = map(chr, range(1, 5))

# What Java cannot change once it runs, beside its working directory.
_VARIABLES = ("PRECODER", "PRECODER_JAR", "JAVA_HOME", "JAVA_OPTS")


def _surroundings() -> object:
    here = os.stat(".")
    return os.getcwd(), here.st_ino, [os.environ.get(name) for name in _VARIABLES]


class Worker:
    """Serves one thread at a time."""

    def __init__(self) -> None:
        self._surroundings = _surroundings()
        self.folder = Folder(tempfile.mkdtemp(prefix="precoder-worker-"))
        self._process: Process | None = None
        #: Whether an answer is still owed, which a later call would take for its own.
        self.owing = False

    def fits(self) -> bool:
        """Whether it is as one that started now would be."""
        return self._surroundings == _surroundings() and os.path.isdir(self.folder.path)

    def _begin(self, request: str) -> tuple[Process, str | None]:
        """The answer's first line. A process that is dead before that is replaced, once."""
        if self._process is not None and self._process.running:
            self._process.send(request)
            if (line := self._process.read()) is not None:
                return self._process, line
            self._process.stop()
        self._process = Process(["worker", str(self.folder.path)])
        self._process.send(request)
        return self._process, self._process.read()

    def run(self, words: list[str]) -> tuple[list[str], list[str]]:
        """The lines of a command's standard output, and those of its table."""
        lines: dict[str, list[str]] = {_OUT: [], _ERR: [], _TABLE: []}
        self.owing = True
        process, line = self._begin(json.dumps(words))
        while line is not None:
            if line[:1] == _DONE:
                self.owing = False
                report(int(line[1:]), lines[_ERR])
                return lines[_OUT], lines[_TABLE]
            tag, text = (line[0], line[1:]) if line[:1] in lines else (_ERR, line)
            lines[tag].append(text)
            if tag == _ERR:
                _LOG.info("%s", text)
            line = process.read()
        said = [line.removeprefix("error: ") for line in lines[_ERR]]
        ended = f"Java ended with status {process.stop()} before it answered"
        raise NoResultError("\n".join([*said, ended]))

    def stop(self) -> None:
        if self._process is not None:
            self._process.stop()
        shutil.rmtree(self.folder.path, ignore_errors=True)


_idle: list[Worker]
_places: threading.Semaphore


def _forget_all() -> None:
    global _idle, _places
    _idle = []
    # Threads that call at once each get a worker, up to one a core.
    _places = threading.Semaphore(max(2, os.cpu_count() or 1))


_forget_all()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_all)


@atexit.register
def _stop_idle() -> None:
    while _idle:
        _idle.pop().stop()


def _take() -> Worker:
    with contextlib.suppress(IndexError):
        while not (own := _idle.pop()).fits():
            own.stop()
        return own
    return Worker()


@contextlib.contextmanager
def worker() -> Iterator[Worker]:
    """A worker for one call. One that is interrupted is stopped, with its job."""
    with _places:
        own = _take()
        try:
            yield own
        finally:
            if own.owing:
                own.stop()
            else:
                own.folder.tidy()
                _idle.append(own)
