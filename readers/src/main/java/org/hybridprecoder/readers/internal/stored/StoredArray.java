package org.hybridprecoder.readers.internal.stored;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * A numeric array inside a file. Its entries are read on demand, and may be NaN.
 *
 * @param rows at least 1
 * @param columns at least 1
 * @param complex whether the file stores imaginary parts, even if they are 0
 * @param entries reads one
 */
public record StoredArray(int rows, int columns, boolean complex, ComplexMatrix.Entries entries) {
  private static final long MOST_ENTRIES = (long) Checks.MAX_ELEMENTS * Checks.MAX_ELEMENTS;

  /** Of entries whose source does not say whether they are complex. */
  public StoredArray(int rows, int columns, ComplexMatrix.Entries entries) {
    this(rows, columns, false, entries);
  }

  /**
   * Rows and columns of a declared shape. A vector is a column, and further dimensions must be 1.
   */
  static int[] shape(long... dimensions) {
    long rows = dimensions.length > 0 ? dimensions[0] : 1;
    long columns = dimensions.length > 1 ? dimensions[1] : 1;
    if (rows < 1
        || columns < 1
        || (double) rows * (double) columns > MOST_ENTRIES
        || Arrays.stream(dimensions).skip(2).anyMatch(size -> size != 1)) {
      throw BadInputException.of(
          "size",
          Tensor.name(dimensions),
          "a matrix of two dimensions, with 1 to " + MOST_ENTRIES + " entries");
    }
    return new int[] {(int) rows, (int) columns};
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

  /** These entries, with rows and columns exchanged. */
  public StoredArray transposed() {
    return new StoredArray(
        /* rows= */ columns, /* columns= */ rows, complex, (r, c) -> entries.at(c, r));
  }

  /** The entries as one column, column after column. */
  public StoredArray flattened() {
    return new StoredArray(rows * columns, 1, complex, (k, c) -> entries.at(k % rows, k / rows));
  }

  /**
   * Builds the matrix if there is memory for it. Each column costs two arrays besides its entries.
   */
  public ComplexMatrix toMatrix() {
    int[] shape = shape(rows, columns);
    InputFiles.requireMemory((16L * shape[0] + 48) * shape[1]);
    return ComplexMatrix.of(rows, columns, entries);
  }
}
