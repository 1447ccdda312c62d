package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * Where one user may be: a particle filter whose particles are cells, with the gain integrated out
 * in each. Cells divide until they resolve the belief, however sharp a round makes it. Immutable.
 */
final class Belief {
  /** Cells divide when the belief rests on less than this share of them. */
  private static final double RESOLVED = 0.08;

  /** Each division gains about a decade, so this is enough for any SNR that the table holds. */
  private static final int MOST_DIVISIONS = 5;

  /**
   * Cells are shared out by this power of their probability, which keeps unlikely directions alive.
   */
  private static final double FAIR = 0.6;

  final Hypothesis[] all;

  /** Their probabilities. */
  final double[] weights;

  /** The log-likelihood of the last round. */
  final double evidence;

  /** Whether its cells are still a new user's, none of which has been dropped. */
  final boolean whole;

  private final double effective;

  Belief(Hypothesis[] unscaled, boolean whole) {
    this.whole = whole;
    double most = Double.NEGATIVE_INFINITY;
    for (Hypothesis own : unscaled) {
      most = Math.max(most, own.log());
    }
    all = unscaled;
    weights = new double[all.length];
    double sum = 0;
    for (int k = 0; k < all.length; k++) {
      weights[k] = Math.exp(all[k].log() - most);
      sum += weights[k];
    }
    evidence = most + Math.log(sum);
    MathArrays.scaleInPlace(1 / sum, weights);
    effective = 1 / StatUtils.sumSq(weights);
  }

  /** The likeliest. */
  Hypothesis best() {
    return all[Extremes.argMax(all.length, k -> weights[k])];
  }

  /**
   * The belief after a round.
   *
   * @param hearing a hypothesis's gain after it
   * @param wanted below this evidence nobody needs the belief resolved
   */
  Belief after(
      Function<Hypothesis, Gain> hearing, double wanted, Cells cells, RandomGenerator random) {
    Hypothesis[] prior = all;
    for (int division = 0; ; division++) {
      Hypothesis[] heard = new Hypothesis[prior.length];
      for (int k = 0; k < heard.length; k++) {
        Gain gain = hearing.apply(prior[k]);
        heard[k] = prior[k].with(gain, prior[k].log() - evidence + gain.logLikelihood());
      }
      Belief posterior = new Belief(heard, whole && division == 0);
      if (posterior.effective >= RESOLVED * cells.count
          || posterior.evidence < wanted
          || division == MOST_DIVISIONS) {
        return posterior;
      }
      prior = divided(prior, posterior.shares(), cells, random);
    }
  }

  /**
   * Each cell's share of the next ones. A cell's middle can miss a narrow peak by far, so the
   * probabilities are flattened until enough cells count.
   */
  private double[] shares() {
    double[] shares = new double[all.length];
    for (double power = FAIR; ; power /= 2) {
      for (int k = 0; k < all.length; k++) {
        shares[k] = Math.exp(power * (all[k].log() - evidence));
      }
      double sum = StatUtils.sum(shares);
      if (sum * sum >= RESOLVED * all.length * StatUtils.sumSq(shares) || power < 1e-9) {
        MathArrays.scaleInPlace(1 / sum, shares);
        return shares;
      }
    }
  }

  /**
   * Systematic resampling. A cell whose share is less than one stays by chance, and then weighs
   * more.
   */
  private static Hypothesis[] divided(
      Hypothesis[] prior, double[] shares, Cells cells, RandomGenerator random) {
    List<Hypothesis> parts = new ArrayList<>();
    double owed = random.nextDouble();
    for (int k = 0; k < prior.length; k++) {
      double expected = shares[k] * cells.count;
      owed += expected;
      int count = (int) owed;
      owed -= count;
      for (int part = 0; part < count; part++) {
        parts.add(
            cells.part(
                prior[k], part, count, prior[k].log() - Math.log(expected < 1 ? expected : count)));
      }
    }
    return parts.toArray(Hypothesis[]::new);
  }

  /** One round later, before its readings. */
  Belief moved(Cells cells, RandomGenerator random) {
    return cells.moves()
        ? new Belief(
            Stream.of(all).map(own -> cells.moved(own, random)).toArray(Hypothesis[]::new), false)
        : this;
  }

  /** This belief or else another, which has some odds against it. */
  Belief or(Belief other, double logOdds) {
    return new Belief(
        Stream.concat(
                Stream.of(all),
                Stream.of(other.all)
                    .map(
                        own ->
                            own.with(own.gain(), own.log() - other.evidence + evidence + logOdds)))
            .toArray(Hypothesis[]::new),
        false);
  }

  /** The mean direction, which has the least squared error. */
  Point mean(Cells cells) {
    Point best = best().at();
    double[] offsets = new double[cells.space.dimension()];
    for (int k = 0; k < all.length; k++) {
      for (int axis = 0; axis < offsets.length; axis++) {
        offsets[axis] += weights[k] * cells.apart(all[k].at(), best, axis);
      }
    }
    return cells.shifted(best, offsets);
  }

  /** The mean of any figure of the hypotheses. */
  double mean(ToDoubleFunction<Hypothesis> figure) {
    double sum = 0;
    for (int k = 0; k < all.length; k++) {
      sum += weights[k] * figure.applyAsDouble(all[k]);
    }
    return sum;
  }
}
