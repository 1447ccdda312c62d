package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Finds from what range a prediction for the far field holds. A nearer user's wavefront is curved,
 * and an estimator that takes it for plane is biased, loses gain, and comes closer to its
 * sidelobes.
 */
public final class FarField {
  /** The error may grow by a tenth. */
  private static final double GROWTH = 1.1;

  /** The most points of all regions that are looked at. */
  private static final int POINTS = 300;

  /** Steps of the interval of the range's logarithm, each about 1%. */
  private static final int STEPS = 2048;

  /** That interval ends where the outermost element's phase is off by this, which no SNR shows. */
  private static final double LEAST_PHASE_RAD = 1e-7;

  /**
   * One true point: its error in the far field, its sample there, and the pilots of its sidelobes.
   * All are as the user sees them behind its filter.
   */
  private record Probe(
      Direction direction,
      PredictedMse error,
      Dense transposed,
      Dense sample,
      Fisher fisher,
      List<Rival> rivals) {}

  /**
   * A sidelobe's pilots. The lead of the truth's correlation over theirs is about normal.
   *
   * @param spread √2 times its deviation
   * @param far the probability of the mistake in the far field
   */
  private record Rival(Dense pilots, double norm, double spread, double far) {
    static Rival of(Dense truth, Dense pilots) {
      double own = norm(truth);
      double other = norm(pilots);
      double likeness = truth.inner(0, pilots, 0).abs();
      double spread = Math.sqrt(2 * Math.max(1e-12, 1 - likeness / (own * other)));
      return new Rival(pilots, other, spread, tail((own - likeness / other) / spread));
    }

    static double norm(Dense pilots) {
      return Math.sqrt(pilots.energy(0) + Double.MIN_NORMAL);
    }

    /** Beyond 8 it is below 1e-29, and takes long to compute. */
    private static double tail(double lead) {
      return lead > 8 ? 0 : Erf.erfc(lead) / 2;
    }

    /** How much likelier the mistake is for some pilots, of which the truth explains so much. */
    double added(Dense received, double explained) {
      return Math.max(
          0, tail((explained - pilots.inner(0, received, 0).abs() / norm) / spread) - far);
    }
  }

  private final AntennaArray array;
  private final Observable observable;
  private final List<Probe> probes = new ArrayList<>();

  private FarField(AntennaArray array, MeasurementModel measurement, Shifters shifters) {
    this.array = array;
    observable = measurement.observable();
    for (Region region : measurement.regions()) {
      int most =
          (int)
                  Math.ceil(
                      Math.pow(
                          (double) POINTS / measurement.regions().size(), 1.0 / region.dimension()))
              + 1;
      Dense transposed =
          measurement.whitening(List.of(region), shifters).filtered().precoder().transpose();
      Function<Point, Dense> seen =
          point -> {
            Dense sample = transposed.times(region.space().sample(point));
            observable.see(sample);
            return sample;
          };
      for (PredictedMse error :
          new IntervalErrors(measurement, region, shifters, IntervalErrors.Mistakes.PLAIN)
              .at(
                  region
                      .grid()
                      .evenly(axis -> Math.min(most, region.grid().count(axis)))
                      .points())) {
        Dense sample = seen.apply(error.point());
        probes.add(
            new Probe(
                region.space().direction(error.point()),
                error,
                transposed,
                sample,
                new Fisher(sample.rows).of(sample),
                error.sidelobes().stream()
                    .map(sidelobe -> Rival.of(sample, seen.apply(sidelobe.rival())))
                    .toList()));
      }
    }
  }

  /**
   * The range in wavelengths at which the worst or the mean error has grown by a tenth; at least
   * the array's size.
   */
  public static double fromWavelengths(
      AntennaArray array, MeasurementModel measurement, Shifters shifters) {
    FarField model = new FarField(array, measurement, shifters);
    DoubleSummaryStatistics far = model.squaredErrors(0);
    double size = Spherical.sizeWavelengths(array);
    double step = Math.log(Math.max(1, Math.PI * size / 4 / LEAST_PHASE_RAD)) / STEPS;
    int near = 0;
    int away = STEPS;
    for (int tried = STEPS / 2, round = 1; away - near > 1; round++) {
      Checks.notInterrupted();
      DoubleSummaryStatistics there = model.squaredErrors(Math.exp(-step * tried) / size);
      double excess =
          (Math.max(there.getMax() / far.getMax(), there.getSum() / far.getSum()) - 1)
              / (GROWTH * GROWTH - 1);
      away = excess < 1 ? tried : away;
      near = excess < 1 ? near : tried;
      // The squared bias falls as 1/r², which mostly leads to the crossing in three rounds. Halving
      // bounds the rest.
      double crossing = tried + Math.log(excess) / 2 / step;
      tried =
          crossing > near && crossing < away && round % 4 > 0
              ? (int) Extremes.clamp(Math.rint(crossing), near + 1, away - 1)
              : (near + away) / 2;
    }
    return size * Math.exp(step * away);
  }

  private DoubleSummaryStatistics squaredErrors(double curvature) {
    return probes.stream().mapToDouble(probe -> squaredError(probe, curvature)).summaryStatistics();
  }

  private double squaredError(Probe probe, double curvature) {
    Dense sample = probe.sample();
    Dense received =
        probe
            .transposed()
            .times(Spherical.inWavelengths(array, probe.direction(), curvature).view(0, 1));
    observable.see(received);
    Fisher fisher = probe.fisher();
    if (!fisher.isRegular()) {
      return probe.error().squared();
    }
    Complex gain = sample.inner(0, received, 0).divide(sample.energy(0)).add(Double.MIN_NORMAL);
    double squared =
        probe.error().squared() + probe.error().local() * (1 / Math.pow(gain.abs(), 2) - 1);
    for (int k = 0; k < fisher.dimension(); k++) {
      double bias = 0;
      for (int a = 0; a < fisher.dimension(); a++) {
        bias += fisher.inverse(k, a) * fisher.across.inner(a, received, 0).divide(gain).getReal();
      }
      squared += bias * bias;
    }
    double explained = gain.abs() * Rival.norm(sample);
    for (int k = 0; k < probe.rivals().size(); k++) {
      squared +=
          Math.pow(probe.error().sidelobes().get(k).distance(), 2)
              * probe.rivals().get(k).added(received, explained);
    }
    return squared;
  }
}
