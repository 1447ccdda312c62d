package org.hybridprecoder.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;

class HermitianEigenTest {
  @Property(tries = 60, seed = "1")
  void vectorsAreOrthonormalAndRebuildTheMatrixAtAnyRank(
      @ForAll @IntRange(min = 1, max = 24) int size,
      @ForAll @IntRange(min = 1, max = 30) int rank,
      @ForAll long seed) {
    Dense factor = Dense.of(ComplexMatrix.gaussian(size, rank, Seeds.stream(seed, 0)));
    Dense matrix = factor.times(factor.adjoint());
    HermitianEigen eigen = HermitianEigen.of(matrix);
    Dense root = eigen.root();
    assertThat(root.times(root.adjoint()).add(-1, matrix).norm()).isLessThan(1e-13 * matrix.norm());
    assertThat(eigen.vectors().adjointTimes(eigen.vectors()).add(-1, Dense.identity(size)).norm())
        .isLessThan(1e-13);
  }

  @Test
  void valuesAgreeWithCommonsMathOnTheRealEmbedding() {
    int size = 9;
    Dense half = Dense.of(ComplexMatrix.gaussian(size, size, Seeds.stream(2, 0)));
    Dense matrix = half.adjoint().add(1, half);
    double[][] real = new double[2 * size][2 * size];
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        real[r][c] = matrix.re[c][r];
        real[size + r][size + c] = matrix.re[c][r];
        real[size + r][c] = matrix.im[c][r];
        real[r][size + c] = -matrix.im[c][r];
      }
    }
    double[] doubled =
        new EigenDecomposition(MatrixUtils.createRealMatrix(real)).getRealEigenvalues();
    assertThat(HermitianEigen.valuesOf(matrix))
        .containsExactly(
            IntStream.range(0, size).mapToDouble(i -> doubled[2 * i]).toArray(), within(1e-12));
  }
}
