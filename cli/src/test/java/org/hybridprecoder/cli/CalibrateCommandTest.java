package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.Selector;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.io.CalibrationFiles;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * From a sweep's file to angles, for a line of six elements with ten beams that is simulated by its
 * path lengths.
 */
class CalibrateCommandTest {
  private static final int BEAMS = 10;
  private static final ComplexMatrix WEIGHTS = ComplexMatrix.gaussian(6, BEAMS, Seeds.stream(1, 0));
  private static final List<Integer> ALL = IntStream.range(0, BEAMS).boxed().toList();
  private static final double[] SWEPT =
      IntStream.rangeClosed(-80, 80).mapToDouble(k -> k / 2.0).toArray();
  private static final double[] USERS = {-31.3, -7.7, 0.4, 12.1, 28.9};

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Complex pilot(double azimuthDeg, int beam) {
    return IntStream.range(0, WEIGHTS.rows())
        .mapToObj(
            n ->
                new Complex(0, Math.PI * n * Math.sin(Math.toRadians(azimuthDeg)))
                    .exp()
                    .multiply(WEIGHTS.get(n, beam)))
        .reduce(Complex.ZERO, Complex::add);
  }

  /** With a level of its own in each row, and to a tenth of a decibel. */
  private static double decibels(double azimuthDeg, int beam) {
    return Math.rint(
            10
                * (20 * Math.log10(pilot(azimuthDeg, beam).abs())
                    - 70
                    + 9 * Math.sin(37 * azimuthDeg)))
        / 10;
  }

  private static String table(
      String angle, double[] azimuths, List<Integer> beams, IntFunction<String> name) {
    return beams.stream().map(name::apply).collect(Collectors.joining(",", angle + ",", "\n"))
        + Arrays.stream(azimuths)
            .mapToObj(
                own ->
                    beams.stream()
                        .map(beam -> "" + decibels(own, beam))
                        .collect(Collectors.joining(",", own + ",", "\n")))
            .collect(Collectors.joining());
  }

  private static String table(double[] azimuths, List<Integer> beams) {
    return table("true_azimuth_deg", azimuths, beams, beam -> "beam" + beam + "_dbm");
  }

