package org.hybridprecoder.site;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hybridprecoder.core.array.Direction;

/**
 * Some nodes of a grid, with what each station needs of them, which is made when first asked for.
 * Thread-safe.
 */
final class Tile {
  final List<AreaGrid.Node> nodes;

  /** The logarithm of each one's share. */
  final double[] logShares;

  private final List<Station> stations;
  private final Map<Integer, Direction[]> directions = new ConcurrentHashMap<>();
  private final Map<Integer, HeardPilots.Prepared> prepared = new ConcurrentHashMap<>();

  Tile(List<Station> stations, List<AreaGrid.Node> nodes) {
    this.stations = stations;
    this.nodes = nodes;
    logShares = nodes.stream().mapToDouble(node -> Math.log(node.share())).toArray();
  }

  private Direction[] towards(int station) {
    return nodes.stream()
        .map(node -> stations.get(station).pose().towards(node.at()))
        .toArray(Direction[]::new);
  }

  /** In a station's own axes. */
  Direction[] directions(int station) {
    return directions.computeIfAbsent(station, this::towards);
  }

  HeardPilots.Prepared prepared(int station, HeardPilots.Listener listener) {
    return prepared.computeIfAbsent(station, own -> listener.prepare(towards(own)));
  }
}
