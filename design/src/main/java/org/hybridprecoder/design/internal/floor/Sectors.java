package org.hybridprecoder.design.internal.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.estimation.internal.scan.Scan;
import org.hybridprecoder.estimation.internal.scan.SectorGrid;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * The users' sectors on their grids, and the search for the angles that a precoder serves worst.
 */
final class Sectors {
  /** Dips of the information that are followed in one scan of a sector. */
  private static final int MOST_DIPS = 160;

  final AntennaArray array;
  final List<SectorGrid> grids;

  /** A factor on each element's response. */
  private final double[] gains;

  Sectors(AntennaArray array, List<Sector> sectors) {
    this(
        array,
        sectors.stream().map(sector -> new SectorGrid(array, sector)).toList(),
        DoubleStream.generate(() -> 1).limit(array.size()).toArray());
  }

  private Sectors(AntennaArray array, List<SectorGrid> grids, double[] gains) {
    this.array = array;
    this.grids = grids;
    this.gains = gains;
  }

  /** The same for elements with these factors on their responses. */
  Sectors rescaled(double[] newGains) {
    return new Sectors(array, grids, newGains);
  }

  /** The conjugated response at some angles: the vectors of the constraints. */
  Response vectors(double... anglesRad) {
    Response response = Response.of(array, anglesRad);
    return new Response(
        response.steering().conjugate().scaleRows(gains),
        response.slope().conjugate().scaleRows(gains));
  }

  /** As {@link LmiConstraint#accuracy}. */
  LmiConstraint constraint(double angleRad) {
    Response vectors = vectors(angleRad);
    return new LmiConstraint(vectors.slope().toMatrix(), vectors.steering().toMatrix(), 1);
  }

  /** The number of grid points in all sectors. */
  int samples() {
    return grids.stream().mapToInt(grid -> grid.angles.length).sum();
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

  /** The local minima of a precoder's information that lie below a level, lowest first. */
  List<Scan.Minimum> below(Dense precoder, double level) {
    Dense rescaled = precoder.copy().scaleRows(gains);
    return grids.stream()
        .flatMap(grid -> grid.through(rescaled).weakAngles(level, MOST_DIPS).stream())
        .filter(dip -> dip.value() < level)
        .sorted(Comparator.comparingDouble(Scan.Minimum::value))
        .toList();
  }
}
