package org.hybridprecoder.estimation.internal.estimate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The noise that the rows of one recording share, by empirical Bayes. Each row's variance σ² is
 * drawn from a scaled inverse chi-squared law with the scale s₀² and d₀ degrees of freedom. Its
 * estimate s², from ν residuals, then has s²/s₀² ~ F(ν, d₀), and both parameters maximise that
 * likelihood. Rows whose noise differs give a small d₀, so each then rests on its own residual.
 *
 * @param logScale of s₀²
 * @param absolute whether s₀² holds in the recording's unit, as for one receiver at a fixed gain.
 *     If not it holds for rows at unit length, as after a gain control
 */
public record RecordingNoise(double logScale, int freedom, boolean absolute) {
  /** Nothing is shared. */
  public static final RecordingNoise NONE = new RecordingNoise(0, 0, false);

  /**
   * The values of d₀ that are tried. Beyond the last a deviation changes by under 4%, and a row's
   * own residual should still count.
   */
  private static final int[] FREEDOMS = {1, 2, 4, 8, 16, 32};

  /**
   * One row's residual.
   *
   * @param variance s², at unit length
   * @param freedom ν, at least 1
   * @param norm the row's length as it was recorded
   */
  public record Row(double variance, int freedom, double norm) {
    /** Exact pilots leave only rounding. */
    private double logVariance(boolean absolute) {
      return Math.log(variance + 1e-30) + (absolute ? 2 * Math.log(norm) : 0);
    }
  }

  /** The likeliest, of those whose d₀ is at most half of what the other rows have together. */
  public static RecordingNoise of(List<Row> rows) {
    long others =
        rows.stream().mapToLong(Row::freedom).sorted().limit(Math.max(0, rows.size() - 1)).sum();
    RecordingNoise best = NONE;
    double highest = Double.NEGATIVE_INFINITY;
    for (boolean absolute : new boolean[] {true, false}) {
      double[] logs = rows.stream().mapToDouble(row -> row.logVariance(absolute)).toArray();
      for (int freedom : Arrays.stream(FREEDOMS).filter(own -> 2L * own <= others).toArray()) {
        UnivariatePointValuePair peak =
            new BrentOptimizer(1e-6, 1e-3)
                .optimize(
                    MaxEval.unlimited(),
                    GoalType.MAXIMIZE,
                    new SearchInterval(StatUtils.min(logs) - 1, StatUtils.max(logs) + 1),
                    new UnivariateObjectiveFunction(
                        logScale -> logLikelihood(rows, logs, logScale, freedom)));
        if (peak.getValue() > highest) {
          highest = peak.getValue();
          best = new RecordingNoise(peak.getPoint(), freedom, absolute);
        }
      }
    }
    return best;
  }

  /**
   * The log-density of log s², which has the same measure in either unit. With r = ν s² / (d₀ s₀²),
   * it is that of r^(ν/2) (1 + r)^(−(ν + d₀)/2) / B(ν/2, d₀/2).
   */
  private static double logLikelihood(List<Row> rows, double[] logs, double logScale, int prior) {
    double sum = 0;
    for (int k = 0; k < logs.length; k++) {
      int own = rows.get(k).freedom;
      double logRatio = logs[k] - logScale + Math.log((double) own / prior);
      double logSum = Math.max(0, logRatio) + Math.log1p(Math.exp(-Math.abs(logRatio)));
      sum +=
          own / 2.0 * logRatio
              - (own + prior) / 2.0 * logSum
              - Beta.logBeta(own / 2.0, prior / 2.0);
    }
    return sum;
  }

  /**
   * For a row of this length. Noise never exceeds what was received by much, however faint that is.
   */
  public NoisePrior at(double norm) {
    return new NoisePrior(
        Math.exp(Math.min(1, logScale - (absolute ? 2 * Math.log(norm) : 0))), freedom);
  }
}
