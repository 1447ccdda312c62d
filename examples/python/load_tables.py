"""Rebuilds F from the two tables that drive a device, and checks its peak power.

python load_tables.py DESIGN_FOLDER POWER_DBM
"""

import sys
from pathlib import Path

import numpy as np

folder, power_mw = Path(sys.argv[1]), 10 ** (float(sys.argv[2]) / 10)
phases = np.genfromtxt(folder / "phases.csv", delimiter=",", names=True)
baseband = np.genfromtxt(folder / "baseband.csv", delimiter=",", names=True)
elements = int(phases["element"].max()) + 1
pilots = int(baseband["pilot"].max()) + 1

F = np.zeros((elements, pilots), complex)
for pilot, chain, gain_db, phase_deg in baseband:
    own = phases["chain"] == chain
    if "pilot" in phases.dtype.names:
        own &= phases["pilot"] == pilot
    turns = np.exp(1j * np.radians(phases["degrees"][own] + phase_deg))
    rows = phases["element"][own].astype(int)
    F[rows, int(pilot)] += 10 ** (gain_db / 20) * turns / np.sqrt(elements)

stored = np.load(folder / "design.npz")
np.testing.assert_allclose(F, stored["F_RF"] @ stored["F_BB"], atol=1e-12)
peak, limit = abs(F).max() ** 2, power_mw / F.size
print(f"The peak is {peak:.4g} mW, and the limit {limit:.4g} mW.")
assert peak <= limit * (1 + 1e-9)
