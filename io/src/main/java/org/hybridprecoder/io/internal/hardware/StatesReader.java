package org.hybridprecoder.io.internal.hardware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.io.internal.stored.Content;
import org.hybridprecoder.io.internal.stored.Stored;
import org.hybridprecoder.io.internal.stored.StoredArray;
import org.hybridprecoder.io.internal.stored.Variables;
import org.hybridprecoder.io.internal.stored.Workbook;
import org.hybridprecoder.io.internal.table.Column;
import org.hybridprecoder.io.internal.table.ComplexColumns;
import org.hybridprecoder.io.internal.table.Heading;
import org.hybridprecoder.io.internal.table.Part;
import org.hybridprecoder.io.internal.table.Quantity;
import org.hybridprecoder.io.internal.table.Sheet;
import org.hybridprecoder.io.internal.table.Unit;
import org.hybridprecoder.io.internal.text.TextTable;

/**
 * Reads a shifter's measured states: a line for each code, with its gain and phase or its complex
 * response.
 */
public final class StatesReader {
  private static final String HEADER =
      "name the columns, or the variables, code, gain_db and phase_deg";

  /** States lie all around the circle, so phases that stay below this are not degrees. */
  private static final double MOST_RADIANS = 7;

  /**
   * The gains of one shifter's states differ by a few dB. Unnamed ones that differ by more than
   * this factor may be dB.
   */
  private static final double WIDEST_LINEAR = 3;

  /**
   * What a table holds.
   *
   * @param note how it was read
   */
  public record Read(ShifterStates states, String note) {}

  private StatesReader() {}

  /** From a file of any format. */
  public static Read read(Path file) {
    return Content.read(file, content -> of(sheet(content, file)));
  }

  /** From the text of a table; {@code source} names it in messages. */
  public static Read parse(String text, String source) {
    return of(Sheet.of(new TextTable(text, source, Optional.empty())));
  }

  private static Sheet sheet(Content content, Path file) {
    if (content instanceof Variables stored) {
      Map<String, StoredArray> vectors = new LinkedHashMap<>();
      for (Stored.Numeric variable : stored.arrays()) {
        StoredArray values = variable.array().get();
        if (Math.min(values.rows(), values.columns()) > 1) {
          throw new BadInputException(
              "a matrix does not say what its columns are; save vectors named code, gain_db and phase_deg, or one vector of complex responses");
        }
        vectors.put(variable.name(), values.flattened());
      }
      if (vectors.values().stream().map(StoredArray::rows).distinct().count() != 1) {
        throw new BadInputException(
            "its variables must be vectors of one length, with an entry for each state");
      }
      return Sheet.of(vectors);
    }
    if (content instanceof Workbook workbook) {
      return Sheet.of(workbook.tab(Optional.empty()).table());
    }
    TextTable table =
        new TextTable(((Content.Text) content).text(), file.toString(), Optional.empty());
    table.requireUnshifted();
    return Sheet.of(table);
  }

