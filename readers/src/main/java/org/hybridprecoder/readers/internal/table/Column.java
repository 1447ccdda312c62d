package org.hybridprecoder.readers.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.TextTable;

/** One column of a {@link Sheet}: its heading, and its cells on demand. */
public final class Column {
  public final Heading heading;
  public final int rows;

  /** Its place in the file, from 0. */
  public final int index;

  private final String place;
  private final Source source;

  /** Where the cells come from. */
  interface Source {
    /** A cell as it was written. */
    String text(int row);

    /** Its value, if it is a finite number. */
    default Optional<Complex> value(int row) {
      return Cells.parse(text(row));
    }

    /** Whether it is empty, or says that there is no finite value. */
    default boolean isMissing(int row) {
      return Cells.isMissing(text(row));
    }

    /** Where it stands, as "line 7" or "row 7". */
    String place(int row);

    /** The file's name. */
    String file();
  }

  Column(int index, String place, Heading heading, int rows, Source source) {
    this.index = index;
    this.place = place;
    this.heading = heading;
    this.rows = rows;
    this.source = source;
  }

  String file() {
    return source.file();
  }

  /** A cell as it was written. */
  public String text(int row) {
    return source.text(row);
  }

  /** Every cell as it was written. */
  public Stream<String> texts() {
    return IntStream.range(0, rows).mapToObj(source::text);
  }

  /** Where a row stands in the file, such as "line 7". */
  public String place(int row) {
    return source.place(row);
  }

  /** Whether a cell is empty, or says that there is no finite value. */
  public boolean isMissing(int row) {
    return source.isMissing(row);
  }

  /** A cell's real value, and NaN if it is missing. */
  public double realOrNan(int row) {
    return isMissing(row) ? Double.NaN : real(row);
  }

  /** A cell's value, or a refusal that says where it stands. */
  public Complex number(int row) {
    return source.value(row).orElseThrow(() -> refusal(row, "which is not a finite number"));
  }

  /** A cell's value, which must be real. */
  public double real(int row) {
    Complex number = number(row);
    if (number.getImaginary() != 0) {
      throw refusal(row, "which is not a real number");
    }
    return number.getReal();
  }

  /** A refusal of a cell; the clause follows its text. */
  public BadInputException refusal(int row, String clause) {
    String cell = text(row);
    return new BadInputException(
        (place(row).startsWith("line") ? file() + ", " : "")
            + place(row)
            + ": "
            + this
            + (cell.isEmpty()
                ? " is empty"
                : cell.equals(TextTable.UNSAVED_FORMULA)
                    ? " holds " + TextTable.UNSAVED_ADVICE
                    : " holds " + cell.substring(0, Math.min(40, cell.length())) + ", " + clause));
  }

  /** A refusal of the whole column; the clause follows its name. */
  public BadInputException refusal(String clause) {
    return new BadInputException(this + " " + clause);
  }

  /**
   * A refusal of the whole column, with the option that would settle it for each of some meanings.
   */
  public BadInputException ask(String clause, String... meanings) {
    return refusal(clause + Sheet.ask(List.of(this), meanings));
  }

  /** Refuses a heading with a word of this quantity, which the reader cannot follow. */
  public void refuse(Quantity quantity, String why, String meaning) {
    for (String word : Heading.words(heading.text())) {
      if (quantity.isNamedBy(word)) {
        throw ask("has the word " + word + ", " + why, meaning);
      }
    }
  }

  /** Of the real parts of its numbers. */
  public DoubleSummaryStatistics range() {
    return values().mapToDouble(Complex::getReal).summaryStatistics();
  }

  /** The largest size of any of them; 0 if it has none. */
  public double largest() {
    return values().mapToDouble(Complex::abs).max().orElse(0);
  }

  private Stream<Complex> values() {
    return IntStream.range(0, rows).mapToObj(source::value).flatMap(Optional::stream);
  }

  /** Whether it holds names, remarks or nothing, and never a number. */
  public boolean isText() {
    return texts().noneMatch(cell -> Cells.isEntry(cell) || isMeasureWithWords(cell))
        && (rows > 1 || text(0).isEmpty() || heading.names(Quantity.INDEX, Quantity.REMARK));
  }

