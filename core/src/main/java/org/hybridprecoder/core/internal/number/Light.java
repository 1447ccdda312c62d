package org.hybridprecoder.core.internal.number;

/** The speed of light. */
public final class Light {
  public static final double METRES_PER_NS = 0.299792458;

  private Light() {}
}
