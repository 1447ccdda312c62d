package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.readers.internal.array.LayoutReader;
import org.hybridprecoder.readers.internal.array.MeasurementReader;
import org.hybridprecoder.readers.internal.array.RawLayout;
import org.hybridprecoder.readers.internal.hardware.StatesReader;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.rays.RayReader;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.snapshots.WidebandRows;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract of all readers. Each word that changes what a number means is tried on each of them,
 * and must give the result of the plain header, or a refusal that names its column.
 */
class VocabularyTest {
  private static final int ROWS = 64;

  /** What each reader makes of the plain header. */
  private static final Map<String, double[]> PLAIN = new HashMap<>();

  @TempDir static Path folder;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Result(double[] numbers, String notes) {}

  /**
   * A reader with a sample of its files, whose last column holds sizes.
   *
   * @param angle the plain name of the column before it, which holds phases or elevations
   * @param gainInDb the decibels of a linear gain of 10
   */
  private record Reader(
      String name,
      String keys,
      IntFunction<String> row,
      String angle,
      int gainInDb,
      BiFunction<Path, StatedColumns, Result> read) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A column's name, and what it writes for a level in dB or an angle in degrees. */
  private record Spelling(String name, DoubleUnaryOperator cell) {}

  private static final Spelling DB = new Spelling("gain_db", db -> db);

  private static double[] parts(Stream<Complex> values) {
    return values
        .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
        .toArray();
  }

  private static Table.Request request(StatedColumns columns) {
    return new Table.Request(Optional.empty(), columns);
  }

  private static Result matrix(Path file, StatedColumns columns) {
    Reading read = new Matrices(request(columns), Optional.empty(), false).read(file);
    return new Result(
        parts(IntStream.range(0, read.matrix().rows()).mapToObj(n -> read.matrix().get(n, 0))),
        read.notes().toString());
  }

  private static Result pattern(Path file, StatedColumns columns) {
    AntennaArray array =
        new MeasurementReader(
                request(columns),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Convention.PHYSICAL,
                true)
            .read(file);
    Samples samples = MeasuredData.of(array).orElseThrow().samples();
    return new Result(
        DoubleStream.concat(
                Arrays.stream(samples.elevationsDeg().orElse(new double[0])),
                Arrays.stream(
                    parts(
                        IntStream.range(0, samples.responses().columns())
                            .mapToObj(k -> samples.responses().get(0, k)))))
            .toArray(),
        array.notes().toString());
  }

  private static Result states(Path file, StatedColumns columns) {
    StatesReader.Read read =
        new StatesReader(Convention.PHYSICAL, Optional.empty(), columns).read(file);
    return new Result(parts(read.states().responses().stream()), read.note());
  }

  private static Result rays(Path file, StatedColumns columns) {
    RayReader.Read read = new RayReader(Optional.empty(), columns).read(file);
    return new Result(
        read.users().stream()
            .flatMap(List::stream)
            .flatMapToDouble(
                ray ->
                    DoubleStream.of(ray.powerDb(), ray.phaseDeg(), ray.departure().elevationDeg()))
            .toArray(),
        read.note());
  }

  private static Result layout(Path file, StatedColumns columns) {
    RawLayout read = new LayoutReader(List.of(), request(columns), false).read(file);
    return new Result(
        Stream.of(read.positions()).flatMapToDouble(Arrays::stream).toArray(),
        read.notes().toString());
  }

  private static Result log(Path file, StatedColumns columns) {
    Snapshots rows = Snapshots.open(file, request(columns), PilotList.ANY, false);
    if (!rows.head().warnings().isEmpty()) {
      throw new BadInputException(rows.head().warnings().toString());
    }
    double[] real = new double[rows.head().numbers().size()];
    double[] imaginary = real.clone();
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (rows.next(real, imaginary)) {
      Arrays.stream(real)
          .map(
              value ->
                  rows.head().complex()
                      ? value
                      : rows.head().level().orElse(Level.LINEAR).amplitude(value))
          .forEach(numbers);
      Arrays.stream(imaginary).forEach(numbers);
      Arrays.stream(rows.truthDeg()).forEach(numbers);
    }
    rows.table().orElseThrow().requireOneSource();
    return new Result(numbers.build().toArray(), rows.head().notes().toString());
  }

  private static Result wideband(Path file, StatedColumns columns) {
    try (WidebandRows rows =
        WidebandRows.open(
            file, new WidebandRows.Expected(PilotList.of(2), 4, 1e6, 28e9, request(columns)))) {
      double[][] real = new double[2][4];
      double[][] imaginary = new double[2][4];
      DoubleStream.Builder numbers = DoubleStream.builder();
      while (rows.next(real, imaginary)) {
        Stream.of(real, imaginary)
            .flatMap(Stream::of)
            .flatMapToDouble(Arrays::stream)
            .forEach(numbers);
      }
      return new Result(numbers.build().toArray(), rows.head().notes().toString());
    }
  }

