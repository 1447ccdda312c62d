package org.hybridprecoder.estimation.internal.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The filter by which a receiver allows for hardware errors and echoes. Both reach it as noise that
 * grows with the signal, and that is stronger along some pilots than along others. The filter makes
 * the sum of that and the thermal noise white, with variance 1, on average over the region.
 */
public final class Whitening {
  /**
   * What a filter allows for.
   *
   * @param elementPower each element's mean gain, which weighs its errors; zeros to ignore those
   * @param scatters the echoes of each region that it serves, if there are any
   * @param mixes whether it may combine pilots, and not only scale each
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  public record Known(double[] elementPower, List<Scatter> scatters, boolean mixes) {}

  private final double amplitude;
  private final double variance;
  private final Known known;

  /** L, where L Lᴴ is the conjugate of the noise's covariance. */
  private final Dense factor;

  private final Shifters filtered;

  /**
   * The filtered weights behind the echoes' mean covariance, as in {@link Footprints#meanTimes}.
   */
  private final Optional<Dense> scattered;

  /** {@code snr} is linear, for 1 mW from one element. */
  public Whitening(Shifters shifters, ShifterErrors errors, double snr, Known known) {
    this.amplitude = Math.sqrt(snr) * errors.mean();
    this.variance =
        Arrays.stream(known.elementPower()).anyMatch(power -> power > 0) ? errors.variance() : 0;
    this.known = known;
    filtered = shifters.with(shifters.weights().copy().scale(amplitude));
    scattered =
        known.scatters().isEmpty()
            ? Optional.empty()
            : Optional.of(scattered(filtered, known.scatters()));
    Dense weights = filtered.weights();
    factor = Dense.identity(weights.columns);
    if (filters()) {
      Dense spread = kept(weights.adjointTimes(coloured()));
      // Thermal noise that rounding would lose is kept just above it.
      Triangular.cholesky(factor.scale(Math.max(1, 1e-13 * spread.norm())).add(1, spread));
      Triangular.divideByAdjoint(weights, factor);
      scattered.ifPresent(own -> Triangular.divideByAdjoint(own, factor));
    }
  }

  private static Dense scattered(Shifters shifters, List<Scatter> scatters) {
    Dense precoder = shifters.precoder();
    Dense sum = new Dense(precoder.rows, precoder.columns);
    scatters.forEach(own -> sum.add(1.0 / scatters.size(), own.onGrid().meanTimes(precoder)));
    return shifters.spread(sum);
  }

  private boolean filters() {
    return variance > 0 || scattered.isPresent();
  }

  /** Q W, where the conjugate covariance of all but the thermal noise is Wᴴ Q W. */
  private Dense coloured() {
    Dense product = filtered.times(known.elementPower()).scale(variance);
    scattered.ifPresent(own -> product.add(1, own));
    return product;
  }

  /** Overwrites a matrix over the pilots with the entries that the filter heeds. */
  private Dense kept(Dense matrix) {
    for (int c = 0; c < matrix.columns && !known.mixes(); c++) {
      double diagonal = matrix.re[c][c];
      matrix.view(c, c + 1).clear().set(c, 0, diagonal, 0);
    }
    return matrix;
  }

  /** The shifters' mean weights behind the filter, in units of the noise. */
  public Shifters filtered() {
    return filtered;
  }

  /**
   * Some noise behind the filter, with each direction's own echoes in place of the mean ones that
   * the filter has taken in.
   */
  public Noise withEchoes(Noise other, Footprints footprints) {
    Noise all = ScatterNoise.of(other, filtered, footprints);
    return scattered
        .<Noise>map(mean -> new SharedNoise(all, filtered, mean, direction -> -1, this::kept))
        .orElse(all);
  }

  /** Of the covariance that the filter whitens. */
  public double logDeterminant() {
    return Triangular.logDeterminant(factor);
  }

  /** Filters received pilots, given as one column, which may be stacked. */
  public Dense apply(Dense received) {
    if (!filters()) {
      return received;
    }
    Dense out = new Dense(received.rows, 1);
    for (int first = 0; first < out.rows; first += factor.rows) {
      out.assignRows(
          first,
          Triangular.solveLower(factor, received.rowRange(first, first + factor.rows).conjugate())
              .conjugate());
    }
    return out;
  }

  /**
   * Overwrites a gradient by the filtered weights with that by the weights, on which the filter
   * depends too.
   */
  public Dense back(Dense gradient) {
    if (filters()) {
      Dense half = filtered.weights().adjointTimes(gradient);
      gradient.addProduct(coloured(), kept(half.add(1, half.adjoint()).scale(-0.5)));
      Triangular.divide(gradient, factor);
    }
    return gradient.scale(amplitude);
  }

  /** The covariance behind the filter of all noise but the echoes. */
  public Dense withoutEchoes() {
    Dense covariance = Dense.identity(factor.rows);
    scattered.ifPresent(
        mean -> covariance.add(-1, filtered.weights().adjointTimes(mean).conjugate()));
    return covariance;
  }
}
