package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The pilots at some points, as their energies and at unit length, with a gradient by both. Not
 * thread-safe.
 */
final class UnitPilots {
  /** A row for each point. */
  final Dense units;

  final double[] energies;

  /** The gradient by each energy's logarithm. */
  final double[] byLogEnergy;

  /** The units with a column for each point, and the gradient by those. */
  private final Dense byPoint;

  private final Dense sum;

  /** Overwrites the pilots, which have a row for each point. */
  UnitPilots(Dense pilots) {
    energies = pilots.rowEnergies();
    Arrays.setAll(energies, k -> energies[k] + Double.MIN_NORMAL);
    double[] factors = new double[energies.length];
    Arrays.setAll(factors, k -> 1 / Math.sqrt(energies[k]));
    units = pilots.scaleRows(factors);
    byPoint = units.transpose();
    sum = new Dense(byPoint.rows, byPoint.columns);
    byLogEnergy = new double[energies.length];
  }

  /** 1 − ρ² of two points. */
  double unlikeness(int first, int second) {
    Complex overlap = byPoint.inner(first, byPoint, second);
    return 1
        - overlap.getReal() * overlap.getReal()
        - overlap.getImaginary() * overlap.getImaginary();
  }

  /** Adds a multiple of the gradient of two points' ρ². */
  void pull(int first, int second, double factor) {
    double[] xr = byPoint.re[first];
    double[] xi = byPoint.im[first];
    double[] yr = byPoint.re[second];
    double[] yi = byPoint.im[second];
    double re = 0;
    double im = 0;
    for (int m = 0; m < xr.length; m++) {
      re += xr[m] * yr[m] + xi[m] * yi[m];
      im += xr[m] * yi[m] - xi[m] * yr[m];
    }
    re *= 2 * factor;
    im *= 2 * factor;
    double[] pr = sum.re[first];
    double[] pi = sum.im[first];
    double[] qr = sum.re[second];
    double[] qi = sum.im[second];
    for (int m = 0; m < xr.length; m++) {
      pr[m] += re * yr[m] + im * yi[m];
      pi[m] += re * yi[m] - im * yr[m];
      qr[m] += re * xr[m] - im * xi[m];
      qi[m] += re * xi[m] + im * xr[m];
    }
  }

  /** All that was added, as a gradient by the pilots. Call it once. */
  Dense gradient() {
    for (int k = 0; k < byPoint.columns; k++) {
      sum.addColumn(k, 2 * byLogEnergy[k] - byPoint.inner(k, sum, k).getReal(), 0, byPoint, k);
      sum.scaleColumn(k, 1 / Math.sqrt(energies[k]));
    }
    return sum.transpose();
  }
}
