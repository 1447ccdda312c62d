package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two commands of a site, on files. The readings follow from path lengths. */
class SiteCommandsTest {
  private static final String AREA = "area: {x: 1..9, y: 1..7, z: 1}\n";
  private static final String HARDWARE =
      "frequency-ghz: 28\nnoise-dbm: -95\narray: ula:6\nrf-chains: 1\nswitched: true\npilots: 6\nshifter: leads\nmethod: steered\n";
  private static final double[][] POSES = {{0, 0, 40}, {10, 0, 140}, {5, 9, -90}};
  private static final double[][] USERS = {{3, 2}, {7.5, 5}, {2, 6}};

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The stations 100, 101 and 102, each with some more keys. */
  private static String stations(String... more) {
    return IntStream.range(0, POSES.length)
        .mapToObj(
            k ->
                "  - {name: %s, at: [%s, %s, 1], bearing-deg: %s%s}\n"
                    .formatted(
                        100 + k,
                        POSES[k][0],
                        POSES[k][1],
                        POSES[k][2],
                        k < more.length ? more[k] : ""))
        .collect(Collectors.joining("", "stations:\n", ""));
  }

  private static double azimuthRad(int station, double[] user) {
    return Math.IEEEremainder(
        Math.atan2(user[1] - POSES[station][1], user[0] - POSES[station][0])
            - Math.toRadians(POSES[station][2]),
        2 * Math.PI);
  }

