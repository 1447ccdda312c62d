package org.hybridprecoder.core.internal.measured;

import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/**
 * A ridge-regularised Fourier series through noisy samples of several complex functions of one
 * angle. An array's response is band-limited in azimuth, so this is its natural model. Generalised
 * cross-validation chooses the order and the ridge.
 *
 * @param fundamental the series' lowest frequency, per radian
 * @param coefficients a row for each function and a column for each harmonic, from the most
 *     negative on
 * @param error the estimated share of the samples' energy that the series fails to predict
 * @param followed the share of their noise that it follows
 */
public record FourierFit(double fundamental, Dense coefficients, double error, double followed) {
  private static final int MOST_ORDER = 400;

  /** The best fit; {@code samples} has a column for each angle. */
  public static FourierFit of(double[] anglesRad, Dense samples, double periodRad) {
    Dense adjoint = samples.adjoint();
    FourierFit best = atOrder(0, anglesRad, adjoint, periodRad);
    int sinceBest = 0;
    // Once the series follows the data, a few more orders without gain end the search.
    for (int order = 1;
        order <= MOST_ORDER
            && 2 * order < 1.3 * anglesRad.length
            && (sinceBest < 3 || best.error > 0.05);
        order += 1 + order / 7) {
      Checks.notInterrupted();
      FourierFit fit = atOrder(order, anglesRad, adjoint, periodRad);
      sinceBest = fit.error < 0.99 * best.error ? 0 : sinceBest + 1;
      best = fit.error < best.error ? fit : best;
    }
    return best;
  }

  private static FourierFit atOrder(
      int order, double[] anglesRad, Dense adjoint, double periodRad) {
    double fundamental = 2 * Math.PI / periodRad;
    int count = anglesRad.length;
    Dense design = new Dense(2 * order + 1, count);
    for (int k = 0; k < count; k++) {
      harmonics(fundamental * anglesRad[k], design, k);
    }
    HermitianEigen eigen = HermitianEigen.of(design.times(design.adjoint()));
    Dense projected = design.times(adjoint).adjointTimes(eigen.vectors());
    double energy = adjoint.energy();
    double bestError = Double.POSITIVE_INFINITY;
    double bestRidge = 1;
    double followed = 1;
    for (double ridge = 1e-11 * count; ridge < count; ridge *= 3) {
      double freedom = count;
      double residual = energy;
      for (int i = 0; i < design.rows; i++) {
        double value = Math.max(0, eigen.values()[i]);
        freedom -= value / (value + ridge);
        residual -= projected.energy(i) * (value + 2 * ridge) / Math.pow(value + ridge, 2);
      }
      double error = Math.max(1e-13, residual / energy) * Math.pow(count / freedom, 2);
      // With almost no freedom left, the estimate itself is noise.
      if (freedom > 0.1 * count && error < bestError) {
        bestError = error;
        bestRidge = ridge;
        followed = 1 - freedom / count;
      }
    }
    for (int i = 0; i < design.rows; i++) {
      projected.scaleColumn(i, 1 / (Math.max(0, eigen.values()[i]) + bestRidge));
    }
    return new FourierFit(
        fundamental, projected.times(eigen.vectors().adjoint()), bestError, followed);
  }

  private static void harmonics(double phase, Dense out, int column) {
    for (int h = 0; h < out.rows; h++) {
      int harmonic = h - out.rows / 2;
      out.set(h, column, Math.cos(harmonic * phase), Math.sin(harmonic * phase));
    }
  }

  /** The series and its derivative, as two columns. */
  public Dense at(double angleRad) {
    Dense basis = new Dense(coefficients.columns, 2);
    harmonics(fundamental * angleRad, basis, 0);
    for (int h = 0; h < basis.rows; h++) {
      int harmonic = h - basis.rows / 2;
      basis.set(
          h, 1, -fundamental * harmonic * basis.im[0][h], fundamental * harmonic * basis.re[0][h]);
    }
    return coefficients.times(basis);
  }
}
