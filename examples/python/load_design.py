"""Load a design and recompute its worst angle error bound.

Usage: python3 load_design.py OUT/design.mat (or OUT/design.npz)
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy.io import loadmat


def aeb_deg(
    precoder: np.ndarray,
    positions: np.ndarray,
    azimuth: np.ndarray,
    elevation: float,
    snr: float,
) -> np.ndarray:
    """The bound at each azimuth (radians), for isotropic elements and phases that lead."""
    cos, sin = np.cos(elevation) * np.cos(azimuth), np.cos(elevation) * np.sin(azimuth)
    up = np.full_like(azimuth, np.sin(elevation))
    centred = positions - positions.mean(axis=0)
    steering = np.exp(2j * np.pi * centred @ np.array([cos, sin, up]))
    slope = 2j * np.pi * (centred @ np.array([-sin, cos, 0 * up])) * steering
    g, h = precoder.T @ steering, precoder.T @ slope
    cross = abs((g.conj() * h).sum(axis=0)) ** 2 / (abs(g) ** 2).sum(axis=0)
    return np.degrees((2 * snr * ((abs(h) ** 2).sum(axis=0) - cross)) ** -0.5)


def main(path: Path) -> None:
    design = np.load(path) if path.suffix == ".npz" else loadmat(path)
    summary = json.loads((path.parent / "summary.json").read_text())
    scenario = summary["scenario"]
    precoder = design["F_RF"] @ design["F_BB"] if "F_RF" in design else design["F_opt"]
    edges = [[float(edge) for edge in text.split("..")] for text in scenario["sector"]]
    azimuth = np.radians(np.concatenate([np.linspace(*pair, 20001) for pair in edges]))
    snr = 10 ** (scenario["snr-db"] / 10) * scenario["user-antennas"]
    elevation = np.radians(scenario["elevation-deg"])
    if scenario.get("convention") != "physical":
        precoder = precoder.conj()
    worst = aeb_deg(precoder, design["positions"], azimuth, elevation, snr).max()
    print(f"worst AEB {worst:.9g} deg; the summary has {summary['worst_aeb_deg']:.9g}")
    if not np.isclose(worst, summary["worst_aeb_deg"], rtol=1e-6, atol=0):
        sys.exit("the two differ")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
