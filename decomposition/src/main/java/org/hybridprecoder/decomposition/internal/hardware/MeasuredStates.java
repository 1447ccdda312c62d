package org.hybridprecoder.decomposition.internal.hardware;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The states of a table, which may differ in gain and lie anywhere in phase. */
public final class MeasuredStates implements States {
  /** Gains that agree to this share were meant to be equal. */
  private static final double SAME = 1e-12;

  private final double[] re;
  private final double[] im;
  private final double[] halfEnergy;
  private final double gain;

  /** Takes the states in the order of their codes. */
  public MeasuredStates(List<Complex> states) {
    re = states.stream().mapToDouble(Complex::getReal).toArray();
    im = states.stream().mapToDouble(Complex::getImaginary).toArray();
    halfEnergy = states.stream().mapToDouble(state -> Math.pow(state.abs(), 2) / 2).toArray();
    gain = Math.sqrt(2 * Arrays.stream(halfEnergy).average().orElseThrow());
  }

  @Override
  public int levels() {
    return re.length;
  }

  @Override
  public double gain() {
    return gain;
  }

  @Override
  public boolean isFlat() {
    return Arrays.stream(halfEnergy).allMatch(half -> Math.abs(half / halfEnergy[0] - 1) < SAME);
  }

  @Override
  public int best(double wantRe, double wantIm, double penalty) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < re.length; code++) {
      double merit = wantRe * re[code] + wantIm * im[code] - penalty * halfEnergy[code];
      if (merit > most) {
        most = merit;
        best = code;
      }
    }
    return best;
  }

  @Override
  public void put(int code, double[] outRe, double[] outIm, int index) {
    outRe[index] = re[code];
    outIm[index] = im[code];
  }

  /** To a billionth of a degree, so that a table's 93 does not come back as 92.99999999999999. */
  @Override
  public double phaseDeg(int code) {
    return Math.rint(1e9 * (360 + Math.toDegrees(Math.atan2(im[code], re[code])))) % 360e9 / 1e9;
  }

  /** The nearest state to that phase at the RMS gain; zero counts as the phase 0. */
  @Override
  public void round(double real, double imaginary, double[] outRe, double[] outIm, int index) {
    double size = Math.hypot(real, imaginary);
    best(
        size > 0 ? real / size : 1, size > 0 ? imaginary / size : 0, 1 / gain, outRe, outIm, index);
  }
}
