package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs as people save them. Every one holds the same three users of a small radio. */
class LogsTest {
  private static final double[] TRUTH = {-19.471, 4, 22.25};
  private static final int ELEMENTS = 6;
  private static final int BEAMS = 12;

  /** Phases in eighths of a turn, [element][beam]. */
  private static final int[][] CODES = codes();

  private static final List<Integer> IN_ORDER = IntStream.range(0, BEAMS).boxed().toList();
  private static final List<Integer> AS_TEXT =
      IN_ORDER.stream().sorted(Comparator.comparing(Object::toString)).toList();

  @TempDir Path folder;

  /** At random, but the first beam is broadside, with a null at the first user. */
  private static int[][] codes() {
    RandomGenerator random = new SplittableRandom(4);
    int[][] codes = new int[ELEMENTS][];
    Arrays.setAll(codes, n -> random.ints(BEAMS, 0, 8).toArray());
    IntStream.range(0, ELEMENTS).forEach(n -> codes[n][0] = 0);
    return codes;
  }

  /** In the paper's convention. */
  private static Complex pilot(int user, int beam) {
    return IntStream.range(0, ELEMENTS)
        .mapToObj(
            n ->
                ComplexUtils.polar2Complex(
                    1,
                    Math.PI
                        * (CODES[n][beam] / 4.0
                            - n * Math.sin(Math.toRadians(TRUTH[user % TRUTH.length])))))
        .reduce(Complex.ZERO, Complex::add);
  }

  @FunctionalInterface
  private interface Cell {
    Object of(int user, int beam);
  }

