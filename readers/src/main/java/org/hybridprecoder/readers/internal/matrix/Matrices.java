package org.hybridprecoder.readers.internal.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.table.Unit;
import org.hybridprecoder.readers.internal.text.Brackets;
import org.hybridprecoder.readers.internal.text.Cells;

/**
 * Reads a matrix from a file of any format.
 *
 * @param request which variable or sheet, and what its columns are
 * @param entries what the numbers are; by default what the header says
 * @param transpose whether the file has a line for each pilot, and not for each element
 */
public record Matrices(Table.Request request, Optional<Entries> entries, boolean transpose) {
  /** Leaves everything to the file. */
  public static final Matrices DEFAULT = new Matrices(Table.Request.NONE, Optional.empty(), false);

  static final String TRANSPOSED = "transposed";

  /** The file's matrix. */
  public Reading read(Path file) {
    return Table.read(file, request, this::read);
  }

  /** The file's matrix, with what the file says of itself. */
  public Transmitted readPlain(Path file) {
    return Table.read(file, request, table -> Transmitted.plain(read(table), Marks.of(table)));
  }

  /**
   * A precoder with its hardware.
   *
   * @param reading what is sent
   * @param analog F_RF, if the file is a hybrid design's own
   * @param baseband its F_BB; otherwise what is sent
   * @param codes its codes, if it has any
   * @param marks what it says of itself
   */
  public record Transmitted(
      Reading reading,
      Optional<ComplexMatrix> analog,
      ComplexMatrix baseband,
      Optional<ComplexMatrix> codes,
      Marks marks) {
    /** A matrix without any parts. */
    public static Transmitted plain(Reading reading, Marks marks) {
      return new Transmitted(
          reading,
          Optional.empty(),
          reading.matrix(),
          Optional.empty(),
          new Marks(false, marks.physical(), marks.lags(), marks.ofLayout()));
    }
  }

  /**
   * The file's matrix, or for one of our own design files, with nothing else asked, what it
   * transmits: F_RF F_BB, or F_opt if it is digital.
   */
  public Transmitted readTransmitted(Path file) {
    return Table.read(file, request, this::transmitted);
  }

  private Transmitted transmitted(Table table) {
    Marks marks = Marks.of(table);
    boolean whole = request.variable().isEmpty() && entries.isEmpty() && !transpose;
    Function<String, Optional<NamedArray>> own = name -> table.named(name).filter(any -> whole);
    Function<String, Optional<ComplexMatrix>> matrix =
        own.andThen(found -> found.map(array -> array.matrix().toMatrix()));
    if (own.apply("F_RF").isPresent() && own.apply("F_BB").isPresent()) {
      ComplexMatrix analog = matrix.apply("F_RF").orElseThrow();
      ComplexMatrix baseband = matrix.apply("F_BB").orElseThrow();
      return new Transmitted(
          of(analog.times(baseband)).from(table.format() + ", F_RF times F_BB"),
          Optional.of(analog),
          baseband,
          matrix.apply("codes"),
          marks);
    }
    return Transmitted.plain(
        own.apply("F_opt")
            .filter(
                any ->
                    table.arrays().stream()
                        .allMatch(array -> array.name.matches("F_opt|positions")))
            .map(digital -> of(digital, table))
            .orElseGet(() -> read(table)),
        marks);
  }

  /** The matrix in an opened file. */
  public Reading read(Table table) {
    return table
        .chosen(any -> false)
        .map(array -> of(array, table))
        .orElseGet(
            () -> {
              table
                  .text(Cells::isNumber)
                  .filter(any -> table.format().equals("text"))
                  .ifPresent(text -> Brackets.requireNoDisplay(text, table.source));
              return read(table.sheet(List::of)).from(table.format());
            });
  }

  /** The matrix in a table. */
  public Reading read(Sheet sheet) {
    return new TableMatrix(sheet.unshifted(), this).read();
  }

  private Reading of(NamedArray chosen, Table table) {
    Part named = Part.named(chosen.heading);
    if (entries.isEmpty()
        && !chosen.tensor().isComplex()
        && Level.unit(chosen.heading).equals(Optional.of(Unit.DB))) {
      throw new BadInputException(
          "variable "
              + chosen.name
              + " holds decibels or losses, and no phases; save the complex weights, or "
              + Entries.ASK);
    }
    Reading reading = of(chosen.matrix().toMatrix()).from(table.describe(chosen));
    boolean doubtful =
        entries.isEmpty()
            && reading.warnings().isEmpty()
            && reading.notes().contains("real entries")
            && (named == Part.PHASE || named == Part.CODE);
    return doubtful
        ? new Reading(
            reading.matrix(),
            reading.notes(),
            List.of(
                "variable "
                    + chosen.name
                    + " was read as amplitudes, but its name speaks of phases or codes; "
                    + Entries.ASK))
        : reading;
  }

  private Reading of(ComplexMatrix numbers) {
    Reading reading = Reading.of(numbers, entries);
    return transpose ? reading.transposed(TRANSPOSED) : reading;
  }
}
