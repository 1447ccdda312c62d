package org.hybridprecoder.design.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.design.internal.Lbfgs;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.objective.Objective;

/**
 * Descents of the objective in a network's settings. They overwrite the setting. Not thread-safe.
 */
final class Descent {
  /**
   * The stages from a rough start: the local error alone leads to good beams, and the mistakes,
   * whose landscape is rugged, fade in.
   */
  private static final double[][] SHARPNESS_AND_MISTAKES = {{2, 1e-3}, {4, 0.03}, {8, 1}, {20, 1}};

  /**
   * A low sharpness leaves a margin in every direction, which wide sectors need when the last
   * phases are frozen.
   */
  private static final double ROUNDING_SHARPNESS = 2;

  /**
   * The last stages close the gap between the soft maximum and the worst direction, to about 0.1%.
   */
  private static final double[] POLISHING_SHARPNESS = {60, 200, 800};

  /** A descent ends when some steps together lower the squared error by less than this share. */
  private static final double ROUGH = 1e-3;

  private static final double FINE = 2e-5;

  private final Network network;
  private final Objective objective;
  private long evaluations;

  Descent(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
  }

  /** How often the objective has been evaluated. */
  long evaluations() {
    return evaluations;
  }

  /** Frees all phases from their states, and descends stage by stage. */
  void relax(double[] setting, int evaluationsEach) {
    for (double[] stage : SHARPNESS_AND_MISTAKES) {
      run(setting, objective.at(stage[0], stage[1]), new BitSet(), evaluationsEach, ROUGH);
    }
  }

  /** The same for a start that has good beams already. */
  void release(double[] setting, BitSet held, int evaluationsEach) {
    run(setting, objective.at(ROUNDING_SHARPNESS, 1), held, evaluationsEach, ROUGH);
  }

  /**
   * Puts the free phases on states in some steps, those nearest to a state first, while the rest
   * adapt. The last steps take the fewest, because by then little is left to make up for them.
   */
  void round(double[] setting, BitSet held, int steps, int evaluationsEach) {
    int free = network.phases() - held.cardinality();
    for (int step = 1; step <= steps && free > 0; step++) {
      int left = (int) (free * Math.pow(1 - (double) step / steps, 2));
      int[] nearest =
          IntStream.range(0, network.phases())
              .filter(k -> !held.get(k))
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      k -> Math.abs(setting[k] - network.nearestState(k, setting[k]))))
              .limit(network.phases() - held.cardinality() - left)
              .mapToInt(Integer::intValue)
              .toArray();
      for (int k : nearest) {
        setting[k] = network.nearestState(k, setting[k]);
        held.set(k);
      }
      if (nearest.length > 0) {
        release(setting, held, evaluationsEach);
      }
    }
  }

  /** Descends the objective itself with the phases on their states, and returns its value. */
  double settle(double[] setting, int most) {
    return run(setting, objective, allPhases(), most, ROUGH);
  }

  /** The same, to the end. */
  void polish(double[] setting, int evaluationsEach) {
    for (double sharpness : POLISHING_SHARPNESS) {
      run(setting, objective.at(sharpness, 1), allPhases(), evaluationsEach, FINE);
    }
  }

  BitSet allPhases() {
    BitSet held = new BitSet();
    held.set(0, network.phases());
    return held;
  }

  /**
   * The digital precoder a step downhill from a setting's. For the bound alone, a reach of 1 gives
   * W F, where W is the dual's weighting of directions. Mistakes can be far steeper, so the slope
   * is capped.
   */
  Dense downhill(double[] setting, double reach) {
    evaluations++;
    Shifters shifters = network.shifters(setting);
    Dense byWeights = objective.of(shifters).gradient();
    Dense precoder = shifters.precoder();
    Dense slope =
        new Shifters(byWeights, shifters.elements())
            .precoder()
            .scale((double) shifters.elements() / byWeights.rows);
    slope.add(-slope.realInner(precoder), precoder);
    return precoder.add(-reach / 2 / Math.max(1, slope.norm()), slope);
  }

  private double run(double[] setting, Objective stage, BitSet held, int most, double tolerance) {
    return Lbfgs.minimise(
        at -> {
          Checks.notInterrupted();
          evaluations++;
          Objective.Value value = stage.of(network.shifters(at));
          return new Lbfgs.Value(
              value.log(),
              () -> {
                double[] gradient = network.gradient(at, value.gradient());
                held.stream().forEach(index -> gradient[index] = 0);
                return gradient;
              });
        },
        setting,
        most,
        tolerance);
  }
}
