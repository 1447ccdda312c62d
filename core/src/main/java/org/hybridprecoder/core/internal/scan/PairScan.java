package org.hybridprecoder.core.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * Finds the pairs of angles in a sector whose responses are nearly the same up to a gain. Such a
 * pair is a narrow pit that a grid steps over, so every dip of the grid that could hide one is
 * followed to its bottom.
 */
public final class PairScan {
  /** Grid rows in one task. */
  private static final int BAND = 64;

  private final Beams beams;
  private final Separation separation;
  private final double[] angles;
  private final double step;
  private final Dense adjoint;
  private final double[] energy;
  private final double[] drift;
  private final double[] inverseWeight;

  /**
   * Two angles.
   *
   * @param angleRad the one with the weaker response, which is the more easily mistaken
   * @param otherRad the other
   * @param level their squared distance over its {@link Separation#weight}: the t that they allow
   */
  public record Pair(double angleRad, double otherRad, double level) {}

  private record Cell(int row, int column, double least) {}

  public PairScan(Beams beams, Separation separation) {
    this.beams = beams;
    this.separation = separation;
    angles = beams.grid.angles;
    step = angles[1] - angles[0];
    adjoint = beams.sampled.steering().adjoint();
    energy =
        IntStream.range(0, angles.length).mapToDouble(beams.sampled.steering()::energy).toArray();
    drift =
        IntStream.range(0, angles.length)
            .mapToDouble(k -> 0.6 * step * Math.sqrt(beams.sampled.information(k)))
            .toArray();
    inverseWeight =
        IntStream.range(0, angles.length)
            .mapToDouble(
                k ->
                    Angles.apart(k * step, 0) < 1.5 * step
                        ? Double.POSITIVE_INFINITY
                        : 1 / separation.weight(Angles.apart(k * step, 0)))
            .toArray();
  }

  /**
   * The local minima that may lie below a level, lowest first; the {@code most} likeliest dips are
   * followed.
   */
  public List<Pair> below(double level, int most) {
    List<Cell> cells = eachBand((from, to) -> dips(from, to, level, most));
    Dense work = new Dense(beams.rank(), 2);
    return cells.stream()
        .sorted(Comparator.comparingDouble(Cell::least))
        .limit(most)
        .map(cell -> descend(cell, work))
        .sorted(Comparator.comparingDouble(Pair::level))
        .toList();
  }

  /**
   * For every grid angle, each larger angle at which the level has a minimum below the given one.
   */
  public List<Pair> valleys(double level) {
    return eachBand(
        (from, to) -> {
          List<Pair> pairs = new ArrayList<>();
          Dense overlap = new Dense(angles.length, 1);
          Dense work = new Dense(beams.rank(), 2);
          int last = angles.length - 1;
          for (int i = from; i < to; i++) {
            double[] row = levels(i, overlap);
            for (int j = i + 2; j <= last; j++) {
              if (row[j] < row[j - 1] && (j == last || row[j] <= row[j + 1])) {
                // The vertex of a parabola through three samples; at the sector's edge they are the
                // last three.
                int middle = Math.min(j, last - 1);
                double slope = (row[middle + 1] - row[middle - 1]) / 2;
                double curvature = row[middle + 1] + row[middle - 1] - 2 * row[middle];
                double offset =
                    curvature > 0 && Double.isFinite(curvature)
                        ? Math.min(last - middle, -slope / curvature)
                        : j - middle;
                if (Double.isFinite(curvature)
                    && row[middle] + offset * (slope + offset * curvature / 2) < 1.2 * level) {
                  pairs.add(pair(angles[i], angles[middle] + offset * step, work));
                }
              }
            }
          }
          return pairs.stream();
        });
  }

  private <T> List<T> eachBand(BiFunction<Integer, Integer, Stream<T>> task) {
    IntStream bands = IntStream.range(0, (angles.length + BAND - 1) / BAND);
    return (angles.length > 2 * BAND ? bands.parallel() : bands)
        .boxed()
        .flatMap(band -> task.apply(band * BAND, Math.min(angles.length, (band + 1) * BAND)))
        .toList();
  }

