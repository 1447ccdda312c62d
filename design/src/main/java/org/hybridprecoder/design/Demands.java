package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.scan.Beams;
import org.hybridprecoder.core.internal.scan.PairScan;
import org.hybridprecoder.core.internal.scan.SectorGrid;
import org.hybridprecoder.core.internal.scan.Separation;
import org.hybridprecoder.core.lmi.LmiConstraint;

/**
 * Everything that a precoder must do over the continuous sectors, and the search for where it falls
 * short.
 */
final class Demands {
  /**
   * A pair may fall this share short of its margin, which is itself a rule of thumb. It saves most
   * rounds of the exchange.
   */
  private static final double PAIR_SLACK = 0.05;

  /** Dips of each kind that are followed in one scan. */
  private static final int MOST_DIPS = 160;

  final AntennaArray array;
  final Optional<Separation> separation;
  final List<SectorGrid> grids;

  /** Accuracy at one angle if the two are equal, otherwise separation of the two. */
  record Demand(double angleRad, double otherRad, double level) {
    boolean isPair() {
      return angleRad != otherRad;
    }
  }

  Demands(AntennaArray array, List<Sector> sectors) {
    this(
        array,
        sectors.stream().map(sector -> new SectorGrid(array, sector)).toList(),
        Optional.empty());
  }

  private Demands(AntennaArray array, List<SectorGrid> grids, Optional<Separation> separation) {
    this.array = array;
    this.grids = grids;
    this.separation = separation;
  }

  /** Adds the separation that a design with this bound needs. */
  Demands separatedFor(double aebRad) {
    return new Demands(array, grids, Optional.of(Separation.of(aebRad, grids)));
  }

  /** The number of grid points in all sectors. */
  int samples() {
    return grids.stream().mapToInt(grid -> grid.angles.length).sum();
  }

  /** Roughly the complex products of one scan, for each column of the precoder. */
  double scanWork() {
    return grids.stream()
        .mapToDouble(
            grid ->
                grid.angles.length
                    * ((grid.isKept() ? 2.0 : 6.0) * array.size()
                        + (separation.isPresent() ? grid.angles.length / 2.0 : 0)))
        .sum();
  }

  /** About {@code count} angles, shared among the sectors by width, with all edges. */
  double[] spread(int count) {
    int samples = samples();
    return grids.stream()
        .flatMapToDouble(
            grid ->
                Arrays.stream(
                    grid.sector.samplesRad(
                        Math.max(2, (int) ((long) count * grid.angles.length / samples)))))
        .toArray();
  }

  LmiConstraint constraint(Demand demand) {
    return demand.isPair()
        ? LmiConstraint.separation(
            array,
            demand.angleRad(),
            demand.otherRad(),
            Math.sqrt(
                separation
                    .orElseThrow()
                    .weight(Angles.apart(demand.angleRad(), demand.otherRad()))))
        : LmiConstraint.accuracy(array, demand.angleRad());
  }

  /** Whether so many pairs may bind at once that an {@link Exchange} cannot hold them. */
  boolean wide() {
    return grids.stream().mapToDouble(SectorGrid::beamwidths).map(count -> 2 + count * count).sum()
        > 100;
  }

  /** The t that a precoder reaches everywhere. */
  double level(Dense factor) {
    return unmet(factor, Double.POSITIVE_INFINITY).get(0).level();
  }

  /** The demands that allow a t below {@code level}, lowest first. */
  List<Demand> unmet(Dense factor, double level) {
    Dense transposed = factor.transpose();
    List<Demand> unmet = new ArrayList<>();
    for (SectorGrid grid : grids) {
      Beams beams = grid.through(transposed);
      beams
          .weakAngles(level, MOST_DIPS)
          .forEach(dip -> unmet.add(new Demand(dip.angleRad(), dip.angleRad(), dip.value())));
      separation.ifPresent(
          margin ->
              new PairScan(beams, margin)
                  .below(level, MOST_DIPS)
                  .forEach(
                      pair ->
                          unmet.add(
                              new Demand(
                                  pair.angleRad(),
                                  pair.otherRad(),
                                  pair.level() / (1 - PAIR_SLACK)))));
    }
    return unmet.stream()
        .filter(demand -> demand.level() < level)
        .sorted(Comparator.comparingDouble(Demand::level))
        .toList();
  }
}
