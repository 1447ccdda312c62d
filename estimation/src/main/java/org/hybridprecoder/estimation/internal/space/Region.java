package org.hybridprecoder.estimation.internal.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.optimise.LocalMinimum;
import org.hybridprecoder.estimation.internal.band.Tones;

/**
 * One user's parameter space, with a grid that is fine enough to resolve every lobe of the array.
 * Immutable.
 */
public final class Region {
  /**
   * How fine a grid is, for one, two and three coordinates.
   *
   * @param fewest points a beamwidth. Sidelobes and interpolation need four; one coordinate can
   *     afford eight
   * @param most what a small region gets, since between the fewest the bound ripples by some per
   *     cent
   * @param affordable the cells up to which a region is small
   * @param leastSteps along each axis, however narrow
   * @param mostPoints beyond which a scan of all pairs would take minutes
   */
  private record Fineness(
      double fewest, double most, double affordable, int leastSteps, int mostPoints) {}

  private static final List<Fineness> FINENESS =
      List.of(
          new Fineness(8, 16, 96, 40, 1 << 18),
          new Fineness(4, 10, 144, 4, 1 << 15),
          new Fineness(4, 8, 512, 4, 1 << 15));

  /**
   * From this many points along a line, sidelobes take nearly all of a search's time. Each spans
   * several, and shows from both of its ends, so half of them miss little.
   */
  private static final int MANY_POINTS = 300;

  /**
   * Reducing holds the whole response for a while, so it is tried only up to so many points times
   * elements.
   */
  private static final double MOST_REDUCED = 1 << 21;

  /** With up to so many, the products take too little of the time for reducing to gain any. */
  private static final int FEW_ELEMENTS = 32;

  /** At the carrier. */
  private final SampledResponse response;

  private final Tones tones;

  /** The space at each tone, and its response on the grid. */
  private final List<ParameterSpace> detuned;

  private final List<SampledResponse> responses;

  /** For each axis and each point of the grid, the error that one step is. */
  final double[][] stepErrors;

  private final ParameterSpace space;
  private final Lattice grid;

  private final Lazy<Powers> powers = new Lazy<>(this::powers);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Powers(double[] byElement, double[] byPoint) {}

  /** Refuses a space of too many beams. */
  public Region(ParameterSpace space) {
    this(space, Tones.CARRIER);
  }

  /** A region that is heard through wideband pilots. */
  public Region(ParameterSpace space, Tones tones) {
    this(space, tones, false);
  }

  /**
   * This region for a search, which repays reducing a response of far fewer beams than elements to
   * its own dimensions.
   */
  public Region forSearch() {
    boolean pays =
        Math.max(FEW_ELEMENTS, 4 * beams(1)) < space.ports()
            && size() * (double) space.ports() < MOST_REDUCED;
    return pays ? new Region(space, tones, true) : this;
  }

  private Region(ParameterSpace space, Tones tones, boolean reduces) {
    this.space = space;
    this.tones = tones;
    grid = grid(space);
    response = sampled(space, grid, reduces);
    detuned =
        tones.count() == 1
            ? List.of(space)
            : IntStream.range(0, tones.count())
                .mapToObj(q -> space.detuned(tones.ratio(q)))
                .toList();
    responses =
        tones.count() == 1
            ? List.of(response)
            : detuned.stream().map(own -> sampled(own, grid, reduces)).toList();
    stepErrors = new double[grid.dimension()][grid.size()];
    for (int a = 0; a < stepErrors.length; a++) {
      for (int k = 0; k < grid.size(); k++) {
        stepErrors[a][k] = grid.step(a) * space.scale(grid.point(k), a);
      }
    }
  }

  private static SampledResponse sampled(ParameterSpace space, Lattice grid, boolean reduces) {
    return new SampledResponse(
        space.ports(),
        grid.size(),
        1 + grid.dimension(),
        k -> space.sample(grid.point(k)),
        reduces);
  }

  /** That of a sector or a patch. */
  public static Region of(AntennaArray array, UserRegion extent) {
    return new Region(ParameterSpace.of(array, extent));
  }

  /** A region for each user's sector or patch. */
  public static List<Region> of(AntennaArray array, List<? extends UserRegion> users) {
    return users.stream().map(extent -> of(array, extent)).toList();
  }

