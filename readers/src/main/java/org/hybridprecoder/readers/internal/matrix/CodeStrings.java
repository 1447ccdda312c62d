package org.hybridprecoder.readers.internal.matrix;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.table.Column;

/**
 * Codebooks as strings of digits: a line for each beam, a digit or a group of bits for each code.
 */
final class CodeStrings {
  /** From this many digits on, a column of equally long numbers is unlikely to hold weights. */
  private static final int LONG_STRING = 4;

  private CodeStrings() {}

  /** Whether the cells are digits that would lose something if they were read as numbers. */
  static boolean areDigitStrings(List<Column> columns) {
    Supplier<Stream<String>> cells = () -> columns.stream().flatMap(Column::texts);
    return cells
            .get()
            .allMatch(cell -> cell.chars().allMatch(Character::isDigit) && !cell.isEmpty())
        && (cells.get().anyMatch(cell -> cell.length() > 1 && cell.startsWith("0"))
            || (columns.size() == 1
                && (cells.get().anyMatch(cell -> cell.length() > 15)
                    || (columns.get(0).text(0).length() >= LONG_STRING
                        && cells.get().map(String::length).distinct().count() == 1))));
  }

  /** The codes as numbers, if the cells are strings of them and not one decimal code each. */
  static Optional<Reading> read(List<Column> columns, Entries entries) {
    int bits = entries.bits().orElseThrow();
    Column first = columns.get(0);
    if (bits > 1
        && areDigitStrings(columns)
        && columns.stream()
            .flatMap(Column::texts)
            .allMatch(cell -> cell.matches("[01]{" + bits + "}"))) {
      return Optional.of(
          reading(
              entries,
              "each written in binary",
              List.of(),
              new StoredArray(
                  first.rows,
                  columns.size(),
                  (r, c) -> new Complex(Integer.parseInt(columns.get(c).text(r), 2)))));
    }
    int length = first.texts().mapToInt(String::length).max().orElseThrow();
    if (columns.size() > 1
        || length <= Integer.toString((1 << bits) - 1).length()
        || !first.text(0).matches("\\p{XDigit}+")) {
      return Optional.empty();
    }
    for (int row = 0; row < first.rows; row++) {
      if (!first.text(row).matches("\\p{XDigit}{" + length + "}")) {
        throw first.refusal(
            row,
            "which is not a string of "
                + length
                + " digits like the longest; a spreadsheet drops leading zeros unless the cell is text");
      }
    }
    boolean couldBeBits = bits > 1 && first.texts().allMatch(cell -> cell.matches("[01]+"));
    return Optional.of(
        reading(
            entries,
            "a digit each",
            couldBeBits
                ? List.of(
                    "the strings hold only 0 and 1, and each digit was read as one code; if they are groups of bits, put spaces between the groups")
                : List.of(),
            new StoredArray(
                first.rows,
                length,
                (r, c) -> new Complex(Character.digit(first.text(r).charAt(c), 16)))));
  }

  private static Reading reading(
      Entries entries, String how, List<String> warnings, StoredArray codes) {
    return new Reading(entries.of(codes.toMatrix()), List.of(entries + ", " + how), warnings);
  }
}
