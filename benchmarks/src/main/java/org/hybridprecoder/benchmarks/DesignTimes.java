package org.hybridprecoder.benchmarks;

import java.util.List;
import org.hybridprecoder.core.internal.number.Numbers;

/** Whole processes of the command, from start to written files. */
final class DesignTimes {
  private DesignTimes() {}

  static void run() {
    Measure.header("Options", "Seconds", "Worst AEB, deg", "Over the floor", "Ambiguous");
    for (String options :
        List.of(
            "",
            "--method paper",
            "--array ula:256 --rf-chains 16",
            "--array ula:64 --sector -60..60 --rf-chains 32")) {
      DesignRun run = DesignRun.of(options, options.contains("--array") ? 1 : 5);
      Measure.row(
          DesignRun.cell(options),
          run.seconds(),
          run.figure("worst_aeb_deg"),
          Numbers.rounded(run.figure("worst_aeb_deg") / run.figure("floor_aeb_deg"), 4),
          run.ambiguous());
    }
  }
}
