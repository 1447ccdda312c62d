package org.hybridprecoder.estimation.internal.error;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;

/**
 * The probability of a mistake where the noise differs between the two directions' pilots, as that
 * of echoes near the user does. They fade the truth, but lend the rival nothing.
 *
 * <p>For the unit pilots' sum s and difference d, the rival wins if Re conj(sᴴy) dᴴy is negative.
 * Let x and z be the means of those two factors over their deviations, and r the real part of their
 * correlation. Stein's formula for two Rician sizes then becomes the mean over θ of
 *
 * <pre>exp(−2x²z²/D) (1 − 2rxz/D) / 2,    D = x² + z² + (x² − z²) cos θ.</pre>
 *
 * Not thread-safe.
 */
final class UnevenMistake {
  /** Keeps the probability away from 1, where its odds have no limit. */
  private static final double MOST_CORRELATED = 0.999;

  private final Dense sum;
  private final Dense bySum;

  /**
   * The last probability's derivatives: by the true energy, by ‖d‖², and by the noise along the
   * true pilots, along s and along d.
   */
  private double byEnergy;

  private double byLength;
  private double byOwn;
  private double byOfSum;
  private double byOfDifference;

  UnevenMistake(int pilots) {
    sum = new Dense(pilots, 1);
    bySum = new Dense(pilots, 1);
  }

  /** {@code work} has the true pilots at unit length in its first column, and d in its third. */
  double of(Dense work, double energy, Noise noise, int direction) {
    sum.clear().addColumn(0, 2, 0, work, 0);
    sum.addColumn(0, -1, 0, work, 2);
    double length = work.energy(2) + 1e-50;
    double ofSum = noise.along(direction, sum, 0) + 1e-50;
    double ofDifference = noise.along(direction, work, 2) + 1e-50;
    double both = Math.sqrt(ofSum * ofDifference);
    double correlation = (4 * noise.along(direction, work, 0) - ofSum - ofDifference) / (2 * both);
    double r = Math.max(-MOST_CORRELATED, Math.min(MOST_CORRELATED, correlation));
    double xx = energy * (4 - length) * (4 - length) / (4 * ofSum) + 1e-100;
    double zz = energy * length * length / (4 * ofDifference) + 1e-100;
    double xz = Math.sqrt(xx * zz);
    double probability = 0;
    double byLogXx = 0;
    double byLogZz = 0;
    double byR = 0;
    for (double cosine : CoherentReceiver.NODES) {
      double inverse = 1 / (xx * (1 + cosine) + zz * (1 - cosine));
      double exponent = 2 * xx * zz * inverse;
      if (exponent > Math.min(xx, zz) + CoherentReceiver.LOST) {
        continue;
      }
      double term = Math.exp(-exponent) / (2 * CoherentReceiver.NODES.length);
      double lean = 2 * xz * inverse;
      double shareOfX = xx * (1 + cosine) * inverse;
      double own = term * (1 - r * lean);
      probability += own;
      byLogXx -= own * exponent * (1 - shareOfX) + term * r * lean * (0.5 - shareOfX);
      byLogZz -= own * exponent * shareOfX + term * r * lean * (shareOfX - 0.5);
      byR -= r == correlation ? term * lean : 0;
    }
    double kept = probability > 0 && probability < MOST_CORRELATED ? 1 : 0;
    byEnergy = kept * (byLogXx + byLogZz) / energy;
    byLength = kept * 2 * (byLogZz / length - byLogXx / (4 - length));
    byOwn = kept * 2 * byR / both;
    byOfSum = -kept * (byLogXx + byR * r / 2) / ofSum - byOwn / 4;
    byOfDifference = -kept * (byLogZz + byR * r / 2) / ofDifference - byOwn / 4;
    return Math.max(0, Math.min(MOST_CORRELATED, probability));
  }

  /**
   * Adds a multiple of the last probability's gradient by those two columns, and returns its
   * derivative by the energy.
   */
  double addGradient(Dense work, Noise noise, int direction, double weight, Dense byWork) {
    noise.addGradient(direction, sum, 0, weight * byOfSum, bySum.clear());
    noise.addGradient(direction, work, 0, weight * byOwn, byWork);
    noise.addGradient(direction, work, 2, weight * byOfDifference, byWork);
    byWork.addColumn(0, 2, 0, bySum, 0);
    byWork.addColumn(2, -1, 0, bySum, 0);
    byWork.addColumn(2, 2 * weight * byLength, 0, work, 2);
    return byEnergy;
  }
}
