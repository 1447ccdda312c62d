package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.Observable;

/**
 * What a {@link BeamReport} keeps of the pilots, for the search for sidelobes. A scan compares each
 * level's excess over the weakest reported one, which is continuous where two beams change places.
 * A pair is then refined on the true point's own beams.
 */
record ReportedLevels(BeamReport report) implements Observable {
  @Override
  public void see(Dense sample) {
    report.bare().observable().see(sample);
    int[] strongest = report.strongest(sample.re[0]);
    // Spread over all M pilots, the weakest reported level counts as it does in the K beams.
    double share = report.hasFloor() ? 0 : Math.sqrt((double) strongest.length / sample.rows);
    for (double[] levels : sample.re) {
      double[] all = levels.clone();
      double weakest = all[strongest[strongest.length - 1]];
      Arrays.fill(levels, share * weakest);
      for (int m : strongest) {
        levels[m] += all[m] - weakest;
      }
    }
  }

  @Override
  public boolean dependsOnTruth() {
    return true;
  }

  /** A beam that the truth leaves out counts only where the rival's would have been reported. */
  @Override
  public void seePair(Dense truth, Dense rival) {
    report.bare().observable().see(truth);
    report.bare().observable().see(rival);
    int[] strongest = report.strongest(truth.re[0]);
    if (report.hasFloor()) {
      takeOutMean(truth, strongest);
      takeOutMean(rival, strongest);
    }
    boolean[] reported = new boolean[truth.rows];
    double overlap = 0;
    double energy = Double.MIN_NORMAL;
    for (int m : strongest) {
      reported[m] = true;
      overlap += truth.re[0][m] * rival.re[0][m];
      energy += rival.re[0][m] * rival.re[0][m];
    }
    int weakest = strongest[strongest.length - 1];
    for (int m = 0; m < truth.rows; m++) {
      boolean exceeds = overlap / energy * rival.re[0][m] > truth.re[0][weakest];
      for (int c = 0; c < truth.columns && !reported[m]; c++) {
        truth.re[c][m] = exceeds ? truth.re[c][weakest] : 0;
        rival.re[c][m] = exceeds ? rival.re[c][m] : 0;
      }
    }
  }

  private static void takeOutMean(Dense sample, int[] over) {
    for (double[] levels : sample.re) {
      double mean = Arrays.stream(over).mapToDouble(m -> levels[m]).average().orElseThrow();
      Arrays.setAll(levels, m -> levels[m] - mean);
    }
  }
}
