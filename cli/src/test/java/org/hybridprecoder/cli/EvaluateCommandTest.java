package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  @TempDir Path folder;

  @Test
  void aSavedDesignEvaluatesToItsOwnSummaryAndKeepsItsFiles() throws IOException {
    JsonNode designed = Run.of("design --effort 0.1 --json --out", folder).json();
    JsonNode evaluated =
        Run.of(
                "evaluate --array ula:20 --sector -5..5 --json --out",
                folder,
                folder.resolve("design.mat"))
            .json();
    for (String field : List.of("worst_aeb_deg", "floor_aeb_deg")) {
      assertThat(evaluated.path(field).asDouble())
          .isCloseTo(designed.path(field).asDouble(), within(1e-12));
    }
    assertThat(
            evaluated.path("worst_rmse_deg").asDouble()
                / evaluated.path("worst_aeb_deg").asDouble())
        .isBetween(0.95, 1.15);
    assertThat(new ObjectMapper().readTree(folder.resolve("summary.json").toFile()))
        .isEqualTo(designed);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Good. No angle is ambiguous", "Beam pattern", "chain 3")
        .doesNotContain("http");
  }

  @Test
  void errorsAreThoseOfTheSavedShiftersAndTheReportChartsThem() throws IOException {
    String errors = " --snr-db 30 --phase-error-deg 3 --gain-error-db 0.2 --json";
    JsonNode designed = Run.of("design --effort 0.1" + errors + " --out", folder).json();
    JsonNode evaluated =
        Run.of("evaluate --array ula:20 --sector -5..5" + errors, folder.resolve("design.mat"))
            .json();
    double predicted = designed.path("predicted_rmse_deg").asDouble();
    assertThat(predicted)
        .isGreaterThan(2 * designed.path("worst_aeb_deg").asDouble())
        .isGreaterThan(designed.path("predicted_mean_rmse_deg").asDouble());
    assertThat(evaluated.path("predicted_rmse_deg").asDouble()).isCloseTo(predicted, within(1e-6));
    assertThat(evaluated.path("worst_rmse_deg").asDouble() / predicted).isBetween(0.9, 1.1);
    assertThat(designed.path("scenario").path("gain-error-db").asDouble()).isEqualTo(0.2);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<img alt=\"Predicted error against phase error\"");
    Run.of("design --phase-error-deg -1").assertRefused("phase-error-deg");
  }

  @Test
  void theIdentityHasItsClosedFormAtItsOwnPowerOrAtAGivenOne() throws IOException {
    Path file =
        Files.write(
            folder.resolve("<b>.mat"),
            MatWriter.bytes(
                List.of(new Variable("F", Variable.Type.REAL, ComplexMatrix.identity(16)))));
    String options = "evaluate --array ula:16 --sector 0..30 --snr-db 0 --trials 20 --json";
    double closedForm = Math.toDegrees(Math.sqrt(1.9866898753e-4));
    assertThat(Run.of(options + " --out", folder, file).json().path("worst_aeb_deg").asDouble())
        .isCloseTo(closedForm, within(1e-9));
    assertThat(Run.of(options + " --power-dbm 0", file).json().path("worst_aeb_deg").asDouble())
        .isCloseTo(4 * closedForm, within(1e-8));
    assertThat(folder.resolve("evaluation.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;.mat")
        .doesNotContain("<b>.mat");
    Run.of("evaluate --array ula:20 --sector 0..30", file)
        .assertRefused("one row for each of the array's 20 elements");
  }

  @Test
  void aSingleBeamIsSaidToBeBlind() throws IOException {
    Path file =
        Files.write(
            folder.resolve("one.mat"),
            MatWriter.bytes(
                List.of(
                    new Variable(
                        "F",
                        Variable.Type.COMPLEX,
                        ComplexMatrix.gaussian(8, 1, Seeds.stream(1, 0))))));
    Run run =
        Run.of("evaluate --array ula:8 --sector 0..30 --trials 10 --json --out", folder, file);
    assertThat(run.json().path("worst_aeb_deg").isNull()).isTrue();
    assertThat(run.err()).contains("cannot be estimated");
    assertThat(run.out()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aPrecoderOfTheOtherConventionIsNoticedAndConjugatedOnRequest() throws IOException {
    Design design =
        new Designer()
            .design(
                Scenario.builder()
                    .method(Method.PAPER)
                    .digital(true)
                    .sectors(new Sector(30, 40))
                    .build());
    Path file =
        Files.write(
            folder.resolve("theirs.bin"),
            NpzWriter.bytes(
                List.of(new Variable("W", Variable.Type.COMPLEX, design.precoder().conjugate()))));
    assertThat(Run.of("evaluate --array ula:20 --sector 30..40 --trials 10", file).err())
        .contains("mirror image", "--conjugate");
    Run conjugated =
        Run.of("evaluate --array ula:20 --sector 30..40 --trials 10 --json --conjugate", file);
    assertThat(conjugated.json().path("worst_aeb_deg").asDouble())
        .isCloseTo(design.worst().aebDeg(), within(1e-12));
    assertThat(conjugated.err()).isEmpty();
  }

  @Test
  void withoutTrialsTheTableHasTheClosedFormAtEachAngle() throws IOException {
    Path matrix = Files.writeString(folder.resolve("f.csv"), "1,0\n0,1\n");
    JsonNode summary =
        Run.of(
                "evaluate --array ula:2 --sector -20..40 --snr-db 30 --trials 0 --json --out",
                folder,
                matrix)
            .json();
    assertThat(summary.path("worst_rmse_deg").isNull()).isTrue();
    List<String> lines = Files.readAllLines(folder.resolve("evaluation.csv"));
    assertThat(lines)
        .hasSizeGreaterThan(41)
        .startsWith("sector,azimuth_deg,aeb_deg,predicted_rmse_deg");
    for (String line : lines.subList(1, lines.size())) {
      double[] cells = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      // The phase π sin θ between two antennas has the variance 1/SNR.
      double bound =
          Math.toDegrees(1 / (Math.sqrt(1000) * Math.PI * Math.cos(Math.toRadians(cells[1]))));
      assertThat(cells[2]).isCloseTo(bound, within(1e-9));
      assertThat(cells[3]).isCloseTo(bound, within(0.01 * bound));
    }
    assertThat(folder.resolve("evaluation.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("simulat");
  }
}
