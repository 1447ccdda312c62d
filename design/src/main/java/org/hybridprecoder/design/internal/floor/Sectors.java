package org.hybridprecoder.design.internal.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.internal.scan.SectorGrid;

/**
 * The users' sectors on their grids, and the search for the angles that a precoder serves worst.
 */
final class Sectors {
  /** Dips of the information that are followed in one scan of a sector. */
  private static final int MOST_DIPS = 160;

  final AntennaArray array;
  final List<SectorGrid> grids;

  Sectors(AntennaArray array, List<Sector> sectors) {
    this.array = array;
    this.grids = sectors.stream().map(sector -> new SectorGrid(array, sector)).toList();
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
    Dense transposed = precoder.transpose();
    return grids.stream()
        .flatMap(grid -> grid.through(transposed).weakAngles(level, MOST_DIPS).stream())
        .filter(dip -> dip.value() < level)
        .sorted(Comparator.comparingDouble(Scan.Minimum::value))
        .toList();
  }
}
