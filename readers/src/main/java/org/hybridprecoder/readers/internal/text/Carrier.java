package org.hybridprecoder.readers.internal.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;

/** Chooses the carrier among a file's frequencies. */
public final class Carrier {
  /** A frequency within this share of the carrier stands for it: half a step of a usual sweep. */
  private static final double NEAR = 0.0025;

  private Carrier() {}

  public static boolean standsFor(double ghz, double carrierGhz) {
    return Math.abs(ghz / carrierGhz - 1) <= NEAR;
  }

  /**
   * The nearest, which must stand for it; without a carrier, the only one. {@code what} names the
   * file's contents.
   */
  public static double among(
      List<Double> frequenciesGhz, Optional<Double> carrierGhz, String what) {
    double carrier = required(frequenciesGhz, carrierGhz, what);
    double nearest =
        Collections.min(frequenciesGhz, Comparator.comparingDouble(own -> Math.abs(own - carrier)));
    if (!standsFor(nearest, carrier)) {
      throw BadInputException.of(
          "frequency-ghz",
          carrier,
          "one of the file's "
              + list(frequenciesGhz)
              + "; the nearest is "
              + Numbers.rounded(nearest, 6));
    }
    return nearest;
  }

  public static double required(
      List<Double> frequenciesGhz, Optional<Double> carrierGhz, String what) {
    return carrierGhz
        .or(() -> frequenciesGhz.stream().findFirst().filter(only -> frequenciesGhz.size() == 1))
        .orElseThrow(
            () ->
                new BadInputException(
                    "it has "
                        + what
                        + " at "
                        + list(frequenciesGhz)
                        + "; choose one with --frequency-ghz"));
  }

  public static String list(List<Double> frequenciesGhz) {
    return frequenciesGhz.size() == 1
        ? "one frequency, " + Numbers.rounded(frequenciesGhz.get(0), 6) + " GHz"
        : frequenciesGhz.size()
            + " frequencies, from "
            + Numbers.rounded(Collections.min(frequenciesGhz), 6)
            + " to "
            + Numbers.rounded(Collections.max(frequenciesGhz), 6)
            + " GHz";
  }
}
