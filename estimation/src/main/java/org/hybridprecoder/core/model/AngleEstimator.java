package org.hybridprecoder.core.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimate.Appraiser;
import org.hybridprecoder.estimation.internal.estimate.Reception;
import org.hybridprecoder.estimation.internal.estimate.RecordingNoise;
import org.hybridprecoder.estimation.internal.estimate.Verdict;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Turns recorded pilots into directions, by maximum likelihood. A snapshot may have any scale and
 * any SNR, and may lack some pilots. Thread-safe.
 */
public final class AngleEstimator {
  /**
   * With so many residuals a snapshot knows its own deviation to a sixth, and learns little from
   * others.
   */
  private static final int SELF_SUFFICIENT = 20;

  private final SignalModel model;
  private final MeasurementModel measurement;

  private final List<ParameterSpace> spaces;
  private final Supplier<Appraiser> appraisers;

  /** Where each pilot stands in a snapshot, and how many entries that has. */
  private final int[] places;

  private final int entries;
  private final boolean weaker;
  private final RecordingNoise noise;

  private final Queue<Workplace> idle = new ConcurrentLinkedQueue<>();

  /**
   * An estimate with its range. Where the pilots cannot tell that from infinity, both it and its
   * deviation are infinite.
   *
   * @param rangeM infinite in the far field, and as stated if it is known
   * @param rangeDeviationM the RMS error to expect of it; 0 unless it is estimated
   */
  public record Location(Estimate estimate, double rangeM, double rangeDeviationM) {
    /** A curvature within so many deviations of 0 may be that of a plane wave. */
    private static final double PLANE = 2;

