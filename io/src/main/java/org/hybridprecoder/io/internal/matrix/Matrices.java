package org.hybridprecoder.io.internal.matrix;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.text.InputFiles;

/** Reads a matrix from a file, whose format is recognised by its content. */
public final class Matrices {
  private Matrices() {}

  /** The named variable, or the only one. */
  public static ComplexMatrix read(Path file, Optional<String> variable) {
    return read(file, variable, source -> source.read(variable));
  }

  /**
   * The same, but for one of our own design files, with no variable named, what it transmits: F_RF
   * F_BB, or F_opt if it is digital.
   */
  public static ComplexMatrix readTransmitted(Path file, Optional<String> variable) {
    return read(
        file,
        variable,
        source -> {
          Set<String> names = source.names();
          if (variable.isEmpty() && names.containsAll(List.of("F_RF", "F_BB"))) {
            return source.read(Optional.of("F_RF")).times(source.read(Optional.of("F_BB")));
          }
          return source.read(
              variable.or(
                  () ->
                      Optional.of("F_opt")
                          .filter(name -> names.equals(Set.of(name, "positions")))));
        });
  }

  private static ComplexMatrix read(
      Path file, Optional<String> variable, Function<MatrixSource, ComplexMatrix> choice) {
    ByteBuffer bytes = InputFiles.bytes(file);
    return InputFiles.naming(
        file.toString(),
        () ->
            binary(file, bytes, choice)
                .orElseGet(
                    () -> {
                      MatrixSource.requireNameless(variable);
                      return TextMatrix.read(
                          InputFiles.decode(bytes, file.toString()), file.toString());
                    }));
  }

  /** Empty if the file is in none of the binary formats. */
  public static Optional<ComplexMatrix> binary(
      Path file, ByteBuffer bytes, Function<MatrixSource, ComplexMatrix> choice) {
    String head =
        StandardCharsets.ISO_8859_1
            .decode(bytes.slice(0, Math.min(MatReader.HEADER, bytes.limit())))
            .toString();
    try {
      if (head.startsWith(NpyReader.MAGIC)) {
        return Optional.of(choice.apply(new NpyReader(bytes)));
      }
      if (head.matches("(?s)PK(\\x03\\x04|\\x05\\x06).*")) {
        return Optional.of(choice.apply(new NpzReader(file)));
      }
      if (head.matches("(?s)\\x80[\\x02-\\x05].*")) {
        throw new BadInputException(
            "this is a Python pickle, which is never loaded; use numpy.save");
      }
      if (head.startsWith("\u0089HDF")) {
        throw new BadInputException(
            "this is an HDF5 file; save it again with save -v7, or with numpy.save");
      }
      return MatReader.recognises(head)
          ? Optional.of(choice.apply(new MatReader(bytes)))
          : Optional.empty();
    } catch (BufferUnderflowException e) {
      throw new BadInputException(file + ": damaged or cut short", e);
    }
  }
}
