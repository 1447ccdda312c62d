"""The paper's Algorithm 1 in vectorised NumPy: 10 outer and 50 inner iterations.

Usage: numpy_admm.py TARGET.mat CHAINS BITS, with 0 bits for infinite resolution
"""

import json
import sys

import numpy as np
from scipy.io import loadmat
from timing import median_ms


def algorithm1(target: np.ndarray, chains: int, bits: int) -> float:
    """Decompose from a random start, and return the error."""
    levels = 2 ** (bits or 16)
    table = np.exp(2j * np.pi * np.arange(levels) / levels)
    rng = np.random.default_rng(1)
    analog, restart = table[rng.integers(levels, size=(2, len(target), chains))]

    def quantise(z: np.ndarray) -> np.ndarray:
        if bits == 0:
            return z / abs(z)
        steps = np.arctan2(z.imag, z.real)
        steps *= levels / (2 * np.pi)
        return table[np.rint(steps, out=steps).astype(np.intp)]

    def least_squares(analog: np.ndarray) -> np.ndarray:
        adjoint = analog.conj().T
        baseband = np.linalg.solve(adjoint @ analog, adjoint @ target)
        return baseband * (np.linalg.norm(target) / np.linalg.norm(analog @ baseband))

    for _ in range(10):
        baseband = least_squares(analog)
        gram = baseband @ baseband.conj().T
        rho = max(np.sqrt(2) * np.linalg.norm(gram), np.linalg.norm(baseband) ** 2)
        inverse = np.linalg.inv(gram + rho * np.eye(chains))
        offset, gain = target @ (baseband.conj().T @ inverse), rho * inverse
        auxiliary, dual = restart, np.zeros_like(restart)
        for _ in range(50):
            pull = quantise(auxiliary + dual)
            pull -= dual
            auxiliary = pull @ gain
            auxiliary += offset
            dual = auxiliary - pull
        analog = quantise(auxiliary)
    residual = target - analog @ least_squares(analog)
    return float(np.linalg.norm(residual) / np.linalg.norm(target))


def main(path: str, chains: int, bits: int) -> None:
    target = np.ascontiguousarray(loadmat(path)["F_opt"])
    milliseconds = median_ms(lambda: algorithm1(target, chains, bits))
    print(json.dumps({"ms": milliseconds, "error": algorithm1(target, chains, bits)}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
