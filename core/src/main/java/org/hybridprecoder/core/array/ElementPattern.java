package org.hybridprecoder.core.array;

/**
 * The field pattern of each element. Elements face +x, or outwards on a {@linkplain
 * AntennaArray#circular circular} array.
 */
public enum ElementPattern {
  /** A gain of 1 in every direction. */
  ISOTROPIC("isotropic"),
  /** The cosine of the angle from boresight, with a peak of 1, and nothing behind. */
  COSINE("cosine"),
  /**
   * 3GPP TR 38.901, Table 7.3-1: 65 degrees wide at −3 dB in both planes, at most 30 dB down, with
   * a peak of 8 dBi.
   */
  TR_38_901("3gpp");

  private static final double WIDTH_RAD = Math.toRadians(65);
  private static final double DEEPEST_DB = 30;
  private static final double NEPERS_PER_DB = Math.log(10) / 20;

  private final String label;

  ElementPattern(String label) {
    this.label = label;
  }

  /** The name that a scenario gives it. */
  public String label() {
    return label;
  }

  /** The field at an azimuth from boresight, which lies between −π and π. */
  double amplitude(double offRad, double elevationRad) {
    return switch (this) {
      case ISOTROPIC -> 1;
      case COSINE -> Math.abs(offRad) < Math.PI / 2 ? Math.cos(offRad) * Math.cos(elevationRad) : 0;
      case TR_38_901 ->
          Math.exp(NEPERS_PER_DB * (8 - Math.min(DEEPEST_DB, lossDb(offRad, elevationRad))));
    };
  }

  /** Its derivative by azimuth. */
  double slope(double offRad, double elevationRad) {
    return switch (this) {
      case ISOTROPIC -> 0;
      case COSINE ->
          Math.abs(offRad) < Math.PI / 2 ? -Math.sin(offRad) * Math.cos(elevationRad) : 0;
      case TR_38_901 -> slopeOfParabola(offRad, offRad, elevationRad);
    };
  }

  /** Its derivative by elevation. */
  double rise(double offRad, double elevationRad) {
    return switch (this) {
      case ISOTROPIC -> 0;
      case COSINE -> -Math.tan(elevationRad) * amplitude(offRad, elevationRad);
      case TR_38_901 -> slopeOfParabola(elevationRad, offRad, elevationRad);
    };
  }

  /** The loss of TR 38.901 is the same parabola in either angle. */
  private double slopeOfParabola(double angleRad, double offRad, double elevationRad) {
    return lossDb(offRad, elevationRad) < DEEPEST_DB
        ? -NEPERS_PER_DB * 24 * angleRad / (WIDTH_RAD * WIDTH_RAD) * amplitude(offRad, elevationRad)
        : 0;
  }

  private static double lossDb(double offRad, double elevationRad) {
    return 12 * (offRad * offRad + elevationRad * elevationRad) / (WIDTH_RAD * WIDTH_RAD);
  }
}