  private static Lattice grid(ParameterSpace space) {
    Fineness fineness = FINENESS.get(space.dimension() - 1);
    double[] beamwidths =
        space.coordinates().stream().mapToDouble(own -> own.width() / own.beamwidth()).toArray();
    double beams = Arrays.stream(beamwidths).reduce(1, (a, b) -> a * b);
    double density =
        Math.max(
            fineness.fewest(),
            Math.min(
                fineness.most(), Math.pow(fineness.affordable() / beams, 1.0 / beamwidths.length)));
    double[] counts =
        Arrays.stream(beamwidths)
            .map(own -> 1 + Math.max(fineness.leastSteps(), Math.rint(density * own)))
            .toArray();
    if (Arrays.stream(counts).reduce(1, (a, b) -> a * b) > fineness.mostPoints()) {
      throw BadInputException.of(
          space.noun(),
          space,
          "a "
              + space.noun()
              + " of at most about "
              + Numbers.rounded(
                  fineness.mostPoints() / Math.pow(fineness.fewest(), counts.length), 1)
              + " beams; on this aperture it spans "
              + Arrays.stream(beamwidths)
                  .mapToObj(own -> Numbers.rounded(own, 3))
                  .collect(Collectors.joining(" by "))
              + " beamwidths (are the positions in the right unit?)");
    }
    return Lattice.of(space, axis -> (int) counts[axis]);
  }

  /** What is unknown. */
  public ParameterSpace space() {
    return space;
  }

  /** What stands for the band of its pilots. */
  public Tones tones() {
    return tones;
  }

  /** The ports' sample at a point and a tone, with the tone's weight. */
  public Dense sample(Point point, int tone) {
    return weighted(detuned.get(tone).sample(point), tone);
  }

  /** Scales in place. */
  private Dense weighted(Dense values, int tone) {
    return tones.count() == 1 ? values : values.scale(tones.amplitude(tone));
  }

  /** The stacked sample that a user at a point receives, from the transpose of a precoder. */
  public Dense received(Dense transposed, Point point) {
    return tones.stack(q -> transposed.times(sample(point, q)));
  }

  /** The stacked samples at all points of the grid, side by side, from the precoder itself. */
  Dense received(Dense precoder) {
    return tones.stack(q -> weighted(responses.get(q).through(precoder), q));
  }

  /** The adjoint of that: from a gradient by the samples to that by the precoder. */
  Dense back(Dense bySamples) {
    return IntStream.range(0, tones.count())
        .mapToObj(q -> weighted(responses.get(q).back(tones.part(bySamples, q)), q))
        .reduce((sum, part) -> sum.add(1, part))
        .orElseThrow();
  }

  /** The grid, whose edges are the region's. */
  public Lattice grid() {
    return grid;
  }

  /** The number of its points. */
  public int size() {
    return grid.size();
  }

  /** The number of coordinates. */
  public int dimension() {
    return grid.dimension();
  }

  private ParameterSpace.Coordinate coordinate(int axis) {
    return space.coordinates().get(axis);
  }

  /** The point a small step away, which may lie outside. */
  public Point moved(Point from, Offset offset) {
    return Point.of(
        dimension(),
        axis -> from.along(axis) + offset.step().along(axis) / space.scale(from, axis));
  }

  /** The error that a step along one axis is, at a point of the grid. */
  public double stepError(int axis, int index) {
    return stepErrors[axis][index];
  }

  /** The largest error that a step of the grid is, at one of its points. */
  public double stepError(int index) {
    double largest = 0;
    for (double[] own : stepErrors) {
      largest = Math.max(largest, own[index]);
    }
    return largest;
  }

  /** At least the error of taking any point for any other. */
  double diameter() {
    return Math.sqrt(
        IntStream.range(0, dimension())
            .mapToDouble(
                axis -> Math.pow(StatUtils.max(stepErrors[axis]) * (grid.count(axis) - 1), 2))
            .sum());
  }

  /** The array's response on the grid, a column for each point. */
  public Dense steering() {
    return response.steering();
  }

  /** The array's response at any points, a column for each. */
  public Dense steering(List<Point> points) {
    return Dense.join(points.stream().map(point -> space.sample(point).view(0, 1)).toList());
  }

  private Powers powers() {
    double[] byPoint = new double[size()];
    List<double[]> pieces =
        response.eachPiece(
            (first, samples) -> {
              Dense steering = samples.everyOf(0, 1 + dimension());
              IntStream.range(0, steering.columns)
                  .forEach(k -> byPoint[first + k] = steering.energy(k));
              return steering.rowEnergies();
            });
    double mean = Arrays.stream(byPoint).average().orElseThrow() + Double.MIN_NORMAL;
    return new Powers(
        MathArrays.scale(1.0 / size(), pieces.stream().reduce(MathArrays::ebeAdd).orElseThrow()),
        MathArrays.scale(1 / mean, byPoint));
  }

