package org.hybridprecoder.estimation.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.SampledResponse;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.jspecify.annotations.Nullable;

/** What sectors and patches have in common: edges along each angle, and a grid between them. */
abstract class GridRegion implements Region {
  final AntennaArray array;
  final SampledResponse response;
  private final Lattice grid;

  /** Made when first needed; threads that race make equal ones. */
  private @Nullable Powers powers;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Powers(double[] byElement, double[] byDirection) {}

  GridRegion(AntennaArray array, Lattice grid, SampledResponse response) {
    this.array = array;
    this.grid = grid;
    this.response = response;
  }

  /** The change of an angle over which the beam changes wholly. */
  abstract double beamwidthRad(int axis);

  /** The error that one radian of azimuth is. */
  abstract double arc(Direction direction);

  @Override
  public Lattice grid() {
    return grid;
  }

  @Override
  public Direction moved(Direction direction, Offset offset) {
    return new Direction(
        direction.azimuthRad() + offset.acrossRad() / arc(direction),
        direction.elevationRad() + offset.upRad());
  }

  @Override
  public Dense steering() {
    return response.steering();
  }

  @Override
  public Dense steering(List<Direction> directions) {
    return Dense.join(directions.stream().map(direction -> sample(direction).view(0, 1)).toList());
  }

  private Powers powers() {
    Powers known = powers;
    if (known == null) {
      double[] byDirection = new double[size()];
      double[] byElement =
          response
              .eachPiece(
                  (first, samples) -> {
                    Dense steering = samples.everyOf(0, 1 + grid.angles());
                    IntStream.range(0, steering.columns)
                        .forEach(k -> byDirection[first + k] = steering.energy(k));
                    return steering.rowEnergies();
                  })
              .stream()
              .reduce(MathArrays::ebeAdd)
              .orElseThrow();
      known =
          new Powers(
              MathArrays.scale(1.0 / size(), byElement),
              MathArrays.scale(
                  1 / (Arrays.stream(byDirection).average().orElseThrow() + Double.MIN_NORMAL),
                  byDirection));
      powers = known;
    }
    return known;
  }

  @Override
  public double[] elementPower() {
    return powers().byElement();
  }

  @Override
  public double relativePower(int index) {
    return powers().byDirection()[index];
  }

  @Override
  public double beams(double wider) {
    return IntStream.range(0, grid.angles())
        .mapToDouble(axis -> (grid.high(axis) - grid.low(axis)) / beamwidthRad(axis) + wider)
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public double work() {
    return response.work();
  }

  /** How far from the middle the outermost of some evenly spread beams lie. */
  final double reach(int axis, double share, double beyond) {
    return Math.min(
        Math.PI, share * (grid.high(axis) - grid.low(axis)) / 2 + beyond * beamwidthRad(axis));
  }

  /** One of so many evenly spaced angles about the middle. */
  final double spaced(int axis, double reach, int index, int count) {
    return (grid.low(axis) + grid.high(axis)) / 2
        + reach * (2 * index + 1 - count) / Math.max(1, count - 1);
  }

  /**
   * Noise alone sends the estimate to either edge of each angle; the far side of a circle is at
   * most π away.
   */
  @Override
  public double blindVariance(Direction direction) {
    double arc = arc(direction);
    return arc * arc * toEdges(0, direction.azimuthRad())
        + toEdges(1, grid.inside(1, direction.elevationRad()));
  }

  private double toEdges(int axis, double angleRad) {
    double below = Math.min(Math.PI, angleRad - grid.low(axis));
    double above = Math.min(Math.PI, grid.high(axis) - angleRad);
    return (below * below + above * above) / 2;
  }

  @Override
  public Twin pairNear(Direction direction, double apartRad) {
    double turn =
        Math.min(apartRad / arc(direction), Math.min(Math.PI, grid.high(0) - grid.low(0)));
    Direction low =
        new Direction(
            grid.inside(0, Math.min(direction.azimuthRad(), grid.high(0) - turn)),
            direction.elevationRad());
    Direction high =
        new Direction(grid.inside(0, low.azimuthRad() + turn), direction.elevationRad());
    return new Twin(low, high, apart(low, high), false);
  }
}
