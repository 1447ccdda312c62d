package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Lazy;

/**
 * An even lattice over an area's box, from edge to edge. Its nodes are those whose cells reach into
 * the area. Immutable.
 */
final class AreaGrid {
  /** With fewer steps along the longer side, the outline would hardly show. */
  private static final int FEWEST_STEPS = 16;

  final Area area;

  /** The steps along each axis; none along z at a known height. */
  private final int[] counts;

  private final Lazy<List<Node>> nodes = new Lazy<>(() -> between(new Index(0, 0, 0), last()));
  private final Lazy<Map<Index, Integer>> numbers = new Lazy<>(this::number);
  private final Lazy<int[][]> neighbours = new Lazy<>(this::findNeighbours);

  /** How many steps a node lies from the box's lowest corner. */
  record Index(int x, int y, int z) {
    int along(int axis) {
      return axis == 0 ? x : axis == 1 ? y : z;
    }

    static Index of(IntUnaryOperator steps) {
      return new Index(steps.applyAsInt(0), steps.applyAsInt(1), steps.applyAsInt(2));
    }
  }

  /**
   * @param at its place, or the area's nearest point
   * @param share how much of its cell lies in the area, roughly
   */
  record Node(Index index, Position at, double share) {}

  private AreaGrid(Area area, int[] counts) {
    this.area = area;
    this.counts = counts;
  }

  /** With steps of at most so many metres. */
  static AreaGrid of(Area area, double stepM) {
    return stepped(area, Math.min(stepM, Math.max(area.extent(0), area.extent(1)) / FEWEST_STEPS));
  }

  private static AreaGrid stepped(Area area, double step) {
    return new AreaGrid(
        area,
        IntStream.range(0, 3).map(axis -> (int) Math.ceil(area.extent(axis) / step)).toArray());
  }

  /** With about so many nodes in the box. */
  static AreaGrid ofSize(Area area, int nodes) {
    double step = Math.sqrt(area.extent(0) * area.extent(1) / nodes);
    while (stepped(area, step).boxSize() > nodes) {
      step *= 1.05;
    }
    return stepped(area, step);
  }

  /**
   * The lattice with a third of the steps, in which each of these cells holds 3 along each axis.
   */
  AreaGrid finer() {
    return new AreaGrid(area, Arrays.stream(counts).map(count -> 3 * count).toArray());
  }

  /** The nodes of the whole box. */
  double boxSize() {
    return (counts[0] + 1.0) * (counts[1] + 1.0) * (counts[2] + 1.0);
  }

  /** In metres, along an axis. */
  double step(int axis) {
    return area.extent(axis) / Math.max(1, counts[axis]);
  }

  /** The longer one of the plan. */
  double step() {
    return Math.max(step(0), step(1));
  }

  private Index last() {
    return Index.of(axis -> counts[axis]);
  }

  List<Node> nodes() {
    return nodes.get();
  }

  /** The nodes from one index to another, both included. */
  List<Node> between(Index first, Index last) {
    List<Node> found = new ArrayList<>();
    for (int y = Math.max(0, first.y); y <= Math.min(counts[1], last.y); y++) {
      for (int x = Math.max(0, first.x); x <= Math.min(counts[0], last.x); x++) {
        double east = area.low.xM() + x * step(0);
        double north = area.low.yM() + y * step(1);
        double share = Math.min(1, 0.5 + area.depth(east, north) / Math.min(step(0), step(1)));
        for (int z = Math.max(0, first.z); z <= Math.min(counts[2], last.z) && share > 0; z++) {
          Position at = area.nearest(new Position(east, north, area.low.zM() + z * step(2)));
          found.add(
              new Node(
                  new Index(x, y, z), at, counts[2] > 0 && z % counts[2] == 0 ? share / 2 : share));
        }
      }
    }
    return found;
  }

  private Map<Index, Integer> number() {
    return IntStream.range(0, nodes().size())
        .boxed()
        .collect(Collectors.toMap(k -> nodes().get(k).index(), k -> k));
  }

  /** The number of the node in whose cell a point lies, if there is one. */
  Optional<Integer> numberAt(Position point) {
    return Optional.ofNullable(
        numbers
            .get()
            .get(
                Index.of(
                    axis ->
                        counts[axis] == 0
                            ? 0
                            : (int)
                                Math.round(
                                    (point.along(axis) - area.low.along(axis)) / step(axis)))));
  }

  private int[][] findNeighbours() {
    return nodes().stream()
        .map(Node::index)
        .map(
            own ->
                IntStream.range(0, 27)
                    .mapToObj(
                        k ->
                            numbers
                                .get()
                                .get(
                                    new Index(
                                        own.x + k % 3 - 1,
                                        own.y + k / 3 % 3 - 1,
                                        own.z + k / 9 - 1)))
                    .filter(Objects::nonNull)
                    .mapToInt(Integer::intValue)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** The numbers of up to so many nodes that no neighbour exceeds, the highest first. */
  List<Integer> peaks(double[] values, int most) {
    int[][] around = neighbours.get();
    List<Integer> peaks = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      int next = 0;
      while (next < around[k].length && values[around[k][next]] <= values[k]) {
        next++;
      }
      if (next == around[k].length) {
        peaks.add(k);
      }
    }
    peaks.sort(Comparator.comparingDouble(k -> -values[k]));
    return peaks.subList(0, Math.min(most, peaks.size()));
  }
}
