package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the signs to physics. The radio here knows no steering vector and no complex exponential:
 * its elements send cosines, which a code shifts in time, and which arrive after their path's
 * length.
 */
class ConventionTest {
  private static final int BITS = 3;

  /** In wavelengths. The wavefront's curvature over these arrays is then below 1e-5 of a turn. */
  private static final double DISTANCE = 1e6;

  /** Of one period of the carrier. */
  private static final int SAMPLES = 8;

  @TempDir Path folder;

  /**
   * An array by its name and by its own arithmetic, with an off-centre region and some users in it.
   */
  private record Site(String options, List<List<Double>> positions, List<List<Double>> users) {
    @Override
    public String toString() {
      return options;
    }
  }

  private static final Site LINE =
      new Site(
          "--array ula:12 --sector 22..38",
          IntStream.range(0, 12).mapToObj(n -> List.of(0.0, n / 2.0, 0.0)).toList(),
          List.of(List.of(23.5, 0.0), List.of(30.0, 0.0), List.of(36.25, 0.0)));

  private static final Site RING =
      new Site(
          "--array uca:12 --sector 50..80",
          IntStream.range(0, 12)
              .mapToObj(
                  n ->
                      List.of(
                          Math.cos(n * Math.PI / 6) / (4 * Math.sin(Math.PI / 12)),
                          Math.sin(n * Math.PI / 6) / (4 * Math.sin(Math.PI / 12)),
                          0.0))
              .toList(),
          List.of(List.of(53.0, 0.0), List.of(66.5, 0.0), List.of(78.0, 0.0)));

  private static final Site PANEL =
      new Site(
          "--array upa:4x5 --sector 15..35 --elevation-deg -30..-12",
          IntStream.range(0, 20)
              .mapToObj(n -> List.of(0.0, n % 5 / 2.0, Math.floorDiv(n, 5) / 2.0))
              .toList(),
          List.of(List.of(17.0, -27.0), List.of(24.5, -14.0), List.of(33.0, -21.5)));

  /**
   * A design's codes and baseband, loaded into hardware.
   *
   * @param way +1 if a rising code makes the signal earlier, and −1 if later
   * @param basebandWay the same for a positive phase of F_BB
   */
  private record Radio(
      Site site, List<List<String>> shifters, ComplexMatrix baseband, int way, int basebandWay) {
    static Radio of(Site site, Path design, int way, int basebandWay) throws IOException {
      return new Radio(
          site,
          Files.readAllLines(design.resolve("phases.csv")).stream()
              .skip(1)
              .map(line -> List.of(line.split(",", -1)))
              .toList(),
          MatrixFiles.read(design.resolve("design.mat"), "F_BB"),
          way,
          basebandWay);
    }

    /** The real signal of a pilot at the user, at a time that counts in periods. */
    double field(int pilot, double azimuthDeg, double elevationDeg, double time) {
      double azimuth = Math.toRadians(azimuthDeg);
      double elevation = Math.toRadians(elevationDeg);
      double[] user = {
        DISTANCE * Math.cos(elevation) * Math.cos(azimuth),
        DISTANCE * Math.cos(elevation) * Math.sin(azimuth),
        DISTANCE * Math.sin(elevation)
      };
      int chains = baseband.rows() / (shifters.get(0).size() > 4 ? baseband.columns() : 1);
      double sum = 0;
      for (List<String> shifter : shifters) {
        List<Double> place = site.positions().get(Integer.parseInt(shifter.get(0)));
        double path =
            Math.sqrt(
                IntStream.range(0, 3)
                    .mapToDouble(axis -> Math.pow(user[axis] - place.get(axis), 2))
                    .sum());
        int row =
            Integer.parseInt(shifter.get(1))
                + (shifter.size() > 4 ? chains * Integer.parseInt(shifter.get(4)) : 0);
        double carrier =
            2 * Math.PI * (time - path + way * Double.parseDouble(shifter.get(2)) / (1 << BITS));
        // An IQ modulator sends I cos − Q sin.
        sum +=
            baseband.real(row, pilot) * Math.cos(carrier)
                - basebandWay * baseband.imaginary(row, pilot) * Math.sin(carrier);
      }
      return sum;
    }

    /** The mean over a period of the signal times something. */
    double mean(int pilot, List<Double> user, DoubleBinaryOperator ofSignalAndPhase) {
      return IntStream.range(0, SAMPLES)
          .mapToDouble(
              k ->
                  ofSignalAndPhase.applyAsDouble(
                      field(pilot, user.get(0), user.get(1), (double) k / SAMPLES),
                      2 * Math.PI * k / SAMPLES))
          .average()
          .orElseThrow();
    }

    double power(int pilot, List<Double> user) {
      return mean(pilot, user, (signal, phase) -> signal * signal);
    }

    double wholePower(List<Double> user) {
      return IntStream.range(0, baseband.columns()).mapToDouble(pilot -> power(pilot, user)).sum();
    }

    /** As a power meter or an IQ receiver logs it. */
    String log(boolean powers) {
      return site.users().stream()
          .map(
              user ->
                  IntStream.range(0, baseband.columns())
                      .mapToObj(
                          pilot ->
                              powers
                                  ? Double.toString(10 * Math.log10(power(pilot, user)) - 90)
                                  : String.format(
                                      Locale.ROOT,
                                      "%.12f%+.12fj",
                                      mean(
                                          pilot, user, (signal, phase) -> signal * Math.cos(phase)),
                                      mean(
                                          pilot,
                                          user,
                                          (signal, phase) -> -signal * Math.sin(phase))))
                      .collect(Collectors.joining(",", "", "\n")))
          .collect(Collectors.joining());
    }
  }

