package org.hybridprecoder.site;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The predicted error at one true position, by the method of interval errors: MSE = (Σ v + Σ o Δ²)
 * / (1 + Σ o).
 *
 * <p>Along each principal axis, the local variance v is the inverse of all stations' information
 * and of what the area's size tells. A rival Δ away has the odds o = P/(1 − P), where P = Q(√Σz²)
 * for the stations' separations z². Stations add their parts one after another.
 */
final class PlaceError {
  /** Beyond this z², P is below 1e-12. */
  static final double HARMLESS = 50;

  /** A place within this many local deviations, squared, is part of the main lobe. */
  private static final double MAIN_LOBE = 9;

  final Position truth;

  /** The bound on the RMSE, in thermal noise alone; infinite if a coordinate is not told. */
  final double boundM;

  /** The principal axes, and the information along each. */
  final List<RealVector> axes;

  final double[] information;

  final List<Position> rivals;

  /** Σz² of each. */
  final double[] separations;

  /** The share of the separations that counts. */
  private final double margin;

  /** {@code fisher} is that of all stations, in 1/m². */
  PlaceError(
      Area area, Position truth, RealMatrix fisher, List<Position> candidates, double margin) {
    this.truth = truth;
    this.margin = margin;
    int dimension = area.dimension();
    double[] told = new EigenDecomposition(fisher).getRealEigenvalues();
    boundM =
        StatUtils.min(told) > 1e-12 * StatUtils.max(told)
            ? Math.sqrt(Arrays.stream(told).map(own -> 1 / own).sum())
            : Double.POSITIVE_INFINITY;
    RealMatrix prior =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, dimension).mapToDouble(axis -> 1 / area.variance(axis)).toArray());
    RealMatrix both = fisher.add(prior);
    EigenDecomposition principal = new EigenDecomposition(both);
    axes = IntStream.range(0, dimension).mapToObj(principal::getEigenvector).toList();
    information = axes.stream().mapToDouble(axis -> prior.operate(axis).dotProduct(axis)).toArray();
    rivals =
        candidates.stream()
            .filter(
                rival -> {
                  RealVector apart =
                      new ArrayRealVector(
                          rival.vector().subtract(truth.vector()).toArray(), 0, dimension);
                  return both.operate(apart).dotProduct(apart) > MAIN_LOBE;
                })
            .toList();
    separations = new double[rivals.size()];
  }

  private double probability(int rival) {
    return Erf.erfc(Math.sqrt(margin * separations[rival] / 2)) / 2;
  }

  private double odds(int rival) {
    double probability = probability(rival);
    return probability / (1 - probability);
  }

  private double allOdds() {
    return 1 + IntStream.range(0, rivals.size()).mapToDouble(this::odds).sum();
  }

  private double squaredDistance(int rival) {
    return truth.vector().distanceSq(rivals.get(rival).vector());
  }

  /** In m². */
  double mse() {
    return (Arrays.stream(information).map(own -> 1 / own).sum() + mistakes()) / allOdds();
  }

  /** Σ o Δ², in m². */
  double mistakes() {
    return IntStream.range(0, rivals.size())
        .mapToDouble(rival -> odds(rival) * squaredDistance(rival))
        .sum();
  }

  /** The derivatives of its logarithm by each axis's information. */
  double[] byInformation() {
    double scale = allOdds() * mse();
    return Arrays.stream(information).map(own -> -1 / (own * own * scale)).toArray();
  }

  /** Those by each rival's separation; 0 for a harmless one. */
  double[] bySeparations() {
    double mse = mse();
    double scale = allOdds() * mse;
    double[] slopes = new double[rivals.size()];
    for (int rival = 0; rival < slopes.length; rival++) {
      double squared = margin * separations[rival];
      if (squared > 0 && squared < HARMLESS) {
        double ofProbability =
            -margin * Math.exp(-squared / 2) / (2 * Math.sqrt(2 * Math.PI * squared));
        slopes[rival] =
            ofProbability
                * (squaredDistance(rival) - mse)
                / (Math.pow(1 - probability(rival), 2) * scale);
      }
    }
    return slopes;
  }

  /** So many errors in metres, drawn from this law. */
  double[] draw(int count, RandomGenerator random) {
    double[] odds = IntStream.range(0, rivals.size()).mapToDouble(this::odds).toArray();
    double[] errors = new double[count];
    for (int k = 0; k < count; k++) {
      errors[k] =
          Math.sqrt(
              Arrays.stream(information)
                  .map(own -> Math.pow(random.nextGaussian(), 2) / own)
                  .sum());
      double left = random.nextDouble() * (1 + StatUtils.sum(odds)) - 1;
      for (int rival = 0; rival < odds.length && left >= 0; left -= odds[rival++]) {
        errors[k] = truth.apartM(rivals.get(rival));
      }
    }
    return errors;
  }
}
