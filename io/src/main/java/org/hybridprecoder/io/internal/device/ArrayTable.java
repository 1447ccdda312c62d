package org.hybridprecoder.io.internal.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.AzimuthScan;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.number.Numbers;

/** Writes array.csv: a fitted array's responses, as a measured array's reader takes them. */
final class ArrayTable {
  /**
   * The model holds beyond the sweep too, if less well, and a design needs to know where its beams
   * end.
   */
  private static final double BEYOND_DEG = 30;

  /** But not where the elements have fallen to this share of their power at the sweep's edge. */
  private static final double FADED = 0.1;

  /**
   * The lines lie at most this share of a beamwidth apart, for one angle and for two, at a round
   * step.
   */
  private static final double[] STEP = {1.0 / 8, 1.0 / 4};

  private static final double[] ROUND_STEPS_DEG = {2, 1, 0.5, 0.25, 0.1, 0.05, 0.025, 0.01};

  private ArrayTable() {}

  /** Finite even for an exact array. */
  static double misfitDb(AntennaArray array) {
    return 10 * Math.log10(Response.misfit(array) + 1e-30);
  }

  static String of(AntennaArray array, List<UserRegion> regions) {
    int dimension = regions.get(0).dimension();
    double step =
        Arrays.stream(ROUND_STEPS_DEG)
            .filter(own -> own <= STEP[dimension - 1] * Math.toDegrees(array.beamwidthRad()))
            .findFirst()
            .orElse(0.01);
    StringBuilder table =
        new StringBuilder("# misfit_db " + Numbers.rounded(misfitDb(array), 3) + "\n")
            .append(dimension == 1 ? "azimuth_deg" : "azimuth_deg,elevation_deg");
    IntStream.range(0, array.size())
        .forEach(n -> table.append(",re").append(n).append(",im").append(n));
    long first = furthest(array, (long) Math.ceil(edge(regions, 0, -1) / step), -1, step);
    long last =
        Math.min(
            first + Math.round(360 / step) - 1,
            furthest(array, (long) Math.floor(edge(regions, 0, 1) / step), 1, step));
    long lowest =
        dimension == 1
            ? 0
            : (long) Math.max(Math.floor(edge(regions, 1, -1) / step), Math.ceil(-89.9 / step));
    long highest =
        dimension == 1
            ? 0
            : (long) Math.min(Math.ceil(edge(regions, 1, 1) / step), Math.floor(89.9 / step));
    for (long row = lowest; row <= highest; row++) {
      for (long k = first; k <= last; k++) {
        if (Response.isKnown(array, Math.toRadians(k * step))) {
          table
              .append('\n')
              .append(Numbers.rounded(k * step, 7))
              .append(dimension == 1 ? "" : "," + Numbers.rounded(row * step, 7));
          ComplexMatrix response =
              dimension == 1
                  ? array.steering(Math.toRadians(k * step))
                  : array.steering(Direction.ofDegrees(k * step, row * step));
          IntStream.range(0, array.size())
              .forEach(
                  n ->
                      table
                          .append(',')
                          .append((float) response.real(n, 0))
                          .append(',')
                          .append((float) response.imaginary(n, 0)));
        }
      }
    }
    return table.append('\n').toString();
  }

  /** The lowest or the highest angle of all regions. */
  private static double edge(List<UserRegion> regions, int axis, int way) {
    return way
        * regions.stream()
            .map(own -> own.spans().get(axis))
            .mapToDouble(span -> way < 0 ? -span.fromDeg() : span.toDeg())
            .max()
            .orElseThrow();
  }

  /** In steps, from an edge on. */
  private static long furthest(AntennaArray array, long edge, int way, double stepDeg) {
    LongToDoubleFunction power =
        k ->
            isKnown(array, k * stepDeg)
                ? Math.pow(array.steering(Math.toRadians(k * stepDeg)).norm(), 2)
                : 0;
    long k = edge;
    while (Math.abs(k - edge) * stepDeg < BEYOND_DEG
        && power.applyAsDouble(k + way) > FADED * power.applyAsDouble(edge)) {
      k += way;
    }
    return k;
  }

  private static boolean isKnown(AntennaArray array, double azimuthDeg) {
    return array.coverage().widthRad() > 2 * Math.PI - 1e-6
        || AzimuthScan.isCovered(array, Math.toRadians(azimuthDeg));
  }
}