  private static Read of(Sheet sheet) {
    List<Column> values = new ArrayList<>(sheet.body());
    Optional<Column> codes = codes(values);
    codes.ifPresent(values::remove);
    List<Column> left = values.stream().filter(column -> isBeside(column.heading)).toList();
    values.removeAll(left);
    ComplexColumns responses = responses(values, sheet);
    int[] rows =
        codes
            .map(StatesReader::rowsByCode)
            .orElseGet(() -> IntStream.range(0, sheet.rows).toArray());
    return new Read(
        new ShifterStates(
            Arrays.stream(rows).mapToObj(responses.columns().get(0).value()).toList()),
        Stream.concat(
                Stream.of(
                    rows.length + " states",
                    codes
                        .map(column -> column + " has the codes")
                        .orElse("in the order of their codes"),
                    responses.form() + " from " + Sheet.list(responses.columns().get(0).parts()),
                    left.isEmpty() ? "" : Sheet.list(left) + " left out"),
                sheet.doubts.stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; ")));
  }

  /** The column that is called so, or else one that numbers the lines. */
  private static Optional<Column> codes(List<Column> columns) {
    List<Part> parts = Part.of(columns);
    List<Column> real = columns.stream().filter(column -> !column.isComplex()).toList();
    return real.stream()
        .filter(
            column ->
                column.heading.names(Quantity.CODE)
                    && column.heading.namesOnly(Quantity.CODE, Quantity.INDEX, Quantity.PHASE)
                    && column.heading.unit(Unit.Dimension.ANGLE).isEmpty())
        .findFirst()
        .or(
            () ->
                real.stream()
                    .filter(
                        column ->
                            parts.get(columns.indexOf(column)) == Part.WHOLE
                                && columns.size() > 1
                                && (column.heading.namesOnly(Quantity.INDEX)
                                    || (column.heading.isEmpty() && column.equals(columns.get(0)))))
                    .findFirst());
  }

  /** What data sheets print beside the measured values. */
  private static boolean isBeside(Heading heading) {
    return heading.text().matches("(?i).*(nominal|ideal|target|error|deviation).*")
        || heading.namesOnly(Quantity.CONDITION, Quantity.REMARK)
        || (heading.namesOnly(Quantity.INDEX) && !heading.names(Quantity.IN_PHASE));
  }

  private static ComplexColumns responses(List<Column> values, Sheet sheet) {
    if (values.size() == 1 && values.get(0).isComplex()) {
      return ComplexColumns.whole(values);
    }
    List<Part> parts = Part.of(values);
    if (!parts.contains(Part.PHASE) && !parts.contains(Part.IMAGINARY)) {
      throw new BadInputException("no column is called a phase; " + HEADER);
    }
    List<Column> phases = new ArrayList<>();
    for (int c = 0; c < values.size(); c++) {
      if (parts.get(c) == Part.PHASE) {
        phases.add(values.get(c));
      } else if (parts.get(c) == Part.MAGNITUDE || parts.get(c) == Part.POWER) {
        requireEvidentLevel(values.get(c));
      }
    }
    double largest =
        phases.stream().flatMapToDouble(StatesReader::numbers).map(Math::abs).max().orElse(0);
    ComplexColumns joined =
        ComplexColumns.named(
            values,
            sheet
                .statedUnit(Unit.Dimension.ANGLE)
                .or(() -> Optional.of(largest < MOST_RADIANS ? Unit.RAD : Unit.DEG)));
    if (joined.columns().size() > 1) {
      throw joined
          .columns()
          .get(1)
          .parts()
          .get(0)
          .refusal("gives each code a second response; keep one gain and one phase");
    }
    return joined;
  }

  private static DoubleStream numbers(Column column) {
    return IntStream.range(0, column.rows).mapToDouble(column::real);
  }

  private static void requireEvidentLevel(Column gains) {
    DoubleSummaryStatistics range = numbers(gains).summaryStatistics();
    if (gains.heading.unit(Unit.Dimension.LEVEL).isEmpty()
        && !(range.getMax() < WIDEST_LINEAR * range.getMin())) {
      throw gains.refusal("could be in dB or linear; name it gain_db or gain_linear");
    }
  }

  private static int[] rowsByCode(Column column) {
    column.requireCounts();
    int[] codes = column.counts().orElseThrow();
    Map<Integer, Integer> rows = new HashMap<>();
    for (int row = 0; row < codes.length; row++) {
      Integer earlier = rows.put(codes[row], row);
      if (earlier != null) {
        throw column.refusal(row, "a repeated code: " + column.place(earlier) + " has it too");
      }
    }
    // The smallest shifter that has so many states.
    int levels = Math.max(2, Integer.highestOneBit(2 * codes.length - 1));
    return IntStream.range(0, levels)
        .map(
            code ->
                Optional.ofNullable(rows.get(code))
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "code "
                                    + code
                                    + " is missing; a shifter of B bits needs a line for each code from 0 to 2^B - 1")))
        .toArray();
  }
}
