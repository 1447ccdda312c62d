package org.hybridprecoder.core.internal.number;

/** Arithmetic on the circle. */
public final class Angles {
  private Angles() {}

  /** The angle between two directions, the short way round. */
  public static double apart(double firstRad, double secondRad) {
    return Math.abs(Math.IEEEremainder(firstRad - secondRad, 2 * Math.PI));
  }
}
