package org.hybridprecoder.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.matrix.Entries;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads a matrix as {@code precoder decompose} does, with the counterparts of its options, and says
 * how it read the file. Immutable.
 */
public final class MatrixReader {
  private final Matrices asked;

  /** A reader that goes by the file's header. */
  public MatrixReader() {
    this(Matrices.DEFAULT);
  }

  private MatrixReader(Matrices asked) {
    this.asked = asked;
  }

  /** Takes this variable, struct field ({@code s.F}) or sheet. */
  public MatrixReader withVariable(String name) {
    return new MatrixReader(
        new Matrices(
            new Table.Request(Optional.of(name), asked.request().columns()),
            asked.entries(),
            asked.transpose()));
  }

  /**
   * Says what the file's numbers are.
   *
   * @param entries {@code complex}, {@code phase-deg}, {@code phase-rad}, or {@code codes:B} for a
   *     shifter of B bits
   */
  public MatrixReader withEntries(String entries) {
    return new MatrixReader(
        new Matrices(asked.request(), Optional.of(Entries.parse(entries)), asked.transpose()));
  }

  /**
   * Says what some of the file's columns are, as {@code --columns} does.
   *
   * @param statements such as {@code "a*=attenuation_db"}
   */
  public MatrixReader withColumns(String... statements) {
    return new MatrixReader(
        new Matrices(
            new Table.Request(asked.request().variable(), new StatedColumns(List.of(statements))),
            asked.entries(),
            asked.transpose()));
  }

  /** Says that the file has a line for each pilot, and not for each element. */
  public MatrixReader transposed() {
    return new MatrixReader(new Matrices(asked.request(), asked.entries(), true));
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException naming the file, the place and the cause
   */
  public Result read(Path file) {
    Reading reading = asked.read(file);
    asked.request().columns().requireUsed();
    return new Result(reading);
  }

  /** A matrix, with how its file was read. Immutable. */
  public static final class Result {
    private final Reading reading;

    private Result(Reading reading) {
      this.reading = reading;
    }

    /** The matrix, with a row for each element. */
    public ComplexMatrix matrix() {
      return reading.matrix();
    }

    /** How the file was read, a phrase each. */
    public List<String> notes() {
      return List.copyOf(reading.notes());
    }

    /** What may have been meant otherwise, a sentence each. */
    public List<String> warnings() {
      return List.copyOf(reading.warnings());
    }
  }
}
