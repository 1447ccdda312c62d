package org.hybridprecoder.io.internal.report.page;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * One side of an inline picture.
 *
 * @param label with the unit
 * @param least the finest step between its ticks, such as 1 for a count
 */
public record Axis(String label, double low, double high, double least) {
  /** Of any real numbers. */
  public Axis(String label, double low, double high) {
    this(label, low, high, 0);
  }

  /** Of an angle, between two in radians. */
  public static Axis ofAngle(String name, double lowRad, double highRad) {
    return new Axis(name + " (deg)", Math.toDegrees(lowRad), Math.toDegrees(highRad));
  }

  public double span() {
    return high - low;
  }

  /** How far along it a value lies, from 0 to 1. */
  public double share(double value) {
    return (value - low) / span();
  }

  /** The value at such a share. */
  public double at(double share) {
    return low + share * span();
  }

  /** Up to about so many round values, at a step of 1, 2 or 5 times a power of ten. */
  public List<Double> ticks(int most) {
    double rough = Math.max(least, span() / most);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade * DoubleStream.of(1, 2, 5).filter(own -> own * decade >= rough).min().orElse(10);
    // A tick on an end stays in spite of rounding.
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
        .mapToObj(k -> k * step)
        .toList();
  }
}
