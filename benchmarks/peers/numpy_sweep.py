"""Writes a sweep of 64 steered beams at scattered angles, and times NumPy's reading of it.

Usage: numpy_sweep.py FILE ROWS ANGLES
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

path, rows, angles = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
random = np.random.default_rng(1)
# Lines and columns of the elements, and of the beams.
high, wide, layers = (1, 32, 1) if angles == 1 else (4, 8, 4)
y, z = np.arange(high * wide) % wide, np.arange(high * wide) // wide


def response(azimuth, elevation):
    across = np.outer(np.cos(elevation) * np.sin(azimuth), y)
    return np.exp(1j * np.pi * (across + np.outer(np.sin(elevation), z)))


tilt = 0.5 * (angles - 1)
aims = np.meshgrid(np.linspace(-1, 1, 64 // layers), np.linspace(-tilt, tilt, layers))
weights = response(aims[0].ravel(), aims[1].ravel()).conj().T
names = ["true_azimuth_deg", "true_elevation_deg"][:angles]
path.parent.mkdir(parents=True, exist_ok=True)
with path.open("w") as table:
    print(",".join(names + [f"beam{m}_dbm" for m in range(64)]), file=table)
    for _ in range(rows // 10_000):
        truth = random.uniform(-1, 1, (2, 10_000)) * [[1], [tilt]]
        pilots = response(*truth) @ weights
        pilots += random.normal(size=(*pilots.shape, 2)) @ [1, 1j]
        levels = 20 * np.log10(abs(pilots)) + random.uniform(-100, -80, (10_000, 1))
        np.savetxt(table, np.c_[np.degrees(truth[:angles].T), levels], "%.2f", ",")

start = time.perf_counter()
np.loadtxt(path, delimiter=",", skiprows=1)
print(json.dumps({"read_s": time.perf_counter() - start}))
