package org.hybridprecoder.io.internal.matrix;

import java.nio.BufferUnderflowException;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * A binary file's matrices. A reader throws {@link BufferUnderflowException} for a structure that
 * does not add up.
 */
public interface MatrixSource {
  /** Empty for a format with one nameless matrix. */
  Set<String> names();

  /** The named matrix, or the only one. */
  ComplexMatrix read(Optional<String> name);

  /** Refuses a variable's name for a format that has none. */
  static void requireNameless(Optional<String> name) {
    if (name.isPresent()) {
      throw BadInputException.of(
          "variable", name.get(), "none, because this format holds one matrix without a name");
    }
  }
}
