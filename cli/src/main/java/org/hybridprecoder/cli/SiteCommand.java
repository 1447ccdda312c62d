package org.hybridprecoder.cli;

import java.nio.file.Path;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.SiteJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "site",
    description = {
      "Design the beams of several stations together, for positions in an area.",
      "Options override every station's keys."
    },
    footer = "  precoder site examples/sites/hall.yaml --out out/hall",
    modelTransformer = KeyOptions.class)
final class SiteCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "SITE.yaml",
      description =
          "The area and the stations. A station with a design or a calibration keeps its beams.")
  Path file = Path.of("");

  @Mixin ResultOptions result = new ResultOptions();

  @Override
  public void run() {
    result.run(() -> new SiteJob(file, KeyOptions.stated(command)));
  }
}
