package org.hybridprecoder.core.internal.number;

/** Arithmetic on the circle. */
public final class Angles {
  private Angles() {}

  /** The angle between two directions, the short way round. */
  public static double apart(double firstRad, double secondRad) {
    double apart = Math.abs(firstRad - secondRad);
    return apart <= Math.PI ? apart : Math.abs(Math.IEEEremainder(apart, 2 * Math.PI));
  }
}
