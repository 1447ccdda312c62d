package org.hybridprecoder.io;

import java.nio.file.Path;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * Reads matrices from MATLAB, Octave, NumPy, Excel and text files, whose format is recognised by
 * their content. {@link MatrixReader} reads tables of phases or codes, and says how it read a file.
 * Failures are {@link BadInputException}s that name the file and the cause.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** The file's only matrix. */
  public static ComplexMatrix read(Path file) {
    return new MatrixReader().read(file).matrix();
  }

  /** One of a file's variables. */
  public static ComplexMatrix read(Path file, String variable) {
    return new MatrixReader().withVariable(variable).read(file).matrix();
  }
}
