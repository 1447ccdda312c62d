"""Drives the live `precoder track` with pilots from path lengths. Prints Markdown.

    numpy_rounds.py PRECODER [two|network|jumps]...
    numpy_rounds.py PRECODER road CALIBRATION SPEED_DEG TEST.csv

TEST.csv has a pass, a true azimuth and each beam's decibels in a row.
"""

import json
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor

import numpy as np

PRECODER = sys.argv[1]
LINE = "--sector -60..60 --rf-chains 1 --switched --shifter leads --array ula:"


class Live:
    def __init__(self, words):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self.process = subprocess.Popen([PRECODER, "track", *words.split()], **pipes)
        self.beams = json.loads(self.process.stdout.readline())["beams"]

    def tell(self, readings=()):
        print(",".join(map(str, readings)), file=self.process.stdin, flush=True)
        answer = json.loads(self.process.stdout.readline())
        assert "error" not in answer, answer
        self.beams = answer["beams"]
        return answer


class Air:
    """A codebook's beams in noise of power 1."""

    def __init__(self, folder, seed, powers=False):
        book = np.load(f"{folder}/design.npz")
        self.beams = book["F_RF"] @ book["F_BB"]
        self.places = book["positions"][:, 1] - book["positions"][:, 1].mean()
        self.rng, self.powers = np.random.default_rng(seed), powers

    def phase(self):
        return np.exp(2j * np.pi * self.rng.random())

    def send(self, live, degrees, gain):
        response = np.exp(2j * np.pi * self.places * np.sin(np.radians(degrees)))
        noise = self.rng.normal(0, 0.5**0.5, (len(live.beams), 2)) @ [1, 1j]
        pilots = gain * response @ self.beams[:, live.beams] + noise
        return live.tell(abs(pilots) ** 2 if self.powers else pilots)


def codebook(folder, words):
    command = [PRECODER, "codebook", *words.split(), "--out", folder]
    subprocess.run(command, check=True, capture_output=True)


def two_rounds(case):
    """Twenty pilots share 10 mW at 10 dB, with a new phase in each round."""
    elements, beams, options, users = case
    with tempfile.TemporaryDirectory() as folder:
        codebook(
            folder,
            f"{LINE}{elements} --bits 3 --beams {beams} --per-round 10 --power-dbm -3.0103",
        )
        air, live, rows = Air(folder, 1), Live(f"{folder} --per-round 10 {options}"), []
        for degrees in air.rng.uniform(-60, 60, users):
            live.tell()
            last = [air.send(live, degrees, 10**0.5 * air.phase()) for _ in "12"][1]
            rows.append((abs(last["azimuth_deg"] - degrees), last["std_deg"]))
    errors, deviations = np.transpose(rows)
    within = 100 * np.mean(errors < 2 * deviations)
    return f"| {elements} | {beams} | {options} | {np.mean(errors**2) ** 0.5:.4f} | {within:.0f} |"


def network(case):
    """Fourteen rounds of one beam, with a complex normal gain that holds for all.

    Deep fades make the error. So five of six users draw their SNR from a weaker law,
    and weigh the true density over the drawn one.
    """
    snr_db, powers, users = case
    mean = 10 ** (snr_db / 10)
    weak = min(mean, 0.6 if powers else 0.3)
    with tempfile.TemporaryDirectory() as folder:
        receiver = "--receiver power" if powers else ""
        codebook(
            folder,
            f"{LINE}64 --bits inf --beams 512 --per-round 1 --power-dbm 0 --snr-db {snr_db} {receiver}",
        )
        options = "--unit linear" if powers else "--steady-phase"
        air, live = Air(folder, 2, powers), Live(
            f"{folder} --per-round 1 --noise-db 0 {options}"
        )
        snrs = air.rng.exponential(np.where(np.arange(users) % 6, weak, mean))
        true = np.exp(-snrs / mean) / mean
        weights = true / (true / 6 + 5 / 6 * np.exp(-snrs / weak) / weak)
        squares = []
        for snr, degrees in zip(snrs, air.rng.uniform(-60, 60, users)):
            live.tell()
            gain = snr**0.5 * air.phase()
            last = [air.send(live, degrees, gain) for _ in range(14)][-1]
            squares.append(np.radians(last["azimuth_deg"] - degrees) ** 2)
    terms = weights * squares
    spread = 100 * terms.std() / terms.mean() / users**0.5
    return f"| {snr_db} | {'powers' if powers else 'complex'} | {terms.mean():.3g} | {spread:.1f} |"


