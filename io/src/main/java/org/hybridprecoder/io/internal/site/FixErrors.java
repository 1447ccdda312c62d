package org.hybridprecoder.io.internal.site;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.site.Fix;
import org.hybridprecoder.site.Position;

/** The real errors of the fixes that have a true position, in metres. Not thread-safe. */
final class FixErrors {
  static final List<Figure<FixErrors>> FIGURES =
      List.of(
          new Figure<>("median_m", "median error", errors -> errors.percentileM(50)),
          new Figure<>("p90_m", "90th percentile", errors -> errors.percentileM(90)),
          new Figure<>("rmse_m", "RMSE", errors -> errors.all.getQuadraticMean()),
          new Figure<>(
              "within_two_std",
              "within two deviations",
              errors -> (double) errors.within / errors.trusted));

  private final DescriptiveStatistics all = new DescriptiveStatistics();

  /** The fixes that are not doubtful, and those of them within two deviations. */
  private long trusted;

  private long within;

  /** Counts a fix, and returns its error: in the plan, unless the true z is given too. */
  double add(Fix fix, List<Double> truthM) {
    double error = fix.position().apartM(place(truthM, fix.position().zM()));
    all.addValue(error);
    trusted += fix.doubtful() ? 0 : 1;
    within += !fix.doubtful() && error <= 2 * fix.deviationM() ? 1 : 0;
    return error;
  }

  static Position place(List<Double> truthM, double otherwiseZM) {
    return new Position(
        truthM.get(0), truthM.get(1), truthM.size() > 2 ? truthM.get(2) : otherwiseZM);
  }

  long count() {
    return all.getN();
  }

  double percentileM(double percent) {
    return all.getPercentile(percent);
  }
}