    static Location of(Verdict verdict, MeasurementModel measurement, SignalModel model) {
      Estimate estimate = AngleEstimator.estimate(verdict, measurement);
      if (!model.propagation.findsRange()) {
        List<Range> known = model.ofUser(estimate.user()).ranges();
        return new Location(
            estimate, known.isEmpty() ? Double.POSITIVE_INFINITY : known.get(0).fromM(), 0);
      }
      double range =
          measurement.regions().get(estimate.user()).space().place(verdict.fit().point()).rangeM();
      double deviation = Math.sqrt(verdict.spread().ofCurvature());
      return PLANE * deviation < 1 / range
          ? new Location(estimate, range, range * range * deviation)
          : new Location(estimate, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  private record Workplace(Appraiser appraiser, Dense received) {}

  /**
   * For a precoder on its hardware, and a user in any of some regions.
   *
   * @param model its SNR matters only for a snapshot with too few pilots to show its own
   * @throws NotEstimableException if no precoder could resolve the regions
   */
  public AngleEstimator(
      SignalModel model, Transmitter transmitter, List<? extends UserRegion> regions) {
    if (model.band().isPresent()) {
      throw new BadInputException("the model has a band; WidebandEstimator takes its pilots");
    }
    model.requireServes(transmitter, regions);
    entries = transmitter.precoder().columns();
    places = IntStream.range(0, entries).toArray();
    weaker = model.reportedBeams() > 0;
    noise = RecordingNoise.NONE;
    this.model = model;
    if (model.receiver() == ReceiverType.POWER
        && !model.propagation.powersTell(regions, transmitter.precoder())) {
      throw new NotEstimableException(
          "the pilots' powers are in the same ratios in every direction, as when each beam is a single antenna, so they hold no angle; use their complex values, with receiver coherent");
    }

    measurement = model.measurement(regions, transmitter.errors(), Propagation.CLOSE);
    spaces = measurement.regions().stream().map(Region::space).toList();
    appraisers = Appraiser.of(measurement, transmitter.shifters());
  }

  private AngleEstimator(
      AngleEstimator same, int[] places, int entries, boolean weaker, RecordingNoise noise) {
    this.noise = noise;
    model = same.model;
    measurement = same.measurement;
    spaces = same.spaces;
    appraisers = same.appraisers;
    this.places = places;
    this.entries = entries;
    this.weaker = weaker;
  }

  /**
   * An estimator for reports of the strongest beams, as 5G sends them: a missing pilot was no
   * stronger than the weakest that is there. That of a model with reported beams is one already.
   *
   * @throws BadInputException if the model's receiver is coherent
   */
  public AngleEstimator withMissingWeaker() {
    requirePowers("to take a missing beam for a weaker one");
    return new AngleEstimator(this, places, entries, true, noise);
  }

  /**
   * An estimator for snapshots of a longer list of beams, of which the pilots are some.
   *
   * @param beams each pilot's place in that list, from 0
   * @param listed its length
   */
  public AngleEstimator among(List<Integer> beams, int listed) {
    if (beams.size() != places.length || Set.copyOf(beams).size() != places.length) {
      throw BadInputException.of(
          "beams", beams, "a different one for each of the " + places.length + " pilots");
    }
    return new AngleEstimator(
        this,
        beams.stream().mapToInt(beam -> Checks.count("beam", beam, 0, listed - 1)).toArray(),
        listed,
        weaker,
        noise);
  }

  /**
   * An estimator for the snapshots of one recording, which learns from some of them the noise that
   * they share. With a few pilots, a snapshot's own residual says little of its noise, so its
   * deviation is otherwise large, and it is often doubtful. Noise that differs from snapshot to
   * snapshot is recognised, and shared less. A few hundred snapshots are enough. A calibrated
   * device knows its noise already.
   *
   * @param real a row for each snapshot, as for {@link #fromPilots}. Of powers, give their roots
   */
  public AngleEstimator withNoiseOf(double[][] real, double[][] imaginary) {
    Checks.count("snapshots of imaginary parts", imaginary.length, real.length, real.length);
    AngleEstimator alone = new AngleEstimator(this, places, entries, weaker, RecordingNoise.NONE);
    if (Response.readout(model.array()).isPresent()
        || Stream.of(real).allMatch(row -> residuals(row) >= SELF_SUFFICIENT)) {
      return alone;
    }
    // Beyond an edge, a residual is not only noise.
    BiFunction<Verdict, Double, Optional<RecordingNoise.Row>> residual =
        (own, norm) ->
            own.freedom() > 0 && !own.onEdge()
                ? Optional.of(new RecordingNoise.Row(own.noise(), own.freedom(), norm))
                : Optional.empty();
    List<RecordingNoise.Row> rows =
        IntStream.range(0, real.length)
            .parallel()
            .boxed()
            .flatMap(
                row ->
                    alone
                        .appraise(real[row], imaginary[row], residual)
                        .flatMap(own -> own)
                        .stream())
            .toList();
    return new AngleEstimator(this, places, entries, weaker, RecordingNoise.of(rows));
  }

  private int residuals(double[] real) {
    requireAll(real);
    return measurement
        .detector()
        .residuals(
            (int) Arrays.stream(places).filter(place -> !Double.isNaN(real[place])).count(),
            measurement.dimension());
  }

  /**
   * From the complex pilots, with their symbols divided out; NaN marks a missing one. A receiver
   * that measures power uses only their sizes.
   *
   * @return empty if fewer pilots are left than the angles and the gain need, or all are 0
   */
  public Optional<Estimate> fromPilots(double[] real, double[] imaginary) {
    return locate(real, imaginary).map(Location::estimate);
  }

  /** The direction and the range from complex pilots, for a model in the near field. */
  public Optional<Location> locate(double[] real, double[] imaginary) {
    return appraise(real, imaginary, (verdict, norm) -> Location.of(verdict, measurement, model));
  }

  /** The likelihood of all places, from complex pilots as for {@link #fromPilots}. */
  public Optional<Likelihood> likelihood(double[] real, double[] imaginary) {
    double[] re = real.clone();
    double[] im = imaginary.clone();
    return receive(re, im, (appraiser, reception, norm) -> appraiser.law(reception))
        .map(law -> new Likelihood(new Lazy<>(() -> locate(re, im).orElseThrow()), law, spaces));
  }

  /** The likelihood of all places, from linear powers as for {@link #fromPowers}. */
  public Optional<Likelihood> likelihood(double[] powers) {
    return likelihood(sizes(powers), new double[powers.length]);
  }

  /** Prepares places at which many likelihoods will be taken. */
  public Likelihood.Grid grid(List<Place> all) {
    return new Likelihood.Grid(spaces, all);
  }

  /** {@code result} takes the verdict on the pilots at unit length, and their length. */
  private <T> Optional<T> appraise(
      double[] real, double[] imaginary, BiFunction<Verdict, Double, T> result) {
    return receive(
        real,
        imaginary,
        (appraiser, reception, norm) ->
            appraiser.appraise(reception).map(verdict -> result.apply(verdict, norm)));
  }

  /** What is done with the pilots at unit length, given their length. */
  private interface Task<T> {
    Optional<T> on(Appraiser appraiser, Reception reception, double norm);
  }

  private <T> Optional<T> receive(double[] real, double[] imaginary, Task<T> task) {
    requireAll(real);
    requireAll(imaginary);
    Workplace place =
        Optional.ofNullable(idle.poll())
            .orElseGet(() -> new Workplace(appraisers.get(), new Dense(places.length, 1)));
    Dense received = place.received();
    int[] missing = new int[places.length];
    int count = 0;
    for (int m = 0; m < places.length; m++) {
      boolean lost = Double.isNaN(real[places[m]]) || Double.isNaN(imaginary[places[m]]);
      received.set(m, 0, lost ? 0 : real[places[m]], lost ? 0 : imaginary[places[m]]);
      if (lost) {
        missing[count++] = m;
      }
    }
    double norm = Checks.range("norm of the pilots", received.norm(), 0, Double.MAX_VALUE);
    Optional<T> found = Optional.empty();
    if (norm >= Double.MIN_NORMAL) {
      Reception reception =
          new Reception(
              received.scale(1 / norm),
              Arrays.copyOf(missing, count),
              ceiling(real, imaginary) / norm,
              0,
              noise.at(norm));
      found = task.on(place.appraiser(), reception, norm);
    }
    idle.add(place);
    return found;
  }

  private double ceiling(double[] real, double[] imaginary) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; weaker && k < entries; k++) {
      double size = Math.hypot(real[k], imaginary[k]);
      least = size < least ? size : least;
    }
    return least;
  }

