package org.hybridprecoder.estimation.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.SampledResponse;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Numbers;

/** A patch of azimuths and elevations. Errors are angles along the great circle. */
final class PatchRegion extends GridRegion {
  /**
   * Samples a beamwidth. Twins and interpolation need the fewest; between those the bound ripples
   * by some per cent, so small patches get up to the most.
   */
  private static final double FEWEST = 4;

  private static final double MOST = 10;

  /** The steps that a small patch can afford, both angles multiplied. */
  private static final double AFFORDABLE = 144;

  private static final int LEAST_STEPS = 4;

  /** A scan of all pairs of more directions than this would take minutes. */
  private static final int MOST_DIRECTIONS = 1 << 15;

  /**
   * The directions on each ring about a narrow peak, and the ratio of one ring's radius to the
   * last.
   */
  private static final int SPOKES = 6;

  private static final double RINGS = 2;

  private static final int MOST_RINGS = 6;

  private final double[] beamwidths;

  PatchRegion(AntennaArray array, Patch patch) {
    this(array, beamwidths(array, patch), patch);
  }

  private PatchRegion(AntennaArray array, double[] beamwidths, Patch patch) {
    this(array, beamwidths, lattice(patch, beamwidths));
  }

  private PatchRegion(AntennaArray array, double[] beamwidths, Lattice grid) {
    super(
        array,
        grid,
        new SampledResponse(array.size(), grid.size(), 3, k -> sample(array, grid.direction(k))));
    this.beamwidths = beamwidths;
  }

  /** The narrowest in the patch, along each angle. */
  private static double[] beamwidths(AntennaArray array, Patch patch) {
    double up =
        Arrays.stream(patch.elevations().samplesRad(9))
            .map(elevation -> Response.beamheightRad(array, elevation))
            .min()
            .orElseThrow();
    return new double[] {
      array
          .atElevationDeg(Math.max(patch.fromElevationDeg(), Math.min(0, patch.toElevationDeg())))
          .beamwidthRad(),
      up
    };
  }

  private static Lattice lattice(Patch patch, double[] beamwidths) {
    double wide = patch.azimuths().widthRad() / beamwidths[0];
    double high = patch.elevations().widthRad() / beamwidths[1];
    double density = Math.max(FEWEST, Math.min(MOST, Math.sqrt(AFFORDABLE / (wide * high))));
    double across = 1 + Math.max(LEAST_STEPS, Math.rint(density * wide));
    double up = 1 + Math.max(LEAST_STEPS, Math.rint(density * high));
    if (across * up > MOST_DIRECTIONS) {
      throw BadInputException.of(
          "sector and elevation-deg",
          patch,
          "a patch of at most about "
              + Numbers.rounded(MOST_DIRECTIONS / (FEWEST * FEWEST), 1)
              + " beams; on this aperture it spans "
              + Numbers.rounded(wide, 3)
              + " by "
              + Numbers.rounded(high, 3)
              + " beamwidths (are the positions in the right unit?)");
    }
    return new Lattice(
        patch.azimuths().samplesRad((int) across), patch.elevations().samplesRad((int) up));
  }

  private static Dense sample(AntennaArray array, Direction direction) {
    return Response.sample(array, direction.azimuthRad(), direction.elevationRad());
  }

  @Override
  public Dense sample(Direction direction) {
    return sample(array, direction);
  }

  @Override
  double beamwidthRad(int axis) {
    return beamwidths[axis];
  }

  @Override
  double arc(Direction direction) {
    return Math.cos(direction.elevationRad());
  }

  @Override
  public double apart(Direction first, Direction second) {
    return first.apartRad(second);
  }

  @Override
  public String name(Direction direction) {
    return "("
        + Numbers.degrees(direction.azimuthRad())
        + ", "
        + Numbers.degrees(direction.elevationRad())
        + ")";
  }

  @Override
  public String noun() {
    return "patch";
  }

  @Override
  public double twinWork() {
    return size() * (0.5 * size() + 400);
  }