  /**
   * Each element's power gain, averaged over the grid. The array is shared, and must not be
   * changed.
   */
  public double[] elementPower() {
    return powers.get().byElement();
  }

  /** The mean element's power gain at a point of the grid, over its average. */
  public double relativePower(int index) {
    return powers.get().byPoint()[index];
  }

  /**
   * About how many independent beams the array has in the region, were it so many beamwidths wider
   * along each axis.
   */
  public double beams(double wider) {
    return space.coordinates().stream()
        .mapToDouble(own -> own.width() / own.beamwidth() + wider)
        .reduce(1, (a, b) -> a * b);
  }

  /** Roughly the complex products for each pilot of a {@link Beams}' samples and gradient. */
  public double work() {
    return tones.count() * response.work();
  }

  /**
   * Roughly the complex products for each pilot of finding and weighing the sidelobes, of which the
   * finer grid of one coordinate has far more for each pair.
   */
  public double sidelobeWork() {
    return (double) tones.count() * size() * ((dimension() == 1 ? 6 : 0.5) * size() + 400);
  }

  /** A search may look at only one in so many points of the grid, until its last descent. */
  public int stride() {
    return dimension() == 1 && size() >= MANY_POINTS ? 2 : 1;
  }

  /**
   * The mean squared error at a point when the pilots say nothing. Noise alone sends the estimate
   * to either edge along each axis.
   */
  public double blindVariance(Point point) {
    double variance = 0;
    for (int a = 0; a < grid.dimension(); a++) {
      double furthest = coordinate(a).period() / 2;
      double below = Math.min(furthest, point.along(a) - grid.low(a));
      double above = Math.min(furthest, grid.high(a) - point.along(a));
      double scale = space.scale(point, a);
      variance += scale * scale * (below * below + above * above) / 2;
    }
    return variance;
  }

  /** What the user receives of a precoder, which has a row for each element. */
  public Beams through(Dense precoder, Observable observable) {
    return new Beams(this, precoder, observable, Optional.empty());
  }

  /** A function's least value, and where it is. */
  public record Lowest(Point point, double value) {}

  /**
   * The least value of a function over the continuous region, from its deepest {@code dips} dips at
   * eight points a beamwidth or more.
   */
  public Lowest least(ToDoubleFunction<Point> function, int dips) {
    Lattice fine =
        FINENESS.get(dimension() - 1).fewest() < FINENESS.get(0).fewest() ? grid.finer() : grid;
    double[] values = new double[fine.size()];
    for (int k = 0; k < values.length; k++) {
      Checks.notInterrupted();
      values[k] = function.applyAsDouble(fine.point(k));
    }
    return fine.dips(values)
        .limit(dips)
        .mapToObj(k -> lowestNear(fine.point(k), function, 1e-8))
        .min(Comparator.comparingDouble(Lowest::value))
        .orElseThrow();
  }

  /** A function's minimum within a step of the grid from a point, to a share of that step. */
  public Lowest lowestNear(Point start, ToDoubleFunction<Point> function, double tolerance) {
    IntFunction<double[]> stepped =
        steps ->
            IntStream.range(0, dimension())
                .mapToDouble(axis -> grid.inside(axis, start.along(axis) + steps * grid.step(axis)))
                .toArray();
    LocalMinimum found =
        LocalMinimum.of(
            at -> function.applyAsDouble(Point.of(at)),
            stepped.apply(0),
            stepped.apply(-1),
            stepped.apply(1),
            tolerance);
    return new Lowest(Point.of(found.at()), found.value());
  }

  /** The point, within a step of the grid from this one, at which a function is largest. */
  public Point peakNear(Point start, ToDoubleFunction<Point> function) {
    // A simplex needs many evaluations for each digit.
    return lowestNear(start, near -> -function.applyAsDouble(near), dimension() == 1 ? 5e-4 : 1e-2)
        .point();
  }

  /**
   * Two points so far apart along the first axis, or as far as the region allows, as near to one
   * point as may be.
   */
  public Sidelobe pairNear(Point point, double distance) {
    double step =
        Math.min(
            distance / space.scale(point, 0),
            Math.min(coordinate(0).period() / 2, coordinate(0).width()));
    Point low = point.with(0, grid.inside(0, Math.min(point.first(), grid.high(0) - step)));
    Point high = point.with(0, grid.inside(0, low.first() + step));
    return new Sidelobe(low, high, space.distance(low, high), false);
  }
}
