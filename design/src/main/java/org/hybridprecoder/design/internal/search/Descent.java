package org.hybridprecoder.design.internal.search;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.optimise.Lbfgs;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.network.Signal;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.space.Shifters;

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
   * A descent ends when some steps together lower the squared error by less than this share. A
   * sharp maximum falls more slowly, so its share is smaller.
   */
  private static final double ROUGH = 1e-3;

  private final Network network;
  private final Objective objective;
  private long evaluations;

  private Optional<Objective.Value> last = Optional.empty();

  Descent(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
  }

  /** How often the objective has been evaluated. */
  long evaluations() {
    return evaluations;
  }

  /** Frees all phases from their states, and descends stage by stage. */
  void relax(Setting setting, int evaluationsEach) {
    setting.free();
    for (double[] stage : SHARPNESS_AND_MISTAKES) {
      run(setting, objective.at(stage[0], stage[1]), evaluationsEach, ROUGH);
    }
  }

  /** As {@link SoftRounding#run}. */
  void anneal(Setting setting, int steps, RandomGenerator random) {
    SoftRounding.run(
        network,
        objective,
        setting,
        steps,
        stage -> {
          Signal signal = network.send(setting, stage.sharpness());
          Objective.Value value = evaluate(stage, signal.shifters());
          return new SoftRounding.Slope(signal.back().apply(value.gradient()), value.breadth());
        },
        random);
  }

  /**
   * Descends a setting that has good beams already. A blunt maximum leaves a margin in every
   * direction.
   */
  void release(Setting setting, int most) {
    run(setting, objective.at(SoftRounding.BLUNTEST, 1), most, ROUGH);
  }

  /** Descends the objective itself with the phases on their states, and returns its value. */
  double settle(Setting setting, int most) {
    return run(setting, objective, network.hasBaseband() ? most : 1, ROUGH);
  }

  /** Descends a soft maximum to the end, with the phases on their states. */
  void polish(Setting setting, double sharpness, int most) {
    run(setting, objective.at(sharpness, 1).everywhere(), most, ROUGH / sharpness);
  }

  /**
   * A step downhill from a setting's precoder. For the bound alone it leads to W F, where W is the
   * dual's weighting of directions.
   */
  Dense downhill(Setting setting) {
    Signal signal = network.send(setting, objective.sharpness());
    Shifters shifters = signal.shifters();
    Dense byWeights = evaluate(objective, shifters).gradient();
    Dense precoder = shifters.precoder();
    Dense slope =
        new Shifters(byWeights, shifters.elements())
            .precoder()
            .scale((double) shifters.elements() / byWeights.rows);
    slope.add(-slope.realInner(precoder), signal.load().get());
    return slope.scale(-1);
  }

  private Objective.Value evaluate(Objective stage, Shifters shifters) {
    Checks.notInterrupted();
    evaluations++;
    Objective.Value value = stage.of(shifters, last);
    last = Optional.of(value);
    return value;
  }

  private double run(Setting setting, Objective stage, int most, double tolerance) {
    return Lbfgs.minimise(
        at -> {
          Signal signal = network.send(setting.at(at), stage.sharpness());
          Objective.Value value = evaluate(stage, signal.shifters());
          return new Lbfgs.Value(value.log(), () -> signal.back().apply(value.gradient()));
        },
        setting.values,
        most,
        tolerance);
  }
}
