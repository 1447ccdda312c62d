package org.hybridprecoder.io.internal.array;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.matrix.Matrices;
import org.hybridprecoder.io.internal.matrix.MatrixSource;
import org.hybridprecoder.io.internal.matrix.TextMatrix;
import org.hybridprecoder.io.internal.text.Delimiter;
import org.hybridprecoder.io.internal.text.InputFiles;
import org.hybridprecoder.io.internal.text.TextTable;

/** Reads element positions from a table, a .mat or a NumPy file. */
public final class LayoutReader {
  private static final List<String> BY_ROWS = List.of("rows");

  private LayoutReader() {}

  /**
   * {@code wanted} is the user's choice of columns; if it is empty they are recognised, or asked
   * for.
   */
  public static RawLayout read(Path file, List<String> wanted, Optional<String> variable) {
    ByteBuffer bytes = InputFiles.bytes(file);
    Optional<ComplexMatrix> matrix =
        InputFiles.naming(
            file.toString(),
            () ->
                Matrices.binary(
                    file,
                    bytes,
                    source ->
                        source.read(
                            variable.or(
                                () -> Optional.of("positions").filter(source.names()::contains)))));
    if (matrix.isEmpty()) {
      MatrixSource.requireNameless(variable);
    }
    return InputFiles.naming(
        file.toString(),
        () ->
            matrix.isPresent()
                ? ofMatrix(matrix.get(), wanted)
                : ofText(InputFiles.decode(bytes, file.toString()), file.toString(), wanted));
  }

  private static RawLayout ofMatrix(ComplexMatrix stored, List<String> wanted) {
    if (!stored.equals(
        ComplexMatrix.of(
            stored.rows(),
            stored.columns(),
            (r, c) -> new Complex(stored.real(r, c), Math.copySign(0, stored.imaginary(r, c)))))) {
      throw new BadInputException("positions must be real, and these are complex");
    }
    int shorter = Math.min(stored.rows(), stored.columns());
    if (wanted.isEmpty()
        && shorter > 1
        && (shorter > 3 || Math.max(stored.rows(), stored.columns()) <= 3)) {
      throw new BadInputException(
          "in "
              + stored
              + " either the rows or the columns could be the elements; choose with array-columns 1,2,3 for an element a row, or array-columns rows for MATLAB's 3 x N");
    }
    boolean byRows =
        wanted.equals(BY_ROWS) || (wanted.isEmpty() && stored.rows() < stored.columns());
    ComplexMatrix matrix = byRows ? stored.transpose() : stored;
    boolean all = byRows || wanted.isEmpty();
    Map<Integer, Integer> choice =
        all
            ? ColumnChoice.inOrder(
                IntStream.range(
                        0, Checks.count("coordinates of an element", matrix.columns(), 1, 3))
                    .boxed()
                    .toList())
            : ColumnChoice.given(wanted, Collections.nCopies(matrix.columns(), ""));
    return collect(
        matrix.rows(),
        choice,
        matrix::real,
        column -> (byRows ? "row " : "column ") + (column + 1),
        Optional.empty());
  }

