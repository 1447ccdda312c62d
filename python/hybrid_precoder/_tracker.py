"""A live loop of rounds."""

from __future__ import annotations

import json
import tempfile
import weakref
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._command import BadInputError, NoResultError, report
from ._folder import Folder
from ._inputs import Matrix, Option
from ._process import Process
from ._result import Result
from ._run import arguments


class Tracker:
    """Follows one user, in a ``precoder track`` of its own. Not thread-safe.

    ``beams`` is a codebook, a design or a calibration, and the keywords are those of
    `track`. Send ``tracker.beams``, and give their readings to `update`.
    """

    def __init__(
        self, beams: Matrix | Result, per_round: int | None = None, **options: Option
    ) -> None:
        #: The beams to send next, counted from 0. One may come several times.
        self.beams: list[int] = []
        with tempfile.TemporaryDirectory() as folder:
            stated: dict[str, Any] = {**options, "per_round": per_round}
            self._process = Process(arguments("track", [beams], stated, Folder(folder)))
            self._end = weakref.finalize(self, self._process.stop)
            self._ask(None)

    def _ask(self, line: str | None) -> dict[str, Any]:
        if not self._process.running:
            raise NoResultError(
                "this tracker was closed or interrupted, or is that of another process"
            )
        messages = []
        try:
            if line is not None:
                self._process.send(line)
            while (text := self._process.read()) is not None and text[:1] != "{":
                messages.append(text)
        except BaseException:
            # Its answer would be taken for that of the next readings.
            self.close()
            raise
        if text is None:
            report(self._process.stop() or 1, [*messages, "the tracker has ended"])
        report(0, messages)
        answer: dict[str, Any] = json.loads(text or "")
        self.beams = answer["beams"]
        if "error" in answer:
            raise BadInputError(answer["error"])
        return answer

    def update(self, readings: ArrayLike) -> dict[str, Any]:
        """Takes the beams' complex pilots or powers, with NaN for a missing one.

        Gives ``azimuth_deg``, any ``elevation_deg``, ``std_deg``, ``doubtful`` and the next ``beams``.
        """
        if isinstance(readings, np.ma.MaskedArray):
            readings = np.where(readings.mask, np.nan, readings.data)
        values = np.ravel(readings).tolist()
        if not values:
            raise BadInputError("there are no readings")
        return self._ask(",".join(map(_cell, values)))

    def restart(self) -> None:
        """Begins a new user."""
        self._ask("")

    def close(self) -> None:
        """Ends its process, as the end of a ``with`` block or of Python does."""
        self._end()

    def __enter__(self) -> Tracker:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _cell(value: complex) -> str:
    if isinstance(value, complex) and value == value:
        return f"{value.real!r}{value.imag:+.17g}j"
    return repr(value) if value == value else "nan"