  private Path design(Site site, String options) throws IOException {
    Path design = folder.resolve("design");
    Run.of(
            "design --json --effort 0.02 --pilots 10 --snr-db 25 --bits "
                + BITS
                + " "
                + site.options()
                + " "
                + options
                + " --out",
            design)
        .json();
    return design;
  }

  private void assertEstimated(Radio radio, boolean powers, String command, Path design)
      throws IOException {
    Run run =
        Run.of(command, design, Files.writeString(folder.resolve("log.csv"), radio.log(powers)));
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out().lines().skip(1).map(line -> List.of(line.split(",", -1))).toList())
        .zipSatisfy(
            radio.site().users(),
            (cells, user) -> {
              assertThat(Double.parseDouble(cells.get(2))).isCloseTo(user.get(0), within(0.01));
              assertThat(cells.size() > 5 ? Double.parseDouble(cells.get(3)) : 0)
                  .isCloseTo(user.get(1), within(0.01));
              assertThat(cells).last().isEqualTo("0");
            });
  }

  static Stream<Arguments> sites() {
    return Stream.of(LINE, RING, PANEL)
        .flatMap(
            site ->
                Stream.of(1, -1)
                    .flatMap(
                        way ->
                            Stream.of(true, false).map(powers -> Arguments.of(site, way, powers))));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void theBeamsPointIntoTheRegionAndGiveTheTrueAngles(Site site, int way, boolean powers)
      throws IOException {
    Path design =
        design(
            site,
            (way > 0 ? "--shifter leads" : "--shifter lags")
                + (powers ? " --receiver power --rf-chains 1 --switched" : " --rf-chains 4"));
    Radio radio = Radio.of(site, design, way, 1);
    Radio otherWay = Radio.of(site, design, -way, -1);
    // A small ring has a strong back lobe, which limits this ratio.
    assertThat(site.users().stream().mapToDouble(radio::wholePower).sum())
        .isGreaterThan(2 * site.users().stream().mapToDouble(otherWay::wholePower).sum());
    assertEstimated(radio, powers, "estimate", design);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method paper --rf-chains 6",
        "--method steered --rf-chains 2 --wiring subarray --switched",
        "--decomposer omp"
      })
  void everyMethodNumbersTheCodesForShiftersThatLag(String options) throws IOException {
    Path design = design(LINE, "--shifter lags " + options);
    assertEstimated(Radio.of(LINE, design, -1, 1), false, "estimate", design);
    // The file alone says what it was made for.
    assertEstimated(
        Radio.of(LINE, design, -1, 1),
        false,
        "estimate " + LINE.options(),
        design.resolve("design.npz"));
  }

  @Test
  void aDesignInThePapersConventionIsForShiftersThatLag() throws IOException {
    Path design = design(LINE, "--rf-chains 4");
    assertEstimated(Radio.of(LINE, design, -1, -1), true, "estimate --receiver power", design);
    assertEstimated(Radio.of(LINE, design, -1, -1), false, "estimate --shifter lags", design);
    assertEstimated(Radio.of(LINE, design, 1, 1), false, "estimate --shifter leads", design);
  }

  @Test
  void codesThatWereLoadedIntoTheOtherKindOfShifterStillGiveTheAngles() throws IOException {
    Path design = design(LINE, "--convention physical --rf-chains 4");
    assertEstimated(Radio.of(LINE, design, -1, 1), false, "estimate --shifter lags", design);
    assertThat(Run.of("evaluate --trials 2 --shifter lags", design).err()).contains("mirror image");
  }

  @Test
  void aTableOfCodesOrOfPhasesServesAsTheDesign() throws IOException {
    Path design = design(LINE, "--shifter lags --rf-chains 1 --switched");
    for (String entries : List.of("", " --entries codes:" + BITS)) {
      assertEstimated(
          Radio.of(LINE, design, -1, 1),
          false,
          "estimate --shifter lags --switched " + LINE.options() + entries,
          design.resolve("phases.csv"));
    }
  }

  @Test
  void decomposeNumbersItsCodesLikewise() throws IOException {
    Path parts = folder.resolve("parts");
    Run.of(
            "decompose --json --variable F_opt --rf-chains 5 --shifter lags --bits " + BITS,
            design(LINE, "--convention physical --digital").resolve("design.mat"),
            "--out",
            parts)
        .json();
    assertEstimated(Radio.of(LINE, parts, -1, 1), false, "estimate " + LINE.options(), parts);
  }

  @ParameterizedTest
  @CsvSource({
    "phase_deg, 1, 1, --convention physical",
    "phase_deg, -1, -1, --convention physical",
    "delay_deg, 1, -1, --shifter lags"
  })
  void measuredStatesDoWhatTheirTableSays(String column, int listed, int way, String sign)
      throws IOException {
    Path states =
        Files.writeString(
            folder.resolve("states.csv"),
            IntStream.range(0, 8)
                .mapToObj(code -> code + "," + listed * 45 * code + "\n")
                .collect(Collectors.joining("", "code," + column + "\n", "")));
    Path design = design(LINE, sign + " --states " + states);
    assertEstimated(Radio.of(LINE, design, way, 1), false, "estimate", design);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--bits 2 | a rising code must delay | --shifter leads",
        "--convention physical | a rising code must advance | --shifter lags",
        "--shifter lags | a rising code must delay | --shifter leads",
        "--digital | a positive phase must delay | --convention physical"
      })
  void everyDesignSaysWhatItsCodesMustDo(String options, String duty, String otherwise)
      throws IOException {
    Run run = Run.of("design --array ula:6 --method steered " + options + " --out", folder);
    for (String text :
        List.of(
            run.out(),
            Files.readString(folder.resolve("summary.json")),
            Files.readString(folder.resolve("report.html")))) {
      assertThat(text.lines()).anyMatch(line -> line.contains(duty) && line.contains(otherwise));
    }
    assertThat(Run.of("design --json", folder.resolve("summary.json")).out())
        .isEqualTo(Files.readString(folder.resolve("summary.json")));
  }

  @Test
  void measuredStatesAreWarnedOfUntilAConventionIsStated() throws IOException {
    String design =
        "design --json --array ula:8 --method steered --states ../examples/scenarios/states.csv";
    assertThat(Run.of(design + " --out", folder).json().path("warnings").toString())
        .contains("--convention physical");
    assertThat(Run.of("evaluate --trials 2", folder).err()).contains("--convention physical");
    for (String stated : List.of("paper", "physical")) {
      assertThat(Run.of(design + " --convention " + stated).json().path("warnings")).isEmpty();
    }
    Run.of(design + " --shifter lags").assertRefused("as the table of states says");
  }

  @Test
  void anOptionVoidsTheFilesOtherSignButNotAnotherOption() throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), "shifter: lags\nmethod: steered\n");
    assertThat(
            Run.of("design --json --convention paper", file).json().path("scenario").has("shifter"))
        .isFalse();
    Run.of("design --convention paper --shifter lags")
        .assertRefused("physical, which shifter = lags implies");
  }

  @Test
  void aSweepTakesTheSignsAsKeysAndAsOptions() throws IOException {
    Files.writeString(folder.resolve("states.csv"), "code,phase_deg\n0,0\n1,85\n2,170\n3,280\n");
    Path sweep =
        Files.writeString(
            folder.resolve("s.yaml"),
            "base: {array: 'ula:6', method: steered, states: states.csv}\naxes: {rf-chains: [2, 3]}\nmetrics: [worst-aeb-deg]\n");
    Path out = folder.resolve("out");
    assertThat(Run.of("sweep", sweep, "--out", out).err()).contains("--convention physical");
    // To state the default changes no trial, so the journal resumes.
    Run stated = Run.of("sweep --convention paper", sweep, "--out", out);
    assertThat(stated.exitCode()).isZero();
    assertThat(stated.err()).doesNotContain("warning");
    assertThat(Run.of("sweep --shifter leads", sweep, "--out", out).err())
        .contains("has changed since");
  }
}
