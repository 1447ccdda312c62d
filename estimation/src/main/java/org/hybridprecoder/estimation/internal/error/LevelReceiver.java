package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Observable;

/**
 * A user that measures a real level of each pilot in normal noise, at an unknown positive gain.
 * What it keeps of a sample is a projection, so it is a coherent user of that.
 */
final class LevelReceiver implements Receiver {
  /** It keeps the real parts. */
  static final Observable LEVELS =
      sample -> Arrays.stream(sample.im).forEach(parts -> Arrays.fill(parts, 0));

  /** It keeps their differences from the mean of those that were heard. */
  static final Observable OVER_FLOOR =
      new Observable() {
        @Override
        public void see(Dense sample) {
          see(sample, new int[0]);
        }

        @Override
        public void see(Dense sample, int[] missing) {
          LEVELS.see(sample);
          for (double[] levels : sample.re) {
            double sum = StatUtils.sum(levels);
            for (int m : missing) {
              sum -= levels[m];
            }
            double mean = sum / Math.max(1, levels.length - missing.length);
            for (int m = 0; m < levels.length; m++) {
              levels[m] -= mean;
            }
          }
        }

        @Override
        public boolean hasFloor() {
          return true;
        }
      };

  private final CoherentReceiver coherent;
  private final Observable observable;
  private final List<Dense> samples;
  private final Dense pair;

  /** The share of the last sample's energy that it kept. */
  private double kept = 1;

  /** Whether only a negative gain would make the last pair alike. */
  private boolean opposed;

  LevelReceiver(int pilots, Observable observable) {
    this.observable = observable;
    coherent = new CoherentReceiver(pilots);
    samples = CoherentReceiver.ofEachDimension(pilots);
    pair = new Dense(pilots, 2);
  }

  private Dense seen(Dense sample) {
    Dense out = projected(samples.get(sample.columns - 2).assign(sample));
    kept = (out.energy(0) + Double.MIN_NORMAL) / (sample.energy(0) + Double.MIN_NORMAL);
    return out;
  }

  private Dense projected(Dense some) {
    observable.see(some);
    return some;
  }

  @Override
  public Fisher fisher(Dense sample) {
    return coherent.fisher(seen(sample));
  }

  @Override
  public double localVariance(Dense sample, Noise noise, int direction) {
    return coherent.localVariance(seen(sample), noise, direction);
  }

  @Override
  public Dense localGradient(Noise noise, int direction, double weight) {
    return projected(coherent.localGradient(noise, direction, weight));
  }

  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    double probability = coherent.mistake(projected(pair.assign(pilots)), noise, direction);
    opposed = pair.inner(0, pair, 1).getReal() < 0;
    return opposed ? 0 : probability;
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    return projected(coherent.mistakeGradient(noise, direction, opposed ? 0 : weight));
  }

  @Override
  public double mostUnlike(double probability, double energy) {
    return coherent.mostUnlike(probability, kept * energy);
  }
}
