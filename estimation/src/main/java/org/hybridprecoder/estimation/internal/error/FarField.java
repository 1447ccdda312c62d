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

  /** Halvings of the interval of the range's logarithm, which leave about 1%. */
  private static final int HALVINGS = 11;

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
      List<Dense> rivals) {}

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
        probes.add(
            new Probe(
                region.space().direction(error.point()),
                error,
                transposed,
                seen.apply(error.point()),
                error.sidelobes().stream().map(sidelobe -> seen.apply(sidelobe.rival())).toList()));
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
    double near = Math.log(size);
    double away = Math.log(Math.max(size, Math.PI * size * size / 4 / LEAST_PHASE_RAD));
    for (int step = 0; step < HALVINGS; step++) {
      Checks.notInterrupted();
      double middle = (near + away) / 2;
      DoubleSummaryStatistics there = model.squaredErrors(Math.exp(-middle));
      if (Math.max(there.getMax() / far.getMax(), there.getSum() / far.getSum())
          < GROWTH * GROWTH) {
        away = middle;
      } else {
        near = middle;
      }
    }
    return Math.exp(away);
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
    Fisher fisher = new Fisher(sample.rows).of(sample);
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
    for (int k = 0; k < probe.rivals().size(); k++) {
      Dense rival = probe.rivals().get(k);
      squared +=
          Math.pow(probe.error().sidelobes().get(k).distance(), 2)
              * Math.max(0, mistake(sample, rival, received) - mistake(sample, rival, sample));
    }
    return squared;
  }

  /** The lead of the truth's correlation over the rival's is about normal. */
  private static double mistake(Dense truth, Dense rival, Dense received) {
    double own = Math.sqrt(truth.energy(0) + Double.MIN_NORMAL);
    double other = Math.sqrt(rival.energy(0) + Double.MIN_NORMAL);
    double lead =
        truth.inner(0, received, 0).abs() / own - rival.inner(0, received, 0).abs() / other;
    double variance = Math.max(1e-12, 1 - truth.inner(0, rival, 0).abs() / (own * other));
    return Erf.erfc(lead / Math.sqrt(2 * variance)) / 2;
  }
}
