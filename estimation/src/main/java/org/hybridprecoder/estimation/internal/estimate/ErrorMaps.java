package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.Link;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.noise.ShifterErrors;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.region.Offset;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.region.Sight;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Seeds;

/**
 * What stated hardware errors do to an estimate, in each direction of the users' grids. Immutable.
 */
final class ErrorMaps {
  /**
   * Draws of the errors. Each leaves a residual in several dimensions, so their mean is good to
   * about a tenth.
   */
  private static final int DRAWS = 48;

  private final List<Lattice> grids;
  private final List<double[]> values;

  private ErrorMaps(Link link, Function<Region, double[]> map) {
    grids = link.regions().stream().map(Region::grid).toList();
    values =
        link.regions().stream()
            .map(region -> link.errors().exist() ? map.apply(region) : new double[region.size()])
            .toList();
  }

  /** The variance, in rad², that they add to that of thermal noise, under the link's own filter. */
  static ErrorMaps ofVariance(Link link, Shifters shifters) {
    return new ErrorMaps(
        link,
        region -> {
          IntervalErrors.Mistakes none = new IntervalErrors.Mistakes(0, 0, false);
          IntervalErrors real = new IntervalErrors(link, region, shifters, none);
          IntervalErrors ideal =
              new IntervalErrors(link.with(link.snr(), ShifterErrors.NONE), region, shifters, none);
          return IntStream.range(0, region.size())
              .mapToDouble(
                  k ->
                      real.around(k, Offset.NONE, List.of()).variance()
                          - ideal.around(k, Offset.NONE, List.of()).variance())
              .map(added -> Double.isFinite(added) ? Math.max(0, added) : 0)
              .toArray();
        });
  }

  /** The residual that they leave without a filter, as a share of the pilots' energy. */
  static ErrorMaps ofResidual(Link link, Shifters shifters) {
    Sight sight = Receiver.sight(link.receiver());
    return new ErrorMaps(
        link,
        region -> {
          Region.View meant = region.through(shifters.precoder(), sight);
          int pilots = shifters.weights().columns;
          Refinement refinement = new Refinement(0, region.grid(), pilots);
          BiConsumer<Direction, Dense> model =
              meant.interpolator().andThen((direction, sample) -> sight.see(sample));
          RandomGenerator random = Seeds.stream(0, 0);
          double[] shares = new double[region.size()];
          for (int draw = 0; draw < DRAWS; draw++) {
            Region.View sent =
                region.through(shifters.missed(link.errors(), random).precoder(), sight);
            for (int k = 0; k < shares.length; k++) {
              Dense received = sight.seeAll(sent.sample(k).view(0, 1));
              shares[k] +=
                  refinement.from(region.grid().direction(k), received, model).residual()
                      / (DRAWS * received.energy(0) + Double.MIN_NORMAL);
            }
          }
          return shares;
        });
  }

  /** The value nearest to a fit. */
  double at(Fit fit) {
    return values.get(fit.user())[grids.get(fit.user()).nearest(fit.direction())];
  }
}
