package org.hybridprecoder.io.internal.recording;

import java.util.Arrays;
import org.hybridprecoder.calibration.BeamSweep;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.text.InputFiles;

/** Takes a recording with true angles as a sweep. */
public final class SweepReader {
  /**
   * A reading takes four bytes, and a row about this many more. Sorting and grouping them needs as
   * much again.
   */
  private static final int BYTES_A_ROW = 100;

  private SweepReader() {}

  /**
   * Reads all its rows.
   *
   * @param elevationDeg that of the rows, if the recording has none
   * @param weaker whether a missing beam was weaker than the others of its row
   */
  public static BeamSweep read(
      Recording recording, String source, double elevationDeg, boolean weaker) {
    return InputFiles.naming(source, () -> read(recording, elevationDeg, weaker));
  }

  private static BeamSweep read(Recording recording, double elevationDeg, boolean weaker) {
    if (recording.angles() == 0) {
      throw new BadInputException(
          recording.warnings().stream()
              .filter(warning -> warning.startsWith("no true angles"))
              .findFirst()
              .orElse(
                  "it has no true angles; name their column or variable true_azimuth_deg, and for two angles another true_elevation_deg"));
    }
    BeamSweep.Builder sweep = BeamSweep.builder(recording.pilots()).numbers(recording.numbers());
    double[] real = new double[recording.pilots()];
    double[] imaginary = new double[real.length];
    long rows = 0;
    long unplaced = 0;
    while (recording.next(real, imaginary)) {
      Checks.notInterrupted();
      InputFiles.requireMemory(
          ++rows * (BYTES_A_ROW + (recording.isComplex() ? 8L : 4L) * real.length) / 2);
      double[] truth = recording.truthDeg();
      if (Arrays.stream(truth).anyMatch(Double::isNaN)) {
        unplaced++;
        continue;
      }
      Direction direction =
          Direction.ofDegrees(truth[0], truth.length > 1 ? truth[1] : elevationDeg);
      try {
        add(sweep, direction, real, imaginary, recording.isComplex());
      } catch (BadInputException e) {
        throw new BadInputException("snapshot " + rows + ": " + e.getMessage(), e);
      }
    }
    recording.requireOneSource();
    recording.notes().forEach(sweep::note);
    if (unplaced > 0) {
      sweep.note(unplaced + " rows left out for want of a true angle");
    }
    return (weaker ? sweep.missingWeaker().note("a missing beam was weaker") : sweep).build();
  }

  private static void add(
      BeamSweep.Builder sweep,
      Direction direction,
      double[] real,
      double[] imaginary,
      boolean complex) {
    if (complex) {
      sweep.addPilots(direction, real, imaginary);
    } else {
      Arrays.setAll(real, m -> real[m] * real[m] + imaginary[m] * imaginary[m]);
      sweep.addPowers(direction, real);
    }
  }
}
