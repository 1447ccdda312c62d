package org.hybridprecoder.core.internal.measured;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;

/** How well a smooth model predicts measured responses, in one angle or in two. */
public final class FitQuality {
  /** A model that misses more than this share of the left-out energy is refused. */
  public static final double LARGEST_ERROR = 0.2;

  private FitQuality() {}

  /** Refuses a larger error, with its likely causes. */
  public static void require(double error, String causes) {
    if (!(error <= LARGEST_ERROR)) {
      throw new BadInputException(
          "no smooth model predicts these measurements (it misses %s%% of their energy): %s"
              .formatted(Math.round(100 * Math.min(1, error)), causes));
    }
  }

  /** The end of a model's report, from that share and from its misfit. */
  public static String of(double error, double misfit) {
    return decibels(error)
        + (misfit == 0 ? "" : ", and all errors count a misfit of " + decibels(misfit))
        + "; scaled to a peak mean element gain of 1";
  }

  private static String decibels(double share) {
    return Numbers.rounded(10 * Math.log10(share), 3) + " dB";
  }
}
