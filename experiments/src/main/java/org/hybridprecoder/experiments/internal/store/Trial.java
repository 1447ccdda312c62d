package org.hybridprecoder.experiments.internal.store;

import java.util.Collection;
import java.util.List;

/**
 * A finished trial.
 *
 * @param values every metric at each probe in turn, with NaN for one that failed; none if the trial
 *     failed whole
 * @param failures why, a sentence for each cause
 * @param release the release that ran it
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are kept, and none is compared or changed.
public record Trial(double[] values, List<String> failures, String release) {
  /** A trial of this release. */
  public static Trial of(double[] values, Collection<String> failures) {
    return new Trial(
        values,
        failures.stream().map(cause -> cause.replaceAll("\\p{Cc}", " ")).toList(),
        Release.CURRENT);
  }

  /** A trial of this release that gave nothing. */
  public static Trial failed(String cause) {
    return of(new double[0], List.of(cause));
  }

  double value(int place) {
    return values.length == 0 ? Double.NaN : values[place];
  }
}
