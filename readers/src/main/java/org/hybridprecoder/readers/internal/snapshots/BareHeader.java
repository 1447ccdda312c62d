package org.hybridprecoder.readers.internal.snapshots;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.TextTable;

/** Tells a header of bare numbers, such as 0, 1, 10, 11, 2, from the first snapshot. */
final class BareHeader {
  /** So many readings are not evenly stepped, nor a shuffled count, by chance. */
  private static final int SURE = 5;

  private final TextTable.Row row;

  /** Its numbers, after the names of any first columns. */
  private final List<String> cells;

  private final double[] values;

  BareHeader(TextTable.Row row) {
    this.row = row;
    cells =
        row.cells().stream()
            .dropWhile(cell -> !Cells.isNumber(cell))
            .filter(cell -> !cell.isEmpty())
            .toList();
    values = cells.stream().mapToDouble(BareHeader::real).toArray();
  }

  private static double real(String cell) {
    return Cells.parse(cell)
        .filter(value -> value.getImaginary() == 0)
        .orElse(Complex.NaN)
        .getReal();
  }

  /** Whether it counts 0, 1, 2 or 1, 2, 3, as pandas does. No receiver measures that. */
  boolean counts() {
    return values.length > 2 && isCount(values);
  }

  private static boolean isCount(double[] numbers) {
    return (numbers[0] == 0 || numbers[0] == 1)
        && IntStream.range(0, numbers.length).allMatch(k -> numbers[k] == numbers[0] + k);
  }

  /** Whether it numbers the beams in any other way, or gives their angles. */
  boolean heads(Collection<TextTable.Row> below) {
    if (values.length < 3
        || below.isEmpty()
        || Arrays.stream(values).distinct().count() < values.length) {
      return false;
    }
    boolean sure = values.length >= SURE;
    if (!areNumbers()) {
      return sure && Stamps.isEven(values) && values[0] * values[values.length - 1] < 0;
    }
    List<String> readings =
        below.stream().flatMap(other -> other.cells().stream()).filter(Cells::isNumber).toList();
    boolean plain = cells.stream().allMatch(cell -> cell.matches("\\d+"));
    return ((sure || plain)
            && 2 * readings.stream().filter(cell -> isWhole(real(cell))).count() < readings.size())
        || (sure && (Stamps.isEven(values) || isCount(Arrays.stream(values).sorted().toArray())));
  }

  /** Whether it could be a device's beam numbers, though the rows below look the same. */
  boolean mayHead() {
    return values.length > SURE
        && areNumbers()
        && IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }

  private boolean areNumbers() {
    return Arrays.stream(values).allMatch(BareHeader::isWhole);
  }

  private static boolean isWhole(double value) {
    return value >= 0 && value < 1e9 && value == Math.rint(value);
  }

  /** This line, with a name for each number. */
  TextTable.Row named() {
    PrimitiveIterator.OfInt numbers =
        (areNumbers()
                ? Arrays.stream(values).mapToInt(value -> (int) value)
                : IntStream.range(0, values.length))
            .iterator();
    return TextTable.Row.ofCells(
        row.line(),
        row.cells().stream()
            .map(cell -> Cells.isNumber(cell) ? "pilot" + numbers.nextInt() : cell)
            .toList());
  }
}
