package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.noise.ErrorNoise;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.noise.ReserveNoise;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.region.Offset;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.region.Twin;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * One user's mean squared error, by the method of interval errors. The estimate either stays near
 * the truth, with the local variance v, or jumps to a twin Δ away:
 *
 * <pre>MSE = (v + Σ o Δ²) / (1 + Σ o),    o = P / (1 − P).</pre>
 *
 * P is the probability of that mistake if the twin were the only rival. For rare mistakes this is v
 * + Σ P Δ², and without any signal all candidates are equally likely. Not thread-safe.
 */
public final class IntervalErrors {
  /** A twin that adds less than this share of the local variance is left out. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * How mistakes are counted.
   *
   * @param weight a factor on their odds
   * @param reserve E|e|² of errors beyond the stated ones, under which they are counted
   * @param likest whether the likest twin is kept even if it costs nothing, so that it can be named
   */
  public record Mistakes(double weight, double reserve, boolean likest) {
    /** As they are predicted. */
    public static final Mistakes PLAIN = new Mistakes(1, 0, true);
  }

  private final Link link;
  private final Region region;
  private final Mistakes mistakes;
  private final Whitening whitening;
  private final Region.View view;
  private final Receiver receiver;
  private final Dense pilots;

  /** Of the region's grid; made when first needed, because it takes memory. */
  private @Nullable Noises onGrid;

  /** The stated noise, and that with the reserve; the same object if there is none. */
  private record Noises(Noise stated, Noise reserve) {}

  /** For one of the link's regions. */
  public IntervalErrors(Link link, Region region, Shifters shifters, Mistakes mistakes) {
    this(link, region, shifters, mistakes, Optional.empty());
  }

  /** For the next precoder of a descent, whose twins lie near this one's. */
  public IntervalErrors next(Shifters shifters, Mistakes counted) {
    return new IntervalErrors(link, region, shifters, counted, Optional.of(view));
  }

  private IntervalErrors(
      Link link,
      Region region,
      Shifters shifters,
      Mistakes mistakes,
      Optional<Region.View> earlier) {
    this.link = link;
    this.region = region;
    this.mistakes = mistakes;
    whitening = new Whitening(shifters, link.errors(), link.snr(), link.whitened(region));
    receiver = Receiver.of(link.receiver(), shifters.weights().columns);
    Dense precoder = whitening.filtered().precoder();
    view =
        earlier.isPresent()
            ? earlier.get().next(precoder)
            : region.through(precoder, Receiver.sight(link.receiver()));
    pilots = new Dense(shifters.weights().columns, 2);
  }

  private Noise stated(Supplier<Dense> steering) {
    return link.errors().exist()
        ? ErrorNoise.of(whitening.filtered(), link.errors(), link.whitened(region), steering.get())
        : Noise.WHITE;
  }

  private Noises onGrid() {
    if (onGrid == null) {
      Noise stated = stated(region::steering);
      onGrid =
          new Noises(
              stated,
              mistakes.reserve() > 0
                  ? new ReserveNoise(stated, whitening.filtered(), region, mistakes.reserve())
                  : stated);
    }
    return onGrid;
  }

  /**
   * The error around a direction of the grid, with the local variance and each twin at their worst
   * within that step.
   *
   * @param ignored twins that add less than this to the squared error are left out
   */
  public Expected around(int index, double ignored) {
    Dense sample = view.sample(index);
    List<Offset> holes = Holes.around(region, index, sample, receiver);
    Offset worst = Offset.NONE;
    double most = holes.isEmpty() ? 0 : receiver.localVariance(sample, onGrid().stated(), index);
    for (Offset hole : holes) {
      double variance = receiver.localVariance(hole.extrapolate(sample), onGrid().stated(), index);
      worst = variance > most ? hole : worst;
      most = Math.max(most, variance);
    }
    return error(
        region.grid().direction(index),
        worst,
        sample,
        onGrid(),
        index,
        ignored,
        relevance -> view.twinsAround(index, relevance));
  }

