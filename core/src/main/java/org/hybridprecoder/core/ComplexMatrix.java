package org.hybridprecoder.core;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.number.Kernels;
import org.jspecify.annotations.Nullable;

/** An immutable complex matrix with finite entries. A vector is a matrix of one column. */
public final class ComplexMatrix {
  /** Real and imaginary parts, indexed [column][row]. */
  private final double[][] re;

  private final double[][] im;

  private ComplexMatrix(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  /** Gives the entries of a matrix under construction. */
  @FunctionalInterface
  public interface Entries {
    /** The entry at a row and a column, both counted from 0. */
    Complex at(int row, int column);
  }

  /** Builds a matrix entry by entry, a column at a time. */
  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    if (rows < 1 || columns < 1) {
      throw BadInputException.of("matrix size", rows + " x " + columns, "at least 1 x 1");
    }
    double[][] re = new double[columns][];
    double[][] im = new double[columns][];
    for (int c = 0; c < columns; c++) {
      re[c] = new double[rows];
      im[c] = new double[rows];
      for (int r = 0; r < rows; r++) {
        Complex entry = entries.at(r, c);
        if (entry.isNaN() || entry.isInfinite()) {
          throw BadInputException.of(
              "matrix entry at row " + (r + 1) + ", column " + (c + 1), entry, "a finite number");
        }
        re[c][r] = entry.getReal();
        im[c][r] = entry.getImaginary();
      }
    }
    return new ComplexMatrix(re, im);
  }

  /** Copies real and imaginary parts, each indexed [row][column]. */
  public static ComplexMatrix of(double[][] real, double[][] imaginary) {
    int columns = real.length == 0 ? 0 : real[0].length;
    if (real.length != imaginary.length
        || Stream.of(real, imaginary)
            .flatMap(Arrays::stream)
            .anyMatch(row -> row.length != columns)) {
      throw new BadInputException("the real and imaginary parts must be rectangles of one size");
    }
    return of(real.length, columns, (r, c) -> new Complex(real[r][c], imaginary[r][c]));
  }

  /** The identity of a size. */
  public static ComplexMatrix identity(int size) {
    return of(size, size, (r, c) -> r == c ? Complex.ONE : Complex.ZERO);
  }

  /** Independent circular normal entries of unit variance. */
  public static ComplexMatrix gaussian(int rows, int columns, RandomGenerator random) {
    double deviation = Math.sqrt(0.5);
    return of(
        rows,
        columns,
        (r, c) ->
            new Complex(deviation * random.nextGaussian(), deviation * random.nextGaussian()));
  }

  /** The number of rows. */
  public int rows() {
    return re[0].length;
  }

  /** The number of columns. */
  public int columns() {
    return re.length;
  }

  /** An entry; rows and columns count from 0. */
  public Complex get(int row, int column) {
    return new Complex(real(row, column), imaginary(row, column));
  }

  /** The real part of an entry. */
  public double real(int row, int column) {
    return re[column][row];
  }

  /** The imaginary part of an entry. */
  public double imaginary(int row, int column) {
    return im[column][row];
  }

  /** One column, as a vector. */
  public ComplexMatrix column(int column) {
    return new ComplexMatrix(new double[][] {re[column]}, new double[][] {im[column]});
  }

  /** The matrix product. */
  public ComplexMatrix times(ComplexMatrix right) {
    requireFit(columns() == right.rows(), right);
    double[][] real = new double[right.columns()][rows()];
    double[][] imaginary = new double[right.columns()][rows()];
    Kernels.addProduct(re, im, right.re, right.im, real, imaginary);
    return of(rows(), right.columns(), (r, c) -> new Complex(real[c][r], imaginary[c][r]));
  }

  /** Every entry times a number. */
  public ComplexMatrix times(double factor) {
    return of(rows(), columns(), (r, c) -> new Complex(re[c][r] * factor, im[c][r] * factor));
  }

  /** This matrix less another of its size. */
  public ComplexMatrix minus(ComplexMatrix other) {
    requireFit(rows() == other.rows() && columns() == other.columns(), other);
    return of(rows(), columns(), (r, c) -> get(r, c).subtract(other.get(r, c)));
  }

  /** The complex conjugate of every entry. */
  public ComplexMatrix conjugate() {
    return of(rows(), columns(), (r, c) -> new Complex(re[c][r], 0.0 - im[c][r]));
  }

  /** The conjugate transpose. */
  public ComplexMatrix adjoint() {
    return transpose().conjugate();
  }

  /** The transpose, without conjugation. */
  public ComplexMatrix transpose() {
    return of(
        /* rows= */ columns(),
        /* columns= */ rows(),
        (r, c) -> new Complex(re[r][c], 0.0 + im[r][c]));
  }

  /** The Frobenius norm. Its square is a precoder's power. */
  public double norm() {
    return Kernels.norm(re, im);
  }

  private void requireFit(boolean fits, ComplexMatrix other) {
    if (!fits) {
      throw new BadInputException("the sizes of " + this + " and " + other + " do not fit");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix that
        && Arrays.deepEquals(re, that.re)
        && Arrays.deepEquals(im, that.im);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(re) + Arrays.deepHashCode(im);
  }

  @Override
  public String toString() {
    return "a " + rows() + " x " + columns() + " matrix";
  }
}
