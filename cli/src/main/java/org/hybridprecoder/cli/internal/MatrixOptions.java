package org.hybridprecoder.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.readers.internal.matrix.Entries;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the matrix that a command works on. */
public final class MatrixOptions {
  public static final String HELP =
      "A precoder, elements x pilots, as .mat, .npy, .npz, .xlsx or text.";

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "Which of the file's variables, struct fields or sheets to take.")
  @Nullable String variable;

  @Option(
      names = "--entries",
      paramLabel = "KIND",
      description =
          "What its numbers are: complex, phase-deg, phase-rad or codes:B (default: by the header).")
  @Nullable String entries;

  @Option(
      names = "--transpose",
      description = "The file has a line for each pilot, and not for each element.")
  boolean transpose;

  @Option(
      names = "--conjugate",
      description = "Conjugate it first, and a complex recording too: for the model a^H F.")
  boolean conjugate;

  public Matrices.Transmitted readPlain(Path file, StatedColumns columns) {
    return reader(columns).readPlain(file);
  }

  /** Whether the file is taken as a whole, and not one of its variables. */
  boolean takesWhole() {
    return variable == null;
  }

  /** The options that were given, of those that say how to read the file. */
  Stream<String> ofTheFile() {
    return Stream.of(
            variable == null ? "" : "variable",
            entries == null ? "" : "entries",
            transpose ? "transpose" : "")
        .filter(name -> !name.isEmpty());
  }

  public boolean conjugates() {
    return conjugate;
  }

  Matrices.Transmitted readTransmitted(Path file, StatedColumns columns) {
    return reader(columns).readTransmitted(file);
  }

  public boolean areCodes() {
    return reader(StatedColumns.NONE)
        .entries()
        .filter(stated -> stated.bits().isPresent())
        .isPresent();
  }

  private Matrices reader(StatedColumns columns) {
    return new Matrices(
        new Table.Request(Optional.ofNullable(variable), columns),
        Optional.ofNullable(entries).map(Entries::parse),
        transpose);
  }

  public String source(Path file) {
    return file + (variable == null ? "" : ":" + variable) + (conjugate ? ", conjugated" : "");
  }
}
