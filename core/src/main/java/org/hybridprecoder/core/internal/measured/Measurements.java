package org.hybridprecoder.core.internal.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Measured responses in order of angle, with repeats averaged. The angles run on from the largest
 * gap around the circle, so 350 and 10 are neighbours.
 *
 * @param responses a column for each angle
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Measurements(double[] anglesDeg, Dense responses) {
  /** Angles closer than this are one angle, written twice with different rounding. */
  public static final double SAME_DEG = 0.0051;

  public static Measurements of(double[] anglesDeg, Dense responses) {
    double[] wrapped =
        Arrays.stream(anglesDeg)
            .map(angle -> Math.IEEEremainder(Checks.range("measured angle", angle, -720, 720), 360))
            .toArray();
    double[] sorted = Arrays.stream(wrapped).sorted().toArray();
    int afterGap = 0;
    for (int k = 1; k < sorted.length; k++) {
      double largest =
          afterGap == 0
              ? sorted[0] + 360 - sorted[sorted.length - 1]
              : sorted[afterGap] - sorted[afterGap - 1];
      afterGap = sorted[k] - sorted[k - 1] > largest ? k : afterGap;
    }
    double first = sorted[afterGap];
    double last = afterGap == 0 ? sorted[sorted.length - 1] : sorted[afterGap - 1] + 360;
    double shift = first + last > 360 ? -360 : 0;
    Arrays.setAll(wrapped, k -> wrapped[k] + (wrapped[k] < first ? 360 : 0) + shift);

    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, wrapped.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> wrapped[k]))
        .forEachOrdered(
            k -> {
              if (groups.isEmpty()
                  || wrapped[k] - wrapped[groups.get(groups.size() - 1).get(0)] > SAME_DEG) {
                groups.add(new ArrayList<>());
              }
              groups.get(groups.size() - 1).add(k);
            });
    Dense means = new Dense(responses.rows, groups.size());
    for (int g = 0; g < groups.size(); g++) {
      for (int k : groups.get(g)) {
        means.addColumn(g, 1.0 / groups.get(g).size(), 0, responses, k);
      }
    }
    return new Measurements(
        groups.stream()
            .mapToDouble(
                group -> group.stream().mapToDouble(k -> wrapped[k]).average().orElseThrow())
            .toArray(),
        means);
  }

  public double firstDeg() {
    return anglesDeg[0];
  }

  public double lastDeg() {
    return anglesDeg[anglesDeg.length - 1];
  }

  /** Whether the gap that closes the circle is like any other. */
  public boolean fullCircle() {
    return firstDeg() + 360 - lastDeg()
        <= Math.min(30, 8 * (lastDeg() - firstDeg()) / anglesDeg.length);
  }

  /** The steps between neighbouring angles that are wider than this, each by its two ends. */
  public List<double[]> gaps(double widestDeg) {
    List<double[]> gaps = new ArrayList<>();
    for (int k = 0; k < anglesDeg.length - (fullCircle() ? 0 : 1); k++) {
      double next = k + 1 < anglesDeg.length ? anglesDeg[k + 1] : firstDeg() + 360;
      if (next - anglesDeg[k] > widestDeg) {
        double turn = next > 360 ? 360 : 0;
        gaps.add(new double[] {anglesDeg[k] - turn, next - turn});
      }
    }
    return gaps;
  }

  public FourierFit fit() {
    // A period longer than the data lets the series leave both ends freely.
    return FourierFit.of(
        Arrays.stream(anglesDeg).map(Math::toRadians).toArray(),
        responses,
        fullCircle() ? 2 * Math.PI : 1.3 * Math.toRadians(lastDeg() - firstDeg()));
  }

  /**
   * The share of the energy by which a fit misses the array itself: the noise that it follows, and
   * the residuals that neighbouring angles have in common, which are no noise.
   */
  public double misfit(FourierFit fit) {
    Dense residuals = responses.copy();
    double common = 0;
    for (int k = 0; k < anglesDeg.length; k++) {
      residuals.addColumn(k, -1, 0, fit.at(Math.toRadians(anglesDeg[k])), 0);
      common += k == 0 ? 0 : residuals.inner(k - 1, residuals, k).getReal();
    }
    return fit.error() * fit.followed() + Math.max(0, common) / responses.energy();
  }
}
