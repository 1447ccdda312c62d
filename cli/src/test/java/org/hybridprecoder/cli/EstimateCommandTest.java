package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.io.MatrixFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateCommandTest {
  private static final AntennaArray ARRAY = AntennaArray.linear(8);
  private static final double[] TRUTH = {-7.25, 3.5, 11};
  private static final String DESIGN =
      "design --array ula:8 --sector -15..15 --pilots 5 --digital --method steered";

  @TempDir static Path designs;
  @TempDir Path folder;

  @BeforeAll
  static void design() {
    for (String receiver : List.of("coherent", "power")) {
      assertThat(
              Run.of(DESIGN + " --receiver " + receiver + " --out", designs.resolve(receiver))
                  .exitCode())
          .isZero();
    }
  }

  /**
   * The noiseless pilots of each true angle, a line each; a # in a line's pattern is its number,
   * and the @ its cells.
   */
  private static String rows(
      String receiver, String line, String between, Function<Complex, String> cell) {
    ComplexMatrix pilots =
        ARRAY
            .steering(Arrays.stream(TRUTH).map(Math::toRadians).toArray())
            .transpose()
            .times(MatrixFiles.read(designs.resolve(receiver).resolve("design.mat"), "F_opt"));
    return IntStream.range(0, TRUTH.length)
        .mapToObj(
            row ->
                line.replace("#", Integer.toString(row))
                        .replace(
                            "@",
                            IntStream.range(0, 5)
                                .mapToObj(m -> cell.apply(pilots.get(row, m)))
                                .collect(Collectors.joining(between)))
                    + "\n")
        .collect(Collectors.joining());
  }

  private static String db(Complex pilot) {
    return Double.toString(20 * Math.log10(pilot.abs()) - 70);
  }

  private Run estimate(String receiver, String text, Object... options) throws IOException {
    return Run.of(
        "estimate",
        Stream.concat(
                Stream.of(
                    designs.resolve(receiver),
                    Files.writeString(folder.resolve("recording.csv"), text)),
                Stream.of(options))
            .toArray());
  }

  private static double[] azimuths(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1)[2])
        .mapToDouble(cell -> cell.isEmpty() ? -99 : Double.parseDouble(cell))
        .toArray();
  }

  private record Form(
      String receiver,
      String header,
      String line,
      String between,
      Function<Complex, String> cell) {}

  static Stream<Form> forms() {
    Function<Complex, String> python =
        pilot -> String.format(Locale.ROOT, "(%.9e%+.9ej)", pilot.getReal(), pilot.getImaginary());
    return Stream.of(
        new Form("coherent", "", "@", " ", python),
        new Form("coherent", ",0,1,2,3,4\n", "#,@", ",", python),
        new Form(
            "coherent",
            "time,I1,Q1,I2,Q2,I3,Q3,I4,Q4,I5,Q5\n",
            "0.#,@",
            ",",
            pilot -> pilot.getReal() + "," + pilot.getImaginary()),
        new Form(
            "coherent",
            IntStream.range(0, 5)
                .mapToObj(m -> "mag" + m + "_db;phase" + m + "_deg")
                .collect(Collectors.joining(";", "", "\n")),
            "@",
            ";",
            pilot -> (db(pilot) + ";" + Math.toDegrees(pilot.getArgument())).replace('.', ',')),
        new Form("power", "", "@", ",", python),
        new Form("power", "", "@", "\t", EstimateCommandTest::db),
        new Form(
            "power",
            "0,1,2,3,4\n",
            "@",
            ",",
            pilot -> Double.toString(1e-9 * Math.pow(pilot.abs(), 2))),
        new Form(
            "power",
            "Sweep of 3 May\n\nstamp,b0,b1,b2,b3,b4,table angle\n,dB,dB,dB,dB,dB,deg\n",
            "12:00:0#,@,1.5",
            ",",
            pilot -> Double.toString(20 * Math.log10(pilot.abs()) + 70)),
        new Form(
            "power",
            "amp1 amp2 amp3 amp4 amp5\n",
            "@",
            " ",
            pilot -> Double.toString(pilot.abs())));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheTrueAngles(Form form) throws IOException {
    Run run =
        estimate(
            form.receiver, form.header + rows(form.receiver, form.line, form.between, form.cell));
    assertThat(azimuths(run)).containsExactly(TRUTH, within(1e-5));
    assertThat(run.out()).startsWith("row,sector,azimuth_deg,std_deg,doubtful\n0,0,");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void missingCellsLeaveTheirPilotsOutAndEveryRowKeepsItsPlace() throws IOException {
    List<String> lines = rows("power", "@", ",", EstimateCommandTest::db).lines().toList();
    Run run =
        estimate(
            "power",
            "a0,a1,a2,a3,a4\n,,,,\n"
                + lines.get(0).replaceFirst(",[^,]*$", ",")
                + "\n"
                + lines.get(1).replaceFirst("^[^,]*", "NaN")
                + "\n-70,,,,\n"
                + lines.get(2)
                + "\n,,,,\n");
    assertThat(azimuths(run))
        .containsExactly(new double[] {-99, TRUTH[0], TRUTH[1], -99, TRUTH[2]}, within(1e-5));
    assertThat(run.err()).contains("2 of 5 rows have too few pilots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aLongFileStreamsAndALateFaultNamesItsLineAndWritesNothing(String encoding)
      throws IOException {
    String text =
        ("p1,p2,p3,p4,p5\n" + rows("power", "@", ",", EstimateCommandTest::db).repeat(4000))
            .replace("\n", "\r\n");
    Path recording = Files.writeString(folder.resolve("long.csv"), text, Charset.forName(encoding));
    assertThat(Files.size(recording)).isGreaterThan(1 << 20);
    JsonNode summary =
        Run.of("estimate --json --out", folder.resolve("out"), designs.resolve("power"), recording)
            .json();
    assertThat(summary.path("rows").asInt()).isEqualTo(12_000);
    assertThat(
            Double.parseDouble(
                Files.readAllLines(folder.resolve("out/estimates.csv"))
                    .get(12_000)
                    .split(",", -1)[2]))
        .isCloseTo(TRUTH[2], within(1e-5));

    Files.writeString(recording, text + "-70,-71,oops,-73,-74\n", Charset.forName(encoding));
    Run failed =
        Run.of("estimate --out", folder.resolve("none"), designs.resolve("power"), recording);
    assertThat(failed.exitCode()).isEqualTo(2);
    assertThat(failed.err()).contains("line 12002: column 3 (p3) holds oops");
    assertThat(folder.resolve("none")).doesNotExist();
  }

  @Test
  void aMatrixAndAMeasuredArrayServeAsTheDesign() throws IOException {
    ComplexMatrix responses = ARRAY.steering(new Sector(-30, 30).samplesRad(61));
    Path chamber =
        Files.write(
            folder.resolve("chamber.csv"),
            IntStream.range(0, 61)
                .mapToObj(
                    k ->
                        (k - 30)
                            + IntStream.range(0, 8)
                                .mapToObj(
                                    n ->
                                        ","
                                            + responses.real(n, k)
                                            + ","
                                            + responses.imaginary(n, k))
                                .collect(Collectors.joining()))
                .toList());
    Path recording =
        Files.writeString(
            folder.resolve("powers.csv"), rows("coherent", "@", ",", EstimateCommandTest::db));
    assertThat(
            azimuths(
                Run.of(
                    "estimate --sector -15..15 --receiver power --array",
                    "measured:" + chamber,
                    designs.resolve("coherent/design.npz"),
                    recording)))
        .containsExactly(TRUTH, within(0.01));
    // The folder's scenario has an element and an elevation, which measured responses include.
    Run run =
        Run.of(
            "estimate --receiver power --array",
            "measured:" + chamber,
            designs.resolve("coherent"),
            recording);
    assertThat(azimuths(run)).containsExactly(TRUTH, within(0.01));
    assertThat(run.err())
        .contains("matrix read as", "variable F_opt", "61 angles from -30 to 30", "powers in dB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coherent | -70,-71,-75,-73,-79 | --json | add --receiver power",
        "power | -70,-71,-75/-70,-71,-72 | --json | it has 3 columns, and the design has 5 pilots",
        "coherent | 1,5,3,4,5,6,7,8,9,9.5 | --json | name them in a header",
        "power | -70,-71,-75,-73,-79 | --unit=linear | which is negative; if the powers are in dB",
        "power | a1_db,a2_db,a3_db,a4_db,a5_db/7,1,5,3,9 | --unit=linear | contradicts --unit",
        "power | 1+i,2,3,4,5 | --unit=db | contradicts --unit",
        "power | -70,-71,-75,-73,-79/-70,-71,-75,-73 | --json | line 2: it has 4 cells",
        "power | -70,-71,-75,-73,-79 | --unit=watt | unit = watt"
      })
  void whatDoesNotFitIsRefusedWithTheRemedy(
      String receiver, String text, String option, String message) throws IOException {
    estimate(receiver, text.replace('/', '\n'), option).assertRefused(message);
  }

  @Test
  void positiveNumbersWithoutAUnitAreWarnedOf() throws IOException {
    assertThat(estimate("power", "12.5,20,31,18,3\n").err()).contains("add --unit db");
  }

  @Test
  void aMatrixNeedsItsArray() {
    Run.of("estimate", designs.resolve("power/design.mat"), "none.csv")
        .assertRefused("a matrix with --array and --sector");
  }
}
