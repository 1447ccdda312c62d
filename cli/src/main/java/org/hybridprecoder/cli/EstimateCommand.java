package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.SentMatrix;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.recording.Estimation;
import org.hybridprecoder.io.internal.recording.Level;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.result.Inputs;
import org.hybridprecoder.io.internal.result.OutputFolder;
import org.hybridprecoder.io.internal.result.Summaries;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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
    modelTransformer = EstimateCommand.Keys.class,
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
          "A row for each snapshot and a column for each pilot: complex, or powers. An empty or NaN cell is a missing pilot.")
  Path file = Path.of("");

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "Of recorded powers: db, linear or amplitude (default: by the header, or db if any is negative).")
  @Nullable String unit;

  @Option(
      names = "--recording-variable",
      paramLabel = "NAME",
      description = "Which of the recording's variables or sheets to take.")
  @Nullable String variable;

  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return KeyOptions.addTo(
          spec,
          ScenarioKey.ofEvaluation().stream().filter(key -> key != ScenarioKey.SEED).toList(),
          Set.of(),
          JsonNodeFactory.instance.objectNode());
    }
  }

  @Override
  public void run() {
    boolean isFolder = Files.isDirectory(design);
    Settings settings =
        KeyOptions.over(
            isFolder
                ? Settings.read(inDesign("summary.json")).only(ScenarioKey.ofEvaluation())
                : Settings.NONE,
            command);
    Path precoder = isFolder ? inDesign("design.mat") : design;
    for (ScenarioKey key : List.of(ScenarioKey.ARRAY, ScenarioKey.SECTOR)) {
      if (settings.get(key, (value, field) -> value).isEmpty()) {
        throw BadInputException.of(
            "DESIGN",
            design,
            "the folder that precoder design wrote, or a matrix with --array and --sector");
      }
    }
    Scenario scenario = SentMatrix.scenarioOf(settings);
    Optional<Path> folder = result.folder();
    folder.ifPresent(
        path ->
            new Inputs(Stream.concat(Stream.of(precoder, file), settings.files()))
                .requireKept(path, List.of(TABLE, SUMMARY)));
    result.warnAtOnce(scenario);
    SentMatrix sent = SentMatrix.of(settings, scenario, matrix, precoder);
    AngleEstimator estimator =
        new AngleEstimator(scenario.model(), sent.transmitter(), scenario.regions());
    Recording recording =
        Recording.open(
            file,
            new Recording.Expectation(
                sent.transmitter().precoder().columns(),
                scenario.receiver(),
                Optional.ofNullable(variable),
                Optional.ofNullable(unit).map(name -> Checks.choice("unit", name, Level.class))));
    recording.warnings().forEach(result::warn);
    Estimation estimation =
        new Estimation(estimator, scenario.regions().get(0) instanceof Patch, recording);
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
    result.print(summary.get(), folder.isPresent() ? estimation.lines() : Map.of());
  }

  private Path inDesign(String name) {
    if (!Files.exists(design.resolve(name))) {
      throw BadInputException.of(
          "DESIGN", design, "a folder that precoder design wrote; this one has no " + name);
    }
    return design.resolve(name);
  }
}
