package org.hybridprecoder.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * A mutable complex matrix for kernels.
 *
 * <p>Each column's real and imaginary parts are arrays of their own, indexed [column][row]: HotSpot
 * vectorises a loop only when all its arrays share one index.
 */
public final class Dense {
  public final int rows;
  public final int columns;
  public final double[][] re;
  public final double[][] im;

  /** A zero matrix. */
  public Dense(int rows, int columns) {
    this(rows, allocate(rows, columns), allocate(rows, columns));
  }

  /**
   * HotSpot allocates a two-dimensional array through a slow call, but one-dimensional ones inline.
   */
  private static double[][] allocate(int rows, int columns) {
    double[][] values = new double[columns][];
    for (int c = 0; c < columns; c++) {
      values[c] = new double[rows];
    }
    return values;
  }

  private Dense(int rows, double[][] re, double[][] im) {
    this.rows = rows;
    this.columns = re.length;
    this.re = re;
    this.im = im;
  }

  /** A mutable copy. */
  public static Dense of(ComplexMatrix matrix) {
    Dense copy = new Dense(matrix.rows(), matrix.columns());
    for (int c = 0; c < copy.columns; c++) {
      for (int r = 0; r < copy.rows; r++) {
        copy.set(r, c, matrix.real(r, c), matrix.imaginary(r, c));
      }
    }
    return copy;
  }

  /** The identity of a size. */
  public static Dense identity(int size) {
    Dense identity = new Dense(size, size);
    for (int i = 0; i < size; i++) {
      identity.re[i][i] = 1;
    }
    return identity;
  }

  /** The matrices side by side, sharing their storage. */
  public static Dense join(List<Dense> parts) {
    return new Dense(
        parts.get(0).rows,
        parts.stream().flatMap(part -> Arrays.stream(part.re)).toArray(double[][]::new),
        parts.stream().flatMap(part -> Arrays.stream(part.im)).toArray(double[][]::new));
  }

  /** An immutable copy. */
  public ComplexMatrix toMatrix() {
    return ComplexMatrix.of(rows, columns, (r, c) -> new Complex(re[c][r], im[c][r]));
  }

  /**
   * Writes the entries into an array from an index on: each column's real parts, then its imaginary
   * ones.
   */
  public double[] flatten(double[] out, int first) {
    for (int c = 0; c < columns; c++) {
      System.arraycopy(re[c], 0, out, first + 2 * c * rows, rows);
      System.arraycopy(im[c], 0, out, first + (2 * c + 1) * rows, rows);
    }
    return out;
  }

  /** The matrix that {@link #flatten} wrote from an index to the array's end. */
  public static Dense unflatten(double[] values, int first, int rows) {
    Dense matrix = new Dense(rows, (values.length - first) / (2 * rows));
    for (int c = 0; c < matrix.columns; c++) {
      System.arraycopy(values, first + 2 * c * rows, matrix.re[c], 0, rows);
      System.arraycopy(values, first + (2 * c + 1) * rows, matrix.im[c], 0, rows);
    }
    return matrix;
  }

  /** Overwrites an entry. */
  public void set(int row, int column, double real, double imaginary) {
    re[column][row] = real;
    im[column][row] = imaginary;
  }

