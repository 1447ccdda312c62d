package org.hybridprecoder.estimation.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorNoiseTest {
  private static final int ELEMENTS = 6;
  private static final ShifterErrors ERRORS = ShifterErrors.of(8, 0.5);

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9})
  void bothFormsGiveTheSameNoiseAndGradients(int pilots) {
    RandomGenerator random = Seeds.stream(3, pilots);
    Shifters shifters =
        new Shifters(Dense.of(ComplexMatrix.gaussian(2 * ELEMENTS, pilots, random)), ELEMENTS);
    Dense steering = Dense.of(ComplexMatrix.gaussian(ELEMENTS, 3, random));
    Dense vector = Dense.of(ComplexMatrix.gaussian(pilots, 1, random));
    double[] power = random.doubles(ELEMENTS, 0.5, 1.5).toArray();
    Noise direct = new ErrorNoise(shifters, ERRORS, power, steering);
    Noise moments = new MomentNoise(shifters, ERRORS, power, steering);

    assertThat(direct.along(1, vector, 0))
        .isNotCloseTo(vector.energy(0), withinPercentage(0.1))
        .isCloseTo(moments.along(1, vector, 0), withinPercentage(1e-9));
    Dense byVector = new Dense(pilots, 1);
    direct.addGradient(1, vector, 0, 1, byVector);
    moments.addGradient(1, vector, 0, -1, byVector);
    Dense byWeights = new Dense(2 * ELEMENTS, pilots);
    direct.addGradientTo(byWeights);
    assertThat(byWeights.norm()).isGreaterThan(1e-3);
    moments.addGradientTo(byWeights);
    assertThat(byVector.norm() + byWeights.norm()).isLessThan(1e-12);
  }
}
