package org.hybridprecoder.decomposition.internal.hardware;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * The unit phasors that an ideal phase shifter offers, and rounding to them without trigonometry.
 */
public final class Alphabet implements States {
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

  @Override
  public int levels() {
    return levels;
  }

  @Override
  public double gain() {
    return 1;
  }

  @Override
  public boolean isFlat() {
    return true;
  }

  @Override
  public int best(double wantRe, double wantIm, double penalty) {
    return code(wantRe, wantIm);
  }

  @Override
  public void best(
      double wantRe, double wantIm, double penalty, double[] outRe, double[] outIm, int index) {
    round(wantRe, wantIm, outRe, outIm, index);
  }

  @Override
  public void put(int code, double[] outRe, double[] outIm, int index) {
    outRe[index] = cos[code];
    outIm[index] = sin[code];
  }

  @Override
  public double phaseDeg(int code) {
    return code * 360.0 / levels;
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

  @Override
  public void round(double[] re, double[] im) {
    if (levels == 0) {
      Kernels.normalise(re, im);
      return;
    }
    for (int r = 0; r < re.length; r++) {
      put(code(re[r], im[r]), re, im, r);
    }
  }

  /** Writes the phasor nearest to a number at one index of two arrays; 1 for zero. */
  @Override
  public void round(double re, double im, double[] outRe, double[] outIm, int index) {
    if (levels > 0) {
      put(code(re, im), outRe, outIm, index);
    } else {
      Kernels.putPhasor(re, im, outRe, outIm, index);
    }
  }
}
