package org.hybridprecoder.core.internal.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Smoother;
import org.hybridprecoder.core.internal.spline.Spline;

/**
 * A smooth model of responses that were measured in two angles. Each is the factor of its element's
 * position, which changes fast, times a spline, which then changes slowly. Immutable.
 */
public final class Surface {
  private static final int FEWEST_DIRECTIONS = 25;

  /**
   * The most coefficients of a spline. A whole sphere then has knots 2.4° apart, and its fit takes
   * about a second.
   */
  private static final double MOST_KNOTS = 12_000;

  /**
   * The smoothing is chosen within so many knots of the strongest direction, on so many real
   * functions.
   */
  private static final int WINDOW = 14;

  private static final int TUNED = 12;

  /** Around a whole circle the data go on for so many knots past its ends, so that those meet. */
  private static final int OVERLAP = 5;

  /** One cell of knots in so many is left out, by knight's moves, so that no two are neighbours. */
  private static final int FOLDS = 5;

  /** A smaller misfit is the rounding of exact responses. */
  private static final double EXACT = 1e-5;

  private final Samples given;
  private final DirectionSet directions;
  private final List<Knots> axes;
  private final double[][] positions;
  private final Spline spline;
  private final double leftOutError;
  private final double misfit;
  private final double[] bandwidths = new double[2];

  /**
   * Responses without their positions' factors, with a smoother and what it misses of directions
   * that are left out.
   */
  private record Candidate(Dense rest, Smoother smoother, double loss) {}

  /** Fits samples that have elevations. */
  public Surface(Samples given) {
    this.given = given;
    Checks.count(
        "measured directions", given.azimuthsDeg().length, FEWEST_DIRECTIONS, Integer.MAX_VALUE);
    directions = new DirectionSet(given.azimuthsDeg(), given.elevationsDeg().orElseThrow());
    axes = knots();
    Dense raw = Dense.of(given.responses()).scale(1 / Checks.precoderNorm(given.responses()));
    double[][] found = given.positions().orElseGet(() -> PhaseCentres.relative(raw, directions));
    double[] middle = PhaseCentres.mean(found);
    positions =
        Arrays.stream(found)
            .map(own -> MathArrays.ebeSubtract(own, middle))
            .toArray(double[][]::new);
    Dense rest = PhaseCentres.without(positions, raw, directions);
    double[][] common =
        Collections.nCopies(raw.rows, PhaseCentres.common(rest, directions))
            .toArray(double[][]::new);
    // A phase that is common to all elements does not matter, and jumps between directions if the
    // instrument was not locked.
    // One element has no other to lock to, and its phase counts on a ring.
    Dense locked = PhaseCentres.without(common, rest, directions);
    Candidate plain = tuned(locked);
    Candidate best =
        raw.rows == 1 && plain.loss() < FitQuality.LARGEST_ERROR / 10
            ? plain
            : Stream.of(plain, tuned(aligned(rest)))
                .min(Comparator.comparingDouble(Candidate::loss))
                .orElseThrow();
    List<Smoother.Sample> all =
        samples(best.rest(), IntStream.range(0, 2 * raw.rows).toArray(), point -> true);
    List<Spline> fits =
        Stream.of(all, all.stream().filter(sample -> !isLeftOut(sample.point())).toList())
            .parallel()
            .map(best.smoother()::fit)
            .toList();
    leftOutError = missed(fits.get(1), all);
    FitQuality.require(
        leftOutError,
        "the directions are too far apart for an array of this size, the noise is too strong, or the angles are not what their names say");
    double peak =
        Arrays.stream(directions.points)
            .parallel()
            .mapToDouble(point -> StatUtils.sumSq(fits.get(0).at(point)))
            .max()
            .orElseThrow();
    spline = fits.get(0).map(row -> MathArrays.scale(Math.sqrt(raw.rows / peak), row));
    double whole = given.misfit() + misfit(fits.get(0), fits.get(1), best.rest());
    misfit = whole < EXACT ? 0 : whole;
    Arrays.setAll(bandwidths, this::speed);
  }

  private List<Knots> knots() {
    double[] spans = {
      directions.high(0) - directions.low(0), directions.high(1) - directions.low(1)
    };
    double coarser =
        Math.max(
            1,
            Math.sqrt(spans[0] / directions.step(0) * spans[1] / directions.step(1) / MOST_KNOTS));
    return IntStream.range(0, 2)
        .mapToObj(
            axis -> {
              int intervals =
                  (int) Math.max(1, Math.round(spans[axis] / (coarser * directions.step(axis))));
              int more = axis == 0 && directions.isCircle() ? OVERLAP : 0;
              return new Knots(
                  directions.low(axis) - more * spans[axis] / intervals,
                  directions.high(axis) + more * spans[axis] / intervals,
                  intervals + 2 * more);
            })
        .toList();
  }

