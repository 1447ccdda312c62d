package org.hybridprecoder.experiments.internal.store;

/** A finished trial: its values, or why it has none. */
@SuppressWarnings("ArrayRecordComponent") // Millions are kept, and none is compared or changed.
public record Trial(double[] values, String failure) {
  public static Trial failed(String reason) {
    return new Trial(new double[0], reason.replaceAll("\\p{Cc}", " "));
  }

  boolean succeeded() {
    return values.length > 0;
  }
}
