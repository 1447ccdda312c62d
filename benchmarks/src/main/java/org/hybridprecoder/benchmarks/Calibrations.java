package org.hybridprecoder.benchmarks;

import java.nio.file.Path;
import java.util.List;

/**
 * {@code precoder calibrate} on long sweeps of 64 steered beams, beside NumPy's reading of the same
 * file.
 */
final class Calibrations {
  private static final Path FOLDER = Path.of("benchmarks/target/calibration");

  private Calibrations() {}

  static void growth() {
    Measure.header(
        "Rows",
        "Angles",
        "Seconds",
        "Peak MB",
        "NumPy's reading alone, s",
        "Ratio",
        "Median error, rows left out");
    for (int[] size : new int[][] {{100_000, 1}, {1_000_000, 1}, {100_000, 2}}) {
      Path file = FOLDER.resolve("sweep.csv");
      double reading =
          Measure.json(
                  List.of(
                      Measure.PYTHON,
                      "benchmarks/peers/numpy_sweep.py",
                      file.toString(),
                      Integer.toString(size[0]),
                      Integer.toString(size[1])))
              .path("read_s")
              .asDouble();
      Launcher.Run run = Launcher.CURRENT.run("calibrate --json --out " + FOLDER + " " + file);
      Measure.row(
          size[0],
          size[1],
          run.seconds(),
          run.megabytes(),
          reading,
          run.seconds() / reading,
          Measure.parse(run.output()).at("/left_out/median_error_deg").asDouble());
    }
  }
}
