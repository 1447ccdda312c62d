package org.hybridprecoder.benchmarks;

import org.hybridprecoder.core.internal.number.Numbers;

/** Robust designs beside steered beams on the same hardware, as whole commands. */
final class AgainstSteered {
  private AgainstSteered() {}

  static void hardware() {
    table(
        "--wiring subarray",
        "--power-limit element",
        "--states examples/scenarios/states.csv",
        "--rf-chains 1 --switched",
        "--rf-chains 1 --switched --array ula:16 --sector -60..60",
        "examples/scenarios/kit.yaml",
        "examples/scenarios/radio-60ghz.yaml",
        "examples/scenarios/panel.yaml");
  }

  static void twoAngles() {
    String patch = "--array upa:8x8 --sector -10..10 --elevation-deg -10..10";
    table(
        patch + " --digital",
        patch + " --rf-chains 8",
        patch,
        patch + " --rf-chains 1 --switched --bits 3",
        patch.replace("8x8", "16x16") + " --rf-chains 8",
        "examples/scenarios/cell.yaml");
  }

  private static void table(String... scenarios) {
    Measure.header(
        "Options",
        "Seconds",
        "Peak MB",
        "Floor",
        "Worst AEB",
        "Ambiguous",
        "Predicted RMSE: worst, mean",
        "The same, steered");
    for (String options : scenarios) {
      DesignRun run = DesignRun.of(options);
      Measure.row(
          DesignRun.cell(options),
          run.seconds(),
          run.megabytes(),
          run.figure("floor_aeb_deg"),
          run.figure("worst_aeb_deg"),
          run.ambiguous(),
          predicted(run),
          predicted(DesignRun.of(options + " --method steered")));
    }
  }

  private static String predicted(DesignRun run) {
    return Numbers.rounded(run.figure("predicted_rmse_deg"), 3)
        + ", "
        + Numbers.rounded(run.figure("predicted_mean_rmse_deg"), 3);
  }
}
