package org.hybridprecoder.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatMatrixTest {
  private static final int ROWS = 9;

  private final Random random = new Random(1);

  private Dense drawn(int rows, int columns, double scale) {
    Dense matrix = new Dense(rows, columns);
    for (int c = 0; c < columns; c++) {
      for (int r = 0; r < rows; r++) {
        matrix.set(r, c, scale * random.nextGaussian(), scale * random.nextGaussian());
      }
    }
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-60, 1, 1e60})
  void aProductHasSinglePrecisionEvenBeyondTheRangeOfAFloat(double scale) {
    Dense left = drawn(ROWS, 5, 1);
    Dense right = drawn(5, 3, scale);
    Dense product = new FloatMatrix(left).times(right);
    for (int m = 0; m < right.columns; m++) {
      for (int r = 0; r < ROWS; r++) {
        Complex exact = left.adjoint().inner(r, right, m);
        assertThat(exact.subtract(new Complex(product.re[m][r], product.im[m][r])).abs())
            .isLessThan(1e-5 * scale);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aRowIsCorrelatedWithEachEarlierOne(int columns) {
    Dense matrix = drawn(ROWS, columns, 1);
    Dense byRow = matrix.transpose();
    float[] squares = new FloatMatrix(matrix).correlate(ROWS - 1, new float[ROWS], new float[ROWS]);
    for (int r = 0; r < ROWS - 1; r++) {
      assertThat((double) squares[r])
          .isCloseTo(Math.pow(byRow.inner(r, byRow, ROWS - 1).abs(), 2), within(1e-4));
    }
  }
}
