package org.hybridprecoder.site;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;

/** A point of a site, in metres, with z up. */
public record Position(double xM, double yM, double zM) {
  /** Beyond the coordinates of any map's projection. */
  private static final double FURTHEST_M = 1e8;

  /** Refuses a coordinate that is not finite. */
  public Position {
    Checks.range("x", xM, -FURTHEST_M, FURTHEST_M);
    Checks.range("y", yM, -FURTHEST_M, FURTHEST_M);
    Checks.range("z", zM, -FURTHEST_M, FURTHEST_M);
  }

  /** The distance to another, in metres. */
  public double apartM(Position other) {
    return vector().distance(other.vector());
  }

  Vector3D vector() {
    return new Vector3D(xM, yM, zM);
  }

  double along(int axis) {
    return axis == 0 ? xM : axis == 1 ? yM : zM;
  }

  static Position of(IntToDoubleFunction coordinate) {
    return new Position(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  /** As in messages, to a centimetre: (3.5, 4, 1.5) m. */
  @Override
  public String toString() {
    return DoubleStream.of(xM, yM, zM)
        .mapToObj(metres -> Numbers.plain(Math.rint(100 * metres) / 100 + 0.0))
        .collect(Collectors.joining(", ", "(", ") m"));
  }
}