def jumps(case):
    """Users move at an even speed, and jump across the sector after 30 rounds."""
    per_round, speed, powers = case
    with tempfile.TemporaryDirectory() as folder:
        receiver = "--receiver power" if powers else ""
        codebook(
            folder,
            f"{LINE}32 --bits 3 --beams 200 --per-round {per_round} --power-dbm 0 --effort 0.2 {receiver}",
        )
        air = Air(folder, 3, powers)
        live = Live(f"{folder} --speed-deg {speed}" + " --unit linear" * powers)
        rounds, honest = [], []
        for _ in range(60):
            live.tell()
            for start in np.array([-1, 1]) * air.rng.uniform(20, 40):
                found, rate = [], air.rng.uniform(-speed, speed)
                for degrees in start + rate * np.arange(30):
                    last = air.send(live, degrees, 10**0.5 * air.phase())
                    error = abs(last["azimuth_deg"] - degrees)
                    found.append(not last["doubtful"] and error < 2)
                    honest += [error < 2 * last["std_deg"]] * (not last["doubtful"])
                rounds.append(1 + np.argmax([*found, True]))
    new, again = np.reshape(rounds, (-1, 2)).mean(0)
    kind = "powers" if powers else "complex"
    return f"| {per_round} | {speed} | {kind} | {100 * np.mean(honest):.0f} | {new:.1f} | {again:.1f} |"


def road(device, speed, test):
    rows = np.loadtxt(test, delimiter=",", skiprows=1)
    live, errors = Live(f"{device} --per-round 4 --speed-deg {speed} --unit db"), []
    for k, row in enumerate(rows):
        if k and row[0] != rows[k - 1, 0]:
            live.tell()
        errors.append(abs(live.tell(row[2:][live.beams])["azimuth_deg"] - row[1]))
    whole = subprocess.run(
        [PRECODER, "estimate", device, test, "--json"], capture_output=True
    )
    print(
        f"| {json.loads(whole.stdout)['p90_error_deg']:.2f} | {np.percentile(errors, 90):.2f} |"
    )


TABLES = {
    "two": (
        two_rounds,
        "Elements | Beams | Options | RMSE | Within two std_deg, %",
        [
            (64, 256, "", 3000),
            (64, 256, "--noise-db 0", 3000),
            (64, 512, "", 3000),
            (32, 128, "", 3000),
        ],
    ),
    "network": (
        network,
        "SNR, dB | Readings | MSE, rad² | Its deviation, %",
        # At 0 dB the network is nearest, and strong powers vary most.
        [(-10, False, 6000), (0, False, 24000), (10, False, 6000), (20, False, 6000)]
        + [(-10, True, 6000), (0, True, 6000), (10, True, 10000), (20, True, 10000)],
    ),
    "jumps": (
        jumps,
        "Beams | Speed | Readings | Within two std_deg, % | Rounds, new | After a jump",
        [
            (1, 0, False),
            (1, 0.3, True),
            (4, 0.5, False),
            (4, 0.5, True),
            (8, 0, False),
            (8, 0.5, True),
        ],
    ),
}

if __name__ == "__main__" and sys.argv[2:3] == ["road"]:
    road(*sys.argv[3:])
elif __name__ == "__main__":
    for name in sys.argv[2:] or TABLES:
        job, header, cases = TABLES[name]
        print(f"\n| {header} |\n" + "|---" * (header.count("|") + 1) + "|")
        with ProcessPoolExecutor(2) as pool:
            for line in pool.map(job, cases):
                print(line, flush=True)
