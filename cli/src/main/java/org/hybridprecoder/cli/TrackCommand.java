package org.hybridprecoder.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.RoundOptions;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.job.TrackJob;
import org.hybridprecoder.io.internal.output.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "track",
    description = {
      "Follow a user, and choose each round's beams from the readings so far.",
      "Without a recording it is live: it prints the beams to send as a line of JSON, and answers each line of their readings, parted by commas. An empty line begins a new user."
    },
    footer = {
      "  precoder track out/codebook --speed-deg 0.5",
      "  precoder track out/device drive.csv --per-round 4 --speed-deg 4 --out out/drive"
    },
    modelTransformer = KeyOptions.class)
final class TrackCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "BEAMS",
      description =
          "The folder of a codebook, a design, a calibration or a selection; or a matrix, with --array and --sector.")
  Path beams = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "RECORDING",
      description =
          "A row of all beams for each round, as for estimate. A column user or pass tells tracks apart. Without --out or --json, the track goes to standard output as CSV.")
  @Nullable Path file;

  @Mixin RoundOptions rounds = new RoundOptions();
  @Mixin RecordingOptions log = new RecordingOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    TrackJob job = new TrackJob(beams, matrix.request(command), rounds.request());
    if (file == null) {
      live(job);
      return;
    }
    Figures figures;
    try (StatusLines status = result.status()) {
      figures =
          folder.isPresent()
              ? job.replay(log.request(file), folder.get(), status)
              : job.replay(log.request(file), result.table(), status);
    }
    result.printAfterTable(figures);
  }

  private void live(TrackJob job) {
    for (String option :
        List.of("--out", "--recording-variable", "--transpose-recording", "--missing")) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(
            option
                + " does not combine with a live track, whose answers go to standard output; give a RECORDING");
      }
    }
    job.live(
        log.unit(),
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
        command.commandLine().getOut(),
        result.status());
  }
}
