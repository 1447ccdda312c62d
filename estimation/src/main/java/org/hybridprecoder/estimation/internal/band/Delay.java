package org.hybridprecoder.estimation.internal.band;

import org.apache.commons.math3.util.FastMath;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * What an unknown delay does to stacked pilots: it turns each tone in proportion to its offset.
 * Delays count in radians across the whole band. Not thread-safe.
 */
public final class Delay {
  /** Newton's steps towards the best delay end below this size. Near it they take two or three. */
  private static final double SETTLED = 1e-7;

  private static final int MOST_STEPS = 10;

  private final Tones tones;
  private final int pilots;

  /** t: the change of the last pilots with the delay, across themselves. */
  private final Dense tangent;

  /** The offset at the centre of their energy. */
  private double centre;

  /**
   * Of the last pair: each tone's inner product, the sums of those at the best delay times the
   * offsets' powers 0, 1 and 2, and the curvature there.
   */
  private final Dense products;

  private final Dense moments = new Dense(3, 1);
  private double bend;

  /** For so many pilots at each tone. */
  public Delay(Tones tones, int pilots) {
    this.tones = tones;
    this.pilots = pilots;
    products = new Dense(tones.count(), 1);
    tangent = new Dense(tones.count() * pilots, 1);
  }

  /** Takes the pilots in a matrix's first column. */
  public void of(Dense sample) {
    double moment = 0;
    for (int row = 0; row < sample.rows; row++) {
      moment +=
          tones.offset(row / pilots)
              * (sample.re[0][row] * sample.re[0][row] + sample.im[0][row] * sample.im[0][row]);
    }
    centre = moment / (sample.energy(0) + Double.MIN_NORMAL);
    addTurned(tangent.clear(), 0, 1, sample, 0);
  }

  /** The rate at which a tone's phase changes with the delay, against that of the centre. */
  public double rate(int tone) {
    return tones.offset(tone) - centre;
  }

  /**
   * Adds a multiple of a column's change with the delay to another column. The adjoint has the
   * opposite factor.
   */
  public void addTurned(Dense to, int column, double factor, Dense from, int source) {
    for (int row = 0; row < to.rows; row++) {
      double rate = factor * rate(row / pilots);
      to.re[column][row] -= rate * from.im[source][row];
      to.im[column][row] += rate * from.re[source][row];
    }
  }

  /** Takes the multiple of t out of a column that leaves least, and returns it. */
  public double takeOut(Dense vectors, int column) {
    double delay =
        tangent.inner(0, vectors, column).getReal() / (tangent.energy(0) + Double.MIN_NORMAL);
    vectors.addColumn(column, -delay, 0, tangent, 0);
    return delay;
  }

  /** The delay near 0 at which a pair's second column is likest its first. */
  public double between(Dense pair) {
    double[] re = products.clear().re[0];
    double[] im = products.im[0];
    for (int q = 0, row = 0; q < re.length; q++) {
      for (int m = 0; m < pilots; m++, row++) {
        re[q] += pair.re[0][row] * pair.re[1][row] + pair.im[0][row] * pair.im[1][row];
        im[q] += pair.re[0][row] * pair.im[1][row] - pair.im[0][row] * pair.re[1][row];
      }
    }
    double delay = 0;
    for (int count = 0; count < MOST_STEPS; count++) {
      double slope = slopeAt(delay);
      // A main lobe is 2π wide on either side.
      double step =
          Math.abs(slope) < Math.PI * bend ? slope / bend : Math.signum(slope) * Math.PI / 2;
      delay += step;
      if (Math.abs(step) < SETTLED) {
        break;
      }
    }
    return delay;
  }

  /** Half the derivative of |Σ z exp(j u τ)|², for the products z at the offsets u. */
  private double slopeAt(double delay) {
    double[] re = moments.clear().re[0];
    double[] im = moments.im[0];
    for (int q = 0; q < products.rows; q++) {
      double u = tones.offset(q);
      double cos = FastMath.cos(u * delay);
      double sin = FastMath.sin(u * delay);
      double real = cos * products.re[0][q] - sin * products.im[0][q];
      double imaginary = cos * products.im[0][q] + sin * products.re[0][q];
      for (int order = 0; order < re.length; order++, real *= u, imaginary *= u) {
        re[order] += real;
        im[order] += imaginary;
      }
    }
    bend = re[0] * re[2] + im[0] * im[2] - re[1] * re[1] - im[1] * im[1];
    return im[0] * re[1] - re[0] * im[1];
  }

  /**
   * Completes a gradient by a pair that stands at its best delay, since that delay moves with the
   * pair.
   */
  public void addGradient(Dense pair, Dense byPair) {
    between(pair);
    double byDelay = 0;
    for (int row = 0; row < pair.rows; row++) {
      byDelay +=
          tones.offset(row / pilots)
              * (byPair.im[1][row] * pair.re[1][row] - byPair.re[1][row] * pair.im[1][row]);
    }
    for (int row = 0; row < pair.rows && bend > 0; row++) {
      double u = tones.offset(row / pilots);
      double re = byDelay / bend * (u * moments.im[0][0] - moments.im[0][1]);
      double im = byDelay / bend * (u * moments.re[0][0] - moments.re[0][1]);
      byPair.re[0][row] += re * pair.re[1][row] - im * pair.im[1][row];
      byPair.im[0][row] += re * pair.im[1][row] + im * pair.re[1][row];
      byPair.re[1][row] += re * pair.re[0][row] + im * pair.im[0][row];
      byPair.im[1][row] += re * pair.im[0][row] - im * pair.re[0][row];
    }
  }

  /** Delays one column in place. */
  public void apply(Dense vectors, int column, double delay) {
    for (int tone = 0; tone < tones.count(); tone++) {
      double cos = Math.cos(tones.offset(tone) * delay);
      double sin = Math.sin(tones.offset(tone) * delay);
      for (int row = tone * pilots; row < (tone + 1) * pilots; row++) {
        double re = vectors.re[column][row];
        double im = vectors.im[column][row];
        vectors.set(row, column, cos * re - sin * im, cos * im + sin * re);
      }
    }
  }
}
