"""Simulates a phone's reports of a linear array's beams, without any code of the library.

numpy_reports.py DESIGN K    the RMSE of users who report K beams in whole decibels
"""

import json
import sys
from pathlib import Path

import numpy as np

USERS = 40_000
BATCH = 200
POINTS = 2401

folder, count = Path(sys.argv[1]), int(sys.argv[2])
design = np.load(folder / "design.npz")
scenario = json.loads((folder / "summary.json").read_text())["scenario"]
precoder = design["F_RF"] @ design["F_BB"] * 10 ** (scenario["snr-db"] / 20)
places = design["positions"][:, 1] * (1 if "physical" in design else -1)
low, high = np.radians([float(edge) for edge in scenario["sector"][0].split("..")])
random = np.random.default_rng(1)


def pilots(angles):
    return np.exp(2j * np.pi * np.sin(angles)[:, None] * places) @ precoder


grid = np.linspace(low, high, POINTS)
model = abs(pilots(grid))


def errors():
    truth = random.uniform(low, high, BATCH)
    clean = pilots(truth)
    noise = random.standard_normal(clean.shape + (2,)).view(complex)[..., 0]
    decibels = 20 * np.log10(abs(clean + noise / np.sqrt(2)))
    decibels += random.uniform(0, 1, (BATCH, 1))
    heard = decibels >= np.sort(decibels)[:, [-count]]
    sizes = heard * 10 ** (np.rint(decibels) / 20)
    ceiling = np.where(heard, sizes, np.inf).min(axis=1)
    # Least squares in the reported sizes, plus what an unreported beam would exceed.
    gain = (sizes @ model.T) / (heard @ model.T**2)
    fitted = gain[..., None] * model
    excess = np.maximum(0, fitted - ceiling[:, None, None])
    misfit = np.where(heard[:, None], fitted - sizes[:, None], excess) ** 2
    return grid[misfit.sum(axis=2).argmin(axis=1)] - truth


missed = np.concatenate([errors() for _ in range(USERS // BATCH)])
print(json.dumps({"rmse": np.degrees(np.sqrt(np.mean(missed**2)))}))