  /** Each direction, turned in phase onto what all have in common. */
  private static Dense aligned(Dense rest) {
    Dense reference = rest.view(strongest(rest), strongest(rest) + 1);
    Dense turned = new Dense(rest.rows, rest.columns);
    for (int round = 0; round < 2; round++) {
      Dense sum = new Dense(rest.rows, 1);
      for (int k = 0; k < rest.columns; k++) {
        double phase = rest.inner(k, reference, 0).getArgument();
        turned.view(k, k + 1).clear().addColumn(0, Math.cos(phase), Math.sin(phase), rest, k);
        sum.addColumn(0, 1, 0, turned, k);
      }
      reference = sum;
    }
    return turned;
  }

  private static int strongest(Dense responses) {
    return Extremes.argMax(responses.columns, responses::energy);
  }

  /** The functions are the real parts, and then the imaginary ones. */
  private List<Smoother.Sample> samples(Dense rest, int[] functions, Predicate<double[]> used) {
    double[] weights = new double[functions.length];
    Arrays.fill(weights, 1);
    List<Smoother.Sample> samples = new ArrayList<>();
    for (int k = 0; k < rest.columns; k++) {
      for (int turns = directions.isCircle() ? -1 : 0;
          turns <= (directions.isCircle() ? 1 : 0);
          turns++) {
        double[] point = {directions.points[k][0] + 2 * Math.PI * turns, directions.points[k][1]};
        if (point[0] >= axes.get(0).low() && point[0] <= axes.get(0).high() && used.test(point)) {
          double[] re = rest.re[k];
          double[] im = rest.im[k];
          samples.add(
              new Smoother.Sample(
                  point,
                  Arrays.stream(functions)
                      .mapToDouble(f -> f < re.length ? re[f] : im[f - re.length])
                      .toArray(),
                  weights));
        }
      }
    }
    return samples;
  }

  private boolean isLeftOut(double[] point) {
    return Math.floorMod(knot(0, point) + 2 * knot(1, point), FOLDS) == 1;
  }

  private long knot(int axis, double[] point) {
    return Math.round((point[axis] - axes.get(axis).low()) / axes.get(axis).step());
  }

  /** The share of the left-out samples' energy that a spline misses. */
  private double missed(Spline fitted, List<Smoother.Sample> samples) {
    List<Smoother.Sample> out =
        samples.stream().filter(sample -> isLeftOut(sample.point())).toList();
    return 1e-14
        + out.stream()
                .mapToDouble(
                    sample ->
                        Math.pow(
                            MathArrays.distance(sample.values(), fitted.at(sample.point())), 2))
                .sum()
            / (out.stream().mapToDouble(sample -> StatUtils.sumSq(sample.values())).sum()
                + Double.MIN_NORMAL);
  }

  /** The knots of one axis that lie around a point. */
  private Knots window(int axis, double[] centre) {
    Knots whole = axes.get(axis);
    int intervals = Math.min(whole.intervals(), 2 * WINDOW);
    long first = Math.max(0, Math.min(whole.intervals() - intervals, knot(axis, centre) - WINDOW));
    double low = whole.low() + whole.step() * first;
    return new Knots(low, low + intervals * whole.step(), intervals);
  }

  private static boolean spans(Knots knots, double angle) {
    return angle >= knots.low() - 1e-9 && angle <= knots.high() + 1e-9;
  }

  private Candidate tuned(Dense rest) {
    double[] centre = directions.points[strongest(rest)];
    List<Knots> window = List.of(window(0, centre), window(1, centre));
    int count = Math.min(TUNED / 2, rest.rows);
    int[] functions =
        IntStream.range(0, 2 * count)
            .map(k -> k / 2 * rest.rows / count + k % 2 * rest.rows)
            .toArray();
    List<Smoother.Sample> near =
        samples(
            rest,
            functions,
            point -> spans(window.get(0), point[0]) && spans(window.get(1), point[1]));
    List<Smoother.Sample> kept =
        near.stream().filter(sample -> !isLeftOut(sample.point())).toList();
    if (kept.isEmpty()) {
      throw new BadInputException("the strongest direction has no measured neighbours");
    }
    Smoother best = Smoother.of(window).tuned(tried -> Math.log(missed(tried.fit(kept), near)));
    return new Candidate(
        rest, new Smoother(axes, best.order(), best.stiffness()), missed(best.fit(kept), near));
  }

