package org.hybridprecoder.io;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.matrix.Matrices;

/**
 * Reads matrices from MATLAB, NumPy and text files, whose format is recognised by their content.
 * Failures are {@link BadInputException}s that name the file and the cause.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** The file's only matrix. */
  public static ComplexMatrix read(Path file) {
    return Matrices.read(file, Optional.empty());
  }

  /** One of a file's variables. */
  public static ComplexMatrix read(Path file, String variable) {
    return Matrices.read(file, Optional.of(variable));
  }
}
