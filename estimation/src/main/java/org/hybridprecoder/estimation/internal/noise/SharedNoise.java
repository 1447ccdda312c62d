package org.hybridprecoder.estimation.internal.noise;

import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Some noise, and on top of it one covariance that all directions share, each at a factor of its
 * own.
 */
public final class SharedNoise implements Noise {
  private final Noise other;
  private final IntToDoubleFunction factor;
  private final UnaryOperator<Dense> kept;

  /** Q W, where the conjugate of the covariance is Wᴴ Q W for the filtered weights W. */
  private final Dense weighted;

  private final Dense covariance;
  private final Dense byCovariance;
  private final Dense product;
  private final double largest;

  /** {@code kept} overwrites a matrix with the entries that count. */
  SharedNoise(
      Noise other,
      Shifters filtered,
      Dense weighted,
      IntToDoubleFunction factor,
      UnaryOperator<Dense> kept) {
    this.other = other;
    this.weighted = weighted;
    this.factor = factor;
    this.kept = kept;
    covariance = kept.apply(filtered.weights().adjointTimes(weighted).conjugate());
    byCovariance = new Dense(covariance.rows, covariance.columns);
    product = new Dense(covariance.rows, 1);
    largest = largestEigenvalue();
  }

  /**
   * With hardware errors and scatter that nobody stated, and that the receiver does not allow for.
   * The errors are taken as circular, and the scatter as independent from element to element. The
   * directions are those of the region's grid.
   *
   * @param errors their E|e|²
   * @param scatter its power over that of the direct path
   */
  public static Noise withReserve(
      Noise stated, Shifters filtered, Region region, double errors, double scatter) {
    return new SharedNoise(
        stated,
        filtered,
        reserve(filtered, region, errors, scatter),
        region::relativePower,
        UnaryOperator.identity());
  }

  /** Q W of those, where the conjugate of their mean covariance is Wᴴ Q W. */
  public static Dense reserve(Shifters filtered, Region region, double errors, double scatter) {
    Dense weighted = filtered.times(region.elementPower()).scale(errors);
    return scatter > 0
        ? weighted.add(
            scatter, filtered.spread(filtered.precoder().scaleRows(region.elementPower())))
        : weighted;
  }

  /**
   * ‖C⁴‖^(1/4) in Frobenius's norm, which is too large by at most the eighth root of the rank. A
   * looser limit would let many more sidelobes be weighed.
   */
  private double largestEigenvalue() {
    double norm = covariance.norm() + Double.MIN_NORMAL;
    Dense square = covariance.copy().scale(1 / norm);
    square = square.times(square);
    return norm * Math.pow(square.times(square).norm(), 0.25);
  }

  private Dense covarianceTimes(Dense vectors, int column) {
    Kernels.combine(
        covariance.re,
        covariance.im,
        vectors.re[column],
        vectors.im[column],
        product.clear().re[0],
        product.im[0]);
    return product;
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    double before = other.along(direction, vectors, column);
    // Rounding must not leave a vector without noise where the factor is negative.
    return Math.max(
        1e-12 * before,
        before
            + factor.applyAsDouble(direction)
                * vectors.inner(column, covarianceTimes(vectors, column), 0).getReal());
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    other.addGradient(direction, vectors, column, weight, byVectors);
    double times = 2 * weight * factor.applyAsDouble(direction);
    byVectors.addColumn(column, times, 0, covarianceTimes(vectors, column), 0);
    for (int m = 0; m < vectors.rows; m++) {
      byCovariance.addColumn(
          m, times * vectors.re[column][m], -times * vectors.im[column][m], vectors, column);
    }
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    other.addGradientTo(byWeights);
    byWeights.addProduct(weighted, kept.apply(byCovariance.transpose()));
  }

  @Override
  public double most(int direction) {
    return other.most(direction) + Math.max(0, factor.applyAsDouble(direction)) * largest;
  }
}
