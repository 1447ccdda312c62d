package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hybridprecoder.experiments.Sweep;
import org.hybridprecoder.experiments.SweepTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A range of elevations, through the commands and their files. */
class PatchCommandsTest {
  private static final String USERS =
      " --array upa:3x4 --sector -15..20 --sector 30..40 --elevation-deg -10..5 --elevation-deg 0..20";

  @TempDir Path folder;

  @Test
  void aDesignsFilesRoundTrip() throws IOException {
    JsonNode designed =
        Run.of("design --json --effort 0.02 --rf-chains 6" + USERS + " --out", folder).json();
    assertThat(designed.path("scenario").path("elevation-deg").toString())
        .isEqualTo("[\"-10..5\",\"0..20\"]");
    assertThat(
            Math.hypot(
                designed.path("azimuth_aeb_deg").asDouble()
                    * Math.cos(Math.toRadians(designed.path("worst_elevation_deg").asDouble())),
                designed.path("elevation_aeb_deg").asDouble()))
        .isCloseTo(designed.path("worst_aeb_deg").asDouble(), withinPercentage(1e-9));
    assertThat(Run.of("design --json", folder.resolve("summary.json")).json()).isEqualTo(designed);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "Predicted and simulated RMSE, user 2",
            "Distance to the highest sidelobe",
            "over one isotropic element",
            "pilot 19");

    JsonNode evaluated =
        Run.of("evaluate --json --trials 20" + USERS, folder.resolve("design.mat")).json();
    assertThat(evaluated.path("predicted_rmse_deg").asDouble())
        .isCloseTo(designed.path("predicted_rmse_deg").asDouble(), withinPercentage(1e-4));
    assertThat(evaluated.path("rmse")).hasSize(2 * 49);
    assertThat(evaluated.path("rmse").path(97).path("elevation_deg").asDouble())
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void onAnAxisARangeInBracketsIsAPatchAndABareOneIsNumbers() throws IOException {
    Path sweep =
        Files.writeString(
            folder.resolve("up.yaml"),
            """
        base: {array: 'upa:3x4', digital: true, aod-deg: 2}
        axes: {elevation-deg: ['0..10:10', [-5..5]]}
        methods: [steered]
        metrics: [aeb-deg, rmse-deg, worst-aeb-deg]
        """);
    SweepTable table = Sweep.read(sweep).run(folder);
    double known = table.row("steered", "aeb-deg", 0).mean();
    assertThat(table.row("steered", "aeb-deg", 10).mean()).isCloseTo(known, withinPercentage(5));
    assertThat(table.row("steered", "aeb-deg", "-5..5").mean())
        .isGreaterThan(1.5 * known)
        .isLessThanOrEqualTo(table.row("steered", "worst-aeb-deg", "-5..5").mean())
        .isCloseTo(table.row("steered", "rmse-deg", "-5..5").mean(), withinPercentage(15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--array upa:4x4 --elevation-deg -5..5 --method paper | defined for one angle",
        "--array upa:4x4 --elevation-deg -5..5 --method covariance | defined for one angle",
        "--elevation-deg -5..5 | lie on one line",
        "--array uca:8 --elevation-deg -5..5 | mirror images",
        "--array upa:4x4 --elevation-deg 60..90 | at the zenith",
        "--array upa:4x4 --elevation-deg 5..-5 | LOW below HIGH",
        "--array upa:4x4 --elevation-deg -5 5 | write its edges as one word",
        "--array upa:4x4 --elevation-deg -5..5 --elevation-deg 0..9 | a range for each of the 1 sectors",
        "--array upa:4x4 --sector 0..5 --sector 9..12 --elevation-deg 3 --elevation-deg 0..9 | one number, one range",
        "--array upa:4x4:40 --sector -60..60 --elevation-deg -30..30 | a patch of at most"
      })
  void whatCannotBeDoneIsRefusedWithItsCause(String options, String message) {
    Run.of("design " + options).assertRefused(message);
  }
}
