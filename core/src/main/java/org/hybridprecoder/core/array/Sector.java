package org.hybridprecoder.core.array;

import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The closed interval of azimuths in which one user lies. A sector across the back of a circular
 * array is written 170..190.
 *
 * @param fromDeg the lower edge, in degrees
 * @param toDeg the upper edge, in degrees
 */
public record Sector(double fromDeg, double toDeg) implements UserRegion {
  /** Refuses an empty, reversed or more than full sector. */
  public Sector {

    if (!(Math.abs(fromDeg) <= 360 && Math.abs(toDeg) <= 360 && toDeg - fromDeg <= 360)) {
      throw BadInputException.of(
          "sector", text(fromDeg, toDeg), "edges from -360 to 360 degrees, at most 360 apart");
    }
    if (!(fromDeg < toDeg)) {
      throw BadInputException.of(
          "sector",
          text(fromDeg, toDeg),
          "LOW..HIGH with LOW below HIGH (across 180, write 170..190)");
    }
  }

  @Override
  public Sector azimuths() {
    return this;
  }

  /** The lower edge, in radians. */
  public double fromRad() {
    return Math.toRadians(fromDeg);
  }

  /** The upper edge, in radians. */
  public double toRad() {
    return Math.toRadians(toDeg);
  }

  /** The width, in radians. */
  public double widthRad() {
    return toRad() - fromRad();
  }

  /** Whether an angle lies between the edges, as they are written. */
  public boolean contains(double angleRad) {
    return fromRad() <= angleRad && angleRad <= toRad();
  }

  /** Evenly spaced angles in radians, both edges among them. */
  public double[] samplesRad(int count) {
    Checks.count("samples", count, 2, Integer.MAX_VALUE);
    return IntStream.range(0, count)
        .mapToDouble(k -> k == count - 1 ? toRad() : fromRad() + k * widthRad() / (count - 1))
        .toArray();
  }

  @Override
  public String toString() {
    return text(fromDeg, toDeg);
  }

  private static String text(double fromDeg, double toDeg) {
    return Numbers.plain(fromDeg) + ".." + Numbers.plain(toDeg);
  }
}