  /** Over a faint floor, as a real null is. */
  private static double power(int user, int beam) {
    return Math.pow(pilot(user, beam).abs(), 2) + 1e-5;
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  private static String db(int user, int beam) {
    return fixed(10 * Math.log10(power(user, beam)) - 90);
  }

  private static String complex(Complex value) {
    return String.format(Locale.ROOT, "%.6f%+.6fj", value.getReal(), value.getImaginary());
  }

  private static int weakest(int user) {
    return Collections.min(IN_ORDER, Comparator.comparingDouble(beam -> power(user, beam)));
  }

  /** In a name, # is the beam's number. */
  private static String names(String name, List<Integer> beams) {
    return beams.stream()
        .map(beam -> name.replace("#", beam.toString()))
        .collect(Collectors.joining(",", "", "\n"));
  }

  /** In what stands before the cells, # is the user's number. */
  private static String rows(String before, List<Integer> beams, Cell cell) {
    return IntStream.range(0, TRUTH.length)
        .mapToObj(
            user ->
                beams.stream()
                    .map(beam -> cell.of(user, beam).toString())
                    .collect(
                        Collectors.joining(",", before.replace("#", Integer.toString(user)), "\n")))
        .collect(Collectors.joining());
  }

  private static String rows(Cell cell) {
    return rows("", IN_ORDER, cell);
  }

  private static String marked(String mark, Cell cell) {
    return rows((user, beam) -> beam == (5 * user + 1) % BEAMS ? mark : cell.of(user, beam));
  }

  /** A line for each reading, in the order of a key; an empty one is left out. */
  private static String readings(ToDoubleBiFunction<Integer, Integer> key, Cell line) {
    return IntStream.range(0, TRUTH.length * BEAMS)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> key.applyAsDouble(k / BEAMS, k % BEAMS)))
        .map(k -> line.of(k / BEAMS, k % BEAMS) + "\n")
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining());
  }

  private static String readings(Cell line) {
    return readings((user, beam) -> user, line);
  }

  private static String byBeam(String before, Cell cell) {
    return IN_ORDER.stream()
        .map(
            beam ->
                IntStream.range(0, TRUTH.length)
                    .mapToObj(user -> cell.of(user, beam).toString())
                    .collect(Collectors.joining(",", before.replace("#", beam.toString()), "\n")))
        .collect(Collectors.joining());
  }

  private Run estimate(byte[] log, String options) throws IOException {
    Path beams =
        Files.write(
            folder.resolve("beams.csv"),
            Stream.of(CODES)
                .map(
                    row ->
                        IntStream.of(row)
                            .mapToObj(
                                code ->
                                    complex(
                                        ComplexUtils.polar2Complex(
                                            1,
                                            (options.contains("--conjugate") ? -1 : 1)
                                                * Math.PI
                                                * code
                                                / 4)))
                            .collect(Collectors.joining(",")))
                .toList());
    return Run.of(
        ("estimate --array ula:6 --sector -30..30 "
                + (options.contains("--receiver") ? "" : "--receiver power ")
                + options)
            .strip(),
        beams,
        Files.write(folder.resolve("log"), log));
  }

  private Run estimate(String log, String options) throws IOException {
    return estimate(log.getBytes(StandardCharsets.UTF_8), options);
  }

  private static double[] azimuths(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out()
        .lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
        .toArray();
  }

  /**
   * @param warning a part of the one that is due; empty if none is
   */
  private record Log(String kind, String text, String options, String warning) {
    Log(String kind, String text) {
      this(kind, text, "", "");
    }

    @Override
    public String toString() {
      return kind;
    }
  }

  private static Stream<Log> units() {
    Cell amplitude = (user, beam) -> fixed(pilot(user, beam).abs());
    Cell power = (user, beam) -> fixed(power(user, beam));
    Cell positiveDb = (user, beam) -> fixed(10 * Math.log10(power(user, beam)) + 40);
    return Stream.of(
            Stream.of(
                    "b# (V)",
                    "b#_mV",
                    "Beam # [µV]",
                    "b#_uVrms",
                    "b# (mV/m)",
                    "voltage#",
                    "b# (sqrt(W))",
                    "b#_volts")
                .map(name -> new Log(name, names(name, IN_ORDER) + rows(amplitude))),
            Stream.of("b# (mW)", "b#_uW", "b# (V^2)", "b# [nW]", "power# (V)")
                .map(name -> new Log(name, names(name, IN_ORDER) + rows(power))),
            Stream.of(
                    "b# (dBuV)",
                    "b#_dBµV",
                    "b# [dBmV]",
                    "b# (dBuV/m)",
                    "b# dB(uV)",
                    "B#_DBUV",
                    "b#_dBc")
                .map(name -> new Log(name, names(name, IN_ORDER) + rows(positiveDb))),
            Stream.of(
                new Log("a title in volts", "Readings in mV\n" + rows(amplitude)),
                new Log(
                    "a row of units",
                    names("b#", IN_ORDER) + names("mV", IN_ORDER) + rows(amplitude)),
                new Log(
                    "R's names are no volts",
                    names("V#", IN_ORDER) + rows(power),
                    "",
                    "names no unit")))
        .flatMap(Function.identity());
  }

  private static Stream<Log> marks() {
    Cell power = (user, beam) -> fixed(power(user, beam));
    return Stream.of(
            Stream.of("-999", "-9999.0", "-32768", "-999.9", "-160", "0", "255", "9.91e37")
                .map(mark -> new Log(mark + " among dBm", marked(mark, LogsTest::db))),
            Stream.of("-1", "-999", "9999")
                .map(
                    mark ->
                        new Log(
                            mark + " among watts", names("b#_w", IN_ORDER) + marked(mark, power))),
            Stream.of(
                new Log("-999 among powers without a unit", marked("-999", power)),
                new Log(
                    "-999 among positive dB without a unit",
                    marked("-999", (user, beam) -> fixed(10 * Math.log10(power(user, beam)) + 30))),
                new Log(
                    "the 0 of scaled rows is no mark",
                    rows(
                        (user, beam) ->
                            fixed(
                                10
                                    * Math.log10(
                                        power(user, beam)
                                            / IN_ORDER.stream()
                                                .mapToDouble(other -> power(user, other))
                                                .max()
                                                .orElseThrow()))))))
        .flatMap(Function.identity());
  }

  private static Stream<Log> belowZero() {
    Function<Double, String> lessNoise =
        scale ->
            rows(
                (user, beam) ->
                    scale * (beam == weakest(user) && user == 0 ? -0.003 : power(user, beam)));
    return Stream.of(
        new Log("powers less their noise", lessNoise.apply(1.0)),
        new Log("the same in watts", lessNoise.apply(1e-11)),
        new Log("the same in counts", lessNoise.apply(1e3)),
        new Log("the same with its unit", lessNoise.apply(1.0), "--unit linear", ""),
        new Log(
            "dB that dip below 0",
            rows(
                (user, beam) ->
                    fixed(
                        10 * Math.log10(power(user, beam) / power(user, weakest(user))) - 0.003))));
  }

  private static Stream<Log> numbers() {
    List<Integer> some = IN_ORDER.stream().filter(beam -> beam != 3 && beam != 7).toList();
    List<Integer> late = IN_ORDER.subList(1, BEAMS);
    Function<IntUnaryOperator, List<Integer>> renumbered =
        own -> IN_ORDER.stream().map(own::applyAsInt).toList();
    return Stream.of(
        new Log(
            "two beams without a column",
            names("beam#_dbm", some) + rows("", some, LogsTest::db),
            "",
            "nothing for beams 3, 7"),
        new Log(
            "the first of 1 to 12 without one",
            names("b#", late.stream().map(beam -> beam + 1).toList())
                + rows("", late, LogsTest::db),
            "",
            "nothing for beam 1 "),
        new Log(
            "bare numbers with gaps",
            names("#", some) + rows("", some, LogsTest::db),
            "",
            "nothing for beams 3, 7"),
        new Log(
            "a device's own numbers",
            names("#", renumbered.apply(beam -> 2 * beam + 33)) + rows(LogsTest::db),
            "",
            "taken in that order"),
        new Log(
            "uneven ones beside a time",
            "time,"
                + names("#", renumbered.apply(beam -> beam * beam))
                + rows("12:00:0#,", IN_ORDER, LogsTest::db),
            "",
            "taken in that order"),
        new Log(
            "the beams' angles",
            names("#", renumbered.apply(beam -> 5 * beam - 28)) + rows(LogsTest::db)),
        new Log(
            "numbers as NumPy saves them",
            names("#.000e+00", AS_TEXT) + rows("", AS_TEXT, LogsTest::db)),
        new Log("numbers sorted as text", names("#", AS_TEXT) + rows("", AS_TEXT, LogsTest::db)),
        new Log(
            "the same from pandas", "," + names("#", AS_TEXT) + rows("#,", AS_TEXT, LogsTest::db)),
        new Log(
            "the same over whole numbers",
            names("#", AS_TEXT)
                + rows("", AS_TEXT, (user, beam) -> Math.round(1e4 * power(user, beam)))),
        new Log(
            "names sorted as text",
            names("Beam #", AS_TEXT).replace("Beam 2", "beam_2")
                + rows("", AS_TEXT, LogsTest::db)));
  }

  private static Stream<Log> times() {
    return Stream.concat(
        Stream.of(
                "2026-03-01T08:00:0#+01:00,",
                "2026-03-01 08:00:0#,",
                "08:00:0#.250,",
                "01/03/2026,08:00:0#,",
                "177000000#,",
                "177000000#123456789,",
                "0.#25,",
                "#,177000000#.5,",
                "46082.33#,")
            .map(time -> new Log(time, rows(time, IN_ORDER, LogsTest::db))),
        Stream.of(
            new Log(
                "a time, with spaces",
                rows("2026-03-01 08:00:0#,", IN_ORDER, LogsTest::db).replace(',', ' ')),
            new Log(
                "a time at the end", rows(LogsTest::db).replace("\n", ",2026-03-01T08:00:00Z\n")),
            new Log(
                "seconds before powers",
                rows("1#0.5,", IN_ORDER, (user, beam) -> 1e3 * power(user, beam)))));
  }

  private static Stream<Log> lines() {
    return Stream.of(
        new Log(
            "time, beam, power",
            "time,beam,rsrp_dbm\n"
                + readings((user, beam) -> user + "," + beam + "," + db(user, beam))),
        new Log(
            "beams from 1, and other figures",
            "SSB Index;RSRQ (dB);SS-RSRP (dBm);Timestamp\n"
                + readings(
                    (user, beam) -> (beam + 1) + ";-11;" + db(user, beam) + ";08:00:0" + user)),
        new Log(
            "no time", "beam_id,power\n" + readings((user, beam) -> beam + "," + db(user, beam))),
        new Log(
            "a time for each reading, and some lost",
            "t,beam,rssi\n"
                + readings(
                    (user, beam) ->
                        beam == user
                            ? ""
                            : (user + beam / 100.0) + "," + beam + "," + db(user, beam))),
        new Log(
            "one time for all",
            "time,beam,rssi\n"
                + readings((user, beam) -> "1770000000," + beam + "," + db(user, beam))),
        new Log(
            "sorted by beam",
            "sweep,beam,dBm\n"
                + readings(
                    (user, beam) -> beam,
                    (user, beam) -> user + "," + beam + "," + db(user, beam))),
        new Log(
            "strongest first",
            "beam,rsrp\n"
                + readings(
                    (user, beam) -> 100 * user - power(user, beam),
                    (user, beam) -> beam + "," + db(user, beam))),
        new Log(
            "users in turn, by name",
            "date,ue,beam,rsrp\n"
                + readings(
                    (user, beam) -> beam,
                    (user, beam) ->
                        "1 March,phone"
                            + (char) ('A' + user)
                            + ",beam"
                            + beam
                            + ","
                            + db(user, beam))),
        new Log(
            "with each beam's angle",
            "time,beam,angle,power_dbm\n"
                + readings(
                    (user, beam) -> user + "," + beam + "," + beam % 4 + "," + db(user, beam))),
        new Log(
            "complex readings",
            "frame,pilot,I,Q\n"
                + readings(
                    (user, beam) ->
                        user
                            + ","
                            + beam
                            + ","
                            + pilot(user, beam).getReal()
                            + ","
                            + pilot(user, beam).getImaginary()),
            "--receiver coherent",
            ""),
        new Log("a line for each beam", byBeam("", LogsTest::db), "--transpose-recording", ""),
        new Log(
            "the same from pandas",
            ",0,1,2\n" + byBeam("#,", LogsTest::db),
            "--transpose-recording",
            ""),
        new Log(
            "the same below its times",
            "1770000000,1770000001,1770000002\n" + byBeam("", LogsTest::db),
            "--transpose-recording",
            ""),
        new Log("the same with the beams' names", byBeam("beam#,", LogsTest::db)),
        new Log(
            "the same with their numbers and angles",
            "beam,azimuth,run1 (V),run2 (V),run3 (V)\n"
                + byBeam("#,#.5,", (user, beam) -> pilot(user, beam).abs())));
  }

  private static Stream<Log> signs() {
    return Stream.of(
        new Log(
            "the model a^H F",
            rows((user, beam) -> complex(pilot(user, beam).conjugate())),
            "--conjugate --receiver coherent",
            ""));
  }

  static Stream<Log> logs() {
    return Stream.of(units(), marks(), belowZero(), numbers(), times(), lines(), signs())
        .flatMap(Function.identity());
  }

  @ParameterizedTest
  @MethodSource("logs")
  void everyKindGivesTheTrueAngles(Log log) throws IOException {
    Run run = estimate(log.text(), log.options());

    assertThat(azimuths(run)).as(run.err()).containsExactly(TRUTH, within(0.01));
    assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
        .hasSize(log.warning().isEmpty() ? 0 : 1)
        .allMatch(line -> line.contains(log.warning()));
  }

  static Stream<Log> refused() {
    List<Integer> inner = IN_ORDER.subList(1, BEAMS);
    return Stream.of(
        new Log("a line for each beam", byBeam("", LogsTest::db), "", "--transpose-recording"),
        new Log(
            "beams that count from 0 or 1",
            names("beam#", inner) + rows("", inner, LogsTest::db),
            "",
            "from 0 or from 1"),
        new Log(
            "another design's log",
            names("beam#", IN_ORDER.subList(0, 4)) + rows("", IN_ORDER.subList(0, 4), LogsTest::db),
            "",
            "it has 4 beams"),
        new Log(
            "two units",
            names("b# (mV)", IN_ORDER).replace("b3 (mV)", "b3 (V)") + rows(LogsTest::power),
            "",
            "different units"),
        new Log(
            "a surplus column that is no time",
            rows((user, beam) -> db(user, beam) + (beam == BEAMS - 1 ? "," + TRUTH[user] : "")),
            "",
            "it has 13 columns"),
        new Log(
            "readings without a header",
            readings((user, beam) -> user + "," + beam + "," + db(user, beam)),
            "",
            "head the columns time, beam and power"),
        new Log(
            "readings without a value",
            "beam,left,right\n" + readings((user, beam) -> beam + ",1.5,2.5"),
            "",
            "no one column holds its reading"),
        new Log(
            "readings that nothing gathers",
            "beam,power\n"
                + readings((user, beam) -> beam, (user, beam) -> beam + "," + db(user, beam)),
            "",
            "add a column named snapshot"),
        new Log(
            "SigMF's metadata",
            "{\"global\": {\"core:datatype\": \"cf32_le\", \"core:version\": \"1.0.0\"}}",
            "",
            "SigMF, which holds raw samples; a recording has a row"),
        new Log(
            "samples as text",
            "I,Q\n" + "0.25,-0.5\n".repeat(500),
            "",
            "raw samples, note that a recording has a row"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void whatIsDoubtfulIsRefusedWithTheCure(Log log) throws IOException {
    estimate(log.text(), log.options()).assertRefused(log.warning());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cf32", "ci16", "cu8"})
  void rawSamplesAreRefusedWithWhatARecordingIs(String type) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(8000).order(ByteOrder.LITTLE_ENDIAN);
    RandomGenerator random = new SplittableRandom(1);
    while (samples.hasRemaining()) {
      switch (type) {
        case "cf32" -> samples.putFloat((float) random.nextGaussian());
        case "ci16" -> samples.putShort((short) (40 * random.nextGaussian()));
        default -> samples.put((byte) (127.5 + 3 * random.nextGaussian()));
      }
    }
    estimate(samples.array(), "").assertRefused("raw samples; a recording has a row");
  }

  @Test
  void aMarkMayFirstComeLate() throws IOException {
    double[] found =
        azimuths(estimate(rows(LogsTest::db).repeat(100) + marked("-999", LogsTest::db), ""));
    assertThat(Arrays.copyOfRange(found, 300, 303)).containsExactly(TRUTH, within(0.01));
  }

  private static byte[] stored(
      Variable.Type type, int rows, int columns, ComplexMatrix.Entries entries) {
    return MatWriter.bytes(
        List.of(new Variable("log", type, ComplexMatrix.of(rows, columns, entries))));
  }

  @Test
  void aStoredArrayMayHaveTimesOrBeTransposed() throws IOException {
    assertThat(
            azimuths(
                estimate(
                    stored(
                        Variable.Type.REAL,
                        3,
                        BEAMS + 1,
                        (user, c) ->
                            new Complex(c == 0 ? 1.77e9 + user : 1e3 * power(user, c - 1))),
                    "")))
        .containsExactly(TRUTH, within(0.01));
    assertThat(
            azimuths(
                estimate(
                    stored(Variable.Type.COMPLEX, BEAMS, 3, (beam, user) -> pilot(user, beam)),
                    "--transpose-recording")))
        .containsExactly(TRUTH, within(0.01));
    estimate(stored(Variable.Type.COMPLEX, 500, 1, (k, c) -> pilot(0, k % BEAMS)), "")
        .assertRefused("as raw samples are");
  }

  @Test
  void complexPilotsMayHappenToBeReal() throws IOException {
    Path beams = Files.writeString(folder.resolve("real.csv"), "1,1,1\n1,-1,1\n1,1,-1\n");
    // At broadside each pilot is the sum of its weights.
    for (byte[] log :
        List.of(
            "3+0j,1+0j,1+0j".getBytes(StandardCharsets.UTF_8),
            stored(Variable.Type.COMPLEX, 1, 3, (row, m) -> new Complex(m == 0 ? 3 : 1)))) {
      assertThat(
              azimuths(
                  Run.of(
                      "estimate --array ula:3 --sector -20..30",
                      beams,
                      Files.write(folder.resolve("log"), log))))
          .containsExactly(new double[] {0}, within(1e-4));
    }
  }

  private static String noisy(BiFunction<Integer, Complex, Complex> received) {
    RandomGenerator random = new SplittableRandom(2);
    return IntStream.range(0, 5)
        .mapToObj(
            k ->
                rows(
                    (user, beam) ->
                        complex(
                            received
                                .apply(beam, pilot(user, beam))
                                .add(
                                    new Complex(
                                        0.1 * random.nextGaussian(),
                                        0.1 * random.nextGaussian())))))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, -0.4, 2})
  void aCarrierOffsetIsNamedAndItsCureWorks(double radiansPerPilot) throws IOException {
    String log =
        noisy(
            (beam, value) -> value.multiply(ComplexUtils.polar2Complex(1, radiansPerPilot * beam)));
    assertThat(estimate(log, "--receiver coherent").err())
        .contains("so their phase drifts", "carrier offset", "--receiver power");
    assertThat(Arrays.copyOf(azimuths(estimate(log, "")), 3)).containsExactly(TRUTH, within(1.0));
  }

  @Test
  void soundPilotsGetNoSuchWarningAndConjugatedOnesTheirOwn() throws IOException {
    assertThat(estimate(noisy((beam, value) -> value), "--receiver coherent").err())
        .doesNotContain("warning");
    assertThat(estimate(noisy((beam, value) -> value.conjugate()), "--receiver coherent").err())
        .contains("the recording has the other sign");
  }
}
