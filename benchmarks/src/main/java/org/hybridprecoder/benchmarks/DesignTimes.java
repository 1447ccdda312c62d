package org.hybridprecoder.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.internal.number.Numbers;

/** Whole processes of the command beside those of release 1.2.0, and how they grow. */
final class DesignTimes {
  private static final String WEAK_POWERS =
      "--array upa:8x8 --sector -33..51 --elevation-deg -46..11 --rf-chains 1 --switched --bits 3 --pilots 16 --receiver power --snr-db -2";

  private DesignTimes() {}

  static void designs() {
    Launcher release = Launcher.release();
    Measure.header(
        "Options", "1.2.0, s", "Now, s", "Ratio", "Predicted RMSE in 1.2.0: worst, mean", "Now");
    compare(release, "", 15);
    compare(release, "--array ula:32 --sector -10..10", 3);
    compare(release, "examples/scenarios/cell.yaml", 1);
    compare(release, NearField.PANEL + " --frequency-ghz 28", 1);
    compare(release, WEAK_POWERS, 1);
    compare(release, WEAK_POWERS + " --method steered", 1);
    compare(release, "--array ula:256 --rf-chains 16", 1);
    compare(release, "--array ula:64 --sector -60..60", 1);
    compare(release, "--array ula:160 --sector -60..60 --rf-chains 8", 1);
  }

  /** The two take turns, so that a drift of the machine's speed meets both. */
  private static void compare(Launcher release, String options, int repeats) {
    List<DesignRun> before = new ArrayList<>();
    List<DesignRun> now = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      now.add(DesignRun.of(options));
      before.add(DesignRun.of(release, options));
    }
    Measure.row(
        DesignRun.cell(options),
        median(before),
        median(now),
        median(now) / median(before),
        errors(before.get(0)),
        errors(now.get(0)));
  }

  private static double median(List<DesignRun> runs) {
    return new Median().evaluate(runs.stream().mapToDouble(DesignRun::seconds).toArray());
  }

  private static String errors(DesignRun run) {
    return Numbers.rounded(run.error("predicted_rmse"), 3)
        + ", "
        + Numbers.rounded(run.error("predicted_mean_rmse"), 3);
  }

  static void growth() {

    Measure.header("Tenfold", "From", "Seconds", "Ratio", "Peak MB", "Ratio");
    tenfold(
        "Elements, at 5.6 beamwidths",
        "--array ula:32 --sector -10..10",
        "--array ula:320 --sector -1..1");
    tenfold("Beamwidths", "--array ula:128 --sector -3..3", "--array ula:128 --sector -30..30");
    tenfold("Pilots", "--pilots 20", "--pilots 200");
    String switched = "--rf-chains 1 --switched --pilots ";
    tenfold("Pilots, each with its own phases", switched + 20, switched + 200);
    tenfold(
        "Users",
        "--array ula:64 --sector 3..7",
        "--array ula:64"
            + IntStream.range(-5, 5)
                .mapToObj(k -> " --sector " + (10 * k + 3) + ".." + (10 * k + 7))
                .collect(Collectors.joining()));
  }

  private static void tenfold(String what, String options, String more) {
    DesignRun one = DesignRun.of(options);
    DesignRun ten = DesignRun.of(more);
    Measure.row(
        what,
        DesignRun.cell(options),
        Numbers.rounded(one.seconds(), 3) + ", " + Numbers.rounded(ten.seconds(), 3),
        ten.seconds() / one.seconds(),
        Numbers.rounded(one.megabytes(), 3) + ", " + Numbers.rounded(ten.megabytes(), 3),
        ten.megabytes() / one.megabytes());
  }
}
