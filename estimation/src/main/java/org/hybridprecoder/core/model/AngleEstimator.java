package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.estimate.GoodnessOfFit;
import org.hybridprecoder.estimation.internal.estimate.Verdict;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * Turns recorded pilots into directions, by maximum likelihood. A snapshot may have any scale and
 * any SNR, and may lack some pilots. Thread-safe.
 */
public final class AngleEstimator {
  private final MeasurementModel measurement;
  private final int pilots;
  private final GoodnessOfFit goodness;

  private final Queue<Workplace> idle = new ConcurrentLinkedQueue<>();

  private record Workplace(GoodnessOfFit.Worker worker, Dense received) {}

  /**
   * For a precoder on its hardware, and a user in any of some regions.
   *
   * @param model its SNR matters only for a snapshot with too few pilots to show its own
   * @throws NotEstimableException if no precoder could resolve the regions
   */
  public AngleEstimator(
      SignalModel model, Transmitter transmitter, List<? extends UserRegion> regions) {
    Checks.users(regions);
    Checks.precoderNorm(transmitter.precoder());
    model.requireFit(transmitter.precoder());
    regions.forEach(model::requireEstimable);

    pilots = transmitter.precoder().columns();

    measurement = model.measurement(regions, transmitter.errors());
    goodness = new GoodnessOfFit(measurement, transmitter.shifters());
  }

  /**
   * From the complex pilots, with their symbols divided out; NaN marks a missing one. A receiver
   * that measures power uses only their sizes.
   *
   * @return empty if fewer pilots are left than the angles and the gain need, or all are 0
   */
  public Optional<Estimate> fromPilots(double[] real, double[] imaginary) {
    requireAll(real);
    requireAll(imaginary);
    Workplace place =
        Optional.ofNullable(idle.poll())
            .orElseGet(() -> new Workplace(goodness.worker(), new Dense(pilots, 1)));
    Dense received = place.received();
    int[] missing = new int[pilots];
    int count = 0;
    for (int m = 0; m < pilots; m++) {
      boolean lost = Double.isNaN(real[m]) || Double.isNaN(imaginary[m]);
      received.set(m, 0, lost ? 0 : real[m], lost ? 0 : imaginary[m]);
      if (lost) {
        missing[count++] = m;
      }
    }
    double norm = Checks.range("norm of the pilots", received.norm(), 0, Double.MAX_VALUE);
    measurement.observable().see(received.scale(norm < Double.MIN_NORMAL ? 0 : 1 / norm));
    Optional<Verdict> verdict =
        norm < Double.MIN_NORMAL
            ? Optional.empty()
            : place.worker().appraise(received, Arrays.copyOf(missing, count));
    idle.add(place);
    return verdict.map(this::estimate);
  }

  /**
   * The same from the pilots' powers, which are linear and not in dB.
   *
   * @throws BadInputException if the model's receiver is coherent
   */
  public Optional<Estimate> fromPowers(double[] powers) {
    if (measurement.mixesPilots()) {
      throw BadInputException.of(
          "receiver", Checks.label(measurement.receiver()), "power, to estimate from powers");
    }
    double[] sizes = new double[powers.length];
    Arrays.setAll(
        sizes,
        m ->
            Double.isNaN(powers[m])
                ? Double.NaN
                : Math.sqrt(Checks.range("power", powers[m], 0, Double.MAX_VALUE)));
    return fromPilots(sizes, new double[sizes.length]);
  }

  private void requireAll(double[] values) {
    if (values.length != pilots) {
      throw BadInputException.of(
          "snapshot",
          values.length + " values",
          "one for each of the " + pilots + " pilots, with NaN for a missing one");
    }
  }

  private Estimate estimate(Verdict verdict) {
    Set<Estimate.Doubt> doubts = Set.of();
    if (verdict.rivalled() || verdict.misfit() || verdict.onEdge()) {
      doubts =
          Stream.of(Estimate.Doubt.values())
              .filter(
                  doubt ->
                      switch (doubt) {
                        case TWIN -> verdict.rivalled();
                        case MISFIT -> verdict.misfit();
                        case EDGE -> verdict.onEdge();
                      })
              .collect(Collectors.toSet());
    }
    return new Estimate(
        verdict.fit().user(),
        measurement.regions().get(verdict.fit().user()).space().direction(verdict.fit().point()),
        Math.sqrt(verdict.variance()),
        10 * Math.log10(verdict.snr()),
        doubts);
  }
}
