package org.hybridprecoder.readers.internal.array;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;

/** The component of a pattern file's field that the user receives. */
public enum Polarisation {
  /** Ludwig's third definition, along the file's x, y or z at the boresight. */
  X,
  Y,
  Z,

  /** The file's own components. */
  THETA,
  PHI,

  /** Circular, by the IEEE's hands. */
  RHCP,
  LHCP;

  /** The two of Ludwig's third definition that a boresight has. */
  static List<Polarisation> linear(Boresight boresight) {
    return Stream.of(X, Y, Z).filter(own -> !own.name().equals(boresight.name())).toList();
  }

  /** The factors on E_θ and E_φ in one direction of the file. */
  Complex[] factors(Boresight boresight, double thetaRad, double phiRad) {
    if (this == THETA || this == PHI) {
      return new Complex[] {new Complex(this == THETA ? 1 : 0), new Complex(this == PHI ? 1 : 0)};
    }
    if (this == RHCP || this == LHCP) {
      // The second axis is a quarter turn on from the first, about the boresight.
      Vector3D first = Boresight.valueOf(linear(boresight).get(0).name()).axis();
      Complex[] along = ludwig(first, boresight, thetaRad, phiRad);
      Complex[] across = ludwig(boresight.axis().crossProduct(first), boresight, thetaRad, phiRad);
      return IntStream.range(0, 2)
          .mapToObj(
              k ->
                  along[k]
                      .add(across[k].multiply(this == RHCP ? Complex.I : Complex.I.negate()))
                      .divide(Math.sqrt(2)))
          .toArray(Complex[]::new);
    }
    if (!linear(boresight).contains(this)) {
      throw BadInputException.of(
          "polarisation",
          Checks.label(this),
          "another than the boresight, along which no wave has a field");
    }
    return ludwig(Boresight.valueOf(name()).axis(), boresight, thetaRad, phiRad);
  }

  /**
   * A vector across the boresight, carried along the great circle to a direction. Straight behind
   * it is not defined, and stays as it is.
   */
  private static Complex[] ludwig(
      Vector3D reference, Boresight boresight, double thetaRad, double phiRad) {
    Vector3D unit = new Vector3D(phiRad, Math.PI / 2 - thetaRad);
    Vector3D carried =
        reference.subtract(
            unit.dotProduct(reference) / Math.max(1e-9, 1 + unit.dotProduct(boresight.axis())),
            unit.add(boresight.axis()));
    return new Complex[] {
      new Complex(carried.dotProduct(new Vector3D(phiRad, -thetaRad))),
      new Complex(carried.dotProduct(new Vector3D(phiRad + Math.PI / 2, 0)))
    };
  }
}