  /**
   * The noise that the fit follows, which is half of what a direction loses by being left out; and
   * the residuals that neighbours share, which are no noise.
   */
  private double misfit(Spline fitted, Spline partly, Dense rest) {
    double lost = 0;
    double outside = Double.MIN_NORMAL;
    for (int k = 0; k < rest.columns; k++) {
      if (isLeftOut(directions.points[k])) {
        lost += residual(partly, rest, k).energy(0);
        outside += rest.energy(k);
      }
    }
    double own = 0;
    double shared = 0;
    double energy = Double.MIN_NORMAL;
    for (DirectionSet.Pair pair : directions.pairs) {
      Dense first = residual(fitted, rest, pair.first());
      own += first.energy(0);
      shared += first.inner(0, residual(fitted, rest, pair.second()), 0).getReal();
      energy += rest.energy(pair.first());
    }
    return Math.max(0, lost / outside - own / energy) / 2 + Math.max(0, shared) / energy;
  }

  /**
   * What a spline misses of one direction. A factor on all elements is the unknown gain's, and
   * misleads no estimate.
   */
  private Dense residual(Spline fitted, Dense rest, int direction) {
    double[] values = fitted.at(directions.points[direction]);
    Dense model = new Dense(rest.rows, 1);
    for (int n = 0; n < rest.rows; n++) {
      model.set(n, 0, values[n], values[rest.rows + n]);
    }
    Complex factor =
        rest.inner(direction, model, 0).divide(-rest.energy(direction) - Double.MIN_NORMAL);
    model.addColumn(0, factor.getReal(), factor.getImaginary(), rest, direction);
    return model;
  }

  /**
   * For evenly spread elements, the largest difference of two phases' rates is √12 times their
   * deviation. A few directions may be faster, where the data end.
   */
  private double speed(int axis) {
    Dense sample = new Dense(size(), 3);
    double[] squares = new double[directions.pairs.size()];
    for (int k = 0; k < squares.length; k++) {
      double[] point = directions.points[directions.pairs.get(k).first()];
      at(point[0], point[1], sample);
      double common =
          sample.inner(0, sample, 1 + axis).getImaginary() / (sample.energy(0) + Double.MIN_NORMAL);
      sample.addColumn(1 + axis, 0, -common, sample, 0);
      squares[k] = sample.energy(1 + axis);
    }
    return Math.sqrt(12.0 / size() * StatUtils.percentile(squares, 99.5));
  }

  /**
   * Overwrites three columns with the response and its derivatives by both angles. Its mean element
   * gain peaks at 1. Beyond the data the splines stay as they are at the edge.
   */
  public void at(double azimuthRad, double elevationRad, Dense sample) {
    double[] point = {directions.turned(azimuthRad), elevationRad};
    double[][] slow = spline.withSlopes(point);
    double[] unit = DirectionSet.unit(azimuthRad, elevationRad);
    double[][] turns = {
      {-unit[1], unit[0], 0}, DirectionSet.unit(azimuthRad, elevationRad + Math.PI / 2)
    };
    int count = size();
    for (int n = 0; n < count; n++) {
      double phase = 2 * Math.PI * PhaseCentres.dot(positions[n], unit);
      double cos = Math.cos(phase);
      double sin = Math.sin(phase);
      sample.set(
          n,
          0,
          cos * slow[0][n] - sin * slow[0][count + n],
          sin * slow[0][n] + cos * slow[0][count + n]);
      for (int axis = 0; axis < 2; axis++) {
        double rate = 2 * Math.PI * PhaseCentres.dot(positions[n], turns[axis]);
        double inside =
            point[axis] < axes.get(axis).low() - 1e-4 || point[axis] > axes.get(axis).high() + 1e-4
                ? 0
                : 1;
        double re = inside * slow[1 + axis][n] - rate * slow[0][count + n];
        double im = inside * slow[1 + axis][count + n] + rate * slow[0][n];
        sample.set(n, 1 + axis, cos * re - sin * im, sin * re + cos * im);
      }
    }
  }

  /** The number of elements. */
  public int size() {
    return positions.length;
  }

  /** What it was made of. */
  public Samples given() {
    return given;
  }

  /** Where it is known. */
  public DirectionSet directions() {
    return directions;
  }

  /** The share of a response's energy by which the real array may differ from it. */
  public double misfit() {
    return misfit;
  }

  /**
   * The largest rate at which two elements' phases drift apart along the azimuth, as axis 0, or
   * along the elevation.
   */
  public double bandwidth(int axis) {
    return bandwidths[axis];
  }

  /** How it fits, as a sentence. */
  public String report() {
    return "%s directions over azimuths %s and elevations %s deg; splines on the elements' %s positions predict left-out directions to %s"
        .formatted(
            directions.points.length,
            span(0),
            span(1),
            given.positions().isPresent() ? "known" : "fitted",
            FitQuality.of(leftOutError, misfit));
  }

  /** The measured interval of an angle, in degrees. */
  public String span(int axis) {
    return Numbers.degrees(directions.low(axis)) + ".." + Numbers.degrees(directions.high(axis));
  }
}
