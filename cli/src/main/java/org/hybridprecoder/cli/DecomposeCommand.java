package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.matrix.Reading;
import org.hybridprecoder.io.internal.result.Inputs;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.result.Summaries;
import org.hybridprecoder.io.internal.result.Tables;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "decompose",
    description = "Turn any matrix into quantised phases and a baseband matrix, at its own power.",
    modelTransformer = DecomposeCommand.Keys.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class DecomposeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin ResultOptions result = new ResultOptions();

  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return KeyOptions.addTo(
          spec,
          EnumSet.of(
              ScenarioKey.RF_CHAINS,
              ScenarioKey.BITS,
              ScenarioKey.DECOMPOSER,
              ScenarioKey.START,
              ScenarioKey.START_BITS,
              ScenarioKey.RHO_SCALE,
              ScenarioKey.EFFORT,
              ScenarioKey.SEED),
          Set.of(ScenarioKey.RF_CHAINS, ScenarioKey.BITS),
          Summaries.of(Scenario.builder().decomposer(Decomposers.DEFAULT).build()));
    }
  }

  @Override
  public void run() {
    Settings settings = KeyOptions.over(Settings.NONE, command);
    Decomposer decomposer =
        Decomposers.find(settings.name(ScenarioKey.DECOMPOSER).orElse(Decomposers.DEFAULT));
    DecomposerOptions options = settings.options();
    Optional<Path> folder = result.folder();
    folder.ifPresent(
        path -> new Inputs(Stream.of(matrix.file)).requireKept(path, ResultFiles.NAMES));
    Reading reading = matrix.read();
    DecompositionProblem problem =
        new DecompositionProblem(
            reading.matrix(),
            settings.get(ScenarioKey.RF_CHAINS, Value::whole).orElseThrow(),
            settings.resolution().orElseThrow());
    Decomposition parts = decomposer.decompose(problem, options);
    JsonNode summary =
        Summaries.withReading(
            Summaries.of(parts, matrix.source(), decomposer.name(), options), reading);
    folder.ifPresent(
        path ->
            ResultFiles.of(path, problem.target(), Optional.of(parts), Optional.empty(), summary)
                .commit());
    result.print(summary, Tables.withReading(Tables.of(parts, decomposer.name()), reading));
  }
}
