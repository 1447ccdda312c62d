package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.estimation.internal.noise.ErrorNoise;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.noise.SharedNoise;
import org.hybridprecoder.estimation.internal.noise.StackedNoise;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.estimation.internal.space.Sidelobe;

/**
 * One user's mean squared error, by the method of interval errors. The estimate either stays near
 * the truth, with the local variance v, or jumps to a sidelobe Δ away:
 *
 * <pre>MSE = (v + Σ o Δ²) / (1 + Σ o),    o = P / (1 − P).</pre>
 *
 * P is the probability of that mistake if the sidelobe were the only rival. For rare mistakes this
 * is v + Σ P Δ², and without any signal all candidates are equally likely. Not thread-safe.
 */
public final class IntervalErrors {
  /** A sidelobe that adds less than this share of the local variance is left out. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * In a null the local variance counts as at most so many times that on either side, which no
   * smooth rise reaches.
   */
  private static final double NULL_DEPTH = 4;

  /** A continuous search meets about so many peaks of noise for each subcarrier and beam. */
  public static final double STRAY_PEAKS = 8;

  /**
   * How mistakes are counted.
   *
   * @param weight a factor on their odds
   * @param reserve E|e|² of errors beyond the stated ones, under which they are counted
   * @param scatter the power of echoes beyond the stated ones, likewise
   * @param likest whether the likest sidelobe is kept even if it costs nothing, so that it can be
   *     named
   */
  public record Mistakes(double weight, double reserve, double scatter, boolean likest) {
    /** As they are predicted. */
    public static final Mistakes PLAIN = new Mistakes(1, 0, 0, true);

    /** Not at all. */
    public static final Mistakes NONE = new Mistakes(0, 0, 0, false);
  }

  private final MeasurementModel measurement;
  private final Region region;
  private final Mistakes mistakes;
  private final Shifters shifters;
  private final Whitening whitening;
  private final Beams beams;
  private final Receiver receiver;
  private final Dense pilots;

  /** The real local variance is this factor times that of the noise, and this much more. */
  private final double inflation;

  private final double blur;

  /** Of the region's grid; made when first needed, because it takes memory. */
  private final Lazy<Noises> onGrid = new Lazy<>(this::noises);

  /** The stated noise, and that with the reserve. The second gathers the gradient of both. */
  private record Noises(Noise stated, Noise reserve) {}

  /** For one of the measurement's regions. */
  public IntervalErrors(
      MeasurementModel measurement, Region region, Shifters shifters, Mistakes mistakes) {
    this(measurement, region, shifters, mistakes, Optional.empty());
  }

  /** For the next precoder of a descent, whose sidelobes lie near this one's. */
  public IntervalErrors next(Shifters shifters, Mistakes counted) {
    return new IntervalErrors(measurement, region, shifters, counted, Optional.of(beams));
  }

  private IntervalErrors(
      MeasurementModel measurement,
      Region region,
      Shifters shifters,
      Mistakes mistakes,
      Optional<Beams> earlier) {
    this.measurement = measurement;
    this.region = region;
    this.mistakes = mistakes;
    Readout readout = region.space().readout().orElse(Readout.COMPLEX);
    inflation = readout.inflation() / readout.noise();
    blur = readout.blur();
    this.shifters = shifters;
    whitening = measurement.whitening(List.of(region), shifters);
    receiver = measurement.receiver(region, shifters.weights().columns);
    Dense precoder = whitening.filtered().precoder();
    beams =
        earlier.isPresent()
            ? earlier.get().next(precoder)
            : region.through(precoder, measurement.observable());
    pilots = new Dense(shifters.weights().columns * region.tones().count(), 2);
  }

  private Noise stated(Supplier<Dense> steering, Function<Scatter, Footprints> echoes) {
    Noise noise =
        measurement.errors().exist()
            ? ErrorNoise.of(
                whitening.filtered(),
                measurement.errors(),
                measurement.whitened(region),
                steering.get())
            : Noise.WHITE;
    return measurement.isUneven(region)
        ? whitening.withEchoes(noise, echoes.apply(measurement.scatter(region).orElseThrow()))
        : noise;
  }

  private Noise stated(List<Point> points) {
    return stacked(stated(() -> region.steering(points), scatter -> scatter.at(points)));
  }

  private Noise stacked(Noise atCarrier) {
    return region.tones().count() == 1
        ? atCarrier
        : new StackedNoise(atCarrier, shifters.weights().columns);
  }

