package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * What stated hardware errors and echoes do to an estimate, in each point of the users' grids.
 * Immutable.
 */
final class ErrorMaps {
  /**
   * Draws of the errors. Each leaves a residual in several dimensions, so their mean is good to
   * about a tenth.
   */
  private static final int DRAWS = 48;

  private final List<Lattice> grids;
  private final List<double[]> values;

  private ErrorMaps(MeasurementModel measurement, Function<Region, double[]> map) {
    grids = measurement.regions().stream().map(Region::grid).toList();
    values =
        measurement.regions().stream()
            .map(region -> measurement.isColoured() ? map.apply(region) : new double[region.size()])
            .toList();
  }

  /**
   * The variance, in rad², that they add to that of thermal noise, under the measurement's own
   * filter.
   */
  static ErrorMaps ofVariance(MeasurementModel measurement, Shifters shifters) {
    return new ErrorMaps(measurement, region -> variances(measurement, region, shifters));
  }

  private static double[] variances(
      MeasurementModel measurement, Region region, Shifters shifters) {
    IntervalErrors.Mistakes none = IntervalErrors.Mistakes.NONE;
    IntervalErrors real = new IntervalErrors(measurement, region, shifters, none);
    IntervalErrors ideal =
        new IntervalErrors(measurement.over(measurement.regions()), region, shifters, none);
    double[] added = new double[region.size()];
    for (int k = 0; k < added.length; k++) {
      double own =
          real.around(k, Offset.NONE, List.of()).variance()
              - ideal.around(k, Offset.NONE, List.of()).variance();
      added[k] = Double.isFinite(own) ? Math.max(0, own) : 0;
    }
    return added;
  }

  /** The residual that they leave without a filter, as a share of the pilots' energy. */
  static ErrorMaps ofResidual(MeasurementModel measurement, Shifters shifters) {
    return new ErrorMaps(measurement, region -> residuals(measurement, region, shifters));
  }

  private static double[] residuals(
      MeasurementModel measurement, Region region, Shifters shifters) {
    Observable observable = measurement.observable();
    Beams meant = region.through(shifters.precoder(), observable);
    int pilots = shifters.weights().columns;
    Refinement refinement = new Refinement(0, region, pilots * region.tones().count());
    BiConsumer<Point, Dense> model =
        meant.interpolator().andThen((point, sample) -> observable.see(sample));
    RandomGenerator random = Seeds.stream(0, 0);
    double[] shares =
        measurement
            .scatter(region)
            .map(scatter -> ofEchoes(scatter.onGrid(), region, shifters, measurement.mixesPilots()))
            .orElseGet(() -> new double[region.size()]);
    for (int draw = 0; draw < DRAWS && measurement.errors().exist(); draw++) {
      Beams sent =
          region.through(shifters.missed(measurement.errors(), random).precoder(), observable);
      for (int k = 0; k < shares.length; k++) {
        Dense received = observable.seeAll(sent.sample(k).view(0, 1));
        shares[k] +=
            refinement.from(region.grid().point(k), received, model).residual()
                / (DRAWS * received.energy(0) + Double.MIN_NORMAL);
      }
    }
    return shares;
  }

  /** Their energy across the direct path's pilots, of which half changes the sizes. */
  private static double[] ofEchoes(
      Footprints footprints, Region region, Shifters shifters, boolean coherent) {
    Dense precoder = shifters.precoder();
    Dense echoes = footprints.response().through(precoder);
    Dense direct = precoder.transpose().times(region.steering());
    return IntStream.range(0, region.size())
        .mapToDouble(
            k -> {
              Footprints.Footprint own = footprints.distinct().get(footprints.of(k));
              return IntStream.range(0, own.nodes().length)
                      .mapToDouble(
                          n -> own.powers()[n] * echoes.distance(own.nodes()[n], direct, k))
                      .sum()
                  * (coherent ? 1 : 0.5)
                  / (direct.energy(k) + Double.MIN_NORMAL);
            })
        .toArray();
  }

  /** The value nearest to a fit. */
  double at(Fit fit) {
    return values.get(fit.user())[grids.get(fit.user()).nearest(fit.point())];
  }
}