  private Stream<Cell> dips(int from, int to, double level, int most) {
    List<Cell> cells = new ArrayList<>();
    Dense overlap = new Dense(angles.length, 1);
    double[] above = levels(from - 1, overlap);
    double[] row = levels(from, overlap);
    for (int i = from; i < to; i++) {
      Checks.notInterrupted();
      double[] below = levels(i + 1, overlap);
      for (int j = i + 2; j < angles.length; j++) {
        int next = Math.min(j + 1, angles.length - 1);
        double here = row[j];
        if (here < row[j - 1]
            && here <= row[next]
            && here < above[j]
            && here <= below[j]
            && here < above[j - 1]
            && here < above[next]
            && here <= below[j - 1]
            && here <= below[next]) {
          // Within half a cell each response moves by no more than its drift.
          double least = Math.sqrt(here) - (drift[i] + drift[j]) * Math.sqrt(inverseWeight[j - i]);
          if (least < Math.sqrt(level)) {
            cells.add(new Cell(i, j, Math.sqrt(here) + least));
          }
        }
      }
      above = row;
      row = below;
    }
    return cells.stream().sorted(Comparator.comparingDouble(Cell::least)).limit(most);
  }

  /** The levels of the pairs (i, j) with j above i; infinite elsewhere. */
  private double[] levels(int i, Dense overlap) {
    double[] levels = new double[angles.length];
    Arrays.fill(levels, Double.POSITIVE_INFINITY);
    if (i < 0 || i >= angles.length) {
      return levels;
    }
    Dense g = beams.sampled.steering();
    double[] re = overlap.clear().re[0];
    double[] im = overlap.im[0];
    for (int r = 0; r < g.rows; r++) {
      Kernels.axpy(g.re[i][r], g.im[i][r], adjoint.re[r], adjoint.im[r], re, im, i, angles.length);
    }
    for (int j = i + 1; j < angles.length; j++) {
      double distance =
          (energy[i] * energy[j] - re[j] * re[j] - im[j] * im[j])
              / (Math.max(energy[i], energy[j]) + Double.MIN_NORMAL);
      levels[j] = Math.max(Double.MIN_NORMAL, distance) * inverseWeight[j - i];
    }
    return levels;
  }

  /** A 3 × 3 stencil that shrinks, with a Newton step from it to run along narrow valleys. */
  private Pair descend(Cell cell, Dense work) {
    double x = angles[cell.row()];
    double y = angles[cell.column()];
    double[] f = new double[9];
    double size = step / 2;
    for (int round = 0; round < 40 && size > 2e-3 * Math.min(step, separation.aebRad()); round++) {
      int best = 4;
      f[4] = level(x, y, work);
      for (int k = 0; k < 9; k++) {
        f[k] =
            k == 4
                ? f[4]
                : level(x + (Math.floorDiv(k, 3) - 1) * size, y + (k % 3 - 1) * size, work);
        best = f[k] < f[best] ? k : best;
      }
      double xx = f[1] + f[7] - 2 * f[4];
      double yy = f[3] + f[5] - 2 * f[4];
      double xy = (f[0] + f[8] - f[2] - f[6]) / 4;
      double determinant = xx * yy - xy * xy;
      double dx = size * (xy * (f[5] - f[3]) - yy * (f[7] - f[1])) / (2 * determinant);
      double dy = size * (xy * (f[7] - f[1]) - xx * (f[5] - f[3])) / (2 * determinant);
      boolean newton =
          xx > 0
              && determinant > 0
              && Math.hypot(dx, dy) < 4 * step
              && level(x + dx, y + dy, work) < f[best];
      x = inside(x + (newton ? dx : (Math.floorDiv(best, 3) - 1) * size));
      y = inside(y + (newton ? dy : (best % 3 - 1) * size));
      size /= newton ? 8 : best == 4 ? 4 : 1;
    }
    return pair(x, y, work);
  }

  private Pair pair(double x, double y, Dense work) {
    double level = level(x, y, work);
    return work.energy(0) <= work.energy(1) ? new Pair(x, y, level) : new Pair(y, x, level);
  }

  private double inside(double angle) {
    return Math.max(angles[0], Math.min(angles[angles.length - 1], angle));
  }

  private double level(double x, double y, Dense work) {
    beams.interpolate(inside(x), work, 0);
    beams.interpolate(inside(y), work, 1);
    double apart = Math.abs(inside(x) - inside(y));
    apart = Math.min(apart, 2 * Math.PI - apart);
    if (apart < step) {
      return Double.MAX_VALUE;
    }
    int weaker = work.energy(0) <= work.energy(1) ? 0 : 1;
    // At the bottom of a deep pit the interpolation's own error would pass for separation.
    if (work.distance(weaker, work, 1 - weaker) < 1e-6 * work.energy(weaker)) {
      work.assign(beams.exactly(inside(x), inside(y)).steering());
    }
    return work.distance(weaker, work, 1 - weaker) / separation.weight(apart);
  }
}
