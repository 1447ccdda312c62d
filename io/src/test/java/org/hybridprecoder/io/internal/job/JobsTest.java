package org.hybridprecoder.io.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jobs without a command line, on eight DFT beams of eight elements, whose pilots follow from
 * path lengths.
 */
class JobsTest {
  private static final int ELEMENTS = 8;
  private static final MatrixRequest PLAIN =
      new MatrixRequest(Optional.empty(), Optional.empty(), false, false);
  private static final String LAYOUT = "array=ula:8 sector=-30..30 convention=physical";

  @TempDir Path folder;
  private final Heard heard = new Heard();

  private static final class Heard implements Monitor {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final List<String> messages = new CopyOnWriteArrayList<>();
    double seconds;

    @Override
    public void warn(String warning) {
      warnings.add(warning);
    }

    @Override
    public void announce(double expected) {
      seconds = expected;
    }

    @Override
    public void progress(String message) {
      messages.add(message);
    }
  }

  private static Settings options(String keys) {
    Settings settings = Settings.NONE;
    for (String pair : keys.split(" ", -1)) {
      settings =
          settings.with(
              pair.substring(0, pair.indexOf('=')),
              Value.of(pair.substring(pair.indexOf('=') + 1)));
    }
    return settings;
  }

  private static Request request(ScenarioKey.Command command, String keys) {
    return new Request(command, options(keys), PLAIN);
  }

  private static double weightPhase(int element, int beam) {
    return 2 * Math.PI * element * beam / ELEMENTS;
  }

  private Path beams() {
    return folder.resolve("beams.csv");
  }

  @BeforeEach
  void writeBeams() throws IOException {
    Files.write(
        beams(),
        IntStream.range(0, ELEMENTS)
            .mapToObj(
                n ->
                    IntStream.range(0, ELEMENTS)
                        .mapToObj(
                            m ->
                                String.format(
                                    Locale.ROOT,
                                    "%.15f%+.15fi",
                                    Math.cos(weightPhase(n, m)),
                                    Math.sin(weightPhase(n, m))))
                        .collect(Collectors.joining(",")))
            .toList());
  }

  /** Element n is n sin(θ)/2 wavelengths nearer to the user, so its signal leads. */
  private static String pilot(int beam, double degrees) {
    double[] phases =
        IntStream.range(0, ELEMENTS)
            .mapToDouble(
                n -> weightPhase(n, beam) + Math.PI * n * Math.sin(Math.toRadians(degrees)))
            .toArray();
    return String.format(
        Locale.ROOT,
        "%.15f%+.15fi",
        Arrays.stream(phases).map(Math::cos).sum(),
        Arrays.stream(phases).map(Math::sin).sum());
  }

  private RecordingRequest log(String name, DoubleStream degrees) throws IOException {
    Stream<String> rows =
        degrees.mapToObj(
            angle ->
                angle
                    + IntStream.range(0, ELEMENTS)
                        .mapToObj(m -> "," + pilot(m, angle))
                        .collect(Collectors.joining()));
    Path file =
        Files.write(
            folder.resolve(name),
            Stream.concat(Stream.of("true_azimuth_deg,p0,p1,p2,p3,p4,p5,p6,p7"), rows).toList());
    return new RecordingRequest(file, Optional.empty(), Optional.empty(), false, Optional.empty());
  }

  private double worstError(Path sender, Request request) throws IOException {
    StringWriter table = new StringWriter();
    new EstimateJob(sender, log("log.csv", DoubleStream.of(-21.3, 4.4, 17.9)), request)
        .run(table, heard);
    List<String> lines = table.toString().lines().toList();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0)).endsWith("error_deg");
    return lines.stream()
        .skip(1)
        .mapToDouble(
            line -> Math.abs(Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))))
        .max()
        .orElseThrow();
  }

  @Test
  void aDesignIsWrittenOnlyOnRequestAndEvaluatesToItsOwnBound() {
    Path out = folder.resolve("design");
    Job job = new DesignJob(Optional.empty(), options("array=ula:8 method=steered pilots=4"));
    job.requireRoom(out);
    JobResult made = job.run(heard);
    assertThat(out).doesNotExist();
    assertThat(heard.seconds).isPositive();
    made.files().accept(out);
    assertThat(heard.messages).contains("writing the report");
    JobResult judged =
        new EvaluateJob(
                out,
                new Request(ScenarioKey.Command.EVALUATE, Settings.NONE, PLAIN),
                Optional.of(2))
            .run(heard);
    assertThat(field(judged, "worst_aeb_deg"))
        .isPositive()
        .isCloseTo(field(made, "worst_aeb_deg"), within(1e-9));
  }

  @Test
  void aDoubtAboutTheInputReachesTheMonitor() throws IOException {
    Path codes = Files.writeString(folder.resolve("codes.csv"), "0,3\n2,1\n1,1\n3,0\n");
    new EvaluateJob(
            codes,
            request(ScenarioKey.Command.EVALUATE, "array=ula:4 sector=-5..5"),
            Optional.of(2))
        .run(heard);
    assertThat(heard.warnings).anyMatch(warning -> warning.contains("--entries codes:2"));
  }

  @Test
  void aRecordingBecomesItsTrueAngles() throws IOException {
    assertThat(worstError(beams(), request(ScenarioKey.Command.ESTIMATE, LAYOUT))).isLessThan(1e-4);
  }

  @Test
  void aCalibrationAndAChoiceOfItsBeamsServeAnEstimate() throws IOException {
    Path device = folder.resolve("device");
    Path chosen = folder.resolve("chosen");
    new CalibrateJob(
            log("sweep.csv", IntStream.rangeClosed(-40, 40).asDoubleStream()),
            Optional.empty(),
            new Request(ScenarioKey.Command.CALIBRATE, Settings.NONE, PLAIN))
        .run(heard)
        .files()
        .accept(device);
    new SelectJob(device, request(ScenarioKey.Command.SELECT, "pilots=5 sector=-30..30 effort=0.1"))
        .run(heard)
        .files()
        .accept(chosen);
    assertThat(worstError(chosen, new Request(ScenarioKey.Command.ESTIMATE, Settings.NONE, PLAIN)))
        .isLessThan(0.05);
    assertThatThrownBy(
            () ->
                new EvaluateJob(
                    device, request(ScenarioKey.Command.EVALUATE, "snr-db=3"), Optional.empty()))
        .hasMessageContaining("--snr-db does not apply to a calibrated device");
  }

  @Test
  void beamsOnTheShiftersGridDecomposeExactly() {
    JobResult parts =
        new DecomposeJob(beams(), request(ScenarioKey.Command.DECOMPOSE, "rf-chains=8 bits=3"))
            .run(heard);
    assertThat(field(parts, "decomposition_error")).isLessThan(1e-9);
  }

  @Test
  void whatTheCommandLineWouldRequireIsRefusedByName() {
    assertThatThrownBy(
            () ->
                new DecomposeJob(beams(), request(ScenarioKey.Command.DECOMPOSE, "bits=3"))
                    .run(heard))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--rf-chains");
    assertThatThrownBy(
            () -> new SelectJob(beams(), request(ScenarioKey.Command.SELECT, LAYOUT)).run(heard))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--pilots");
  }

  private static double field(JobResult result, String name) {
    return Objects.requireNonNull(
            YamlFile.parse(result.figures().json(), "summary", Path.of(""))
                .fields("summary")
                .get(name.replace('_', '-')))
        .number(name);
  }
}
