"""Compares a NumPy method with the paper's and ours. Writes out/compare/sweep.svg."""

import numpy as np

import hybrid_precoder as hp

USERS = {"array": "ula:16", "sector": (-20, 20)}


def four_beams(bits):
    """Beams across the sector with rounded phases: one for each chain and pilot."""
    responses = hp.response(np.linspace(-15, 15, 4), array=USERS["array"])
    step = 2 * np.pi / 2**bits
    return np.exp(-1j * step * np.round(np.angle(responses) / step))


result = hp.sweep(
    title="16 elements over ±20°, 4 RF chains",
    base={**USERS, "rf_chains": 4, "effort": 0.3},
    axes={"snr_db": range(0, 21, 5), "bits": [1, 2, 3]},
    methods=[four_beams, "paper", "robust"],
    metrics=["predicted-mean-rmse-deg"],
    out="out/compare",
)
for method in np.unique(result["method"]):
    print(method, result["mean"][result["method"] == method].round(2))
