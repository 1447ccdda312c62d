"""The installed package, against the command that it carries."""

import tempfile
import unittest
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import hybrid_precoder as hp
from hybrid_precoder._command import _split

POSITIONS = np.array([[0, n / 2, 0] for n in range(8)])


def pilots(precoder: NDArray[Any], degrees: list[float]) -> NDArray[Any]:
    phases = np.outer(np.sin(np.radians(degrees)), POSITIONS[:, 1])
    return np.asarray(np.exp(2j * np.pi * phases) @ precoder)


class PackageTest(unittest.TestCase):
    design: hp.Result

    @classmethod
    def setUpClass(cls) -> None:
        cls.design = hp.design(
            array=POSITIONS,
            sector=[(-20, -5), (10, 20.5)],
            shifter="lags",
            rf_chains=1,
            switched=True,
            receiver="power",
            method="steered",
            states=None,
        )

    def test_options_and_arrays_reach_the_command_and_come_back(self) -> None:
        scenario = self.design.summary["scenario"]
        self.assertEqual(scenario["sector"], ["-20..-5", "10..20.5"])
        np.testing.assert_array_equal(self.design["positions"], POSITIONS)
        np.testing.assert_allclose(
            self.design["F_RF"] * np.sqrt(8), (-1j) ** self.design["codes"], atol=1e-12
        )

    def test_recorded_powers_become_their_angles(self) -> None:
        precoder = self.design["F_RF"] @ self.design["F_BB"]
        powers = 20 * np.log10(np.abs(pilots(precoder, [-12.3, 17, 11]))) - 70
        powers[1, :3] = powers[2, 1:] = np.nan
        with self.assertWarnsRegex(hp.PrecoderWarning, "1 of 3 rows") as caught:
            found = hp.estimate(self.design, powers)
        self.assertEqual(caught.filename, __file__)
        np.testing.assert_allclose(found["azimuth_deg"], [-12.3, 17, np.nan], 1e-5)
        np.testing.assert_array_equal(found["sector"], [0, 1, -1])
        np.testing.assert_array_equal(found["doubtful"], [False, False, True])

    def test_a_sweep_calibrates_a_device_whose_beams_are_chosen(self) -> None:
        precoder = self.design["F_RF"] @ self.design["F_BB"]
        angles = [float(angle) for angle in range(-40, 41)]
        sweep = np.abs(pilots(precoder, angles)) ** 2
        device = hp.calibrate(
            sweep, true_azimuth_deg=angles, design=self.design, unit="linear"
        )
        broadside = device["responses"][:, list(device["azimuth_deg"]).index(0)]
        np.testing.assert_allclose(broadside / broadside[0], 1, atol=0.02)
        chosen = hp.select(device, 5, sector=(-20, 20), effort=0.1)
        powers = np.abs(pilots(precoder, [-12.3, 17.5])[:, chosen["beams"]]) ** 2
        found = hp.estimate(chosen, powers, true_azimuth_deg=[-12.3, 17], unit="linear")
        np.testing.assert_allclose(found["error_deg"], [0, 0.5], atol=0.02)

    def test_the_user_may_say_what_a_column_is(self) -> None:
        precoder = self.design["F_RF"] @ self.design["F_BB"]
        losses = 70 - 20 * np.log10(np.abs(pilots(precoder, [-12.3])[0]))
        with tempfile.TemporaryDirectory() as folder:
            log = Path(folder, "log.csv")
            lines = [f"0,{beam},{loss}" for beam, loss in enumerate(losses)]
            log.write_text("\n".join(["time,k,v", *lines]))
            found = hp.estimate(self.design, log, columns=["k=beam", "v=loss_db"])
        np.testing.assert_allclose(found["azimuth_deg"], [-12.3], 1e-5)

    def test_a_design_evaluates_to_its_own_bound(self) -> None:
        sectors = self.design.summary["scenario"]["sector"]
        judged = hp.evaluate(
            self.design, array="ula:8", sector=sectors, receiver="power", trials=2
        )
        self.assertAlmostEqual(
            judged.summary["worst_aeb_deg"], self.design.summary["worst_aeb_deg"]
        )

    def test_a_design_brings_its_scenario_to_an_evaluation(self) -> None:
        judged = hp.evaluate(self.design, trials=2)
        for field in ("worst_aeb_deg", "predicted_rmse_deg"):
            self.assertAlmostEqual(judged.summary[field], self.design.summary[field])

    def test_one_complex_row_may_have_no_imaginary_parts(self) -> None:
        beams = np.array([[1, 1, 1], [1, -1, 1], [1, 1, -1]])
        row = np.array([[3, 1, 1]], complex)
        found = hp.estimate(beams, row, array="ula:3", sector=(-20, 30))
        self.assertEqual(found["azimuth_deg"].shape, (1,))
        self.assertAlmostEqual(found["azimuth_deg"][0], 0, places=4)

    def test_a_result_shows_its_figures_and_only_the_shapes_of_its_arrays(self) -> None:
        self.assertRegex(repr(self.design), r"worst_aeb_deg=0\.\d+.*F_RF: complex128")
        self.assertLess(len(repr(self.design)), 500)

    def test_options_for_java_keep_their_backslashes(self) -> None:
        self.assertEqual(
            _split(r'-Xmx2g -Da=C:\tmp "-Db=C:\my files\#1"'),
            ["-Xmx2g", r"-Da=C:\tmp", r"-Db=C:\my files\#1"],
        )

    def test_a_decomposition_has_the_error_that_it_states(self) -> None:
        target = pilots(np.eye(8), [-10, 0, 25]).T
        parts = hp.decompose(target, rf_chains=3, bits=3, conjugate=0, switched=0)
        left = np.linalg.norm(target - parts["F_RF"] @ parts["F_BB"])
        self.assertAlmostEqual(
            left / np.linalg.norm(target), parts.summary["decomposition_error"]
        )

    def test_a_design_keeps_its_rays_and_takes_wideband_pilots(self) -> None:
        rays = {
            "power_db": np.array([[0, -6], [0, -9]]),
            "phase_deg": np.array([[0, 40], [10, 90]]),
            "delay_ns": np.array([[5, 30], [8, 50]]),
            "azimuth_deg": np.array([[3, 40], [-4, -25]]),
        }
        design = hp.design(
            array="ula:8",
            method="steered",
            channel=rays,
            frequency_ghz=28,
            bandwidth_mhz=100,
            subcarriers=16,
        )
        listed = hp.evaluate(design, trials=2).summary["listed_users"]
        self.assertEqual(listed["in_regions"], 2)
        sent = np.ones(8) @ design["F_RF"] @ design["F_BB"]
        found = hp.estimate(design, np.tile(sent[:, None], (3, 1, 16)))
        np.testing.assert_allclose(found["azimuth_deg"], [0, 0, 0], atol=1e-3)
        self.assertEqual(found["echo"].tolist(), [False] * 3)

    def test_a_site_locates_a_user_from_complex_pilots(self) -> None:
        places = {"west": (0, 0, 45), "east": (10, 0, 135)}
        site = hp.site(
            {
                "frequency_ghz": 28,
                "noise_dbm": -95,
                "area": {"x": (1, 9), "y": (2, 7), "z": 1},
                "stations": [
                    {"name": name, "at": [x, y, 1], "bearing_deg": bearing}
                    for name, (x, y, bearing) in places.items()
                ],
            },
            array="ula:4",
            pilots=4,
            shifter="leads",
            method="steered",
        )
        pilots = []
        for name, (x, y, bearing) in places.items():
            azimuth = np.arctan2(5 - y, 3 - x) - np.radians(bearing)
            response = np.exp(1j * np.pi * np.arange(4) * np.sin(azimuth))
            pilots.append(response @ site[f"{name}/F_RF"] @ site[f"{name}/F_BB"])
        found = hp.locate(
            site,
            {
                "time": ["2025-03-17T10:00:00"] * 8,
                "station": np.repeat(list(places), 4),
                "beam": np.tile(range(4), 2),
                "pilot": pilots,
            },
        )
        np.testing.assert_allclose([found["x_m"], found["y_m"]], [[3], [5]], atol=0.01)
        self.assertEqual(found["time"].tolist(), ["2025-03-17T10:00:00"])

    def test_a_refusal_is_a_value_error_with_the_cause(self) -> None:
        with self.assertRaisesRegex(ValueError, "^bits = 99"):
            hp.design(bits=99)


if __name__ == "__main__":
    unittest.main()
