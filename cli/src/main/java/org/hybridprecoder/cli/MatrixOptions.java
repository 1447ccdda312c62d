package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.matrix.Matrices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The matrix that a command works on. */
final class MatrixOptions {
  @Parameters(
      paramLabel = "MATRIX",
      description = "A precoder, elements x pilots, as .mat, .npy, .npz or text.")
  Path file = Path.of("");

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "Which of the file's variables to take.")
  @Nullable String variable;

  @Option(
      names = "--conjugate",
      description = "Conjugate it first: for a precoder made under the convention a^H F.")
  boolean conjugate;

  ComplexMatrix read() {
    return inOurConvention(Matrices.read(file, Optional.ofNullable(variable)));
  }

  ComplexMatrix readTransmitted() {
    return inOurConvention(Matrices.readTransmitted(file, Optional.ofNullable(variable)));
  }

  private ComplexMatrix inOurConvention(ComplexMatrix matrix) {
    return conjugate ? matrix.conjugate() : matrix;
  }

  String source() {
    return file + (variable == null ? "" : ":" + variable) + (conjugate ? ", conjugated" : "");
  }
}
