package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimate.Appraiser;
import org.hybridprecoder.estimation.internal.estimate.NoisePrior;
import org.hybridprecoder.estimation.internal.estimate.Reception;
import org.hybridprecoder.estimation.internal.wideband.DirectPath;

/**
 * Turns recorded wideband pilots into the direction of their earliest strong path. A snapshot may
 * have any scale, any SNR and any common delay, and may lack some readings. Thread-safe.
 */
public final class WidebandEstimator {
  /**
   * A second path at the same delay casts doubt from this share of the energy on, −13 dB. It moves
   * the estimate by up to a tenth of a beamwidth.
   */
  private static final double MIXED = 0.05;

  /** Noise leaves its mean energy, and hardly more than so many of its deviations on top. */
  private static final double DEVIATIONS = 5;

  /**
   * What one snapshot says.
   *
   * @param location from the pilots of that path
   * @param delayNs its delay on the receiver's clock. Delays repeat after the number of subcarriers
   *     over the bandwidth
   * @param leadNs how long before the strongest path it came; 0 if it is the strongest
   * @param echo whether it cannot be told from an echo: something weaker came before it, or another
   *     path shares its delay
   */
  public record Arrival(
      AngleEstimator.Location location, double delayNs, double leadNs, boolean echo) {
    /** Its direction, and how far that can be trusted. */
    public Estimate estimate() {
      return location.estimate();
    }

    /** Whether there is any doubt. */
    public boolean doubtful() {
      return echo || estimate().doubtful();
    }
  }

  private static final int[] NONE = {};

  private final SignalModel model;
  private final Band band;
  private final int pilots;
  private final MeasurementModel measurement;
  private final Supplier<Appraiser> appraisers;
  private final DirectPath direct;

  /**
   * The energy over the noise that the best of all delays and directions explains by chance, in one
   * snapshot of a hundred.
   */
  private final double chance;

  private final Queue<Workplace> idle = new ConcurrentLinkedQueue<>();

  private record Workplace(Appraiser appraiser, DirectPath.Worker finder, Dense received) {}

  /**
   * For a precoder on its hardware, and a user in any of some regions.
   *
   * @param model with a band
   * @throws NotEstimableException if no precoder could resolve the regions
   */
  public WidebandEstimator(
      SignalModel model, Transmitter transmitter, List<? extends UserRegion> regions) {
    band =
        model
            .band()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the model has no band; AngleEstimator takes narrowband pilots"));
    model.requireServes(transmitter, regions);
    this.model = model;
    pilots = transmitter.precoder().columns();
    measurement = model.measurement(regions, transmitter.errors(), Propagation.CLOSE);
    chance =
        Math.log(
            100
                * IntervalErrors.STRAY_PEAKS
                * band.subcarriers()
                * measurement.regions().stream().mapToDouble(region -> region.beams(1)).sum());
    appraisers = Appraiser.of(measurement, transmitter.shifters());
    direct = new DirectPath(model.propagation, measurement, transmitter.shifters());
  }

  /**
   * From the complex pilots, with their symbols divided out. NaN marks a missing reading.
   *
   * @param real for each pilot, its real part at each subcarrier, from the lowest frequency on
   * @return empty if fewer pilots are left than the angles and the gain need, or all are 0
   */
  public Optional<Arrival> fromPilots(double[][] real, double[][] imaginary) {
    requireAll(real);
    requireAll(imaginary);
    Workplace place =
        Optional.ofNullable(idle.poll())
            .orElseGet(
                () ->
                    new Workplace(
                        appraisers.get(), direct.worker(), new Dense(band.subcarriers(), pilots)));
    Map<Integer, int[]> gaps = new HashMap<>();
    BitSet missing = new BitSet();
    double energy =
        IntStream.range(0, pilots).mapToDouble(m -> energy(real[m], imaginary[m])).sum();
    boolean complete = !Double.isNaN(energy);
    for (int m = 0; m < pilots; m++) {
      Dense own = place.received().view(m, m + 1);
      System.arraycopy(real[m], 0, own.re[0], 0, own.rows);
      System.arraycopy(imaginary[m], 0, own.im[0], 0, own.rows);
      int[] lost = complete ? NONE : blank(own);
      if (band.subcarriers() - lost.length < measurement.tones().count()) {
        missing.set(m);
        own.clear();
      } else if (lost.length > 0) {
        gaps.put(m, lost);
      }
    }
    double norm =
        Checks.range(
            "norm of the pilots",
            complete && energy > 1e-200 && energy < 1e200
                ? Math.sqrt(energy)
                : place.received().norm(),
            0,
            Double.MAX_VALUE);
    Optional<Arrival> arrival =
        norm < Double.MIN_NORMAL
                || pilots - missing.cardinality()
                    < measurement.detector().fewestPilots(measurement.dimension())
            ? Optional.empty()
            : appraise(
                place.finder().find(place.received().scale(1 / norm), gaps),
                missing,
                place.appraiser());
    idle.add(place);
    return arrival;
  }

  /** Four sums side by side do not wait for each other. */
  private static double energy(double[] real, double[] imaginary) {
    int half = real.length / 2;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int k = 0; k < half; k++) {
      a += real[k] * real[k];
      b += imaginary[k] * imaginary[k];
      c += real[half + k] * real[half + k];
      d += imaginary[half + k] * imaginary[half + k];
    }
    return a
        + b
        + c
        + d
        + (real.length % 2 == 0
            ? 0
            : real[2 * half] * real[2 * half] + imaginary[2 * half] * imaginary[2 * half]);
  }

  /** Sets one pilot's missing readings to 0, and returns their subcarriers. */
  private static int[] blank(Dense pilot) {
    int[] lost =
        IntStream.range(0, pilot.rows)
            .filter(k -> Double.isNaN(pilot.re[0][k]) || Double.isNaN(pilot.im[0][k]))
            .toArray();
    Arrays.stream(lost).forEach(k -> pilot.set(k, 0, 0, 0));
    return lost;
  }

  private Optional<Arrival> appraise(DirectPath.Found found, BitSet missing, Appraiser appraiser) {
    int rows = found.pilots().rows;
    double energy = found.pilots().energy(0) + Double.MIN_NORMAL;
    double ofNoise = (rows + DEVIATIONS * Math.sqrt(rows)) * found.noise() / energy;
    int[] lost = IntStream.range(0, rows).filter(row -> missing.get(row % pilots)).toArray();
    Dense unit = found.pilots().scale(1 / Math.sqrt(energy));
    Reception reception =
        new Reception(
            unit, lost, Double.POSITIVE_INFINITY, found.noise() / energy, NoisePrior.NONE);
    return appraiser
        .appraise(reception)
        .map(
            verdict -> {
              boolean byChance =
                  found.faint() && energy * (1 - verdict.left()) < chance * found.noise();
              return new Arrival(
                  AngleEstimator.Location.of(
                      byChance ? verdict.asMisfit() : verdict, measurement, model),
                  found.delay() * band.resolutionNs(),
                  found.lead() * band.resolutionNs(),
                  found.preceded() || verdict.left() > MIXED + ofNoise);
            });
  }

  private void requireAll(double[][] values) {
    if (values.length != pilots
        || Arrays.stream(values).anyMatch(pilot -> pilot.length != band.subcarriers())) {
      throw BadInputException.of(
          "snapshot",
          values.length + " pilots",
          pilots
              + " pilots of "
              + band.subcarriers()
              + " subcarriers each, with NaN for a missing reading");
    }
  }
}
