package org.hybridprecoder.estimation.internal.error;

import org.hybridprecoder.core.internal.number.Rice;

/**
 * Mistakes that have one cause. When echoes fade the direct path, many sidelobes beat it at once,
 * and their summed odds would count that one outlier many times.
 *
 * <p>The true pilots' gain g is Rician. Given g, each rival is taken to win independently, with
 * probability exp(−c g), where c gives back its own probability on average. That is exact for
 * orthogonal rivals in white noise.
 */
final class SharedFade {
  /** Of the Rician size. They crowd towards deep fades, where the mistakes are. */
  private static final int NODES = 32;

  /** The size stays within so many deviations of 1, but for a probability of 1e-11. */
  private static final double REACH = 5;

  private SharedFade() {}

  /** Corrects an error whose true pilots have noise of some share of their energy along them. */
  static PredictedMse of(PredictedMse error, double spread) {
    int rivals = error.sidelobes().size();
    if (rivals < 2 || !(spread > 0) || Double.isInfinite(spread)) {
      return error;
    }
    double[] squares = new double[rivals];
    double[] rates = new double[rivals];
    for (int k = 0; k < rivals; k++) {
      squares[k] = Math.pow(error.sidelobes().get(k).distance(), 2);
      rates[k] = rate(error.costs()[k] / (error.costs()[k] + squares[k]), spread);
    }
    double low = Math.max(0, 1 - REACH * Math.sqrt(spread));
    double span = 1 + REACH * Math.sqrt(spread) - low;
    double stays = 0;
    double leaves = 0;
    double mistaken = 0;
    for (int node = 0; node < NODES; node++) {
      double t = (node + 0.5) / NODES;
      double size = low + span * t * t;
      double weight = t * Rice.density(size / Math.sqrt(spread), 1 / Math.sqrt(spread));
      double hazard = 0;
      double weighted = 0;
      for (int k = 0; k < rivals; k++) {
        double own = -Math.log1p(-Math.exp(-Math.max(1e-12, rates[k] * size * size)));
        hazard += own;
        weighted += own * squares[k];
      }
      double any = -weight * Math.expm1(-hazard);
      stays += weight * Math.exp(-hazard);
      leaves += any;
      mistaken += hazard > 0 ? any * weighted / hazard : 0;
    }
    return error.withMistakes(mistaken / (stays + leaves), leaves / (stays + Double.MIN_NORMAL));
  }

  /** Solves P = exp(−c/u)/u, with u = 1 + c·spread, by Newton's steps, which rise to the root. */
  private static double rate(double probability, double spread) {
    double target = -Math.log(probability);
    double rate = 0;
    double missing = target;
    while (missing > 1e-6) {
      double u = 1 + rate * spread;
      rate += missing * u * u / (1 + spread * u);
      missing = target - rate / (1 + rate * spread) - Math.log1p(rate * spread);
    }
    return rate;
  }
}