  /** Whether it has words or dates, and no number. */
  public boolean isLabel() {
    return texts().noneMatch(cell -> Cells.isNumber(cell) || cell.equals(TextTable.UNSAVED_FORMULA))
        && !texts().allMatch(Cells::isMissing);
  }

  /** Each cell's value, with NaN for any that is no real number. */
  public double[] reals() {
    return IntStream.range(0, rows)
        .mapToDouble(
            row ->
                source
                    .value(row)
                    .filter(value -> value.getImaginary() == 0)
                    .orElse(Complex.NaN)
                    .getReal())
        .toArray();
  }

  /** Whether most of its cells are meant as numbers. */
  public boolean isNumeric() {
    return 2
            * texts()
                .filter(cell -> Cells.isMeantAsNumber(cell) || isMeasureWithWords(cell))
                .count()
        >= rows;
  }

  /**
   * Under the name of a measure, or of one of several like columns, "5 mm" is a failed number. As a
   * label it would be left out unseen.
   */
  private boolean isMeasureWithWords(String cell) {
    return cell.indexOf(' ') > 0
        && Cells.isMeantAsNumber(cell.substring(0, cell.indexOf(' ')))
        && (heading.namesMeasure()
            || heading.isNumbered()
            || heading.unit(Unit.Dimension.LENGTH).isPresent());
  }

  /** Whether any entry has an imaginary part. */
  public boolean isComplex() {
    return values().anyMatch(value -> value.getImaginary() != 0);
  }

  /** Whether any entry is written or stored with an imaginary part, even one of 0. */
  public boolean isWrittenComplex() {
    return texts().anyMatch(Cells::isWrittenComplex);
  }

  /** Whether all its numbers are the same. */
  public boolean isConstant() {
    return values().map(value -> value.add(Complex.ZERO)).distinct().limit(2).count() < 2;
  }

  /** Its cells, if all are whole numbers from 0 on. */
  public Optional<int[]> counts() {
    int[] counts =
        values()
            .filter(
                value ->
                    value.getImaginary() == 0
                        && value.getReal() >= 0
                        && value.getReal() == (int) value.getReal())
            .mapToInt(value -> (int) value.getReal())
            .toArray();
    return counts.length == rows ? Optional.of(counts) : Optional.empty();
  }

  /** Refuses the first cell that is no whole number from 0 on. */
  public void requireCounts() {
    for (int row = 0; row < rows; row++) {
      if (real(row) < 0 || real(row) != (int) real(row)) {
        throw refusal(row, "which is not a whole number from 0 on");
      }
    }
  }

  /** Whether it counts the rows, from 0 or from 1, and is written without a decimal point. */
  public boolean isCounter() {
    return counts(texts().toList());
  }

  static boolean counts(List<String> cells) {
    int first = cells.get(0).equals("1") ? 1 : 0;
    return IntStream.range(0, cells.size())
        .allMatch(k -> cells.get(k).equals(Integer.toString(first + k)));
  }

  /** The rows in the order of this column's numbers, if those have neither gap nor repeat. */
  public Optional<int[]> order() {
    return counts()
        .filter(
            counts ->
                Arrays.stream(counts).distinct().count() == rows
                    && Arrays.stream(counts).max().orElseThrow()
                            - Arrays.stream(counts).min().orElseThrow()
                        == rows - 1)
        .map(
            counts ->
                IntStream.range(0, rows)
                    .boxed()
                    .sorted(Comparator.comparingInt(row -> counts[row]))
                    .mapToInt(Integer::intValue)
                    .toArray());
  }

  /** Refuses a word that stands where a unit would, and is none. */
  public void refuseUnit(Optional<String> unknown, Quantity quantity, String meaning) {
    if (unknown.isPresent()) {
      throw ask(
          "names the unknown unit "
              + unknown.get()
              + "; known are "
              + Unit.list(quantity.dimension),
          meaning);
    }
  }

  /** Such as "column 2 (x)". */
  @Override
  public String toString() {
    boolean said = place.startsWith("variable") && heading.toString().equals(heading.text());
    return heading.text().isEmpty() || said ? place : place + " (" + heading + ")";
  }
}
