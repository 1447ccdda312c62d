package org.hybridprecoder.benchmarks;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.number.Seeds;

/**
 * Random scenarios of every kind, designed by this checkout and by the last release in turn. The
 * search's constants are tuned on the first half alone, so the second half is the one to report.
 */
final class SearchSuite {
  private static final int KINDS = 10;
  private static final int HALF = 2 * KINDS;

  private final RandomGenerator random;

  private SearchSuite(int index) {
    random = Seeds.stream(2027, index);
  }

  /** The options of one scenario. */
  static String options(int index) {
    return new SearchSuite(index).draw(index % KINDS);
  }

  private String draw(int kind) {
    String hardware =
        switch (kind) {
          case 0 -> line(16, 64, 1.5, 7) + chains(3, 6);
          case 1 -> line(16, 64, 8, 24) + chains(5, 8);
          case 2 -> line(8, 32, 2, 14) + switched(12, 24);
          case 3 -> line(8, 32, 2, 10) + any(switched(16, 24), chains(4, 8)) + " --receiver power";
          case 4 -> patch(8, 25) + chains(4, 8);
          case 5 -> patch(15, 40) + switched(16, 32) + " --receiver " + any("coherent", "power");
          case 6 -> near() + any(switched(16, 24), chains(4, 8));
          case 7 ->
              line(16, 32, 3, 12)
                  + any(switched(16, 24), chains(4, 8))
                  + " --channel "
                  + any(
                      "rician:10",
                      "rician:12:30",
                      "cdl-d",
                      "cdl-e --frequency-ghz 28 --bandwidth-mhz 400 --subcarriers 64");
          case 8 ->
              line(16, 32, 2, 10)
                  + " --rf-chains 4 "
                  + any("--wiring subarray", "--power-limit element")
                  + " --phase-error-deg "
                  + random.nextInt(2, 8);
          default ->
              any(
                  line(12, 48, 3, 16) + " --digital",
                  "--array uca:16 --sector -40..40" + chains(4, 6),
                  "--array coprime:4,5 --sector -20..20" + chains(4, 6),
                  "--array ula:24 --sector -35..-20 --sector 10..22" + chains(4, 6));
        };
    return hardware
        + " --bits "
        + any("1", "2", "2", "3", "4")
        + " --snr-db "
        + random.nextInt(0, 21);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A linear array of a multiple of four elements, over about some number of beamwidths. */
  private String line(int fewest, int most, double narrowest, double widest) {
    int elements = 4 * random.nextInt(fewest / 4, most / 4 + 1);
    double half = Math.min(60, Math.toDegrees(random.nextDouble(narrowest, widest) / elements));
    return "--array ula:" + elements + " --sector " + about(half, Math.min(25, 60 - half));
  }

  private String about(double halfDeg, double furthestDeg) {
    double middle = furthestDeg * random.nextDouble(-1, 1);
    return Math.round(middle - halfDeg) + ".." + Math.round(middle + halfDeg);
  }

  private String patch(double narrowest, double widest) {
    double half = random.nextDouble(narrowest, widest);
    return "--array upa:%s --sector %s --elevation-deg %s"
        .formatted(
            any("4x4", "4x8", "8x8", "8x8"),
            about(half, 10),
            about(half * random.nextDouble(0.4, 1), 15));
  }

  private String near() {
    return any("--array ula:64 --range-m 1..3", "--array ula:96 --range-m 2..6")
        + " --frequency-ghz 28 --sector "
        + about(random.nextDouble(2, 6), 15);
  }

  private String chains(int fewest, int most) {
    return " --rf-chains " + random.nextInt(fewest, most + 1);
  }

  private String switched(int fewest, int most) {
    return " --rf-chains 1 --switched --pilots " + random.nextInt(fewest, most + 1);
  }

  /** The half that constants are tuned on. */
  static void tuning() {
    compare(0);
  }

  /** The half that is reported. */
  static void heldOut() {
    compare(HALF);
  }

  private static void compare(int first) {
    Launcher release = Launcher.release();
    double[] times = new double[HALF];
    double[] errors = new double[HALF];
    Measure.header("Options", "Release, s", "Time", "Worst predicted RMSE", "Mean");
    for (int k = 0; k < HALF; k++) {
      String options = options(first + k);
      DesignRun before = DesignRun.of(release, options);
      DesignRun now = DesignRun.of(options);
      times[k] = now.seconds() / before.seconds();
      errors[k] = now.error("predicted_rmse") / before.error("predicted_rmse");
      Measure.row(
          DesignRun.cell(options),
          before.seconds(),
          times[k],
          errors[k],
          now.error("predicted_mean_rmse") / before.error("predicted_mean_rmse"));
    }
    Measure.row(
        "Geometric mean", "", StatUtils.geometricMean(times), StatUtils.geometricMean(errors), "");
    Measure.row("Largest", "", StatUtils.max(times), StatUtils.max(errors), "");
  }
}
