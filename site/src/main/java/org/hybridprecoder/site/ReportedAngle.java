package org.hybridprecoder.site;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathUtils;
import org.hybridprecoder.core.array.Direction;

/**
 * An angle that a station reports. Its error r follows Student's law of ν degrees and the scale s:
 * ℓ = −((ν + 1)/2) ln(1 + r²/νs²).
 */
record ReportedAngle(Source source, double angleRad, double scaleRad) implements Evidence {
  /** The scale until it is learnt: about that of Bluetooth anchors in a room. */
  static final double USUAL_RAD = Math.toRadians(5);

  /**
   * ν. Echoes give long tails. On two layouts of Bluetooth anchors, 2 to 5 did about equally well.
   */
  private static final int FREEDOM = 4;

  private static final double MEDIAN =
      new TDistribution(FREEDOM).inverseCumulativeProbability(0.75);

  /** Of a station's repeats. Their errors are mostly shared, so their median counts as one. */
  static ReportedAngle of(Source source, double[] anglesRad) {
    double middle =
        Math.atan2(
            Arrays.stream(anglesRad).map(Math::sin).sum(),
            Arrays.stream(anglesRad).map(Math::cos).sum());
    double[] unwrapped =
        Arrays.stream(anglesRad).map(angle -> MathUtils.normalizeAngle(angle, middle)).toArray();
    return new ReportedAngle(source, new Median().evaluate(unwrapped), USUAL_RAD);
  }

  private static double law(double scales) {
    return -(FREEDOM + 1) / 2.0 * Math.log(1 + scales * scales / FREEDOM);
  }

  @Override
  public double[] log(Tile tile) {
    Direction[] directions = tile.directions(source.station());
    double[] logs = new double[directions.length];
    Arrays.setAll(logs, k -> log(directions[k]));
    return logs;
  }

  @Override
  public double log(Direction direction) {
    double own =
        source.kind() == Source.Kind.AZIMUTH ? direction.azimuthRad() : direction.elevationRad();
    return law(MathUtils.normalizeAngle(own - angleRad, 0) / scaleRad);
  }

  @Override
  public Evidence widened(double factor) {
    return new ReportedAngle(source, angleRad, scaleRad * Math.sqrt(factor));
  }

  @Override
  public int angles() {
    return 1;
  }

  @Override
  public double usualSurprise() {
    return -2 * law(MEDIAN);
  }
}