  private Path file(String content) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "log", ".csv"), content);
  }

  private Path matrix() throws IOException {
    return Files.write(
        folder.resolve("weights.mat"),
        MatWriter.bytes(List.of(new Variable("F", Variable.Type.COMPLEX, WEIGHTS))));
  }

  private static Path device() {
    return shared.resolve("device");
  }

  @BeforeAll
  static void calibrate() throws IOException {
    Run.of(
            "calibrate --json --out",
            device(),
            Files.writeString(shared.resolve("sweep.csv"), table(SWEPT, ALL)))
        .json();
  }

  private static void assertFinds(Run run) throws IOException {
    assertThat(run.json().path("rows_with_error").asInt()).isEqualTo(USERS.length);
    assertThat(run.json().path("rms_error_deg").asDouble()).isLessThan(0.1);
  }

  @Test
  void theFolderSaysWhatItCoversAndServesEstimateAndEvaluate() throws IOException {
    JsonNode saved = new ObjectMapper().readTree(device().resolve("calibration.json").toFile());
    assertThat(saved.path("format_version").asInt()).isEqualTo(1);
    assertThat(saved.path("sectors")).hasToString("[\"-40..40\"]");
    assertThat(saved.at("/left_out/median_error_deg").asDouble()).isBetween(1e-4, 0.05);
    assertThat(device().resolve("calibration.html"))
        .content()
        .contains("beam 9", "Distribution of the errors");

    Path out = folder.resolve("out");
    assertFinds(Run.of("estimate --json --out", out, device(), file(table(USERS, ALL))));
    assertThat(Files.readAllLines(out.resolve("estimates.csv")).get(0))
        .isEqualTo("row,sector,azimuth_deg,std_deg,doubtful,error_deg");
    assertThat(out.resolve("estimation.html")).content().contains("90th percentile");
    // Without true angles, the page of an earlier run would mislead.
    Run.of(
            "estimate --json --out",
            out,
            device(),
            file(table("time", USERS, ALL, beam -> "beam" + beam)))
        .json();
    assertThat(out.resolve("estimation.html")).doesNotExist();

    JsonNode judged =
        Run.of("evaluate --json --trials 50 --sector -10..20 --out", out, device()).json();
    assertThat(judged.path("sectors")).hasToString("[\"-10..20\"]");
    assertThat(judged.path("predicted_mean_rmse_deg").asDouble())
        .isCloseTo(saved.at("/left_out/rms_error_deg").asDouble(), withinPercentage(50));
    assertThat(out.resolve("evaluation.html"))
        .content()
        .contains("Ambiguity")
        .doesNotContain("phase error");
  }

  @Test
  void aSavedCalibrationEstimatesExactlyAsTheFittedOne() {
    Calibration fitted =
        Calibration.of(CalibrationFiles.readSweep(shared.resolve("sweep.csv"), false));
    Calibration saved = CalibrationFiles.read(device());
    double[] powers =
        ALL.stream().mapToDouble(beam -> Math.pow(10, decibels(3.3, beam) / 10)).toArray();
    assertThat(saved.estimator(saved.regions()).fromPowers(powers))
        .isPresent()
        .isEqualTo(fitted.estimator(fitted.regions()).fromPowers(powers));
    assertThat(saved.leftOutErrors()).isEqualTo(fitted.leftOutErrors());
    assertThat(new Selector().select(saved, saved.regions(), 8).leftOutErrors())
        .isEqualTo(new Selector().select(fitted, fitted.regions(), 8).leftOutErrors());
  }

  @Test
  void aLineForEachReadingWithTheDevicesOwnNumbersAndRadians() throws IOException {
    Function<double[], String> listed =
        azimuths ->
            "azimuth_rad,beam,rsrp_dbm\n"
                + Arrays.stream(azimuths)
                    .boxed()
                    .flatMap(
                        own ->
                            ALL.stream()
                                .map(
                                    beam ->
                                        Math.toRadians(own)
                                            + ","
                                            + (3 * beam + 5)
                                            + ","
                                            + decibels(own, beam)
                                            + "\n"))
                    .collect(Collectors.joining());
    Run.of("calibrate --json --out", folder.resolve("own"), file(listed.apply(SWEPT))).json();
    assertFinds(
        Run.of(
            "estimate --json",
            folder.resolve("own"),
            file(
                table(
                    "true_angle",
                    USERS,
                    List.of(9, 0, 2, 3, 5, 7, 8),
                    beam -> "ssb" + (3 * beam + 5)))));
    Run.of("estimate", folder.resolve("own"), file(table(USERS, List.of(1, 2, 5))))
        .assertRefused("beams 1, 2, which are not among the calibrated");
  }

  @Test
  void aSelectionTakesRowsOfAllBeamsOrOfTheChosenAlone() throws IOException {
    for (Run selected :
        List.of(
            Run.of(
                "select --json --pilots 6 --sector -35..35 --out",
                folder.resolve("of-device"),
                device()),
            Run.of(
                "select --json --pilots 6 --sector -35..35 --array ula:6 --convention physical --receiver power --snr-db 30 --out",
                folder.resolve("of-matrix"),
                matrix()))) {
      JsonNode summary = selected.json();
      Path out = folder.resolve(summary.has("scenario") ? "of-matrix" : "of-device");
      List<Integer> beams = summary.path("beams").valueStream().map(JsonNode::asInt).toList();
      assertThat(beams).hasSize(6).isSorted();
      assertThat(summary.at("/evenly_spaced/beams")).hasSize(6);
      assertThat(out.resolve("selection.html")).content().contains("evenly spaced");
      String whole = Run.of("estimate", out, file(table(USERS, ALL))).out();
      assertFinds(Run.of("estimate --json", out, file(table(USERS, beams))));
      for (IntFunction<String> name :
          List.<IntFunction<String>>of(
              beam -> "beam" + beam,
              beam -> "pilot" + beams.indexOf(beam),
              beam -> "p" + (char) ('k' + beam) + "x")) {
        Run chosen = Run.of("estimate", out, file(table("true_azimuth_deg", USERS, beams, name)));
        assertThat(chosen.out()).isEqualTo(whole);
        assertThat(chosen.err()).doesNotContain("warning");
      }
      assertThat(
              Run.of("evaluate --json --trials 2", out)
                  .json()
                  .path("predicted_rmse_deg")
                  .asDouble())
          .isCloseTo(summary.path("predicted_rmse_deg").asDouble(), withinPercentage(1e-6));
      Run.of("select --pilots 4", out).assertRefused("a selection already");
    }
  }

  @Test
  void knownWeightsGiveAnArrayThatKeepsItsMisfit() throws IOException {
    Path out = folder.resolve("out");
    JsonNode summary =
        Run.of(
                "calibrate --json --array ula:6 --convention physical --design",
                matrix(),
                "--out",
                out,
                shared.resolve("sweep.csv"))
            .json();
    assertThat(summary.path("warnings")).isEmpty();
    JsonNode found =
        Run.of(
                "estimate --json --receiver power --sector -40..40 --array",
                "measured:" + out.resolve("array.csv"),
                matrix(),
                file(table(USERS, ALL)))
            .json();
    assertThat(found.path("rms_error_deg").asDouble()).isLessThan(0.1);
    Files.writeString(
        out.resolve("rough.csv"),
        Files.readString(out.resolve("array.csv")).replaceFirst("misfit_db \\S+", "misfit_db -20"));
    JsonNode rough =
        Run.of(
                "estimate --json --receiver power --sector -40..40 --array",
                "measured:" + out.resolve("rough.csv"),
                matrix(),
                file(table(USERS, ALL)))
            .json();
    assertThat(rough.path("array_notes").toString()).contains("misfit of -20 dB");
    assertThat(rough.path("mean_std_deg").asDouble())
        .isGreaterThan(5 * found.path("mean_std_deg").asDouble());
    // A later calibration without weights must not leave that array beside it.
    Run.of("calibrate --json --out", out, shared.resolve("sweep.csv")).json();
    assertThat(out.resolve("array.csv")).doesNotExist();
  }

  @Test
  void reportsOfTheStrongestBeamsAreNoticedAndUsed() throws IOException {
    Path reports =
        file(
            ALL.stream()
                    .map(beam -> "beam" + beam + "_dbm")
                    .collect(Collectors.joining(",", "true_azimuth_deg,", "\n"))
                + Arrays.stream(SWEPT)
                    .mapToObj(
                        own -> {
                          double least =
                              ALL.stream()
                                  .mapToDouble(beam -> pilot(own, beam).abs())
                                  .sorted()
                                  .toArray()[BEAMS - 4];
                          return ALL.stream()
                              .map(
                                  beam ->
                                      pilot(own, beam).abs() < least
                                          ? ""
                                          : "" + Math.round(decibels(own, beam)))
                              .collect(Collectors.joining(",", own + ",", "\n"));
                        })
                    .collect(Collectors.joining()));
    JsonNode plain = Run.of("estimate --json", device(), reports).json();
    JsonNode told = Run.of("estimate --json --missing weaker", device(), reports).json();
    assertThat(plain.path("warnings").toString()).contains("4 of 10 beams", "--missing weaker");
    assertThat(told.path("rms_error_deg").asDouble())
        .isLessThan(0.5 * plain.path("rms_error_deg").asDouble());
    Run.of("estimate --missing weaker --array ula:6 --sector -9..9", matrix(), reports)
        .assertRefused("power, to take a missing beam for a weaker one");
  }

  @Test
  void trueAnglesThatBelieTheDeviationsGetAWarning() throws IOException {
    String turned =
        table(SWEPT, ALL)
            .lines()
            .map(
                line ->
                    line.startsWith("true")
                        ? line
                        : (Double.parseDouble(line.substring(0, line.indexOf(','))) + 1)
                            + line.substring(line.indexOf(',')))
            .collect(Collectors.joining("\n"));
    assertThat(Run.of("estimate", device(), file(turned)).err())
        .contains("std_deg is too small", "offset of -1 deg");
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    Run.of("calibrate", file(table("time", SWEPT, ALL, beam -> "beam" + beam)))
        .assertRefused("no true angles");
    Run.of("calibrate", file(table("sin_azimuth", SWEPT, ALL, beam -> "beam" + beam)))
        .assertRefused("no true angles were taken from column 1 (sin_azimuth)");
    Run.of("calibrate", file(table(USERS, ALL))).assertRefused("too few angles");
    Run.of("calibrate", file(table(SWEPT, ALL).replace("\n10.0,", "\n1000,")))
        .assertRefused("snapshot 101: true azimuth");
    Run.of("calibrate --array ula:6", shared.resolve("sweep.csv"))
        .assertRefused("--array does not apply to a calibration without --design");
    Path users = file(table(USERS, ALL));
    Run.of("estimate --sector 0..60", device(), users)
        .assertRefused("within the calibrated angles, -40..40");
    Run.of("estimate --snr-db 3", device(), users)
        .assertRefused("--snr-db does not apply to a calibrated device");
    Run.of("estimate --receiver coherent", device(), users)
        .assertRefused("calibrated without phases");
    Run.of("evaluate --elevation-deg -5..5", device()).assertRefused("one plane only");
    Run.of("select", device()).assertRefused("--pilots");
    Files.createFile(folder.resolve("design.mat"));
    Run.of("select --pilots 5 --out", folder, device()).assertRefused("a folder without a design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format_version\" : 1|\"format_version\" : 2|from a newer release",
        "\"inflation\"|\"other\"|lacks device.inflation",
        "\"sent\" : [ 0|\"sent\" : [ 77|device.sent is not",
        "\"coefficients\" : [ [|\"coefficients\" : [ [ 1,|a list of 10 numbers",
        "\"shown\" : [|\"shown\" : [ [ [|damaged or cut short"
      })
  void aDamagedFileIsRefused(String from, String to, String message) throws IOException {
    Files.writeString(
        folder.resolve("calibration.json"),
        Files.readString(device().resolve("calibration.json")).replace(from, to));
    Run.of("evaluate", folder).assertRefused(message);
  }

  @Test
  void aFolderWithTwoResultsMustNameOne() throws IOException {
    Files.copy(device().resolve("calibration.json"), folder.resolve("calibration.json"));
    Run.of("select --json --pilots 8 --out", folder, folder).json();
    Run.of("evaluate", folder).assertRefused("calibration.json and selection.json");
    assertFinds(
        Run.of("estimate --json", folder.resolve("selection.json"), file(table(USERS, ALL))));
  }
}
