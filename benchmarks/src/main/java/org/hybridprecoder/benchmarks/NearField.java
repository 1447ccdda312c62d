package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * Designs for the near field: their time and memory, and their errors in a separate NumPy
 * simulation.
 */
final class NearField {
  private static final String LINE = "--array ula:128 --sector -3..3 --range-m 3..10 --bits 3 ";

  static final String PANEL =
      "--array upa:16x16 --sector -8..8 --elevation-deg -8..8 --range-m 0.3..0.6 --bits 3 --rf-chains 8";

  private NearField() {}

  static void run() {
    Measure.header(
        "Options, at 28 GHz",
        "Seconds",
        "Peak MB",
        "Worst PEB, m",
        "Floor",
        "Predicted RMSE, m",
        "Simulated");
    for (String options :
        List.of(
            LINE + "--rf-chains 1 --switched --method steered",
            LINE + "--rf-chains 1 --switched",
            LINE + "--rf-chains 8",
            PANEL)) {
      DesignRun run = DesignRun.of(options + " --frequency-ghz 28");
      Measure.row(
          DesignRun.cell(options),
          run.seconds(),
          run.megabytes(),
          run.figure("worst_peb_m"),
          run.figure("floor_peb_m"),
          run.figure("predicted_mean_rmse_m"),
          simulated().path("rmse_m").asDouble());
    }
    DesignRun angle =
        DesignRun.of(
            "--array ula:256 --rf-chains 16 --range-m 40..inf --goal angle --frequency-ghz 28");
    Measure.header("Seconds", "Predicted RMSE, deg", "Simulated at 50 m", "100 m", "1 km");
    Measure.row(
        angle.seconds(),
        angle.figure("predicted_mean_rmse_deg"),
        simulated("50").path("rmse_deg").asDouble(),
        simulated("100").path("rmse_deg").asDouble(),
        simulated("1000").path("rmse_deg").asDouble());
  }

  private static JsonNode simulated(String... range) {
    return Measure.json(
        Stream.concat(
                Stream.of(
                    Measure.PYTHON, "benchmarks/peers/numpy_near.py", DesignRun.FOLDER.toString()),
                Stream.of(range))
            .toList());
  }
}