  private static List<String[]> rows(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static void assertAtTheUsers(List<String[]> rows, double metres) {
    assertThat(rows).hasSize(USERS.length);
    for (int k = 0; k < USERS.length; k++) {
      assertThat(
              Math.hypot(
                  Double.parseDouble(rows.get(k)[1]) - USERS[k][0],
                  Double.parseDouble(rows.get(k)[2]) - USERS[k][1]))
          .isLessThan(metres);
    }
  }

  /** Station by station, with beams from 1. The first station's users measure powers. */
  private Path log(Path site) throws IOException {
    StringBuilder text = new StringBuilder("time,pci,beam,rsrp_dbm,re,im\n");
    for (int s = 0; s < POSES.length; s++) {
      Path saved = site.resolve((100 + s) + "/design.npz");
      ComplexMatrix precoder =
          MatrixFiles.read(saved, "F_RF").times(MatrixFiles.read(saved, "F_BB"));
      for (int k = USERS.length - 1; k >= 0; k--) {
        for (int m = 0; m < precoder.columns(); m++) {
          Complex pilot = Complex.ZERO;
          for (int n = 0; n < precoder.rows(); n++) {
            pilot =
                pilot.add(
                    precoder
                        .get(n, m)
                        .multiply(
                            ComplexUtils.polar2Complex(
                                1e-4, k + Math.PI * n * Math.sin(azimuthRad(s, USERS[k])))));
          }
          text.append(
              "%s,%s,%s,%s\n"
                  .formatted(
                      k,
                      100 + s,
                      m + 1,
                      s == 0
                          ? 20 * Math.log10(pilot.abs()) + ",,"
                          : "," + pilot.getReal() + "," + pilot.getImaginary()));
        }
      }
    }
    return file("log.csv", text.toString());
  }

  @Test
  void aDesignedSiteLocatesAndIsJudgedAlikeFromItsOwnFolders() throws IOException {
    Path site = folder.resolve("site");
    JsonNode designed =
        Run.of(
                "site --json --out",
                site,
                file("site.yaml", HARDWARE + AREA + stations(", receiver: power")))
            .json();
    assertThat(site.resolve("101/baseband.csv")).exists();
    assertThat(site.resolve("site.html")).content().contains("Steered beams", ">101</text>");
    Path log = log(site);
    assertAtTheUsers(rows(Run.of("locate", site, log)), 0.01);

    Path kept =
        file(
            "kept.yaml",
            "noise-dbm: -95\n"
                + AREA
                + stations(", design: site/100", ", design: site/101", ", design: site/102"));
    JsonNode judged = Run.of("site --json --out", folder.resolve("copy"), kept).json();
    for (String field : List.of("worst_peb_m", "predicted_rmse_m", "predicted_mean_rmse_m")) {
      assertThat(judged.path(field).asDouble())
          .isPositive()
          .isCloseTo(designed.path(field).asDouble(), within(1e-6));
    }
    assertAtTheUsers(rows(Run.of("locate", kept, log)), 0.01);
    assertAtTheUsers(rows(Run.of("locate", folder.resolve("copy"), log)), 0.01);
    assertThat(Run.of("site --out", site, kept).err()).contains("would replace the input");
    assertThat(
            Run.of(
                    "locate",
                    site,
                    file("bad.csv", "time,cell,beam,power_dbm\n0,100,0,-70\n0,100,9,-71\n"))
                .err())
        .contains("line 3: station 100 has no beam 9");
    assertThat(
            Run.of(
                    "locate",
                    site,
                    file("bad.csv", "time,cell,beam,power_dbm\n0,101,0,-70\n0,101,1,-71\n"))
                .err())
        .contains("receiver of complex pilots");
  }

  @Test
  void aCalibratedDeviceServesBesideAnchors() throws IOException {
    DoubleFunction<double[]> beamsDb =
        angle ->
            IntStream.range(0, 7)
                .mapToDouble(m -> -Math.pow((Math.toDegrees(angle) - 15 * (m - 3)) / 12, 2))
                .toArray();
    StringBuilder sweep =
        new StringBuilder(
            "true_azimuth_deg"
                + IntStream.range(0, 7)
                    .mapToObj(m -> ",beam" + m + "_db")
                    .collect(Collectors.joining()));
    Random random = new Random(1);
    for (int degrees = -60; degrees <= 60; degrees++) {
      sweep.append("\n").append(degrees);
      Arrays.stream(beamsDb.apply(Math.toRadians(degrees)))
          .forEach(db -> sweep.append(',').append(db + 0.2 * random.nextGaussian()));
    }
    assertThat(
            Run.of("calibrate --out", folder.resolve("device"), file("sweep.csv", sweep.toString()))
                .exitCode())
        .isZero();
    StringBuilder log = new StringBuilder("time,station,beam,power_db,azimuth_deg\n");
    for (int k = 0; k < USERS.length; k++) {
      for (int m = 0; m < 14; m++) {
        log.append(
            "%s,%s,%s,%s,\n"
                .formatted(
                    k, 100 + m / 7, m % 7, beamsDb.apply(azimuthRad(m / 7, USERS[k]))[m % 7]));
      }
      log.append("%s,102,,,%s\n".formatted(k, Math.toDegrees(azimuthRad(2, USERS[k]))));
    }
    String device = ", calibration: device";
    assertAtTheUsers(
        rows(
            Run.of(
                "locate",
                file("site.yaml", AREA + stations(device, device)),
                file("log.csv", log.toString()))),
        0.1);
    JsonNode judged =
        Run.of("site --json", file("all.yaml", AREA + stations(device, device, device))).json();
    assertThat(judged.path("predicted_mean_rmse_m").asDouble()).isBetween(0.005, 0.2);
  }

  @Test
  void windowsGatherAnchorsWithDatesAndTruePositionsGiveTheErrors() throws IOException {
    StringBuilder log = new StringBuilder("Timestamp;Anchor ID;AoA (deg);true_x_cm;true_y_cm\n");
    for (int k = 0; k < USERS.length; k++) {
      for (int s = 0; s < 4; s++) {
        log.append(
            "2025-03-17 10:00:0%s.%s;%s;%s;%s;%s\n"
                .formatted(
                    k,
                    2 * s,
                    100 + s,
                    Math.toDegrees(azimuthRad(s % 3, USERS[k])) * (s == 1 ? -1 : 1),
                    100 * USERS[k][0],
                    100 * USERS[k][1] + 100));
      }
    }
    Run run =
        Run.of(
            "locate --window-s 1",
            file("site.yaml", AREA + stations("", ", clockwise: true")),
            file("log.csv", log.toString()));
    assertAtTheUsers(rows(run), 0.2);
    assertThat(run.out())
        .startsWith("time,x_m,y_m,z_m,std_m,doubtful,error_m\n2025-03-17 10:00:00.0,");
    assertThat(rows(run))
        .allSatisfy(row -> assertThat(Double.parseDouble(row[6])).isCloseTo(1, within(0.2)));
    assertThat(run.err()).contains("3 lines were left out", "103", "too few fixes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "snr-db: 3 | line 10: snr-db = 3: allowed is no such key, because it does not combine with a site",
        "bandwidth-mhz: 100 | does not combine with a site",
        "path-loss-exponent: 9 | line 10: path-loss-exponent = 9",
        "noise: 3 | key = noise"
      })
  void aBadKeyIsRefusedWithItsLine(String line, String cause) throws IOException {
    Run run = Run.of("site", file("site.yaml", HARDWARE + AREA + line + "\n" + stations()));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aNameCannotLeaveTheFolder() throws IOException {
    assertThat(
            Run.of("site", file("site.yaml", HARDWARE + AREA + stations().replace("101", "../x")))
                .err())
        .contains("one that a folder can have");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "station,azimuth_deg/100,20/101,30 | no column time",
        "time,station,azimuth_deg/0,100,20/0,101,999 | line 3",
        "time,station,azimuth/0,100,0.2/0,101,0.3 | degrees or radians",
        "time,station,azimuth_deg/0,7,20/0,8,30 | none of the site's",
        "time,station,ue,azimuth_deg/0,100,1,20/0,101,2,30 | another line of that fix",
        "time,station,beam,power_dbm/0,100,0,-70/0,100,1,-75 | no design or calibration"
      })
  void aBadLogIsRefusedWithItsCause(String lines, String cause) throws IOException {
    Run run =
        Run.of(
            "locate",
            file("site.yaml", AREA + stations()),
            file("log.csv", lines.replace('/', '\n')));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
