package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays in files that Octave, openpyxl and XlsxWriter wrote. */
class ArrayFormatsTest {
  private static final Path FILES = Path.of("src/test/resources/formats");

  private static AntennaArray array(String keys) {
    return ScenarioFiles.parse(
            "digital: true\n" + keys.replace("FILES", FILES.toString()).replace("; ", "\n"))
        .array();
  }

  @Test
  void coordinatesMayBeSeparateVariablesOrASheet() {
    assertThat(
            array("array: FILES/meshgrid.mat; frequency-ghz: 29.9792458")
                .positions()
                .orElseThrow()[3])
        .containsExactly(new double[] {0, 0.5, 1}, within(1e-12));
    assertThat(
            array("array: FILES/layouts.xlsx; array-variable: panel; frequency-ghz: 0.299792458")
                .positions()
                .orElseThrow()[2])
        .containsExactly(new double[] {-2, 2.5, 0}, within(1e-12));
    assertThatThrownBy(() -> array("array: FILES/layouts.xlsx"))
        .hasMessageContaining("several sheets with numbers (panel, formulas)");
    assertThatThrownBy(() -> array("array: FILES/layouts.xlsx; array-variable: formulas"))
        .hasMessageContaining("line 3: column 2 (y) holds a formula without its value");
  }

  @Test
  void measuredAnglesAndResponsesMayBeSeparateVariables() {
    ComplexMatrix identity = ComplexMatrix.identity(4);
    assertThat(
            SignalModel.of(array("array: 'measured:FILES/measured.mat'"), 0)
                .bound(identity, 0.3)
                .aebRad())
        .isCloseTo(
            SignalModel.of(AntennaArray.linear(4), 0).bound(identity, 0.3).aebRad(),
            withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"used", "unnamed"})
  void theZeroOfAFormulaThatWasNeverCalculatedIsRefused(String sheet) {
    assertThatThrownBy(() -> array("array: FILES/uncalculated.xlsx; array-variable: " + sheet))
        .hasMessageContaining("holds a formula without its value");
  }

  @Test
  void inARecordingItIsNoMissingPilotEither() {
    assertThatThrownBy(
            () ->
                Snapshots.open(
                    FILES.resolve("uncalculated.xlsx"),
                    new Table.Request(Optional.of("log"), StatedColumns.NONE),
                    PilotList.of(3),
                    false))
        .hasMessageContaining("line 2: column 3 (b2) holds a formula without its value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uncalculated.xlsx; array-variable: unused",
        "uncalculated.xlsx; array-variable: supplied",
        "iso-dates.xlsx"
      })
  void suppliedValuesCountAndUnusedColumnsDoNot(String file) {
    assertThat(
            Stream.of(array("array: FILES/" + file).positions().orElseThrow())
                .map(place -> place[1]))
        .containsExactly(0.0, 0.5, 1.0, 1.5);
  }
}
