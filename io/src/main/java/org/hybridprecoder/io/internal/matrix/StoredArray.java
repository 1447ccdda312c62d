package org.hybridprecoder.io.internal.matrix;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.text.InputFiles;

/**
 * A numeric array inside a binary file, with its declared size checked against the bytes that are
 * really there.
 */
final class StoredArray {
  private static final long MOST_ENTRIES = (long) Checks.MAX_ELEMENTS * Checks.MAX_ELEMENTS;

  private StoredArray() {}

  /** A number type: NumPy's kind (f, i or u) and a size in bytes. */
  record Type(char kind, int bytes) {
    double read(ByteBuffer data, int index) {
      int at = index * bytes;
      if (kind == 'f') {
        return bytes == 8 ? data.getDouble(at) : data.getFloat(at);
      }
      long signed =
          switch (bytes) {
            case 1 -> data.get(at);
            case 2 -> data.getShort(at);
            case 4 -> data.getInt(at);
            default -> data.getLong(at);
          };
      return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, 8 * bytes) : (double) signed;
    }
  }

  /**
   * Rows and columns of a declared shape. A vector is a column, and further dimensions must be 1.
   */
  static int[] shape(long[] dimensions) {
    long rows = dimensions.length > 0 ? dimensions[0] : 1;
    long columns = dimensions.length > 1 ? dimensions[1] : 1;
    if (rows < 1
        || columns < 1
        || (double) rows * (double) columns > MOST_ENTRIES
        || Arrays.stream(dimensions).skip(2).anyMatch(size -> size != 1)) {
      throw BadInputException.of(
          "size",
          Arrays.stream(dimensions)
              .limit(8)
              .mapToObj(Long::toString)
              .collect(Collectors.joining(" x ")),
          "a matrix of two dimensions, with 1 to " + MOST_ENTRIES + " entries");
    }

    return new int[] {(int) rows, (int) columns};
  }

  /**
   * Builds a matrix if there is memory for it. Each column costs two arrays besides its entries.
   */
  static ComplexMatrix matrix(int[] shape, ComplexMatrix.Entries entries) {
    InputFiles.requireMemory((16L * shape[0] + 48) * shape[1]);
    return ComplexMatrix.of(shape[0], shape[1], entries);
  }

  static void requireBytes(ByteBuffer data, long needed) {
    if (data.remaining() != needed) {
      throw new BadInputException(
          "damaged or cut short: its size needs "
              + needed
              + " bytes of numbers, and there are "
              + data.remaining());
    }
  }

  /**
   * The variable that is asked for, or the only one. A design's own file has several, and needs to
   * be asked.
   */
  static String choose(Collection<String> names, Optional<String> wanted) {
    if (names.isEmpty()) {
      throw new BadInputException("the file holds no variable");
    }
    String listed = names.stream().limit(40).collect(Collectors.joining(", "));
    if (wanted.isPresent() && !names.contains(wanted.get())) {
      throw BadInputException.of("variable", wanted.get(), "one of " + listed);
    }
    if (wanted.isEmpty() && names.size() > 1) {
      throw new BadInputException(
          "the file holds several variables ("
              + listed
              + "); choose one with --variable, or for a layout with --array-variable");
    }
    return wanted.orElseGet(() -> names.iterator().next());
  }
}
