package org.hybridprecoder.readers.internal.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Samples;

/** The axis of a pattern file that the array faces. It becomes our +x. */
public enum Boresight {
  /** The file's axes are ours. */
  X,

  /** Turned about z: its (x, y, z) are our (−y, x, z). */
  Y,

  /** Turned about y: its (x, y, z) are our (−z, y, x). */
  Z;

  Vector3D axis() {
    return this == X ? Vector3D.PLUS_I : this == Y ? Vector3D.PLUS_J : Vector3D.PLUS_K;
  }

  /** A vector of the file, in our axes. */
  public Vector3D ours(Vector3D its) {
    return switch (this) {
      case X -> its;
      case Y -> new Vector3D(its.getY(), -its.getX(), its.getZ());
      case Z -> new Vector3D(its.getZ(), its.getY(), -its.getX());
    };
  }

  /** A direction in our axes, from its angles in the file. */
  public Direction ours(double azimuthDeg, double elevationDeg) {
    if (this == X && Math.abs(elevationDeg) <= 90) {
      return Direction.ofDegrees(azimuthDeg, elevationDeg);
    }
    Vector3D unit = ours(new Vector3D(Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg)));
    return new Direction(
        Math.atan2(unit.getY(), unit.getX()),
        Math.atan2(unit.getZ(), Math.hypot(unit.getX(), unit.getY())));
  }

  /** Samples in some of our directions. */
  public static Samples samples(
      List<Direction> directions,
      ComplexMatrix responses,
      Optional<double[][]> positions,
      double misfit) {
    return new Samples(
        directions.stream().mapToDouble(Direction::azimuthDeg).toArray(),
        Optional.of(directions.stream().mapToDouble(Direction::elevationDeg).toArray()),
        responses,
        positions,
        misfit);
  }

  /** Which frame was taken, and where the array sends if that is elsewhere. */
  public String note(List<Direction> directions, ComplexMatrix responses) {
    Dense all = Dense.of(responses);
    Vector3D pull = Vector3D.ZERO;
    double total = Double.MIN_NORMAL;
    for (int k = 0; k < all.columns; k++) {
      pull =
          pull.add(
              all.energy(k),
              new Vector3D(directions.get(k).azimuthRad(), directions.get(k).elevationRad()));
      total += all.energy(k);
    }
    Vector3D mean = pull.scalarMultiply(1 / total);

    return "facing the file's +"
        + Checks.label(this)
        + Stream.of(values())
            .filter(
                other ->
                    other != this
                        && ours(other.axis()).dotProduct(mean) > Math.max(0.5, mean.getX()))
            .map(
                other ->
                    ", but most power goes towards its +"
                        + Checks.label(other)
                        + ", which --boresight "
                        + Checks.label(other)
                        + " would face")
            .findFirst()
            .orElse("");
  }
}
