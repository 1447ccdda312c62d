package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.readers.internal.matrix.Entries;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * How to read the matrix that a job works on.
 *
 * @param variable which of the file's variables or sheets; empty takes the file as a whole
 * @param entries what its numbers are, as {@link Entries#parse} takes it
 * @param transpose whether it has a line for each pilot
 * @param conjugate whether it and complex recordings follow the model aᴴF
 */
public record MatrixRequest(
    Optional<String> variable, Optional<String> entries, boolean transpose, boolean conjugate) {
  /** Leaves everything to the file. */
  static final MatrixRequest AS_SAVED =
      new MatrixRequest(Optional.empty(), Optional.empty(), false, false);

  /** The options that were given, of those that say how to read the file. */
  Stream<String> ofTheFile() {
    return Stream.of(
            variable.isEmpty() ? "" : "variable",
            entries.isEmpty() ? "" : "entries",
            transpose ? "transpose" : "")
        .filter(name -> !name.isEmpty());
  }

  boolean areCodes() {
    return entries.map(Entries::parse).filter(stated -> stated.bits().isPresent()).isPresent();
  }

  Matrices reader(StatedColumns columns) {
    return new Matrices(
        new Table.Request(variable, columns), entries.map(Entries::parse), transpose);
  }

  /** What a result calls the matrix. */
  String source(Path file) {
    return file + variable.map(name -> ":" + name).orElse("") + (conjugate ? ", conjugated" : "");
  }
}