  static List<Reader> readers() {
    IntFunction<String> azimuths = k -> Integer.toString(10 * (k / 8) - 35);
    return List.of(
        new Reader("matrix", "element", Integer::toString, "phase", 20, VocabularyTest::matrix),
        new Reader(
            "measured cut",
            "azimuth_deg",
            k -> Integer.toString(2 * k - 64),
            "phase",
            10,
            VocabularyTest::pattern),
        new Reader("element", "azimuth_deg", azimuths, "elevation", 10, VocabularyTest::pattern),
        new Reader("states", "code", Integer::toString, "phase", 20, VocabularyTest::states),
        new Reader(
            "rays' phases",
            "user,azimuth_deg",
            k -> k / 2 + "," + k,
            "phase",
            10,
            VocabularyTest::rays),
        new Reader(
            "rays' directions",
            "user,azimuth_deg,phase_deg",
            k -> k / 2 + "," + k + ",0",
            "elevation",
            10,
            VocabularyTest::rays),
        new Reader(
            "layout",
            "radius_m,azimuth_deg",
            k -> "1," + k,
            "elevation",
            0,
            VocabularyTest::layout),
        new Reader(
            "log of snapshots",
            "true_azimuth_deg",
            azimuths,
            "true_elevation",
            10,
            VocabularyTest::log),
        new Reader(
            "log of powers",
            "time,beam,true_azimuth_deg",
            k -> k / 4 + "," + k % 4 + "," + k / 4,
            "true_elevation",
            10,
            VocabularyTest::log),
        new Reader(
            "log of pilots",
            "time,beam",
            k -> k / 4 + "," + k % 4,
            "phase",
            20,
            VocabularyTest::log),
        new Reader(
            "wideband log",
            "snapshot,pilot,subcarrier",
            k -> k / 8 + "," + k / 4 % 2 + "," + k % 4,
            "phase",
            20,
            VocabularyTest::wideband));
  }

  private static Spelling degrees(Reader reader) {
    return new Spelling(reader.angle + "_deg", deg -> deg);
  }

  /**
   * Smooth, so that a pattern can be fitted. An elevation goes through eight values on each
   * azimuth.
   */
  private static List<String> lines(Reader reader, Spelling angle, Spelling size) {
    List<String> lines = new ArrayList<>(List.of(reader.keys + "," + angle.name + "," + size.name));
    for (int k = 0; k < ROWS; k++) {
      double deg = reader.angle.equals("phase") ? 2.5 * k : 10.5 * (k % 8) - 30;
      lines.add(
          reader.row.apply(k)
              + ","
              + angle.cell.applyAsDouble(deg)
              + ","
              + size.cell.applyAsDouble(-1.5 - 0.05 * k));
    }
    return lines;
  }

