package org.hybridprecoder.estimation.internal.noise;

import java.util.Arrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * {@link ScatterNoise} from each direction's covariance, which is formed when first needed. A
 * Hermitian matrix is kept as the sum of its real and its imaginary part: one is symmetric and the
 * other is not, so inner products stay as they are, at half the work.
 */
final class CovarianceNoise implements Noise {
  private static final double[] UNMADE = {};

  private final Noise other;
  private final Shifters filtered;
  private final Footprints footprints;
  private final Dense pilots;
  private final int size;

  /** g gᴴ of each node; the covariance of each footprint; and the gradient by that. */
  private final double[][] ofNodes;

  private final double[][] covariances;
  private final double[][] byCovariances;

  CovarianceNoise(Noise other, Shifters filtered, Footprints footprints) {
    this.other = other;
    this.filtered = filtered;
    this.footprints = footprints;
    pilots = footprints.response().through(filtered.precoder());
    size = pilots.rows;
    ofNodes = unmade(pilots.columns);
    covariances = unmade(footprints.distinct().size());
    byCovariances = unmade(covariances.length);
  }

  private static double[][] unmade(int count) {
    double[][] matrices = new double[count][];
    Arrays.fill(matrices, UNMADE);
    return matrices;
  }

  private double[] made(double[][] matrices, int index) {
    if (matrices[index].length == 0) {
      matrices[index] = new double[size * size];
    }
    return matrices[index];
  }

  private void addOuter(double weight, Dense vectors, int column, double[] matrix) {
    double[] re = vectors.re[column];
    double[] im = vectors.im[column];
    for (int a = 0; a < size; a++) {
      double sum = weight * (re[a] + im[a]);
      double difference = weight * (im[a] - re[a]);
      for (int b = 0; b < size; b++) {
        matrix[a * size + b] += sum * re[b] + difference * im[b];
      }
    }
  }

  /** Adds a multiple of the gradient of a matrix's form, by its vector. */
  private void addPull(double weight, double[] matrix, Dense vectors, int column, Dense byVectors) {
    double[] re = vectors.re[column];
    double[] im = vectors.im[column];
    for (int a = 0; a < size; a++) {
      double real = 0;
      double imaginary = 0;
      for (int b = 0; b < size; b++) {
        double symmetric = matrix[a * size + b] + matrix[b * size + a];
        double skew = matrix[a * size + b] - matrix[b * size + a];
        real += symmetric * re[b] - skew * im[b];
        imaginary += symmetric * im[b] + skew * re[b];
      }
      byVectors.re[column][a] += weight * real;
      byVectors.im[column][a] += weight * imaginary;
    }
  }

  private double[] covariance(int direction) {
    int index = footprints.of(direction);
    if (covariances[index].length == 0) {
      double[] sum = made(covariances, index);
      Footprints.Footprint own = footprints.distinct().get(index);
      for (int k = 0; k < own.nodes().length; k++) {
        int node = own.nodes()[k];
        if (ofNodes[node].length == 0) {
          addOuter(1, pilots, node, made(ofNodes, node));
        }
        Kernels.blend(1, sum, own.powers()[k], ofNodes[node], sum);
      }
    }
    return covariances[index];
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    double[] matrix = covariance(direction);
    double[] re = vectors.re[column];
    double[] im = vectors.im[column];
    double sum = other.along(direction, vectors, column);
    for (int a = 0; a < size; a++) {
      double real = 0;
      double imaginary = 0;
      for (int b = 0; b < size; b++) {
        real += matrix[a * size + b] * re[b];
        imaginary += matrix[a * size + b] * im[b];
      }
      sum += (re[a] + im[a]) * real + (im[a] - re[a]) * imaginary;
    }
    return sum;
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    other.addGradient(direction, vectors, column, weight, byVectors);
    addPull(weight, covariance(direction), vectors, column, byVectors);
    addOuter(weight, vectors, column, made(byCovariances, footprints.of(direction)));
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    other.addGradientTo(byWeights);
    double[][] byNodes = unmade(pilots.columns);
    for (int index = 0; index < byCovariances.length; index++) {
      Footprints.Footprint own = footprints.distinct().get(index);
      for (int k = 0; k < own.nodes().length && byCovariances[index].length > 0; k++) {
        double[] sum = made(byNodes, own.nodes()[k]);
        Kernels.blend(1, sum, own.powers()[k], byCovariances[index], sum);
      }
    }
    Dense byPilots = new Dense(size, pilots.columns);
    for (int node = 0; node < byNodes.length; node++) {
      if (byNodes[node].length > 0) {
        addPull(1, byNodes[node], pilots, node, byPilots);
      }
    }
    byWeights.add(1, filtered.spread(footprints.response().back(byPilots)));
  }

  @Override
  public double most(int direction) {
    double squares = 0;
    for (double entry : covariance(direction)) {
      squares += entry * entry;
    }
    return other.most(direction) + Math.sqrt(squares);
  }
}
