package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.Matrices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The matrix that a command works on. */
final class MatrixOptions {
  @Parameters(paramLabel = "MATRIX", description = "A precoder, elements x pilots, in a .mat file.")
  Path file = Path.of("");

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "Which of the file's variables to take.")
  @Nullable String variable;

  ComplexMatrix read() {
    return Matrices.read(file, Optional.ofNullable(variable));
  }

  ComplexMatrix readTransmitted() {
    return Matrices.readTransmitted(file, Optional.ofNullable(variable));
  }

  String source() {
    return file + (variable == null ? "" : ":" + variable);
  }
}