  private Noises noises() {
    Noise stated = stated(region::steering, Scatter::onGrid);
    Noise reserve =
        mistakes.reserve() + mistakes.scatter() > 0
            ? SharedNoise.withReserve(
                stated, whitening.filtered(), region, mistakes.reserve(), mistakes.scatter())
            : stated;
    return new Noises(stacked(stated), stacked(reserve));
  }

  /**
   * The error around a point of the grid, with the local variance and each sidelobe at their worst
   * within that step.
   *
   * @param ignored sidelobes that add less than this to the squared error are left out
   */
  public PredictedMse around(int index, double ignored) {
    Dense sample = beams.sample(index);
    List<Offset> nulls = FisherNulls.around(region, index, sample, receiver);
    if ((region.dimension() > 1 && !measurement.mixesPilots()) || measurement.reported() > 0) {
      nulls = Stream.concat(nulls.stream(), FisherNulls.between(region, index)).toList();
    }
    Offset worst = Offset.NONE;
    double most =
        nulls.isEmpty() ? 0 : receiver.localVariance(sample, onGrid.get().stated(), index);
    for (Offset toNull : nulls) {
      double variance =
          receiver.localVariance(toNull.extrapolate(sample), onGrid.get().stated(), index);
      worst = variance > most ? toNull : worst;
      most = Math.max(most, variance);
    }
    return error(
        region.grid().point(index),
        worst,
        sample,
        onGrid.get(),
        index,
        ignored,
        relevance -> beams.sidelobesAround(index, relevance));
  }

  /** The error around a point of the grid, from a null and sidelobes that were found earlier. */
  public PredictedMse around(int index, Offset toNull, List<Sidelobe> sidelobes) {
    return error(
        region.grid().point(index),
        toNull,
        beams.sample(index),
        onGrid.get(),
        index,
        0,
        relevance -> sidelobes);
  }

  /** Where the local variance has peaks that are narrower than the grid's step. */
  public List<Point> nulls() {
    return FisherNulls.in(region, beams, receiver);
  }

