package org.hybridprecoder.readers.internal.hardware;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads a shifter's measured states: a line for each code, with its gain and phase or its complex
 * response.
 *
 * @param convention which says the sign of a delay
 * @param carrierGhz which chooses among several frequencies
 */
public record StatesReader(
    Convention convention, Optional<Double> carrierGhz, StatedColumns columns) {
  /**
   * What a table holds.
   *
   * @param note how it was read
   */
  public record Read(ShifterStates states, String note) {}

  /** From a file of any format. */
  public Read read(Path file) {
    return Table.read(file, new Table.Request(Optional.empty(), columns), this::of);
  }

  /** From the text of a table; {@code source} names it in messages. */
  public Read parse(String text, String source) {
    return of(Table.ofText(text, source, columns));
  }

  /** A variable for each column, or one matrix of them. */
  private static List<NamedArray.Block> vectors(Table table) {
    List<NamedArray> all = table.arrays().isEmpty() ? List.of(table.chosen()) : table.arrays();
    return all.stream()
        .map(array -> array.isVector() ? array.flattened() : array.asTable(false))
        .toList();
  }

  private Read of(Table table) {
    Sheet sheet = table.sheet(() -> vectors(table)).unshifted();
    StateFrequency atCarrier = StateFrequency.of(sheet, carrierGhz);
    Optional<Column> codes = StateCodes.column(sheet);
    List<Column> others =
        atCarrier.columns().stream().filter(column -> !codes.equals(Optional.of(column))).toList();
    StateColumns responses = StateColumns.of(others, sheet, convention);
    List<Column> keys = Stream.concat(codes.stream(), atCarrier.listing().stream()).toList();
    Leftovers left =
        new Leftovers(sheet, Stream.concat(keys.stream(), responses.used().stream()).toList());
    left.columns.forEach(StatesReader::requireOneShifter);
    if (codes.isEmpty()) {
      left.columns.forEach(column -> requireOneSeries(column, atCarrier.rows()));
    }
    left.requireOneGroup(codes.isEmpty() ? List.of() : keys);
    List<Integer> rows =
        codes.map(column -> StateCodes.inOrder(column, atCarrier.rows())).orElse(atCarrier.rows());
    return new Read(
        new ShifterStates(
            IntStream.range(0, rows.size())
                .mapToObj(
                    code -> responses.response().of(rows.get(code), (double) code / rows.size()))
                .toList()),
        Stream.concat(
                Stream.of(
                    (rows.size() + " states " + atCarrier.note()).strip(),
                    codes
                        .map(column -> column + " has the codes")
                        .orElse("in the order of their codes"),
                    responses.form() + " from " + Sheet.list(responses.used()),
                    String.join("; ", left.notes())),
                sheet.doubts.stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; ")));
  }

  /** All shifters share one table. */
  private static void requireOneShifter(Column column) {
    if (column.heading.names(Quantity.ELEMENT) && column.texts().distinct().count() > 1) {
      throw column.ask(
          "gives each element its own states, but all shifters share one table; keep the lines of one element, or measure the device's beams and let precoder calibrate --design fit what differs from element to element",
          StatedColumns.IGNORE);
    }
  }

  /** Without codes, the same states at two temperatures would pass for one more bit. */
  private static void requireOneSeries(Column column, List<Integer> rows) {
    Map<String, Long> counts =
        rows.stream().collect(Collectors.groupingBy(column::text, Collectors.counting()));
    if (counts.size() > 1
        && counts.values().stream()
            .allMatch(count -> count * counts.size() == rows.size() && count > 1)) {
      throw column.ask(
          "parts the lines into "
              + counts.size()
              + " equal groups; keep the lines of one, or add a column named code if they are all different states",
          StatedColumns.IGNORE);
    }
  }
}
