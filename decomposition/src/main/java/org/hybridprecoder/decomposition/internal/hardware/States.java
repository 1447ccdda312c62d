package org.hybridprecoder.decomposition.internal.hardware;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;

/** What a phase shifter can multiply its signal by. Implementations are immutable. */
public interface States {
  /** The number of states, or 0 if the shifter takes any phase. */
  int levels();

  /** Whether there are finitely many. */
  default boolean finite() {
    return levels() > 0;
  }

  /** The RMS size of the states. */
  double gain();

  /** Whether all states have the same size. */
  boolean isFlat();

  /**
   * The code of the state z with the largest Re(conj(want) z) − penalty |z|²/2. At a penalty of 1
   * that is the nearest state. There must be finitely many.
   */
  int best(double wantRe, double wantIm, double penalty);

  /** Writes that state at one index of two arrays. */
  default void best(
      double wantRe, double wantIm, double penalty, double[] outRe, double[] outIm, int index) {
    put(best(wantRe, wantIm, penalty), outRe, outIm, index);
  }

  /** Writes the state of a code at one index of two arrays. */
  void put(int code, double[] outRe, double[] outIm, int index);

  /** The phase of a code, in degrees from 0 up to but not including 360. */
  double phaseDeg(int code);

  /** Writes the state that stands best for a number's phase at one index of two arrays. */
  void round(double re, double im, double[] outRe, double[] outIm, int index);

  /** Overwrites every entry of a column with the state that stands best for its phase. */
  default void round(double[] re, double[] im) {
    for (int r = 0; r < re.length; r++) {
      round(re[r], im[r], re, im, r);
    }
  }

  /** Overwrites every entry of a matrix with the state that stands best for its phase. */
  default Dense round(Dense matrix) {
    for (int c = 0; c < matrix.columns; c++) {
      round(matrix.re[c], matrix.im[c]);
    }
    return matrix;
  }

  /** Independent, uniformly drawn states. */
  default Dense random(int rows, int columns, RandomGenerator random) {
    Dense phasors = new Dense(rows, columns);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        draw(random, phasors.re[c], phasors.im[c], r);
      }
    }
    return phasors;
  }

  /** Writes one uniformly drawn state at an index of two arrays. */
  default void draw(RandomGenerator random, double[] outRe, double[] outIm, int index) {
    if (finite()) {
      put(random.nextInt(levels()), outRe, outIm, index);
    } else {
      round(random.nextGaussian(), random.nextGaussian(), outRe, outIm, index);
    }
  }
}
