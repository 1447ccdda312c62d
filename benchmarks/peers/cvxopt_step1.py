"""Step 1 on CVXOPT, in the scaled form that every backend gets. Only conelp is timed.

Usage: cvxopt_step1.py PROBLEM.mat codebook|subspace GAP
"""

import json
import sys

import numpy as np
from cvxopt import matrix, solvers
from scipy.io import loadmat
from timing import median_ms

Form = tuple[np.ndarray, np.ndarray, np.ndarray, dict[str, object]]


def codebook(u: np.ndarray, v: np.ndarray, weights: list[float]) -> Form:
    """The least total power at t = 1, as a second-order cone program."""
    size, count = u.shape
    uu, vv, cross = abs(u.T) ** 2, abs(v.T) ** 2, (v.conj() * u).T
    cones = np.stack([uu + vv, uu - vv, 2 * cross.real, 2 * cross.imag], axis=1)
    rows = -np.vstack([np.eye(size), cones.reshape(-1, size)])
    offset = np.concatenate([np.zeros(size), np.kron(weights, [-1, -1, 0, 0])])
    return np.ones(size), rows, offset, {"l": size, "q": [4] * count, "s": []}


def subspace(u: np.ndarray, v: np.ndarray, weights: list[float]) -> Form:
    """The reduced dual: four variables a cone, and one semidefinite block."""
    size, count = u.shape
    basis = [[[1, 0], [0, 1]], [[1, 0], [0, -1]], [[0, 1], [1, 0]], [[0, -1j], [1j, 0]]]
    columns = []
    for k in range(count):
        pair = np.column_stack([u[:, k], v[:, k]])
        for element in np.array(basis):
            load = pair @ element @ pair.conj().T
            real = np.block([[load.real, -load.imag], [load.imag, load.real]])
            columns.append(real.ravel())
    rows = np.vstack([-np.eye(4 * count), np.array(columns).T])
    offset = np.concatenate([np.zeros(4 * count), np.eye(2 * size).ravel()])
    dims = {"l": 0, "q": [4] * count, "s": [2 * size]}
    return np.kron(weights, [-1, -1, 0, 0]), rows, offset, dims


def main(path: str, kind: str, gap: float) -> None:
    data = loadmat(path)
    form = codebook if kind == "codebook" else subspace
    *arrays, dims = form(data["u"], data["v"], data["w"].ravel().tolist())
    cost, rows, offset = (matrix(np.array(array, dtype="d")) for array in arrays)
    options = {"show_progress": False, "abstol": 0.0, "reltol": gap, "feastol": gap}
    results = []
    for method in ("qr", "chol"):

        def solve() -> dict[str, float]:
            return solvers.conelp(
                cost, rows, offset, dims, kktsolver=method, options=options
            )

        try:
            answer = solve()
        except (ArithmeticError, ValueError):
            continue
        if answer["status"] == "optimal":
            results.append((median_ms(solve), 1 / abs(answer["primal objective"])))
    milliseconds, optimum = min(results)
    print(json.dumps({"ms": milliseconds, "t": optimum}))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], float(sys.argv[3]))
