package org.hybridprecoder.readers.internal.array;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;

/**
 * A table's responses, gathered by angle.
 *
 * @param elements how many each response has
 * @param rows one for each measurement at an angle
 */
record MeasuredRows(int elements, List<Row> rows) {
  /**
   * One measurement.
   *
   * @param first the table's row that holds its angle
   * @param isWhole whether no cell of it is missing
   * @param response each element's, if it is whole
   */
  record Row(int first, boolean isWhole, IntFunction<Complex> response) {}

  /** A line for each angle. */
  static MeasuredRows byAngle(List<Column> angles, ComplexColumns responses) {
    List<ComplexColumns.Joined> columns = responses.columns();
    return new MeasuredRows(
        columns.size(),
        IntStream.range(0, angles.get(0).rows)
            .mapToObj(
                row ->
                    new Row(
                        row,
                        angles.stream().noneMatch(angle -> angle.isMissing(row))
                            && columns.stream().noneMatch(column -> column.isMissing(row)),
                        n -> columns.get(n).value().apply(row)))
            .toList());
  }

  /** A line for each angle and element. An element's second line at an angle begins a repeat. */
  static MeasuredRows byElement(List<Column> angles, Column elements, ComplexColumns responses) {
    if (responses.columns().size() != 1) {
      throw elements.refusal(
          "numbers the elements, but each line has " + responses.columns().size() + " responses");
    }
    ComplexColumns.Joined response = responses.columns().get(0);
    int[] element = elements.counts().orElseThrow();
    int[] known = Arrays.stream(element).distinct().sorted().toArray();
    Map<List<Object>, Integer> repeats = new HashMap<>();
    Map<List<Object>, Map<Integer, Integer>> lines = new LinkedHashMap<>();
    for (int row = 0; row < elements.rows; row++) {
      int line = row;
      List<Double> angle = angles.stream().map(column -> column.real(line) + 0.0).toList();
      int repeat = repeats.merge(List.of(angle, element[row]), 1, Integer::sum);
      lines.computeIfAbsent(List.of(angle, repeat), key -> new TreeMap<>()).put(element[row], row);
    }
    return new MeasuredRows(
        known.length,
        lines.values().stream()
            .map(byElement -> List.copyOf(byElement.values()))
            .map(
                rows ->
                    new Row(
                        rows.get(0),
                        rows.size() == known.length && rows.stream().noneMatch(response::isMissing),
                        n -> response.value().apply(rows.get(n))))
            .toList());
  }
}
