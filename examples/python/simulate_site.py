"""Simulates a log for `precoder locate`, from the exact path length of every element.

    python3 simulate_site.py FOLDER NOISE_DBM FIXES > log.csv

FOLDER is what `precoder site` wrote, for arrays of isotropic elements.
Users are spread evenly over the box of its area, or take turns at given places.
"""

import argparse
import json
import sys
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

ECHOES = 40


class Station:
    def __init__(self, folder, keys):
        self.name = keys["name"]
        self.at = np.array(keys["at"])
        own = folder / keys["design"]
        self.scenario = json.loads((own / "summary.json").read_text())["scenario"]
        self.wavelength = 0.299792458 / self.scenario["frequency-ghz"]
        self.coherent = self.scenario.get("receiver") != "power"
        angles = [keys[name + "-deg"] for name in ("bearing", "downtilt", "slant")]
        self.turn = Rotation.from_euler("ZYX", angles, degrees=True)
        with np.load(own / "design.npz") as design:
            hybrid = "F_RF" in design
            self.F = design["F_RF"] @ design["F_BB"] if hybrid else design["F_opt"]
            layout = design["positions"] - design["positions"].mean(0)
        self.elements = self.at + self.turn.apply(self.wavelength * layout)
        # A longer path lags. The paper's convention has the other sign.
        self.sign = -1 if self.scenario.get("convention") == "physical" else 1

    def pilots(self, users):
        """What arrives in free space, in root milliwatts: a row for each user."""
        paths = np.linalg.norm(users[:, None] - self.elements, axis=2)
        field = np.exp(self.sign * 2j * np.pi * paths / self.wavelength)
        return (self.wavelength / (4 * np.pi * paths) * field) @ self.F

    def scatter(self, users, random):
        """Echoes of the direct path's power, even over the station's azimuths."""
        own = self.turn.inv().apply(users - self.at)
        total = 0
        for _ in range(ECHOES):
            angle = random.uniform(0, 2 * np.pi, len(users))
            level = np.hypot(own[:, 0], own[:, 1])
            way = np.c_[level * np.cos(angle), level * np.sin(angle), own[:, 2]]
            gain = gaussian(random, (len(users), 1)) / np.sqrt(ECHOES)
            total = total + gain * self.pilots(self.at + self.turn.apply(way))
        return total


def gaussian(random, shape):
    return (random.normal(size=shape) + 1j * random.normal(size=shape)) / np.sqrt(2)


def read(folder):
    """The stations, and the lowest and the highest corner of the area."""
    site = json.loads((folder / "site.json").read_text())["site"]
    corners, heights = np.array(site["area"]["corners"]), site["area"]["z"]
    low, high = np.r_[corners.min(0), heights[0]], np.r_[corners.max(0), heights[1]]
    return [Station(folder, keys) for keys in site["stations"]], low, high


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("noise_dbm", type=float)
    parser.add_argument("fixes", type=int)
    parser.add_argument("--k-db", type=float, help="add scatter, so far below")
    parser.add_argument("--blocked", help="this station's direct path is 20 dB down")
    parser.add_argument(
        "--at", nargs=2, type=float, action="append", help="a place's x and y"
    )
    options = parser.parse_args()
    stations, low, high = read(options.folder)
    random = np.random.default_rng(1)
    users = random.uniform(low, high, (options.fixes, 3))
    if options.at:
        users[:, :2] = np.resize(options.at, (options.fixes, 2))
    heard = []
    for station in stations:
        y = station.pilots(users) * (0.1 if station.name == options.blocked else 1)
        if options.k_db is not None:
            y += 10 ** (-options.k_db / 20) * station.scatter(users, random)
        heard.append(y + 10 ** (options.noise_dbm / 20) * gaussian(random, y.shape))

    print("time,station,beam,power_dbm,re,im,true_x_m,true_y_m,true_z_m")
    for time, user in enumerate(users):
        truth = ",".join(f"{metres:.4f}" for metres in user)
        for station, y in zip(stations, heard):
            if station.coherent:
                cells = [f",{one.real:.6g},{one.imag:.6g}" for one in y[time]]
            else:
                cells = [f"{db:.2f},," for db in 20 * np.log10(abs(y[time]))]
            sys.stdout.writelines(
                f"{time},{station.name},{beam},{cell},{truth}\n"
                for beam, cell in enumerate(cells)
            )


if __name__ == "__main__":
    main()
