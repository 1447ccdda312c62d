package org.hybridprecoder.benchmarks;

import java.util.List;

/** What designs get from a phone's reports, in a separate NumPy simulation. */
final class Reports {
  private static final String RADIO =
      "--array ula:16 --sector -60..60 --rf-chains 1 --switched --bits 3 --pilots 16 --receiver power";

  private Reports() {}

  static void run() {
    Measure.header(
        "Reported beams", "Designed for all", "Steered", "Predicted", "Ours", "Predicted");
    for (int count : new int[] {3, 4, 8}) {
      DesignRun.of(RADIO);
      double forAll = simulated(count);
      String options = RADIO + " --reported-beams " + count;
      DesignRun steered = DesignRun.of(options + " --method steered");
      double ofSteered = simulated(count);
      DesignRun ours = DesignRun.of(options);
      Measure.row(
          Integer.toString(count),
          forAll,
          ofSteered,
          steered.figure("predicted_mean_rmse_deg"),
          simulated(count),
          ours.figure("predicted_mean_rmse_deg"));
    }
  }

  private static double simulated(int count) {
    return Measure.json(
            List.of(
                Measure.PYTHON,
                "benchmarks/peers/numpy_reports.py",
                DesignRun.FOLDER.toString(),
                Integer.toString(count)))
        .path("rmse")
        .asDouble();
  }
}
