package org.hybridprecoder.site;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.hybridprecoder.core.array.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Some nodes of a grid, with what each station needs of them, which is made when first asked for.
 * Thread-safe.
 */
final class Tile {
  final List<AreaGrid.Node> nodes;

  /** The logarithm of each one's share. */
  final double[] logShares;

  private final List<Station> stations;

  /** For each station. Two threads may both make an entry, and either serves. */
  private final AtomicReferenceArray<Direction @Nullable []> directions;

  private final AtomicReferenceArray<HeardPilots.@Nullable Prepared> prepared;

  Tile(List<Station> stations, List<AreaGrid.Node> nodes) {
    this.stations = stations;
    this.nodes = nodes;
    directions = new AtomicReferenceArray<>(stations.size());
    prepared = new AtomicReferenceArray<>(stations.size());
    logShares = nodes.stream().mapToDouble(node -> Math.log(node.share())).toArray();
  }

  private Direction[] towards(int station) {
    return nodes.stream()
        .map(node -> stations.get(station).pose().towards(node.at()))
        .toArray(Direction[]::new);
  }

  /** In a station's own axes. */
  Direction[] directions(int station) {
    return kept(directions, station, this::towards);
  }

  HeardPilots.Prepared prepared(int station, HeardPilots.Listener listener) {
    return kept(prepared, station, own -> listener.prepare(towards(own)));
  }

  private static <T> T kept(
      AtomicReferenceArray<@Nullable T> all, int station, IntFunction<T> maker) {
    T own = all.get(station);
    if (own == null) {
      own = maker.apply(station);
      all.set(station, own);
    }
    return own;
  }
}
