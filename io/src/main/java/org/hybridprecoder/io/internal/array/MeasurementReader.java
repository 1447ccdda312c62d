package org.hybridprecoder.io.internal.array;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.io.internal.text.Cells;
import org.hybridprecoder.io.internal.text.InputFiles;
import org.hybridprecoder.io.internal.text.TextTable;

/**
 * Reads measured responses: in each row an angle in degrees, then the real and the imaginary part
 * for each element.
 */
public final class MeasurementReader {
  private static final int LISTED_LINES = 12;

  private MeasurementReader() {}

  public static AntennaArray read(Path file) {
    TextTable table = new TextTable(InputFiles.text(file), file.toString(), Optional.empty());
    int first = table.numeric.get(0);
    int width = table.lastColumn() + 1 - first;
    if (table.headers.stream()
            .flatMap(header -> header.cells().stream())
            .filter(name -> name.matches("(?i).*(phase|mag|ampl|(\\b|_)db\\b).*"))
            .count()
        > 1) {
      throw new BadInputException(
          file
              + ": its header speaks of magnitudes and phases; the columns must be real and imaginary parts");
    }
    for (TextTable.Row header : table.headers) {
      IntFunction<Boolean> namesAngle =
          column -> header.cell(column).matches("(?i)(angle|az|azimuth|theta)\\b.*");
      if (!namesAngle.apply(first)
          && IntStream.range(first, first + width).anyMatch(namesAngle::apply)) {
        throw table.refusal(header, "the angle must be the first column of numbers");
      }
    }
    if (width < 3 || width % 2 == 0) {
      throw new BadInputException(
          file
              + ": it has "
              + width
              + " columns of numbers; there must be one for the angle and two for each element");
    }
    Map<Boolean, List<TextTable.Row>> byGap =
        table.rows.stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        IntStream.range(first, first + width)
                            .anyMatch(c -> Cells.isMissing(row.cell(c)))));
    List<TextTable.Row> whole = byGap.getOrDefault(false, List.of());
    List<TextTable.Row> skipped = byGap.getOrDefault(true, List.of());
    if (whole.size() < skipped.size() / 3 + 1) {
      throw table.refusal(
          skipped.get(0),
          "it has an empty cell, like "
              + skipped.size()
              + " of the "
              + table.rows.size()
              + " rows; is one row too long, or one element not measured?");
    }
    double[] angles = whole.stream().mapToDouble(row -> table.real(row, first)).toArray();
    ComplexMatrix responses =
        ComplexMatrix.of(
            width / 2,
            whole.size(),
            (n, k) ->
                new Complex(
                    table.real(whole.get(k), first + 1 + 2 * n),
                    table.real(whole.get(k), first + 2 + 2 * n)));
    String lines =
        skipped.stream()
            .limit(LISTED_LINES)
            .map(row -> Integer.toString(row.line()))
            .collect(
                Collectors.joining(
                    ", ", " (line ", skipped.size() > LISTED_LINES ? ", ...)" : ")"));
    return InputFiles.naming(
            file.toString(),
            () ->
                AntennaArray.measured(
                    "measured:" + file.toAbsolutePath().normalize(), angles, responses))
        .withNote(
            skipped.size()
                + " of "
                + table.rows.size()
                + " rows left out for empty cells"
                + (skipped.isEmpty() ? "" : lines));
  }
}
