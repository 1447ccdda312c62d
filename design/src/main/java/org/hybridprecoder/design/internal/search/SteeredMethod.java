package org.hybridprecoder.design.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.objective.Detail;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Spread;

/**
 * What people do without this library: beams steered evenly across each user's region, with their
 * phases rounded to the shifters' states. Of some spreads, the one with the least predicted error
 * is taken.
 */
public final class SteeredMethod {
  /** An angle is best seen from a beam's flank, so narrow regions want beams past their edges. */
  private static final List<Spread> SPREADS =
      List.of(
          new Spread(0.5, 0),
          new Spread(0.75, 0),
          new Spread(0.9, 0),
          new Spread(1, 0),
          new Spread(1, 0.25),
          new Spread(1, 0.5),
          new Spread(1, 0.75),
          new Spread(1, 1),
          new Spread(1, 1.5));

  /**
   * So is a range. The beams focus on rings that are even in 1/r, and of those there may be more
   * than the region's shape suggests.
   */
  private static final List<Spread> OF_RINGS =
      List.of(new Spread(0.5, 0), new Spread(1, 0), new Spread(1, 0.25), new Spread(1, 0.5));

  private static final int MORE_RINGS = 2;

  private record Layout(Spread spread, Spread ofLast, int moreLayers) {}

  private SteeredMethod() {}

  /** The design, at 1 mW. */
  public static Precoding design(MeasurementModel measurement, Network network) {

    return best(
        new Objective(measurement, 0, 0, Objective.WORST, 1, 0, Detail.WHOLE),
        candidates(measurement, network));
  }

  /** The designs of all spreads, from the narrowest on. */
  static List<Precoding> candidates(MeasurementModel measurement, Network network) {
    List<Region> regions = measurement.regions();
    int[] counts = shares(regions, network.beams());
    Dense middles =
        weights(
            regions.stream().map(region -> new Spread(0, 0).over(region, 1)).toList(),
            regions.size());
    boolean rings = regions.get(0).space().angles() < measurement.dimension();
    List<Layout> layouts =
        SPREADS.stream()
            .flatMap(
                spread ->
                    !rings
                        ? Stream.of(new Layout(spread, spread, 0))
                        : OF_RINGS.stream()
                            .flatMap(
                                own ->
                                    IntStream.rangeClosed(0, MORE_RINGS)
                                        .mapToObj(more -> new Layout(spread, own, more))))
            .toList();
    return layouts.parallelStream()
        .map(
            layout ->
                weights(
                    IntStream.range(0, counts.length)
                        .mapToObj(
                            user ->
                                layout
                                    .spread()
                                    .over(
                                        regions.get(user),
                                        counts[user],
                                        layout.ofLast(),
                                        layout.moreLayers()))
                        .toList(),
                    network.beams()))
        // A small array's beamwidth can carry all beams of a wide spread behind its elements.
        .filter(beams -> beams.energy() > 0)
        .flatMap(beams -> network.steer(beams, middles).stream())
        .toList();
  }

  /**
   * No design is better than its local errors, which are quick to find. So most need no search for
   * sidelobes.
   */
  private static Precoding best(Objective objective, List<Precoding> designs) {
    record Judged(Precoding design, double value) {}
    BiFunction<Objective, Precoding, Judged> judge =
        (by, design) -> {
          Checks.notInterrupted();
          return new Judged(design, by.of(design.shifters(by.measurement())).log());
        };
    List<Judged> bounds =
        designs.parallelStream()
            .map(design -> judge.apply(objective.withoutMistakes(), design))
            .sorted(Comparator.comparingDouble(Judged::value))
            .toList();
    Judged best = judge.apply(objective, bounds.get(0).design());
    double first = best.value();
    return bounds.subList(1, bounds.size()).parallelStream()
        .filter(bound -> bound.value() < first)
        .map(bound -> judge.apply(objective, bound.design()))
        .reduce(best, (one, other) -> other.value() < one.value() ? other : one)
        .design();
  }

  /**
   * A region needs a beam more than it has coordinates. Each further one goes to the region that is
   * covered most thinly.
   */
  private static int[] shares(List<Region> regions, int beams) {
    int[] counts = regions.stream().mapToInt(region -> 1 + region.dimension()).toArray();
    for (int beam = Arrays.stream(counts).sum(); beam < beams; beam++) {
      counts[Extremes.argMin(counts.length, user -> counts[user] / regions.get(user).beams(2))]++;
    }
    return counts;
  }

  /**
   * So many beams of equal power that are matched to some responses. If there are more responses,
   * each beam gets several lobes, and neighbours go to different beams.
   */
  private static Dense weights(List<Dense> responses, int beams) {
    Dense matched = Dense.join(responses).conjugate();
    Dense lobes = new Dense(matched.rows, beams);
    for (int k = 0; k < matched.columns; k++) {
      addUnit(lobes, k % beams, matched, k);
    }
    Dense weights = new Dense(matched.rows, beams);
    for (int k = 0; k < beams; k++) {
      addUnit(weights, k, lobes, k);
    }
    return weights;
  }

  /** Adds a column at unit power, and with its first element at the phase 0. */
  private static void addUnit(Dense sum, int to, Dense source, int from) {
    Complex factor =
        ComplexUtils.polar2Complex(
            1 / Math.sqrt(source.energy(from) + Double.MIN_NORMAL),
            -Math.atan2(source.im[from][0], source.re[from][0]));
    sum.addColumn(to, factor.getReal(), factor.getImaginary(), source, from);
  }
}
