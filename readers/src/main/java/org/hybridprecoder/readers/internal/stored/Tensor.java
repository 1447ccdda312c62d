package org.hybridprecoder.readers.internal.stored;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;

/**
 * A numeric array of any number of dimensions inside a file. Its entries are read on demand, and
 * may be NaN. Immutable.
 */
public final class Tensor {
  private final int[] sizes;

  /** How far apart the entries lie along each dimension. */
  private final int[] strides;

  private final IntToDoubleFunction real;
  private final Optional<IntToDoubleFunction> imaginary;

  private Tensor(
      int[] sizes,
      int[] strides,
      IntToDoubleFunction real,
      Optional<IntToDoubleFunction> imaginary) {
    this.sizes = sizes;
    this.strides = strides;
    this.real = real;
    this.imaginary = imaginary;
  }

  /**
   * Of parts that are stored with the first dimension running fastest, as MATLAB does, or with the
   * last, as NumPy does.
   */
  static Tensor of(
      long[] dimensions,
      boolean firstFastest,
      IntToDoubleFunction real,
      Optional<IntToDoubleFunction> imaginary) {
    count(dimensions);
    int[] sizes = Arrays.stream(dimensions).mapToInt(Math::toIntExact).toArray();
    int[] strides = new int[sizes.length];
    for (int k = 0, stride = 1; k < sizes.length; k++) {
      int axis = firstFastest ? k : sizes.length - 1 - k;
      strides[axis] = stride;
      stride *= sizes[axis];
    }
    return new Tensor(sizes, strides, real, imaginary);
  }

  /** Of a matrix. */
  static Tensor of(StoredArray matrix) {
    IntFunction<Complex> entry = k -> matrix.entries().at(k % matrix.rows(), k / matrix.rows());
    return of(
        new long[] {matrix.rows(), matrix.columns()},
        true,
        k -> entry.apply(k).getReal(),
        Optional.<IntToDoubleFunction>of(k -> entry.apply(k).getImaginary())
            .filter(part -> matrix.complex()));
  }

  /**
   * The entries of a declared shape. The reader must then check their bytes, so that a long
   * recording may pass.
   */
  static int count(long... dimensions) {
    int most = Integer.MAX_VALUE / 2;
    double count = Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (count > most || Arrays.stream(dimensions).anyMatch(size -> size < 1)) {
      throw BadInputException.of("size", name(dimensions), "1 to " + most + " entries");
    }
    return (int) count;
  }

  /** Such as "3 x 4". */
  public static String name(long... dimensions) {
    return Arrays.stream(dimensions)
        .limit(8)
        .mapToObj(Long::toString)
        .collect(Collectors.joining(" x "));
  }

  /** The size of each dimension. */
  public long[] shape() {
    return Arrays.stream(sizes).asLongStream().toArray();
  }

  /** Whether the file stores imaginary parts, even if they are 0. */
  public boolean isComplex() {
    return imaginary.isPresent();
  }

  /** This tensor without its dimensions of size 1. */
  public Tensor squeezed() {
    return along(IntStream.range(0, sizes.length).filter(axis -> sizes[axis] > 1).toArray());
  }

  /**
   * This tensor with its dimensions in another order. Those that are left out stay at their first
   * entry.
   */
  public Tensor along(int... axes) {
    return new Tensor(
        Arrays.stream(axes).map(axis -> sizes[axis]).toArray(),
        Arrays.stream(axes).map(axis -> strides[axis]).toArray(),
        real,
        imaginary);
  }

  /** The part at one index of the first dimension. */
  public Tensor at(int index) {
    int first = index * strides[0];
    return new Tensor(
        Arrays.copyOfRange(sizes, 1, sizes.length),
        Arrays.copyOfRange(strides, 1, sizes.length),
        k -> real.applyAsDouble(first + k),
        imaginary.map(part -> k -> part.applyAsDouble(first + k)));
  }

  /** Overwrites the parts of a matrix's entries, row by row. */
  public void copyTo(double[][] re, double[][] im) {
    IntToDoubleFunction other = imaginary.orElse(k -> 0);
    for (int r = 0; r < sizes[0]; r++) {
      for (int c = 0, k = r * strides[0]; c < sizes[1]; c++, k += strides[1]) {
        re[r][c] = real.applyAsDouble(k);
        im[r][c] = other.applyAsDouble(k);
      }
    }
  }

  /** As a matrix. A vector is a column, and further dimensions must be 1. */
  public StoredArray matrix() {
    if (Arrays.stream(sizes).skip(2).anyMatch(size -> size != 1)) {
      throw BadInputException.of("size", name(shape()), "a matrix of two dimensions");
    }
    int down = sizes.length > 0 ? strides[0] : 0;
    int across = sizes.length > 1 ? strides[1] : 0;
    IntToDoubleFunction other = imaginary.orElse(k -> 0);
    return new StoredArray(
        sizes.length > 0 ? sizes[0] : 1,
        sizes.length > 1 ? sizes[1] : 1,
        isComplex(),
        (r, c) ->
            new Complex(
                real.applyAsDouble(r * down + c * across),
                other.applyAsDouble(r * down + c * across)));
  }
}
