package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.design.Scenario;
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
    folder.ifPresent(path -> ResultFiles.requireKept(matrix.file, path));
    DecompositionProblem problem =
        new DecompositionProblem(
            matrix.read(),
            settings.get(ScenarioKey.RF_CHAINS, Value::whole).orElseThrow(),
            settings.resolution().orElseThrow());
    Decomposition parts = decomposer.decompose(problem, options);
    JsonNode summary = Summaries.of(parts, matrix.source(), decomposer.name(), options);
    folder.ifPresent(
        path ->
            ResultFiles.of(path, problem.target(), Optional.of(parts), Optional.empty(), summary)
                .commit());
    result.print(summary, Tables.of(parts, decomposer.name()));
  }
}
