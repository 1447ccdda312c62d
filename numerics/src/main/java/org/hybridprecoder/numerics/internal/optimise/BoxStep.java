package org.hybridprecoder.numerics.internal.optimise;

/**
 * A Newton step in a few variables that must stay in a box: it lowers 2 gᵀx + xᵀHx. The caller
 * fills the fields. Not thread-safe.
 */
public final class BoxStep {
  /** The share by which the diagonal is raised, so that a flat valley has a lowest point. */
  private static final double DAMPING = 1e-9;

  public final double[][] hessian;
  public final double[] gradient;

  /** The box, which holds the origin. */
  public final double[] low;

  public final double[] high;

  /** The result of {@link #solve}. */
  public final double[] step;

  private final int size;
  private final boolean[] held;
  private final double[][] system;

  public BoxStep(int size) {
    this.size = size;
    hessian = new double[size][size];
    gradient = new double[size];
    low = new double[size];
    high = new double[size];
    step = new double[size];
    held = new boolean[size];
    system = new double[size][size + 1];
  }

  /**
   * Walks towards the lowest point, and holds each variable at the wall that it meets. Returns what
   * the quadratic gains.
   */
  public double solve() {
    for (int i = 0; i < size; i++) {
      step[i] = 0;
      held[i] =
          !(hessian[i][i] > 0)
              || (low[i] >= 0 && gradient[i] >= 0)
              || (high[i] <= 0 && gradient[i] <= 0);
    }
    for (int wall = 0; wall >= 0; ) {
      eliminate();
      double reach = 1;
      wall = -1;
      for (int i = 0; i < size; i++) {
        double move = system[i][size];
        double room = (move > 0 ? high[i] : low[i]) - step[i];
        if (Math.abs(reach * move) > Math.abs(room)) {
          reach = Math.abs(room / move);
          wall = i;
        }
      }
      for (int i = 0; i < size; i++) {
        step[i] += reach * system[i][size];
      }
      if (wall >= 0) {
        step[wall] = system[wall][size] > 0 ? high[wall] : low[wall];
        held[wall] = true;
      }
    }
    double gain = 0;
    for (int i = 0; i < size; i++) {
      gain -= step[i] * (gradient[i] + slope(i));
    }
    return gain;
  }

  /**
   * Where {@link #step} takes a variable that lies between two walls. A wall is met exactly, so
   * that rounding cannot lift the variable off it.
   */
  public double moved(int i, double from, double lowWall, double highWall) {
    return step[i] <= lowWall - from
        ? lowWall
        : step[i] >= highWall - from ? highWall : from + step[i];
  }

  private double slope(int i) {
    double slope = gradient[i];
    for (int j = 0; j < size; j++) {
      slope += hessian[i][j] * step[j];
    }
    return slope;
  }

  /** Leaves the free variables' way to their lowest point in the system's last column. */
  private void eliminate() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system[i][j] = held[i] || held[j] ? 0 : hessian[i][j];
      }
      system[i][i] = held[i] ? 1 : hessian[i][i] * (1 + DAMPING);
      system[i][size] = held[i] ? 0 : -slope(i);
    }
    // A pair of angles is the usual case, and these loops would cost more than its arithmetic.
    double determinant = size == 2 ? system[0][0] * system[1][1] - system[0][1] * system[1][0] : 0;
    if (determinant > 0) {
      double first = (system[0][2] * system[1][1] - system[0][1] * system[1][2]) / determinant;
      system[1][2] = (system[0][0] * system[1][2] - system[0][2] * system[1][0]) / determinant;
      system[0][2] = first;
      return;
    }
    for (int i = 0; i < size; i++) {
      double inverse = system[i][i] > 0 ? 1 / system[i][i] : 0;
      for (int j = i; j <= size; j++) {
        system[i][j] *= inverse;
      }
      for (int other = 0; other < size; other++) {
        double factor = other == i ? 0 : system[other][i];
        for (int j = i; j <= size; j++) {
          system[other][j] -= factor * system[i][j];
        }
      }
    }
  }
}