  /** The error in exactly these points, under the stated errors. */
  public List<PredictedMse> at(List<Point> points) {
    Noise noise = stated(points);
    List<Dense> samples = beams.samples(points);
    List<PredictedMse> errors = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(k);
      Dense sample = samples.get(k);
      PredictedMse error =
          error(
              point,
              Offset.NONE,
              sample,
              new Noises(noise, noise),
              k,
              0,
              relevance -> beams.sidelobesOf(point, sample, relevance));
      if (measurement.mixesPilots() && measurement.isUneven(region)) {
        error = SharedFade.of(error, noise.along(k, sample, 0) / Math.pow(sample.energy(0), 2));
      }
      errors.add(withStrayDelays(besideItsNull(error)));
    }
    return errors;
  }

  /**
   * With two beams the pilots can stand still at one angle. The bound is infinite there, but an
   * estimate strays only as far as they take to turn again, which at a low SNR is many steps.
   */
  private PredictedMse besideItsNull(PredictedMse error) {
    double step = region.stepError(region.grid().nearest(error.point()));
    if (region.dimension() > 1 || !measurement.mixesPilots()) {
      return error;
    }
    double most = error.variance();
    for (double steps = 0.5; Math.pow(steps * step, 2) < most; steps *= 2) {
      double beside = NULL_DEPTH * beside(error.point(), steps * region.grid().step(0));
      most = Math.min(most, Math.max(Math.pow(steps * step, 2), beside));
    }
    return error.variance() <= most
        ? error
        : new PredictedMse(
            error.point(),
            error.toNull(),
            most,
            1 / (1 / most + 1 / region.blindVariance(error.point())),
            error.mistaken(),
            error.odds(),
            error.sidelobes(),
            error.costs());
  }

  /** The larger of the local variances at this distance on either side. */
  private double beside(Point point, double distance) {
    List<Point> sides =
        DoubleStream.of(point.first() - distance, point.first() + distance)
            .mapToObj(side -> Point.of(region.grid().inside(0, side)))
            .toList();
    Noise noise = stated(sides);
    List<Dense> samples = beams.samples(sides);
    double below = receiver.localVariance(samples.get(0), noise, 0);
    return blur + inflation * Math.max(below, receiver.localVariance(samples.get(1), noise, 1));
  }

  /**
   * A wideband user searches all delays, and at a wrong one noise alone may beat the signal. The
   * estimate is then anywhere. That depends on the received energy alone, which every design makes
   * as large as it can, so only predictions count it.
   */
  private PredictedMse withStrayDelays(PredictedMse error) {
    if (region.tones().subcarriers() == 1) {
      return error;
    }
    double energy =
        measurement.snr()
            * region.received(shifters.precoder().transpose(), error.point()).energy(0);
    // The largest of n squared Rayleigh sizes has Gumbel's distribution about log n.
    double highest = Math.log(STRAY_PEAKS * region.tones().subcarriers() * region.beams(1));
    double deviation = Math.sqrt(0.5 + Math.PI * Math.PI / (24 * highest));
    double stray =
        Erf.erfc((Math.sqrt(energy) - Math.sqrt(highest)) / (Math.sqrt(2) * deviation)) / 2;
    // Anywhere is on average half as bad as at either edge.
    return error.mixedWith(stray, region.blindVariance(error.point()) / 2);
  }

  /** The probability of one mistake under the stated errors, were there no other rival. */
  public double probability(Sidelobe sidelobe) {
    beams.pilots(sidelobe, pilots);
    return receiver.mistake(pilots, stated(List.of(sidelobe.truth())), 0);
  }

  private PredictedMse error(
      Point point,
      Offset toNull,
      Dense sample,
      Noises noises,
      int index,
      double ignored,
      Function<Sidelobe.Relevance, List<Sidelobe>> finder) {
    double variance =
        blur
            + inflation
                * receiver.localVariance(toNull.extrapolate(sample), noises.stated(), index);
    double local = 1 / (1 / variance + 1 / region.blindVariance(point));
    double energy = sample.energy(0) / noises.reserve().most(index);
    double least = Math.max(ignored, NEGLIGIBLE * local);
    List<Sidelobe> found =
        mistakes.weight() == 0
            ? List.of()
            : finder.apply(
                new Sidelobe.Relevance() {
                  @Override
                  public double mostUnlike(double apart) {
                    return receiver.mostUnlike(least / (mistakes.weight() * apart * apart), energy);
                  }

                  @Override
                  public boolean wantsHighest() {
                    return mistakes.likest();
                  }
                });
    List<Sidelobe> sidelobes = new ArrayList<>(found.size());
    double[] costs = new double[found.size()];
    double odds = 0;
    double squares = 0;
    for (Sidelobe sidelobe : found) {
      beams.pilots(sidelobe, pilots);
      double own = mistakes.weight() * odds(receiver.mistake(pilots, noises.reserve(), index));
      double square = own * sidelobe.distance() * sidelobe.distance();
      if (square > least || (mistakes.likest() && found.size() == 1)) {
        costs[sidelobes.size()] = square;
        sidelobes.add(sidelobe);
        odds += own;
        squares += square;
      }
    }
    return new PredictedMse(
        point, toNull, variance, local, squares / (1 + odds), odds, sidelobes, costs);
  }

  private static double odds(double probability) {
    return probability / (1 - probability);
  }

  /**
   * Adds a multiple of the gradient of an error of {@link #around}. Its sidelobes are held where
   * they are, and those are left out whose cost, times the weight, is below {@code least}.
   */
  public void addGradient(int index, PredictedMse error, double weight, double least) {
    Noises noises = onGrid.get();
    double bySum = weight / (1 + error.odds());
    double held =
        error.local()
            / (blur
                + inflation
                    * receiver.localVariance(
                        error.toNull().extrapolate(beams.sample(index)), noises.stated(), index));
    beams.addGradient(
        index,
        error
            .toNull()
            .back(receiver.localGradient(noises.stated(), index, bySum * held * held * inflation)));
    for (int k = 0; k < error.sidelobes().size(); k++) {
      if (bySum * error.costs()[k] < least) {
        continue;
      }
      Sidelobe sidelobe = error.sidelobes().get(k);
      beams.pilots(sidelobe, pilots);
      double byOdds =
          mistakes.weight() * bySum * (sidelobe.distance() * sidelobe.distance() - error.squared());
      double other = 1 - receiver.mistake(pilots, noises.reserve(), index);
      beams.addGradient(
          sidelobe, receiver.mistakeGradient(noises.reserve(), index, byOdds / (other * other)));
    }
  }

  /** The sum of all that was added, as a gradient by the shifters' weights. */
  public Dense gradient() {
    Dense gradient = whitening.filtered().spread(beams.gradient());
    onGrid.get().reserve().addGradientTo(gradient);
    return whitening.back(gradient);
  }
}
