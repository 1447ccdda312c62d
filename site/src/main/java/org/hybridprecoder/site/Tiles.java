package org.hybridprecoder.site;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Ever finer grids over a site's area. Level 0 is the scan, and is one tile. At each further level,
 * a tile holds the nodes in one cell of the level above. Tiles are kept for later fixes, up to a
 * limit. Thread-safe.
 */
final class Tiles {
  /** The finest step is 1/2187 of the scan's, which is below a thousandth of a beamwidth. */
  static final int FINEST = 7;

  /** For the tiles that are kept; beyond it they are all dropped. */
  private static final double MOST_BYTES = Math.min(2e8, Runtime.getRuntime().maxMemory() / 4.0);

  final Tile scan;
  private final List<Station> stations;
  private final List<AreaGrid> grids;
  private final Map<Key, Tile> kept = new ConcurrentHashMap<>();
  private final double mostKept;

  private record Key(int level, AreaGrid.Index cell) {}

  Tiles(Site site) {
    stations = site.stations();
    grids = Stream.iterate(site.scanGrid(), AreaGrid::finer).limit(1 + FINEST).toList();
    scan = new Tile(stations, grid(0).nodes());
    // A node costs each station about 100 bytes of directions, and 24 for each pilot.
    double eachNode =
        stations.stream()
            .mapToDouble(
                own ->
                    100 + 24 * own.transmitter().map(sent -> sent.precoder().columns()).orElse(0))
            .sum();
    mostKept = MOST_BYTES / (Math.pow(3, site.area().dimension()) * eachNode);
  }

  AreaGrid grid(int level) {
    return grids.get(level);
  }

  /** That of a level, in a cell of the level above. It may have no nodes. */
  Tile in(int level, AreaGrid.Index cell) {
    if (kept.size() > mostKept) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        new Key(level, cell),
        key ->
            new Tile(
                stations,
                grid(level)
                    .between(
                        AreaGrid.Index.of(axis -> 3 * cell.along(axis) - 1),
                        AreaGrid.Index.of(axis -> 3 * cell.along(axis) + 1))));
  }
}
