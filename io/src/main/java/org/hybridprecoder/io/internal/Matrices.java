package org.hybridprecoder.io.internal;

import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/** Reads a matrix from a file, whose format is recognised by its content. */
public final class Matrices {
  private Matrices() {}

  /** The named variable, or the only one. */
  public static ComplexMatrix read(Path file, Optional<String> variable) {
    return read(file, source -> source.read(StoredArray.choose(source.names(), variable)));
  }

  /**
   * The same, but for one of our own design files, with no variable named, what it transmits: F_RF
   * F_BB, or F_opt if it is digital.
   */
  public static ComplexMatrix readTransmitted(Path file, Optional<String> variable) {
    return read(
        file,
        source -> {
          Set<String> names = source.names();
          if (variable.isEmpty() && names.containsAll(List.of("F_RF", "F_BB"))) {
            return source.read("F_RF").times(source.read("F_BB"));
          }
          return source.read(
              variable.isEmpty() && names.equals(Set.of("F_opt", "positions"))
                  ? "F_opt"
                  : StoredArray.choose(names, variable));
        });
  }

  private static ComplexMatrix read(Path file, Function<MatrixSource, ComplexMatrix> choice) {
    byte[] bytes = InputFiles.bytes(file);
    try {
      if (!MatReader.recognises(bytes)) {
        throw new BadInputException("not a MATLAB file of level 5 to 7");
      }
      return choice.apply(new MatReader(bytes));
    } catch (BufferUnderflowException e) {
      throw new BadInputException(file + ": damaged or cut short", e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }
}
