package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PaperMethodTest {
  private static Scenario.Builder paper() {
    return Scenario.builder().method(Method.PAPER);
  }

  private static Design design(Scenario.Builder builder) {
    return new Designer().design(builder.build());
  }

  @ParameterizedTest
  @MethodSource("org.hybridprecoder.core.internal.fixture.Reference#table")
  void stepOneMatchesCvxopt(Reference row) {
    Design design =
        design(
            Scenario.builder()
                .array(row.onGrid().array())
                .sectors(row.sectors())
                .digital(true)
                .method(Method.PAPER));
    assertThat(design.step1().certificate().gap()).isLessThanOrEqualTo(1e-6);
    assertThat(design.gridAebDeg() / row.codebookOnGrid()).isCloseTo(1, within(1e-5));
    assertThat(design.worst().aebDeg() / row.codebookOnSector()).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"120, 0", "-120, 0", "0, 120", "0, -120"})
  void powerAndSnrOnlyScaleTheAnswer(double powerShiftDb, double snrShiftDb) {
    Design plain = design(paper());
    Design moved = design(paper().powerDbm(10 + powerShiftDb).snrDb(10 + snrShiftDb));
    double scale = Math.pow(10, (powerShiftDb + snrShiftDb) / 20);
    assertThat(scale * moved.gridAebDeg() / plain.gridAebDeg()).isCloseTo(1, within(1e-9));
    assertThat(scale * moved.worst().aebDeg() / plain.worst().aebDeg()).isCloseTo(1, within(1e-9));
    assertThat(moved.hybrid().orElseThrow().analog())
        .isEqualTo(plain.hybrid().orElseThrow().analog());
    assertThat(Math.pow(moved.precoder().norm(), 2) / moved.scenario().powerMw())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aFarOffOriginChangesNothing() {
    for (AntennaArray array : List.of(AntennaArray.linear(20), AntennaArray.circular(13))) {
      AntennaArray shifted =
          AntennaArray.of(
              Arrays.stream(array.positions().orElseThrow())
                  .map(p -> Arrays.stream(p).map(x -> x + 1e6).toArray())
                  .toArray(double[][]::new));
      Design plain = design(paper().array(array));
      Design moved = design(paper().array(shifted));
      assertThat(moved.gridAebDeg() / plain.gridAebDeg()).isCloseTo(1, within(1e-6));
      assertThat(moved.worst().aebDeg() / plain.worst().aebDeg()).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aBoundWiderThanTheSectorComesWithAWarning() {
    assertThat(design(paper().sectors(new Sector(80, 89.99))).warnings())
        .anyMatch(warning -> warning.contains("no better than guessing"));
    assertThat(design(paper().digital(true)).warnings()).isEmpty();
  }

  @Test
  void pilotsThatTheCodebookCannotUseStaySilent() {
    ComplexMatrix digital = design(paper().pilots(7)).digital();
    assertThat(digital.columns()).isEqualTo(7);
    assertThat(digital.column(6).norm()).isZero();
  }
}
