"""The package's functions, but for the sweep."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import BadInputError
from ._inputs import Matrix, Option
from ._outputs import numbers
from ._result import Result, stacked
from ._run import arguments, run
from ._worker import worker


def design(scenario: Matrix | None = None, **options: Option) -> Result:
    """Designs a precoder; the options override a scenario file."""
    return run("design", [] if scenario is None else [scenario], options)


def evaluate(
    precoder: Matrix | Result | Sequence[Matrix | Result], **options: Option
) -> Result:
    """Judges a design, a calibration or a selection, or a matrix of elements x pilots.

    The arrays are ``aeb_deg`` and ``predicted_rmse_deg`` at each ``azimuth_deg``.
    A stack of precoders gives them and the summary's figures a first axis, and a
    list of ``snr_db`` the next.
    """
    snrs = options.get("snr_db")
    # As a repeated option, a list of one SNR is that SNR.
    several = np.ndim(cast(Any, snrs)) == 1 and not isinstance(snrs, tuple)
    several = several and not (isinstance(snrs, list) and len(snrs) == 1)
    if not several and not _is_stack(precoder):
        return run("evaluate", [precoder], options)
    if options.get("out"):
        raise BadInputError("out does not combine with a stack or a list of SNRs")
    precoders = list(cast(Any, precoder)) if _is_stack(precoder) else [precoder]
    if not precoders or (several and not len(cast(Any, snrs))):
        raise BadInputError("the stack or the list of SNRs is empty")
    # The worker keeps a scenario for each SNR, so that loop is the outer one.
    by_snr = [
        [run("evaluate", [own], {**options, "snr_db": snr}) for own in precoders]
        for snr in (cast(Any, snrs) if several else [snrs])
    ]
    each: list[Result] = [stacked(own) if several else own[0] for own in zip(*by_snr)]
    return stacked(each) if _is_stack(precoder) else each[0]


def _is_stack(precoder: object) -> bool:
    """A last axis of length 1 is only padding, as in a file."""
    if isinstance(precoder, (list, tuple)):
        return all(
            isinstance(own, (Result, os.PathLike))
            or np.shape(own)[1:] not in ((), (1,))
            for own in precoder
        )
    return isinstance(precoder, np.ndarray) and precoder.shape[2:] not in ((), (1,))


def decompose(precoder: Matrix, **options: Option) -> Result:
    """Fits phases and a baseband matrix to a precoder."""
    return run("decompose", [precoder], options)


def estimate(design: Matrix | Result, recording: Matrix, **options: Option) -> Result:
    """Turns a recording, with a row for each snapshot and NaN for a missing pilot, into angles.

    Wideband pilots are snapshots x pilots x subcarriers.
    With ``true_azimuth_deg``, and perhaps ``true_elevation_deg``, it gives their errors too.
    """
    return run("estimate", [design, recording], options)


def likelihood(
    design: Matrix | Result,
    recording: Matrix,
    at: ArrayLike | None = None,
    **options: Option,
) -> Result:
    """Each snapshot's ``log_likelihood`` at some directions, less that at its peak.

    ``at`` has azimuths in degrees, or rows of azimuth, elevation and perhaps range in
    metres. By default they cover the regions. The recording is read as by `estimate`.
    """
    with worker() as own:
        places = None if at is None else _places(at)
        words = arguments(
            "likelihood", [design, recording], {**options, "at": places}, own.folder
        )
        summary, lines = own.run(words)
    rows = np.array([numbers(line.split(",")) for line in lines])
    where = dict(zip(("azimuth_deg", "elevation_deg", "range_m"), rows))
    return Result(json.loads("".join(summary)), {**where, "log_likelihood": rows[3:]})


def response(
    at: ArrayLike, scenario: Matrix | Result | None = None, **options: Option
) -> NDArray[np.complex128]:
    """An array's response a, for which the pilots are ``F.T @ a``: elements x directions.

    ``at`` is as for `likelihood`; one azimuth gives a vector. The options override the
    array of a scenario file or of a design.
    """
    with worker() as own:
        words = arguments(
            "response",
            [_places(at), *([] if scenario is None else [scenario])],
            options,
            own.folder,
        )
        lines, _ = own.run(words)
    found = np.array([numbers(line.split(",")) for line in lines]).view(complex).T
    return found if np.ndim(at) else found[:, 0]


def _places(at: ArrayLike) -> NDArray[Any]:
    """A row for each."""
    places = np.asarray(at, float)
    return places if places.ndim > 1 else places.reshape(-1, 1)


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


def codebook(
    scenario: Matrix | None = None, *, beams: int, per_round: int, **options: Option
) -> Result:
    """Designs a list of so many beams for a `Tracker`. ``power_dbm`` is each beam's."""
    stated: dict[str, Any] = {**options, "beams": beams, "per_round": per_round}
    return run("codebook", [] if scenario is None else [scenario], stated)


def track(beams: Matrix | Result, recording: Matrix, **options: Option) -> Result:
    """Replays a recording with a row of all beams for each round; see `Tracker` for a live loop."""
    return run("track", [beams, recording], options)
