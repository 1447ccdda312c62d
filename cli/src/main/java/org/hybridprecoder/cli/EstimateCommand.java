package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.SentMatrix;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.recording.Estimation;
import org.hybridprecoder.io.internal.recording.PhaseCheck;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.result.Inputs;
import org.hybridprecoder.io.internal.result.OutputFolder;
import org.hybridprecoder.io.internal.result.Summaries;
import org.hybridprecoder.io.internal.result.Tables;
import org.hybridprecoder.report.internal.Directions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "estimate",
    description =
        "Turn recorded pilots into angles. Without --out or --json, the estimates go to standard output as CSV.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class EstimateCommand implements Runnable {
  private static final String TABLE = "estimates.csv";
  private static final String SUMMARY = "estimation.json";

  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "DESIGN",
      description =
          "A design's folder, whose scenario the options override; or a matrix, with --array and --sector.")
  Path design = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RECORDING",
      description =
          "A row for each snapshot and a column for each pilot: complex, or powers. An empty or NaN cell is a missing pilot. Or a line for each reading, with its time and beam.")
  Path file = Path.of("");

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "Of recorded powers: db, linear or amplitude (default: by the header, or by their signs).")
  @Nullable String unit;

  @Option(
      names = "--recording-variable",
      paramLabel = "NAME",
      description = "Which of the recording's variables or sheets to take.")
  @Nullable String variable;

  @Option(
      names = "--transpose-recording",
      description = "The recording has a line for each pilot, and not for each snapshot.")
  boolean transposed;

  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    SentMatrix sent = SentMatrix.of(design, matrix, command);
    folder.ifPresent(
        path ->
            new Inputs(Stream.concat(sent.files(), Stream.of(file)))
                .requireKept(path, List.of(TABLE, SUMMARY)));
    Scenario scenario = sent.scenario();
    sent.reading().warnings().forEach(result::warn);
    AngleEstimator estimator =
        new AngleEstimator(scenario.model(), sent.transmitter(), scenario.regions());
    Recording recording =
        Recording.open(
            file,
            new Recording.Expectation(
                sent.transmitter().precoder().columns(),
                scenario.receiver(),
                Optional.ofNullable(variable),
                Optional.ofNullable(unit),
                transposed,
                matrix.conjugates()),
            estimator);
    List<String> warnings =
        Stream.concat(
                recording.warnings().stream(),
                PhaseCheck.of(recording, scenario, sent.transmitter()).stream())
            .toList();
    warnings.forEach(result::warn);
    Estimation estimation =
        new Estimation(
            estimator, new Directions(scenario.array(), scenario.regions()), recording, warnings);
    Supplier<JsonNode> summary =
        () ->
            Summaries.withReading(
                estimation.addTo(
                    Summaries.ofEstimation(design.toString(), file.toString(), scenario)),
                sent.reading());
    try (StatusLines progress = new StatusLines(command.commandLine().getErr())) {
      if (folder.isPresent()) {
        new OutputFolder(folder.get())
            .add(
                TABLE,
                out ->
                    estimation.run(
                        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                        progress))
            .add(
                SUMMARY,
                out -> out.write(Summaries.text(summary.get()).getBytes(StandardCharsets.UTF_8)))
            .commit();
      } else {

        estimation.run(
            result.json ? Writer.nullWriter() : command.commandLine().getOut(), progress);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> lines =
        Tables.withNotes(
            Tables.withReading(Tables.ofEstimation(scenario), sent.reading()), sent.settings());
    lines.putAll(estimation.lines());
    boolean usersOwnFiles =
        sent.file().equals(design) || sent.settings().files().findAny().isPresent();
    if (usersOwnFiles && folder.isEmpty() && !result.json) {
      // Standard output has the estimates.
      ResultOptions.print(lines, command.commandLine().getErr());
    }
    result.print(summary.get(), folder.isPresent() ? lines : Map.of());
  }
}