  /** The same with a hole and twins that were found earlier. */
  public Expected around(int index, Offset hole, List<Twin> twins) {
    return error(
        region.grid().direction(index),
        hole,
        view.sample(index),
        onGrid(),
        index,
        0,
        relevance -> twins);
  }

  /** Where the local variance has peaks that are narrower than the grid's step. */
  public List<Direction> holes() {
    return Holes.in(region, view, receiver);
  }

  /** The error in exactly these directions, under the stated errors. */
  public List<Expected> at(List<Direction> directions) {
    Noise noise = stated(() -> region.steering(directions));
    List<Dense> samples = view.samples(directions);
    return IntStream.range(0, directions.size())
        .mapToObj(
            k ->
                error(
                    directions.get(k),
                    Offset.NONE,
                    samples.get(k),
                    new Noises(noise, noise),
                    k,
                    0,
                    relevance -> view.twinsOf(directions.get(k), samples.get(k), relevance)))
        .toList();
  }

  /** The probability of one mistake under the stated errors, were there no other rival. */
  public double probability(Twin twin) {
    view.pilots(twin, pilots);
    return receiver.mistake(pilots, stated(() -> region.steering(List.of(twin.truth()))), 0);
  }

  private Expected error(
      Direction direction,
      Offset hole,
      Dense sample,
      Noises noises,
      int index,
      double ignored,
      Function<Region.Relevance, List<Twin>> finder) {
    double variance = receiver.localVariance(hole.extrapolate(sample), noises.stated(), index);
    double local = 1 / (1 / variance + 1 / region.blindVariance(direction));
    double energy = sample.energy(0) / noises.reserve().most(index);
    double least = Math.max(ignored, NEGLIGIBLE * local);
    List<Twin> found =
        mistakes.weight() == 0
            ? List.of()
            : finder.apply(
                new Region.Relevance() {
                  @Override
                  public double mostUnlike(double apart) {
                    return receiver.mostUnlike(least / (mistakes.weight() * apart * apart), energy);
                  }

                  @Override
                  public boolean wantsLikest() {
                    return mistakes.likest();
                  }
                });
    List<Twin> twins = new ArrayList<>(found.size());
    double[] costs = new double[found.size()];
    double odds = 0;
    double squares = 0;
    for (Twin twin : found) {
      view.pilots(twin, pilots);
      double own = mistakes.weight() * odds(receiver.mistake(pilots, noises.reserve(), index));
      double square = own * twin.apartRad() * twin.apartRad();
      if (square > least || (mistakes.likest() && found.size() == 1)) {
        costs[twins.size()] = square;
        twins.add(twin);
        odds += own;
        squares += square;
      }
    }
    return new Expected(direction, hole, variance, local, squares / (1 + odds), odds, twins, costs);
  }

  private static double odds(double probability) {
    return probability / (1 - probability);
  }

  /**
   * Adds a multiple of the gradient of an error of {@link #around}. Its twins are held where they
   * are, and those are left out whose cost, times the weight, is below {@code least}.
   */
  public void addGradient(int index, Expected error, double weight, double least) {
    Noises noises = onGrid();
    double bySum = weight / (1 + error.odds());
    double held =
        error.local()
            / receiver.localVariance(
                error.hole().extrapolate(view.sample(index)), noises.stated(), index);
    view.addGradient(
        index,
        error.hole().back(receiver.localGradient(noises.stated(), index, bySum * held * held)));
    for (int k = 0; k < error.twins().size(); k++) {
      if (bySum * error.costs()[k] < least) {
        continue;
      }
      Twin twin = error.twins().get(k);
      view.pilots(twin, pilots);
      double byOdds =
          mistakes.weight() * bySum * (twin.apartRad() * twin.apartRad() - error.squared());
      double other = 1 - receiver.mistake(pilots, noises.reserve(), index);
      view.addGradient(
          twin, receiver.mistakeGradient(noises.reserve(), index, byOdds / (other * other)));
    }
  }

  /** The sum of all that was added, as a gradient by the shifters' weights. */
  public Dense gradient() {
    Dense gradient = whitening.filtered().spread(view.gradient());
    onGrid().reserve().addGradientTo(gradient);
    return whitening.back(gradient);
  }
}
