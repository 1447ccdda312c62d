"""Precoders for angle-of-departure estimation, through the ``precoder`` command.

Every keyword is an option of the command, with ``_`` for ``-``. A tuple is a range,
as in ``sector=(-5, 5)``, a list repeats the option, an array stands for a file, as
does a dictionary of named arrays, and ``None`` leaves the option out. ``out="folder"`` keeps the result's files.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._command import BadInputError, NoResultError, PrecoderWarning
from ._run import Matrix, Option, Result, run

__all__ = [
    "BadInputError",
    "NoResultError",
    "PrecoderWarning",
    "Result",
    "calibrate",
    "decompose",
    "design",
    "estimate",
    "evaluate",
    "locate",
    "select",
    "site",
]


def design(scenario: Matrix | None = None, **options: Option) -> Result:
    """Designs a precoder; the options override a scenario file."""
    return run("design", [] if scenario is None else [scenario], options)


def evaluate(precoder: Matrix | Result, **options: Option) -> Result:
    """Judges a design, a calibration or a selection, or a matrix of elements x pilots."""
    return run("evaluate", [precoder], options)


def decompose(precoder: Matrix, **options: Option) -> Result:
    """Fits phases and a baseband matrix to a precoder."""
    return run("decompose", [precoder], options)


def estimate(design: Matrix | Result, recording: Matrix, **options: Option) -> Result:
    """Turns a recording, with a row for each snapshot and NaN for a missing pilot, into angles.

    Wideband pilots are snapshots x pilots x subcarriers.
    With ``true_azimuth_deg``, and perhaps ``true_elevation_deg``, it gives their errors too.
    """
    return run("estimate", [design, recording], options)


def calibrate(recording: Matrix, **options: Option) -> Result:
    """Learns a device from a recording at known angles.

    A file names them itself. An array needs ``true_azimuth_deg``, and for two angles
    ``true_elevation_deg``. With ``design``, the array behind its weights is fitted too.
    """
    return run("calibrate", [recording], options)


def select(beams: Matrix | Result, pilots: int, **options: Option) -> Result:
    """Chooses so many beams of a calibration, or columns of a matrix."""
    return run("select", [beams], {**options, "pilots": pilots})


def site(keys: Matrix | Mapping[str, Any], **options: Option) -> Result:
    """Designs several stations' beams together, from a site's file or its keys.

    Among the keys, a file is a ``Path`` or an earlier result.
    """
    return run("site", [keys], options)


def locate(
    site: Matrix | Mapping[str, Any] | Result,
    recording: Matrix | Mapping[str, Any],
    **options: Option,
) -> Result:
    """Turns a log of several stations into positions.

    The log is a file, or its columns by name: ``time``, ``station``, and ``beam`` with
    ``power_dbm`` or a complex ``pilot``, or else ``azimuth_deg``.
    """
    return run("locate", [site, recording], options)
