package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.io.internal.matrix.Entries;
import org.hybridprecoder.io.internal.matrix.Matrices;
import org.hybridprecoder.io.internal.matrix.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the matrix that a command works on. */
final class MatrixOptions {
  static final String HELP = "A precoder, elements x pilots, as .mat, .npy, .npz, .xlsx or text.";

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
      description = "Conjugate it first: for a precoder made under the convention a^H F.")
  boolean conjugate;

  Reading read(Path file) {
    Reading reading = reader().read(file);
    return new Reading(
        conjugate ? reading.matrix().conjugate() : reading.matrix(),
        reading.notes(),
        reading.warnings());
  }

  Matrices.Transmitted readTransmitted(Path file) {
    return reader().readTransmitted(file);
  }

  boolean areCodes() {
    return reader().entries().filter(stated -> stated.bits().isPresent()).isPresent();
  }

  private Matrices reader() {
    return new Matrices(
        Optional.ofNullable(variable), Optional.ofNullable(entries).map(Entries::parse), transpose);
  }

  String source(Path file) {
    return file + (variable == null ? "" : ":" + variable) + (conjugate ? ", conjugated" : "");
  }
}
