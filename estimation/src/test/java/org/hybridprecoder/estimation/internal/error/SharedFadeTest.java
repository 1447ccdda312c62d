package org.hybridprecoder.estimation.internal.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Sidelobe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFadeTest {
  /** The textbook's symbol error rate of orthogonal signals, detected without their phase. */
  @ParameterizedTest
  @CsvSource({"2, 0.01", "5, 1", "20, 4", "20, 15", "8, 30"})
  void orthogonalRivalsWinAsOftenAsInFrequencyShiftKeying(int rivals, double snr) {
    double exact = 0;
    for (int k = 1; k <= rivals; k++) {
      exact -=
          Math.pow(-1, k)
              * CombinatoricsUtils.binomialCoefficientDouble(rivals, k)
              * Math.exp(-snr * k / (k + 1))
              / (k + 1);
    }
    double distance = 0.5;
    double alone = Math.exp(-snr / 2) / 2;
    double[] costs = new double[rivals];
    Arrays.fill(costs, distance * distance * alone / (1 - alone));
    Sidelobe rival = new Sidelobe(Point.of(0), Point.of(distance), distance, false);

    PredictedMse shared =
        SharedFade.of(
            new PredictedMse(
                Point.of(0), Offset.NONE, 0, 0, 0, 0, Collections.nCopies(rivals, rival), costs),
            1 / snr);

    assertThat(shared.odds() / (1 + shared.odds())).isCloseTo(exact, withinPercentage(1));
    assertThat(shared.squared()).isCloseTo(exact * distance * distance, withinPercentage(1));
  }
}