  private static RawLayout ofText(String text, String source, List<String> wanted) {
    TextTable table = table(text, source, wanted);
    boolean bare = table.headers.isEmpty() && table.numeric.equals(table.columns);
    if (wanted.equals(BY_ROWS)
        || (wanted.isEmpty() && bare && table.rows.size() <= 3 && table.columns.size() > 4)) {
      return ofMatrix(TextMatrix.read(text, source), BY_ROWS);
    }
    table.requireUnshifted();
    // With spaces between the cells, a unit in brackets has become a cell of its own.
    List<List<String>> headers =
        table.headers.stream()
            .map(row -> table.delimiter == Delimiter.SPACES ? joinUnits(row.cells()) : row.cells())
            .toList();
    int width = table.columns.get(table.columns.size() - 1) + 1;
    List<List<String>> fitting =
        headers.stream()
            .filter(
                header ->
                    table.delimiter == Delimiter.SPACES
                        ? header.size() == width
                        : header.size() >= width)
            .toList();
    List<String> names =
        fitting.stream()
            .filter(header -> !wanted.isEmpty() || !ColumnChoice.named(header).isEmpty())
            .reduce((earlier, later) -> wanted.isEmpty() || !isUnitRow(later) ? later : earlier)
            .or(() -> fitting.stream().reduce((earlier, later) -> later))
            .orElse(Collections.nCopies(width, ""));
    Map<Integer, Integer> choice =
        wanted.isEmpty()
            ? Optional.of(ColumnChoice.named(names))
                .filter(found -> !found.isEmpty())
                .orElseGet(() -> ColumnChoice.guessed(table, names))
            : ColumnChoice.given(wanted, names);
    Set<String> units = new TreeSet<>();
    for (int column : choice.values()) {
      ColumnChoice.unit(names.get(column)).ifPresent(units::add);
      fitting.stream()
          .filter(LayoutReader::isUnitRow)
          .forEach(
              row ->
                  ColumnChoice.unit("x_" + row.get(column).replaceAll("[()\\[\\]]", ""))
                      .ifPresent(units::add));
    }
    if (units.size() > 1) {
      throw new BadInputException(
          "its coordinates are in different units, " + String.join(" and ", units));
    }
    return collect(
        table.rows.size(),
        choice,
        (n, column) -> table.real(table.rows.get(n), column),
        column ->
            "column "
                + (column + 1)
                + (names.get(column).isEmpty() ? "" : " (" + names.get(column) + ")"),
        units.stream().findFirst());
  }

  private static boolean isUnitRow(List<String> header) {
    return header.stream()
        .anyMatch(
            cell ->
                cell.toLowerCase(Locale.ROOT).matches("[(\\[]?(" + LengthUnit.ANY + ")[)\\]]?"));
  }

  private static List<String> joinUnits(List<String> cells) {
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      boolean unit =
          cell.matches("[(\\[].*[)\\]]")
              && !joined.isEmpty()
              && !joined.get(joined.size() - 1).matches(".*[)\\]]");
      joined.add(unit ? joined.remove(joined.size() - 1) + " " + cell : cell);
    }
    return joined;
  }

  /**
   * Lines such as 0,5 are one decimal or two whole coordinates; only a header or the user can say
   * which.
   */
  private static TextTable table(String text, String source, List<String> wanted) {
    TextTable table = new TextTable(text, source, Optional.empty());
    boolean doubtful =
        table.delimiter == Delimiter.COMMA
            && table.headers.isEmpty()
            && wanted.size() < 2
            && table.rows.stream()
                .allMatch(row -> String.join(",", row.cells()).matches("[+-]?\\d+(,\\d+)?"));
    if (!doubtful) {
      return table;
    }
    TextTable decimals = new TextTable(text, source, Optional.of(Delimiter.SEMICOLON));
    if (wanted.isEmpty()
        && table.rows.stream().allMatch(row -> row.cells().size() == 2)
        && decimals.headers.stream()
            .allMatch(header -> ColumnChoice.named(header.cells()).isEmpty())) {
      throw table.refusal(
          table.rows.get(0),
          "the comma could be a decimal mark or part two coordinates; choose with array-columns 1 or array-columns 1,2");
    }
    return decimals;
  }

  private static RawLayout collect(
      int elements,
      Map<Integer, Integer> choice,
      ToDoubleBiFunction<Integer, Integer> cell,
      IntFunction<String> name,
      Optional<String> unit) {
    double[][] positions =
        new double[Checks.count("array elements", elements, 1, Checks.MAX_ELEMENTS)][3];
    for (int n = 0; n < elements; n++) {
      for (Map.Entry<Integer, Integer> axis : choice.entrySet()) {
        positions[n][axis.getKey()] = cell.applyAsDouble(n, axis.getValue());
      }
    }
    return new RawLayout(
        positions,
        choice.entrySet().stream()
            .map(axis -> "xyz".charAt(axis.getKey()) + " from " + name.apply(axis.getValue()))
            .collect(Collectors.joining(", ")),
        unit);
  }
}
