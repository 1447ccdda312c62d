package org.hybridprecoder.io.internal;

import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/** Reads a matrix from a file, whose format is recognised by its content. */
public final class Matrices {
  private Matrices() {}

  /** The named variable, or the only one. */
  public static ComplexMatrix read(Path file, Optional<String> variable) {
    byte[] bytes = InputFiles.bytes(file);
    try {
      if (!MatReader.recognises(bytes)) {
        throw new BadInputException("not a MATLAB file of level 5 to 7");
      }
      MatrixSource source = new MatReader(bytes);
      return source.read(StoredArray.choose(source.names(), variable));
    } catch (BufferUnderflowException e) {
      throw new BadInputException(file + ": damaged or cut short", e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }
}
