package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.BeamSweep;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.io.internal.device.CalibrationResult;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.SweepReader;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/**
 * Learns a device's beams from a recording at known angles, and its array if the weights are known.
 */
public final class CalibrateJob implements Job {
  private final RecordingRequest log;
  private final Request request;
  private final Optional<Sender> sent;

  /** {@code design} is the folder or the matrix of what was sent. */
  public CalibrateJob(RecordingRequest log, Optional<Path> design, Request request) {
    this.log = log;
    this.request = request;
    sent = design.map(given -> Sender.of(given, request));
    if (sent.isEmpty()) {
      request.requireOnly(
          EnumSet.of(
              ScenarioKey.RECEIVER,
              ScenarioKey.CONVENTION,
              ScenarioKey.SHIFTER,
              ScenarioKey.COLUMNS),
          "a calibration without --design");
    } else if (sent.get() instanceof SentDevice || sent.get().pilots().isSelection()) {
      throw BadInputException.of(
          "design",
          sent.get().source(),
          "a design or a matrix; give the weights of all the recording's beams");
    }
  }

  @Override
  public void requireRoom(Path folder) {
    SavedBeams.requireNoDesign(folder);
    new Inputs(Stream.concat(sent.stream().flatMap(Sender::files), Stream.of(log.file())))
        .requireKept(folder, CalibrationResult.NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
    boolean conjugated =
        sent.map(own -> own.logFormat().conjugated()).orElse(request.matrix().conjugate());
    StatedColumns columns = sent.map(Sender::columns).orElseGet(request.options()::columns);
    // Powers calibrate a design for complex pilots too, so only a stated receiver can refuse them.
    Recording recording =
        log.open(
            columns,
            sent.map(own -> new PilotList(own.pilots().numbers(), own.pilots().chosen(), true))
                .orElse(PilotList.ANY),
            request
                .options()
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
            log.file().toString(),
            sent.map(own -> own.model().array().elevationDeg()).orElse(0.0),
            log.missingWeaker());
    List<String> warnings =
        Stream.concat(
                sent.stream().flatMap(own -> own.warnings().stream()),
                log.warnings(recording, false))
            .toList();
    warnings.forEach(monitor::warn);
    Calibration calibration =
        sent.map(own -> Calibration.of(sweep, own.model().array(), own.transmitter().precoder()))
            .orElseGet(() -> Calibration.of(sweep));
    CalibrationResult found =
        new CalibrationResult(calibration, new LogFormat(recording.level(), conjugated), warnings);
    Figures figures = found.figures();
    return new JobResult(
        sent.filter(Sender::hasUsersFiles)
            .map(Sender::described)
            .map(figures::after)
            .orElse(figures),
        folder -> found.write(folder, monitor::warn));
  }
}
