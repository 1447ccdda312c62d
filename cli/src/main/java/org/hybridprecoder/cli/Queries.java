package org.hybridprecoder.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.stream.Streams;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.Session;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.experiments.internal.Batch;
import org.hybridprecoder.io.internal.job.EstimateJob;
import org.hybridprecoder.io.internal.job.NotebookChart;
import org.hybridprecoder.io.internal.job.Places;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the wrappers ask of a {@link Worker}, beside the commands. None of it is API. */
final class Queries {
  static final List<Class<?>> ALL =
      List.of(Likelihoods.class, Responses.class, Axes.class, Chart.class, Keywords.class);

  private Queries() {}

  @Command(name = "likelihood", modelTransformer = KeyOptions.class)
  static final class Likelihoods implements Runnable {
    @Spec CommandSpec command;

    @Parameters(index = "0")
    Path design = Path.of("");

    @Parameters(index = "1")
    Path recording = Path.of("");

    @Option(names = "--at", hidden = true)
    @Nullable Path at;

    @Mixin RecordingOptions log = new RecordingOptions();
    @Mixin MatrixOptions matrix = new MatrixOptions();

    @Override
    public void run() {
      StatusLines status = new StatusLines(command.commandLine().getErr());
      Figures figures =
          new EstimateJob(design, log.request(recording), matrix.request(command))
              .likelihoods(
                  Optional.ofNullable(at), Session.of(command).tables().orElseThrow(), status);
      figures.warnings().forEach(status::warn);
      command.commandLine().getOut().print(figures.json());
    }
  }

  @Command(name = "response", modelTransformer = KeyOptions.class)
  static final class Responses implements Runnable {
    @Spec CommandSpec command;

    @Parameters(index = "0")
    Path at = Path.of("");

    @Parameters(index = "1", arity = "0..1")
    @Nullable Path scenario;

    @Override
    public void run() {
      Settings saved =
          scenario == null
              ? Settings.NONE
              : Settings.read(
                  Files.isDirectory(scenario) ? scenario.resolve("summary.json") : scenario);
      Places.responses(at, KeyOptions.stated(command).over(saved), Session.of(command).cache())
          .forEach(command.commandLine().getOut()::println);
    }
  }

  /** The values of each axis of a sweep, as they stand in the names of its matrices. */
  @Command(name = "axes")
  static final class Axes implements Runnable {
    @Spec CommandSpec command;

    @Parameters(arity = "0..1")
    @Nullable Path file;

    @Option(names = "--keys")
    String keys = "{}";

    @Override
    public void run() {
      Figures axes = new Figures(1);
      Batch.axes(Optional.ofNullable(file), keys).forEach(axes.under("axes")::put);
      command.commandLine().getOut().print(axes.json());
    }
  }

  /** Draws a result's columns for a notebook. */
  @Command(name = "chart")
  static final class Chart implements Runnable {
    @Spec CommandSpec command;

    @Option(names = "--row")
    List<String> rows = List.of();

    @Parameters List<String> labels = List.of();

    @Option(names = "--points")
    boolean points;

    @Override
    public void run() {
      command.commandLine().getOut().println(NotebookChart.html(rows, labels, points));
    }
  }

  /** Each command's options, from which the Python package's typed keywords are made. */
  @Command(name = "keywords")
  static final class Keywords implements Runnable {
    @Spec CommandSpec command;

    @Override
    public void run() {
      Figures all = new Figures(1);
      command
          .root()
          .subcommands()
          .forEach(
              (name, own) ->
                  own.getCommandSpec().options().stream()
                      .filter(
                          option ->
                              !option.hidden()
                                  && !option.inherited()
                                  && !option.usageHelp()
                                  && !option.versionHelp())
                      .forEach(
                          option ->
                              all.nextOf(name)
                                  .put("name", option.longestName().substring(2))
                                  .put(
                                      "value", option.arity().max() == 0 ? "" : option.paramLabel())
                                  .put("repeats", option.isMultiValue())
                                  .put(
                                      "choices", Streams.of(option.completionCandidates()).toList())
                                  .put("help", String.join(" ", option.description()))));
      command.commandLine().getOut().print(all.json());
    }
  }
}
