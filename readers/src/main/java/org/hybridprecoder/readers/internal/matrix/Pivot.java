package org.hybridprecoder.readers.internal.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.table.Column;

/** Reads a table with a line for each entry, such as phases.csv. */
final class Pivot {
  private Pivot() {}

  /** A column of whole numbers, which count from the least of them. */
  private record Index(Optional<Column> column, List<Integer> counts, int first, long size) {
    static Index of(Optional<Column> column, int lines) {
      int[] counts = column.flatMap(Column::counts).orElseGet(() -> new int[lines]);
      IntSummaryStatistics range = Arrays.stream(counts).summaryStatistics();
      return new Index(
          column,
          Arrays.stream(counts).map(count -> count - range.getMin()).boxed().toList(),
          range.getMin(),
          range.getMax() - range.getMin() + 1L);
    }

    Stream<String> describe(long count) {
      return column.stream().map(named -> named + " = " + (first + count));
    }
  }

  /**
   * The matrix has the chains of the first pilot, then those of the next. A chain that an element
   * has no line for, in any pilot, is not wired to it.
   *
   * @param entries one for each line
   */
  static Reading of(
      Reading entries, Column rows, Optional<Column> pilots, Optional<Column> chains) {
    if (entries.matrix().columns() != 1) {
      throw rows.refusal(
          "and "
              + pilots.or(() -> chains).orElseThrow()
              + " give each line one place, but it has "
              + entries.matrix().columns()
              + " entries");
    }
    Index element = Index.of(Optional.of(rows), rows.rows);
    Index pilot = Index.of(pilots, rows.rows);
    Index chain = Index.of(chains, rows.rows);
    Map<List<Integer>, Integer> lines = new HashMap<>();
    Set<List<Integer>> wired = new HashSet<>();
    for (int k = 0; k < rows.rows; k++) {
      wired.add(List.of(element.counts.get(k), chain.counts.get(k)));
      if (lines.put(List.of(element.counts.get(k), chain.counts.get(k), pilot.counts.get(k)), k)
          != null) {
        throw rows.refusal(
            k,
            "and its entry for "
                + Stream.concat(
                        chain.describe(chain.counts.get(k)), pilot.describe(pilot.counts.get(k)))
                    .collect(Collectors.joining(" and "))
                + " stands in an earlier line too");
      }
    }
    Set<Integer> fed = Set.copyOf(element.counts);
    Set<Integer> used = Set.copyOf(chain.counts);
    int width = Checks.count("columns", chain.size * pilot.size, 1, 4 * Checks.MAX_ELEMENTS);
    ComplexMatrix matrix =
        new StoredArray(
                Checks.count("rows", element.size, 1, Integer.MAX_VALUE),
                width,
                (n, c) -> {
                  int own = (int) (c % chain.size);
                  Integer line = lines.get(List.of(n, own, (int) (c / chain.size)));
                  if (line == null
                      && (wired.contains(List.of(n, own))
                          || !fed.contains(n)
                          || !used.contains(own))) {
                    throw new BadInputException(
                        "no line has "
                            + Stream.of(
                                    element.describe(n),
                                    chain.describe(own),
                                    pilot.describe(c / chain.size))
                                .flatMap(Function.identity())
                                .collect(Collectors.joining(" and ")));
                  }
                  return line == null ? Complex.ZERO : entries.matrix().get(line, 0);
                })
            .toMatrix();
    long open = element.size * chain.size - wired.size();
    String unwired =
        open + " of the pairs of element and chain have no line, and were read as not wired";
    // Sub-arrays are evident; other gaps may be lost lines.
    boolean evident = wired.size() == element.size;
    return new Reading(
        matrix,
        Stream.concat(
                entries.notes().stream(), Stream.of(unwired).filter(note -> open > 0 && evident))
            .toList(),
        Stream.concat(
                entries.warnings().stream(),
                Stream.of(unwired).filter(note -> open > 0 && !evident))
            .toList());
  }
}
