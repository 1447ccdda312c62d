"""What a researcher calls in a loop, against closed forms in NumPy."""

import inspect
import pickle
import unittest
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

import hybrid_precoder as hp

USERS: dict[str, Any] = {
    "array": "ula:8",
    "sector": np.array([-10, 10]),
    "convention": "physical",
}
RNG = np.random.default_rng(1)


def noise(*shape: int) -> NDArray[Any]:
    return RNG.standard_normal(shape) + 1j * RNG.standard_normal(shape)


def steering(degrees: Any) -> NDArray[Any]:
    phases = np.outer(np.arange(8) - 3.5, np.sin(np.radians(degrees)))
    return np.asarray(np.exp(1j * np.pi * phases))


def bound_deg(precoder: NDArray[Any], degrees: Any, snr_db: float) -> NDArray[Any]:
    """The slope counts only across the pilots, since the gain is unknown."""
    g = precoder.T @ steering(degrees)
    slope = precoder.T @ (steering(degrees + 1e-5) - steering(degrees - 1e-5)) / 2e-5
    across = slope - g * (g.conj() * slope).sum(0) / (abs(g) ** 2).sum(0)
    information = 2 * 10 ** (snr_db / 10) * (abs(across) ** 2).sum(0)
    return np.asarray(information**-0.5)


class LoopsTest(unittest.TestCase):
    def setUp(self) -> None:
        warnings.simplefilter("ignore", hp.PrecoderWarning)

    def test_a_stack_at_several_snrs_has_each_bound_at_each_direction(self) -> None:
        stack, snrs = noise(3, 8, 5), [0, 20]
        found = hp.evaluate(stack, snr_db=snrs, trials=0, **USERS)
        expected = np.array(
            [[bound_deg(F, found["azimuth_deg"], snr) for snr in snrs] for F in stack]
        )
        np.testing.assert_allclose(found["aeb_deg"], expected, rtol=1e-5)
        worst = found.summary["worst_aeb_deg"]
        np.testing.assert_allclose(worst, expected.max(2), rtol=0.01)
        self.assertEqual(found["predicted_rmse_deg"].shape, expected.shape)

    def test_what_is_kept_changes_no_figure(self) -> None:
        precoder = noise(8, 4)
        first = hp.evaluate(precoder, snr_db=7, trials=3, **USERS)
        hp.evaluate(5 * noise(8, 6), snr_db=7, trials=0, **USERS)
        again = hp.evaluate(precoder, snr_db=7, trials=3, **USERS)
        self.assertEqual(first.summary, again.summary)

    def test_a_likelihood_falls_with_the_residual_of_least_squares(self) -> None:
        precoder, at = noise(8, 6), np.linspace(-10, 10, 2001)
        row = precoder.T @ steering([4])[:, 0] + 0.3 * noise(6)
        (found,) = hp.likelihood(precoder, [row], at, **USERS)["log_likelihood"]
        g = precoder.T @ steering(at)
        left = np.vdot(row, row).real - abs(row.conj() @ g) ** 2 / (abs(g) ** 2).sum(0)
        np.testing.assert_allclose(found, -5 * np.log(left / left.min()), atol=0.02)

    def test_a_near_response_follows_the_path_lengths(self) -> None:
        places = (np.arange(8) - 3.5) / 2 * 0.299792458 / 28
        paths = np.hypot(0.3 * np.cos(0.4), 0.3 * np.sin(0.4) - places)
        at = [[np.degrees(0.4), 0, 0.3]]
        found = hp.response(at, array="ula:8", frequency_ghz=28, convention="physical")
        ratio = found[:, 0] / np.exp(-2j * np.pi * paths * 28 / 0.299792458)
        np.testing.assert_allclose(ratio, ratio[0], atol=1e-9)

    def test_a_sweep_judges_a_function_at_the_power_of_the_others(self) -> None:
        beams = {2: noise(8, 3), 3: noise(8, 3)}
        found = hp.sweep(
            base={**USERS, "power_dbm": 0},
            axes={"snr_db": "0..10:10", "bits": [2, 3]},
            methods=[{"name": "own", "matrix": lambda bits: beams[bits]}, "steered"],
            metrics=["aeb-deg"],
        )
        own = found["method"] == "own"
        expected = [
            bound_deg(beams[bits] / np.linalg.norm(beams[bits]), 0, snr)[0]
            for snr, bits in zip(found["snr_db"][own], found["bits"][own])
        ]
        self.assertEqual(len(expected), 4)
        np.testing.assert_allclose(found["mean"][own], expected, rtol=1e-5)
        self.assertIn("<img", found._repr_html_())
        with self.assertRaisesRegex(hp.BadInputError, "among the axes bits"):
            hp.sweep(axes={"bits": [1]}, methods=[steering], metrics=["aeb-deg"])

    def test_a_result_shows_a_chart_and_can_go_to_another_process(self) -> None:
        design = hp.design(method="steered", **USERS)
        angles = hp.estimate(design, noise(3, 20))
        for result in (design, hp.evaluate(design, trials=0), angles):
            self.assertRegex(pickle.loads(pickle.dumps(result))._repr_html_(), "<img")

    def test_a_tracker_follows_a_user_as_the_replay_of_its_readings_does(self) -> None:
        book = hp.codebook(beams=16, per_round=2, effort=0.05, **USERS)
        angles = np.linspace(-8, 8, 20)
        rows = steering(angles).T @ book["F_RF"] @ book["F_BB"] + 0.3 * noise(20, 16)
        with hp.Tracker(book, speed_deg=1) as tracker:
            with self.assertRaisesRegex(hp.BadInputError, "each of the 2 beams"):
                tracker.update([1j])
            live = [tracker.update(row[tracker.beams])["azimuth_deg"] for row in rows]
        replayed = hp.track(book, rows, speed_deg=1, true_azimuth_deg=angles)
        np.testing.assert_allclose(live[3:], angles[3:], atol=1)
        np.testing.assert_allclose(replayed["azimuth_deg"][3:], angles[3:], atol=1)
        with self.assertRaisesRegex(hp.BadInputError, "at most 4"):
            hp.Tracker(book, 5)

    def test_help_shows_each_keyword(self) -> None:
        self.assertIn("rf_chains", inspect.signature(hp.design).parameters)
        self.assertIn("rf_chains: RF chains", hp.design.__doc__ or "")


if __name__ == "__main__":
    unittest.main()
