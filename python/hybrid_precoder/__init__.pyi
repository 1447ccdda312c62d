"""Written by write_stub.py, from the command's options."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._command import BadInputError as BadInputError
from ._command import NoResultError as NoResultError
from ._command import PrecoderWarning as PrecoderWarning
from ._result import Result as Result
from ._tracker import Tracker as Tracker
from ._inputs import Matrix as Matrix, Option as Option
from ._sweep import Method

Name = Union[str, os.PathLike[str]]
Number = Union[float, np.floating[Any], np.integer[Any], str]
Whole = Union[int, np.integer[Any]]
Span = Union[Number, tuple[float, float], NDArray[Any]]
File = Union[Name, NDArray[Any], Mapping[str, Any], Result]

def calibrate(
    recording: Matrix,
    *,
    design: File | None = None,
    unit: str | None = None,
    recording_variable: str | None = None,
    transpose_recording: bool | Literal[0, 1] | None = None,
    missing: str | None = None,
    out: Name | None = None,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    true_azimuth_deg: ArrayLike | None = None,
    true_elevation_deg: ArrayLike | None = None,
) -> Result:
    """Learns a device from a recording at known angles.

    A file names them itself. An array needs ``true_azimuth_deg``, and for two angles
    ``true_elevation_deg``. With ``design``, the array behind its weights is fitted too.

    Keyword Args:
        design: What was sent: a design's folder, or a matrix with --array. The array
            behind it is then fitted too, and written as array.csv.
        unit: Of recorded powers: db, linear or amplitude (default: by the header, or by
            their signs).
        recording_variable: Which of the recording's variables or sheets to take.
        transpose_recording: The recording has a line for each pilot, and not for each
            snapshot.
        missing: What a missing power says: unknown, or weaker, as in a report of the
            strongest beams (default: weaker with reported-beams, and unknown without).
        out: Write the result's files to this folder.
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1.
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files.
        receiver: coherent, or power: the user measures only each pilot's power.
        true_azimuth_deg: Of each row of a recording that is an array.
        true_elevation_deg: Likewise.
    """

def codebook(
    scenario: Matrix | None = None,
    *,
    beams: int,
    per_round: int,
    out: Name | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    rf_chains: Whole | None = None,
    bits: Number | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    device_order: Matrix | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    digital: bool | Literal[0, 1] | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    effort: Number | None = None,
    seed: Whole | None = None,
) -> Result:
    """Designs a list of so many beams for a `Tracker`. ``power_dbm`` is each beam's.

    Keyword Args:
        out: Write the result's files to this folder.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file (default: ula:20).
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others (default: wavelength).
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z
            (default: x).
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's (default: isotropic).
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one (default: 0).
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each (default: 0).
        sector: A user's azimuths in degrees; once for each user (default: -5..5).
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments (default: paper).
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        rf_chains: RF chains (default: 4).
        bits: Bits of the phase shifters, 1 to 16 or inf (default: 2).
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1 (default: full).
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files (default: ideal).
        device_order: For beam-table.csv: the element on each of the device's own
            channels, counted from 0 or from 1.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot (default: total).
        phase_error_deg: RMS phase error of each shifter, or of each element if digital
            (default: 0).
        gain_error_db: RMS gain error, likewise (default: 0).
        digital: Stop after Step 1.
        power_dbm: Power of all pilots together (default: 10).
        snr_db: SNR at 1 mW, at each of the user's antennas (default: 10).
        user_antennas: Antennas at each user (default: 1).
        receiver: coherent, or power: the user measures only each pilot's power
            (default: coherent).
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are (default: 0).
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays (default: los).
        facing_deg: The array's boresight, in the azimuths of a file of rays (default:
            0).
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel (default: 100).
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones (default: 0).
        subcarriers: How many share that bandwidth and the power.
        effort: A factor on the work of search and of the robust method (default: 1).
        seed: Seed of all random choices (default: 1).
    """

def decompose(
    precoder: Matrix,
    *,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    out: Name | None = None,
    array: File | None = None,
    frequency_ghz: Number | None = None,
    columns: str | Sequence[str] | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    rf_chains: Whole | None = None,
    bits: Number | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    device_order: Matrix | None = None,
    decomposer: Literal[
        "admm", "babai", "babai-lyu", "cdm", "manifold", "omp", "search"
    ]
    | str
    | None = None,
    start: Literal["target", "random", "babai", "admm", "admm-random", "babai-lyu"]
    | str
    | None = None,
    start_bits: Number | None = None,
    effort: Number | None = None,
    rho_scale: Number | None = None,
    seed: Whole | None = None,
) -> Result:
    """Fits phases and a baseband matrix to a precoder.

    Keyword Args:
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        out: Write the result's files to this folder.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments (default: paper).
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        rf_chains: RF chains.
        bits: Bits of the phase shifters, 1 to 16 or inf.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1 (default: full).
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files (default: ideal).
        device_order: For beam-table.csv: the element on each of the device's own
            channels, counted from 0 or from 1.
        decomposer: Step 2 method; see 'precoder solvers'. The method paper takes admm
            unless told (default: search).
        start: For admm, babai and cdm: target or random; for manifold: random, babai,
            babai-lyu, admm or admm-random.
        start_bits: For manifold: the resolution at which its start is computed
            (default: inf).
        effort: A factor on the work of search and of the robust method (default: 1).
        rho_scale: For admm: a factor on the paper's rho (default: 1).
        seed: Seed of all random choices (default: 1).
    """

def design(
    scenario: Matrix | None = None,
    *,
    out: Name | None = None,
    export_sdpa: File | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    rf_chains: Whole | None = None,
    bits: Number | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    device_order: Matrix | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    digital: bool | Literal[0, 1] | None = None,
    pilots: Whole | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    method: Literal["robust", "paper", "covariance", "steered"] | str | None = None,
    solver: Literal["auto", "ipm", "ojalgo", "scs", "scs-4x4", "scs-wasm"]
    | str
    | None = None,
    decomposer: Literal[
        "admm", "babai", "babai-lyu", "cdm", "manifold", "omp", "search"
    ]
    | str
    | None = None,
    start: Literal["target", "random", "babai", "admm", "admm-random", "babai-lyu"]
    | str
    | None = None,
    start_bits: Number | None = None,
    effort: Number | None = None,
    rho_scale: Number | None = None,
    seed: Whole | None = None,
) -> Result:
    """Designs a precoder; the options override a scenario file.

    Keyword Args:
        out: Write the result's files to this folder.
        export_sdpa: Write the Step 1 problem in the sparse SDPA format.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file (default: ula:20).
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others (default: wavelength).
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z
            (default: x).
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's (default: isotropic).
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one (default: 0).
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each (default: 0).
        sector: A user's azimuths in degrees; once for each user (default: -5..5).
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments (default: paper).
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        rf_chains: RF chains (default: 4).
        bits: Bits of the phase shifters, 1 to 16 or inf (default: 2).
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1 (default: full).
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files (default: ideal).
        device_order: For beam-table.csv: the element on each of the device's own
            channels, counted from 0 or from 1.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot (default: total).
        phase_error_deg: RMS phase error of each shifter, or of each element if digital
            (default: 0).
        gain_error_db: RMS gain error, likewise (default: 0).
        digital: Stop after Step 1.
        pilots: Pilots, at least two a user (default: 20).
        power_dbm: Power of all pilots together (default: 10).
        snr_db: SNR at 1 mW, at each of the user's antennas (default: 10).
        user_antennas: Antennas at each user (default: 1).
        receiver: coherent, or power: the user measures only each pilot's power
            (default: coherent).
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are (default: 0).
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays (default: los).
        facing_deg: The array's boresight, in the azimuths of a file of rays (default:
            0).
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel (default: 100).
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones (default: 0).
        subcarriers: How many share that bandwidth and the power.
        method: robust, steered, paper or covariance (default: robust).
        solver: Step 1 backend; see 'precoder solvers' (default: auto).
        decomposer: Step 2 method; see 'precoder solvers'. The method paper takes admm
            unless told (default: search).
        start: For admm, babai and cdm: target or random; for manifold: random, babai,
            babai-lyu, admm or admm-random.
        start_bits: For manifold: the resolution at which its start is computed
            (default: inf).
        effort: A factor on the work of search and of the robust method (default: 1).
        rho_scale: For admm: a factor on the paper's rho (default: 1).
        seed: Seed of all random choices (default: 1).
    """

def estimate(
    design: Matrix | Result,
    recording: Matrix,
    *,
    unit: str | None = None,
    recording_variable: str | None = None,
    transpose_recording: bool | Literal[0, 1] | None = None,
    missing: str | None = None,
    out: Name | None = None,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    true_azimuth_deg: ArrayLike | None = None,
    true_elevation_deg: ArrayLike | None = None,
) -> Result:
    """Turns a recording, with a row for each snapshot and NaN for a missing pilot, into angles.

    Wideband pilots are snapshots x pilots x subcarriers.
    With ``true_azimuth_deg``, and perhaps ``true_elevation_deg``, it gives their errors too.

    Keyword Args:
        unit: Of recorded powers: db, linear or amplitude (default: by the header, or by
            their signs).
        recording_variable: Which of the recording's variables or sheets to take.
        transpose_recording: The recording has a line for each pilot, and not for each
            snapshot.
        missing: What a missing power says: unknown, or weaker, as in a report of the
            strongest beams (default: weaker with reported-beams, and unknown without).
        out: Write the result's files to this folder.
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each.
        sector: A user's azimuths in degrees; once for each user.
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1.
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot.
        phase_error_deg: RMS phase error of each shifter, or of each element if digital.
        gain_error_db: RMS gain error, likewise.
        power_dbm: Power of all pilots together.
        snr_db: SNR at 1 mW, at each of the user's antennas.
        user_antennas: Antennas at each user.
        receiver: coherent, or power: the user measures only each pilot's power.
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are.
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays.
        facing_deg: The array's boresight, in the azimuths of a file of rays.
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel.
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones.
        subcarriers: How many share that bandwidth and the power.
        true_azimuth_deg: Of each row of a recording that is an array.
        true_elevation_deg: Likewise.
    """

def evaluate(
    precoder: Matrix | Result | Sequence[Matrix | Result],
    *,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    out: Name | None = None,
    trials: Whole | None = None,
    rounds: Whole | None = None,
    gain: str | None = None,
    per_round: Whole | None = None,
    speed_deg: Number | None = None,
    steady_phase: bool | Literal[0, 1] | None = None,
    noise_db: Number | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    power_dbm: Number | None = None,
    snr_db: ArrayLike | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    seed: Whole | None = None,
) -> Result:
    """Judges a design, a calibration or a selection, or a matrix of elements x pilots.

    The arrays are ``aeb_deg`` and ``predicted_rmse_deg`` at each ``azimuth_deg``.
    A stack of precoders gives them and the summary's figures a first axis, and a
    list of ``snr_db`` the next.

    Keyword Args:
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        out: Write the result's files to this folder.
        trials: Noise draws at each of 41 angles a sector, or 7 x 7 a patch; 0 skips the
            simulation (default: up to 2000).
        rounds: Simulate so many rounds of precoder track, beside a fixed design of the
            same energy. The trials are then users (default: 1000).
        gain: Of each user in those rounds: steady, or rayleigh (default: steady).
        per_round: The beams of a round (default: a codebook's own).
        speed_deg: The most that a user's angle moves in a round (default: 0).
        steady_phase: The gain's phase holds from round to round, and not only within
            one.
        noise_db: The noise power, in the readings' unit (default: learnt).
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others (default: wavelength).
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z
            (default: x).
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's (default: isotropic).
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one (default: 0).
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each (default: 0).
        sector: A user's azimuths in degrees; once for each user.
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments (default: paper).
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1 (default: full).
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files (default: ideal).
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot (default: total).
        phase_error_deg: RMS phase error of each shifter, or of each element if digital
            (default: 0).
        gain_error_db: RMS gain error, likewise (default: 0).
        power_dbm: Power of all pilots together.
        snr_db: SNR at 1 mW, at each of the user's antennas (default: 10).
        user_antennas: Antennas at each user (default: 1).
        receiver: coherent, or power: the user measures only each pilot's power
            (default: coherent).
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are (default: 0).
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays (default: los).
        facing_deg: The array's boresight, in the azimuths of a file of rays (default:
            0).
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel (default: 100).
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones (default: 0).
        subcarriers: How many share that bandwidth and the power.
        seed: Seed of all random choices (default: 1).
    """

def likelihood(
    design: Matrix | Result,
    recording: Matrix,
    at: ArrayLike | None = None,
    *,
    unit: str | None = None,
    recording_variable: str | None = None,
    transpose_recording: bool | Literal[0, 1] | None = None,
    missing: str | None = None,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
) -> Result:
    """Each snapshot's ``log_likelihood`` at some directions, less that at its peak.

    ``at`` has azimuths in degrees, or rows of azimuth, elevation and perhaps range in
    metres. By default they cover the regions. The recording is read as by `estimate`.

    Keyword Args:
        unit: Of recorded powers: db, linear or amplitude (default: by the header, or by
            their signs).
        recording_variable: Which of the recording's variables or sheets to take.
        transpose_recording: The recording has a line for each pilot, and not for each
            snapshot.
        missing: What a missing power says: unknown, or weaker, as in a report of the
            strongest beams (default: weaker with reported-beams, and unknown without).
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each.
        sector: A user's azimuths in degrees; once for each user.
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1.
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot.
        phase_error_deg: RMS phase error of each shifter, or of each element if digital.
        gain_error_db: RMS gain error, likewise.
        power_dbm: Power of all pilots together.
        snr_db: SNR at 1 mW, at each of the user's antennas.
        user_antennas: Antennas at each user.
        receiver: coherent, or power: the user measures only each pilot's power.
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are.
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays.
        facing_deg: The array's boresight, in the azimuths of a file of rays.
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel.
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones.
        subcarriers: How many share that bandwidth and the power.
    """

def locate(
    site: Matrix | Mapping[str, Any] | Result,
    recording: Matrix | Mapping[str, Any],
    *,
    window_s: Number | None = None,
    unit: str | None = None,
    out: Name | None = None,
    columns: str | Sequence[str] | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
) -> Result:
    """Turns a log of several stations into positions.

    The log is a file, or its columns by name: ``time``, ``station``, and ``beam`` with
    ``power_dbm`` or a complex ``pilot``, or else ``azimuth_deg``.

    Keyword Args:
        window_s: The lines of each window of so many seconds are one fix (default: the
            lines of one time).
        unit: Of recorded powers: db, linear or amplitude (default: by the header, or by
            their signs).
        out: Write the result's files to this folder.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        receiver: coherent, or power: the user measures only each pilot's power.
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are.
    """

def response(
    at: ArrayLike,
    scenario: Matrix | Result | None = None,
    *,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
) -> NDArray[np.complex128]:
    """An array's response a, for which the pilots are ``F.T @ a``: elements x directions.

    ``at`` is as for `likelihood`; one azimuth gives a vector. The options override the
    array of a scenario file or of a design.

    Keyword Args:
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
    """

def select(
    beams: Matrix | Result,
    pilots: int,
    *,
    out: Name | None = None,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    effort: Number | None = None,
    seed: Whole | None = None,
) -> Result:
    """Chooses so many beams of a calibration, or columns of a matrix.

    Keyword Args:
        out: Write the result's files to this folder.
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others (default: wavelength).
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z
            (default: x).
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's (default: isotropic).
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one (default: 0).
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each (default: 0).
        sector: A user's azimuths in degrees; once for each user.
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments (default: paper).
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1 (default: full).
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files (default: ideal).
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot (default: total).
        phase_error_deg: RMS phase error of each shifter, or of each element if digital
            (default: 0).
        gain_error_db: RMS gain error, likewise (default: 0).
        power_dbm: Power of all pilots together.
        snr_db: SNR at 1 mW, at each of the user's antennas (default: 10).
        user_antennas: Antennas at each user (default: 1).
        receiver: coherent, or power: the user measures only each pilot's power
            (default: coherent).
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are (default: 0).
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays (default: los).
        facing_deg: The array's boresight, in the azimuths of a file of rays (default:
            0).
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel (default: 100).
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones (default: 0).
        subcarriers: How many share that bandwidth and the power.
        effort: A factor on the work of search and of the robust method (default: 1).
        seed: Seed of all random choices (default: 1).
    """

def site(
    keys: Matrix | Mapping[str, Any],
    *,
    out: Name | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    rf_chains: Whole | None = None,
    bits: Number | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    device_order: Matrix | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    digital: bool | Literal[0, 1] | None = None,
    pilots: Whole | None = None,
    power_dbm: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    method: Literal["robust", "paper", "covariance", "steered"] | str | None = None,
    effort: Number | None = None,
    seed: Whole | None = None,
) -> Result:
    """Designs several stations' beams together, from a site's file or its keys.

    Among the keys, a file is a ``Path`` or an earlier result.

    Keyword Args:
        out: Write the result's files to this folder.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        rf_chains: RF chains.
        bits: Bits of the phase shifters, 1 to 16 or inf.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1.
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files.
        device_order: For beam-table.csv: the element on each of the device's own
            channels, counted from 0 or from 1.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot.
        phase_error_deg: RMS phase error of each shifter, or of each element if digital.
        gain_error_db: RMS gain error, likewise.
        digital: Stop after Step 1.
        pilots: Pilots, at least two a user.
        power_dbm: Power of all pilots together.
        user_antennas: Antennas at each user.
        receiver: coherent, or power: the user measures only each pilot's power.
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are.
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays.
        method: robust, steered, paper or covariance.
        effort: A factor on the work of search and of the robust method.
        seed: Seed of all random choices.
    """

def sweep(
    file: str | os.PathLike[str] | None = None,
    *,
    base: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    axes: Mapping[str, Any] | None = None,
    methods: Sequence[Method] | None = None,
    metrics: Sequence[str] | None = None,
    title: str | None = None,
    target: str | None = None,
    out: Name | None = None,
    trials: Whole | None = None,
    shard: str | None = None,
    threads: Whole | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
) -> Result:
    """Runs every method at every point of some axes, and gives the table's columns.

    The keywords are the keys of a sweep file, and override those of one.
    A method may be a function that returns F, or the pair F_RF and F_BB. It gets the
    axes that it names as its parameters. ``{"name": ..., "matrix": function}`` renames it.

    Keyword Args:
        out: Where trials and results are stored; a rerun resumes there (default: out).
        trials: Trials at each point, in place of the file's.
        shard: Run only part K of N, from 1; 'precoder merge' joins the parts.
        threads: Trials that run side by side (default: one a core).
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
    """

def track(
    beams: Matrix | Result,
    recording: Matrix,
    *,
    per_round: Whole | None = None,
    speed_deg: Number | None = None,
    steady_phase: bool | Literal[0, 1] | None = None,
    noise_db: Number | None = None,
    unit: str | None = None,
    recording_variable: str | None = None,
    transpose_recording: bool | Literal[0, 1] | None = None,
    missing: str | None = None,
    out: Name | None = None,
    variable: str | None = None,
    entries: str | None = None,
    transpose: bool | Literal[0, 1] | None = None,
    conjugate: bool | Literal[0, 1] | None = None,
    array: File | None = None,
    array_unit: str | None = None,
    frequency_ghz: Number | None = None,
    array_columns: str | None = None,
    array_variable: str | None = None,
    columns: str | Sequence[str] | None = None,
    boresight: Literal["x", "y", "z"] | str | None = None,
    polarisation: Literal["x", "y", "z", "theta", "phi", "rhcp", "lhcp"]
    | str
    | None = None,
    element: Literal["isotropic", "cosine", "3gpp"] | File | None = None,
    feed: Matrix | None = None,
    feed_gain_dbi: Number | None = None,
    elevation_deg: Span | Sequence[Span] | None = None,
    sector: Span | Sequence[Span] | None = None,
    range_m: Span | Sequence[Span] | None = None,
    goal: Literal["position", "angle"] | str | None = None,
    convention: Literal["paper", "physical"] | str | None = None,
    shifter: Literal["leads", "lags"] | str | None = None,
    wiring: File | None = None,
    switched: bool | Literal[0, 1] | None = None,
    states: File | None = None,
    power_limit: Literal["total", "element", "peak"] | str | None = None,
    phase_error_deg: Number | None = None,
    gain_error_db: Number | None = None,
    power_dbm: Number | None = None,
    snr_db: Number | None = None,
    user_antennas: Whole | None = None,
    receiver: Literal["coherent", "power"] | str | None = None,
    reported_beams: Whole | None = None,
    channel: File | None = None,
    facing_deg: Number | None = None,
    delay_spread_ns: Number | None = None,
    bandwidth_mhz: Number | None = None,
    subcarriers: Whole | None = None,
    true_azimuth_deg: ArrayLike | None = None,
    true_elevation_deg: ArrayLike | None = None,
) -> Result:
    """Replays a recording with a row of all beams for each round; see `Tracker` for a live loop.

    Keyword Args:
        per_round: The beams of a round (default: a codebook's own).
        speed_deg: The most that a user's angle moves in a round (default: 0).
        steady_phase: The gain's phase holds from round to round, and not only within
            one.
        noise_db: The noise power, in the readings' unit (default: learnt).
        unit: Of recorded powers: db, linear or amplitude (default: by the header, or by
            their signs).
        recording_variable: Which of the recording's variables or sheets to take.
        transpose_recording: The recording has a line for each pilot, and not for each
            snapshot.
        missing: What a missing power says: unknown, or weaker, as in a report of the
            strongest beams (default: weaker with reported-beams, and unknown without).
        out: Write the result's files to this folder.
        variable: Which of the file's variables, struct fields or sheets to take.
        entries: What its numbers are: complex, phase-deg, phase-rad or codes:B
            (default: by the header).
        transpose: The file has a line for each pilot, and not for each element.
        conjugate: Conjugate it first, and a complex recording too: for the model a^H F.
        array: ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2,
            coprime:P,Q, measured:FILE or a layout file.
        array_unit: Of a layout file, in place of its header's: wavelength, m, cm, mm,
            um, in, mil and others.
        frequency_ghz: The carrier, for wideband pilots, ranges, a feed, a layout in
            metres or the like, and states at several frequencies.
        array_columns: A layout's coordinate columns, by name or number: 2,3 or y=E,z=U,
            or rows for 3 x N.
        array_variable: Which variable or sheet of the array's file to take.
        columns: What columns or variables of any file are, in place of their header:
            level=gain_db, 'b*=pathloss_db', log.csv:3=ignore.
        boresight: The axis of a file of patterns that the array faces: x, y or z.
        polarisation: Which component of a solver's patterns the user receives: x, y, z,
            theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third
            definition.
        element: The elements' pattern: isotropic, cosine, 3gpp, or a file with one
            element's.
        feed: The array is a surface, lit from this point: metres from the mean of its
            elements' positions. It needs frequency-ghz.
        feed_gain_dbi: The feed is a horn of this gain that faces the surface's centre;
            0 for an isotropic one.
        elevation_deg: The users' known elevation; or a range, in which it is estimated
            too, for all users or once for each.
        sector: A user's azimuths in degrees; once for each user.
        range_m: The users' known distance in the near field; or a range, up to inf, in
            which it is estimated too; for all users or once for each.
        goal: What is minimised where the range is unknown: position, or angle. The
            default is position if the range is finite.
        convention: Of all complex numbers: paper, where a positive phase lags; or
            physical, where it leads, as on real instruments.
        shifter: What a rising code does to the real signal: leads or lags. It implies
            the physical convention, whose default is leads.
        wiring: Which chain feeds which element: full, subarray, tiles:RxC, or a file of
            0 and 1.
        switched: The phases change from pilot to pilot; one chain is then enough.
        states: The shifter's measured states, a table of code, gain_db and phase_deg,
            or a folder or pattern of Touchstone files.
        power_limit: total; element: no element sends more than its share of the power,
            summed over the pilots; or peak: nor in any one pilot.
        phase_error_deg: RMS phase error of each shifter, or of each element if digital.
        gain_error_db: RMS gain error, likewise.
        power_dbm: Power of all pilots together.
        snr_db: SNR at 1 mW, at each of the user's antennas.
        user_antennas: Antennas at each user.
        receiver: coherent, or power: the user measures only each pilot's power.
        reported_beams: A power receiver reports only its K strongest beams, in whole
            decibels; 0 for all, as they are.
        channel: What arrives beside the direct path: los, rician:K[:SPREAD] in dB and
            degrees, cdl-d, cdl-e, or a file of rays.
        facing_deg: The array's boresight, in the azimuths of a file of rays.
        delay_spread_ns: RMS delay spread of rician, cdl-d and cdl-e, which wideband
            pilots feel.
        bandwidth_mhz: Of wideband pilots, with subcarriers and frequency-ghz; 0 for
            narrowband ones.
        subcarriers: How many share that bandwidth and the power.
        true_azimuth_deg: Of each row of a recording that is an array.
        true_elevation_deg: Likewise.
    """
