package org.hybridprecoder.backend.ipm.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.hybridprecoder.core.internal.linalg.Coordinates;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Solves dX + dZ = aim, dS + dY = aim, dS = A dX and dZ = −Aᵀ dY, through I + AᵀA or I + AAᵀ,
 * whichever is smaller.
 *
 * <p>The last two equations hold by construction, so an error can cost centrality but never
 * feasibility. The matrix's condition grows as the gap closes; conjugate gradients, preconditioned
 * by its Cholesky factor, restore the lost digits. When even they stall, an orthogonal
 * factorisation of A takes over.
 */
final class NewtonSystem {
  private static final int MOST_CORRECTIONS = 30;

  /** The most entries of A that are written out for an orthogonal factorisation. */
  private static final long MOST_ENTRIES = 20_000_000;

  /** The squared residual that is good enough, as a share of the mean complementarity. */
  private static final double ACCURATE = 1e-5;

  /** The scaled vectors, which the caller fills before {@link #factor}. */
  final Dense u;

  final Dense v;

  private final ConstraintMap map;
  private final SymmetricSystem normal;
  private final boolean forPower;
  private boolean orthogonal;

  /**
   * The unknown step, its image in the other block, that image's partner there, and the partner of
   * the unknown.
   */
  private final Block own;

  private final Block other;
  private final double[] unknown;
  private final double[] image;
  private final double[] imagePartner;
  private final double[] partner;

  private final double[] residual;
  private final double[] direction;
  private final double[] work;
  private final double[] otherWork;

  NewtonSystem(PowerBlock power, ConeBlock cones, int size, int count) {
    u = new Dense(size, count);
    v = new Dense(size, count);
    forPower = power.point.length <= cones.point.length;
    map =
        forPower || power instanceof DiagonalBlock
            ? new ExplicitMap(count, power.point.length)
            : new RankTwoMap(count, size);
    own = forPower ? power : cones;
    other = forPower ? cones : power;
    unknown = forPower ? own.primalStep : own.dualStep;
    partner = forPower ? own.dualStep : own.primalStep;
    image = forPower ? other.primalStep : other.dualStep;
    imagePartner = forPower ? other.dualStep : other.primalStep;
    normal = new SymmetricSystem(unknown.length);
    residual = new double[unknown.length];
    direction = new double[unknown.length];
    work = new double[unknown.length];
    otherWork = new double[image.length];
  }

  /** False if rounding errors allow no factor. */
  boolean factor() {
    orthogonal = false;
    map.update(u, v, normal.columns);
    return normal.factor() || factorOrthogonally();
  }

  private boolean factorOrthogonally() {
    if (orthogonal || (long) unknown.length * image.length > MOST_ENTRIES) {
      return false;
    }
    orthogonal = true;
    double[][] rows = new double[4 * u.columns][forPower ? unknown.length : image.length];
    Coordinates.constraintRows(u, v, rows);
    normal.factorFrom(
        forPower ? rows : new Array2DRowRealMatrix(rows, false).transpose().getData());
    return true;
  }

  /** Overwrites both blocks' steps; false if they are too inexact to use. */
  boolean solve(double complementarity) {
    double error = iterate(ACCURATE * complementarity);
    if (!(error <= ACCURATE * complementarity) && factorOrthogonally()) {
      error = iterate(ACCURATE * complementarity);
    }
    return error < complementarity;
  }

  /** Returns the squared residual. */
  private double iterate(double enough) {
    // With B = A or −Aᵀ: image = B unknown, imagePartner = aim − image, and partner = −Bᵀ
    // imagePartner.
    double sign = forPower ? 1 : -1;
    Arrays.fill(unknown, 0);
    Arrays.fill(image, 0);
    Arrays.fill(partner, 0);
    Arrays.fill(direction, 0);
    System.arraycopy(other.aim, 0, imagePartner, 0, image.length);
    back(imagePartner, work);
    Vectors.add(-sign, work, partner, 0);
    double previous = 1;
    for (int correction = 0; ; correction++) {
      for (int i = 0; i < residual.length; i++) {
        residual[i] = own.aim[i] - unknown[i] - partner[i];
      }
      double error = Vectors.dot(residual, residual, 0);
      if (!(error > enough) || correction == MOST_CORRECTIONS) {
        return error;
      }
      System.arraycopy(residual, 0, work, 0, work.length);
      normal.solve(work);
      double current = Vectors.dot(residual, work, 0);
      for (int i = 0; i < direction.length; i++) {
        direction[i] = work[i] + current / previous * direction[i];
      }
      previous = current;
      across(direction, otherWork);
      back(otherWork, work);
      double length =
          current / (Vectors.dot(direction, direction, 0) + Vectors.dot(otherWork, otherWork, 0));
      Vectors.add(length, direction, unknown, 0);
      Vectors.add(sign * length, otherWork, image, 0);
      Vectors.add(-sign * length, otherWork, imagePartner, 0);
      Vectors.add(length, work, partner, 0);
    }
  }

  private void across(double[] from, double[] to) {
    if (forPower) {
      map.apply(from, to);
    } else {
      map.applyTransposed(from, to);
    }
  }

  private void back(double[] from, double[] to) {
    if (forPower) {
      map.applyTransposed(from, to);
    } else {
      map.apply(from, to);
    }
  }
}
