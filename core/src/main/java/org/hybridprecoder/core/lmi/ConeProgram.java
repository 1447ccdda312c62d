package org.hybridprecoder.core.lmi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/**
 * Step 1 as a backend sees it: maximise t subject to [u_kᴴXu_k − w_k t, u_kᴴXv_k; v_kᴴXu_k,
 * v_kᴴXv_k] ⪰ 0 for every k, tr X = 1 and X ⪰ 0. For a codebook, X = diag(q).
 *
 * <p>It is well scaled: each u_k has unit length and is orthogonal to v_k, each v_k has unit length
 * or is zero, and the largest w_k is 1. So the optimal t lies between 1/n and 1.
 */
public final class ConeProgram {
  /**
   * A share of the trace by which an answer may fall outside the cone and still be projected onto
   * it.
   */
  private static final double NEGATIVE_SLACK = 1e-3;

  private final ProblemKind kind;
  private final Dense u;
  private final Dense v;
  private final double[] weights;

  ConeProgram(ProblemKind kind, Dense u, Dense v, double[] weights) {
    this.kind = kind;
    this.u = u;
    this.v = v;
    this.weights = weights;
  }

  /** Whether X is diagonal or full. */
  public ProblemKind kind() {
    return kind;
  }

  /** The number of rows of X, n: the beams of a codebook, or the dimensions of a subspace. */
  public int dimension() {
    return u.rows;
  }

  /** The number of constraints, K. */
  public int constraints() {
    return u.columns;
  }

  /** The vectors u_k, as the columns of an n × K matrix. */
  public ComplexMatrix u() {
    return u.toMatrix();
  }

  /** The vectors v_k, as the columns of an n × K matrix. */
  public ComplexMatrix v() {
    return v.toMatrix();
  }

  /** The weight w_k of a constraint, counted from 0: how much of t it must reach. */
  public double weight(int constraint) {
    return weights[constraint];
  }

  /**
   * The bounds that an answer proves; a backend may use their gap as its stopping test. Empty if
   * the answer does not fit.
   */
  public Optional<Certificate> certify(BackendAnswer answer) {
    return root(answer).map(root -> new Certificate(achieved(root), limit(answer.multipliers())));
  }

  /**
   * G with G Gᴴ = X and unit norm, or for a codebook the column √q. Empty if the answer does not
   * fit.
   */
  Optional<Dense> root(BackendAnswer answer) {
    Dense primal = Dense.of(answer.primal());
    boolean diagonal = kind == ProblemKind.CODEBOOK;
    if (primal.rows != dimension()
        || primal.columns != (diagonal ? 1 : dimension())
        || answer.multipliers().size() != constraints()
        || !Double.isFinite(primal.energy())) {
      return Optional.empty();
    }
    Dense root;
    double[] spectrum;
    if (diagonal) {
      spectrum = primal.re[0];
      root = new Dense(dimension(), 1);
      Arrays.setAll(root.re[0], m -> Math.sqrt(Math.max(0, spectrum[m])));
    } else {
      HermitianEigen eigen = HermitianEigen.of(primal.add(1, primal.adjoint()));
      spectrum = eigen.values();
      root = eigen.root();
    }
    double trace = root.energy();
    for (double value : spectrum) {
      if (value < -NEGATIVE_SLACK * trace) {
        return Optional.empty();
      }
    }
    return trace > 0 ? Optional.of(root.scale(1 / Math.sqrt(trace))) : Optional.empty();
  }

  double achieved(Dense root) {
    Dense first = seenThrough(root, u);
    Dense second = seenThrough(root, v);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < constraints(); k++) {
      least = Math.min(least, first.distance(k, second, k) / weights[k]);
    }
    return least;
  }

  private Dense seenThrough(Dense root, Dense vectors) {
    if (kind == ProblemKind.SUBSPACE) {
      return root.adjointTimes(vectors);
    }
    Dense seen = vectors.copy();
    for (int k = 0; k < seen.columns; k++) {
      for (int m = 0; m < seen.rows; m++) {
        seen.re[k][m] *= root.re[0][m];
        seen.im[k][m] *= root.re[0][m];
      }
    }
    return seen;
  }

  /**
   * The largest eigenvalue, or diagonal entry, of W = Σ λ (u − cv)(u − cv)ᴴ / Σ λ w; never above
   * the trivial limit 1.
   */
  double limit(List<Multiplier> multipliers) {
    double total = 0;
    Dense cuts = u.copy();
    for (int k = 0; k < constraints(); k++) {
      Multiplier multiplier = multipliers.get(k);
      total += multiplier.weight() * weights[k];
      cuts.addColumn(k, -multiplier.shift().getReal(), -multiplier.shift().getImaginary(), v, k);
      cuts.scaleColumn(k, Math.sqrt(multiplier.weight()));
    }
    if (!(total > 0 && Double.isFinite(total) && cuts.energy() < 1e100 * total)) {
      return 1;
    }
    Dense byBeam = cuts.scale(1 / Math.sqrt(total)).adjoint();
    double largest = 0;
    if (kind == ProblemKind.SUBSPACE) {
      largest =
          HermitianEigen.valuesOf(
              cuts.rows <= cuts.columns ? cuts.times(byBeam) : byBeam.times(cuts))[0];
    } else {
      for (int m = 0; m < dimension(); m++) {
        largest = Math.max(largest, byBeam.energy(m));
      }
    }
    return Math.min(1, largest);
  }
}