  /** A range of columns, sharing their storage. */
  public Dense view(int from, int to) {
    return new Dense(rows, Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
  }

  /** Some columns, sharing their storage. */
  public Dense view(int[] someColumns) {
    double[][] real = new double[someColumns.length][];
    double[][] imaginary = new double[someColumns.length][];
    for (int c = 0; c < real.length; c++) {
      real[c] = re[someColumns[c]];
      imaginary[c] = im[someColumns[c]];
    }
    return new Dense(rows, real, imaginary);
  }

  /** One column of each group of so many, sharing their storage. */
  public Dense everyOf(int column, int group) {
    int[] taken = new int[columns / group];
    Arrays.setAll(taken, k -> k * group + column);
    return view(taken);
  }

  /** A copy with storage of its own. */
  public Dense copy() {
    double[][] real = new double[columns][];
    double[][] imaginary = new double[columns][];
    for (int c = 0; c < columns; c++) {
      real[c] = Arrays.copyOf(re[c], rows);
      imaginary[c] = Arrays.copyOf(im[c], rows);
    }
    return new Dense(rows, real, imaginary);
  }

  /** Overwrites this matrix with the first columns of another. */
  public Dense assign(Dense source) {
    for (int c = 0; c < columns; c++) {
      assignColumn(c, source, c);
    }
    return this;
  }

  /** Overwrites one column with a column of another matrix. */
  public void assignColumn(int column, Dense source, int from) {
    System.arraycopy(source.re[from], 0, re[column], 0, rows);
    System.arraycopy(source.im[from], 0, im[column], 0, rows);
  }

  /** A copy of a range of rows. */
  public Dense rowRange(int from, int to) {
    Dense part = new Dense(to - from, columns);
    for (int c = 0; c < columns; c++) {
      System.arraycopy(re[c], from, part.re[c], 0, part.rows);
      System.arraycopy(im[c], from, part.im[c], 0, part.rows);
    }
    return part;
  }

  /** A copy of some rows and columns, in the given order. */
  public Dense select(int[] someRows, int[] someColumns) {
    Dense part = new Dense(someRows.length, someColumns.length);
    for (int c = 0; c < part.columns; c++) {
      for (int r = 0; r < part.rows; r++) {
        part.set(r, c, re[someColumns[c]][someRows[r]], im[someColumns[c]][someRows[r]]);
      }
    }
    return part;
  }

  /** The reverse of {@link #select}: overwrites those entries. */
  public void assignSelected(int[] someRows, int[] someColumns, Dense part) {
    for (int c = 0; c < someColumns.length; c++) {
      for (int r = 0; r < someRows.length; r++) {
        set(someRows[r], someColumns[c], part.re[c][r], part.im[c][r]);
      }
    }
  }

  /** Overwrites the rows from {@code first} on with a shorter matrix. */
  public void assignRows(int first, Dense part) {
    for (int c = 0; c < columns; c++) {
      System.arraycopy(part.re[c], 0, re[c], first, part.rows);
      System.arraycopy(part.im[c], 0, im[c], first, part.rows);
    }
  }

  /** Scales in place. */
  public Dense scale(double factor) {
    for (int c = 0; c < columns; c++) {
      scaleColumn(c, factor);
    }
    return this;
  }

  /** Scales one column in place. */
  public void scaleColumn(int column, double factor) {
    double[] real = re[column];
    double[] imaginary = im[column];
    for (int r = 0; r < rows; r++) {
      real[r] *= factor;
      imaginary[r] *= factor;
    }
  }

  /** Scales each row by its own factor, in place. */
  public Dense scaleRows(double[] factors) {
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        re[c][r] *= factors[r];
        im[c][r] *= factors[r];
      }
    }
    return this;
  }

  /** Conjugates in place. */
  public Dense conjugate() {
    for (double[] column : im) {
      for (int r = 0; r < rows; r++) {
        column[r] = 0.0 - column[r];
      }
    }
    return this;
  }

  /** Adds a multiple of another matrix in place. */
  public Dense add(double factor, Dense other) {
    for (int c = 0; c < columns; c++) {
      addColumn(c, factor, 0, other, c);
    }
    return this;
  }

  /** Overwrites this matrix with a X + b Y; it may be either of them. */
  public Dense assignSum(double a, Dense x, double b, Dense y) {
    for (int c = 0; c < columns; c++) {
      Kernels.blend(a, x.re[c], b, y.re[c], re[c]);
      Kernels.blend(a, x.im[c], b, y.im[c], im[c]);
    }
    return this;
  }

  /** Adds (real + j imaginary) times a column of another matrix to one column. */
  public void addColumn(int column, double real, double imaginary, Dense source, int from) {
    Kernels.axpy(
        real, imaginary, source.re[from], source.im[from], re[column], im[column], 0, rows);
  }

  /** The conjugate transpose, as a new matrix. */
  public Dense adjoint() {
    Dense adjoint = new Dense(/* rows= */ columns, /* columns= */ rows);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        adjoint.set(c, r, re[c][r], 0.0 - im[c][r]);
      }
    }
    return adjoint;
  }

  /** The transpose, as a new matrix. */
  public Dense transpose() {
    Dense transpose = new Dense(/* rows= */ columns, /* columns= */ rows);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        transpose.set(c, r, re[c][r], 0.0 + im[c][r]);
      }
    }
    return transpose;
  }

  /** The product, as a new matrix. */
  public Dense times(Dense right) {
    return new Dense(rows, right.columns).addProduct(this, right);
  }

  /** Overwrites this matrix with left times right. */
  public Dense assignProduct(Dense left, Dense right) {
    return clear().addProduct(left, right);
  }

  /** Overwrites every entry with 0. */
  public Dense clear() {
    for (int c = 0; c < columns; c++) {
      Arrays.fill(re[c], 0);
      Arrays.fill(im[c], 0);
    }
    return this;
  }

  /** Adds left times right in place. */
  public Dense addProduct(Dense left, Dense right) {
    Kernels.addProduct(left.re, left.im, right.re, right.im, re, im);
    return this;
  }

  /** This matrix's conjugate transpose times another, as a new matrix. */
  public Dense adjointTimes(Dense right) {
    return new Dense(columns, right.columns).assignAdjointProduct(this, right);
  }

  /** Overwrites this matrix with leftᴴ right. */
  public Dense assignAdjointProduct(Dense left, Dense right) {
    if (Kernels.isLarge((long) rows * columns * left.rows)) {
      IntStream.range(0, (columns + 1) / 2)
          .parallel()
          .forEach(
              pair ->
                  InnerProducts.projectTwo(
                      left, rows, right, 2 * pair, Math.min(2 * pair + 1, columns - 1), this));
      return this;
    }
    for (int c = 0; c < columns; c += 2) {
      InnerProducts.projectTwo(left, rows, right, c, Math.min(c + 1, columns - 1), this);
    }
    return this;
  }

  /** The Gram matrix of the columns, at half the cost of {@link #adjointTimes}. */
  public Dense gram() {
    return new Dense(/* rows= */ columns, columns).assignGram(this);
  }

  /** Overwrites this matrix with the Gram matrix of another's columns. */
  public Dense assignGram(Dense vectors) {
    for (int c = 0; c < columns; c += 2) {
      InnerProducts.projectTwo(
          vectors, Math.min(c + 2, columns), vectors, c, Math.min(c + 1, columns - 1), this);
    }
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < c; r++) {
        set(c, r, re[c][r], -im[c][r]);
      }
    }
    return this;
  }

  /** Re tr(AᴴB) of this matrix A and another. */
  public double realInner(Dense other) {
    double sum = 0;
    for (int c = 0; c < columns; c++) {
      double[] xr = re[c];
      double[] xi = im[c];
      double[] yr = other.re[c];
      double[] yi = other.im[c];
      double column = 0;
      for (int r = 0; r < rows; r++) {
        column += xr[r] * yr[r] + xi[r] * yi[r];
      }
      sum += column;
    }
    return sum;
  }

  /** The inner product xᴴy of a column x of this matrix and a column y of another. */
  public Complex inner(int column, Dense other, int otherColumn) {
    double[] xr = re[column];
    double[] xi = im[column];
    double[] yr = other.re[otherColumn];
    double[] yi = other.im[otherColumn];
    double real = 0;
    double imaginary = 0;
    for (int r = 0; r < rows; r++) {
      real += xr[r] * yr[r] + xi[r] * yi[r];
      imaginary += xr[r] * yi[r] - xi[r] * yr[r];
    }
    return new Complex(real, imaginary);
  }

  /** The squared norm of a column. */
  public double energy(int column) {
    double[] real = re[column];
    double[] imaginary = im[column];
    double sum = 0;
    for (int r = 0; r < rows; r++) {
      sum += real[r] * real[r] + imaginary[r] * imaginary[r];
    }
    return sum;
  }

  /** The squared norm of each row. */
  public double[] rowEnergies() {
    return realInnerByRow(this);
  }

  /** Each row's share of {@link #realInner}. */
  public double[] realInnerByRow(Dense other) {
    double[] sums = new double[rows];
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        sums[r] += re[c][r] * other.re[c][r] + im[c][r] * other.im[c][r];
      }
    }
    return sums;
  }

  /** The squared Frobenius norm. */
  public double energy() {
    double sum = 0;
    for (int c = 0; c < columns; c++) {
      sum += energy(c);
    }
    return sum;
  }

  /** The Frobenius norm, also where its square would overflow or underflow. */
  public double norm() {
    return Kernels.norm(re, im);
  }

  /** The squared distance of a column from the line through another, without cancellation. */
  public double distance(int column, Dense other, int otherColumn) {
    double otherEnergy = other.energy(otherColumn);
    if (otherEnergy == 0) {
      return energy(column);
    }
    Complex overlap = other.inner(otherColumn, this, column);
    double cr = overlap.getReal() / otherEnergy;
    double ci = overlap.getImaginary() / otherEnergy;
    double[] yr = other.re[otherColumn];
    double[] yi = other.im[otherColumn];
    double sum = 0;
    for (int r = 0; r < rows; r++) {
      double dr = re[column][r] - cr * yr[r] + ci * yi[r];
      double di = im[column][r] - cr * yi[r] - ci * yr[r];
      sum += dr * dr + di * di;
    }
    return sum;
  }

  /**
   * A copy with so many rows, which must divide the entries. It reads and fills column after
   * column.
   */
  public Dense reshaped(int newRows) {
    Dense other = new Dense(newRows, rows * columns / newRows);
    for (int k = 0; k < rows * columns; k++) {
      other.set(k % newRows, k / newRows, re[k / rows][k % rows], im[k / rows][k % rows]);
    }
    return other;
  }
}
