"""Save a design's precoder as SciPy and NumPy do, and check that each file evaluates alike.

Usage: foreign_files.py DESIGN_FOLDER PRECODER_COMMAND
"""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy.io import savemat


def main(folder: Path, command: str) -> None:
    design = np.load(folder / "design.npz")
    expected = json.loads((folder / "summary.json").read_text())["worst_aeb_deg"]
    precoder = design["F_RF"] @ design["F_BB"]
    phasors = np.exp(0.5j * np.pi * design["codes"]) / np.sqrt(len(precoder))
    np.testing.assert_allclose(design["F_RF"], phasors, atol=1e-15)
    foreign = folder / "foreign"
    foreign.mkdir()
    savemat(foreign / "a.mat", {"F": precoder}, do_compression=True)
    np.save(foreign / "b.npy", np.asfortranarray(precoder.astype(">c8")))
    np.savez(foreign / "c.npz", precoder)
    np.savez_compressed(foreign / "d.npz", F=precoder)
    np.savetxt(foreign / "e.txt", precoder)
    (foreign / "f.txt").write_text(repr(precoder))
    options = (
        "--array ula:20 --sector -5..5 --convention physical --trials 2 --json".split()
    )
    for file in sorted(foreign.iterdir()):
        output = subprocess.check_output([command, "evaluate", file, *options])
        found = json.loads(output)["worst_aeb_deg"]
        np.testing.assert_allclose(found, expected, rtol=1e-6, err_msg=file.name)
        print(f"{file.name}: {found:.7g} deg")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
