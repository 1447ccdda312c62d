package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.ErrorNoise;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.noise.ScaledNoise;
import org.hybridprecoder.estimation.internal.noise.ScatterNoise;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * What a precoder tells at some points of a region that each have an SNR of their own. Both of its
 * measures add over independent precoders, so a caller can join them with information from
 * elsewhere. The users are taken not to whiten errors and echoes. Not thread-safe.
 */
public final class PointsWithSnr {
  /** Below this probability Q is inverted by its asymptote, because 1 − P has lost P's digits. */
  private static final double RARE = 1e-12;

  private final Receiver receiver;
  private final Noise noise;
  private final Dense transposed;
  private final Shifters shifters;
  private final double mean;
  private final double[] snrs;

  /** The responses whose pilots have a gradient, and those gradients. */
  private final List<Dense> responses = new ArrayList<>();

  private final List<Dense> byPilots = new ArrayList<>();

  /**
   * @param measurement of one region; its own SNR is not used
   * @param points where each lies in that region, or beside it, for its echoes
   * @param steering the response at each, as a column
   * @param snrs linear, for 1 mW from one element
   */
  public PointsWithSnr(
      MeasurementModel measurement,
      Shifters sent,
      List<Point> points,
      Dense steering,
      double[] snrs) {
    Region region = measurement.regions().get(0);
    Lattice grid = region.grid();
    this.snrs = snrs;
    mean = measurement.errors().mean();
    shifters = sent.with(sent.weights().copy().scale(mean));
    transposed = shifters.precoder().transpose();
    receiver = measurement.unfiltered().receiver(region, sent.weights().columns);
    Noise errors =
        measurement.errors().exist()
            ? ErrorNoise.of(shifters, measurement.errors(), new double[steering.rows], steering)
            : Noise.WHITE;
    Noise echoes =
        measurement
            .scatter(region)
            .map(own -> ScatterNoise.of(Noise.WHITE, shifters, own.onGrid()))
            .orElse(Noise.WHITE);
    int[] footprints =
        points.stream()
            .mapToInt(
                point ->
                    grid.nearest(
                        Point.of(grid.dimension(), axis -> grid.inside(axis, point.along(axis)))))
            .toArray();
    noise =
        measurement.isColoured() ? new ScaledNoise(errors, echoes, footprints, snrs) : Noise.WHITE;
  }

  /** The pilots of some responses, in units of the thermal noise at a point. */
  public Dense pilots(int point, Dense response) {
    return transposed.times(response).scale(Math.sqrt(snrs[point]));
  }

  /** Of a sample's pilots, in thermal noise alone. The next call overwrites it. */
  public Fisher fisher(Dense sample) {
    return receiver.fisher(sample);
  }

  /** The energy of a point's pilots, over all the noise along them. */
  public double clearEnergy(int point, Dense pilots) {
    return pilots.energy(0)
        * pilots.energy(0)
        / (noise.along(point, pilots, 0) + Double.MIN_NORMAL);
  }

  /**
   * The inverse of the local variance along one axis, from the pilots and their derivative along
   * it.
   */
  public double information(int point, Dense sample) {
    return 1 / receiver.localVariance(sample, noise, point);
  }

  /**
   * Adds a multiple of its gradient; {@code response} is what the sample is the {@link #pilots} of.
   */
  public void addInformationGradient(int point, Dense response, Dense sample, double weight) {
    double information = information(point, sample);
    if (information > 0) {
      add(
          point,
          response,
          receiver.localGradient(noise, point, -weight * information * information));
    }
  }

  /**
   * The squared distance z² between a point's pilots and a rival's, in deviations: they are
   * confused with the probability Q(z).
   */
  public double separation(int point, Dense pair) {
    double probability = Math.max(Double.MIN_NORMAL, receiver.mistake(pair, noise, point));
    if (probability < RARE) {
      return -2 * Math.log(probability) - Math.log(-4 * Math.PI * Math.log(probability));
    }
    return probability >= 0.5 ? 0 : 2 * Math.pow(Erf.erfcInv(2 * probability), 2);
  }

  /** Adds a multiple of its gradient, by dz²/dP = −2z/φ(z). */
  public void addSeparationGradient(int point, Dense response, Dense pair, double weight) {
    double squared = separation(point, pair);
    add(
        point,
        response,
        receiver.mistakeGradient(
            noise, point, -2 * weight * Math.sqrt(2 * Math.PI * squared) * Math.exp(squared / 2)));
  }

  private void add(int point, Dense response, Dense gradient) {
    responses.add(response);
    byPilots.add(gradient.copy().scale(Math.sqrt(snrs[point])));
  }

  /** All that was added, as a gradient by the shifters' weights. Call it once. */
  public Dense gradient() {
    Dense byPrecoder =
        responses.isEmpty()
            ? new Dense(/* rows= */ transposed.columns, /* columns= */ transposed.rows)
            : Dense.join(responses).times(Dense.join(byPilots).adjoint()).conjugate();
    Dense byWeights = shifters.spread(byPrecoder);
    noise.addGradientTo(byWeights);
    return byWeights.scale(mean);
  }
}
