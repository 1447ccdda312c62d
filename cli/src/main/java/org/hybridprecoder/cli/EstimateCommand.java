package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.Sender;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.WidebandEstimator;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.recording.Estimated;
import org.hybridprecoder.io.internal.recording.Estimation;
import org.hybridprecoder.io.internal.recording.NarrowbandRecording;
import org.hybridprecoder.io.internal.recording.PhaseCheck;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.WidebandRecording;
import org.hybridprecoder.io.internal.report.measured.ErrorPage;
import org.hybridprecoder.io.internal.result.Summaries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
  private static final String PAGE = "estimation.html";

  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "DESIGN",
      description =
          "The folder of a design, a calibration or a selection, whose scenario the options override; or a matrix, with --array and --sector.")
  Path design = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RECORDING",
      description =
          "A row for each snapshot and a column for each pilot: complex, or powers. An empty or NaN cell is a missing pilot. Or a line for each reading, with its time and beam. A column true_azimuth_deg gives the real errors. Wideband pilots are an array of snapshots x pilots x subcarriers, or a line for each reading.")
  Path file = Path.of("");

  @Mixin RecordingOptions log = new RecordingOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    Sender sent = Sender.of(design, matrix, command);
    folder.ifPresent(
        path ->
            new Inputs(Stream.concat(sent.files(), Stream.of(file)))
                .requireKept(path, List.of(TABLE, SUMMARY, PAGE)));
    sent.warnings().forEach(result::warn);
    List<String> warnings = new ArrayList<>();
    try (Estimated recording =
        sent.model().band().isPresent() ? wideband(sent, warnings) : narrowband(sent, warnings)) {
      sent.columns().requireUsed();
      warnings.forEach(result::warn);
      write(
          sent,
          new Estimation(
              recording,
              sent.model(),
              sent.transmitter(),
              sent.regions(),
              warnings,
              sent.snrUnit()),
          folder);
    }
  }

  private void write(Sender sent, Estimation estimation, Optional<Path> folder) {
    Supplier<JsonNode> summary =
        () ->
            sent.describe(
                estimation.addTo(
                    Summaries.ofEstimation(
                        design.toString(), file.toString(), sent.model(), sent.regions())));
    Supplier<Map<String, String>> lines =
        () -> {
          Map<String, String> all = new LinkedHashMap<>(sent.lines());
          all.putAll(estimation.lines());
          return all;
        };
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
            .addIfAny(
                PAGE,
                () ->
                    estimation
                        .errors()
                        .map(
                            errors ->
                                ErrorPage.html(
                                    "Errors of " + file,
                                    errors,
                                    summary
                                        .get()
                                        .path("warnings")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList(),
                                    lines.get())))
            .commit(progress::warn);
      } else {
        estimation.run(
            result.json ? Writer.nullWriter() : command.commandLine().getOut(), progress);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if ((sent.hasUsersFiles() || estimation.errors().isPresent())
        && folder.isEmpty()
        && !result.json) {
      // Standard output has the estimates.
      ResultOptions.print(lines.get(), command.commandLine().getErr());
    }
    result.print(summary.get(), folder.isPresent() ? lines.get() : Map.of());
  }

  /** Adds the warnings on the first rows, as does the next. */
  private Estimated wideband(Sender sent, List<String> warnings) {
    WidebandRecording recording =
        new WidebandRecording(
            file,
            log.ofWideband(sent.columns()),
            sent.pilots(),
            sent.logFormat().conjugated(),
            sent.model(),
            model -> new WidebandEstimator(model, sent.transmitter(), sent.regions()));
    warnings.addAll(recording.warnings());
    return recording;
  }

  private Estimated narrowband(Sender sent, List<String> warnings) {
    List<Integer> places = sent.pilots().chosen();
    AngleEstimator plain =
        new AngleEstimator(sent.model(), sent.transmitter(), sent.regions())
            .among(places, sent.pilots().numbers().size());
    AngleEstimator estimator = log.missingWeaker() ? plain.withMissingWeaker() : plain;
    Recording recording =
        log.open(
            file,
            sent.columns(),
            sent.pilots(),
            Optional.of(sent.model().receiver()),
            sent.logFormat(),
            Optional.of(estimator));
    log.warnings(recording).forEach(warnings::add);
    PhaseCheck.of(recording, sent.model(), sent.regions(), sent.transmitter(), places)
        .ifPresent(warnings::add);
    NarrowbandRecording.ifNoiseIsUnseen(sent.model(), sent.regions(), places.size())
        .ifPresent(warnings::add);
    return new NarrowbandRecording(recording, estimator);
  }
}