  /**
   * The direction from the pilots' powers, which are linear and not in dB.
   *
   * @throws BadInputException if the model's receiver is coherent
   */
  public Optional<Estimate> fromPowers(double[] powers) {
    return locate(powers).map(Location::estimate);
  }

  /** The direction and the range from the pilots' linear powers. */
  public Optional<Location> locate(double[] powers) {
    return locate(sizes(powers), new double[powers.length]);
  }

  private double[] sizes(double[] powers) {
    requirePowers("to estimate from powers");
    double[] sizes = new double[powers.length];
    Arrays.setAll(
        sizes,
        m ->
            Double.isNaN(powers[m])
                ? Double.NaN
                : Math.sqrt(Checks.range("power", powers[m], 0, Double.MAX_VALUE)));
    return sizes;
  }

  private void requirePowers(String purpose) {
    if (measurement.mixesPilots()) {
      throw BadInputException.of(
          "receiver", Checks.label(measurement.receiver()), "power, " + purpose);
    }
  }

  private void requireAll(double[] values) {
    if (values.length != entries) {
      throw BadInputException.of(
          "snapshot",
          values.length + " values",
          "one for each of the " + entries + " pilots, with NaN for a missing one");
    }
  }

  private static Estimate estimate(Verdict verdict, MeasurementModel measurement) {
    Set<Estimate.Doubt> doubts = EnumSet.allOf(Estimate.Doubt.class);
    doubts.removeIf(
        doubt ->
            !switch (doubt) {
              case TWIN -> verdict.rivalled();
              case MISFIT -> verdict.misfit().getAsBoolean();
              case EDGE -> verdict.onEdge();
            });
    return new Estimate(
        verdict.fit().user(),
        measurement.regions().get(verdict.fit().user()).space().direction(verdict.fit().point()),
        Math.sqrt(verdict.spread().variance()),
        10 * Math.log10(verdict.snr()),
        doubts);
  }
}
