package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.experiments.Sweep;
import org.hybridprecoder.experiments.SweepTable;
import org.hybridprecoder.io.MatrixFiles;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands for users in the near field. */
class NearCommandsTest {
  private static final String DESIGN =
      "design --array ula:40 --frequency-ghz 28 --convention physical --digital --pilots 10 --snr-db 15 --effort 0.1 ";

  @TempDir Path folder;

  @Test
  void aDesignGivesPositionsAndSaysWhereTheRangeIsLost() throws IOException {
    JsonNode made = Run.of(DESIGN + "--range-m 0.5..1.2 --json --out", folder).json();
    assertThat(made.path("floor_peb_m").asDouble())
        .isPositive()
        .isLessThan(made.path("worst_peb_m").asDouble());
    assertThat(made.path("predicted_mean_rmse_m").asDouble())
        .isPositive()
        .isLessThan(made.path("predicted_rmse_m").asDouble());
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("x (m)", "where each focuses", "<th>Position RMSE, worst place")
        .doesNotContain("<th>Predicted RMSE, worst angle");
    JsonNode judged = Run.of("evaluate --json --trials 100", folder).json();
    assertThat(judged.path("worst_rmse_m").asDouble())
        .isCloseTo(made.path("predicted_rmse_m").asDouble(), withinPercentage(40));

    ComplexMatrix precoder = MatrixFiles.read(folder.resolve("design.mat"), "F_opt");
    double wavelength = 0.299792458 / 28;
    double[] ranges = {0.8, 1e5};
    ComplexMatrix rows =
        ComplexMatrix.of(
                2,
                40,
                (row, n) ->
                    ComplexUtils.polar2Complex(
                        1,
                        -2
                            * Math.PI
                            * Math.hypot(
                                ranges[row] * Math.cos(0.03),
                                ranges[row] * Math.sin(0.03) - (n - 19.5) * wavelength / 2)
                            / wavelength))
            .times(precoder);
    Path recording =
        Files.write(
            folder.resolve("recording.mat"),
            MatWriter.bytes(
                List.of(
                    new Variable(
                        "y",
                        Variable.Type.COMPLEX,
                        Dense.of(rows)
                            .add(1e-3, Dense.of(ComplexMatrix.gaussian(2, 10, Seeds.stream(1, 0))))
                            .toMatrix()))));
    Run run = Run.of("estimate --range-m 0.5..inf", folder, recording);
    List<String> lines = run.out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("row,sector,azimuth_deg,std_deg,doubtful,range_m,std_m");
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[5])).isCloseTo(0.8, within(1e-3));
    assertThat(lines.get(2)).endsWith(",0,inf,inf");
    assertThat(run.err()).contains("1 of 2 rows the range cannot be told from infinity");
  }

  @Test
  void eachUserMayHaveItsOwnRangeAndTheSummaryDesignsAgain() throws IOException {
    JsonNode made =
        Run.of(
                DESIGN
                    + "--method steered --sector -8..-4 --sector 4..8 --range-m 0.5..1 --range-m 0.7..1.5 --goal angle --channel rician:20 --json --out",
                folder)
            .json();
    assertThat(made.at("/scenario/range-m").toString()).isEqualTo("[\"0.5..1\",\"0.7..1.5\"]");
    assertThat(made.path("worst_peb_range_m").asDouble()).isEqualTo(1.5);
    assertThat(Run.of("design --json", folder.resolve("summary.json")).json()).isEqualTo(made);
  }

  @Test
  void aFarFieldDesignSaysFromWhereItHolds() throws IOException {
    JsonNode made = Run.of(DESIGN + "--method steered --json").json();
    assertThat(made.path("far_field_from_m").asDouble())
        .isPositive()
        .isCloseTo(
            made.path("far_field_from_wavelengths").asDouble() * 0.299792458 / 28,
            withinPercentage(1e-6));
    assertThat(made.has("worst_peb_m")).isFalse();
  }

  @Test
  void aSweepMeasuresThePositionAtEachRange() throws IOException {
    Path sweep =
        Files.writeString(
            folder.resolve("near.yaml"),
            "base: {array: 'ula:40', frequency-ghz: 28, digital: true, pilots: 8}\naxes: {range-m: [0.5..1, 0.5..2]}\nmethods: [steered]\nmetrics: [worst-peb-m]\ntrials: 1\n");
    SweepTable table = Sweep.read(sweep).run(folder.resolve("out"));
    assertThat(table.row("steered", "worst-peb-m", "0.5..2").mean())
        .isGreaterThan(3 * table.row("steered", "worst-peb-m", "0.5..1").mean());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--range-m 0.1..1 | the array's own size of 0.209 m",
        "--range-m 200..500 | cannot resolve a range of 500 m",
        "--range-m 3..1 | LOW below HIGH",
        "--range-m near | a distance in metres",
        "--range-m 1..inf --goal position | a finite HIGH",
        "--goal position | a finite HIGH",
        "--range-m 1..2 --method paper | at one known range",
        "--range-m 1 --range-m 2 | one for each of the 1 sectors",
        "--sector 0..5 --sector 10..15 --range-m 1 --range-m 1..2 | a known range for every user"
      })
  void whatCannotBeDoneIsRefusedWithItsCause(String options, String cause) {
    Run.of(DESIGN + options).assertRefused(cause);
  }

  @Test
  void aRangeNeedsTheCarrierAndALayout() throws IOException {
    Run.of("design --range-m 3").assertRefused("range-m needs frequency-ghz");
    Path patterns =
        Files.writeString(
            folder.resolve("patterns.csv"),
            IntStream.rangeClosed(-40, 40)
                .mapToObj(
                    deg ->
                        deg
                            + ",1,0,"
                            + Math.cos(Math.PI * Math.sin(Math.toRadians(deg)))
                            + ","
                            + Math.sin(Math.PI * Math.sin(Math.toRadians(deg))))
                .collect(Collectors.joining("\n", "angle_deg,re0,im0,re1,im1\n", "\n")));
    Run.of("design --digital --frequency-ghz 28 --range-m 3 --array", "measured:" + patterns)
        .assertRefused("patterns are those of the far field");
  }
}
