package org.hybridprecoder.estimation.internal.noise;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * {@link ErrorNoise} from Σ and Π, which are formed once for each direction and kept as their upper
 * triangles. That pays where many shifters send few pilots.
 */
final class MomentNoise implements Noise {
  private final Shifters shifters;
  private final Moment circular;
  private final Moment pseudo;

  /** {@code steering} has a column for each direction. */
  MomentNoise(Shifters filtered, ShifterErrors errors, double[] elementPower, Dense steering) {
    shifters = filtered;
    Dense power = new Dense(steering.rows, steering.columns);
    Dense square = new Dense(steering.rows, steering.columns);
    for (int k = 0; k < steering.columns; k++) {
      for (int n = 0; n < steering.rows; n++) {
        double re = steering.re[k][n];
        double im = steering.im[k][n];
        power.re[k][n] = re * re + im * im - elementPower[n];
        square.set(n, k, re * re - im * im, 2 * re * im);
      }
    }
    circular = new Moment(-1, power.scale(errors.variance()));
    pseudo = new Moment(1, square.scale(errors.pseudoVariance()));
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    double white = vectors.energy(column);
    // Rounding must not leave a vector without noise.
    return Math.max(
        1e-9 * white,
        white
            + circular.form(direction, vectors, column)
            + pseudo.form(direction, vectors, column));
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    WHITE.addGradient(direction, vectors, column, weight, byVectors);
    circular.addGradient(direction, vectors, column, weight, byVectors);
    pseudo.addGradient(direction, vectors, column, weight, byVectors);
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    circular.addGradientTo(byWeights);
    pseudo.addGradientTo(byWeights);
  }

  @Override
  public double most(int direction) {
    // The pseudo-variance can at most double the circular part.
    return 2 * (1 + Math.sqrt(2 * circular.matrices.energy(direction)));
  }

  /** Σ or Π: for each direction, a weighted sum over the shifters of x xᴴ or of x xᵀ. */
  private final class Moment {
    /** The sign of the second factor's imaginary part: −1 conjugates it. */
    private final int sign;

    private final Dense byElement;
    private final Dense matrices;
    private final Dense byMatrices;

    Moment(int sign, Dense byElement) {
      this.sign = sign;
      this.byElement = byElement;
      Dense x = shifters.weights();
      Dense products = new Dense(shifters.elements(), x.columns * (x.columns + 1) / 2);
      for (int a = 0, entry = 0; a < x.columns; a++) {
        for (int b = a; b < x.columns; b++, entry++) {
          for (int first = 0; first < x.rows; first += products.rows) {
            for (int n = 0, s = first; n < products.rows; n++, s++) {
              products.re[entry][n] += x.re[a][s] * x.re[b][s] - sign * x.im[a][s] * x.im[b][s];
              products.im[entry][n] += x.im[a][s] * x.re[b][s] + sign * x.re[a][s] * x.im[b][s];
            }
          }
        }
      }
      matrices = byElement.transpose().times(products).transpose();
      byMatrices = new Dense(matrices.rows, matrices.columns);
    }

    /** The real inner product of the matrix with d dᴴ or d dᵀ. */
    double form(int direction, Dense vectors, int column) {
      double[] re = vectors.re[column];
      double[] im = vectors.im[column];
      double sum = 0;
      for (int a = 0, entry = 0; a < re.length; a++) {
        for (int b = a; b < re.length; b++, entry++) {
          sum +=
              (a == b ? 1 : 2)
                  * (matrices.re[direction][entry] * (re[a] * re[b] - sign * im[a] * im[b])
                      + matrices.im[direction][entry] * (im[a] * re[b] + sign * re[a] * im[b]));
        }
      }
      return sum;
    }

    void addGradient(int direction, Dense vectors, int column, double weight, Dense byVectors) {
      double[] re = vectors.re[column];
      double[] im = vectors.im[column];
      double[] outRe = byVectors.re[column];
      double[] outIm = byVectors.im[column];
      for (int a = 0, entry = 0; a < re.length; a++) {
        for (int b = a; b < re.length; b++, entry++) {
          double times = (a == b ? 1 : 2) * weight;
          byMatrices.re[direction][entry] += times * (re[a] * re[b] - sign * im[a] * im[b]);
          byMatrices.im[direction][entry] += times * (im[a] * re[b] + sign * re[a] * im[b]);
          double mr = times * matrices.re[direction][entry];
          double mi = times * matrices.im[direction][entry];
          outRe[a] += mr * re[b] + sign * mi * im[b];
          outIm[a] += mi * re[b] - sign * mr * im[b];
          outRe[b] += mr * re[a] + mi * im[a];
          outIm[b] += sign * (mi * re[a] - mr * im[a]);
        }
      }
    }

    void addGradientTo(Dense byWeights) {
      Dense x = shifters.weights();
      Dense byProducts = byElement.times(byMatrices.adjoint()).conjugate();
      for (int a = 0, entry = 0; a < x.columns; a++) {
        for (int b = a; b < x.columns; b++, entry++) {
          for (int first = 0; first < x.rows; first += byProducts.rows) {
            for (int n = 0, s = first; n < byProducts.rows; n++, s++) {
              double mr = byProducts.re[entry][n];
              double mi = byProducts.im[entry][n];
              byWeights.re[a][s] += mr * x.re[b][s] + sign * mi * x.im[b][s];
              byWeights.im[a][s] += mi * x.re[b][s] - sign * mr * x.im[b][s];
              byWeights.re[b][s] += mr * x.re[a][s] + mi * x.im[a][s];
              byWeights.im[b][s] += sign * (mi * x.re[a][s] - mr * x.im[a][s]);
            }
          }
        }
      }
    }
  }
}
