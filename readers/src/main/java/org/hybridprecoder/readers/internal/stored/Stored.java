package org.hybridprecoder.readers.internal.stored;

import java.nio.BufferUnderflowException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A variable of a file, not yet read. Reading one whose structure does not add up throws {@link
 * BufferUnderflowException}.
 */
public sealed interface Stored {
  /** Empty in a format with one nameless array. */
  String name();

  /** Whether a class of MATLAB holds words or times, which nobody can mean as the matrix. */
  static boolean isText(String matlabClass) {
    return matlabClass.matches("char|string|datetime|duration|categorical");
  }

  /**
   * An array of numbers.
   *
   * @param scalar whether it has at most one entry, like the settings that are saved beside data
   * @param stream what reads it piece by piece, where the format allows that
   */
  record Numeric(
      String name, boolean scalar, Supplier<Tensor> tensor, Optional<Supplier<NpyStream>> stream)
      implements Stored {
    Numeric(String name, boolean scalar, Supplier<Tensor> tensor) {
      this(name, scalar, tensor, Optional.empty());
    }
  }

  /** A single struct. */
  record Struct(String name, Supplier<List<Stored>> fields) implements Stored {}

  /**
   * Anything else.
   *
   * @param cause what it is and what to do, to follow "variable X"
   */
  record Other(String name, String cause) implements Stored {
    static Other sparse(String name) {
      return new Other(name, "is sparse; save full(" + name + ")");
    }

    static Other notNumeric(String name) {
      return new Other(
          name,
          "is not a numeric matrix; cells, tables, objects and arrays of structs are not read");
    }
  }
}
