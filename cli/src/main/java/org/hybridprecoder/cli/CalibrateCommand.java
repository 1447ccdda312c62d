package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.BeamSweep;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.Sender;
import org.hybridprecoder.cli.internal.SentDevice;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.io.internal.device.CalibrationResult;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.SweepReader;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    description =
        "Learn a device's beams from a recording at known angles. The folder of --out then serves estimate, evaluate and select. The options of an array or a matrix describe --design.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class CalibrateCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "RECORDING",
      description =
          "As for estimate, with a column true_azimuth_deg, and for two angles true_elevation_deg.")
  Path file = Path.of("");

  @Option(
      names = "--design",
      paramLabel = "DESIGN",
      description =
          "What was sent: a design's folder, or a matrix with --array. The array behind it is then fitted too, and written as array.csv.")
  @Nullable Path design;

  @Mixin RecordingOptions log = new RecordingOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    folder.ifPresent(SavedBeams::requireNoDesign);
    Optional<Sender> sent =
        Optional.ofNullable(design).map(given -> Sender.of(given, matrix, command));
    if (sent.isEmpty()) {
      KeyOptions.requireOnly(
          EnumSet.of(
              ScenarioKey.RECEIVER,
              ScenarioKey.CONVENTION,
              ScenarioKey.SHIFTER,
              ScenarioKey.COLUMNS),
          matrix,
          command,
          "a calibration without --design");
    } else if (sent.get() instanceof SentDevice || sent.get().pilots().isSelection()) {
      throw BadInputException.of(
          "design",
          sent.get().source(),
          "a design or a matrix; give the weights of all the recording's beams");
    }
    folder.ifPresent(
        path ->
            new Inputs(Stream.concat(sent.stream().flatMap(Sender::files), Stream.of(file)))
                .requireKept(path, CalibrationResult.NAMES));
    boolean conjugated =
        sent.map(own -> own.logFormat().conjugated()).orElseGet(matrix::conjugates);
    StatedColumns columns =
        sent.map(Sender::columns).orElseGet(KeyOptions.over(Settings.NONE, command)::columns);
    // Powers calibrate a design for complex pilots too, so only a stated receiver can refuse them.
    Recording recording =
        log.open(
            file,
            columns,
            sent.map(own -> new PilotList(own.pilots().numbers(), own.pilots().chosen(), true))
                .orElse(PilotList.ANY),
            KeyOptions.over(Settings.NONE, command)
                .receiver()
                .or(
                    () ->
                        sent.map(own -> own.model().receiver()).filter(ReceiverType.POWER::equals)),
            new LogFormat(Optional.empty(), conjugated),
            Optional.empty());
    columns.requireUsed();
    BeamSweep sweep =
        SweepReader.read(
            recording,
            file.toString(),
            sent.map(own -> own.model().array().elevationDeg()).orElse(0.0),
            log.missingWeaker());
    List<String> warnings =
        Stream.concat(
                sent.stream().flatMap(own -> own.warnings().stream()), log.warnings(recording))
            .toList();
    warnings.forEach(result::warn);
    Calibration calibration =
        sent.map(own -> Calibration.of(sweep, own.model().array(), own.transmitter().precoder()))
            .orElseGet(() -> Calibration.of(sweep));
    CalibrationResult found =
        new CalibrationResult(calibration, new LogFormat(recording.level(), conjugated), warnings);
    folder.ifPresent(path -> found.write(path, result::warn));
    Map<String, String> lines =
        new LinkedHashMap<>(sent.filter(Sender::hasUsersFiles).map(Sender::lines).orElse(Map.of()));
    lines.putAll(found.lines());
    result.print(found.summary(), lines);
  }
}
