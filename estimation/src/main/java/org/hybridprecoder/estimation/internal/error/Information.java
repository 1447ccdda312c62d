package org.hybridprecoder.estimation.internal.error;

import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * The information t = 1 / tr G⁻¹ of {@link Fisher}, for a coherent user in thermal noise, with what
 * Step 1 needs of it. Not thread-safe.
 */
public final class Information {
  private final Region region;
  private final CoherentReceiver receiver;

  /** Of so many pilots at each of a region's tones. */
  public Information(Region region, int pilots) {
    this.region = region;
    receiver = new CoherentReceiver(pilots, region.tones(), false);
  }

  /** Of a sample, as in {@link Beams}. */
  public double of(Dense sample) {
    return receiver.fisher(sample).information();
  }

  /** A multiple of the gradient of the variance 1/2t, by a sample. */
  public Dense varianceGradient(Dense sample, double weight) {
    receiver.localVariance(sample, Noise.WHITE, 0);
    return receiver.localGradient(Noise.WHITE, 0, weight);
  }

  /**
   * The {@link Fisher#cuts} of the sample at a point, as weights of the elements, for all tones
   * side by side.
   */
  public Dense cuts(Point point, Dense sample) {
    Fisher fisher = receiver.fisher(sample);
    return Dense.join(
        IntStream.range(0, region.tones().count())
            .mapToObj(tone -> region.sample(point, tone).times(fisher.cuts(tone)).conjugate())
            .toList());
  }
}
