package org.hybridprecoder.tables.internal.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.tables.internal.stored.Content;
import org.hybridprecoder.tables.internal.stored.Stored;
import org.hybridprecoder.tables.internal.stored.Variables;
import org.hybridprecoder.tables.internal.stored.Workbook;
import org.hybridprecoder.tables.internal.table.Heading;
import org.hybridprecoder.tables.internal.table.Part;
import org.hybridprecoder.tables.internal.table.Sheet;
import org.hybridprecoder.tables.internal.text.TextTable;

/**
 * Reads a matrix from a file of any format.
 *
 * @param variable which variable or sheet; by default the only one
 * @param entries what the numbers are; by default what the header says
 * @param transpose whether the file has a line for each pilot, and not for each element
 */
public record Matrices(Optional<String> variable, Optional<Entries> entries, boolean transpose) {
  /** Leaves everything to the file. */
  public static final Matrices DEFAULT = new Matrices(Optional.empty(), Optional.empty(), false);

  static final String TRANSPOSED = "transposed";

  /** The file's matrix. */
  public Reading read(Path file) {
    return Content.read(file, content -> read(content, file));
  }

  /** The same, with what the file says of itself. */
  public Transmitted readPlain(Path file) {
    return Content.read(file, content -> Transmitted.plain(read(content, file), Marks.of(content)));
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
   * The same, but for one of our own design files, with nothing else asked, what it transmits: F_RF
   * F_BB, or F_opt if it is digital.
   */
  public Transmitted readTransmitted(Path file) {
    return Content.read(
        file,
        content -> {
          Marks marks = Marks.of(content);
          Optional<Variables> own =
              equals(DEFAULT) && content instanceof Variables stored
                  ? Optional.of(stored)
                  : Optional.empty();
          Optional<Variables> hybrid =
              own.filter(
                  stored -> stored.named("F_RF").isPresent() && stored.named("F_BB").isPresent());
          if (hybrid.isPresent()) {
            ComplexMatrix analog = of(hybrid.get(), Optional.of("F_RF")).matrix();
            ComplexMatrix baseband = of(hybrid.get(), Optional.of("F_BB")).matrix();
            return new Transmitted(
                of(analog.times(baseband)).from(hybrid.get().format() + ", F_RF times F_BB"),
                Optional.of(analog),
                baseband,
                hybrid.get().named("codes").map(codes -> codes.array().get().toMatrix()),
                marks);
          }
          Reading reading =
              own.filter(
                      stored ->
                          stored.named("F_opt").isPresent()
                              && stored.arrays().stream()
                                  .allMatch(array -> array.name().matches("F_opt|positions")))
                  .map(stored -> of(stored, Optional.of("F_opt")))
                  .orElseGet(() -> read(content, file));
          return Transmitted.plain(reading, marks);
        });
  }

  /** The matrix in an opened file. */
  public Reading read(Content content, Path file) {
    if (content instanceof Variables stored) {
      return of(stored, variable);
    }
    if (content instanceof Workbook workbook) {
      Workbook.Tab tab = workbook.tab(variable);
      return read(tab.table()).from("sheet " + tab.name());
    }
    if (variable.isPresent()) {
      throw Variables.nameless(variable.get());
    }
    return read(TextMatrix.table(((Content.Text) content).text(), file.toString())).from("text");
  }

  /** The matrix in a table. */
  public Reading read(TextTable table) {
    return new TableMatrix(table, this).read();
  }

  private Reading of(Variables stored, Optional<String> name) {
    Stored.Numeric chosen = stored.choose(name);
    ComplexMatrix numbers = chosen.array().get().toMatrix();
    Reading reading =
        of(numbers)
            .from(stored.format() + (chosen.name().isEmpty() ? "" : ", variable " + chosen.name()));
    Part named = Part.named(new Heading(Sheet.lastName(chosen.name())));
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
                    + chosen.name()
                    + " was read as amplitudes, but its name speaks of phases or codes; "
                    + Entries.ASK))
        : reading;
  }

  private Reading of(ComplexMatrix numbers) {
    Reading reading = Reading.of(numbers, entries);
    return transpose ? reading.transposed(TRANSPOSED) : reading;
  }
}
