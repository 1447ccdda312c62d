package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Quantity;

/**
 * Gathers single readings into snapshots. Lines with the same keys, such as a time and a user,
 * belong together. Where a beam comes twice among them, the keys are too coarse. Then any other
 * column that ends the repeats decides, or else the order of the beams. Used once.
 */
final class Grouping {
  /**
   * Of the steps inside a snapshot, nearly all go to a higher beam if the log is in order, and half
   * if it is by strength.
   */
  private static final double ORDERED = 0.8;

  /** The keys by name, the stations first, and then the other columns. */
  private final List<Column> columns;

  private final int named;

  /** For each of them, a number for each of its values, and each line's number. */
  private final List<Map<String, Integer>> values = new ArrayList<>();

  private final List<IntStream.Builder> numbers = new ArrayList<>();

  /**
   * The snapshots.
   *
   * @param snapshots the lines of each, in the order of their first ones
   * @param keys those that told them apart
   * @param byOrder whether the order of the beams did too
   */
  record Groups(List<int[]> snapshots, List<Column> keys, boolean byOrder) {}

  Grouping(List<Column> keys, List<Column> others) {
    columns =
        Stream.concat(
                keys.stream().sorted(Comparator.comparing(key -> !key.heading.namesSource())),
                others.stream())
            .toList();
    named = keys.size();
    for (int key = 0; key < columns.size(); key++) {
      values.add(new HashMap<>());
      numbers.add(IntStream.builder());
    }
  }

  /** Takes the next line, which is this row of the columns. */
  void add(int row) {
    for (int key = 0; key < values.size(); key++) {
      Map<String, Integer> known = values.get(key);
      numbers
          .get(key)
          .add(known.computeIfAbsent(columns.get(key).text(row), fresh -> known.size()));
    }
  }

  /** The lines of each group, in the order of their first ones. */
  private static List<int[]> lines(int[] group) {
    List<IntStream.Builder> builders = new ArrayList<>();
    for (int line = 0; line < group.length; line++) {
      if (group[line] == builders.size()) {
        builders.add(IntStream.builder());
      }
      builders.get(group[line]).add(line);
    }
    return builders.stream().map(lines -> lines.build().toArray()).toList();
  }

  private static boolean repeats(int[] group, int[] pilots) {
    List<int[]> groups = lines(group);
    return split(groups, pilots, false).size() > groups.size();
  }

  /** Given each line's pilot. */
  Groups of(int[] pilots) {
    int[] group = new int[pilots.length];
    List<Column> used = new ArrayList<>();
    for (int key = 0; key < values.size() && (key < named || repeats(group, pilots)); key++) {
      int[] own = numbers.get(key).build().toArray();
      Map<Long, Integer> finer = new HashMap<>();
      int[] split =
          IntStream.range(0, own.length)
              .map(
                  line ->
                      finer.computeIfAbsent(
                          (long) group[line] << 32 | own[line], fresh -> finer.size()))
              .toArray();
      // A clock that ticks with every reading, or a beam's own angle, gathers no pilots.
      boolean gathers = 2 * finer.size() <= pilots.length && !followsPilot(own, pilots);
      if (!Arrays.equals(split, group)
          && (key < named
              ? gathers || columns.get(key).heading.is(Quantity.STATION, Quantity.INDEX)
              : gathers && !repeats(split, pilots))) {
        System.arraycopy(split, 0, group, 0, split.length);
        used.add(columns.get(key));
      }
    }
    List<int[]> keyed = lines(group);
    List<int[]> untilRepeat = split(keyed, pilots, false);
    if (untilRepeat.size() == keyed.size()) {
      return new Groups(keyed, used, false);
    }
    List<int[]> untilFall = split(keyed, pilots, true);
    boolean ordered =
        pilots.length - untilFall.size() >= ORDERED * (pilots.length - untilRepeat.size());
    return new Groups(ordered ? untilFall : untilRepeat, used, true);
  }

  private static boolean followsPilot(int[] key, int[] pilots) {
    Map<Integer, Integer> ofPilot = new HashMap<>();
    return IntStream.range(0, key.length)
        .allMatch(line -> ofPilot.computeIfAbsent(pilots[line], pilot -> key[line]) == key[line]);
  }

  /** Begins a snapshot where a pilot comes again, or also where a lower one follows. */
  private static List<int[]> split(List<int[]> groups, int[] pilots, boolean atFall) {
    List<int[]> snapshots = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int[] lines : groups) {
      int first = 0;
      for (int k = 0; k <= lines.length; k++) {
        if (k == lines.length
            || seen.get(pilots[lines[k]])
            || (atFall && pilots[lines[k]] < seen.length())) {
          snapshots.add(Arrays.copyOfRange(lines, first, k));
          first = k;
          seen.clear();
        }
        if (k < lines.length) {
          seen.set(pilots[lines[k]]);
        }
      }
    }
    snapshots.sort(Comparator.comparingInt(lines -> lines[0]));
    return snapshots;
  }
}
