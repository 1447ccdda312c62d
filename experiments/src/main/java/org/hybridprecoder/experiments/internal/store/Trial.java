package org.hybridprecoder.experiments.internal.store;

/**
 * A finished trial: its values, or why it has none.
 *
 * @param release the release that ran it
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are kept, and none is compared or changed.
public record Trial(double[] values, String failure, String release) {
  public static Trial of(double[] values) {
    return new Trial(values, "", Release.CURRENT);
  }

  public static Trial failed(String reason) {
    return new Trial(new double[0], reason.replaceAll("\\p{Cc}", " "), Release.CURRENT);
  }

  boolean succeeded() {
    return values.length > 0;
  }
}
