package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.CodebookJob;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "codebook",
    description = {
      "Design a list of beams for precoder track.",
      "Options override the scenario file, and power-dbm is each beam's."
    },
    footer =
        "  precoder codebook examples/scenarios/rounds.yaml --beams 128 --per-round 8 --out out/codebook",
    modelTransformer = KeyOptions.class)
final class CodebookCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "The array, the hardware and the user's region.")
  @Nullable Path file;

  @Option(
      names = "--beams",
      required = true,
      paramLabel = "N",
      description = "The size of the device's beam table.")
  int beams;

  @Option(
      names = "--per-round",
      required = true,
      paramLabel = "K",
      description = "The beams of a round.")
  int perRound;

  @Mixin ResultOptions result = new ResultOptions();

  @Override
  public void run() {
    result.run(
        () ->
            new CodebookJob(
                Optional.ofNullable(file),
                KeyOptions.stated(command).over(file == null ? Settings.NONE : Settings.read(file)),
                beams,
                perRound));
  }
}
