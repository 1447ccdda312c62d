package org.hybridprecoder.estimation.internal.wideband;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodogramTest {
  @ParameterizedTest
  @CsvSource({"2, 4, 1", "3, 8, 2", "50, 128, 7", "256, 512, 20"})
  void itIsThePowerOfTheLibrarysTransforms(int rows, int size, int columns) {
    Dense values = Dense.of(ComplexMatrix.gaussian(rows, columns, Seeds.stream(1, 0)));
    double[] expected = new double[size];
    for (int c = 0; c < columns; c++) {
      double[][] parts = {Arrays.copyOf(values.re[c], size), Arrays.copyOf(values.im[c], size)};
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      Arrays.setAll(
          expected, k -> expected[k] + parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
    }
    double[] power = new double[size];
    Periodogram periodogram = new Periodogram(size, columns);
    // What an earlier call left must not count.
    periodogram.of(values.im, values.re, power);
    periodogram.of(values.re, values.im, power);
    assertThat(power).containsExactly(expected, within(1e-5 * rows * columns));
  }
}
