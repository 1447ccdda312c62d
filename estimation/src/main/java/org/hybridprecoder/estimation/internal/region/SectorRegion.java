package org.hybridprecoder.estimation.internal.region;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.Scan;
import org.hybridprecoder.estimation.internal.scan.SectorGrid;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Angles;
import org.hybridprecoder.numerics.internal.number.Numbers;

/** A sector of azimuths, at a known elevation. */
final class SectorRegion extends GridRegion {
  /**
   * Between the usual eight samples a beamwidth the bound ripples by a per cent or two. Sectors
   * that can afford it get this many samples, up to twice the usual.
   */
  private static final int AFFORDABLE_SAMPLES = 97;

  /**
   * From this many samples on, twins take nearly all of a search's time. Each spans several
   * samples, and shows from both of its ends, so half of them miss little.
   */
  private static final int MANY_SAMPLES = 300;

  final SectorGrid sampled;

  SectorRegion(AntennaArray array, Sector sector) {
    this(
        new SectorGrid(
            array,
            sector,
            sector.samplesRad(
                Math.max(
                    Scan.grid(array, sector).length,
                    Math.min(
                        AFFORDABLE_SAMPLES,
                        1 + (int) (16 * sector.widthRad() / array.beamwidthRad()))))));
  }

  private SectorRegion(SectorGrid sampled) {
    super(
        sampled.array,
        new Lattice(sampled.angles, new double[] {Math.toRadians(sampled.array.elevationDeg())}),
        sampled.response);
    this.sampled = sampled;
  }

  /** The direction of an azimuth. */
  Direction at(double azimuthRad) {
    return new Direction(azimuthRad, grid().low(1));
  }

  @Override
  double beamwidthRad(int axis) {
    return array.beamwidthRad();
  }

  @Override
  double arc(Direction direction) {
    return 1;
  }

  @Override
  public Dense sample(Direction direction) {
    return Response.sample(array, direction.azimuthRad());
  }

  @Override
  public double apart(Direction first, Direction second) {
    return Angles.apart(first.azimuthRad(), second.azimuthRad());
  }

  @Override
  public String name(Direction direction) {
    return Numbers.degrees(direction.azimuthRad());
  }

  @Override
  public String noun() {
    return "sector";
  }

  @Override
  public double twinWork() {
    return size() * (6.0 * size() + 400);
  }

  @Override
  public int stride() {
    return size() < MANY_SAMPLES ? 1 : 2;
  }

  @Override
  public Dense evenly(int count, double share, double beyond) {

    return steering(
        IntStream.range(0, count)
            .mapToDouble(k -> spaced(0, reach(0, share, beyond), k, count))
            .map(angle -> Scan.isCovered(array, angle) ? angle : grid().inside(0, angle))
            .mapToObj(this::at)
            .toList());
  }

  @Override
  public View through(Dense precoder, Sight sight) {
    return new SectorView(this, sampled.through(precoder), sight);
  }

  @Override
  public Lowest least(ToDoubleFunction<Direction> function, int dips) {
    Scan.Minimum least =
        Scan.least(
            angle -> function.applyAsDouble(at(angle)), Scan.grid(array, sampled.sector), dips);
    return new Lowest(at(least.angleRad()), least.value());
  }

  @Override
  public Map<Direction, Double> quadrature(Map<Direction, Double> peaks) {
    double step = sampled.angles[1] - sampled.angles[0];
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(sampled.sector.samplesRad(2 * size() - 1)).forEach(points);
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
    double[] angles = points.build().filter(sampled.sector::contains).sorted().distinct().toArray();
    Map<Direction, Double> shares = new LinkedHashMap<>();
    for (int k = 0; k < angles.length; k++) {
      double width = angles[Math.min(angles.length - 1, k + 1)] - angles[Math.max(0, k - 1)];
      shares.put(at(angles[k]), width / (2 * sampled.sector.widthRad()));
    }
    return shares;
  }

  @Override
  public Direction peakNear(Direction direction, ToDoubleFunction<Direction> function) {
    double reach = (sampled.angles[1] - sampled.angles[0]) / 2;
    double at = direction.azimuthRad();
    double[] around = {
      Math.max(sampled.sector.fromRad(), at - reach),
      at,
      Math.min(sampled.sector.toRad(), at + reach)
    };
    DoubleUnaryOperator inside =
        angle -> -function.applyAsDouble(at(Math.max(around[0], Math.min(around[2], angle))));
    return at(Scan.refine(inside, around, 1, 1e-3).angleRad());
  }
}
