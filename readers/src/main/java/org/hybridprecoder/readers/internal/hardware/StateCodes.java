package org.hybridprecoder.readers.internal.hardware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;
import org.hybridprecoder.readers.internal.text.Cells;

/**
 * Finds the column of a table of states that has the codes, and reads them however they are spelt.
 */
final class StateCodes {
  /** Such as 0x1F, 1Fh, 0b01, 2'b01 or S3: a prefix, the digits, and a suffix. */
  private static final Pattern SPELT =
      Pattern.compile(
          "(?i)(0x|\\d*'h|\\$|0b|\\d*'b|(?:state|code|s)[ _]?|)([0-9a-f]{1,12}?)(h|[.,]0*|)");

  private StateCodes() {}

  /** The column that is called so, or else one that numbers the lines. */
  static Optional<Column> column(Sheet sheet) {
    List<Column> body = sheet.body();
    List<Part> parts = Part.of(body);
    return sheet.columns.stream()
        .filter(
            column ->
                !column.isWrittenComplex()
                    && column.heading.unit(Unit.Dimension.ANGLE).isEmpty()
                    && column.heading.is(
                        Quantity.REGISTER, Quantity.OF_A_REGISTER, Quantity.INDEX, Quantity.PHASE))
        .findFirst()
        .or(
            () ->
                body.stream()
                    .filter(
                        column ->
                            !column.isComplex()
                                && parts.get(body.indexOf(column)) == Part.WHOLE
                                && body.size() > 1
                                && (column.heading.namesOnly(Quantity.INDEX)
                                    || (column.heading.isEmpty() && column.equals(body.get(0)))))
                    .findFirst());
  }

  /** The given rows in the order of their codes. */
  static List<Integer> inOrder(Column column, List<Integer> rows) {
    List<Integer> codes = codes(column, rows);
    Map<Integer, Integer> ofCode = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      Integer earlier = ofCode.put(codes.get(k), rows.get(k));
      if (earlier != null) {
        throw column.refusal(
            rows.get(k),
            "a repeated code: "
                + column.place(earlier)
                + " has it too. All shifters share one table; if these are the states of several elements, keep those of one, and let precoder calibrate --design fit what differs between them");
      }
    }
    // The smallest shifter that has so many states.
    int levels = Math.max(2, Integer.highestOneBit(2 * rows.size() - 1));
    return IntStream.range(0, levels)
        .mapToObj(
            code ->
                Optional.ofNullable(ofCode.get(code))
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "code "
                                    + code
                                    + " is missing; a shifter of B bits needs a line for each code from 0 to 2^B - 1")))
        .toList();
  }

  private static List<Integer> codes(Column column, List<Integer> rows) {
    // A data sheet may name each state by its nominal phase.
    List<Double> steps =
        rows.stream()
            .map(
                row ->
                    Cells.parse(column.text(row))
                        .map(value -> value.getReal() * rows.size() / 360)
                        .orElse(Double.NaN))
            .toList();
    if (steps.stream().allMatch(step -> Math.abs(step - Math.rint(step)) < 0.05)
        && steps.stream().anyMatch(step -> step > 0.5)
        && rows.size() < 256) {
      return steps.stream().map(step -> (int) Math.rint(step)).toList();
    }
    List<MatchResult> spelt = rows.stream().map(row -> spelt(column, row)).toList();
    boolean hexadecimal =
        spelt.stream()
            .anyMatch(
                code ->
                    code.group(1).matches("(?i)0x|.*'h|\\$")
                        || code.group(3).equalsIgnoreCase("h")
                        || code.group(2).matches(".*\\D.*"));
    // In decimal, the third code would have a 2.
    boolean binary =
        !hexadecimal && spelt.stream().allMatch(code -> code.group(2).matches("[01]+"));
    return spelt.stream()
        .map(
            code ->
                (int)
                    Math.min(
                        Integer.MAX_VALUE,
                        Long.parseLong(code.group(2), hexadecimal ? 16 : binary ? 2 : 10)))
        .toList();
  }

  private static MatchResult spelt(Column column, int row) {
    String cell = column.text(row).replaceAll("(?<=[01])[ _](?=[01])", "");
    // A program may write a whole number as 3.000e+00.
    String plain =
        cell.contains(".")
            ? Cells.parse(cell).map(value -> Numbers.plain(value.getReal())).orElse(cell)
            : cell;
    Matcher code = SPELT.matcher(plain);
    if (!code.matches()) {
      throw column.refusal(row, "which is not a whole number from 0 on");
    }
    return code.toMatchResult();
  }
}
