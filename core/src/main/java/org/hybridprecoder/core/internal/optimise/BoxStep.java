package org.hybridprecoder.core.internal.optimise;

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
  private final int[] free;
  private final double[] move;

  public BoxStep(int size) {
    this.size = size;
    hessian = new double[size][size];
    gradient = new double[size];
    low = new double[size];
    high = new double[size];
    step = new double[size];
    held = new boolean[size];
    free = new int[size];
    move = new double[size];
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
    if (size == 2) {
      return solvePair();
    }
    for (int wall = 0; wall >= 0; ) {
      eliminate();
      double reach = 1;
      wall = -1;
      for (int i = 0; i < size; i++) {
        double room = (move[i] > 0 ? high[i] : low[i]) - step[i];
        if (Math.abs(reach * move[i]) > Math.abs(room)) {
          reach = Math.abs(room / move[i]);
          wall = i;
        }
      }
      for (int i = 0; i < size; i++) {
        step[i] += reach * move[i];
      }
      if (wall >= 0) {
        step[wall] = move[wall] > 0 ? high[wall] : low[wall];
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
   * {@link #solve} for a pair of angles, the usual case, where loops would cost more than the
   * arithmetic.
   */
  private double solvePair() {
    double across = hessian[0][1];
    double first = hessian[0][0] * (1 + DAMPING);
    double second = hessian[1][1] * (1 + DAMPING);
    double determinant = first * second - across * across;
    int free = held[0] ? 1 : 0;
    if (!held[0] && !held[1] && determinant > 0) {
      double x = (across * gradient[1] - second * gradient[0]) / determinant;
      double y = (across * gradient[0] - first * gradient[1]) / determinant;
      double wallX = x > 0 ? high[0] : low[0];
      double wallY = y > 0 ? high[1] : low[1];
      double reachX = Math.abs(x) > Math.abs(wallX) ? wallX / x : 1;
      double reachY = Math.abs(y) > Math.abs(wallY) ? wallY / y : 1;
      free = reachY < reachX ? 0 : reachX < 1 ? 1 : -1;
      step[0] = free == 1 ? wallX : x;
      step[1] = free == 0 ? wallY : y;
    }
    if (free >= 0 && !held[free]) {
      step[free] =
          Math.max(
              low[free],
              Math.min(
                  high[free],
                  -(gradient[free] + across * step[1 - free]) / (free == 0 ? first : second)));
    }
    return -step[0] * (2 * gradient[0] + hessian[0][0] * step[0] + 2 * across * step[1])
        - step[1] * (2 * gradient[1] + hessian[1][1] * step[1]);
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

  /**
   * Overwrites {@link #move} with the free variables' way to their lowest point, by Gauss's
   * elimination on the upper triangle.
   */
  private void eliminate() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      move[i] = 0;
      free[count] = i;
      count += held[i] ? 0 : 1;
    }
    for (int i = 0; i < count; i++) {
      double[] row = system[i];
      double[] own = hessian[free[i]];
      for (int j = i; j < count; j++) {
        row[j] = own[free[j]];
      }
      row[i] *= 1 + DAMPING;
      row[count] = -slope(free[i]);
      for (int k = 0; k < i; k++) {
        double factor = system[k][i] * system[k][k];
        for (int j = i; j <= count; j++) {
          row[j] -= factor * system[k][j];
        }
      }
      // The diagonal keeps the pivot's inverse.
      row[i] = row[i] > 0 ? 1 / row[i] : 0;
    }
    for (int i = count - 1; i >= 0; i--) {
      double rest = system[i][count];
      for (int j = i + 1; j < count; j++) {
        rest -= system[i][j] * move[free[j]];
      }
      move[free[i]] = rest * system[i][i];
    }
  }
}
