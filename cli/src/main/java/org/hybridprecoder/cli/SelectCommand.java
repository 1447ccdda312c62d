package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.calibration.Selector;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.Sender;
import org.hybridprecoder.cli.internal.SentDevice;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.device.SelectionResult;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "select",
    description =
        "Choose some of a fixed list of beams, for the least predicted error. The folder of --out then serves estimate and evaluate. A matrix's beams keep their own power, unless --power-dbm gives that of the chosen ones together.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class SelectCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "DEVICE|MATRIX",
      description =
          "A calibration's folder; or a matrix, elements x beams, with --array and --sector; or a design's folder.")
  Path list = Path.of("");

  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    folder.ifPresent(SavedBeams::requireNoDesign);
    Sender sent = Sender.of(list, matrix, command);
    folder.ifPresent(path -> new Inputs(sent.files()).requireKept(path, SelectionResult.NAMES));
    sent.columns().requireUsed();
    sent.warnings().forEach(result::warn);
    Settings options = KeyOptions.over(Settings.NONE, command);
    int pilots = options.get(ScenarioKey.PILOTS, Value::whole).orElseThrow();
    Selection selection;
    try (StatusLines progress = new StatusLines(command.commandLine().getErr())) {
      Selector plain =
          new Selector()
              .withEffort(options.options().effort())
              .withSeed(sent.seed())
              .withProgress(progress);
      Selector selector =
          options.get(ScenarioKey.POWER_DBM, Value::number).map(plain::withPowerDbm).orElse(plain);
      selection =
          sent instanceof SentDevice device
              ? selector.select(device.calibration(), sent.regions(), pilots)
              : selector.select(sent.model(), sent.regions(), whole(sent), pilots);
    }
    SelectionResult found = new SelectionResult(selection, sent.logFormat());
    folder.ifPresent(path -> found.write(path, sent.seed(), result::warn));
    Map<String, String> lines = new LinkedHashMap<>(sent.lines());
    lines.putAll(found.lines());
    result.print(found.summary(), lines);
  }

  /** Places in a part of a list would not be those of its recordings. */
  private static Transmitter whole(Sender sent) {
    if (sent.pilots().isSelection()) {
      throw BadInputException.of(
          "MATRIX", sent.source(), "a calibration or a matrix; this is a selection already");
    }
    return sent.transmitter();
  }
}
