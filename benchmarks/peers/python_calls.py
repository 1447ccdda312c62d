"""Times warm calls of the Python package beside a whole process, and its worker's memory.

    python_calls.py PRECODER [CALLS]

Prints JSON. Each call has a new matrix or a new row. It needs Linux for the memory.
"""

import json
import os
import statistics
import subprocess
import sys
import time
import warnings
from pathlib import Path

import numpy as np

os.environ["PRECODER"] = sys.argv[1]
sys.path.insert(0, str(Path(__file__).parents[2] / "python"))
import hybrid_precoder as hp

USERS = {"array": "ula:16", "sector": (-10, 10)}
WARM = 1000
warnings.simplefilter("ignore", hp.PrecoderWarning)
rng = np.random.default_rng(1)


def noise(*shape):
    return rng.standard_normal(shape) + 1j * rng.standard_normal(shape)


def median_ms(call, count):
    times = []
    for _ in range(count):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return 1e3 * statistics.median(times)


def worker_mb():
    (child,) = Path(f"/proc/self/task/{os.getpid()}/children").read_text().split()
    pages = int(Path(f"/proc/{child}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


design = hp.design(method="steered", **USERS)
F = design["F_RF"] @ design["F_BB"]
row = np.exp(1j * np.pi * np.arange(16) * np.sin(0.05)) @ F
command = "design --method steered --array ula:16 --sector -10..10".split()
calls = {
    "process": lambda: subprocess.run(
        [sys.argv[1], *command], check=True, capture_output=True
    ),
    "evaluate": lambda: hp.evaluate(F + 0.02 * noise(*F.shape), trials=0, **USERS),
    "estimate": lambda: hp.estimate(design, [row + 0.2 * noise(len(row))]),
}
figures = {}
for name in ("evaluate", "estimate"):
    figures[f"{name}_first_100_ms"] = median_ms(calls[name], 100)
    median_ms(calls[name], WARM - 100)
# In turns, because the machine's speed drifts.
rounds = [
    {
        name: median_ms(call, 1 if name == "process" else 200)
        for name, call in calls.items()
    }
    for _ in range(7)
]
for name in calls:
    figures[f"{name}_ms"] = statistics.median(own[name] for own in rounds)

total = int(sys.argv[2]) if len(sys.argv) > 2 else 0
for quarter in range(1, 5 if total else 0):
    for k in range(total // 8):
        calls["estimate"]()
        # Every hundredth scenario is new, so the cache must let old ones go.
        snr_db = 10 if k % 100 else rng.uniform(0, 20)
        hp.evaluate(F + 0.02 * noise(*F.shape), trials=0, snr_db=snr_db, **USERS)
    figures[f"mb_after_quarter_{quarter}"] = worker_mb()
print(json.dumps(figures))
