package org.hybridprecoder.estimation.internal.simulate;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.error.Propagation;

/** Responses at every subcarrier, with a row for each. Narrowband pilots have one. Immutable. */
public final class Spectrum {
  /** The tones then give each subcarrier's response to about 1e-6. */
  private static final double TOLERANCE = 1e-12;

  private final Tones tones;
  private final Dense basis;
  private final int sign;
  private final double tapNs;

  /** Enough for some directions. */
  public Spectrum(Propagation propagation, Supplier<List<Direction>> directions) {
    tones = propagation.tones(directions, TOLERANCE);
    basis = tones.basis().scale(Math.sqrt(tones.subcarriers()));
    sign = propagation.delaySign();
    tapNs = propagation.band().map(Band::resolutionNs).orElse(Double.POSITIVE_INFINITY);
  }

  /** The number of rows. */
  int subcarriers() {
    return basis.rows;
  }

  /** Something of each tone, from its frequency over the carrier's. */
  public <T> List<T> atTones(T atCarrier, DoubleFunction<T> detuned) {
    return tones.count() == 1
        ? List.of(atCarrier)
        : IntStream.range(0, tones.count()).mapToObj(q -> detuned.apply(tones.ratio(q))).toList();
  }

  /** From a response at each of those tones, in a first column. */
  public Dense of(List<Dense> responses) {
    return basis.times(
        Dense.join(
                IntStream.range(0, responses.size())
                    .mapToObj(q -> responses.get(q).view(0, 1).copy().scale(tones.amplitude(q)))
                    .toList())
            .transpose());
  }

  /** A delay's phase at each subcarrier, against that at the carrier. */
  Dense phases(double delayNs) {
    return tones.path(sign * delayNs / tapNs, new Dense(basis.rows, 1));
  }

  /** Adds a path with a complex gain at the carrier and a delay. */
  public void addPath(Dense sum, Dense response, Complex gain, double delayNs) {
    Dense factors = new Dense(basis.rows, 1);
    factors.addColumn(0, gain.getReal(), gain.getImaginary(), phases(delayNs), 0);
    double[] re = factors.re[0];
    double[] im = factors.im[0];
    for (int c = 0; c < sum.columns; c++) {
      for (int k = 0; k < sum.rows; k++) {
        sum.re[c][k] += re[k] * response.re[c][k] - im[k] * response.im[c][k];
        sum.im[c][k] += re[k] * response.im[c][k] + im[k] * response.re[c][k];
      }
    }
  }

  /**
   * A delay anywhere in the period, as a receiver's free clock adds it; 0 for narrowband pilots.
   */
  double anyDelayNs(RandomGenerator random) {
    return subcarriers() == 1 ? 0 : random.nextDouble() * subcarriers() * tapNs;
  }
}
