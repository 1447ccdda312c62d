"""Simulates what users would record of a design's pilots, without the library.

Each row has its own direction, gain, noise and hardware errors. The true
directions go to TRUTH, as azimuth and elevation in degrees. With --walk, the
rows are the rounds of one user at a steady gain, for `precoder track`.

Usage: simulate_recording.py DESIGN_FOLDER RECORDING.csv|.npy [options]
"""

import argparse
import json
from pathlib import Path

import numpy as np

BATCH = 5000


def span(text: str) -> tuple[float, float]:
    """LOW..HIGH, or one number."""
    edges = [float(edge) for edge in str(text).split("..")]
    return edges[0], edges[-1]


def steering(positions: np.ndarray, scenario: dict, degrees: np.ndarray) -> np.ndarray:
    """A row for each direction, for elements that all face +x."""
    az, el = np.radians(degrees).T
    towards = np.stack([np.cos(el) * np.cos(az), np.cos(el) * np.sin(az), np.sin(el)])
    loss_db = np.minimum(30, 12 * (degrees**2).sum(axis=1) / 65**2)
    field = {
        "isotropic": np.ones(len(az)),
        "cosine": np.maximum(0, towards[0]),
        "3gpp": 10 ** ((8 - loss_db) / 20),
    }[scenario["element"]]
    # An element that is nearer to the user leads, which the paper counts as negative.
    sign = 1 if scenario.get("convention") == "physical" else -1
    return field[:, None] * np.exp(sign * 2j * np.pi * towards.T @ positions.T)


def shifter_weights(design: dict[str, np.ndarray]) -> np.ndarray:
    """What each shifter adds to each pilot: elements x chains x pilots."""
    if "F_RF" not in design:
        return design["F_opt"][:, None, :]
    parts = design["F_RF"][:, :, None] * design["F_BB"]
    elements, _, pilots = parts.shape
    turns = pilots if "switched" in design else 1
    return parts.reshape(elements, turns, -1, pilots).sum(axis=1)


def pilots(
    design: dict[str, np.ndarray],
    scenario: dict,
    truth: np.ndarray,
    snr_db: float,
    random: np.random.Generator,
) -> np.ndarray:
    """The complex pilots in noise of variance 1, a row for each direction."""
    weights = shifter_weights(design)
    arriving = steering(design["positions"], scenario, truth)[:, :, None]
    phase = np.radians(scenario.get("phase-error-deg", 0))
    gain = scenario.get("gain-error-db", 0) * np.log(10) / 20
    if phase or gain:
        errors = random.standard_normal((2, len(truth), *weights.shape[:2]))
        arriving = arriving * np.exp(gain * errors[0] + 1j * phase * errors[1])
    else:
        weights = weights.sum(axis=1)
    clean = arriving.reshape(len(truth), -1) @ weights.reshape(-1, weights.shape[-1])
    clean *= 10 ** (snr_db / 20) * np.exp(2j * np.pi * random.random((len(truth), 1)))
    noise = random.standard_normal((2, *clean.shape)) / np.sqrt(2)
    return clean + noise[0] + 1j * noise[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("design", type=Path)
    parser.add_argument("recording", type=Path)
    parser.add_argument("--rows", type=int, default=1000)
    parser.add_argument("--snr-db", type=float, help="by default the design's")
    parser.add_argument("--azimuth", help="LOW..HIGH; by default the first sector")
    parser.add_argument("--drop-db", type=float, help="drop powers this far down")
    parser.add_argument("--truth", type=Path)
    parser.add_argument("--walk", action="store_true", help="one user, to and fro")
    options = parser.parse_args()

    design = dict(np.load(options.design / "design.npz"))
    scenario = json.loads((options.design / "summary.json").read_text())["scenario"]
    snr_db = scenario["snr-db"] if options.snr_db is None else options.snr_db
    elevation = np.ravel(scenario["elevation-deg"])[0]
    low, high = zip(span(options.azimuth or scenario["sector"][0]), span(elevation))
    random = np.random.default_rng(1)
    truth = random.uniform(low, high, (options.rows, 2))
    if options.walk:
        share = (1 + 0.9 * np.sin(np.linspace(0, 2 * np.pi, options.rows))) / 2
        truth = low + np.outer(share, np.subtract(high, low))
    recording = np.concatenate(
        [
            pilots(design, scenario, truth[first : first + BATCH], snr_db, random)
            for first in range(0, options.rows, BATCH)
        ]
    )
    recording *= 10 ** random.uniform(-5, -4, (1 if options.walk else options.rows, 1))
    header = [f"pilot{m}" for m in range(recording.shape[1])]
    if scenario.get("receiver") == "power":
        recording = 20 * np.log10(np.abs(recording))
        header = [f"{name}_dbm" for name in header]
        if options.drop_db is not None:
            weakest = recording.max(axis=1, keepdims=True) - options.drop_db
            recording[recording < weakest] = np.nan

    if options.recording.suffix == ".npy":
        np.save(options.recording, recording)
    else:
        number = "%.6g%+.6gj" if np.iscomplexobj(recording) else "%.3f"
        line = ",".join([number] * len(header))
        with options.recording.open("w") as table:
            if options.walk:  # Its table states the true angles, for the page to draw.
                print(
                    "true_azimuth_deg,true_elevation_deg", *header, sep=",", file=table
                )
                for angles, row in zip(truth, recording):
                    np.savetxt(table, [row], "%.4f,%.4f," % tuple(angles) + line)
            else:
                print(",".join(header), file=table)
                np.savetxt(table, recording, line)
    if options.truth:
        np.savetxt(options.truth, truth, "%.9g", ",")


if __name__ == "__main__":
    main()
