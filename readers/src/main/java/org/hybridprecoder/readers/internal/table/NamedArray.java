package org.hybridprecoder.readers.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hybridprecoder.readers.internal.stored.NpyStream;
import org.hybridprecoder.readers.internal.stored.Stored;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.stored.Tensor;

/**
 * A variable of a file, under the heading that its name or the user gives it. It is read once, when
 * it is needed. Not thread-safe.
 */
public final class NamedArray {
  /** With any struct's, as in s.F. It is empty in a format without names. */
  public final String name;

  public final Heading heading;
  private final Stored.Numeric stored;
  private Optional<Tensor> tensor = Optional.empty();

  NamedArray(Stored.Numeric stored, Heading heading) {
    this.stored = stored;
    this.heading = heading;
    name = stored.name();
  }

  /** With the dimensions that it was saved with. */
  public Tensor tensor() {
    tensor = tensor.or(() -> Optional.of(stored.tensor().get()));
    return tensor.orElseThrow();
  }

  /** What reads it piece by piece, where the format allows that. */
  public Optional<NpyStream> stream() {
    return stored.stream().map(Supplier::get);
  }

  /** A vector is a column, and further dimensions must be 1. */
  public StoredArray matrix() {
    return tensor().matrix();
  }

  /** The sizes of its dimensions, without those of 1. */
  public long[] shape() {
    return tensor().squeezed().shape();
  }

  /** Whether it has at most one dimension. */
  public boolean isVector() {
    return shape().length < 2;
  }

  /** Its entries as one column, with the first dimension running fastest. */
  public Block flattened() {
    return as(tensor().squeezed().matrix().flattened());
  }

  /** Its entries in some other order, as columns under its heading. */
  public Block as(StoredArray entries) {
    return new Block(this, entries, Optional.empty());
  }

  /** A matrix or its transpose as a table without a header. */
  public Block asTable(boolean transposed) {
    return new Block(
        this,
        transposed ? matrix().transposed() : matrix(),
        Optional.of(transposed ? "row" : "column"));
  }

  /**
   * Some columns of a {@link Sheet}.
   *
   * @param noun what the file calls one of them, if they have no names
   */
  public record Block(NamedArray of, StoredArray entries, Optional<String> noun) {}

  /** The names of some. */
  public static String list(List<NamedArray> arrays) {
    return arrays.stream().map(array -> array.name).collect(Collectors.joining(", "));
  }
}
