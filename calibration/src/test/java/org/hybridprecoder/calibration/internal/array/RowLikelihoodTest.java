package org.hybridprecoder.calibration.internal.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.optimise.Lbfgs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowLikelihoodTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theGradientIsTheSlopeOfTheValue(boolean complex) {
    RandomGenerator random = Seeds.stream(1, 0);
    Orientation stated = Orientation.of(AntennaArray.planar(2, 3), complex).get(0);
    Coupling coupling = new Coupling(stated.distances());
    List<Observation> observations =
        Stream.generate(
                () ->
                    Observation.of(
                        new double[] {random.nextDouble(-1, 1), random.nextDouble(-1, 1)},
                        IntStream.range(0, complex ? 10 : 5)
                            .mapToDouble(c -> c % 5 == 2 ? Double.NaN : random.nextDouble())
                            .toArray(),
                        complex))
            .limit(9)
            .toList();
    RowLikelihood rows =
        new RowLikelihood(
            stated, coupling, Dense.of(ComplexMatrix.gaussian(5, 6, random)), observations, 2);
    int count = coupling.nominal().length;
    double[] deviations = random.doubles(count, 0.5, 1).toArray();
    double[] at = random.doubles(count, -0.3, 0.3).toArray();
    double[] step = random.doubles(count, -1e-6, 1e-6).toArray();
    Function<double[], Lbfgs.Value> value =
        unknowns -> rows.value(unknowns, coupling.nominal(), deviations, 0.01);
    assertThat(MathArrays.linearCombination(value.apply(at).gradient().get(), step))
        .isCloseTo(
            (value.apply(MathArrays.ebeAdd(at, step)).value()
                    - value.apply(MathArrays.ebeSubtract(at, step)).value())
                / 2,
            withinPercentage(0.001));
  }
}
