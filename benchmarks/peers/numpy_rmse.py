"""The RMSE of a hybrid precoder on a linear array, simulated without the library.

Users are spread evenly, each trial draws its own noise, gain phase and phase errors,
and the estimate is a plain correlation search.

Usage: numpy_rmse.py DESIGN.mat FROM_DEG TO_DEG SNR_DB PHASE_ERROR_DEG
"""

import json
import sys

import numpy as np
from scipy.io import loadmat

BATCHES, BATCH = 50, 2000
SAMPLES_A_BEAMWIDTH = 40


def peak(scores: np.ndarray, grid: np.ndarray) -> np.ndarray:
    """Each row's highest angle, placed between the samples by a parabola."""
    middle = np.clip(scores.argmax(axis=1), 1, len(grid) - 2)
    low, at, high = (scores[np.arange(len(scores)), middle + k] for k in (-1, 0, 1))
    bend = np.minimum(low - 2 * at + high, -1e-300)
    offset = np.clip(low - high, 2 * bend, -2 * bend) / (2 * bend)
    return grid[middle] + offset * (grid[1] - grid[0])


def main(path: str, low: float, high: float, snr_db: float, error_deg: float) -> None:
    data = loadmat(path)
    analog, across = data["F_RF"], data["y"].ravel()
    # Noise outside the span of the pilots changes no estimate.
    left, sizes, _ = np.linalg.svd(data["F_BB"], full_matrices=False)
    baseband = 10 ** (snr_db / 20) * left * sizes

    def steering(degrees: np.ndarray) -> np.ndarray:
        return np.exp(-2j * np.pi * np.outer(np.sin(np.radians(degrees)), across))

    beamwidths = np.radians(high - low) * np.ptp(across)
    grid = np.linspace(low, high, max(1000, int(SAMPLES_A_BEAMWIDTH * beamwidths)))
    patterns = steering(grid) @ analog @ baseband
    patterns /= np.linalg.norm(patterns, axis=1, keepdims=True)

    random = np.random.default_rng(1)
    squares = 0.0
    for _ in range(BATCHES):
        truth = random.uniform(low, high, BATCH)
        errors = np.radians(error_deg) * random.standard_normal((BATCH, *analog.shape))
        chains = np.einsum("tn,tnr->tr", steering(truth), analog * np.exp(1j * errors))
        pilots = chains @ baseband * np.exp(2j * np.pi * random.random((BATCH, 1)))
        noise = random.standard_normal((2, *pilots.shape)) / np.sqrt(2)
        overlap = (pilots + noise[0] + 1j * noise[1]) @ patterns.conj().T
        squares += np.mean(
            (peak(overlap.real**2 + overlap.imag**2, grid) - truth) ** 2
        )
    print(json.dumps({"rmse_deg": np.sqrt(squares / BATCHES)}))


if __name__ == "__main__":
    main(sys.argv[1], *map(float, sys.argv[2:]))
