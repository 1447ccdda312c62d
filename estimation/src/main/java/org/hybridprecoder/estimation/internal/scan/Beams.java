package org.hybridprecoder.estimation.internal.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * What a user in one sector receives of one precoder: g = Fᵀa on the grid, between its points by
 * cubic interpolation, or exactly.
 */
public final class Beams {
  /** The error of the interpolation, as a share of the largest pilots. */
  public static final double ERROR = 1e-4;

  public final SectorGrid grid;
  public final Response sampled;
  private final Dense transposed;
  private final double step;
  private final double perStep;

  Beams(SectorGrid grid, Dense transposed, Response sampled) {
    this.grid = grid;
    this.transposed = transposed;
    this.sampled = sampled;
    step = (grid.angles[grid.angles.length - 1] - grid.angles[0]) / (grid.angles.length - 1);
    perStep = 1 / step;
  }

  /** The number of entries of g. */
  public int rank() {
    return transposed.rows;
  }

  /** g and its derivative, from the array itself. */
  public Response exactly(double... anglesRad) {
    return Response.of(grid.array, anglesRad).through(transposed);
  }

  /** Overwrites a column with g by Hermite interpolation. */
  public void interpolate(double angleRad, Dense out, int column) {
    Cell cell = cell(angleRad);
    Dense g = sampled.steering();
    Dense h = sampled.slope();
    int k = cell.index();
    blend(cell, g.re[k], g.re[k + 1], h.re[k], h.re[k + 1], out.re[column]);
    blend(cell, g.im[k], g.im[k + 1], h.im[k], h.im[k + 1], out.im[column]);
  }

  /** Overwrites two columns with g and its derivative, which is good to about 1e-3. */
  public void interpolateWithSlope(double angleRad, Dense out) {
    interpolate(angleRad, out, 0);
    int k = cell(angleRad).index();
    double x = (angleRad - grid.angles[k]) * perStep;
    out.scaleColumn(1, 0);
    out.addColumn(1, 6 * x * (x - 1) * perStep, 0, sampled.steering(), k);
    out.addColumn(1, 6 * x * (1 - x) * perStep, 0, sampled.steering(), k + 1);
    out.addColumn(1, (1 - x) * (1 - 3 * x), 0, sampled.slope(), k);
    out.addColumn(1, x * (3 * x - 2), 0, sampled.slope(), k + 1);
  }

  private static void blend(
      Cell cell,
      double[] left,
      double[] right,
      double[] leftSlope,
      double[] rightSlope,
      double[] out) {
    for (int r = 0; r < out.length; r++) {
      out[r] =
          (1 - cell.right()) * left[r]
              + cell.right() * right[r]
              + cell.leftSlope() * leftSlope[r]
              + cell.rightSlope() * rightSlope[r];
    }
  }

  /**
   * The adjoint of {@link #interpolate}: adds a column of a matrix to the samples around an angle.
   */
  public void scatter(double angleRad, Dense vector, int column, Response samples) {
    Cell cell = cell(angleRad);
    samples.steering().addColumn(cell.index(), 1 - cell.right(), 0, vector, column);
    samples.steering().addColumn(cell.index() + 1, cell.right(), 0, vector, column);
    samples.slope().addColumn(cell.index(), cell.leftSlope(), 0, vector, column);
    samples.slope().addColumn(cell.index() + 1, cell.rightSlope(), 0, vector, column);
  }

  /** The sample to the left of an angle, and the weights of Hermite's basis there. */
  private record Cell(int index, double right, double leftSlope, double rightSlope) {}

  private Cell cell(double angleRad) {
    double steps = (angleRad - grid.angles[0]) * perStep;
    int index = Math.max(0, Math.min(grid.angles.length - 2, (int) steps));
    double x = steps - index;
    return new Cell(
        index, x * x * (3 - 2 * x), step * x * (1 - x) * (1 - x), step * x * x * (x - 1));
  }

  /**
   * The local minima of the angle information that may lie below a level, lowest first, at most
   * {@code most} of them.
   */
  public List<Scan.Minimum> weakAngles(double level, int most) {
    double[] values =
        IntStream.range(0, grid.angles.length).mapToDouble(sampled::information).toArray();
    int last = values.length - 1;
    // Between samples a dip can go below its lowest one by a share of its rise to the neighbours.
    return Arrays.stream(Scan.dips(values))
        .filter(
            k ->
                1.5 * values[k]
                        - 0.5 * Math.max(values[Math.max(0, k - 1)], values[Math.min(last, k + 1)])
                    < level)
        .limit(most)
        .mapToObj(k -> Scan.refine(angle -> exactly(angle).information(0), grid.angles, k, 1e-2))
        .sorted(Comparator.comparingDouble(Scan.Minimum::value))
        .toList();
  }
}
