package org.hybridprecoder.decomposition.internal.admm;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * One row a lane, with two vectors of two output columns held in registers. Loaded only if the JVM
 * has the incubating Vector API.
 */
final class VectorAdmmKernel implements AdmmKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int HEIGHT = 2 * LANES;

  @Override
  public int blockRows() {
    return 64;
  }

  @Override
  public void iterate(State state, int from, int to, int iterations, double settled) {
    int chains = state.gain().rows;
    int padded = chains + chains % 2;
    // For each pair of output columns and each input column: Re and Im of the two gains.
    double[] gain = new double[2 * padded * chains];
    for (int c = 0; c < chains; c++) {
      for (int k = 0; k < chains; k++) {
        gain[4 * (c / 2 * chains + k) + 2 * (c % 2)] = state.gain().re[c][k];
        gain[4 * (c / 2 * chains + k) + 2 * (c % 2) + 1] = state.gain().im[c][k];
      }
    }
    Tile offset = new Tile(padded);
    Tile pull = new Tile(padded);
    Tile auxiliary = new Tile(padded);
    Tile rounded = new Tile(padded);
    for (int first = from; first < to; first += HEIGHT) {
      int rows = Math.min(HEIGHT, to - first);
      offset.load(state.offset(), first, rows);
      pull.load(state.pull(), first, rows);
      double change = Double.POSITIVE_INFINITY;
      for (int iteration = 0; iteration < iterations && change >= settled; iteration++) {
        for (int c = 0; c < padded; c += 2) {
          multiply(offset, pull, gain, 2 * c * chains, chains, c * HEIGHT, auxiliary);
        }
        change =
            state.alphabet().levels() == 4
                ? updateOnAxes(auxiliary, pull)
                : PlainAdmmKernel.update(
                    state.alphabet(),
                    auxiliary.re,
                    auxiliary.im,
                    pull.re,
                    pull.im,
                    rounded.re,
                    rounded.im);
      }
      pull.store(state.pull(), first, rows);
      auxiliary.store(state.auxiliary(), first, rows);
    }
  }

  @Override
  public Dense product(Dense out, Dense left, Dense right) {
    // HotSpot vectorises long columns by itself.
    if (out.rows < LANES || out.rows > 48) {
      return out.assignProduct(left, right);
    }
    for (int c = 0; c < out.columns; c += 2) {
      for (int row = 0; row < out.rows; row += LANES) {
        // The last vector and the last pair of columns may overlap the ones before.
        productBlock(
            out, left, right, Math.min(row, out.rows - LANES), c, Math.min(c + 1, out.columns - 1));
      }
    }
    return out;
  }

  private static void productBlock(
      Dense out, Dense left, Dense right, int row, int first, int second) {
    double[] ar = right.re[first];
    double[] ai = right.im[first];
    double[] br = right.re[second];
    double[] bi = right.im[second];
    DoubleVector firstRe = DoubleVector.zero(SPECIES);
    DoubleVector firstIm = firstRe;
    DoubleVector secondRe = firstRe;
    DoubleVector secondIm = firstRe;
    for (int k = 0; k < left.columns; k++) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, left.re[k], row);
      DoubleVector y = DoubleVector.fromArray(SPECIES, left.im[k], row);
      firstRe = firstRe.add(x.mul(ar[k]).sub(y.mul(ai[k])));
      firstIm = firstIm.add(y.mul(ar[k]).add(x.mul(ai[k])));
      secondRe = secondRe.add(x.mul(br[k]).sub(y.mul(bi[k])));
      secondIm = secondIm.add(y.mul(br[k]).add(x.mul(bi[k])));
    }
    firstRe.intoArray(out.re[first], row);
    firstIm.intoArray(out.im[first], row);
    secondRe.intoArray(out.re[second], row);
    secondIm.intoArray(out.im[second], row);
  }

  /** Two vectors of rows from each column, column after column. */
  private static final class Tile {
    final double[] re;
    final double[] im;

    Tile(int columns) {
      re = new double[columns * HEIGHT];
      im = new double[columns * HEIGHT];
    }

    void load(Dense matrix, int first, int rows) {
      for (int c = 0; c < matrix.columns; c++) {
        System.arraycopy(matrix.re[c], first, re, c * HEIGHT, rows);
        System.arraycopy(matrix.im[c], first, im, c * HEIGHT, rows);
      }
    }

    void store(Dense matrix, int first, int rows) {
      for (int c = 0; c < matrix.columns; c++) {
        System.arraycopy(re, c * HEIGHT, matrix.re[c], first, rows);
        System.arraycopy(im, c * HEIGHT, matrix.im[c], first, rows);
      }
    }
  }

  /** Two columns of offset + pull gain. */
  private static void multiply(
      Tile offset, Tile pull, double[] gain, int firstGain, int chains, int at, Tile out) {
    DoubleVector re0 = DoubleVector.fromArray(SPECIES, offset.re, at);
    DoubleVector im0 = DoubleVector.fromArray(SPECIES, offset.im, at);
    DoubleVector re1 = DoubleVector.fromArray(SPECIES, offset.re, at + LANES);
    DoubleVector im1 = DoubleVector.fromArray(SPECIES, offset.im, at + LANES);
    DoubleVector re2 = DoubleVector.fromArray(SPECIES, offset.re, at + HEIGHT);
    DoubleVector im2 = DoubleVector.fromArray(SPECIES, offset.im, at + HEIGHT);
    DoubleVector re3 = DoubleVector.fromArray(SPECIES, offset.re, at + HEIGHT + LANES);
    DoubleVector im3 = DoubleVector.fromArray(SPECIES, offset.im, at + HEIGHT + LANES);
    for (int k = 0; k < chains; k++) {
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, pull.re, k * HEIGHT);
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, pull.im, k * HEIGHT);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, pull.re, k * HEIGHT + LANES);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, pull.im, k * HEIGHT + LANES);
      DoubleVector a0 = DoubleVector.broadcast(SPECIES, gain[firstGain + 4 * k]);
      DoubleVector b0 = DoubleVector.broadcast(SPECIES, gain[firstGain + 4 * k + 1]);
      DoubleVector minusB0 = b0.neg();
      re0 = x0.fma(a0, y0.fma(minusB0, re0));
      im0 = y0.fma(a0, x0.fma(b0, im0));
      re1 = x1.fma(a0, y1.fma(minusB0, re1));
      im1 = y1.fma(a0, x1.fma(b0, im1));
      DoubleVector a1 = DoubleVector.broadcast(SPECIES, gain[firstGain + 4 * k + 2]);
      DoubleVector b1 = DoubleVector.broadcast(SPECIES, gain[firstGain + 4 * k + 3]);
      DoubleVector minusB1 = b1.neg();
      re2 = x0.fma(a1, y0.fma(minusB1, re2));
      im2 = y0.fma(a1, x0.fma(b1, im2));
      re3 = x1.fma(a1, y1.fma(minusB1, re3));
      im3 = y1.fma(a1, x1.fma(b1, im3));
    }
    re0.intoArray(out.re, at);
    im0.intoArray(out.im, at);
    re1.intoArray(out.re, at + LANES);
    im1.intoArray(out.im, at + LANES);
    re2.intoArray(out.re, at + HEIGHT);
    im2.intoArray(out.im, at + HEIGHT);
    re3.intoArray(out.re, at + HEIGHT + LANES);
    im3.intoArray(out.im, at + HEIGHT + LANES);
  }

  /**
   * {@link PlainAdmmKernel#update} at 2 bits, where the signs of Re + Im and Re − Im give the
   * phasor.
   */
  private static double updateOnAxes(Tile auxiliary, Tile pull) {
    DoubleVector half = DoubleVector.broadcast(SPECIES, 0.5);
    DoubleVector change = DoubleVector.zero(SPECIES);
    for (int i = 0; i < pull.re.length; i += LANES) {
      DoubleVector auxRe = DoubleVector.fromArray(SPECIES, auxiliary.re, i);
      DoubleVector auxIm = DoubleVector.fromArray(SPECIES, auxiliary.im, i);
      DoubleVector pullRe = DoubleVector.fromArray(SPECIES, pull.re, i);
      DoubleVector pullIm = DoubleVector.fromArray(SPECIES, pull.im, i);
      DoubleVector x = auxRe.add(auxRe).sub(pullRe);
      DoubleVector y = auxIm.add(auxIm).sub(pullIm);
      VectorMask<Double> behind = x.add(y).lt(0);
      VectorMask<Double> left = x.sub(y).lt(0);
      DoubleVector sum = half.blend(-0.5, behind);
      DoubleVector difference = half.blend(-0.5, left);
      DoubleVector re = sum.add(difference).sub(auxRe);
      DoubleVector im = sum.sub(difference).sub(auxIm);
      pullRe.add(re).intoArray(pull.re, i);
      pullIm.add(im).intoArray(pull.im, i);
      change = change.add(re.mul(re).add(im.mul(im)));
    }
    return change.reduceLanes(VectorOperators.ADD);
  }
}