  /** In rows that are about as far apart as their beams, counted in beamwidths. */
  @Override
  public Dense evenly(int count, double share, double beyond) {
    double across = reach(0, share, beyond);
    double up = reach(1, share, beyond);
    double shape = (up / beamwidths[1] + 0.25) / (across / beamwidths[0] + 0.25);
    int rows = (int) Math.min((count + 1) / 2, Math.max(2, Math.round(Math.sqrt(count * shape))));
    // Past the zenith there are no elevations.
    double highest = Math.toRadians(89);
    List<Direction> directions = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int inRow = (int) Math.round((row + 1.0) * count / rows) - directions.size();
      double elevation = Math.max(-highest, Math.min(highest, spaced(1, up, row, rows)));
      IntStream.range(0, inRow)
          .forEach(k -> directions.add(new Direction(spaced(0, across, k, inRow), elevation)));
    }
    return steering(directions);
  }

  @Override
  public View through(Dense precoder, Sight sight) {
    return new PatchView(this, precoder, sight, Optional.empty());
  }

  @Override
  public Lowest least(ToDoubleFunction<Direction> function, int dips) {
    Lattice fine = grid().finer();
    double[] values = new double[fine.size()];
    for (int k = 0; k < values.length; k++) {
      Checks.notInterrupted();
      values[k] = function.applyAsDouble(fine.direction(k));
    }
    return IntStream.range(0, values.length)
        .filter(k -> fine.isDip(values, k))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> values[k]))
        .limit(dips)
        .map(k -> lowestNear(fine.direction(k), function, 1e-8))
        .min(Comparator.comparingDouble(Lowest::value))
        .orElseThrow();
  }

  @Override
  public Direction peakNear(Direction direction, ToDoubleFunction<Direction> function) {
    return lowestNear(direction, near -> -function.applyAsDouble(near), 1e-2).direction();
  }

  /**
   * Nelder and Mead's search, within a step of the grid. Each angle is the sine of a free variable,
   * so that an edge is a smooth minimum too.
   */
  private Lowest lowestNear(
      Direction start, ToDoubleFunction<Direction> function, double tolerance) {
    Lattice grid = grid();
    double[] at = {start.azimuthRad(), start.elevationRad()};
    double[] middle = new double[2];
    double[] half = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double low = grid.inside(axis, at[axis] - grid.step(axis));
      half[axis] = (grid.inside(axis, at[axis] + grid.step(axis)) - low) / 2;
      middle[axis] = low + half[axis];
      at[axis] = Math.asin(Math.max(-1, Math.min(1, (at[axis] - middle[axis]) / half[axis])));
    }
    Function<double[], Direction> place =
        free ->
            new Direction(
                grid.inside(0, middle[0] + half[0] * Math.sin(free[0])),
                grid.inside(1, middle[1] + half[1] * Math.sin(free[1])));
    PointValuePair best =
        new SimplexOptimizer(new SimplePointChecker<>(0, tolerance, 200))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(free -> function.applyAsDouble(place.apply(free))),
                GoalType.MINIMIZE,
                new InitialGuess(at),
                new NelderMeadSimplex(2, 0.4));
    return new Lowest(place.apply(best.getPoint()), best.getValue());
  }

  /**
   * A peak gets rings of directions, whose area is taken from the nearest direction of the finer
   * grid.
   */
  @Override
  public Map<Direction, Double> quadrature(Map<Direction, Double> peaks) {
    Lattice fine = grid().finer();
    double cell = 1 / ((fine.azimuths.length - 1.0) * (fine.elevations.length - 1));
    Map<Direction, Double> shares = new LinkedHashMap<>();
    for (Direction direction : fine.directions()) {
      shares.put(
          direction,
          cell * edgeWeight(0, direction.azimuthRad()) * edgeWeight(1, direction.elevationRad()));
    }
    peaks.forEach(
        (peak, width) -> {
          Direction nearest = fine.direction(fine.nearest(peak));
          // In steps of the finer grid, along each angle.
          double radius = width / Math.sqrt(arc(peak) * fine.step(0) * fine.step(1));
          Map<Direction, Double> rings = rings(fine, peak, radius);
          double area = cell * rings.values().stream().mapToDouble(Double::doubleValue).sum();
          double taken = Math.min(area, shares.getOrDefault(nearest, 0.0));
          shares.merge(nearest, -taken, Double::sum);
          rings.forEach(
              (direction, own) ->
                  shares.merge(direction, area > 0 ? cell * own * taken / area : 0, Double::sum));
        });
    return shares;
  }

  private double edgeWeight(int axis, double angleRad) {
    return angleRad == grid().low(axis) || angleRad == grid().high(axis) ? 0.5 : 1;
  }

  /** Directions about a peak, out to half a step, each with its area in cells. */
  private static Map<Direction, Double> rings(Lattice fine, Direction peak, double radius) {
    Map<Direction, Double> areas = new LinkedHashMap<>();
    double inner = radius / 2;
    areas.put(peak, RINGS * inner < 0.5 ? Math.PI * inner * inner : 0);
    for (int ring = 0; ring < MOST_RINGS && RINGS * inner < 0.5; ring++, inner *= RINGS) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        double turn = Math.PI * (2 * spoke + ring) / SPOKES;
        double azimuth =
            peak.azimuthRad() + Math.sqrt(RINGS) * inner * fine.step(0) * Math.cos(turn);
        double elevation =
            peak.elevationRad() + Math.sqrt(RINGS) * inner * fine.step(1) * Math.sin(turn);
        if (fine.contains(new Direction(azimuth, elevation))) {
          areas.put(
              new Direction(azimuth, elevation),
              Math.PI * (RINGS * RINGS - 1) * inner * inner / SPOKES);
        }
      }
    }
    return areas;
  }
}
