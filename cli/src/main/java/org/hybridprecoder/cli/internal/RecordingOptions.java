package org.hybridprecoder.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the recording that a command works on. */
public final class RecordingOptions {
  /** What a missing reading says. */
  private enum Missing {
    UNKNOWN,
    WEAKER
  }

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "Of recorded powers: db, linear or amplitude (default: by the header, or by their signs).")
  @Nullable String unit;

  @Option(
      names = "--recording-variable",
      paramLabel = "NAME",
      description = "Which of the recording's variables or sheets to take.")
  @Nullable String variable;

  @Option(
      names = "--transpose-recording",
      description = "The recording has a line for each pilot, and not for each snapshot.")
  boolean transposed;

  @Option(
      names = "--missing",
      paramLabel = "MEANING",
      description =
          "What a missing power says: unknown, or weaker, as in a report of the strongest beams (default: unknown).")
  @Nullable String missing;

  /** Whether a missing beam was weaker than the others of its row. */
  public boolean missingWeaker() {
    return missing != null && Checks.choice("missing", missing, Missing.class) == Missing.WEAKER;
  }

  /** What may have been meant otherwise in a recording, a sentence each. */
  public Stream<String> warnings(Recording recording) {
    return Stream.concat(
        recording.warnings().stream(),
        missing == null ? recording.ifReports().stream() : Stream.empty());
  }

  /** What to take of a wideband recording, to which only the variable applies of these options. */
  public Table.Request ofWideband(StatedColumns columns) {
    if (unit != null || transposed || missingWeaker()) {
      throw new BadInputException(
          (unit != null ? "--unit" : transposed ? "--transpose-recording" : "--missing weaker")
              + " does not combine with bandwidth-mhz: a wideband recording holds complex pilots, and its sizes or its header show their order");
    }
    return new Table.Request(Optional.ofNullable(variable), columns);
  }

  /** Opens a file, and checks its first rows. */
  public Recording open(
      Path file,
      StatedColumns columns,
      PilotList pilots,
      Optional<ReceiverType> receiver,
      LogFormat logFormat,
      Optional<AngleEstimator> estimator) {
    return Recording.open(
        file,
        new Recording.Expectation(
            pilots,
            receiver,
            logFormat.unit(),
            new Table.Request(Optional.ofNullable(variable), columns),
            Optional.ofNullable(unit),
            transposed,
            logFormat.conjugated()),
        estimator);
  }
}