  private static Result read(Reader reader, List<String> lines, String... columns) {
    try {
      return reader.read.apply(
          Files.write(folder.resolve("table.csv"), lines), new StatedColumns(List.of(columns)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] plain(Reader reader) {
    return PLAIN.computeIfAbsent(
        reader.name, any -> read(reader, lines(reader, degrees(reader), DB)).numbers);
  }

  private static void assertFollowed(Reader reader, List<String> lines, String... columns) {
    assertThat(read(reader, lines, columns).numbers)
        .as("%s: %s", reader, lines.get(0))
        .containsExactly(plain(reader), within(1e-9));
  }

  /** A column that is not known at all may also be left out, by name. */
  private static void assertFollowedOrNamed(Reader reader, List<String> lines, String column) {
    try {
      if (!read(reader, lines).notes.contains("(" + column + ") left out")) {
        assertFollowed(reader, lines);
      }
    } catch (BadInputException e) {
      assertThat(e).as("%s: %s", reader, lines.get(0)).hasMessageContaining("--columns");
      assertThat(e.getMessage())
          .as("%s: %s", reader, lines.get(0))
          .containsAnyOf(column, "no column holds");
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void everyWordForALossIsFollowed(Reader reader) {
    for (String word :
        Stream.concat(Quantity.LOSS.words().stream(), Stream.of("PathLoss", "pathloss")).toList()) {
      assertFollowed(reader, lines(reader, degrees(reader), new Spelling(word + "_db", db -> -db)));
      assertFollowed(reader, lines(reader, degrees(reader), new Spelling(word, db -> -db)));
      assertFollowed(
          reader, lines(reader, degrees(reader), new Spelling(word + " (dB)", db -> db)));
      assertFollowedOrNamed(
          reader,
          lines(
              reader,
              degrees(reader),
              new Spelling(word + "_linear", db -> Math.pow(10, -db / 10))),
          word + "_linear");
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void namedColumnsMayStandInAnyOrder(Reader reader) {
    assertFollowed(
        reader,
        lines(reader, degrees(reader), DB).stream()
            .map(line -> StringUtils.reverseDelimited(line, ','))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("readers")
  void everyLinearScaleIsFollowed(Reader reader) {
    Map<String, Integer> scales =
        new TreeMap<>(
            Map.of(
                "gain_mw",
                10,
                "power_gain_linear",
                10,
                "voltage_gain_linear",
                20,
                "magnitude (mV)",
                20,
                "magnitude_squared_linear",
                10));
    Quantity.GAIN
        .words()
        .forEach(word -> scales.put(word + "_linear", Math.max(1, reader.gainInDb)));
    Quantity.AMPLITUDE.words().forEach(word -> scales.put(word + "_linear", 20));
    Quantity.POWER.words().forEach(word -> scales.put(word + "_w", 10));
    scales.forEach(
        (name, decibels) ->
            assertFollowedOrNamed(
                reader,
                lines(
                    reader, degrees(reader), new Spelling(name, db -> Math.pow(10, db / decibels))),
                name));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void everyUnitOfAnAngleIsFollowedOrRefused(Reader reader) {
    Map.of("rad", Math.PI / 180, "mrad", Math.PI / 0.18, "turns", 1 / 360.0)
        .forEach(
            (unit, factor) ->
                assertFollowed(
                    reader,
                    lines(
                        reader, new Spelling(reader.angle + "_" + unit, deg -> deg * factor), DB)));
    for (String word : Quantity.NO_ANGLE.words()) {
      for (String name : List.of(reader.angle + " (" + word + ")", reader.angle + "_" + word)) {
        assertFollowedOrNamed(
            reader, lines(reader, new Spelling(name, deg -> deg / 0.9), DB), name);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void everyWordForAZenithAngleOrALagIsFollowedOrRefused(Reader reader) {
    boolean phase = reader.angle.equals("phase");
    for (String word : (phase ? Quantity.LAG : Quantity.ZENITH).words()) {
      if (phase) {
        String name = "phase_" + word + "_deg";
        assertFollowedOrNamed(reader, lines(reader, new Spelling(name, deg -> -deg), DB), name);
      } else if (!(word.equals("zoa") && reader.name.startsWith("rays"))) {
        // A ray's angle of arrival is not its direction from the array.
        assertFollowed(
            reader,
            lines(
                reader,
                new Spelling(reader.angle.replace("elevation", word) + "_deg", deg -> 90 - deg),
                DB));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aColumnThatNamesTwoSourcesIsRefusedUntilItIsIgnored(Reader reader) {
    for (String word : List.of("pci", "cell_id", "station", "freq_ghz", "polarisation")) {
      List<String> lines = lines(reader, degrees(reader), DB);
      IntStream.range(0, lines.size())
          .forEach(
              k ->
                  lines.set(k, lines.get(k) + "," + (k == 0 ? word : k <= ROWS / 2 ? "26" : "28")));
      // A wideband log is never pooled, and its frequencies are its subcarriers'. A table of states
      // is read at the carrier.
      if (!reader.name.equals("wideband log")
          && !(reader.name.equals("states") && word.equals("freq_ghz"))) {
        assertThatThrownBy(() -> read(reader, lines), "%s: %s", reader, word)
            .hasMessageContaining("--columns " + word + "=ignore");
      }
      assertFollowed(reader, lines, word + "=ignore");
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void theUserCanSayWhatAnyColumnIs(Reader reader) {
    List<String> lines =
        lines(reader, new Spelling("Winkel", Math::toRadians), new Spelling("Pegel", db -> -db));
    int count = lines.get(0).split(",", -1).length;
    assertFollowed(reader, lines, "winkel=" + reader.angle + "_rad", "Pegel=loss_db");
    assertFollowed(
        reader,
        lines,
        "table.csv:" + (count - 1) + "=" + reader.angle + "_rad",
        count + "=loss_db");
    assertThat(read(reader, lines, "W*=" + reader.angle + "_rad", "P*l=loss_db").notes)
        .contains("Winkel stated as " + reader.angle + "_rad");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aWordThatIsNotUnderstoodIsNamed(Reader reader) {
    String name = "smoothed_" + reader.angle + "_deg";
    List<String> lines = lines(reader, new Spelling(name, deg -> deg), DB);
    if (reader.name.startsWith("rays")) {
      // A tracer has many like columns, so there such a name is no column's.
      assertFollowedOrNamed(reader, lines, name);
    } else {
      assertThat(read(reader, lines).notes).contains("not understood: smoothed in column");
    }
  }
}
