package org.hybridprecoder.core.internal.number;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Loops} on the incubating Vector API. Each lane does the plain loop's operations in their
 * order, and the plain loop takes the entries that fill no vector.
 */
public final class VectorLoops extends Loops {
  /** Wider vectors would leave more of a short column to the plain loop. */
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;

  private static final int LANES = SPECIES.length();

  /** On a processor with narrower vectors, Java would emulate these slowly. */
  @Override
  boolean suitsProcessor() {
    return DoubleVector.SPECIES_PREFERRED.length() >= LANES;
  }

  @Override
  void addTwo(
      double[][] re,
      double[][] im,
      int k,
      double[] xr,
      double[] xi,
      double[] yr,
      double[] yi,
      int from) {
    double[] firstRe = re[k];
    double[] firstIm = im[k];
    double[] secondRe = re[k + 1];
    double[] secondIm = im[k + 1];
    DoubleVector ar = DoubleVector.broadcast(SPECIES, xr[k]);
    DoubleVector ai = DoubleVector.broadcast(SPECIES, xi[k]);
    DoubleVector br = DoubleVector.broadcast(SPECIES, xr[k + 1]);
    DoubleVector bi = DoubleVector.broadcast(SPECIES, xi[k + 1]);
    int i = from;
    for (; i <= firstRe.length - LANES; i += LANES) {
      DoubleVector p = DoubleVector.fromArray(SPECIES, firstRe, i);
      DoubleVector q = DoubleVector.fromArray(SPECIES, firstIm, i);
      DoubleVector r = DoubleVector.fromArray(SPECIES, secondRe, i);
      DoubleVector s = DoubleVector.fromArray(SPECIES, secondIm, i);
      DoubleVector real = ar.mul(p).sub(ai.mul(q)).add(br.mul(r).sub(bi.mul(s)));
      DoubleVector imaginary = ai.mul(p).add(ar.mul(q)).add(bi.mul(r).add(br.mul(s)));
      DoubleVector.fromArray(SPECIES, yr, i).add(real).intoArray(yr, i);
      DoubleVector.fromArray(SPECIES, yi, i).add(imaginary).intoArray(yi, i);
    }
    if (i < firstRe.length) {
      super.addTwo(re, im, k, xr, xi, yr, yi, i);
    }
  }

  @Override
  void normalise(double[] re, double[] im, int from) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    int i = from;
    for (; i <= re.length - LANES; i += LANES) {
      DoubleVector p = DoubleVector.fromArray(SPECIES, re, i);
      DoubleVector q = DoubleVector.fromArray(SPECIES, im, i);
      DoubleVector energy = p.mul(p).add(q.mul(q));
      if (!energy.compare(VectorOperators.GT, Kernels.PHASELESS).allTrue()) {
        break;
      }
      DoubleVector scale = one.div(energy.sqrt());
      p.mul(scale).intoArray(re, i);
      q.mul(scale).intoArray(im, i);
    }
    if (i < re.length) {
      super.normalise(re, im, i);
    }
  }

  @Override
  void blend(double a, double[] x, double b, double[] y, double[] out, int from) {
    int i = from;
    for (; i <= out.length - LANES; i += LANES) {
      DoubleVector.fromArray(SPECIES, x, i)
          .mul(a)
          .add(DoubleVector.fromArray(SPECIES, y, i).mul(b))
          .intoArray(out, i);
    }
    if (i < out.length) {
      super.blend(a, x, b, y, out, i);
    }
  }
}
