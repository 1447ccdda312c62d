package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings whose meaning shows only beside the design. Each beam is one antenna of a line. */
class MeaningsTest {
  private static final int ELEMENTS = 8;
  private static final int SUBCARRIERS = 16;
  private static final String ARRAY = " --array ula:8 --sector -65..65 --convention physical ";
  private static final String BAND = " --frequency-ghz 28 --bandwidth-mhz 400 --subcarriers 16 ";

  @TempDir Path folder;

  private Run estimate(String log, String options) throws IOException {
    Path beams =
        Files.write(
            folder.resolve("beams.csv"),
            IntStream.range(0, ELEMENTS)
                .mapToObj(n -> "0.0,".repeat(n) + "1.0" + ",0.0".repeat(ELEMENTS - 1 - n))
                .toList());
    return Run.of(
        ("estimate --json" + ARRAY + options).strip().replaceAll(" +", " "),
        beams,
        Files.writeString(folder.resolve("log.csv"), log));
  }

  /** Of a path of 7 ns, at a frequency. The elements lie half a wavelength of 28 GHz apart. */
  private static Complex pilot(int element, double azimuthDeg, double ghz) {
    return ComplexUtils.polar2Complex(
        1,
        Math.PI * (element - 3.5) * Math.sin(Math.toRadians(azimuthDeg)) * ghz / 28
            - 2 * Math.PI * 7 * ghz);
  }

  /**
   * {@code carrier} is the subcarrier that lies on 28 GHz. The first {@code guards} hold constants.
   */
  private static String wideband(
      String name, IntFunction<Object> cell, double carrier, int guards) {
    StringBuilder log = new StringBuilder("snapshot,true_azimuth_deg,pilot," + name + ",re,im\n");
    for (int snapshot = 0; snapshot < 6; snapshot++) {
      double truth = 60 - snapshot;
      for (int m = 0; m < ELEMENTS; m++) {
        for (int k = 0; k < SUBCARRIERS; k++) {
          Complex value =
              k < guards ? new Complex(30 + m, k) : pilot(m, truth, 28 + 0.025 * (k - carrier));
          log.append(
              snapshot
                  + ","
                  + truth
                  + ","
                  + m
                  + ","
                  + cell.apply(k)
                  + ","
                  + value.getReal()
                  + ","
                  + value.getImaginary()
                  + "\n");
        }
      }
    }
    return log.toString();
  }

  @Test
  void theGridOfAnFftIsFollowed() throws IOException {
    for (String log :
        List.of(
            wideband("freq_mhz", k -> 27_800 + 25 * k, 8, 0),
            wideband("subcarrier", k -> k - 8, 8, 0),
            wideband("f_ghz", k -> 0.025 * (k - 7.5), 7.5, 0))) {
      assertThat(estimate(log, BAND).json().path("rms_error_deg").asDouble(1)).isLessThan(1e-3);
    }
  }

  @Test
  void subcarriersThatNeverChangeAreLeftOut() throws IOException {
    JsonNode summary = estimate(wideband("subcarrier", k -> k, 7.5, 2), BAND).json();
    assertThat(summary.path("rms_error_deg").asDouble(1)).isLessThan(0.01);
    assertThat(summary.path("recording_notes").toString())
        .contains("subcarriers 0, 1 (counted from 0) never change");
  }

  @Test
  void thePowersOfSingleAntennasAreNeitherAdvisedNorTaken() throws IOException {
    RandomGenerator random = new SplittableRandom(1);
    StringBuilder log = new StringBuilder();
    for (int row = 0; row < 40; row++) {
      log.append(
          IntStream.range(0, ELEMENTS)
              .mapToObj(
                  m ->
                      pilot(m, 20, 28)
                          .multiply(
                              ComplexUtils.polar2Complex(
                                  1 + 0.01 * random.nextGaussian(), 2 * random.nextGaussian())))
              .map(
                  value ->
                      String.format(
                          Locale.ROOT, "%.4f%+.4fj", value.getReal(), value.getImaginary()))
              .collect(Collectors.joining(",", "", "\n")));
    }
    assertThat(estimate(log.toString(), "").json().path("warnings").toString())
        .contains("most rows are doubtful")
        .doesNotContain("--receiver power");
    estimate(log.toString(), "--receiver power").assertRefused("hold no angle");
  }

  @Test
  void columnsAreStatedForAnyFileOfACommandAndNoneInVain() throws IOException {
    String log = wideband("Ton", k -> k, 7.5, 0).replace("true_azimuth_deg", "Tisch");
    estimate(log, BAND).assertRefused("--columns");
    assertThat(
            estimate(log, BAND + "--columns Ton=subcarrier --columns log.csv:2=true_azimuth_deg")
                .json()
                .path("rms_error_deg")
                .asDouble(1))
        .isLessThan(1e-3);
    estimate(log, BAND + "--columns Ton=subcarrier,Tish=true_azimuth_deg")
        .assertRefused("none has Tish");
    Run.of("design --columns level=gain_db").assertRefused("none has level");
  }

  @Test
  void delaysThatCountFromTheDirectPathAreSaidToGiveNoRange() throws IOException {
    Path rays =
        Files.writeString(
            folder.resolve("rays.csv"),
            "power_db,phase_deg,delay_ns,azimuth_deg\n-90,0,0,1\n-110,40,20,30\n");
    String design =
        "design --json --method steered --array ula:32 --sector -3..3 --snr-db 30 --frequency-ghz 28 --pilots 6 --channel "
            + rays;
    assertThat(Run.of(design + " --range-m 0.5..1").json().path("warnings").toString())
        .contains("such delays give no range");
  }

  @Test
  void aCutCalibrationIsRefusedInOurOwnWords() throws IOException {
    String whole =
        Files.readString(Path.of("src/test/resources/releases/1.2.0/calibration/calibration.json"));
    Files.writeString(folder.resolve("calibration.json"), whole.substring(0, whole.length() / 2));
    Run run = Run.of("evaluate", folder);
    run.assertRefused("damaged or cut short at line");
    assertThat(run.err()).doesNotContain("end-of-input", "Source");
  }
}
