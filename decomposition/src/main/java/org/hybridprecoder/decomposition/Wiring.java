package org.hybridprecoder.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;

/** Which RF chain feeds which element. Immutable. */
public final class Wiring {
  /** Every chain feeds every element. */
  public static final Wiring FULL = new Wiring("full", (array, chains) -> (element, chain) -> true);

  /**
   * Each chain feeds a block of consecutive elements. The blocks are as equal as may be, the larger
   * ones first.
   */
  public static final Wiring SUBARRAYS =
      new Wiring(
          "subarray",
          (array, chains) -> {
            IntUnaryOperator first =
                chain -> chain * (array.size() / chains) + Math.min(chain, array.size() % chains);
            return (element, chain) ->
                first.applyAsInt(chain) <= element && element < first.applyAsInt(chain + 1);
          });

  /**
   * Coordinates within this many wavelengths lie on the same line of a grid. Layouts are given to
   * about that.
   */
  private static final double SAME_LINE = 0.01;

  private final Optional<String> name;
  private final Rule rule;

  private interface Rule {
    /** Whether an element is fed by a chain; refuses hardware that the wiring does not fit. */
    BiPredicate<Integer, Integer> on(AntennaArray array, int chains);
  }

  private Wiring(String name, Rule rule) {
    this(Optional.of(name), rule);
  }

  private Wiring(Optional<String> name, Rule rule) {
    this.name = name;
    this.rule = rule;
  }

  /**
   * Each chain feeds a tile of an array whose elements fill a rectangular grid. Chains are numbered
   * row by row, as the elements of {@link AntennaArray#planar} are.
   *
   * @param rows of elements in a tile
   * @param columns of elements in a tile
   */
  public static Wiring tiles(int rows, int columns) {
    Checks.count("rows of a tile", rows, 1, Checks.MAX_ELEMENTS);
    Checks.count("columns of a tile", columns, 1, Checks.MAX_ELEMENTS);
    String name = "tiles:" + rows + "x" + columns;
    return new Wiring(
        name,
        (array, chains) -> {
          int[][] place =
              grid(array)
                  .orElseThrow(
                      () ->
                          BadInputException.of(
                              "wiring",
                              name,
                              "tiles only on elements that fill a rectangular grid; give this array's wiring as a table"));
          int down = lines(place[0]);
          int across = lines(place[1]);
          if (down % rows != 0 || across % columns != 0) {
            throw BadInputException.of(
                "wiring",
                name,
                "tiles that divide the array's " + down + " x " + across + " elements");
          }
          int count = down / rows * (across / columns);
          if (count != chains) {
            throw BadInputException.of(
                "rf-chains", chains, count + ", a chain for each tile of wiring " + name);
          }
          return (n, chain) ->
              chain == place[0][n] / rows * (across / columns) + place[1][n] / columns;
        });
  }

  /**
   * Each element's row and its column. Rows are stacked along z, or along y if the array is
   * horizontal.
   */
  private static Optional<int[][]> grid(AntennaArray array) {
    if (array.positions().isEmpty()) {
      return Optional.empty();
    }
    double[][] positions = array.positions().get();
    int[][] along = new int[3][];
    Arrays.setAll(
        along, axis -> ranks(Arrays.stream(positions).mapToDouble(p -> p[axis]).toArray()));
    boolean horizontal = lines(along[2]) == 1 && lines(along[0]) > 1 && lines(along[1]) > 1;
    int[] row = along[horizontal ? 1 : 2];
    int[] column = along[!horizontal && lines(along[1]) > 1 ? 1 : 0];
    int size = array.size();
    long cells = IntStream.range(0, size).map(n -> row[n] * size + column[n]).distinct().count();
    return lines(row) * lines(column) == size && cells == size
        ? Optional.of(new int[][] {row, column})
        : Optional.empty();
  }

  /** For each coordinate, the number of lines below its own. */
  private static int[] ranks(double[] coordinates) {
    TreeMap<Double, Integer> lines = new TreeMap<>();
    Arrays.stream(coordinates)
        .sorted()
        .filter(x -> lines.isEmpty() || x > lines.lastKey() + SAME_LINE)
        .forEachOrdered(x -> lines.put(x, lines.size()));
    return Arrays.stream(coordinates)
        .mapToInt(x -> Objects.requireNonNull(lines.floorEntry(x)).getValue())
        .toArray();
  }

  private static int lines(int[] ranks) {
    return Arrays.stream(ranks).max().orElseThrow() + 1;
  }

  /**
   * Any wiring in which every element and every chain takes part.
   *
   * @param wired whether a chain feeds an element, [element][chain]
   */
  public static Wiring of(boolean[][] wired) {
    boolean[][] table = Arrays.stream(wired).map(boolean[]::clone).toArray(boolean[][]::new);
    if (table.length == 0 || Arrays.stream(table).anyMatch(row -> row.length != table[0].length)) {
      throw new BadInputException(
          "the wiring must be a table with a row for each element and a column for each chain");
    }
    return new Wiring(
        Optional.empty(),
        (array, chains) -> {
          if (table.length != array.size() || table[0].length != chains) {
            throw BadInputException.of(
                "wiring",
                "a table of " + table.length + " x " + table[0].length,
                array.size()
                    + " x "
                    + chains
                    + ": a row for each element, and a column for each of the rf-chains");
          }
          return (element, chain) -> table[element][chain];
        });
  }

  /** The name that a scenario gives it, such as {@code tiles:4x4}; empty for a table. */
  public Optional<String> name() {
    return name;
  }

  /** Whether each chain feeds each element, [chain][element]. */
  boolean[][] on(AntennaArray array, int chains) {
    Checks.rfChains(chains, array.size());
    BiPredicate<Integer, Integer> feeds = rule.on(array, chains);
    boolean[][] wired = new boolean[chains][array.size()];
    BitSet fed = new BitSet();
    for (int chain = 0; chain < chains; chain++) {
      boolean used = false;
      for (int n = 0; n < array.size(); n++) {
        if (feeds.test(n, chain)) {
          wired[chain][n] = true;
          fed.set(n);
          used = true;
        }
      }
      if (!used) {
        throw new BadInputException(
            "wiring: chain " + chain + " (counted from 0) is wired to no element");
      }
    }
    if (fed.cardinality() < array.size()) {
      throw new BadInputException(
          "wiring: element " + fed.nextClearBit(0) + " (counted from 0) is wired to no chain");
    }
    return wired;
  }
}
