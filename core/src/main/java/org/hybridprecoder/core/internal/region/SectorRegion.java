package org.hybridprecoder.core.internal.region;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.internal.scan.SectorGrid;

/** A sector of azimuths, at a known elevation. */
public final class SectorRegion implements Region {
  /**
   * Between the usual eight samples a beamwidth the bound ripples by a per cent or two. Sectors
   * that can afford it get this many samples, up to twice the usual.
   */
  private static final int AFFORDABLE_SAMPLES = 97;

  private final SectorGrid grid;
  private final double[] elementPower;
  private final double[] relativePower;

  /** Refuses a sector in which the array's response is not known. */
  public SectorRegion(AntennaArray array, Sector sector) {
    int usual = Scan.grid(array, sector).length;
    int finest = 1 + (int) (16 * sector.widthRad() / array.beamwidthRad());
    grid =
        new SectorGrid(
            array,
            sector,
            sector.samplesRad(Math.max(usual, Math.min(finest, AFFORDABLE_SAMPLES))));
    elementPower = new double[array.size()];
    relativePower = new double[size()];
    for (double[] piece :
        grid.eachPiece((first, response) -> addPowers(first, response.steering()))) {
      Arrays.setAll(elementPower, n -> elementPower[n] + piece[n] / size());
    }
    double mean = Arrays.stream(relativePower).average().orElseThrow();
    Arrays.setAll(relativePower, k -> relativePower[k] / (mean + Double.MIN_NORMAL));
  }

  /** Notes the power in each direction of a piece, and returns each element's sum over them. */
  private double[] addPowers(int first, Dense steering) {
    double[] sums = new double[steering.rows];
    for (int k = 0; k < steering.columns; k++) {
      relativePower[first + k] = steering.energy(k);
      for (int n = 0; n < sums.length; n++) {
        sums[n] += steering.re[k][n] * steering.re[k][n] + steering.im[k][n] * steering.im[k][n];
      }
    }
    return sums;
  }

  /** A region for each user. */
  public static List<Region> of(AntennaArray array, List<Sector> sectors) {
    return sectors.stream().<Region>map(sector -> new SectorRegion(array, sector)).toList();
  }

  @Override
  public int size() {
    return grid.angles.length;
  }

  @Override
  public Direction direction(int index) {
    return new Direction(grid.angles[index]);
  }

  @Override
  public Dense steering() {
    return grid.steering();
  }

  @Override
  public Dense steering(List<Direction> directions) {
    return Response.of(grid.array, azimuths(directions)).steering();
  }

  static double[] azimuths(List<Direction> directions) {
    return directions.stream().mapToDouble(Direction::azimuthRad).toArray();
  }

  @Override
  public double[] elementPower() {
    return elementPower;
  }

  @Override
  public double relativePower(int index) {
    return relativePower[index];
  }

  @Override
  public double beams() {
    return grid.beamwidths();
  }

  @Override
  public Dense evenly(int count, double share, double beyond) {
    Sector sector = grid.sector;
    boolean measured = grid.array.positions().isEmpty();
    double reach =
        Math.min(Math.PI, share * sector.widthRad() / 2 + beyond * grid.array.beamwidthRad());
    return Response.of(
            grid.array,
            IntStream.range(0, count)
                .mapToDouble(
                    k ->
                        (sector.fromRad() + sector.toRad()) / 2
                            + reach * (2 * k + 1 - count) / Math.max(1, count - 1))
                .map(
                    angle ->
                        !measured
                                || (grid.array.coverage().contains(angle)
                                    && Response.isKnown(grid.array, angle))
                            ? angle
                            : Math.max(sector.fromRad(), Math.min(sector.toRad(), angle)))
                .toArray())
        .steering();
  }

  /** Noise alone sends the estimate to either edge; the far side of a circle is at most π away. */
  @Override
  public double blindVariance(Direction direction) {
    double below = Math.min(Math.PI, direction.azimuthRad() - grid.sector.fromRad());
    double above = Math.min(Math.PI, grid.sector.toRad() - direction.azimuthRad());
    return (below * below + above * above) / 2;
  }

  @Override
  public View through(Dense precoder) {
    return new SectorView(grid.through(precoder.transpose()));
  }

  @Override
  public Map<Direction, Double> quadrature(Map<Direction, Double> peaks) {
    double step = grid.angles[1] - grid.angles[0];
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(grid.sector.samplesRad(2 * size() - 1)).forEach(points);
    peaks.forEach(
        (peak, width) -> {
          points.add(peak.azimuthRad());
          // A peak is at least as wide as stated; offsets that grow by half cover any wider one.
          for (double offset = Math.max(0.6 * width, 1e-9 * step);
              offset < step / 3;
              offset = 1.5 * offset + 0.3 * width) {
            points.add(peak.azimuthRad() - offset).add(peak.azimuthRad() + offset);
          }
        });
    double[] angles = points.build().filter(grid.sector::contains).sorted().distinct().toArray();
    Map<Direction, Double> shares = new LinkedHashMap<>();
    for (int k = 0; k < angles.length; k++) {
      double width = angles[Math.min(angles.length - 1, k + 1)] - angles[Math.max(0, k - 1)];
      shares.put(new Direction(angles[k]), width / (2 * grid.sector.widthRad()));
    }
    return shares;
  }

  @Override
  public Direction peakNear(Direction direction, ToDoubleFunction<Direction> function) {
    double reach = (grid.angles[1] - grid.angles[0]) / 2;
    double at = direction.azimuthRad();
    double[] around = {
      Math.max(grid.sector.fromRad(), at - reach), at, Math.min(grid.sector.toRad(), at + reach)
    };
    DoubleUnaryOperator inside =
        angle ->
            -function.applyAsDouble(new Direction(Math.max(around[0], Math.min(around[2], angle))));
    return new Direction(Scan.refine(inside, around, 1, 1e-3).angleRad());
  }

  @Override
  public Twin pairNear(Direction direction, double apartRad) {
    double apart = Math.min(apartRad, Math.min(Math.PI, grid.sector.widthRad()));
    double low =
        Math.max(
            grid.sector.fromRad(), Math.min(direction.azimuthRad(), grid.sector.toRad() - apart));
    return new Twin(
        new Direction(low),
        new Direction(Math.min(grid.sector.toRad(), low + apart)),
        apart,
        false);
  }
}
