package org.hybridprecoder.decomposition.internal.hardware;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;

/** The unit phasors that a phase shifter offers, and rounding to them without trigonometry. */
public final class Alphabet {
  private static final Map<OptionalInt, Alphabet> BUILT = new ConcurrentHashMap<>();

  /** 2^B, or 0 for infinite resolution. */
  private final int levels;

  private final double[] cos;
  private final double[] sin;

  /**
   * Within the first octant: for each cell of the tangent, the code at its lower end, and the
   * tangent at which the next code begins.
   */
  private final int[] cellCode;

  private final double[] cellEdge;

  private Alphabet(OptionalInt bits) {
    levels = bits.isPresent() ? 1 << bits.getAsInt() : 0;
    double step = 2 * Math.PI / levels;
    cos =
        IntStream.range(0, levels)
            .mapToDouble(code -> exactOnAxes(Math.cos(code * step)))
            .toArray();
    sin =
        IntStream.range(0, levels)
            .mapToDouble(code -> exactOnAxes(Math.sin(code * step)))
            .toArray();
    // A cell is 4 / levels wide, and edges lie at least 2π / levels apart, so it holds at most one.
    int cells = levels / 4;
    cellCode =
        IntStream.rangeClosed(0, cells)
            .map(cell -> (int) Math.round(Math.atan((double) cell / cells) / step))
            .toArray();
    cellEdge = Arrays.stream(cellCode).mapToDouble(code -> Math.tan((code + 0.5) * step)).toArray();
  }

  private static double exactOnAxes(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  /** The shared alphabet of a shifter with so many bits; none stands for any phase. */
  public static Alphabet of(OptionalInt bits) {
    return BUILT.computeIfAbsent(bits, Alphabet::new);
  }

  /** Whether there are finitely many phases. */
  public boolean finite() {
    return levels > 0;
  }

  /** 2^B, or 0 for infinite resolution. */
  public int levels() {
    return levels;
  }

  /** The code of the phase nearest to a number's; 0 for zero. The alphabet must be finite. */
  public int code(double re, double im) {
    if (levels == 2) {
      return re < 0 ? 1 : 0;
    }
    if (levels == 4) {
      int behind = re + im < 0 ? 1 : 0;
      int left = re - im < 0 ? 1 : 0;
      return 2 * behind + (behind ^ left);
    }
    double x = Math.abs(re);
    double y = Math.abs(im);
    boolean steep = y > x;
    double tangent = (steep ? x : y) / ((steep ? y : x) + Double.MIN_NORMAL);
    int cell = (int) (tangent * (levels >> 2));
    int code = cellCode[cell] + (tangent > cellEdge[cell] ? 1 : 0);
    code = steep ? (levels >> 2) - code : code;
    code = re < 0 ? (levels >> 1) - code : code;
    return (im < 0 ? -code : code) & (levels - 1);
  }

  /** Writes the phasor nearest to a number at one index of two arrays; 1 for zero. */
  public void round(double re, double im, double[] outRe, double[] outIm, int index) {
    if (levels > 0) {
      int code = code(re, im);
      outRe[index] = cos[code];
      outIm[index] = sin[code];
    } else {
      double energy = re * re + im * im;
      double scale = 1 / Math.sqrt(energy);
      outRe[index] = energy > 1e-290 ? re * scale : 1;
      outIm[index] = energy > 1e-290 ? im * scale : 0;
    }
  }

  /** Overwrites every entry of a matrix with its nearest phasor. */
  public Dense round(Dense matrix) {
    for (int c = 0; c < matrix.columns; c++) {
      double[] re = matrix.re[c];
      double[] im = matrix.im[c];
      for (int r = 0; r < matrix.rows; r++) {
        round(re[r], im[r], re, im, r);
      }
    }
    return matrix;
  }

  /** Independent, uniformly drawn phasors. */
  public Dense random(int rows, int columns, RandomGenerator random) {
    Dense phasors = new Dense(rows, columns);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        draw(random, phasors.re[c], phasors.im[c], r);
      }
    }
    return phasors;
  }

  /** Writes one uniformly drawn phasor at an index of two arrays. */
  public void draw(RandomGenerator random, double[] outRe, double[] outIm, int index) {
    if (levels > 0) {
      int code = random.nextInt(levels);
      outRe[index] = cos[code];
      outIm[index] = sin[code];
    } else {
      round(random.nextGaussian(), random.nextGaussian(), outRe, outIm, index);
    }
  }
}
