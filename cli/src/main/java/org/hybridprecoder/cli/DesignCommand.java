package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.DesignFiles;
import org.hybridprecoder.io.internal.result.OutputFolder;
import org.hybridprecoder.io.internal.result.Summaries;
import org.hybridprecoder.io.internal.result.Tables;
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
    name = "design",
    description = "Design a precoder. Options override the scenario file.",
    modelTransformer = DesignCommand.Keys.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class DesignCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario, or an earlier design's summary.json.")
  @Nullable Path file;

  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--export-sdpa",
      paramLabel = "FILE",
      description = "Write the Step 1 problem in the sparse SDPA format.")
  @Nullable Path sdpa;

  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      ObjectNode defaults = Summaries.of(Scenario.builder().build());
      defaults.remove(ScenarioKey.DECOMPOSER.key());
      return KeyOptions.addTo(spec, List.of(ScenarioKey.values()), Set.of(), defaults);
    }
  }

  @Override
  public void run() {
    Scenario scenario =
        KeyOptions.over(file == null ? Settings.NONE : Settings.read(file), command).scenario();
    Optional<Path> folder = result.folder();
    Optional<Path> export = Optional.ofNullable(sdpa).map(Path::toAbsolutePath);
    export.ifPresent(path -> OutputFolder.requireFile("export-sdpa", path));
    Design design =
        new Designer()
            .withProgress(new StatusLines(command.commandLine().getErr()))
            .design(scenario);
    export.ifPresent(
        path ->
            OutputFolder.writeFile(
                path,
                SdpaFormat.of(
                    design
                        .step1Problem()
                        .orElseThrow(
                            () ->
                                new NoResultException(
                                    "there is no LMI problem to export: these sectors were solved by descent; method covariance always has one")))));
    folder.ifPresent(path -> DesignFiles.write(design, path));
    result.print(Summaries.of(design), Tables.of(design));
  }
}
