package org.hybridprecoder.tracking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * What a user receives of each beam of a list, anywhere in its region: cubic interpolation in an
 * even lattice, in single precision. Immutable.
 */
final class PatternTable {
  /**
   * Nodes to a beamwidth in one angle and in two. The error is then 74 dB and 60 dB below the peak.
   */
  private static final int[] DENSITY = {8, 6};

  /** A cubic needs four. */
  private static final int TAPS = 4;

  /** Nodes times beams, which take 512 MB. */
  private static final int MOST_ENTRIES = 1 << 25;

  final ParameterSpace space;
  final Detector detector;
  final int beams;
  private final Lattice lattice;

  /** Indexed [node][beam]. */
  private final float[][] re;

  private final float[][] im;

  /** Both parts in turn, indexed [beam][node], so that a round's beams are read from the cache. */
  private final float[][] byBeam;

  PatternTable(ParameterSpace space, Detector detector, ComplexMatrix list) {
    this.space = space;
    this.detector = detector;
    beams = list.columns();
    lattice =
        Lattice.of(
            space, axis -> TAPS + (int) (DENSITY[space.dimension() - 1] * beamwidths(space, axis)));
    Checks.count(
        "beams times directions of a tracker", (long) beams * lattice.size(), 1, MOST_ENTRIES);
    re = new float[lattice.size()][beams];
    im = new float[lattice.size()][beams];
    byBeam = new float[beams][2 * lattice.size()];
    Dense transposed = Dense.of(list).transpose();
    IntStream.range(0, lattice.size())
        .parallel()
        .forEach(
            node -> {
              Dense pilots = transposed.times(space.sample(lattice.point(node)).view(0, 1));
              // Such a device's patterns are known only above a floor, which most of its beams lie
              // on.
              double floor =
                  detector == Detector.LEVELS_OVER_FLOOR
                      ? StatUtils.percentile(pilots.re[0], 25)
                      : 0;
              for (int beam = 0; beam < beams; beam++) {
                re[node][beam] = (float) (pilots.re[0][beam] - floor);
                im[node][beam] = (float) pilots.im[0][beam];
                byBeam[beam][2 * node] = re[node][beam];
                byBeam[beam][2 * node + 1] = im[node][beam];
              }
            });
  }

  /** The region's width along an axis. */
  static double beamwidths(ParameterSpace space, int axis) {
    ParameterSpace.Coordinate own = space.coordinates().get(axis);
    return own.width() / own.beamwidth();
  }

  /** Reads the table at one point after another. Not thread-safe. */
  final class Reader {
    private final int[] nodes = new int[lattice.dimension() == 1 ? TAPS : TAPS * TAPS];
    private final float[] weights = new float[nodes.length];
    private final float[] plainRe = new float[beams];
    private final float[] plainIm = new float[beams];

    /** Lagrange's weights of the nodes around a point. */
    Reader at(Point point) {
      nodes[0] = 0;
      weights[0] = 1;
      for (int axis = 0, known = 1; axis < lattice.dimension(); axis++, known *= TAPS) {
        double place = (point.along(axis) - lattice.low(axis)) / lattice.step(axis);
        int first = Math.max(0, Math.min(lattice.count(axis) - TAPS, (int) place - 1));
        float t = (float) (place - first);
        for (int k = 0; k < known; k++) {
          float weight = weights[k];
          weights[k] = -weight * (t - 1) * (t - 2) * (t - 3) / 6;
          weights[k + known] = weight * t * (t - 2) * (t - 3) / 2;
          weights[k + 2 * known] = -weight * t * (t - 1) * (t - 3) / 2;
          weights[k + 3 * known] = weight * t * (t - 1) * (t - 2) / 6;
          for (int tap = TAPS - 1; tap >= 0; tap--) {
            nodes[k + tap * known] = nodes[k] + (first + tap) * lattice.stride(axis);
          }
        }
      }
      return this;
    }

    /** Overwrites a column with the pilots of some beams. */
    void some(int[] sent, Dense pilots) {
      for (int m = 0; m < sent.length; m++) {
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < nodes.length; k++) {
          real += weights[k] * byBeam[sent[m]][2 * nodes[k]];
          imaginary += weights[k] * byBeam[sent[m]][2 * nodes[k] + 1];
        }
        pilots.set(m, 0, real, imaginary);
      }
    }

    /** Overwrites two rows with the pilots of all beams, times a factor. */
    void all(float byReal, float byImaginary, float[] real, float[] imaginary) {
      interpolate(re, plainRe);
      interpolate(im, plainIm);
      mix(byReal, plainRe, -byImaginary, plainIm, real);
      mix(byImaginary, plainRe, byReal, plainIm, imaginary);
    }

    private void interpolate(float[][] rows, float[] sum) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < nodes.length; k += 2) {
        add(sum, weights[k], rows[nodes[k]], weights[k + 1], rows[nodes[k + 1]]);
      }
    }

    private static void mix(float a, float[] x, float b, float[] y, float[] sum) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] = a * x[k] + b * y[k];
      }
    }

    private static void add(float[] sum, float a, float[] x, float b, float[] y) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += a * x[k] + b * y[k];
      }
    }
  }
}
