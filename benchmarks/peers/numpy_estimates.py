"""Judges precoder estimate on simulated recordings, or times a NumPy grid search.

Usage: numpy_estimates.py judge DESIGN_FOLDER SNR_DB
       numpy_estimates.py search DESIGN_FOLDER GRID_POINTS

The folder also holds recording.npy, truth.csv and, to judge, estimates.csv.
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy.special import i0e, i1e

from timing import median_ms

sys.path.insert(0, str(Path(__file__).parents[2] / "examples" / "python"))
from simulate_recording import shifter_weights, span, steering

# Rows that are searched at a time, so that the scores stay in the cache.
BATCH = 512


class Design:
    def __init__(self, folder: Path) -> None:
        self.arrays = dict(np.load(folder / "design.npz"))
        self.scenario = json.loads((folder / "summary.json").read_text())["scenario"]
        self.precoder = shifter_weights(self.arrays).sum(axis=1)
        self.truth = np.loadtxt(folder / "truth.csv", delimiter=",")

    def pilots(self, degrees: np.ndarray) -> np.ndarray:
        positions = self.arrays["positions"]
        return steering(positions, self.scenario, degrees) @ self.precoder


def rician_information(sizes: np.ndarray) -> np.ndarray:
    table = np.linspace(0, 12, 241)[:, None]
    r = np.linspace(0, 20, 4001)
    x = 2 * r * table
    density = 2 * r * np.exp(-((r - table) ** 2)) * i0e(x)
    score = 2 * (r * i1e(x) / i0e(x) - table)
    return np.interp(sizes, table[:, 0], (score**2 * density).sum(axis=1) * r[1])


def bound_deg(design: Design, snr_db: float, angles: int) -> float:
    """The RMS bound over the true directions, from finite differences."""
    truth, step = design.truth[:2000], 1e-4
    power = design.scenario.get("receiver") == "power"

    def seen(degrees: np.ndarray) -> np.ndarray:
        pilots = 10 ** (snr_db / 20) * design.pilots(degrees)
        return np.abs(pilots) if power else pilots

    here = seen(truth)
    slopes = [
        (seen(truth + step * axis) - seen(truth - step * axis)) / (2 * step)
        for axis in np.eye(2)[:angles]
    ]
    if angles == 2:
        slopes[0] /= np.cos(np.radians(truth[:, 1:]))
    parts = np.stack(slopes + ([here] if power else [here, 1j * here]), axis=1)
    weight = rician_information(here)[:, None, :] if power else 2
    fisher = ((weight * parts.conj()) @ parts.transpose(0, 2, 1)).real
    variances = np.linalg.inv(fisher).diagonal(axis1=1, axis2=2)[:, :angles]
    return float(np.sqrt(variances.sum(axis=1).mean()))


def judge(folder: Path, snr_db: float) -> dict[str, float]:
    design = Design(folder)
    table = np.genfromtxt(folder / "estimates.csv", delimiter=",", names=True)
    two = "elevation_deg" in table.dtype.names
    errors = table["azimuth_deg"] - design.truth[:, 0]
    if two:
        across = errors * np.cos(np.radians(design.truth[:, 1]))
        errors = np.hypot(across, table["elevation_deg"] - design.truth[:, 1])
    return {
        "rmse_deg": np.sqrt(np.mean(errors**2)),
        "bound_deg": bound_deg(design, snr_db, 2 if two else 1),
        "within": np.mean(np.abs(errors) < table["std_deg"]),
        "doubtful": np.mean(table["doubtful"]),
    }


def search(folder: Path, points: int) -> dict[str, float]:
    design = Design(folder)
    recording = np.load(folder / "recording.npy")
    grid = np.linspace(*span(design.scenario["sector"][0]), points)
    patterns = design.pilots(np.stack([grid, 0 * grid], axis=1))
    matched = (patterns / np.linalg.norm(patterns, axis=1, keepdims=True)).conj().T

    def estimate() -> np.ndarray:
        found = []
        for first in range(0, len(recording), BATCH):
            overlap = recording[first : first + BATCH] @ matched
            found.append((overlap.real**2 + overlap.imag**2).argmax(axis=1))
        return grid[np.concatenate(found)]

    return {
        "rmse_deg": np.sqrt(np.mean((estimate() - design.truth[:, 0]) ** 2)),
        "rows_per_s": 1000 * len(recording) / median_ms(estimate),
    }


if __name__ == "__main__":
    task, place, number = sys.argv[1], Path(sys.argv[2]), float(sys.argv[3])
    print(
        json.dumps(
            judge(place, number) if task == "judge" else search(place, int(number))
        )
    )
