package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.Sender;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.shown.Simulation;
import org.hybridprecoder.io.internal.result.Summaries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description =
        "Give the predicted error, the bound, the ambiguity and the simulated RMSE of any precoder. It keeps its own power, in mW, unless --power-dbm is given.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class EvaluateCommand implements Runnable {
  private static final int TRIALS = 2000;

  // Names of their own, so that evaluating into a design's folder replaces none of its files.
  private static final String SUMMARY = "evaluation.json";
  private static final String PAGE = "evaluation.html";

  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "MATRIX",
      description =
          MatrixOptions.HELP
              + " It needs --array and --sector. Or the folder of a design, a calibration or a selection, whose scenario the options override.")
  Path file = Path.of("");

  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "Noise draws at each of 41 angles a sector, or 7 x 7 a patch (default: up to "
              + TRIALS
              + ").")
  @Nullable Integer trials;

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    Sender sent = Sender.of(file, matrix, command);
    folder.ifPresent(path -> new Inputs(sent.files()).requireKept(path, List.of(SUMMARY, PAGE)));
    sent.columns().requireUsed();
    sent.warnings().forEach(result::warn);
    result.announce(sent.evaluationSeconds());
    Evaluation evaluation = Evaluation.of(sent.model(), sent.regions(), sent.transmitter());
    Simulation simulation =
        Simulation.of(
            evaluation,
            trials == null ? Simulation.affordable(evaluation, TRIALS) : trials,
            sent.seed());
    JsonNode summary = sent.summary(evaluation, simulation);
    folder.ifPresent(
        path ->
            new OutputFolder(path)
                .add(SUMMARY, Summaries.text(summary))
                .add(
                    PAGE,
                    sent.page(
                        evaluation,
                        simulation,
                        Stream.concat(sent.warnings().stream(), evaluation.warnings().stream())
                            .distinct()
                            .toList()))
                .commit(result::warn));
    result.print(summary, sent.lines(evaluation, simulation));
  }
}
