package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * How to read the recording that a job works on.
 *
 * @param unit of its powers, as the user spelt it
 * @param variable which of the file's variables or sheets
 * @param transposed whether it has a line for each pilot
 * @param missing what a missing power says, as the user spelt it
 */
public record RecordingRequest(
    Path file,
    Optional<String> unit,
    Optional<String> variable,
    boolean transposed,
    Optional<String> missing) {
  /** What a missing reading says. */
  private enum Missing {
    UNKNOWN,
    WEAKER
  }

  /** Whether a missing beam was weaker than the others of its row. */
  boolean missingWeaker() {
    return missing
        .filter(word -> Checks.choice("missing", word, Missing.class) == Missing.WEAKER)
        .isPresent();
  }

  /** A model as it holds for this recording, whose missing beams may be stated to say nothing. */
  SignalModel applyTo(SignalModel model) {
    return missing.isPresent() && !missingWeaker() ? model.withReportedBeams(0) : model;
  }

  /** What may have been meant otherwise in a recording, a sentence each. */
  Stream<String> warnings(Recording recording, boolean expectsReports) {
    return Stream.concat(
        recording.warnings().stream(),
        missing.isEmpty() && !expectsReports ? recording.ifReports().stream() : Stream.empty());
  }

  /** What to take of a wideband recording, to which only the variable applies. */
  Table.Request ofWideband(StatedColumns columns) {
    if (unit.isPresent() || transposed || missingWeaker()) {
      throw new BadInputException(
          (unit.isPresent() ? "--unit" : transposed ? "--transpose-recording" : "--missing weaker")
              + " does not combine with bandwidth-mhz: a wideband recording holds complex pilots, and its sizes or its header show their order");
    }
    return new Table.Request(variable, columns);
  }

  /** Opens the file, and checks its first rows. */
  Recording open(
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
            new Table.Request(variable, columns),
            unit,
            transposed,
            logFormat.conjugated()),
        estimator);
  }
}
