package org.hybridprecoder.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.calibration.BeamSweep;
import org.hybridprecoder.calibration.Calibration;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.device.CalibrationResult;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.device.SelectionResult;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.SweepReader;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads and writes the files of calibrations and selections. They appear whole or not at all. A
 * file in their way that no result wrote gets the ending .kept.
 */
public final class CalibrationFiles {
  private CalibrationFiles() {}

  /**
   * Reads a recording with true angles, whose header must leave no doubt of its units.
   *
   * @param missingWeaker whether a missing beam was weaker than the others of its row
   */
  public static BeamSweep readSweep(Path file, boolean missingWeaker) {
    return readSweep(file, missingWeaker, List.of());
  }

  /**
   * Reads a recording with true angles, told what some of its columns are, as by {@code --columns}.
   *
   * @param columns statements such as {@code "turntable=true_azimuth_deg"}
   */
  public static BeamSweep readSweep(Path file, boolean missingWeaker, List<String> columns) {
    StatedColumns stated = new StatedColumns(columns);
    Recording recording =
        Recording.open(
            file,
            new Recording.Expectation(
                PilotList.ANY,
                Optional.empty(),
                Optional.empty(),
                new Table.Request(Optional.empty(), stated),
                Optional.empty(),
                false,
                false),
            Optional.empty());
    stated.requireUsed();
    BeamSweep sweep = SweepReader.read(recording, file.toString(), 0, missingWeaker);
    if (!recording.warnings().isEmpty()) {
      throw new BadInputException(file + ": " + recording.warnings().get(0));
    }
    return sweep;
  }

  /** Writes calibration.json and calibration.html, and array.csv if the weights were known. */
  public static void write(Calibration calibration, Path folder) {
    new CalibrationResult(calibration, LogFormat.NONE, List.of()).write(folder, warning -> {});
  }

  /** Reads the folder of a calibration, or its calibration.json. */
  public static Calibration read(Path folder) {
    return SavedBeams.find(folder)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "calibration", folder, "a folder with " + SavedBeams.CALIBRATION))
        .calibration();
  }

  /** Writes selection.json and selection.html, and beams.mat if the list was a matrix. */
  public static void write(Selection selection, Path folder) {
    new SelectionResult(selection, LogFormat.NONE).write(folder, 1, warning -> {});
  }
}
