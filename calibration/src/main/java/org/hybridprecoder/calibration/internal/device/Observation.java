package org.hybridprecoder.calibration.internal.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Seeds;

/**
 * One snapshot at a known direction, at any scale. Single precision halves the memory of a long
 * sweep, and is far finer than any reading.
 *
 * @param point the azimuth and the elevation, in radians
 * @param values each beam's size; or each real part, and then each imaginary one. NaN is missing
 * @param complex which of the two
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record Observation(double[] point, float[] values, boolean complex) {
  /** From values of any size. */
  public static Observation of(double[] point, double[] values, boolean complex) {
    double largest = Double.MIN_NORMAL;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    float[] scaled = new float[values.length];
    for (int c = 0; c < values.length; c++) {
      scaled[c] = (float) (values[c] / largest);
    }
    return new Observation(point, scaled, complex);
  }

  /** The number of beams. */
  public int beams() {
    return values.length / (complex ? 2 : 1);
  }

  /** Whether a beam has a reading. */
  public boolean heard(int beam) {
    return !Float.isNaN(values[beam]);
  }

  /** The real parts, or the sizes. */
  public double[] real() {
    return IntStream.range(0, beams()).mapToDouble(m -> values[m]).toArray();
  }

  /** The imaginary parts, or zeros. */
  public double[] imaginary() {
    return IntStream.range(0, beams())
        .mapToDouble(m -> complex ? values[beams() + m] : 0)
        .toArray();
  }

  /** These readings, placed at another azimuth. */
  public Observation at(double azimuthRad) {
    return azimuthRad == point[0]
        ? this
        : new Observation(new double[] {azimuthRad, point[1]}, values, complex);
  }

  /** The readings of only some beams. */
  public Observation only(List<Integer> some) {
    if (some.size() == beams()) {
      return this;
    }
    float[] kept = new float[some.size() * (complex ? 2 : 1)];
    for (int c = 0; c < kept.length; c++) {
      kept[c] = values[some.get(c % some.size()) + c / some.size() * beams()];
    }
    return new Observation(point, kept, complex);
  }

  /** The sizes as a user would report them: NaN but for the strongest few of the sent beams. */
  double[] strongest(List<Integer> sent, int count) {
    double[] report = new double[beams()];
    Arrays.fill(report, Double.NaN);
    sent.stream()
        .filter(this::heard)
        .sorted(Comparator.comparingDouble(beam -> -values[beam]))
        .limit(count)
        .forEach(beam -> report[beam] = values[beam]);
    return report;
  }

  /**
   * At most so many of some rows, in their order. They are drawn at random, since every n-th row of
   * a grid can lie on a few lines.
   */
  public static List<Observation> sample(List<Observation> all, int most) {
    RandomGenerator random = Seeds.stream(0, 0);
    List<Observation> some = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      if (random.nextInt(all.size() - k) < most - some.size()) {
        some.add(all.get(k));
      }
    }
    return some;
  }
}
