package org.hybridprecoder.design.internal.search;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Finds how many independent beams keep the regions unambiguous, by short descents without any
 * rounding.
 */
public final class EnoughBeams {
  /**
   * Each trial has so many times the beams of the one before. The first has one more, since
   * rounding costs few chains most.
   */
  private static final double GROWTH = 1.4;

  /** The evaluations of each of a descent's stages. */
  private static final int STAGE = 16;

  /** Rounding to coarse shifters raises the sidelobes, for which this share of the SNR stands. */
  private static final double ROUNDED = 0.6;

  private EnoughBeams() {}

  /**
   * The fewest that were found to do; empty if none do.
   *
   * @param beyond a number that is known to be too few
   * @param networks the array with so many beams
   */
  public static OptionalInt of(
      MeasurementModel measurement, int beyond, int most, IntFunction<Network> networks) {
    Objective exact = Objective.of(measurement.at(ROUNDED * measurement.snr())).withoutReserve();
    Objective objective = exact.rough().orElse(exact);
    IntPredicate enough = beams -> suffices(objective, networks.apply(beams));
    if (beyond >= most) {
      return OptionalInt.empty();
    }
    int[] ladder =
        IntStream.concat(
                IntStream.iterate(next(beyond) + 1, beams -> beams < most, EnoughBeams::next),
                IntStream.of(most))
            .toArray();
    // Two at a time use both cores, and the first pair is mostly the last.
    for (int first = 0; first < ladder.length; first += 2) {
      OptionalInt found =
          Arrays.stream(ladder, first, Math.min(ladder.length, first + 2))
              .parallel()
              .filter(enough)
              .min();
      if (found.isPresent()) {
        return found;
      }
    }
    return OptionalInt.empty();
  }

  private static int next(int beams) {
    return (int) Math.ceil(GROWTH * beams);
  }

  private static boolean suffices(Objective objective, Network network) {
    Setting setting = network.random(Seeds.stream(0, 0));
    new Descent(network, objective).relax(setting, STAGE);
    Shifters shifters = network.send(setting, Objective.SHARPNESS).shifters();
    return objective.at(Objective.SHARPNESS, 1).of(shifters).log()
            - objective.at(Objective.SHARPNESS, 0).of(shifters).log()
        < Math.log1p(Warnings.TOLERATED / 2);
  }
}
