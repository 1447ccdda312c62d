"""A site of power receivers in NumPy, from path lengths. Prints JSON.

    numpy_site.py bound FOLDER NOISE_DBM STEP_M
    numpy_site.py best|mean FOLDER NOISE_DBM STEP_M LOG

`bound` is the largest Cramer-Rao bound on a grid. The others read a log of
simulate_site.py, take the known noise out of the sizes, and give each fix the
grid's point of least squares, or the mean of the points by their likelihood.
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy import special

sys.path.insert(0, str(Path(__file__).parents[2] / "examples" / "python"))
import simulate_site


def grid(low, high, step):
    axes = [
        np.linspace(a, b, 1 + round((b - a) / step)) for a, b in zip(low[:2], high[:2])
    ]
    x, y = (axis.ravel() for axis in np.meshgrid(*axes))
    return np.c_[x, y, np.full(len(x), low[2])]


def information(sizes):
    """Fisher's, on the size of a pilot in noise of variance 1, from Rice's law."""
    known = np.linspace(0, 12, 241)[:, None]
    r = np.linspace(0, 20, 4001)
    density = 2 * r * np.exp(-((r - known) ** 2)) * special.i0e(2 * r * known)
    score = 2 * (r * special.i1e(2 * r * known) / special.i0e(2 * r * known) - known)
    return np.interp(sizes, known[:, 0], (density * score**2).sum(1) * r[1])


def bound(stations, points, noise_dbm):
    fisher = 0
    for station in stations:
        sizes = [
            abs(station.pilots(points + step)) / 10 ** (noise_dbm / 20)
            for step in np.r_[np.zeros((1, 3)), 1e-5 * np.eye(3)[:2]]
        ]
        # By the gain, by x and by y.
        slopes = np.stack([sizes[0], *((own - sizes[0]) / 1e-5 for own in sizes[1:])])
        J = np.einsum("akm,km,bkm->kab", slopes, information(sizes[0]), slopes)
        fisher = fisher + J[:, 1:, 1:] - J[:, 1:, :1] * J[:, :1, 1:] / J[:, :1, :1]
    return np.sqrt(np.trace(np.linalg.inv(fisher), axis1=1, axis2=2))


def search(stations, points, noise_dbm, log, mean):
    table = np.loadtxt(log, delimiter=",", skiprows=1, usecols=(3, 6, 7))
    pilots = stations[0].F.shape[1]
    table = table.reshape(-1, len(stations), pilots, 3)
    sizes = 10 ** ((table[..., 0] - noise_dbm) / 20)
    sizes = (sizes**3 / (sizes**2 + 1)).astype(np.float32)
    units = [abs(station.pilots(points)) for station in stations]
    units = [(u.T / np.linalg.norm(u, axis=1)).astype(np.float32) for u in units]
    plan = points[:, :2].astype(np.float32)
    found = []
    # Blocks of this size stay in the cache, and were the fastest.
    for block in np.array_split(sizes, 1 + len(sizes) * len(points) // 2**18):
        explained = np.zeros((len(block), len(points)), np.float32)
        for k, unit in enumerate(units):
            overlap = block[:, k] @ unit
            explained += np.square(overlap, out=overlap)
        if mean:
            explained -= explained.max(1, keepdims=True)
            weights = np.exp(np.maximum(explained, -30, out=explained), out=explained)
            found.append(weights @ plan / weights.sum(1, keepdims=True))
        else:
            found.append(plan[explained.argmax(1)])
    return np.linalg.norm(np.concatenate(found) - table[:, 0, 0, 1:], axis=1)


if __name__ == "__main__":
    job, folder, noise, step, *log = sys.argv[1:]
    stations, low, high = simulate_site.read(Path(folder))
    points = grid(low, high, float(step))
    if job == "bound":
        print(json.dumps({"worst": bound(stations, points, float(noise)).max()}))
    else:
        errors = search(stations, points, float(noise), *log, job == "mean")
        print(json.dumps({"rmse": np.sqrt(np.mean(errors**2))}))
